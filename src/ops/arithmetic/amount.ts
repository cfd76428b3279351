import { forMonths } from '../../data/advice.js'
import { DAY } from '../../data/calendar/clock.js'
import { IN_DAYS, IN_MONTHS, IN_NANOS } from '../../data/calendar/unit-kinds.js'
import {
  COUNTED,
  type CalendarUnits,
  type ClockUnits,
  type ExactUnits,
  type UnitRule,
  type Units,
} from '../../data/calendar/units.js'
import { checkInteger } from '../../data/checks.js'
import { invalidArgument, withAdvice, type Failure } from '../../data/errors.js'
import { checkKey, isBag, notABag } from '../../data/keys.js'
import { integer, quotient } from '../../data/math.js'
import type { Writable } from '../../data/records/brand.js'
import type { Duration } from '../../data/records/duration.js'
import { outsideSafeIntegers, type Period } from '../../data/records/period.js'
import type { Check } from '../../data/result.js'

type Counts<U extends Units, N = number> = { readonly [K in U]?: N | undefined }

/** An object of integers such as `{ months: 1, days: -3 }`, a `Period` or a `Duration`. */
export type Amount = Counts<Units> | Period | Duration

/** An amount in weeks and smaller units. */
export type ExactAmount = (Counts<ExactUnits> & Counts<CalendarUnits, 0>) | Period | Duration

/** An amount in hours and smaller units. */
export type ClockAmount = (Counts<ClockUnits> & Counts<Exclude<Units, ClockUnits>, 0>) | Duration

/** An amount, read. Clock units stay apart from `days`, which in a zone need not be 24 hours. */
export interface Delta {
  readonly _tag: 'Delta'
  readonly years: number
  readonly months: number
  readonly days: number
  /** The whole days among the clock units. */
  readonly clockDays: number
  /** The rest of the clock units: less than a day, of either sign. */
  readonly nanos: number
}

const addOnClock = (delta: Writable<Delta>, count: number, size: number): undefined => {
  const perDay = DAY / size
  const days = quotient(count, perDay)
  const nanos = delta.nanos + (count - days * perDay) * size
  const carry = quotient(nanos, DAY)
  delta.clockDays += days + carry
  delta.nanos = nanos - carry * DAY
}

const addCount = (delta: Writable<Delta>, { counts, size }: UnitRule, count: number): Check => {
  if (counts === IN_NANOS) return addOnClock(delta, count, size)
  const added = integer(count * size)
  const sum =
    counts === IN_DAYS
      ? (delta.days += added)
      : counts === IN_MONTHS
        ? (delta.months += added)
        : (delta.years += added)
  return Number.isSafeInteger(added) && Number.isSafeInteger(sum)
    ? undefined
    : outsideSafeIntegers()
}

/** The one amount reader. `sign` is -1 to read the amount's opposite. */
export const readAmount = (amount: unknown, sign: number): Delta | Failure => {
  if (!isBag(amount)) return notABag('amount', amount)
  // `nanos` is often too large for a small integer. Starting it as a float, -0, keeps every delta of one shape.
  const delta = { _tag: 'Delta' as const, years: 0, months: 0, days: 0, clockDays: 0, nanos: -0 }
  for (const key in amount) {
    const value = amount[key]
    if (value === undefined) continue
    const rule = COUNTED[key as Units] as UnitRule | undefined
    if (value === 0 && rule?.counts) continue
    // A key such as `constructor` finds something too, but no `counts`.
    const failure = rule?.counts
      ? (checkInteger(key, value) ?? addCount(delta, rule, sign * (value as number)))
      : checkKey('amount', COUNTED, key, value)
    if (failure) return failure
  }
  return delta
}

export const checkExact = (years: number, months: number): Check =>
  years || months
    ? withAdvice(
        invalidArgument(years ? 'years' : 'months', 'years and months have no fixed length'),
        forMonths(),
      )
    : undefined

/** Reads an amount for a type that has no years or months. */
export const readExactAmount = (amount: unknown, sign: number): Delta | Failure => {
  const delta = readAmount(amount, sign)
  return delta._tag === 'Left' ? delta : (checkExact(delta.years, delta.months) ?? delta)
}
