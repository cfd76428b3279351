import { checkInteger } from '../checks.js'
import { right, type Result } from '../result.js'
import { epochDayOf, isLeapYear, ymdOf, type Ymd } from './gregorian.js'
import { weekDateDay, weeksIn } from './weeks.js'

// The two ways to name a date without a month. The year is in range, but a week may run past it.

export const ordinalDate = (year: number, day: number): Result<Ymd> =>
  checkInteger('day', day, 1, isLeapYear(year) ? 366 : 365) ??
  right(ymdOf(epochDayOf(year, 1, day)))

export const weekDate = (weekYear: number, week: number, dayOfWeek: number): Result<Ymd> =>
  checkInteger('week', week, 1, weeksIn(epochDayOf, weekYear)) ??
  checkInteger('dayOfWeek', dayOfWeek, 1, 7) ??
  right(ymdOf(weekDateDay(epochDayOf, weekYear, week, dayOfWeek)))
