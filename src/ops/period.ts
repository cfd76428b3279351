import type * as eq from 'fp-ts/lib/Eq.js'
import { HOUR, MINUTE, SECOND } from '../data/calendar/clock.js'
import {
  COUNTED,
  isAnyUnit,
  isOnCalendar,
  isOnClock,
  readUnit,
  type ClockUnits,
  type Units,
} from '../data/calendar/units.js'
import { checkBag, checkDefined, checkInteger } from '../data/checks.js'
import { invalidArgument, mustBe } from '../data/errors.js'
import { durationOfNanos, totalNanos, type Duration } from '../data/records/duration.js'
import type { Endpoint } from '../data/records/interval.js'
import {
  clockUnits,
  makePeriod,
  PERIOD,
  PERIOD_FIELDS,
  type Period,
  type PeriodField,
  type PeriodFields,
} from '../data/records/period.js'
import { hasShape } from '../data/records/shape.js'
import { flatMap, map, prepared, right, type Check, type Result } from '../data/result.js'
import { outsideSafeIntegers, readAmount, type Amount } from './arithmetic/amount.js'
import * as duration from './duration.js'
import { readRounding, type Rounding, type RoundOptions } from './rounding/modes.js'
import { courseOf, roundOver, totalOver } from './rounding/relative.js'
import { isEndpoint } from './shared/endpoint.js'

/** Every field zero. */
export const zero: Period = /* @__PURE__ */ makePeriod({})

/** Whether a value is a `Period` record with every field in range. */
export const is = (value: unknown): value is Period => hasShape(PERIOD, value)

/** A period from exact counts. Whole seconds among the nanoseconds carry. */
const build = (count: (field: PeriodField) => bigint): Result<Period> => {
  const { seconds, nanoseconds } = durationOfNanos(
    count('seconds') * BigInt(SECOND) + count('nanoseconds'),
  )
  const fields = Object.fromEntries(PERIOD_FIELDS.map((field) => [field, Number(count(field))]))
  const result = makePeriod({ ...fields, seconds, nanoseconds })
  return is(result) ? right(result) : outsideSafeIntegers()
}

const shift = (amount: Amount, sign: bigint): ((value: Period) => Result<Period>) => {
  const span = readAmount(amount, 1)
  if (span._tag === 'Left') return () => span
  const given = (unit: ClockUnits): bigint =>
    BigInt((amount as Partial<Record<ClockUnits, number>>)[unit] ?? 0)
  const counts = {
    ...span,
    hours: given('hours'),
    minutes: given('minutes'),
    seconds: given('seconds'),
    nanoseconds:
      given('milliseconds') * 1_000_000n + given('microseconds') * 1000n + given('nanoseconds'),
  }
  return (value) => build((field) => BigInt(value[field]) + sign * BigInt(counts[field]))
}

/**
 * A period from any units. Weeks fold into days, and larger units into years and months.
 *
 * @example
 * pipe(Period.of({ quarters: 2, days: -3 }), E.map(Period.toIso))
 * // => E.right('P6M-3D')
 */
export const of = (amount: Amount): Result<Period> =>
  checkDefined(amount) ?? shift(amount, 1n)(zero)

/** Adds an amount, field by field. */
export const plus = (amount: Amount) => shift(amount, 1n)

/** Subtracts an amount, field by field. */
export const minus = (amount: Amount) => shift(amount, -1n)

/** Multiplies every field by an integer. */
export const times =
  (factor: number) =>
  (value: Period): Result<Period> =>
    checkInteger('factor', factor) ?? build((field) => BigInt(value[field]) * BigInt(factor))

/** Replaces some of the seven fields. Nanoseconds carry into seconds, as in `of`. */
const withFields = (fields: PeriodFields) =>
  prepared(
    checkBag('fields', fields, Object.fromEntries(PERIOD_FIELDS.map((field) => [field, true]))) ??
      PERIOD_FIELDS.map((field) =>
        fields[field] === undefined ? undefined : checkInteger(field, fields[field]),
      ).find(Boolean) ??
      right({ ...fields }),
    (given, value: Period) => build((field) => BigInt(given[field] ?? value[field])),
  )
