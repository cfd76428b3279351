import type { Wall } from '../../data/calendar/wall.js'
import {
  epochSeconds,
  makeDateTime,
  wallOfSeconds,
  type DateTime,
} from '../../data/records/date-time.js'

export const wallInUtc = (value: DateTime): Wall =>
  value.offsetSeconds === 0 ? value : wallOfSeconds(epochSeconds(value), value.nanosecond)

export const inUtc = (value: DateTime): DateTime => makeDateTime(wallInUtc(value), 0, null)

/** For formats whose offsets have no seconds: cutting them off would change the instant. */
export const inWholeMinutes = (value: DateTime): DateTime =>
  value.offsetSeconds % 60 ? inUtc(value) : value
