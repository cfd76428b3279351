import { DAY, hmsOf, type Hms } from '../calendar/clock.js'
import { epochDayOf, lastDayOf, MAX_YEAR, weekdayOf, type Ymd } from '../calendar/gregorian.js'
import { addDays } from '../calendar/months.js'
import { MONTH_NAMES, WEEKDAY_NAMES } from '../characters/english.js'
import { checkInteger, isBetween } from '../checks.js'
import { arithmeticError, invalidArgument, outOfRange, type Failure } from '../errors.js'
import { floorMod } from '../math.js'
import { right, type Check, type Result } from '../result.js'
import { constructorOf, record, type Brand, type NoOperators, type Writable } from './brand.js'
import type { Shape } from './shape.js'

/** A day of the proleptic Gregorian calendar, with no time and no zone. */
export type LocalDate = NoOperators<LocalDateRecord>

/** The fields of a `LocalDate`. */
export interface LocalDateRecord extends Brand, Ymd {
  readonly _tag: 'LocalDate'
}

/** A time of day to the nanosecond, with no date and no zone. */
export type LocalTime = NoOperators<LocalTimeRecord>

/** The fields of a `LocalTime`. */
export interface LocalTimeRecord extends Brand, Hms {
  readonly _tag: 'LocalTime'
}

/** A date and a time of day, with no zone. */
export type LocalDateTime = NoOperators<LocalDateTimeRecord>

/** The fields of a `LocalDateTime`. */
export interface LocalDateTimeRecord extends Brand, Ymd, Hms {
  readonly _tag: 'LocalDateTime'
}

/** Any value with no zone. */
export type Local = LocalDate | LocalTime | LocalDateTime

export const EPOCH: Ymd = { year: 1970, month: 1, day: 1 }

// `| 0` turns -0 into 0, and keeps every field a small integer for the engine.

const NewLocalDate = /* @__PURE__ */ constructorOf(function (
  this: Writable<LocalDateRecord>,
  year: number,
  month: number,
  day: number,
) {
  this._tag = 'LocalDate'
  this.year = year | 0
  this.month = month | 0
  this.day = day | 0
})

export const makeLocalDate = (date: Ymd): LocalDate =>
  record<LocalDate>(new NewLocalDate(date.year, date.month, date.day))

const NewLocalTime = /* @__PURE__ */ constructorOf(function (
  this: Writable<LocalTimeRecord>,
  time: Hms,
) {
  this._tag = 'LocalTime'
  this.hour = time.hour | 0
  this.minute = time.minute | 0
  this.second = time.second | 0
  this.nanosecond = time.nanosecond | 0
})

export const makeLocalTime = (time: Hms): LocalTime => record<LocalTime>(new NewLocalTime(time))

const NewLocalDateTime = /* @__PURE__ */ constructorOf(function (
  this: Writable<LocalDateTimeRecord>,
  date: Ymd,
  time: Hms,
) {
  this._tag = 'LocalDateTime'
  this.year = date.year | 0
  this.month = date.month | 0
  this.day = date.day | 0
  this.hour = time.hour | 0
  this.minute = time.minute | 0
  this.second = time.second | 0
  this.nanosecond = time.nanosecond | 0
})

export const makeLocalDateTime = (date: Ymd, time: Hms): LocalDateTime =>
  record<LocalDateTime>(new NewLocalDateTime(date, time))

export const dayNumber = (date: Ymd): number => epochDayOf(date.year, date.month, date.day)

export const outsideYears = (): Failure => arithmeticError('the years -999999 to 999999')

export const MIN_EPOCH_DAY = -365_961_662
export const MAX_EPOCH_DAY = 364_522_971

export const isEpochDay = (epochDay: number): boolean =>
  isBetween(epochDay, MIN_EPOCH_DAY, MAX_EPOCH_DAY)

export const localDateInRange = ({ year, month, day }: Ymd): Result<LocalDate> =>
  Math.abs(year) > MAX_YEAR
    ? outsideYears()
    : right(record<LocalDate>(new NewLocalDate(year, month, day)))

export const localDateAt = (epochDay: number): Result<LocalDate> =>
  localDateInRange(addDays(EPOCH, epochDay))

/** Wraps around midnight. */
export const localTimeAt = (nanos: number): LocalTime => makeLocalTime(hmsOf(floorMod(nanos, DAY)))

export const localDateTimeInRange = (date: Ymd, time: Hms): Result<LocalDateTime> =>
  Math.abs(date.year) > MAX_YEAR ? outsideYears() : right(makeLocalDateTime(date, time))

/** Whole days in `nanos` carry into the date. */
export const localDateTimeOn = (date: Ymd, nanos: number): Result<LocalDateTime> => {
  const days = Math.floor(nanos / DAY)
  return localDateTimeInRange(days === 0 ? date : addDays(date, days), hmsOf(nanos - days * DAY))
}

/** Whole days in `nanos` carry into the date. */
export const localDateTimeAt = (epochDay: number, nanos: number): Result<LocalDateTime> =>
  localDateTimeOn(addDays(EPOCH, epochDay), nanos)

export const checkYear = (year: unknown, field = 'year'): Check =>
  checkInteger(field, year, -MAX_YEAR, MAX_YEAR)

export const checkDay = (year: number, month: number, day: unknown): Check => {
  const last = lastDayOf(year, month)
  return isBetween(day, 1, last)
    ? undefined
    : outOfRange('day', day, 1, last, ` in ${MONTH_NAMES[month - 1]} ${year}`)
}

export const checkDate = ({ year, month, day }: Partial<Record<keyof Ymd, unknown>>): Check =>
  checkYear(year) ??
  checkInteger('month', month, 1, 12) ??
  checkDay(year as number, month as number, day)

export const checkTime = (time: Partial<Record<keyof Hms, unknown>>): Check =>
  checkInteger('hour', time.hour, 0, 23) ??
  checkInteger('minute', time.minute, 0, 59) ??
  checkInteger('second', time.second, 0, 59) ??
  checkInteger('nanosecond', time.nanosecond, 0, 999_999_999)

/** A weekday that a text states, if it does, must be that of its date. */
export const checkWeekday = (date: Ymd, stated: number | undefined): Check => {
  const actual = weekdayOf(dayNumber(date))
  return stated && stated !== actual
    ? invalidArgument('dayOfWeek', `that day is a ${WEEKDAY_NAMES[actual - 1]}`)
    : undefined
}

export const LOCAL_DATE: Shape<LocalDate> = {
  tag: 'LocalDate',
  fields: ['year', 'month', 'day'],
  check: checkDate,
  remake: makeLocalDate,
}

export const LOCAL_TIME: Shape<LocalTime> = {
  tag: 'LocalTime',
  fields: ['hour', 'minute', 'second', 'nanosecond'],
  check: checkTime,
  remake: makeLocalTime,
}

export const LOCAL_DATE_TIME: Shape<LocalDateTime> = {
  tag: 'LocalDateTime',
  fields: ['year', 'month', 'day', 'hour', 'minute', 'second', 'nanosecond'],
  check: (fields) => checkDate(fields) ?? checkTime(fields),
  remake: (value) => makeLocalDateTime(value, value),
}

/** A date from fields that nothing has checked. */
export const checkedLocalDate = (year: number, month: number, day: number): Result<LocalDate> =>
  // Every month has 28 days, so the full check, at twice the cost, is seldom needed.
  (isBetween(year, -MAX_YEAR, MAX_YEAR) && isBetween(month, 1, 12) && isBetween(day, 1, 28)
    ? undefined
    : checkDate({ year, month, day })) ??
  right(record<LocalDate>(new NewLocalDate(year, month, day)))
