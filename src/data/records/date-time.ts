import { hmsOfSecond, SECONDS_PER_DAY, type Hms } from '../calendar/clock.js'
import { epochDayOf, ymdOf, type Ymd } from '../calendar/gregorian.js'
import type { Wall } from '../calendar/wall.js'
import { constructorOf, record, type Brand, type NoOperators, type Writable } from './brand.js'

/** An instant, with the date and time that it shows at an offset and, perhaps, in a zone. */
export type DateTime = NoOperators<DateTimeRecord>

/** The fields of a `DateTime`. */
export interface DateTimeRecord extends Brand, Ymd, Hms {
  readonly _tag: 'DateTime'
  readonly offsetSeconds: number
  readonly zone: string | null
}

/** The furthest that a `Date` gets from 1970. */
export const MAX_EPOCH_SECONDS = 8.64e12

const NewDateTime = /* @__PURE__ */ constructorOf(function (
  this: Writable<DateTimeRecord>,
  wall: Wall,
  offsetSeconds: number,
  zone: string | null,
) {
  this._tag = 'DateTime'
  this.year = wall.year | 0
  this.month = wall.month | 0
  this.day = wall.day | 0
  this.hour = wall.hour | 0
  this.minute = wall.minute | 0
  this.second = wall.second | 0
  this.nanosecond = wall.nanosecond | 0
  this.offsetSeconds = offsetSeconds | 0
  this.zone = zone
})

export const makeDateTime = (wall: Wall, offsetSeconds: number, zone: string | null): DateTime =>
  record<DateTime>(new NewDateTime(wall, offsetSeconds, zone))

/**
 * Whole seconds since 1970-01-01T00:00 on the same wall clock. It reads the fields itself:
 * `dayNumber` meets every kind of record, which makes each read there several times slower.
 */
export const wallSeconds = ({ year, month, day, hour, minute, second }: Wall): number =>
  epochDayOf(year, month, day) * SECONDS_PER_DAY + (hour * 3600 + minute * 60 + second)

export const epochSeconds = (value: DateTime): number => wallSeconds(value) - value.offsetSeconds

export const isInstant = (seconds: number, nanosecond: number): boolean =>
  seconds >= -MAX_EPOCH_SECONDS && seconds + (nanosecond > 0 ? 1 : 0) <= MAX_EPOCH_SECONDS

/** Milliseconds for `Intl`, which takes no instant beyond those of a `Date`. */
export const nearestMillis = (seconds: number): number =>
  Math.max(-MAX_EPOCH_SECONDS, Math.min(MAX_EPOCH_SECONDS, seconds)) * 1000

/** The `Intl` of fake timers, as in Vitest and Jest, takes the number 0 for the present. */
export const forIntl = (millis: number): number | Date => millis || new Date(0)

/** The wall clock that `wallSeconds` counts to. */
export const wallOfSeconds = (seconds: number, nanosecond: number): Wall => {
  const day = Math.floor(seconds / SECONDS_PER_DAY) | 0
  const date = ymdOf(day)
  const { hour, minute, second } = hmsOfSecond((seconds - day * SECONDS_PER_DAY) | 0, 0)
  return {
    year: date.year,
    month: date.month,
    day: date.day,
    hour,
    minute,
    second,
    nanosecond: nanosecond | 0,
  }
}

/** A `DateTime` whose `zone` is a name, so that its wall clock is that of a known place. */
export type ZonedDateTime = NoOperators<ZonedDateTimeRecord>

/** The fields of a `ZonedDateTime`. The compiler shows the name of the last, which exists in types alone, where a value lacks it. */
export interface ZonedDateTimeRecord extends DateTimeRecord {
  readonly zone: string
  readonly ' a zone: give the value one with DateTime.inZone': true
}

/** The same types, with `DateTime` in the place of `ZonedDateTime`. */
export type AnyZone<A> = [A] extends [DateTime]
  ? DateTime
  : A | (A extends DateTime ? DateTime : never)
