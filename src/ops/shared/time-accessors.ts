import { nanoOfDay } from '../../data/calendar/clock.js'
import { asTimed } from '../../data/records/arguments.js'
import type { DateTime } from '../../data/records/date-time.js'
import type { LocalDateTime, LocalTime } from '../../data/records/local.js'

/** Any value that has a time of day. */
export type Timed = LocalTime | LocalDateTime | DateTime

/**
 * The fraction of the second in whole milliseconds, 0 to 999.
 *
 * @category Fields
 */
export const millisecond = (value: Timed): number => Math.floor(asTimed(value).nanosecond / 1e6)

/**
 * The fraction of the second in whole microseconds, 0 to 999,999.
 *
 * @category Fields
 */
export const microsecond = (value: Timed): number => Math.floor(asTimed(value).nanosecond / 1e3)

/**
 * Whole minutes since 00:00 on the clock.
 *
 * @category Convert
 */
export const toMinuteOfDay = (value: Timed): number => asTimed(value).hour * 60 + value.minute

/**
 * Whole seconds since 00:00 on the clock.
 *
 * @category Convert
 */
export const toSecondOfDay = (value: Timed): number => toMinuteOfDay(value) * 60 + value.second

/**
 * Whole milliseconds since 00:00 on the clock.
 *
 * @category Convert
 */
export const toMilliOfDay = (value: Timed): number => Math.floor(nanoOfDay(asTimed(value)) / 1e6)

/**
 * Whole microseconds since 00:00 on the clock.
 *
 * @category Convert
 */
export const toMicroOfDay = (value: Timed): number => Math.floor(nanoOfDay(asTimed(value)) / 1e3)

/**
 * Nanoseconds since 00:00 on the clock.
 *
 * @category Convert
 */
export const toNanoOfDay = (value: Timed): number => nanoOfDay(asTimed(value))
