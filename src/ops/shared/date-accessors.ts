import { epochDayOf, isLeapYear, lastDayOf, weekdayOf } from '../../data/calendar/gregorian.js'
import { weekOf, weekYearOf } from '../../data/calendar/weeks.js'
import type { DateTime } from '../../data/records/date-time.js'
import { dayNumber, type LocalDate, type LocalDateTime } from '../../data/records/local.js'

/** Any value that has a date. */
export type Dated = LocalDate | LocalDateTime | DateTime

/** Days from 1970-01-01 to the date. */
export const toEpochDay = (value: Dated): number => dayNumber(value)

/** 1 for Monday to 7 for Sunday. */
export const dayOfWeek = (value: Dated): number => weekdayOf(dayNumber(value))

/** 1 to 366. */
export const dayOfYear = (value: Dated): number => dayNumber(value) - epochDayOf(value.year, 1, 0)

/**
 * The ISO week, 1 to 53. It belongs to `weekYear`, not to `year`.
 *
 * @example
 * LocalDate.week(LocalDate.literal('2021-01-01'))
 * // => 53
 */
export const week = (value: Dated): number => weekOf(epochDayOf, value)

/** The year that the ISO week belongs to. */
export const weekYear = (value: Dated): number => weekYearOf(epochDayOf, value)

/** 1 to 4. */
export const quarter = (value: Dated): number => Math.ceil(value.month / 3)

/** Whether the year has a 29 February. */
export const inLeapYear = (value: Dated): boolean => isLeapYear(value.year)

/** 28 to 31. */
export const daysInMonth = (value: Dated): number => lastDayOf(value.year, value.month)

/** 365 or 366. */
export const daysInYear = (value: Dated): number => (isLeapYear(value.year) ? 366 : 365)
