import { DAY, HOUR, MINUTE, SECOND } from '../../data/calendar/clock.js'
import { checkChoice, checkInteger, checkKeys, MAX_SAFE } from '../../data/checks.js'
import { arithmeticError, invalidArgument } from '../../data/errors.js'
import { quotient } from '../../data/math.js'
import type { Duration } from '../../data/records/duration.js'
import type { Period } from '../../data/records/period.js'
import { insist, type Check, type Failure } from '../../data/result.js'

/** A count of years or months, whose length depends on where it starts. */
export type CalendarUnits = 'millennia' | 'centuries' | 'decades' | 'years' | 'quarters' | 'months'

/** A count of hours or anything smaller. */
export type ClockUnits =
  'hours' | 'minutes' | 'seconds' | 'milliseconds' | 'microseconds' | 'nanoseconds'

/** A count of weeks or anything smaller. A day is 24 hours. */
export type ExactUnits = 'weeks' | 'days' | ClockUnits

/** Any unit that is counted. */
export type Units = CalendarUnits | ExactUnits

type Counts<U extends Units, N = number> = { readonly [K in U]?: N | undefined }

/** A bag of integers such as `{ months: 1, days: -3 }`, a `Period` or a `Duration`. */
export type Amount = Counts<Units> | Period | Duration

/** An amount in weeks and smaller units. */
export type ExactAmount = (Counts<ExactUnits> & Counts<CalendarUnits, 0>) | Period | Duration

/** An amount, read. Clock units stay apart from `days`, which in a zone need not be 24 hours. */
export interface Span {
  readonly _tag: 'Span'
  readonly years: number
  readonly months: number
  readonly days: number
  /** The whole days among the clock units. */
  readonly clockDays: number
  /** The rest of the clock units: less than a day, of either sign. */
  readonly nanos: number
}

/** What a unit is counted in, and how many of those it makes. */
type UnitRule = readonly [counts: 'years' | 'months' | 'days' | 'nanos', size: number]

export const UNITS: Readonly<Record<Units, UnitRule>> = {
  millennia: ['years', 1000],
  centuries: ['years', 100],
  decades: ['years', 10],
  years: ['years', 1],
  quarters: ['months', 3],
  months: ['months', 1],
  weeks: ['days', 7],
  days: ['days', 1],
  hours: ['nanos', HOUR],
  minutes: ['nanos', MINUTE],
  seconds: ['nanos', SECOND],
  milliseconds: ['nanos', 1e6],
  microseconds: ['nanos', 1e3],
  nanoseconds: ['nanos', 1],
}

export const outsideSafeIntegers = (): Failure => arithmeticError(`±${MAX_SAFE}`)

/** The one amount reader. `sign` is -1 to read the amount's opposite. */
export const readAmount = (amount: unknown, sign: number): Span | Failure => {
  const span = { _tag: 'Span' as const, years: 0, months: 0, days: 0, clockDays: 0, nanos: 0 }
  const add = (unit: string, value: unknown, [counts, size]: UnitRule): Check => {
    const failure = checkInteger(unit, value)
    if (failure) return failure
    const count = sign * (value as number)
    if (counts !== 'nanos')
      return Number.isSafeInteger(count * size) &&
        Number.isSafeInteger((span[counts] += count * size))
        ? undefined
        : outsideSafeIntegers()
    span.nanos += (count % (DAY / size)) * size
    span.clockDays += quotient(count, DAY / size) + quotient(span.nanos, DAY)
    span.nanos %= DAY
    return undefined
  }
  return checkKeys('amount', amount, UNITS, add) ?? span
}

/** Reads an amount for a type that has no years or months. */
export const readExactAmount = (amount: unknown, sign: number): Span | Failure => {
  const span = readAmount(amount, sign)
  return span._tag === 'Span' && (span.years || span.months)
    ? invalidArgument(
        span.years ? 'years' : 'months',
        'years and months have no fixed length: keep them in a Period and add that to a date',
      )
    : span
}

/** For what cannot fail, and so has no `Left` for a unit that got past the types. */
export const insistOnUnit = (unit: Units, isFit: (counts: UnitRule[0]) => boolean): void => {
  if (Object.hasOwn(UNITS, unit) && isFit(UNITS[unit][0])) return
  const fit = Object.entries(UNITS).flatMap(([name, [counts]]) => (isFit(counts) ? name : []))
  insist(checkChoice('unit', unit, fit))
}

/** Nanoseconds in one of an exact unit. */
export const nanosIn = (unit: ExactUnits): number => {
  insistOnUnit(unit, (counts) => counts === 'days' || counts === 'nanos')
  return UNITS[unit][1] * (UNITS[unit][0] === 'days' ? DAY : 1)
}
