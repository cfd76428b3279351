import { DAY } from '../../data/calendar/clock.js'
import {
  COUNTED,
  type CalendarUnits,
  type ExactUnits,
  type UnitRule,
  type Units,
} from '../../data/calendar/units.js'
import { checkInteger, checkKeys, MAX_SAFE } from '../../data/checks.js'
import { arithmeticError, invalidArgument } from '../../data/errors.js'
import { quotient } from '../../data/math.js'
import type { Duration } from '../../data/records/duration.js'
import type { Period } from '../../data/records/period.js'
import type { Check, Failure } from '../../data/result.js'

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

export const outsideSafeIntegers = (): Failure => arithmeticError(`±${MAX_SAFE}`)

/** The one amount reader. `sign` is -1 to read the amount's opposite. */
export const readAmount = (amount: unknown, sign: number): Span | Failure => {
  const span = { _tag: 'Span' as const, years: 0, months: 0, days: 0, clockDays: 0, nanos: 0 }
  const add = (unit: string, value: unknown, { counts, size }: UnitRule): Check => {
    const failure = checkInteger(unit, value)
    if (failure) return failure
    const count = sign * (value as number)
    if (counts !== 'nanos') {
      span[counts] += count * size
      return Number.isSafeInteger(count * size) && Number.isSafeInteger(span[counts])
        ? undefined
        : outsideSafeIntegers()
    }
    span.nanos += (count % (DAY / size)) * size
    span.clockDays += quotient(count, DAY / size) + quotient(span.nanos, DAY)
    span.nanos %= DAY
    return undefined
  }
  return checkKeys('amount', amount, COUNTED, add) ?? span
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
