import { weekdayOf, type Ymd } from './gregorian.js'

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
