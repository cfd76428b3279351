import { DAY, HOUR, MINUTE, SECOND } from '../../data/calendar/clock.js'
import { MAX_YEAR } from '../../data/calendar/gregorian.js'
import { IN_YEARS } from '../../data/calendar/unit-kinds.js'
import {
  COUNTED,
  isExact,
  isOnClock,
  monthsIn,
  nanosIn,
  type UnitRule,
} from '../../data/calendar/units.js'
import { integer, quotient, ratio } from '../../data/math.js'
import { epochSeconds, makeDateTime, type DateTime } from '../../data/records/date-time.js'
import { durationOfNanos, totalNanos } from '../../data/records/duration.js'
import type { Endpoint } from '../../data/records/interval.js'
import { dayNumber, outsideYears } from '../../data/records/local.js'
import { makePeriod, type Period } from '../../data/records/period.js'
import { flatMap, map, right, type Result } from '../../data/result.js'
import { readAmount } from '../arithmetic/amount.js'
import { dayAfterMonths, monthsBetween, type WholeDays } from '../arithmetic/difference.js'
import { moveLocalDateTime } from '../arithmetic/move.js'
import { wallOf } from '../shared/wall.js'
import { moveDateTime } from '../zone/arithmetic.js'
import { sameTimeOn, secondsBetween, wholeDaysInZone } from '../zone/difference.js'
import { rulesOf } from '../zone/lookup.js'
import type { Rules } from '../zone/rules.js'
import { roundNanos, roundsAway, type Rounding, type RoundingMode } from './modes.js'

// A period laid along the time line from a start, to be totalled or rounded as Temporal does.

/** Whole months and days from the start. */
interface DatePart {
  readonly months: number
  readonly days: number
}

interface Difference extends DatePart {
  readonly nanos: bigint
}

interface PlacedPeriod extends WholeDays {
  readonly start: DateTime
  readonly rules: Rules
  /** Whether a day may have another length than 24 hours. */
  readonly isZoned: boolean
  /** Nanoseconds from the start to the end, and their sign. Nothing counts as forward. */
  readonly length: bigint
  readonly sign: 1 | -1
}

/** A local start runs at a fixed offset, with no bound on its instant. */
const asDateTime = (value: Endpoint): DateTime =>
  value._tag === 'DateTime' ? value : makeDateTime(wallOf(value), 0, null)

export const placedBetween = (
  rules: Rules,
  start: DateTime,
  end: DateTime,
  isZoned: boolean,
): PlacedPeriod => {
  const length = totalNanos(secondsBetween(start, end))
  const { last, rest } = wholeDaysInZone(rules, start, end)
  return { last, rest, start, rules, isZoned, length, sign: length < 0n ? -1 : 1 }
}

export const placePeriod = (period: Period, from: Endpoint): Result<PlacedPeriod> => {
  const delta = readAmount(period, 1)
  if (delta._tag === 'Left') return delta
  const start = asDateTime(from)
  const moved: Result<Endpoint> =
    from._tag === 'DateTime' ? moveDateTime(from, delta) : moveLocalDateTime(start, delta)
  return flatMap(rulesOf(start), (rules) =>
    map(moved, (end) => placedBetween(rules, start, asDateTime(end), from._tag === 'DateTime')),
  )
}

/** Nanoseconds from the start to the end of a date part. */
const reach = ({ start, rules }: PlacedPeriod, { months, days }: DatePart): bigint =>
  BigInt(sameTimeOn(rules, start, dayAfterMonths(start, months) + days) - epochSeconds(start)) *
  BigInt(SECOND)

const differenceIn = (
  { start, last, rest, length }: PlacedPeriod,
  largest: UnitRule,
): Difference => {
  if (isOnClock(largest)) return { months: 0, days: 0, nanos: length }
  const months = isExact(largest) ? 0 : monthsBetween(start, last)
  return { months, days: dayNumber(last) - dayAfterMonths(start, months), nanos: totalNanos(rest) }
}

/** The two multiples of some days or months between which the period ends. */
interface Window {
  readonly steps: number
  readonly near: DatePart
  readonly far: DatePart
  /** From `near` to the end, and to `far`, both without their sign. */
  readonly gone: bigint
  readonly whole: bigint
}

