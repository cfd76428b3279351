import { nanoOfDay, SECOND } from '../../data/calendar/clock.js'
import { makeDateTime, type DateTime } from '../../data/records/date-time.js'
import { dayNumber } from '../../data/records/local.js'
import { wallAt } from '../shared/wall.js'

export const inUtc = (value: DateTime): DateTime => {
  const wall = wallAt(dayNumber(value), nanoOfDay(value) - value.offsetSeconds * SECOND)
  return makeDateTime(wall, wall, 0, null)
}

/** For formats whose offsets have no seconds: cutting them off would change the instant. */
export const inWholeMinutes = (value: DateTime): DateTime =>
  value.offsetSeconds % 60 ? inUtc(value) : value
