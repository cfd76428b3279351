import type * as bounded from 'fp-ts/lib/Bounded.js'
import { forFraction } from '../data/advice.js'
import { EXACT_UNITS } from '../data/calendar/unit-kinds.js'
import {
  COUNTED,
  countedUnit,
  incrementLimit,
  isExact,
  nanosIn,
  ruleOf,
  unknownUnit,
  type ExactUnits,
  type Units,
} from '../data/calendar/units.js'
import { checkChoice, checkEach, checkFinite, MAX_SAFE } from '../data/checks.js'
import { mustBe, outOfRange, withAdvice, type Failure } from '../data/errors.js'
import { checkBag, checkDefined, countKeys, type Bag } from '../data/keys.js'
import { asDuration, checkIsDuration } from '../data/records/arguments.js'
import { constructorOf, type Writable } from '../data/records/brand.js'
import {
  checkSeconds,
  DURATION,
  durationFrom,
  durationOf,
  makeDuration,
  sizeOf,
  totalNanos,
  withinRange,
  type Duration,
} from '../data/records/duration.js'
import { clockUnits, daysAndClockUnits, makePeriod, type Period } from '../data/records/period.js'
import { hasShape } from '../data/records/shape.js'
import { insist, prepared, right, type Check, type Result } from '../data/result.js'
import { readExactAmount, type Delta, type ExactAmount } from './arithmetic/amount.js'
import {
  addDeltaTo,
  asFraction,
  divideSeconds,
  roundSeconds,
  sumSeconds,
  timesFraction,
  timesSeconds,
  totalIn,
} from './arithmetic/durations.js'
import { readRounding, type RoundOptions } from './rounding/modes.js'
import {
  boundedOf,
  clamping,
  eqOf,
  extreme,
  ordOf,
  signOf,
  unless,
  when,
  type Compare,
} from './shared/order.js'
import {
  durationOfSerial,
  readSystem,
  serialOfDuration,
  type SpreadsheetOptions,
} from './shared/serials.js'
import { binary } from './shared/two-forms.js'

/**
 * No time at all.
 *
 * @category Constants
 */
export const zero: Duration = /* @__PURE__ */ makeDuration(0, 0)

/**
 * The longest duration, just short of 2^53 seconds.
 *
 * @category Constants
 */
export const max: Duration = /* @__PURE__ */ makeDuration(MAX_SAFE, 999_999_999)

/**
 * The same length with the opposite sign.
 *
 * @category Add and change
 */
export const negate = (value: Duration): Duration =>
  makeDuration(-asDuration(value).seconds, -value.nanoseconds)

/**
 * The opposite of `max`.
 *
 * @category Constants
 */
export const min: Duration = /* @__PURE__ */ negate(max)

/**
 * Whether a value is a `Duration` record with both fields in range and of one sign.
 *
 * @category Compare and test
 */
export const is = (value: unknown): value is Duration => hasShape(DURATION, value)

const readLengthOf = (amount: ExactAmount, sign: number): Delta | Failure => {
  const delta = readExactAmount(amount, sign)
  if (delta._tag !== 'Left' || delta.left._tag !== 'OutOfRange') return delta
  const { field, value } = delta.left
  const isFraction =
    Number.isFinite(value) && !Number.isInteger(value) && isExact(COUNTED[field as Units])
  return withAdvice(delta, isFraction ? forFraction(field, value as number) : undefined)
}

/**
 * A duration from weeks and smaller units.
 *
 * @category Create
 * @error OutOfRange A count is not a safe integer.
 * @error ArithmeticError The result is too large for safe integers.
 * @error InvalidArgument The amount has years or months, or a key is `undefined`.
 * @example
 * pipe(Duration.of({ hours: 25, seconds: 5 }), E.map(Duration.toIso))
 * // => E.right('PT25H5S')
 */
export const of = (amount: ExactAmount): Result<Duration> =>
  checkDefined(amount) ?? addDeltaTo(readLengthOf(amount, 1), zero)

const addingAny = (amount: ExactAmount, sign: number) => {
  const delta = readLengthOf(amount, sign)
  return (value: Duration): Result<Duration> => checkIsDuration(value) ?? addDeltaTo(delta, value)
}

