import { nanoOfDay } from '../../data/calendar/clock.js'
import type { Ymd } from '../../data/calendar/gregorian.js'
import { addMonths, clampDay } from '../../data/calendar/months.js'
import { checkOptions } from '../../data/checks.js'
import { invalidArgument } from '../../data/errors.js'
import {
  checkDay,
  dayNumber,
  localDateAt,
  localDateTimeAt,
  outsideYears,
  type LocalDate,
  type LocalDateTime,
  type Wall,
} from '../../data/records/local.js'
import type { Check, Failure, Result } from '../../data/result.js'
import { readAmount, type Span } from './amount.js'

/** What becomes of a day that the target month lacks. */
export type Overflow = 'clamp' | 'roll' | 'reject'

/** Options of `plus` and `minus`. */
export interface PlusOptions {
  /** Default `'clamp'`: 31 January + 1 month is the last day of February. */
  readonly overflow?: Overflow | undefined
}

export const PLUS_OPTIONS = { overflow: ['clamp', 'roll', 'reject'] }

export const readShift = (
  amount: unknown,
  options: PlusOptions | undefined,
  sign: number,
): Span | Failure => checkOptions(options, PLUS_OPTIONS) ?? readAmount(amount, sign)

/** Adds the months, resolves the day, and hands the epoch day that results to `finish`. */
const move = <A>(
  date: Ymd,
  span: Span,
  overflow: Overflow | undefined,
  finish: (epochDay: number) => Result<A>,
): Result<A> => {
  const reached = addMonths(date, monthsOf(span))
  const moved = !overflow || overflow === 'clamp' ? clampDay(reached) : reached
  // Further than this, the calendar arithmetic no longer holds.
  if (Math.abs(moved.year) >= 2_000_000) return outsideYears()
  return (
    (overflow === 'reject' ? checkDay(moved.year, moved.month, moved.day) : undefined) ??
    finish(dayNumber(moved) + (span.days + span.clockDays))
  )
}

export const monthsOf = (span: Span): number => span.years * 12 + span.months

export const checkWholeDays = (span: Span): Check =>
  span.nanos ? invalidArgument('amount', 'a date moves by whole days') : undefined

export const moveLocalDate = (date: Ymd, span: Span, overflow?: Overflow): Result<LocalDate> =>
  checkWholeDays(span) ?? move(date, span, overflow, localDateAt)

export const moveLocalDateTime = (
  wall: Wall,
  span: Span,
  overflow?: Overflow,
): Result<LocalDateTime> =>
  move(wall, span, overflow, (epochDay) => localDateTimeAt(epochDay, nanoOfDay(wall) + span.nanos))
