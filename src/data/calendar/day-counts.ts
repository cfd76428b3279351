import { checkInteger } from '../checks.js'
import { localDateAt, type LocalDate } from '../records/local.js'
import type { Result } from '../result.js'
import { epochDayOf, isLeapYear } from './gregorian.js'
import { weekDateDay, weeksIn } from './weeks.js'

// The two ways to name a date without a month. The year is known to be in range.

export const ordinalDate = (year: number, day: number): Result<LocalDate> =>
  checkInteger('day', day, 1, isLeapYear(year) ? 366 : 365) ?? localDateAt(epochDayOf(year, 1, day))

export const weekDate = (weekYear: number, week: number, dayOfWeek: number): Result<LocalDate> =>
  checkInteger('week', week, 1, weeksIn(epochDayOf, weekYear)) ??
  checkInteger('dayOfWeek', dayOfWeek, 1, 7) ??
  localDateAt(weekDateDay(epochDayOf, weekYear, week, dayOfWeek))
