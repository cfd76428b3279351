import { nanoOfDay } from '../../data/calendar/clock.js'
import { asTime, integerIn, TIMED } from '../../data/records/arguments.js'
import type { DateTime } from '../../data/records/date-time.js'
import type { LocalDateTime, LocalTime } from '../../data/records/local.js'

/** Any value that has a time of day. */
export type Timed = LocalTime | LocalDateTime | DateTime

/**
 * The fraction of the second in whole milliseconds, 0 to 999.
 *
 * @category Fields
 */
export const millisecond = (value: Timed): number =>
  Math.floor(integerIn(value, 'nanosecond', TIMED) / 1e6)

/**
 * The fraction of the second in whole microseconds, 0 to 999,999.
 *
 * @category Fields
 */
export const microsecond = (value: Timed): number =>
  Math.floor(integerIn(value, 'nanosecond', TIMED) / 1e3)

/**
 * Whole minutes since 00:00 on the clock.
 *
 * @category Convert
 */
export const toMinuteOfDay = (value: Timed): number =>
  integerIn(value, 'hour', TIMED) * 60 + integerIn(value, 'minute', TIMED)

/**
 * Whole seconds since 00:00 on the clock.
 *
 * @category Convert
 */
export const toSecondOfDay = (value: Timed): number =>
  toMinuteOfDay(value) * 60 + integerIn(value, 'second', TIMED)

/**
 * Whole milliseconds since 00:00 on the clock.
 *
 * @category Convert
 */
export const toMilliOfDay = (value: Timed): number =>
  Math.floor(nanoOfDay(asTime(value, TIMED)) / 1e6)

/**
 * Whole microseconds since 00:00 on the clock.
 *
 * @category Convert
 */
export const toMicroOfDay = (value: Timed): number =>
  Math.floor(nanoOfDay(asTime(value, TIMED)) / 1e3)

/**
 * Nanoseconds since 00:00 on the clock.
 *
 * @category Convert
 */
export const toNanoOfDay = (value: Timed): number => nanoOfDay(asTime(value, TIMED))
