import { DAY, hmsOf, nanoOfDay } from '../../data/calendar/clock.js'
import type { Ymd } from '../../data/calendar/gregorian.js'
import { addDays, addMonths, monthsLater } from '../../data/calendar/months.js'
import type { Wall } from '../../data/calendar/wall.js'
import { invalidArgument, type Failure } from '../../data/errors.js'
import { checkOptions } from '../../data/keys.js'
import {
  checkDay,
  localDateInRange,
  localDateTimeInRange,
  makeLocalDateTime,
  outsideYears,
  type LocalDate,
  type LocalDateTime,
} from '../../data/records/local.js'
import { right, type Check, type Result } from '../../data/result.js'
import { readAmount, type Delta } from './amount.js'

/** What happens to a day that the target month lacks. */
export type Overflow = 'clamp' | 'roll' | 'reject'

/** Options of `plus` and `minus`. */
export interface PlusOptions {
  /** Default `'clamp'`: 31 January + 1 month is the last day of February. */
  readonly overflow?: Overflow | undefined
}

export const PLUS_OPTIONS = { overflow: ['clamp', 'roll', 'reject'] }

export const readMove = (
  amount: unknown,
  options: PlusOptions | undefined,
  sign: number,
): Delta | Failure => checkOptions(options, PLUS_OPTIONS) ?? readAmount(amount, sign)

export const monthsOf = (delta: Delta): number => delta.years * 12 + delta.months

export const checkWholeDays = (delta: Delta): Check =>
  delta.nanos ? invalidArgument('amount', 'amount must be whole days') : undefined

/** Under `'reject'`, the day must exist in the month that the amount leads to. */
export const checkOverflow = (date: Ymd, delta: Delta, overflow: Overflow | undefined): Check => {
  if (overflow !== 'reject') return undefined
  const { year, month, day } = addMonths(date, monthsOf(delta))
  return Math.abs(year) < 2e6 ? checkDay(year, month, day) : outsideYears()
}

/** Adds the months, resolves the day, then adds `days`. The year may be out of range. */
export const dateAfter = (
  date: Ymd,
  months: number,
  days: number,
  overflow: Overflow | undefined,
): Ymd => {
  if (months === 0) return addDays(date, days)
  return addDays(overflow === 'roll' ? addMonths(date, months) : monthsLater(date, months), days)
}

export const moveLocalDate = (date: Ymd, delta: Delta, overflow?: Overflow): Result<LocalDate> =>
  checkWholeDays(delta) ??
  checkOverflow(date, delta, overflow) ??
  localDateInRange(dateAfter(date, monthsOf(delta), delta.days + delta.clockDays, overflow))

export const moveLocalDateTime = (
  wall: Wall,
  delta: Delta,
  overflow?: Overflow,
): Result<LocalDateTime> => {
  const nanos = nanoOfDay(wall) + delta.nanos
  const carry = nanos < 0 ? -1 : nanos >= DAY ? 1 : 0
  const time = hmsOf(nanos - carry * DAY)
  const months = monthsOf(delta)
  const days = delta.days + delta.clockDays + carry
  if (months === 0 && days === 0) return right(makeLocalDateTime(wall, time))
  return (
    checkOverflow(wall, delta, overflow) ??
    localDateTimeInRange(dateAfter(wall, months, days, overflow), time)
  )
}
