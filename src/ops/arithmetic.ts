import { checkOptions } from '../data/checks.js'
import { DAY, hmsOf, MIDNIGHT, nanoOfDay, type Hms } from '../data/clock.js'
import { invalidArgument } from '../data/errors.js'
import { epochDayOf, lastDayOf, MAX_YEAR, type Ymd } from '../data/gregorian.js'
import {
  checkDay,
  localDate,
  localDateTime,
  onEpochDay,
  outsideYears,
  type LocalDate,
  type LocalDateTime,
  type Make,
  type Wall,
} from '../data/local.js'
import { right, type Check, type Failure, type Result } from '../data/result.js'
import { readAmount, type Amount, type Span } from './amount.js'

/** What becomes of a day that the target month lacks. */
export type Overflow = 'clamp' | 'roll' | 'reject'

/** Options of `plus` and `minus`. */
export interface PlusOptions {
  /** Default `'clamp'`: 31 January + 1 month is the last day of February. */
  readonly overflow?: Overflow | undefined
}

export const PLUS_OPTIONS = { overflow: ['clamp', 'roll', 'reject'] }

export const readShift = (
  amount: Amount,
  options: PlusOptions | undefined,
  sign: number,
): Span | Failure => checkOptions(options, PLUS_OPTIONS) ?? readAmount(amount, sign)

/** Adds the months, resolves the day, then adds `days`. */
const move = <A>(
  make: Make<A>,
  { year, month, day }: Ymd,
  span: Span,
  days: number,
  overflow: Overflow | undefined,
  time: Hms,
): Result<A> => {
  const months = span.years * 12 + span.months
  if (months !== 0) {
    // Counted from the year -2,000,000, where the calendar arithmetic begins.
    const index = (year + 2_000_000) * 12 + month - 1 + months
    if (index < 12 || index > 48_000_000) return outsideYears()
    year = ((index / 12) | 0) - 2_000_000
    month = (index % 12) + 1
    if (day > 28 && overflow !== 'roll') {
      const failure = overflow === 'reject' && checkDay(year, month, day)
      if (failure) return failure
      day = Math.min(day, lastDayOf(year, month))
    }
  }
  day += days
  return day > 0 && day <= 28 && Math.abs(year) <= MAX_YEAR
    ? right(make(year, month, day, time))
    : onEpochDay(make, epochDayOf(year, month, day), time)
}

export const checkWholeDays = (span: Span): Check =>
  span.nanos === 0
    ? undefined
    : invalidArgument('amount', 'a date moves by whole days only: use a LocalDateTime')

export const moveDate = (date: Ymd, span: Span, overflow?: Overflow): Result<LocalDate> =>
  checkWholeDays(span) ??
  move(localDate, date, span, span.days + span.clockDays, overflow, MIDNIGHT)

export const moveDateTime = (
  wall: Wall,
  span: Span,
  overflow?: Overflow,
): Result<LocalDateTime> => {
  const nanos = nanoOfDay(wall) + span.nanos
  const carry = Math.floor(nanos / DAY)
  const time = span.nanos === 0 ? wall : hmsOf(nanos - carry * DAY)
  return move(localDateTime, wall, span, span.days + span.clockDays + carry, overflow, time)
}
