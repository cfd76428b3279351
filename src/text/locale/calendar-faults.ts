import { CUTOVER } from '../../data/calendar/calendars.js'
import { yearOfEraOf } from '../../data/calendar/eras.js'
import type { Ymd } from '../../data/calendar/gregorian.js'
import { arithmeticError } from '../../data/errors.js'
import { forIntl } from '../../data/records/date-time.js'
import { dayNumber } from '../../data/records/local.js'
import { flatMap, map, right, type Result } from '../../data/result.js'
import { digitsOf, formatFor } from './intl.js'
import { showsDate, type LocaleOptions } from './options.js'

// Where `Intl` would write another day than the one that it is given.

/** Calendars with the months and days of the Gregorian. */
const GREGORIAN_DAYS = ['buddhist', 'japanese', 'roc']

/** 29 August 284, before which `Intl` counts Coptic years backward with no era. */
const COPTIC_START = -615_558

const numbersAt = (
  calendar: string,
  options: Intl.DateTimeFormatOptions,
  millis: number,
  timeZone: string,
): Result<number[]> =>
  map(formatFor('en', { ...options, calendar, timeZone }), (format) =>
    (format.format(forIntl(millis)).match(/\d+/g) ?? []).map(Number),
  )

/** The calendar to ask for. On some platforms `iso8601` has no names for months, and Julian days before 1582. */
export const soundCalendar = (
  format: Intl.DateTimeFormat,
  calendar: string,
  options: LocaleOptions,
  date: Ymd,
): string => {
  // `Intl` writes nothing at all where it cannot reckon the date, though only the time is asked for.
  if (!showsDate(options) && !options.era) return 'gregory'
  if (calendar !== 'iso8601') return calendar
  const [february, march] = [1, 2].map((month) => format.format(Date.UTC(2023, month, 15)))
  const lacksMonths = Boolean(options.dateStyle ?? options.month) && february === march
  return lacksMonths || dayNumber(date) < CUTOVER ? 'gregory' : calendar
}

/** The year that a date has in a calendar, if `Intl` can show that date in it. */
export const yearShown = (
  calendar: string,
  date: Ymd,
  millis: number,
  timeZone: string,
): Result<number> => {
  if (calendar === 'gregory' || calendar === 'iso8601') return right(yearOfEraOf(date.year))
  const outside = arithmeticError(`the dates that Intl can show in the ${calendar} calendar`)
  if (calendar === 'coptic' && dayNumber(date) < COPTIC_START) return outside
  return flatMap(
    numbersAt(calendar, { month: 'numeric', day: 'numeric' }, millis, timeZone),
    (days) =>
      GREGORIAN_DAYS.includes(calendar) && days.join() !== `${date.month},${date.day}`
        ? outside
        : flatMap(numbersAt(calendar, { year: 'numeric' }, millis, timeZone), ([year]) =>
            year === undefined ? outside : right(year),
          ),
  )
}

/**
 * A few locales have the week-year in place of the year. It is one off around New Year, and stays
 * Gregorian in the calendars that only number their years otherwise.
 */
export const withTrueYear = (
  text: string,
  numberingSystem: string,
  year: number,
  gregorianYear: number,
): string => {
  const spell = (number: number): string =>
    `${number}`.replace(/\d/g, (digit) => digitsOf(numberingSystem)[Number(digit)] as string)
  const numbers: string[] = text.match(/\p{Nd}+/gu) ?? []
  if (numbers.includes(spell(year))) return text
  const wrong = [year, gregorianYear]
    .flatMap((near) => [near - 1, near, near + 1])
    .filter((near) => near > 99)
    .map(spell)
    .find((near) => numbers.includes(near))
  return wrong ? text.replace(wrong, spell(year)) : text
}

/** In the Gregorian calendar, the week-year is the year but for a week on either side of New Year. */
export const mayShowWeekYear = (calendar: string, { month, day }: Ymd): boolean =>
  calendar !== 'gregory' || (month === 1 ? day < 8 : month === 12 && day > 24)
