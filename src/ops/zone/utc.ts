import {
  epochSeconds,
  makeDateTime,
  wallOfSeconds,
  type DateTime,
} from '../../data/records/date-time.js'

export const inUtc = (value: DateTime): DateTime =>
  makeDateTime(wallOfSeconds(epochSeconds(value), value.nanosecond), 0, null)

/** For formats whose offsets have no seconds: cutting them off would change the instant. */
export const inWholeMinutes = (value: DateTime): DateTime =>
  value.offsetSeconds % 60 ? inUtc(value) : value
