import { addDays, addMonths, clampDay } from '../../data/calendar/months.js'
import { countKeys, isBag } from '../../data/keys.js'
import { localDateInRange, type LocalDate } from '../../data/records/local.js'
import type { Failure, Result } from '../../data/result.js'
import type { Delta } from './amount.js'
import { moveLocalDate, readMove, type Overflow, type PlusOptions } from './move.js'

// `LocalDate.plus` and `minus`, the most used of all operations.

type Addition = (date: LocalDate) => Result<LocalDate>

const byMonths =
  (months: number): Addition =>
  (date) =>
    localDateInRange(clampDay(addMonths(date, months)))

const byDays =
  (days: number): Addition =>
  (date) =>
    localDateInRange(addDays(date, days))

const byDelta =
  (delta: Delta | Failure, overflow: Overflow | undefined): Addition =>
  (date) =>
    delta._tag === 'Left' ? delta : moveLocalDate(date, delta, overflow)

/** Months alone and days alone have routes short enough to be inlined: each is behind without it. */
export const addToDate = (
  amount: unknown,
  options: PlusOptions | undefined,
  sign: number,
): Addition => {
  if (options === undefined && isBag(amount) && countKeys(amount) === 1) {
    if (Number.isSafeInteger(amount.months)) return byMonths(sign * (amount.months as number))
    if (Number.isSafeInteger(amount.days)) return byDays(sign * (amount.days as number))
  }
  return byDelta(readMove(amount, options, sign), options?.overflow)
}
