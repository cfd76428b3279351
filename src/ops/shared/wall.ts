import { DAY, hmsOf, MIDNIGHT } from '../../data/calendar/clock.js'
import { ymdOf } from '../../data/calendar/gregorian.js'
import type { Wall } from '../../data/calendar/wall.js'
import { floorMod } from '../../data/math.js'
import {
  EPOCH,
  localDateAt,
  localDateTimeAt,
  localTimeAt,
  type Local,
  type LocalDate,
  type LocalTime,
} from '../../data/records/local.js'
import { right, type Result } from '../../data/result.js'

// What lets one rule serve all three local types.

/** A date stands at its midnight, and a time on 1970-01-01. */
export const wallOf = (value: LocalDate | LocalTime | Wall): Wall => {
  if ('year' in value && 'hour' in value) return value
  const { year, month, day } = 'year' in value ? value : EPOCH
  const { hour, minute, second, nanosecond } = 'hour' in value ? value : MIDNIGHT
  return { year, month, day, hour, minute, second, nanosecond }
}

/** The wall clock `nanos` after the start of `epochDay`, in range or not. */
export const wallAt = (epochDay: number, nanos: number, ymdOfDay = ymdOf): Wall => {
  const { year, month, day } = ymdOfDay(epochDay + Math.floor(nanos / DAY))
  const { hour, minute, second, nanosecond } = hmsOf(floorMod(nanos, DAY))
  return { year, month, day, hour, minute, second, nanosecond }
}

/** A value of the same type as `like`, `nanos` after the start of `epochDay`. */
export const rebuild = <A extends Local>(like: A, epochDay: number, nanos: number): Result<A> =>
  (like._tag === 'LocalTime'
    ? right(localTimeAt(nanos))
    : like._tag === 'LocalDate'
      ? localDateAt(epochDay + Math.floor(nanos / DAY))
      : localDateTimeAt(epochDay, nanos)) as Result<A>
