import { addDays, addMonths, clampDay } from '../../data/calendar/months.js'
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

const byDays =
  (days: number): Shift =>
  (date) =>
    localDateInRange(addDays(date, days))

const bySpan =
  (span: Span | Failure, overflow: Overflow | undefined): Shift =>
  (date) =>
    span._tag === 'Left' ? span : moveLocalDate(date, span, overflow)

const countKeys = (bag: Bag): number => {
  let count = 0
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- unlike Object.keys, it allocates nothing
  for (const _ in bag) count++
  return count
}

/** Months alone and days alone have routes short enough to be inlined: each is behind without it. */
export const shiftDate = (
  amount: unknown,
  options: PlusOptions | undefined,
  sign: number,
): Shift => {
  if (options === undefined && isBag(amount) && countKeys(amount) === 1) {
    if (Number.isSafeInteger(amount.months)) return byMonths(sign * (amount.months as number))
    if (Number.isSafeInteger(amount.days)) return byDays(sign * (amount.days as number))
  }
  return bySpan(readShift(amount, options, sign), options?.overflow)
}
