import type * as eq from 'fp-ts/lib/Eq.js'
import { setOption } from '../data/advice.js'
import { HOUR, MINUTE, SECOND } from '../data/calendar/clock.js'
import { ANY_UNITS } from '../data/calendar/unit-kinds.js'
import {
  COUNTED,
  incrementLimit,
  isOnCalendar,
  readCounted,
  type ClockUnits,
  type Units,
} from '../data/calendar/units.js'
import { checkInteger } from '../data/checks.js'
import { invalidArgument, mustBe, withAdvice } from '../data/errors.js'
import { checkBag, checkDefined, keysOf, type Bag } from '../data/keys.js'
import { carryOf, integer, quotient, remainder, sumOf } from '../data/math.js'
import { asPeriod, checkIsPeriod } from '../data/records/arguments.js'
import { secondsOf, type Duration } from '../data/records/duration.js'
import type { Endpoint } from '../data/records/interval.js'
import {
  clockUnits,
  makePeriod,
  PERIOD,
  PERIOD_FIELDS,
  periodOf,
  suitsDates,
  type DateStep,
  type Period,
  type PeriodCounts,
  type PeriodFields,
} from '../data/records/period.js'
import { hasShape } from '../data/records/shape.js'
import { flatMap, map, prepared, type Check, type Result } from '../data/result.js'
import { readAmount, type Amount } from './arithmetic/amount.js'
import { lengthOf, timesSeconds } from './arithmetic/durations.js'
import { readRounding, type Rounding, type RoundOptions } from './rounding/modes.js'
import { placePeriod, roundOver, totalOver } from './rounding/placed-period.js'
import { checkEndpoint } from './shared/endpoint.js'
import { binary, type Relation } from './shared/two-forms.js'

/**
 * Every field zero.
 *
 * @category Constants
 */
export const zero: Period = /* @__PURE__ */ makePeriod({})

/**
 * Whether a value is a `Period` record with every field in range.
 *
 * @category Compare and test
 */
export const is = (value: unknown): value is Period => hasShape(PERIOD, value)

/**
 * Whether a value is a `Period` that suits dates as a step: it has no clock part and no negative
 * count, and lasts from one day to 1,000 years.
 *
 * @category Compare and test
 */
export const isDateStep = (value: unknown): value is DateStep => is(value) && suitsDates(value)

const adding = (amount: Amount, sign: number): ((value: Period) => Result<Period>) => {
  // A period needs no reading, which is most of the cost.
  const isPeriod = (amount as Period)?._tag === 'Period' && !checkIsPeriod(amount as Period)
  const delta = isPeriod ? (amount as Period) : readAmount(amount, 1)
  if (delta._tag === 'Left') return () => delta
  const {
    hours = 0,
    minutes = 0,
    seconds = 0,
    milliseconds = 0,
    microseconds = 0,
    nanoseconds = 0,
  } = amount as Partial<Record<ClockUnits, number>>
  const carry =
    quotient(milliseconds, 1e3) + quotient(microseconds, 1e6) + quotient(nanoseconds, SECOND)
  const nanos =
    remainder(milliseconds, 1e3) * 1e6 +
    remainder(microseconds, 1e6) * 1e3 +
    remainder(nanoseconds, SECOND)
  return (value) => {
    const wrong = checkIsPeriod(value)
    if (wrong) return wrong
    const fraction = value.nanoseconds + sign * nanos
    // Carried first, since a sum just past the safe integers may come back within them.
    const extra = carryOf(value.seconds + sign * seconds + sign * carry, fraction, SECOND)
    return periodOf({
      years: integer(value.years + sign * delta.years),
      months: integer(value.months + sign * delta.months),
      days: integer(value.days + sign * delta.days),
      hours: integer(value.hours + sign * hours),
      minutes: integer(value.minutes + sign * minutes),
      seconds: integer(sumOf(value.seconds, sign * seconds, sign * carry + extra)),
      nanoseconds: integer(fraction - extra * SECOND),
    })
  }
}

/**
 * A period from any units. Weeks become days, and quarters and larger units become months or years.
 *
 * @category Create
 * @error OutOfRange A count is not a safe integer.
 * @error ArithmeticError The result is too large for safe integers.
 * @error InvalidArgument A key is `undefined`.
 * @example
 * pipe(Period.of({ quarters: 2, days: -3 }), E.map(Period.toIso))
 * // => E.right('P6M-3D')
 */
export const of = (amount: Amount): Result<Period> =>
  checkDefined(amount) ?? adding(amount, 1)(zero)

/**
 * Adds an amount, field by field.
 *
 * @category Add and change
 * @error OutOfRange A count is not a safe integer.
 * @error ArithmeticError The result is too large for safe integers.
 * @example
 * Result.pipe(Period.literal('P11M'), Period.plus({ months: 2 }), Period.toIso)
 * // => E.right('P13M')
 */