/** Two durations need no reading. Their sum is inexact only where it is out of range anyway. */
const adding = (amount: ExactAmount, sign: number) => {
  const { _tag, seconds, nanoseconds } = (amount ?? {}) as Duration
  return _tag === 'Duration' && countKeys(amount) === 3 && !checkSeconds(amount as Bag)
    ? (value: Duration): Result<Duration> =>
        checkIsDuration(value) ??
        withinRange(
          durationOf(value.seconds + sign * seconds, value.nanoseconds + sign * nanoseconds),
        )
    : addingAny(amount, sign)
}

/**
 * Adds an amount.
 *
 * @category Add and change
 * @error OutOfRange A count is not a safe integer.
 * @error ArithmeticError The result is too large for safe integers.
 * @error InvalidArgument The amount has years or months, which have no fixed length.
 * @example
 * Result.pipe(Duration.literal('PT45M'), Duration.plus({ minutes: 30 }), Duration.toIso)
 * // => E.right('PT1H15M')
 */
export const plus = (amount: ExactAmount) => adding(amount, 1)

/**
 * Subtracts an amount.
 *
 * @category Add and change
 * @error OutOfRange A count is not a safe integer.
 * @error ArithmeticError The result is too large for safe integers.
 * @error InvalidArgument The amount has years or months, which have no fixed length.
 * @example
 * Result.pipe(Duration.literal('PT45M'), Duration.minus(Duration.literal('PT1H')), Duration.toIso)
 * // => E.right('-PT15M')
 */
export const minus = (amount: ExactAmount) => adding(amount, -1)

/**
 * Multiplies by a number. It counts as the simplest fraction that gives it, so 0.3 is three tenths and `2 / 3` is two thirds, and
 * the
 * result is rounded to the nearest nanosecond.
 *
 * @category Add and change
 * @error OutOfRange The number is not finite, or is past the safe integers and too large.
 * @error ArithmeticError The result is too large for safe integers.
 * @example
 * Result.pipe(Duration.literal('PT45M'), Duration.times(1.5), Duration.toIso)
 * // => E.right('PT1H7M30S')
 */
export const times =
  (factor: number) =>
  (value: Duration): Result<Duration> => {
    const failure = checkIsDuration(value) ?? checkFinite('factor', factor)
    if (failure) return failure
    if (Number.isSafeInteger(factor)) return withinRange(durationFrom(timesSeconds(value, factor)))
    const product = withinRange(timesFraction(value, ...asFraction(factor), 'halfExpand'))
    return product._tag === 'Left' && Number.isInteger(factor)
      ? outOfRange('factor', factor, -MAX_SAFE, MAX_SAFE)
      : product
  }

/**
 * Divides by a number. With a whole number, the result is cut toward zero. A fraction counts as in `times`, and the result is rounded to the nearest nanosecond.
 *
 * @category Add and change
 * @error OutOfRange The number is not finite.
 * @error ArithmeticError The result is too large for safe integers.
 * @error InvalidArgument The divisor is 0.
 * @example
 * Result.pipe(Duration.literal('PT1H'), Duration.divide(8), Duration.toIso)
 * // => E.right('PT7M30S')
 */
export const divide =
  (divisor: number) =>
  (value: Duration): Result<Duration> => {
    const failure = checkIsDuration(value) ?? checkFinite('divisor', divisor)
    if (failure) return failure
    if (divisor === 0) return mustBe('divisor', 'other than 0', divisor)
    if (Number.isSafeInteger(divisor)) return right(divideSeconds(value, divisor))
    const [numerator, denominator] = asFraction(divisor)
    const mode = denominator === 1n ? 'trunc' : 'halfExpand'
    return withinRange(timesFraction(value, denominator, numerator, mode))
  }

const checkDuration = (value: unknown): Check =>
  is(value) ? undefined : mustBe('durations', 'Duration records', value)

/**
 * The total of some durations. Only the total has to be in range.
 *
 * @category Add and change
 * @error ArithmeticError The result is too large for safe integers.
 * @example
 * Result.pipe(Duration.sum([Duration.literal('PT45M'), Duration.literal('PT30M')]), Duration.toIso)
 * // => E.right('PT1H15M')
 */
export const sum = (durations: readonly Duration[]): Result<Duration> =>
  checkEach('durations', durations, checkDuration) ?? withinRange(sumSeconds(durations))

/**
 * Rounds to a count of `unit`. Days and weeks take any increment.
 *
 * @category Round
 * @error OutOfRange `increment` is not a positive integer, or is too large.
 * @error ArithmeticError The result is too large for safe integers.
 * @error InvalidArgument `increment` does not divide the next larger unit.
 * @example
 * Result.pipe(Duration.literal('PT1H8M'), Duration.round('minutes', { increment: 15, mode: 'ceil' }), Duration.toIso)
 * // => E.right('PT1H15M')
 */
