import { cached } from '../../data/cache.js'
import { checkBag, type Keys } from '../../data/checks.js'
import { arithmeticError, invalidArgument, mustBe } from '../../data/errors.js'
import type { Local } from '../../data/local.js'
import { printOffset } from '../../data/print.js'
import { flatMap, map, prepared, right, type Result } from '../../data/result.js'
import { isInstant, wallSeconds, type DateTime } from '../../data/zoned.js'
import { wallOf } from '../../ops/any-local.js'
import { readLocales, type Locales } from '../../ops/locales.js'

/** The options of `Intl.DateTimeFormat`, but for `timeZone`: a value is shown as it stands. */
export type LocaleOptions = Omit<Intl.DateTimeFormatOptions, 'timeZone'>

type Tag = (Local | DateTime)['_tag']

const DATE = ['dateStyle', 'weekday', 'year', 'month', 'day']
const TIME = ['timeStyle', 'dayPeriod', 'hour', 'minute', 'second', 'fractionalSecondDigits']

const keysFor = (tag: Tag): Keys => ({
  ...Object.fromEntries(
    [
      ...(tag === 'LocalTime' ? [] : [...DATE, 'era']),
      ...(tag === 'LocalDate' ? [] : TIME),
      ...(tag === 'DateTime' ? ['timeZoneName'] : []),
      'localeMatcher',
      'formatMatcher',
      'hourCycle',
    ].map((key) => [key, true]),
  ),
  // `Intl` refuses a bad value for the others, but would pass over one for these.
  calendar: Intl.supportedValuesOf('calendar'),
  numberingSystem: Intl.supportedValuesOf('numberingSystem'),
  hour12: [true, false],
})

const readOptions = (tag: Tag, options: LocaleOptions | undefined): Result<LocaleOptions> => {
  const failure = options === undefined ? undefined : checkBag('options', options, keysFor(tag))
  if (failure) return failure
  const given = Object.entries(options ?? {}).filter(
    ([key, value]) => key !== '_tag' && value !== undefined,
  )
  const odd = given.find(
    ([, value]) =>
      !['number', 'boolean'].includes(typeof value) &&
      (typeof value !== 'string' || value.length > 64),
  )
  if (odd) return mustBe(odd[0], 'a value that Intl.DateTimeFormat takes', odd[1])
  const defaults = given.some(([key]) => DATE.includes(key) || TIME.includes(key))
    ? {}
    : {
        ...(tag !== 'LocalTime' && { year: 'numeric', month: 'numeric', day: 'numeric' }),
        ...(tag !== 'LocalDate' && { hour: 'numeric', minute: 'numeric', second: 'numeric' }),
        ...(tag === 'DateTime' && { timeZoneName: 'short' }),
      }
  return right({ ...defaults, ...Object.fromEntries(given) } as LocaleOptions)
}

const formats = /* @__PURE__ */ cached<Intl.DateTimeFormat>(64)

const formatFor = (
  locales: readonly string[],
  options: Intl.DateTimeFormatOptions,
): Result<Intl.DateTimeFormat> =>
  formats(JSON.stringify([locales, options]), () => {
    try {
      return right(new Intl.DateTimeFormat(locales, options))
    } catch (error) {
      return invalidArgument(
        'options',
        `Intl refuses these options: ${(error as Error).message.replace(/\p{C}/gu, '?')}`,
      )
    }
  })

const show = (
  locales: readonly string[],
  options: LocaleOptions,
  value: Local | DateTime,
): Result<string> => {
  const wall = wallOf(value)
  const { zone = null, offsetSeconds } = value as Partial<DateTime>
  // Only a named zone is left to `Intl`, which in Node 20 takes no offsets.
  const seconds = wallSeconds(wall) - (zone === null ? 0 : (offsetSeconds as number))
  if (!isInstant(seconds, wall.nanosecond)) return arithmeticError('the dates that Intl can show')
  const millis = seconds * 1000 + Math.floor(wall.nanosecond / 1e6)
  // Without its era, the year 0 would read as the year 1.
  const era = wall.year < 1 && options.year && { era: 'short' as const }
  return map(formatFor(locales, { ...era, ...options, timeZone: zone ?? 'UTC' }), (format) => {
    const text = format.format(millis)
    const named =
      zone === null && offsetSeconds !== 0 && (options.timeZoneName ?? options.timeStyle)
    const utc =
      named && format.formatToParts(millis).find((part) => part.type === 'timeZoneName')?.value
    if (!utc) return text
    if (offsetSeconds !== undefined) return text.replace(utc, `GMT${printOffset(offsetSeconds)}`)
    return text
      .replace(utc, '\0')
      .replace(/\s*[([]?\0[)\]]?/, '')
      .trim()
  })
}

export const datesToLocale =
  <A extends Local | DateTime>(tag: A['_tag']) =>
  (locale?: Locales, options?: LocaleOptions): ((value: A) => Result<string>) =>
    prepared(
      flatMap(readLocales(locale), (locales) =>
        map(readOptions(tag, options), (chosen) => ({ locales, chosen })),
      ),
      ({ locales, chosen }, value: A) => show(locales, chosen, value),
    )
