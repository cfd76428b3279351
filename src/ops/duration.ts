import type * as bounded from 'fp-ts/lib/Bounded.js'
import {
  COUNTED,
  countedUnit,
  isExact,
  isOnClock,
  nanosIn,
  readUnit,
  type ExactUnits,
} from '../data/calendar/units.js'
import { checkDefined, checkInteger, MAX_SAFE } from '../data/checks.js'
import { mustBe } from '../data/errors.js'
import { ratio } from '../data/math.js'
import {
  DURATION,
  durationOfNanos,
  makeDuration,
  totalNanos,
  withinRange,
  type Duration,
} from '../data/records/duration.js'
import { clockUnits, makePeriod, type Period } from '../data/records/period.js'
import { hasShape } from '../data/records/shape.js'
import { flatMap, prepared, type Result } from '../data/result.js'
import type { ExactAmount } from './arithmetic/amount.js'
import { durationOfAmount, shiftDuration } from './arithmetic/durations.js'
import { readRounding, roundNanos, type RoundOptions } from './rounding/modes.js'
import {
  boundedOf,
  clamping,
  comparing,
  eqOf,
  ordOf,
  signOf,
  unless,
  when,
  type Compare,
} from './shared/order.js'

/** No time at all. */
export const zero: Duration = /* @__PURE__ */ makeDuration(0, 0)

/** The longest duration, just short of 2^53 seconds. */
export const max: Duration = /* @__PURE__ */ makeDuration(MAX_SAFE, 999_999_999)

/** The opposite sign. */
export const negate = (value: Duration): Duration =>
  makeDuration(-value.seconds, -value.nanoseconds)

/** The opposite of `max`. */
export const min: Duration = /* @__PURE__ */ negate(max)

/** Whether a value is a `Duration` record with both fields in range and of one sign. */
export const is = (value: unknown): value is Duration => hasShape(DURATION, value)

/**
 * A duration from weeks and smaller units.
 *
 * @example
 * pipe(Duration.of({ hours: 25, seconds: 5 }), E.map(Duration.toIso))
 * // => E.right('P1DT1H5S')
 */
export const of = (amount: ExactAmount): Result<Duration> =>
  checkDefined(amount) ?? durationOfAmount(amount)

/** Adds an amount. */
export const plus = (amount: ExactAmount) => shiftDuration(amount, 1)

/** Subtracts an amount. */
export const minus = (amount: ExactAmount) => shiftDuration(amount, -1)

/** Multiplies by an integer. */
export const times =
  (factor: number) =>
  (value: Duration): Result<Duration> =>
    checkInteger('factor', factor) ??
    withinRange(durationOfNanos(totalNanos(value) * BigInt(factor)))

/** Divides by an integer, toward zero. */
export const divide =
  (divisor: number) =>
  (value: Duration): Result<Duration> =>
    checkInteger('divisor', divisor) ??
    (divisor === 0
      ? mustBe('divisor', 'other than 0', divisor)
      : withinRange(durationOfNanos(totalNanos(value) / BigInt(divisor))))

/** The total of some durations. Only the total has to be in range. */
export const sum = (durations: readonly Duration[]): Result<Duration> => {
  if (!Array.isArray(durations)) return mustBe('durations', 'an array', durations)
  let nanos = 0n
  for (const value of durations as readonly unknown[]) {
    if (!is(value)) return mustBe('durations', 'Duration records', value)
    nanos += totalNanos(value)
  }
  return withinRange(durationOfNanos(nanos))
}

/** Rounds to a count of `unit`. Days and weeks take any increment. */
export const round = (unit: ExactUnits, options?: RoundOptions) =>
  prepared(
    flatMap(readUnit(COUNTED, unit, isExact), (rule) =>
      readRounding(options, isOnClock(rule) ? rule.perLarger : 0),
    ),
    ({ increment, mode }, value: Duration) =>
      withinRange(
        durationOfNanos(
          roundNanos(totalNanos(value), BigInt(nanosIn(COUNTED[unit])) * BigInt(increment), mode),
        ),
      ),
  )

/** Drops everything smaller than `unit`, toward zero. */
export const truncate =
  (unit: ExactUnits) =>
  (value: Duration): Duration => {
    const nanos = totalNanos(value)
    return durationOfNanos(nanos - (nanos % BigInt(nanosIn(countedUnit(unit, isExact)))))
  }

/** The same length without its sign. */
export const abs = (value: Duration): Duration => (isNegative(value) ? negate(value) : value)

/** Whether the length is zero. */
export const isZero = (value: Duration): boolean => value.seconds === 0 && value.nanoseconds === 0

/** Whether the length is below zero. */
export const isNegative = (value: Duration): boolean => value.seconds < 0 || value.nanoseconds < 0

/** A duration as a clock would show it: unsigned, with hours unbounded. */
export interface Parts {
  readonly inverted: boolean
  readonly hours: number
  readonly minutes: number
  readonly seconds: number
  readonly nanoseconds: number
}

/** Splits into a sign and unsigned hours, minutes, seconds and nanoseconds. */
export const parts = (value: Duration): Parts =>
  Object.freeze({ inverted: isNegative(value), ...clockUnits(abs(value)) })

/**
 * The length in one unit, fraction included.
 *
 * @example
 * pipe(Duration.literal('PT1H30M'), Duration.total('hours'))
 * // => 1.5
 */
export const total =
  (unit: ExactUnits) =>
  (value: Duration): number =>
    ratio(totalNanos(value), BigInt(nanosIn(countedUnit(unit, isExact))))

/** The exact length in nanoseconds. */
export const toNanoseconds = (value: Duration): bigint => totalNanos(value)

/** The same length in hours and smaller units. */
export const toPeriod = (value: Duration): Period => makePeriod(clockUnits(value))

const byLength: Compare<Duration> = (a, b) =>
  signOf(a.seconds - b.seconds || a.nanoseconds - b.nanoseconds)

/** -1, 0 or 1 as the duration is less than, equal to or more than `that`. The sign counts. */
export const compare = /* @__PURE__ */ comparing(byLength)

/** Whether the duration is the same as `that`. */
export const equals = /* @__PURE__ */ when(byLength, 0)

/** Whether the duration is less than `that`. */
export const isShorterThan = /* @__PURE__ */ when(byLength, -1)

/** Whether the duration is more than `that`. */
export const isLongerThan = /* @__PURE__ */ when(byLength, 1)

/** Whether the duration is at most `that`. */
export const isShorterOrEqual = /* @__PURE__ */ unless(byLength, 1)

/** Whether the duration is at least `that`. */
export const isLongerOrEqual = /* @__PURE__ */ unless(byLength, -1)

/** The nearest duration between two bounds, given in either order. */
export const clamp = /* @__PURE__ */ clamping(byLength)

/** The fp-ts `Eq` of durations. */
export const Eq = /* @__PURE__ */ eqOf(byLength)

/** The fp-ts `Ord` of durations. */
export const Ord = /* @__PURE__ */ ordOf(byLength)

/** The fp-ts `Bounded` of durations, from `min` to `max`. */
export const Bounded: bounded.Bounded<Duration> = /* @__PURE__ */ boundedOf(byLength, min, max)