export const round = (
  unit: ExactUnits,
  options?: RoundOptions,
): ((value: Duration) => Result<Duration>) => {
  const rule = ruleOf(COUNTED, unit, EXACT_UNITS)
  if (!rule) return () => unknownUnit(COUNTED, unit, EXACT_UNITS)
  const rounding = readRounding(options, incrementLimit(rule))
  return (value) =>
    rounding._tag === 'Left'
      ? rounding
      : (checkIsDuration(value) ?? withinRange(roundSeconds(value, nanosIn(rule), rounding.right)))
}

/**
 * Drops everything smaller than `unit`, toward zero.
 *
 * @category Round
 * @example
 * pipe(Duration.literal('PT1H59M'), Duration.truncate('hours'), Duration.toIso)
 * // => 'PT1H'
 */
export const truncate = (unit: ExactUnits) => {
  const size = nanosIn(countedUnit(unit, EXACT_UNITS))
  return (value: Duration): Duration =>
    roundSeconds(asDuration(value), size, { increment: 1, mode: 'trunc' })
}

/**
 * The same length without its sign.
 *
 * @category Add and change
 */
export const abs = (value: Duration): Duration =>
  isNegative(asDuration(value)) ? negate(value) : value

/**
 * Whether the length is zero.
 *
 * @category Compare and test
 */
export const isZero = (value: Duration): boolean =>
  asDuration(value).seconds === 0 && value.nanoseconds === 0

/**
 * Whether the length is below zero.
 *
 * @category Compare and test
 */
export const isNegative = (value: Duration): boolean =>
  asDuration(value).seconds < 0 || value.nanoseconds < 0

/** A duration as a clock would show it: the sign is separate, and hours may be over 24. */
export interface Parts {
  readonly inverted: boolean
  readonly hours: number
  readonly minutes: number
  readonly seconds: number
  readonly nanoseconds: number
}

const NewParts = /* @__PURE__ */ constructorOf(function (this: Writable<Parts>, value: Duration) {
  const { hours, minutes, seconds, nanoseconds } = clockUnits(sizeOf(value))
  this.inverted = isNegative(value)
  this.hours = hours
  this.minutes = minutes
  this.seconds = seconds
  this.nanoseconds = nanoseconds
})

/**
 * Splits into a sign and unsigned hours, minutes, seconds and nanoseconds.
 *
 * @category Fields
 * @example
 * Duration.parts(Duration.literal('-P1DT1H30M'))
 * // => { inverted: true, hours: 25, minutes: 30, seconds: 0, nanoseconds: 0 }
 */
export const parts = (value: Duration): Parts => Object.freeze(new NewParts(asDuration(value)))

/** `Parts` with whole days of 24 hours, so that `hours` is 23 at most. */
export interface DayParts extends Parts {
  readonly days: number
}

/**
 * `parts`, with `days` too if `largest` is `'days'`. Use it for a countdown.
 *
 * @category Fields
 * @example
 * Duration.partsWith({ largest: 'days' })(Duration.literal('PT50H5M'))
 * // => { inverted: false, days: 2, hours: 2, minutes: 5, seconds: 0, nanoseconds: 0 }
 */
export const partsWith = <L extends 'days' | 'hours'>(options: {
  readonly largest: L
}): ((value: Duration) => L extends 'days' ? DayParts : Parts) => {
  insist(
    checkBag('options', options, { largest: true }) ??
      checkChoice('largest', options.largest, ['days', 'hours']),
  )
  return (options.largest === 'days' ? dayParts : parts) as (value: Duration) => never
}

const dayParts = (value: Duration): DayParts => {
  const { days, hours, minutes, seconds, nanoseconds } = daysAndClockUnits(
    sizeOf(asDuration(value)),
  )
  return Object.freeze({ inverted: isNegative(value), days, hours, minutes, seconds, nanoseconds })
}

/**
 * The length in one unit, fraction included.
 *
 * @category Differences and lengths
 * @example
 * pipe(Duration.literal('PT1H30M'), Duration.total('hours'))
 * // => 1.5
 */
export const total = (unit: ExactUnits) => {
  const size = nanosIn(countedUnit(unit, EXACT_UNITS))
  return (value: Duration): number => totalIn(size, asDuration(value))
}

/**
 * The exact length in nanoseconds.
 *
 * @category Convert
 */
