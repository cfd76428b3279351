import { weekdayOf, type Ymd } from './gregorian.js'

// ISO weeks, in any calendar: a week belongs to the year that holds its Thursday.

type ToEpochDay = (year: number, month: number, day: number) => number

/** The Monday of week 1. */
export const weekYearStart = (toDay: ToEpochDay, weekYear: number): number => {
  const fourth = toDay(weekYear, 1, 4)
  return fourth - weekdayOf(fourth) + 1
}

export const weeksIn = (toDay: ToEpochDay, weekYear: number): number =>
  (weekYearStart(toDay, weekYear + 1) - weekYearStart(toDay, weekYear)) / 7

export const weekDateDay = (
  toDay: ToEpochDay,
  weekYear: number,
  week: number,
  weekday: number,
): number => weekYearStart(toDay, weekYear) + week * 7 + weekday - 8

export const weekYearOf = (toDay: ToEpochDay, { year, month, day }: Ymd): number => {
  if (month > 1 && month < 12) return year
  const epochDay = toDay(year, month, day)
  if (month === 1) return epochDay < weekYearStart(toDay, year) ? year - 1 : year
  return epochDay < weekYearStart(toDay, year + 1) ? year : year + 1
}

export const weekOf = (toDay: ToEpochDay, date: Ymd): number =>
  (((toDay(date.year, date.month, date.day) - weekYearStart(toDay, weekYearOf(toDay, date))) / 7) |
    0) +
  1
