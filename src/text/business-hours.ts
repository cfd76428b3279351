import type * as show from 'fp-ts/lib/Show.js'
import { checkFields, copyOf, type Keys } from '../data/keys.js'
import type { BusinessHours, ExceptionDay, WeekOfWindows } from '../data/records/business-hours.js'
import type { LocalDate } from '../data/records/local.js'
import { remade } from '../data/records/shape.js'
import type { TimeWindow } from '../data/records/time-window.js'
import type { Zone } from '../data/records/zone.js'
import type { Result } from '../data/result.js'
import { BUSINESS_HOURS, checkedHours, storedWindow } from '../ops/business-hours/make.js'
import { printOpeningHours, scanOpeningHours } from './formats/opening-hours.js'
import { readIsoWindow } from './iso/window.js'
import { scanLong } from './shared/long-text.js'
import type { Reader } from './shared/readers.js'

/** What `BusinessHours.of` takes. A window is a `TimeWindow` or its text, such as `09:00/17:00`. */
export interface BusinessHoursFields {
  readonly zone: Zone
  /** A weekday that is left out has no windows. */
  readonly week: WeekOfWindows<TimeWindow | string>
  /** Dates on which no window starts. */
  readonly holidays?: readonly LocalDate[]
  readonly exceptions?: readonly ExceptionDay<TimeWindow | string>[]
}

const FIELD_KEYS: Keys = { zone: true, week: true, holidays: true, exceptions: true }

/**
 * Hours from a zone, the windows of each weekday, and the dates that differ. A window that crosses
 * midnight belongs to the day on which it starts.
 *
 * @example
 * Result.pipe(
 *   BusinessHours.of({ zone: 'Europe/Berlin', week: { 1: ['09:00/17:00'], 5: ['22:00/06:00'] }, holidays: [LocalDate.literal('2024-12-30')] }),
 *   BusinessHours.toList,
 * )
 * // => E.right('Mo 09:00-17:00; Fr 22:00-06:00; 2024-12-30 off [Europe/Berlin]')
 */
export const of = (fields: BusinessHoursFields): Result<BusinessHours> =>
  checkFields(fields, FIELD_KEYS) ??
  checkedHours({ holidays: [], exceptions: [], ...copyOf(fields) }, (item) =>
    typeof item === 'string' ? readIsoWindow(item) : storedWindow(item),
  )

/**
 * Text in the manner of OpenStreetMap's `opening_hours`, with the zone in brackets. It loses nothing.
 *
 * @example
 * Result.pipe(BusinessHours.fromList('Mo,Tu,We 09:00-17:00 [UTC]'), BusinessHours.toList)
 * // => E.right('Mo-We 09:00-17:00 [UTC]')
 */
export const toList = (hours: BusinessHours): string =>
  printOpeningHours(remade(BUSINESS_HOURS, hours))

/**
 * Reads what `toList` writes, up to 1 MB. A later rule replaces an earlier one for its days.
 *
 * @example
 * Result.pipe('24/7; Su off [UTC]', BusinessHours.fromList, BusinessHours.toList)
 * // => E.right('Mo-Sa 00:00-24:00 [UTC]')
 */
export const fromList: Reader<BusinessHours> = (text) =>
  scanLong('business hours', text, scanOpeningHours)

/** The fp-ts `Show` of hours: the text of `toList`. */
export const Show: show.Show<BusinessHours> = { show: toList }