export const plus = (amount: Amount) => adding(amount, 1)

/**
 * Subtracts an amount, field by field.
 *
 * @category Add and change
 * @error OutOfRange A count is not a safe integer.
 * @error ArithmeticError The result is too large for safe integers.
 * @example
 * Result.pipe(Period.literal('P1M'), Period.minus({ days: 1 }), Period.toIso)
 * // => E.right('P1M-1D')
 */
export const minus = (amount: Amount) => adding(amount, -1)

const scaled = (value: Period, factor: number): PeriodCounts => {
  const { seconds, nanoseconds } = timesSeconds(value, factor)
  return {
    years: integer(value.years * factor),
    months: integer(value.months * factor),
    days: integer(value.days * factor),
    hours: integer(value.hours * factor),
    minutes: integer(value.minutes * factor),
    seconds,
    nanoseconds,
  }
}

/**
 * Multiplies every field by an integer.
 *
 * @category Add and change
 * @error OutOfRange The number is not a safe integer.
 * @error ArithmeticError The result is too large for safe integers.
 * @example
 * Result.pipe(Period.literal('P1M2D'), Period.times(3), Period.toIso)
 * // => E.right('P3M6D')
 */
export const times =
  (factor: number) =>
  (value: Period): Result<Period> =>
    checkIsPeriod(value) ?? checkInteger('factor', factor) ?? periodOf(scaled(value, factor))

const FIELD_KEYS = /* @__PURE__ */ keysOf(PERIOD_FIELDS)

const checkCounts = (fields: Bag): Check => {
  for (const key in fields) {
    const failure =
      key === '_tag' || fields[key] === undefined ? undefined : checkInteger(key, fields[key])
    if (failure) return failure
  }
  return undefined
}

/**
 * Replaces some of the seven fields. Nanoseconds carry into seconds, as in `of`.
 *
 * @category Add and change
 * @error OutOfRange A count is not a safe integer.
 * @error ArithmeticError The result is too large for safe integers.
 * @example
 * Result.pipe(Period.literal('P1Y2M'), Period.with({ months: 6 }), Period.toIso)
 * // => E.right('P1Y6M')
 */
const withFields = (fields: PeriodFields): ((value: Period) => Result<Period>) => {
  const failure = checkBag('fields', fields, FIELD_KEYS) ?? checkCounts(fields)
  if (failure) return () => failure
  const { years, months, days, hours, minutes, seconds, nanoseconds } = fields
  return (value) =>
    checkIsPeriod(value) ??
    periodOf({
      years: years ?? value.years,
      months: months ?? value.months,
      days: days ?? value.days,
      hours: hours ?? value.hours,
      minutes: minutes ?? value.minutes,
      seconds: seconds ?? value.seconds,
      nanoseconds: nanoseconds ?? value.nanoseconds,
    })
}
export { withFields as with }

/**
 * Every field with the opposite sign.
 *
 * @category Add and change
 */
export const negate = (value: Period): Period => makePeriod(scaled(asPeriod(value), -1))

/**
 * The fp-ts `Eq` of periods, field by field: `PT60M` is not `PT1H`.
 *
 * @category fp-ts instances
 */
export const Eq: eq.Eq<Period> = {
  equals: (a, b) =>
    asPeriod(a).years === asPeriod(b).years &&
    a.months === b.months &&
    a.days === b.days &&
    a.hours === b.hours &&
    a.minutes === b.minutes &&
    a.seconds === b.seconds &&
    a.nanoseconds === b.nanoseconds,
}

/**
 * Whether every field is the same as in `that`.
 *
 * @category Compare and test
 */
export const equals: Relation<Period> = /* @__PURE__ */ binary((value, that) =>
  Eq.equals(value, that),
)

/**
 * Whether every field is zero.
 *
 * @category Compare and test
 */
export const isZero = (value: Period): boolean => Eq.equals(value, zero)

/**
 * The years, months and days alone.
 *
 * @category Fields
 * @example
 * pipe(Period.literal('P1M2DT3H'), Period.datePart, Period.toIso)
 * // => 'P1M2D'
 */
export const datePart = (value: Period): Period => {
  const { years, months, days } = asPeriod(value)
  return makePeriod({ years, months, days })
}

/**
 * The hours and smaller fields alone.
 *
 * @category Fields
 * @example
 * pipe(Period.literal('P1M2DT3H'), Period.timePart, Period.toIso)
 * // => 'PT3H'
 */
export const timePart = (value: Period): Period => {
  const { hours, minutes, seconds, nanoseconds } = asPeriod(value)
  return makePeriod({ hours, minutes, seconds, nanoseconds })
}

