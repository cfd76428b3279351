import { secondOfDay, SECONDS_PER_DAY, type Hms } from '../calendar/clock.js'
import type { Ymd } from '../calendar/gregorian.js'
import { constructorOf, record, type Brand, type Writable } from './brand.js'
import { dayNumber, type Wall } from './local.js'

/** An instant, with the date and time that it shows at an offset and, perhaps, in a zone. */
export interface DateTime extends Brand, Ymd, Hms {
  readonly _tag: 'DateTime'
  readonly offsetSeconds: number
  readonly zone: string | null
}

/** The furthest that a `Date` gets from 1970. */
export const MAX_EPOCH_SECONDS = 8.64e12

const NewDateTime = /* @__PURE__ */ constructorOf(function (
  this: Writable<DateTime>,
  date: Ymd,
  time: Hms,
  offsetSeconds: number,
  zone: string | null,
) {
  this._tag = 'DateTime'
  this.year = date.year | 0
  this.month = date.month | 0
  this.day = date.day | 0
  this.hour = time.hour | 0
  this.minute = time.minute | 0
  this.second = time.second | 0
  this.nanosecond = time.nanosecond | 0
  this.offsetSeconds = offsetSeconds | 0
  this.zone = zone
})

export const makeDateTime = (
  date: Ymd,
  time: Hms,
  offsetSeconds: number,
  zone: string | null,
): DateTime => record<DateTime>(new NewDateTime(date, time, offsetSeconds, zone))

/** Whole seconds since 1970-01-01T00:00 on the same wall clock. */
export const wallSeconds = (wall: Wall): number =>
  dayNumber(wall) * SECONDS_PER_DAY + secondOfDay(wall)

export const epochSeconds = (value: DateTime): number => wallSeconds(value) - value.offsetSeconds

export const isInstant = (seconds: number, nanosecond: number): boolean =>
  seconds >= -MAX_EPOCH_SECONDS && seconds + (nanosecond > 0 ? 1 : 0) <= MAX_EPOCH_SECONDS

/** Milliseconds for `Intl`, which takes no instant beyond those of a `Date`. */
export const nearestMillis = (seconds: number): number =>
  Math.max(-MAX_EPOCH_SECONDS, Math.min(MAX_EPOCH_SECONDS, seconds)) * 1000
