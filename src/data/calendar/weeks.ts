import { epochDayOf, lastDayOf, weekdayOf, type Ymd } from './gregorian.js'

// Weeks in any calendar. By default they are ISO's, and belong to the year that holds their Thursday.

type ToEpochDay = (year: number, month: number, day: number) => number

/** The first day of week 1, which is the first week with `minimalDays` days in its year. */
export const weekYearStart = (
  toDay: ToEpochDay,
  weekYear: number,
  weekStart = 1,
  minimalDays = 4,
): number => {
  const inFirstWeek = toDay(weekYear, 1, minimalDays)
  return inFirstWeek - ((weekdayOf(inFirstWeek) - weekStart + 7) % 7)
}

export const weeksIn = (toDay: ToEpochDay, weekYear: number): number =>
  (weekYearStart(toDay, weekYear + 1) - weekYearStart(toDay, weekYear)) / 7

export const weekDateDay = (
  toDay: ToEpochDay,
  weekYear: number,
  week: number,
  weekday: number,
): number => weekYearStart(toDay, weekYear) + week * 7 + weekday - 8

export const weekYearOf = (
  toDay: ToEpochDay,
  { year, month, day }: Ymd,
  weekStart?: number,
  minimalDays?: number,
): number => {
  if (month > 1 && month < 12) return year
  const turn = month === 1 ? year : year + 1
  return toDay(year, month, day) < weekYearStart(toDay, turn, weekStart, minimalDays)
    ? turn - 1
    : turn
}

export const weekOf = (
  toDay: ToEpochDay,
  date: Ymd,
  weekStart?: number,
  minimalDays?: number,
): number => {
  const first = weekYearStart(
    toDay,
    weekYearOf(toDay, date, weekStart, minimalDays),
    weekStart,
    minimalDays,
  )
  return (((toDay(date.year, date.month, date.day) - first) / 7) | 0) + 1
}

export const WEEKDAYS: readonly number[] = [1, 2, 3, 4, 5, 6, 7]

/** The first day on a weekday that is not before an epoch day. */
export const weekdayFrom = (epochDay: number, dayOfWeek: number): number =>
  epochDay + ((dayOfWeek - weekdayOf(epochDay) + 7) % 7)

/** The day of the month of its `n`th such weekday, if it has one. A negative `n` counts from the end. */
export const nthWeekdayIn = (
  year: number,
  month: number,
  n: number,
  dayOfWeek: number,
): number | undefined => {
  const [before, size] = [epochDayOf(year, month, 0), lastDayOf(year, month)]
  const earliest = n > 0 ? 7 * n - 6 : size + 7 * n + 1
  const day = weekdayFrom(before + earliest, dayOfWeek) - before
  return day >= 1 && day <= size ? day : undefined
}
