import { epochDayOf, isLeapYear, lastDayOf, weekdayOf } from '../../data/calendar/gregorian.js'
import { weekOf, weekYearOf } from '../../data/calendar/weeks.js'
import { checkInteger } from '../../data/checks.js'
import { checkBag, type Keys } from '../../data/keys.js'
import { asEnd } from '../../data/records/arguments.js'
import { constructorOf, type Writable } from '../../data/records/brand.js'
import type { DateTime } from '../../data/records/date-time.js'
import { dayNumber, type LocalDate, type LocalDateTime } from '../../data/records/local.js'
import { insist } from '../../data/result.js'

/** Any value that has a date. */
export type Dated = LocalDate | LocalDateTime | DateTime

/**
 * Days from 1970-01-01 to the date.
 *
 * @category Convert
 */
export const toEpochDay = (value: Dated): number => dayNumber(asEnd(value))

/**
 * The day of the week, from 1 for Monday to 7 for Sunday.
 *
 * @category Fields
 * @example
 * LocalDate.dayOfWeek(LocalDate.literal('2024-02-29'))
 * // => 4
 */
export const dayOfWeek = (value: Dated): number => weekdayOf(dayNumber(asEnd(value)))

/**
 * The day of the year, from 1 to 366.
 *
 * @category Fields
 */
export const dayOfYear = (value: Dated): number =>
  dayNumber(asEnd(value)) - epochDayOf(value.year, 1, 0)

/**
 * The ISO week, 1 to 53. It belongs to `weekYear`, not to `year`.
 *
 * @category Fields
 * @example
 * LocalDate.week(LocalDate.literal('2021-01-01'))
 * // => 53
 */
export const week = (value: Dated): number => weekOf(epochDayOf, asEnd(value))

/**
 * The year that the ISO week belongs to.
 *
 * @category Fields
 * @example
 * LocalDate.weekYear(LocalDate.literal('2021-01-01'))
 * // => 2020
 */
export const weekYear = (value: Dated): number => weekYearOf(epochDayOf, asEnd(value))

/**
 * The quarter of the year, from 1 to 4.
 *
 * @category Fields
 */
export const quarter = (value: Dated): number => Math.ceil(asEnd(value).month / 3)

/**
 * Whether the year has a 29 February.
 *
 * @category Fields
 */
export const inLeapYear = (value: Dated): boolean => isLeapYear(asEnd(value).year)

/**
 * The number of days in the month, from 28 to 31.
 *
 * @category Fields
 */
export const daysInMonth = (value: Dated): number => lastDayOf(asEnd(value).year, value.month)

/**
 * The number of days in the year: 365 or 366.
 *
 * @category Fields
 */
export const daysInYear = (value: Dated): number => (isLeapYear(asEnd(value).year) ? 366 : 365)

/** A literal from 1 to 7, or a number that the compiler cannot see, such as `dayOfWeek` gives. */
export type OneToSeven<N extends number> = number extends N ? N : N & (1 | 2 | 3 | 4 | 5 | 6 | 7)

const WEEK_OPTIONS: Keys = { weekStart: true, minimalDays: true }

/** How weeks are numbered. ISO's has 1 and 4. */
export interface WeekOptions<S extends number = number, M extends number = number> {
  /** The first day of a week, from 1 for Monday to 7. */
  readonly weekStart: OneToSeven<S>
  /** The fewest days of a year that its week 1 has.  */
  readonly minimalDays: OneToSeven<M>
}

const NewWeek = /* @__PURE__ */ constructorOf(function (
  this: Writable<Week>,
  weekYear: number,
  week: number,
) {
  this.weekYear = weekYear
  this.week = week
})

/** A week, and the year that it belongs to. */
export interface Week {
  readonly weekYear: number
  readonly week: number
}

/**
 * The week and its year, under other rules than ISO's. The United States use 7 and 1.
 *
 * @category Fields
 * @example
 * pipe(LocalDate.literal('2021-01-01'), LocalDate.weekWith({ weekStart: 7, minimalDays: 1 }))
 * // => { weekYear: 2021, week: 1 }
 */
export const weekWith = <S extends number, M extends number>(options: WeekOptions<S, M>) => {
  insist(checkBag('options', options, WEEK_OPTIONS))
  const { weekStart, minimalDays } = options
  insist(
    checkInteger('weekStart', weekStart, 1, 7) ?? checkInteger('minimalDays', minimalDays, 1, 7),
  )
  return (value: Dated): Week =>
    Object.freeze(
      new NewWeek(
        weekYearOf(epochDayOf, asEnd(value), weekStart, minimalDays),
        weekOf(epochDayOf, value, weekStart, minimalDays),
      ),
    )
}