const windowOf = (
  placed: PlacedPeriod,
  { months, days }: DatePart,
  unit: UnitRule,
  increment: number,
): Window => {
  const inDays = isExact(unit)
  const step = (inDays ? unit.size : monthsIn(unit)) * increment
  const partAt = (steps: number): DatePart =>
    inDays ? { months, days: steps * step } : { months: steps * step, days: 0 }
  const sign = BigInt(placed.sign)
  // A month's end, or a day that a zone skipped, can leave the end beyond the first window.
  for (let steps = quotient(inDays ? days : months, step); ; steps += placed.sign) {
    const [near, far] = [partAt(steps), partAt(steps + placed.sign)]
    const gone = (placed.length - reach(placed, near)) * sign
    const whole = (reach(placed, far) - reach(placed, near)) * sign
    if (gone <= whole && whole > 0n) return { steps, near, far, gone, whole }
  }
}

export const totalOver = (placed: PlacedPeriod, unit: UnitRule): number => {
  if (isOnClock(unit)) return ratio(placed.length, BigInt(unit.size))
  const { steps, gone, whole } = windowOf(placed, differenceIn(placed, unit), unit, 1)
  return ratio(BigInt(steps) * whole + BigInt(placed.sign) * gone, whole)
}

const roundOnCalendar = (
  placed: PlacedPeriod,
  part: DatePart,
  unit: UnitRule,
  { increment, mode }: Rounding,
): Difference => {
  const { steps, near, far, gone, whole } = windowOf(placed, part, unit, increment)
  const away =
    gone === whole ||
    (gone > 0n && roundsAway(mode, Number(2n * gone - whole), steps % 2 !== 0, placed.sign < 0))
  return { ...(away ? far : near), nanos: 0n }
}

/** Time that comes to a whole day, however long that day is, turns into one. */
const roundInZone = (
  placed: PlacedPeriod,
  { months, days, nanos }: Difference,
  step: bigint,
  mode: RoundingMode,
): Difference => {
  const next = { months, days: days + placed.sign }
  const rounded = roundNanos(nanos, step, mode)
  const beyond = rounded - (reach(placed, next) - reach(placed, { months, days }))
  return beyond * BigInt(placed.sign) < 0n
    ? { months, days, nanos: rounded }
    : { ...next, nanos: roundNanos(beyond, step, mode) }
}

const roundOnClock = (
  { months, days, nanos }: Difference,
  step: bigint,
  mode: RoundingMode,
): Difference => {
  const rounded = roundNanos(BigInt(days) * BigInt(DAY) + nanos, step, mode)
  return { months, days: Number(rounded / BigInt(DAY)), nanos: rounded % BigInt(DAY) }
}

/** Days that rounding has brought to the end of their month turn into that month. */
const carryMonth = (placed: PlacedPeriod, rounded: Difference): Difference => {
  const next = { months: rounded.months + placed.sign, days: 0, nanos: 0n }
  const beyond = reach(placed, rounded) + rounded.nanos - reach(placed, next)
  return beyond * BigInt(placed.sign) < 0n ? rounded : next
}

const roundDifference = (
  placed: PlacedPeriod,
  unit: UnitRule,
  largest: UnitRule,
  rounding: Rounding,
): Difference => {
  const exact = differenceIn(placed, largest)
  const step = BigInt(unit.size) * BigInt(rounding.increment)
  if (step === 1n && isOnClock(unit)) return exact
  if (isOnClock(largest)) return { ...exact, nanos: roundNanos(exact.nanos, step, rounding.mode) }
  const rounded = !isOnClock(unit)
    ? roundOnCalendar(placed, exact, unit, rounding)
    : placed.isZoned
      ? roundInZone(placed, exact, step, rounding.mode)
      : roundOnClock(exact, step, rounding.mode)
  const gainedDay = isExact(unit) && unit !== COUNTED.weeks && rounded.days !== exact.days
  return gainedDay && !isExact(largest) ? carryMonth(placed, rounded) : rounded
}

export const roundOver = (
  placed: PlacedPeriod,
  unit: UnitRule,
  largest: UnitRule,
  rounding: Rounding,
): Result<Period> => {
  const yearsInStep =
    rounding.increment * (isExact(unit) ? nanosIn(unit) / DAY / 365 : monthsIn(unit) / 12)
  if (yearsInStep > MAX_YEAR / 2) return outsideYears()
  const { months, days, nanos } = roundDifference(placed, unit, largest, rounding)
  const time = durationOfNanos(nanos)
  const hours = isOnClock(largest) && largest.size < HOUR ? 0 : quotient(time.seconds, 3600)
  const minutes =
    isOnClock(largest) && largest.size < MINUTE ? 0 : quotient(time.seconds, 60) - hours * 60
  const years = largest.counts === IN_YEARS ? quotient(months, 12) : 0
  const seconds = integer(time.seconds - hours * 3600 - minutes * 60)
  return right(
    makePeriod({
      years,
      months: integer(months - years * 12),
      days: integer(days),
      hours,
      minutes,
      seconds,
      nanoseconds: time.nanoseconds,
    }),
  )
}
