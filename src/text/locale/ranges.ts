import { CUTOVER } from '../../data/calendar/calendars.js'
import { addDays } from '../../data/calendar/months.js'
import { invalidArgument } from '../../data/errors.js'
import { copyOf, isBag } from '../../data/keys.js'
import { checkIsInterval } from '../../data/records/arguments.js'
import type { Endpoint, Interval } from '../../data/records/interval.js'
import { dayNumber, makeLocalDate } from '../../data/records/local.js'
import { failureOf, flatMap, map, prepared, right, type Result } from '../../data/result.js'
import { compareEnds, endSeenIn } from '../../ops/shared/endpoint.js'
import { isOpenEnd } from '../../ops/shared/open-ends.js'
import { rulesOf } from '../../ops/zone/lookup.js'
import {
  mendYear,
  mendZone,
  printShowing,
  settingsOf,
  showing,
  type Settings,
  type Showing,
} from './dates.js'
import { askIntl } from './intl.js'
import { readLocales, type Locales } from './locales.js'
import { readLocaleOptions, showsDate, withEra, type LocaleOptions } from './options.js'
import { perArguments } from './per-arguments.js'

/** The two values to show: the last day of dates, and an instant in the zone of the start. */
const endsOf = ({ start, end }: Interval): Result<readonly [Endpoint, Endpoint]> => {
  if (isOpenEnd(start, 'start') || isOpenEnd(end, 'end'))
    return invalidArgument(
      'interval',
      `its ${isOpenEnd(end, 'end') ? 'end' : 'start'} is open, and Intl has no words for that`,
    )
  if (start._tag === 'LocalDate')
    return compareEnds(start, end) === 0
      ? invalidArgument('interval', 'an empty interval of dates has no day to show')
      : right([start, makeLocalDate(addDays(end, -1))])
  const unknownZone = start._tag === 'DateTime' ? failureOf(rulesOf(start)) : undefined
  return unknownZone ?? right([start, endSeenIn(start, end)])
}

const isSameDay = (start: Endpoint, end: Endpoint): boolean => dayNumber(start) === dayNumber(end)

/** Times alone would hide that the range leaves its day. */
const withDays = (options: LocaleOptions): LocaleOptions => {
  if (showsDate(options)) return options
  return options.timeStyle
    ? { ...options, dateStyle: 'short' }
    : { ...options, year: 'numeric', month: 'numeric', day: 'numeric' }
}

const printRange = (start: Endpoint, end: Endpoint, first: Showing, last: Showing): string => {
  // Within a day, `formatRange` overlooks a change of offset. On some platforms it counts Julian days.
  const offsetOf = (value: Endpoint): number =>
    value._tag === 'DateTime' ? value.offsetSeconds : 0
  const isSafe =
    (offsetOf(start) === offsetOf(end) || !isSameDay(start, end)) && dayNumber(start) >= CUTOVER
  const { format } = first.plan
  return isSafe && typeof format.formatRange === 'function'
    ? mendZone(
        first,
        mendYear(last, mendYear(first, format.formatRange(first.millis, last.millis))),
      )
    : [first, last].map(printShowing).join(' – ')
}

/** Which options are allowed depends on the ends. The settings are for within a day and for beyond one, each with no era and with one. */
const settingsFor = (tag: Endpoint['_tag']) =>
  perArguments((locale, options: LocaleOptions | undefined) =>
    flatMap(readLocales(locale), (locales) =>
      map(readLocaleOptions(tag, locales, options), (chosen) =>
        [chosen, withDays(chosen)]
          .flatMap((dated) => [dated, withEra(dated)])
          .map((each) => settingsOf(locales, each)),
      ),
    ),
  )

const SETTINGS = {
  LocalDate: /* @__PURE__ */ settingsFor('LocalDate'),
  LocalDateTime: /* @__PURE__ */ settingsFor('LocalDateTime'),
  DateTime: /* @__PURE__ */ settingsFor('DateTime'),
}

export const intervalToLocale = (
  locale?: Locales,
  options?: LocaleOptions,
): ((value: Interval) => Result<string>) => {
  const given = isBag(options) ? copyOf(options) : options
  return prepared(
    readLocales(locale),
    (locales, value: Interval) =>
      checkIsInterval(value) ??
      flatMap(SETTINGS[value.start._tag](locale && locales, given), (all) =>
        flatMap(endsOf(value), ([start, end]) =>
          askIntl(() => {
            const settings = all[
              (isSameDay(start, end) ? 0 : 2) + Number(start.year < 1)
            ] as Settings
            return flatMap(showing(settings, start), (first) =>
              map(showing(settings, end), (last) => printRange(start, end, first, last)),
            )
          }),
        ),
      ),
  )
}
