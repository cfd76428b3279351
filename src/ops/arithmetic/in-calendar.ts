import { CALENDARS, type Calendar } from '../../data/calendar/calendars.js'
import type { Ymd } from '../../data/calendar/gregorian.js'
import { addMonths } from '../../data/calendar/months.js'
import { checkChoice, checkInteger, isBetween, MAX_SAFE } from '../../data/checks.js'
import { invalidArgument, outOfRange } from '../../data/errors.js'
import { outsideYears } from '../../data/records/local.js'
import { right, type Check, type Result } from '../../data/result.js'
import type { Overflow } from './move.js'

// Dates in any calendar, as epoch days. The ISO types have a faster route in move.ts.

/** Lunar years are short, so they count further than ISO's within the same range of days. */
const MAX_CALENDAR_YEAR = 1_100_000

export const checkChronology = (id: unknown): Check =>
  checkChoice('chronology', id, Object.keys(CALENDARS))

/** A day that the calendar skipped counts on from the side that it was reached from. */
export const settleDay = (
  calendar: Calendar,
  { year, month, day }: Ymd,
  overflow: Overflow,
  backward = false,
): Result<number> => {
  if (!(Math.abs(year) <= MAX_CALENDAR_YEAR)) return outsideYears()
  const last = calendar.lastDay(year, month)
  if (!isBetween(day, 1, overflow === 'reject' ? last : MAX_SAFE))
    return outOfRange('day', day, 1, last, ` in month ${month} of ${year}`)
  const kept = Math.min(day, last)
  const epochDay = calendar.toDay(year, month, kept, backward)
  return overflow === 'reject' && calendar.fromDay(epochDay).day !== day
    ? invalidArgument('day', `day ${day} of October ${year} was skipped: the 15th followed the 4th`)
    : right(epochDay + (overflow === 'roll' ? day - kept : 0))
}

export const dayOfFields = (calendar: Calendar, date: Ymd, overflow: Overflow): Result<number> =>
  checkInteger('year', date.year, -MAX_CALENDAR_YEAR, MAX_CALENDAR_YEAR) ??
  checkInteger('month', date.month, 1, calendar.months) ??
  settleDay(calendar, date, overflow)

export const addMonthsIn = (
  calendar: Calendar,
  from: Ymd,
  years: number,
  months: number,
  overflow: Overflow,
): Result<number> => {
  const to = addMonths(
    { year: from.year + years, month: from.month, day: from.day },
    months,
    calendar.months,
  )
  return settleDay(calendar, to, overflow, (to.year - from.year || to.month - from.month) < 0)
}
