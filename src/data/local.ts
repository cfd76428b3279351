import { record, type Brand } from './brand.js'
import { checkInteger, isBetween } from './checks.js'
import { DAY, hmsOf, MIDNIGHT, type Hms } from './clock.js'
import { arithmeticError, outOfRange } from './errors.js'
import { epochDayOf, lastDayOf, MAX_YEAR, MONTH_NAMES, ymdOf, type Ymd } from './gregorian.js'
import { floorMod } from './math.js'
import { right, type Check, type Failure, type Result } from './result.js'

/** A day of the proleptic Gregorian calendar, with no time and no zone. */
export interface LocalDate extends Brand, Ymd {
  readonly _tag: 'LocalDate'
}

/** A time of day to the nanosecond, with no date and no zone. */
export interface LocalTime extends Brand, Hms {
  readonly _tag: 'LocalTime'
}

/** A date and a time of day, with no zone. */
export interface LocalDateTime extends Brand, Ymd, Hms {
  readonly _tag: 'LocalDateTime'
}

export type Local = LocalDate | LocalTime | LocalDateTime

/** What a calendar and a clock on the wall show. */
export type Wall = Ymd & Hms

export const EPOCH: Ymd = { year: 1970, month: 1, day: 1 }

// `| 0` turns -0 into 0, and keeps every field a small integer for the engine.

export const localDate = (year: number, month: number, day: number): LocalDate =>
  record<LocalDate>({ _tag: 'LocalDate', year: year | 0, month: month | 0, day: day | 0 })

export const localTime = (time: Hms): LocalTime =>
  record<LocalTime>({
    _tag: 'LocalTime',
    hour: time.hour | 0,
    minute: time.minute | 0,
    second: time.second | 0,
    nanosecond: time.nanosecond | 0,
  })

export const localDateTime = (year: number, month: number, day: number, time: Hms): LocalDateTime =>
  record<LocalDateTime>({
    _tag: 'LocalDateTime',
    year: year | 0,
    month: month | 0,
    day: day | 0,
    hour: time.hour | 0,
    minute: time.minute | 0,
    second: time.second | 0,
    nanosecond: time.nanosecond | 0,
  })

/** `localDate` or `localDateTime`: one date rule then serves both, with no record in between. */
export type Make<A> = (year: number, month: number, day: number, time: Hms) => A

export const dateOf = (date: Ymd): LocalDate => localDate(date.year, date.month, date.day)

export const dateTimeOf = (date: Ymd, time: Hms): LocalDateTime =>
  localDateTime(date.year, date.month, date.day, time)

export const dayNumber = (date: Ymd): number => epochDayOf(date.year, date.month, date.day)

export const outsideYears = (): Failure => arithmeticError(`the years -${MAX_YEAR} to ${MAX_YEAR}`)

export const MIN_EPOCH_DAY = -365_961_662
export const MAX_EPOCH_DAY = 364_522_971

export const onEpochDay = <A>(make: Make<A>, epochDay: number, time: Hms): Result<A> => {
  if (!(epochDay >= MIN_EPOCH_DAY && epochDay <= MAX_EPOCH_DAY)) return outsideYears()
  const { year, month, day } = ymdOf(epochDay)
  return right(make(year, month, day, time))
}

export const dateAt = (epochDay: number): Result<LocalDate> =>
  onEpochDay(localDate, epochDay, MIDNIGHT)

/** Wraps around midnight. */
export const timeAt = (nanos: number): LocalTime => localTime(hmsOf(floorMod(nanos, DAY)))

/** Whole days in `nanos` carry into the date. */
export const dateTimeAt = (epochDay: number, nanos: number): Result<LocalDateTime> =>
  onEpochDay(localDateTime, epochDay + Math.floor(nanos / DAY), hmsOf(floorMod(nanos, DAY)))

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
