import { mustBe } from '../../data/errors.js'
import { checkOptions, copyOf, keysOf, type Keys } from '../../data/keys.js'
import type { DateTime } from '../../data/records/date-time.js'
import type { Local } from '../../data/records/local.js'
import { flatMap, right, type Result } from '../../data/result.js'
import { formatFor } from './intl.js'

/** The options of `Intl.DateTimeFormat`, except `timeZone`: a value is shown in its own zone. */
export type LocaleOptions = Omit<Intl.DateTimeFormatOptions, 'timeZone'>

export type ShownTag = (Local | DateTime)['_tag']

const DATE = ['dateStyle', 'weekday', 'year', 'month', 'day'] as const
const TIME = [
  'timeStyle',
  'dayPeriod',
  'hour',
  'minute',
  'second',
  'fractionalSecondDigits',
] as const

export const showsDate = (options: LocaleOptions): boolean => DATE.some((key) => options[key])

const showsTime = (options: LocaleOptions): boolean => TIME.some((key) => options[key])

const keysFor = (tag: ShownTag): Keys => ({
  ...keysOf([
    ...(tag === 'LocalTime' ? [] : [...DATE, 'era']),
    ...(tag === 'LocalDate' ? [] : TIME),
    ...(tag === 'DateTime' ? ['timeZoneName'] : []),
    'localeMatcher',
    'formatMatcher',
    'hourCycle',
    'calendar',
    'numberingSystem',
  ]),
  hour12: [true, false],
})

const isScalar = (value: unknown): boolean =>
  typeof value === 'string' ? value.length <= 64 : ['number', 'boolean'].includes(typeof value)

const defaultsFor = (tag: ShownTag): LocaleOptions => ({
  ...(tag !== 'LocalTime' && { year: 'numeric', month: 'numeric', day: 'numeric' }),
  ...(tag !== 'LocalDate' && { hour: 'numeric', minute: 'numeric', second: 'numeric' }),
  ...(tag === 'DateTime' && { timeZoneName: 'short' }),
})

/** A copy of the options, with the defaults of the type. */
export const readLocaleOptions = (
  tag: ShownTag,
  locales: readonly string[],
  options: LocaleOptions | undefined,
): Result<LocaleOptions> => {
  const failure = checkOptions(options, keysFor(tag))
  if (failure) return failure
  const entries = Object.entries(copyOf(options)).filter(([key]) => key !== '_tag')
  const odd = entries.find(([, value]) => !isScalar(value))
  if (odd) return mustBe(odd[0], 'a value that Intl.DateTimeFormat takes', odd[1])
  const given: LocaleOptions = Object.fromEntries(entries)
  const chosen = showsDate(given) || showsTime(given) ? given : { ...defaultsFor(tag), ...given }
  return flatMap(formatFor(locales, { ...chosen, timeZone: 'UTC' }), (format) => {
    // `Intl` refuses a bad value for the other options, but ignores one for these.
    const ignored = (['calendar', 'numberingSystem'] as const).find(
      (key) => key in given && format.resolvedOptions()[key] !== given[key],
    )
    return ignored ? mustBe(ignored, 'one that Intl has', given[ignored]) : right(chosen)
  })
}

const DATE_STYLES = {
  full: { weekday: 'long', year: 'numeric', month: 'long', day: 'numeric' },
  long: { year: 'numeric', month: 'long', day: 'numeric' },
  medium: { year: 'numeric', month: 'short', day: 'numeric' },
  short: { year: 'numeric', month: 'numeric', day: 'numeric' },
} as const

const TIME_STYLES = {
  full: { hour: 'numeric', minute: 'numeric', second: 'numeric', timeZoneName: 'long' },
  long: { hour: 'numeric', minute: 'numeric', second: 'numeric', timeZoneName: 'short' },
  medium: { hour: 'numeric', minute: 'numeric', second: 'numeric' },
  short: { hour: 'numeric', minute: 'numeric' },
} as const

/** Without its era, the year 0 would read as the year 1. A style takes none, so it is spelled out. */
export const withEra = (options: LocaleOptions): LocaleOptions => {
  const { dateStyle, timeStyle, ...rest } = options
  if (!dateStyle) return options.year ? { era: 'short', ...options } : options
  return {
    ...rest,
    era: 'short',
    ...DATE_STYLES[dateStyle],
    ...(timeStyle && TIME_STYLES[timeStyle]),
  }
}
