import { addMonths, clampDay } from '../../data/calendar/months.js'
import { isBag, type Bag } from '../../data/checks.js'
import { localDateInRange, type LocalDate } from '../../data/records/local.js'
import type { Failure, Result } from '../../data/result.js'
import type { Span } from './amount.js'
import { moveLocalDate, readShift, type Overflow, type PlusOptions } from './move.js'

// `LocalDate.plus` and `minus`, the most used of all operations.

type Shift = (date: LocalDate) => Result<LocalDate>

const byMonths =
  (months: number): Shift =>
  (date) =>
    localDateInRange(clampDay(addMonths(date, months)))

const bySpan =
  (span: Span | Failure, overflow: Overflow | undefined): Shift =>
  (date) =>
    span._tag === 'Left' ? span : moveLocalDate(date, span, overflow)

const hasOnlyMonths = (amount: Bag): boolean => {
  for (const key in amount) if (key !== 'months') return false
  return Number.isSafeInteger(amount.months)
}

/** Months alone have a route short enough to be inlined whole: "add months" is behind without it. */
export const shiftDate = (
  amount: unknown,
  options: PlusOptions | undefined,
  sign: number,
): Shift =>
  options === undefined && isBag(amount) && hasOnlyMonths(amount)
    ? byMonths(sign * (amount.months as number))
    : bySpan(readShift(amount, options, sign), options?.overflow)
