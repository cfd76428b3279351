import type * as show from 'fp-ts/lib/Show.js'
import { EXACT_UNITS } from '../data/calendar/unit-kinds.js'
import { readAll } from '../data/characters/cursor.js'
import { checkBag, checkOptions } from '../data/keys.js'
import { asDuration, checkIsDuration } from '../data/records/arguments.js'
import type { Duration } from '../data/records/duration.js'
import { clockUnits, daysAndClockUnits } from '../data/records/period.js'
import { insist, orThrow, prepared, right, type Result } from '../data/result.js'
import type { ExactAmount } from '../ops/arithmetic/amount.js'
import { lengthOf } from '../ops/arithmetic/durations.js'
import { of } from '../ops/duration.js'
import {
  DURATION_CLOCK_OPTIONS,
  durationFromClock,
  durationToClock,
  type DurationClockOptions,
} from './formats/clock.js'
import { printSqlDuration, scanSqlAmount } from './formats/sql-amount.js'
import { printAmount, scanAmount } from './iso/amount.js'
import type { IsAmount, Literal } from './iso/literals.js'
import { temporalReader } from './iso/temporal.js'
import { amountToLocale } from './locale/amounts.js'
import {
  LOOSE_DURATION_OPTIONS,
  printCompact,
  scanLooseAmount,
  type LooseDurationOptions,
} from './loose/amount.js'
import { withAsciiDigits } from './shared/any-digits.js'
import type { Reader } from './shared/readers.js'

/**
 * Reads an ISO 8601 duration in weeks and smaller units.
 *
 * @category Parse text
 * @error ParseError The text is in another format, or the amount is too large.
 * @example
 * pipe(Duration.fromIso('PT1.5H'), E.map(Duration.toIso))
 * // => E.right('PT1H30M')
 */
export const fromIso = (text: string): Result<Duration> =>
  readAll('a duration', text, scanAmount, (_, counts) => lengthOf(counts))

/**
 * ISO 8601 text in hours and smaller units, such as `PT25H5S`. It has no days, which other programs count on the calendar.
 *
 * @category Format text
 */
export const toIso = (value: Duration): string => {
  const { hours, minutes, seconds, nanoseconds } = clockUnits(asDuration(value))
  return printAmount({ years: 0, months: 0, days: 0, hours, minutes, seconds, nanoseconds })
}

/**
 * `toIso`, with days of 24 hours if `largest` is `'days'`.
 *
 * @category Format text
 * @example
 * Duration.toIsoWith({ largest: 'days' })(Duration.literal('PT25H'))
 * // => 'P1DT1H'
 */
export const toIsoWith = (options: {
  readonly largest?: 'days' | 'hours' | undefined
}): ((value: Duration) => string) => {
  insist(checkBag('options', options, { largest: ['days', 'hours'] }))
  return options.largest === 'days'
    ? (value) => printAmount(daysAndClockUnits(asDuration(value)))
    : toIso
}

/**
 * A duration from ISO text that the compiler checks.
 *
 * @category Create
 * @example
 * Duration.literal('PT1H30M').seconds
 * // => 5400
 */
export const literal = <S extends string>(
  text: Literal<S, IsAmount<S, 'WD'>, 'a duration such as P1DT2H'>,
): Duration => orThrow(fromIso(text as string))

/**
 * `[-]H:mm:ss[.ffffff]`, with nine digits of fraction where it needs them.
 *
 * @category Format text
 * @example
 * Duration.toClock(Duration.literal('P1DT1H30M'))
 * // => '25:30:00'
 */
export const toClock = (value: Duration): string => durationToClock(asDuration(value))

/**
 * `toClock` in other units, as a player's `75:15` or a timesheet's `7:30`. What is smaller is cut.
 *
 * @category Format text
 * @example
 * Duration.toClockWith({ largest: 'minutes' })(Duration.literal('PT1H15M15S'))
 * // => '75:15'
 */
export const toClockWith = (options: DurationClockOptions): ((value: Duration) => string) => {
  insist(checkBag('options', options, DURATION_CLOCK_OPTIONS))
  const { largest, smallest } = options
  return (value) => durationToClock(asDuration(value), largest, smallest)
}

/**
 * Reads what `toClock` writes.
 *
 * @category Parse text
 * @error ParseError The text is in another format, or the amount is too large.
 * @example
 * Result.pipe('25:30:00', Duration.fromClock, Duration.toIso)
 * // => E.right('PT25H30M')
 */
export const fromClock: (text: string) => Result<Duration> = durationFromClock

/**
 * From a `Temporal.Duration` that has no years or months.
 *
 * @category Convert
 * @error ParseError The value cannot be held by this type.
 * @error InvalidArgument The value is another kind of Temporal object.
 */
export const fromTemporal = /* @__PURE__ */ temporalReader(fromIso, 'Duration')

/**
 * The duration in words, through `Intl`.
 *
 * @category Format text
 * @error InvalidArgument The locale is unknown, or `units` is empty or has a unit that does not
 *   suit the type.
 * @example
 * pipe(Duration.literal('PT1H5M'), Duration.toLocaleString('en'))
 * // => E.right('1 hour, 5 minutes')
 */
export const toLocaleString = /* @__PURE__ */ amountToLocale<Duration>(
  checkIsDuration,
  daysAndClockUnits,
  EXACT_UNITS,
)

/**
 * The fp-ts `Show` of durations: ISO text.
 *
 * @category fp-ts instances
 */
export const Show: show.Show<Duration> = { show: toIso }

/**
 * Reads PostgreSQL's `interval` with no months, where a day is 24 hours, or MySQL's `TIME`.
 *
 * @category Parse text
 * @error ParseError The text is in another format, or the amount is too large.
 * @example
 * Result.pipe('1 day 01:30:00', Duration.fromSql, Duration.toIso)
 * // => E.right('PT25H30M')
 */
export const fromSql: Reader<Duration> = (text) =>
  readAll('a duration', text, scanSqlAmount, (_, counts) => lengthOf(counts))

/**
 * `[-]HH:mm:ss`, cut to the microsecond, for PostgreSQL's `interval` or MySQL's `TIME`.
 *
 * @category Format text
 */
export const toSql = (value: Duration): string => printSqlDuration(asDuration(value))

/**
 * Reads a length in English units, short or long. `m` is minutes.
 *
 * @category Parse text
 * @error ParseError The text is no amount, has two meanings, or is too large.
 * @example
 * Result.pipe('1.5 hours', Duration.parseLoose(), Duration.toCompact)
 * // => E.right('1h30m')
 */
export const parseLoose = (options?: LooseDurationOptions): Reader<Duration> =>
  prepared(
    checkOptions(options, LOOSE_DURATION_OPTIONS) ??
      right({ isExact: true, clock: options?.clock, unit: options?.unit }),
    (rules, text: string) =>
      readAll(
        'a duration',
        withAsciiDigits(text),
        (c) => scanLooseAmount(c, rules),
        (_, counts) => of(counts as ExactAmount),
      ),
  )

/**
 * `1h30m`, in days and smaller units. `parseLoose` reads it back.
 *
 * @category Format text
 * @example
 * Duration.toCompact(Duration.literal('PT1H30M'))
 * // => '1h30m'
 */
export const toCompact = (value: Duration): string =>
  printCompact(daysAndClockUnits(asDuration(value)))
