import { HOUR, MINUTE, SECOND, SECONDS_PER_DAY } from '../../data/calendar/clock.js'
import type { Failure } from '../../data/errors.js'
import { quotient, ratio, remainder } from '../../data/math.js'
import {
  type Duration,
  durationOf,
  durationOfNanos,
  makeDuration,
  type Seconds,
  secondsOf,
  totalNanos,
  withinRange,
} from '../../data/records/duration.js'
import type { PeriodCounts } from '../../data/records/period.js'
import { type Result, right } from '../../data/result.js'
import { type Rounding, type RoundingMode, roundNanos, roundsAway } from '../rounding/modes.js'
import { checkExact, type Delta } from './amount.js'

// Exact lengths in plain numbers. Bigints, at several times the cost, are for what overflows them.

/** Whole days and nanoseconds, and a length, added so that only the result need be in range. */
const addTo = (
  days: number,
  nanos: number,
  { seconds, nanoseconds }: Seconds,
): Result<Duration> => {
  const ownDays = quotient(seconds, SECONDS_PER_DAY)
  const rest = (seconds - ownDays * SECONDS_PER_DAY) * SECOND + nanoseconds
  return withinRange(durationOf((days + ownDays) * SECONDS_PER_DAY, nanos + rest))
}

export const addDeltaTo = (delta: Delta | Failure, value: Seconds): Result<Duration> =>
  delta._tag === 'Left' ? delta : addTo(delta.days + delta.clockDays, delta.nanos, value)

/** With days of 24 hours. Years and months are refused. */
export const lengthOf = (counts: PeriodCounts): Result<Duration> => {
  const { years, months, days, hours, minutes } = counts
  const whole = ((days * 24 + hours) * 60 + minutes) * 60
  // Counts of this size cannot overflow on the way.
  if (
    !years &&
    !months &&
    Math.abs(days) + Math.abs(hours) + Math.abs(minutes) + Math.abs(counts.seconds) < 1e9
  )
    return right(durationOf(whole + counts.seconds, counts.nanoseconds))
  const nanos = remainder(hours, 24) * HOUR + remainder(minutes, 1440) * MINUTE
  return (
    checkExact(years, months) ??
    addTo(days + quotient(hours, 24) + quotient(minutes, 1440), nanos, counts)
  )
}

/** The seconds may be out of range. */
export const timesSeconds = (value: Seconds, factor: number): Seconds => {
  const nanos = value.nanoseconds * factor
  return Number.isSafeInteger(nanos)
    ? secondsOf(value.seconds * factor, nanos)
    : durationOfNanos(totalNanos(value) * BigInt(factor))
}

export const divideSeconds = (value: Seconds, divisor: number): Duration => {
  const nanos = remainder(value.seconds, divisor) * SECOND + value.nanoseconds
  return Number.isSafeInteger(nanos)
    ? makeDuration(quotient(value.seconds, divisor), quotient(nanos, divisor))
    : durationOfNanos(totalNanos(value) / BigInt(divisor))
}

/** A finite number as its decimal text says, so that 0.3 is three tenths. */
type Fraction = readonly [numerator: bigint, denominator: bigint]

/** The fraction with the smallest terms that lies strictly between a/b and c/d, by their continued fractions. */
const simplestBetween = (a: bigint, b: bigint, c: bigint, d: bigint): Fraction => {
  const whole = a / b
  if ((whole + 1n) * d < c) return [whole + 1n, 1n]
  const [numerator, denominator] = simplestBetween(d, c - whole * d, b, a - whole * b)
  return [whole * numerator + denominator, numerator]
}

/** The simplest fraction that gives a finite number, so that 0.3 is three tenths and 2 / 3 is two thirds. */
export const asFraction = (value: number): Fraction => {
  if (Number.isInteger(value)) return [BigInt(value), 1n]
  // Scaled to 54 bits, in two steps so that neither overflows, its neighbours are 2 away.
  const shift = 53 - Math.floor(Math.log2(Math.abs(value)))
  const scaled = BigInt(Math.abs(value) * 2 ** (shift >> 1) * 2 ** (shift - (shift >> 1)))
  const unit = 1n << BigInt(shift)
  const [numerator, denominator] = simplestBetween(scaled - 1n, unit, scaled + 1n, unit)
  return [value < 0 ? -numerator : numerator, denominator]
}

/** The seconds may be out of range. */
export const timesFraction = (
  value: Seconds,
  numerator: bigint,
  denominator: bigint,
  mode: RoundingMode,
): Duration => {
  const sign = denominator < 0n ? -1n : 1n
  const step = sign * denominator
  return durationOfNanos(roundNanos(totalNanos(value) * sign * numerator, step, mode) / step)
}

export const sumSeconds = (values: readonly Seconds[]): Duration => {
  let total = secondsOf(0, 0)
  for (const { seconds, nanoseconds } of values) {
    if (!Number.isSafeInteger(Math.abs(total.seconds) + Math.abs(seconds) + 2))
      return durationOfNanos(values.reduce((sum, value) => sum + totalNanos(value), 0n))
    total = secondsOf(total.seconds + seconds, total.nanoseconds + nanoseconds)
  }
  return makeDuration(total.seconds, total.nanoseconds)
}

/** The number nearest to a length divided by `size` nanoseconds. */
export const totalIn = (size: number, value: Seconds): number => {
  if (value.nanoseconds === 0 && size >= SECOND) return value.seconds / (size / SECOND)
  // One division of two exact integers rounds once, so both are counted in the coarsest grain.
  let grain = Math.min(size, SECOND)
  while (grain > 1 && remainder(value.nanoseconds, grain) !== 0) grain /= 1000
  const count = value.seconds * (SECOND / grain) + value.nanoseconds / grain
  return Number.isSafeInteger(count)
    ? count / (size / grain)
    : ratio(totalNanos(value), BigInt(size))
}

/** A step is whole seconds, or divides a second. The seconds may come out of range. */
export const roundSeconds = (
  value: Seconds,
  size: number,
  { increment, mode }: Rounding,
): Duration => {
  const sign = value.seconds < 0 || value.nanoseconds < 0 ? -1 : 1
  const seconds = Math.abs(value.seconds)
  const nanos = Math.abs(value.nanoseconds)
  if (size < SECOND) {
    const step = size * increment
    const steps = quotient(nanos, step)
    const rest = nanos - steps * step
    const odd = (remainder(seconds, 2) * (SECOND / step) + steps) % 2 === 1
    const away = rest > 0 && roundsAway(mode, 2 * rest - step, odd, sign < 0)
    return durationOf(value.seconds, sign * (away ? steps + 1 : steps) * step)
  }
  const step = (size / SECOND) * increment
  const steps = quotient(seconds, step)
  const rest = seconds - steps * step
  const pastHalf = (2 * rest - step) * SECOND + 2 * nanos
  const away = rest + nanos > 0 && roundsAway(mode, pastHalf, remainder(steps, 2) === 1, sign < 0)
  return makeDuration(sign * (away ? steps + 1 : steps) * step, 0)
}