export { withFields as with }

/** Every field with the opposite sign. */
export const negate = (value: Period): Period =>
  makePeriod(Object.fromEntries(PERIOD_FIELDS.map((field) => [field, -value[field]])))

/** The fp-ts `Eq` of periods, field by field: `PT60M` is not `PT1H`. */
export const Eq: eq.Eq<Period> = {
  equals: (a, b) => PERIOD_FIELDS.every((field) => a[field] === b[field]),
}

/** Whether every field is the same as in `that`. */
export const equals =
  (that: Period) =>
  (value: Period): boolean =>
    Eq.equals(value, that)

/** Whether every field is zero. */
export const isZero = (value: Period): boolean => Eq.equals(value, zero)

/** The years, months and days alone. */
export const datePart = ({ years, months, days }: Period): Period =>
  makePeriod({ years, months, days })

/** The hours and smaller fields alone. */
export const timePart = (value: Period): Period =>
  makePeriod({ ...value, years: 0, months: 0, days: 0 })

/**
 * Carries months into years and time into hours. Days stay as they are.
 *
 * @example
 * pipe(Period.literal('P14M40DT90M'), Period.normalize, E.map(Period.toIso))
 * // => E.right('P1Y2M40DT1H30M')
 */
export const normalize = (value: Period): Result<Period> => {
  const months = BigInt(value.years) * 12n + BigInt(value.months)
  const nanos =
    BigInt(value.hours) * BigInt(HOUR) + BigInt(value.minutes) * BigInt(MINUTE) + totalNanos(value)
  const counts = {
    ...clockUnits(durationOfNanos(nanos % BigInt(HOUR))),
    years: months / 12n,
    months: months % 12n,
    days: value.days,
    hours: nanos / BigInt(HOUR),
  }
  return build((field) => BigInt(counts[field]))
}

/** The exact length, with days of 24 hours. Years and months are refused. */
export const toDuration = (value: Period): Result<Duration> => duration.of(value)

const checkFrom = (from: unknown): Check =>
  isEndpoint(from) ? undefined : mustBe('from', 'a LocalDate, a LocalDateTime or a DateTime', from)

/**
 * The length in one unit, fraction included, when it starts at `from`.
 *
 * @example
 * pipe(Period.literal('P1M15D'), Period.total('months', LocalDate.literal('2024-03-01')))
 * // => E.right(1.5)
 */
export const total = (unit: Units, from: Endpoint) =>
  prepared(checkFrom(from) ?? readUnit(COUNTED, unit, isAnyUnit), (rule, value: Period) =>
    map(courseOf(value, from), (course) => totalOver(course, rule)),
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
  return flatMap(checkFrom(from) ?? readUnit(COUNTED, unit, isAnyUnit), (rule) =>
    largest && rankOf(largest) > rankOf(unit)
      ? mustBe('largest', `${unit} or a larger unit`, largest)
      : readRounding({ increment, mode }, isOnClock(rule) ? rule.perLarger : 0),
  )
}

/**
 * Rounds to a count of `unit`, and carries into larger units up to `largest`.
 *
 * @example
 * const from = LocalDate.literal('2024-01-01')
 * Result.pipe(Period.literal('P45DT13H'), Period.round('days', { from, largest: 'months' }), Period.toIso)
 * // => E.right('P1M15D')
 */
export const round = (unit: Units, options: PeriodRoundOptions) => {
  const { from, largest } = { ...options }
  return prepared(readPeriodRounding(unit, options), (rounding, value: Period) => {
    const own = PERIOD_FIELDS.find((field) => value[field] !== 0) ?? unit
    const top = largest ?? (rankOf(own) < rankOf(unit) ? own : unit)
    // Steps of five days say nothing of where in a month they would start.
    if (rounding.increment > 1 && isOnCalendar(COUNTED[unit]) && top !== unit)
      return invalidArgument(
        'increment',
        `an increment of ${unit} cannot carry into ${top}: set largest to '${unit}'`,
      )
    return flatMap(courseOf(value, from), (course) =>
      roundOver(course, COUNTED[unit], COUNTED[top], rounding),
    )
  })
}
