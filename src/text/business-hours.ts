import type * as show from 'fp-ts/lib/Show.js'
import { checkBag, checkFields, copyOf, type Keys } from '../data/keys.js'
import type { BusinessDays } from '../data/records/business-days.js'
import type {
  BusinessHours,
  ExceptionDay,
  Season,
  WeekOfWindows,
} from '../data/records/business-hours.js'
import { readListed } from '../data/records/lists.js'
import type { LocalDate } from '../data/records/local.js'
import type { TimeWindow } from '../data/records/time-window.js'
import type { Zone } from '../data/records/zone.js'
import { flatMap, map, orThrow, prepared, type Result } from '../data/result.js'
import { BUSINESS_HOURS, checkedHours, readCalendarOf } from '../ops/business-hours/checked.js'
import { storedWindow } from '../ops/business-hours/windows.js'
import { missingField } from '../ops/shared/field-bags.js'
import { readOptionalZone } from '../ops/zone/lookup.js'
import { zoneText } from '../ops/zone/rules.js'
import { readIsoWindow } from './iso/window.js'
import { printOpeningHours } from './opening-hours/print.js'
import { scanOpeningHours } from './opening-hours/read.js'
import { scanLong } from './shared/long-text.js'
import type { Reader } from './shared/readers.js'

/** What `BusinessHours.of` takes. A window is a `TimeWindow` or its text, such as `09:00-17:00` or `09:00/17:00`. */
export interface BusinessHoursFields {
  readonly zone: Zone
  /** A weekday that is left out has no windows. */
  readonly week: WeekOfWindows<TimeWindow | string>
  /** Dates on which no window starts. */
  readonly holidays?: readonly LocalDate[]
  readonly exceptions?: readonly ExceptionDay<TimeWindow | string>[]
  /** Its holidays, by rule or by date, are the public holidays. Its weekend is ignored. */
  readonly calendar?: BusinessDays
  /** The windows of public holidays. It is closed on them by default. */
  readonly onHolidays?: WeekOfWindows<TimeWindow | string>
  /** The last one that holds a day gives its windows. */
  readonly seasons?: readonly Season<TimeWindow | string>[]
}

const FIELD_KEYS: Keys = {
  zone: true,
  week: true,
  holidays: true,
  exceptions: true,
  calendar: true,
  onHolidays: true,
  seasons: true,
}

/**
 * Hours from a zone, the windows of each weekday, and the dates that differ. A window that crosses
 * midnight belongs to the day on which it starts.
 *
 * @category Create
 * @error ParseError The zone is an offset that cannot be read.
 * @error TimeZoneError The zone is unknown.
 * @error InvalidArgument A window, a date or a season is wrong, or `onHolidays` has no `calendar`.
 * @example
 * Result.pipe(
 *   BusinessHours.of({ zone: 'Europe/Berlin', week: { 1: ['09:00/17:00'], 5: ['22:00/06:00'] }, holidays: [LocalDate.literal('2024-12-30')] }),
 *   BusinessHours.toList,
 * )
 * // => E.right('Mo 09:00-17:00, Fr 22:00-06:00; 2024 Dec 30 off [Europe/Berlin]')
 */
export const of = (fields: BusinessHoursFields): Result<BusinessHours> =>
  checkFields(fields, FIELD_KEYS) ??
  checkedHours({ holidays: [], exceptions: [], ...copyOf(fields) }, (item) =>
    typeof item === 'string' ? readIsoWindow(item) : storedWindow(item),
  )

/**
 * Text in the syntax of OpenStreetMap's `opening_hours`, with the zone in brackets. It loses
 * nothing.
 *
 * @category Format text
 * @example
 * Result.pipe(BusinessHours.fromList('Mo,Tu,We 09:00-17:00 [UTC]'), BusinessHours.toList)
 * // => E.right('Mo-We 09:00-17:00 [UTC]')
 */
export const toList = (hours: BusinessHours): string =>
  printOpeningHours(orThrow(readListed(BUSINESS_HOURS, hours)))

/**
 * Reads OpenStreetMap's `opening_hours` with the zone in brackets after it, as `toList` writes, up
 * to 1 MB.
 *
 * @category Parse text
 * @error ParseError The text is not valid, or uses a feature that is not supported.
 * @example
 * Result.pipe('24/7; Su off [UTC]', BusinessHours.fromList, BusinessHours.toList)
 * // => E.right('Mo-Sa 00:00-24:00 [UTC]')
 */
export const fromList: Reader<BusinessHours> = (text) =>
  scanLong('business hours', text, () => scanOpeningHours(text, {}))

/** Options of `BusinessHours.fromListWith`. Each is for text that has none of its own. */
export interface OpeningHoursOptions {
  readonly zone?: Zone | undefined
  /** Its holidays are the days that `PH` stands for. */
  readonly calendar?: BusinessDays | undefined
  /** With a `calendar`, text that has no `PH` needs this: `'closed'` adds `PH off`, and `'open'` keeps the usual hours. */
  readonly holidays?: 'closed' | 'open' | undefined
}

/**
 * Reads OpenStreetMap's `opening_hours` as OpenStreetMap has it, with no zone in brackets.
 *
 * @category Parse text
 * @error ParseError The text is not valid, uses a feature that is not supported, or needs `holidays`.
 * @error InvalidArgument It has `holidays`, but no `calendar`.
 * @error TimeZoneError The zone is unknown.
 * @example
 * const calendar = orThrow(BusinessDays.of({ rules: [{ month: 12, day: 25 }] }))
 * const shop = orThrow(BusinessHours.fromListWith({ zone: 'Europe/Berlin', calendar })('Mo-Fr 09:00-17:00; PH off'))
 * BusinessHours.includes(shop)(DateTime.literal('2030-12-25T12:00Z'))
 * // => false
 */
export const fromListWith = (options: OpeningHoursOptions): Reader<BusinessHours> =>
  prepared(
    checkBag('options', options, { zone: true, calendar: true, holidays: ['closed', 'open'] }) ??
      (options.holidays === 'closed' && !options.calendar
        ? missingField('calendar', 'it says when the holidays are')
        : undefined) ??
      flatMap(readOptionalZone(options.zone), (rules) =>
        map(readCalendarOf(options.calendar), (calendar) => ({
          zone: rules && zoneText(rules),
          calendar,
          holidays: options.holidays,
        })),
      ),
    (given, text: string) => scanLong('business hours', text, () => scanOpeningHours(text, given)),
  )

/**
 * The fp-ts `Show` of hours: the text of `toList`.
 *
 * @category fp-ts instances
 */
export const Show: show.Show<BusinessHours> = { show: toList }