export const toNanoseconds = (value: Duration): bigint => totalNanos(asDuration(value))

/**
 * The same length in hours and smaller units.
 *
 * @category Convert
 * @example
 * pipe(Duration.literal('P1DT1H'), Duration.toPeriod, Period.toIso)
 * // => 'PT25H'
 */
export const toPeriod = (value: Duration): Period => makePeriod(clockUnits(asDuration(value)))

const byLength: Compare<Duration> = (a, b) =>
  signOf(asDuration(a).seconds - asDuration(b).seconds || a.nanoseconds - b.nanoseconds)

/**
 * -1, 0 or 1 as the duration is less than, equal to or more than `that`. The sign counts.
 *
 * @category Compare and test
 * @example
 * pipe(Duration.literal('PT90M'), Duration.compare(Duration.literal('PT1H')))
 * // => 1
 */
export const compare = /* @__PURE__ */ binary(byLength)

/**
 * Whether the duration is the same as `that`.
 *
 * @category Compare and test
 */
export const equals = /* @__PURE__ */ when(byLength, 0)

/**
 * Whether the duration is less than `that`.
 *
 * @category Compare and test
 */
export const isShorterThan = /* @__PURE__ */ when(byLength, -1)

/**
 * Whether the duration is more than `that`.
 *
 * @category Compare and test
 */
export const isLongerThan = /* @__PURE__ */ when(byLength, 1)

/**
 * Whether the duration is at most `that`.
 *
 * @category Compare and test
 */
export const isShorterOrEqual = /* @__PURE__ */ unless(byLength, 1)

/**
 * Whether the duration is at least `that`.
 *
 * @category Compare and test
 */
export const isLongerOrEqual = /* @__PURE__ */ unless(byLength, -1)

/**
 * The nearest duration between two bounds, given in either order.
 *
 * @category Compare and test
 * @example
 * pipe(Duration.literal('PT9H'), Duration.clamp(Duration.zero, Duration.literal('PT8H')), Duration.toIso)
 * // => 'PT8H'
 */
export const clamp = /* @__PURE__ */ clamping(byLength)

/**
 * The shortest of some durations (their minimum), and the first on a tie. An empty array gives `undefined`.
 *
 * @category Compare and test
 * @example
 * Duration.shortest([Duration.literal('PT2H'), Duration.literal('PT90M')])
 * // => Duration.literal('PT90M')
 */
export const shortest = /* @__PURE__ */ extreme(byLength, -1)

/**
 * The longest of some durations (their maximum), and the first on a tie. An empty array gives `undefined`.
 *
 * @category Compare and test
 * @example
 * Duration.longest([Duration.literal('PT2H'), Duration.literal('PT90M')])
 * // => Duration.literal('PT2H')
 */
export const longest = /* @__PURE__ */ extreme(byLength, 1)

/**
 * The fp-ts `Eq` of durations.
 *
 * @category fp-ts instances
 */
export const Eq = /* @__PURE__ */ eqOf(byLength)

/**
 * The fp-ts `Ord` of durations.
 *
 * @category fp-ts instances
 */
export const Ord = /* @__PURE__ */ ordOf(byLength)

/**
 * The fp-ts `Bounded` of durations, from `min` to `max`.
 *
 * @category fp-ts instances
 */
export const Bounded: bounded.Bounded<Duration> = /* @__PURE__ */ boundedOf(byLength, min, max)

/**
 * The length in a spreadsheet's cell, a number of days, to the nearest millisecond. It is the same
 * in both date systems.
 *
 * @category Convert
 * @error OutOfRange The number is outside the range of a spreadsheet.
 * @error InvalidArgument The serial number is not a finite number.
 * @example
 * Result.pipe(1.0625, Duration.fromSpreadsheet(), Duration.toIso)
 * // => E.right('PT25H30M')
 */
export const fromSpreadsheet = (options?: SpreadsheetOptions) =>
  prepared(readSystem(options), (_, serial: number) => durationOfSerial(serial))

/**
 * The length as a number of days, cut to the millisecond.
 *
 * @category Convert
 * @error ArithmeticError The value is outside the range of a spreadsheet.
 * @example
 * pipe(Duration.literal('P1DT12H'), Duration.toSpreadsheet())
 * // => E.right(1.5)
 */
export const toSpreadsheet = (options?: SpreadsheetOptions) =>
  prepared(
    readSystem(options),
    (_, value: Duration) => checkIsDuration(value) ?? serialOfDuration(value),
  )