/**
 * Carries months into years and time into hours. Days stay as they are.
 *
 * @category Add and change
 * @error ArithmeticError The result is too large for safe integers.
 * @example
 * pipe(Period.literal('P14M40DT90M'), Period.normalize, E.map(Period.toIso))
 * // => E.right('P1Y2M40DT1H30M')
 */
export const normalize = (value: Period): Result<Period> => {
  const wrong = checkIsPeriod(value)
  if (wrong) return wrong

  const years = carryOf(value.years, value.months, 12)
  const wholeHours = quotient(value.minutes, 60) + quotient(value.seconds, 3600)
  const nanos =
    remainder(value.minutes, 60) * MINUTE +
    remainder(value.seconds, 3600) * SECOND +
    value.nanoseconds
  const hours = carryOf(value.hours + wholeHours, nanos, HOUR)
  const { minutes, seconds, nanoseconds } = clockUnits(secondsOf(0, nanos - hours * HOUR))
  return periodOf({
    years: integer(value.years + years),
    months: integer(remainder(value.months, 12) - (years - quotient(value.months, 12)) * 12),
    days: value.days,
    hours: integer(value.hours + (wholeHours + hours)),
    minutes,
    seconds,
    nanoseconds,
  })
}

/**
 * The exact length, with days of 24 hours. Years and months are refused.
 *
 * @category Convert
 * @error ArithmeticError The result is too large for safe integers.
 * @error InvalidArgument The amount has years or months, which have no fixed length.
 * @example
 * Result.pipe(Period.literal('P1DT1H'), Period.toDuration, Duration.total('hours'))
 * // => E.right(25)
 */
export const toDuration = (value: Period): Result<Duration> =>
  checkIsPeriod(value) ?? lengthOf(value)

/**
 * The length in one unit, fraction included, when it starts at `from`.
 *
 * @category Differences and lengths
 * @error ArithmeticError The start plus the period is out of range.
 * @example
 * pipe(Period.literal('P1M15D'), Period.total('months', LocalDate.literal('2024-03-01')))
 * // => E.right(1.5)
 */
export const total = (unit: Units, from: Endpoint) =>
  prepared(
    checkEndpoint('from', from) ?? readCounted(unit, ANY_UNITS),
    (rule, value: Period) =>
      checkIsPeriod(value) ?? map(placePeriod(value, from), (placed) => totalOver(placed, rule)),
  )

/** Options of `Period.round`. */
export interface PeriodRoundOptions extends RoundOptions {
  /** Where the period starts. */
  readonly from: Endpoint
  /** The largest unit of the result. Default the period's own largest, or the unit if that is larger. */
  readonly largest?: Units | undefined
}

/** Larger units come first. */
const rankOf = (unit: Units): number => Object.keys(COUNTED).indexOf(unit)

const readPeriodRounding = (unit: Units, options: PeriodRoundOptions): Result<Rounding> => {
  const failure = checkBag('options', options, {
    from: true,
    largest: Object.keys(COUNTED),
    increment: true,
    mode: true,
  })
  if (failure) return failure
  const { from, largest, increment, mode } = options
  return flatMap(checkEndpoint('from', from) ?? readCounted(unit, ANY_UNITS), (rule) =>
    largest && rankOf(largest) > rankOf(unit)
      ? mustBe('largest', `${unit} or a larger unit`, largest)
      : readRounding({ increment, mode }, incrementLimit(rule)),
  )
}

/**
 * Rounds to a count of `unit`, and carries into larger units up to `largest`.
 *
 * @category Round
 * @error OutOfRange `increment` is not a positive integer, or is too large.
 * @error ArithmeticError The start plus the period is out of range.
 * @error InvalidArgument `largest` is smaller than `unit`, or `increment` does not suit the unit.
 * @example
 * const from = LocalDate.literal('2024-01-01')
 * Result.pipe(Period.literal('P45DT13H'), Period.round('days', { from, largest: 'months' }), Period.toIso)
 * // => E.right('P1M15D')
 */
export const round = (unit: Units, options: PeriodRoundOptions) => {
  const { from, largest } = options ?? {}
  return prepared(readPeriodRounding(unit, options), (rounding, value: Period) => {
    const wrong = checkIsPeriod(value)
    if (wrong) return wrong

    const own = PERIOD_FIELDS.find((field) => value[field] !== 0) ?? unit
    const top = largest ?? (rankOf(own) < rankOf(unit) ? own : unit)
    // Steps of five days say nothing of where in a month they would start.
    if (rounding.increment > 1 && isOnCalendar(COUNTED[unit]) && top !== unit)
      return withAdvice(
        invalidArgument('increment', `an increment of ${unit} cannot carry into ${top}`),
        setOption(`largest to '${unit}'`),
      )
    return flatMap(placePeriod(value, from), (placed) =>
      roundOver(placed, COUNTED[unit], COUNTED[top], rounding),
    )
  })
}
