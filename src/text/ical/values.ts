import type { Wall } from '../../data/calendar/wall.js'
import { expected, match, verify, type Cursor } from '../../data/characters/cursor.js'
import { printDate, printTime } from '../../data/characters/print.js'
import { isBetween } from '../../data/checks.js'
import { epochSeconds, makeDateTime, wallOfSeconds } from '../../data/records/date-time.js'
import type { Endpoint } from '../../data/records/interval.js'
import { checkDate, checkTime, makeLocalDate, makeLocalDateTime } from '../../data/records/local.js'
import { LAST_RECURRING_YEAR } from '../../data/records/recurrence.js'

// iCalendar's dates and times: `20240229`, `20240229T093000` and `20240229T093000Z`.

/** A date, a local date and time, or one in UTC. */
export const scanICalValue = (c: Cursor): Endpoint => {
  const at = c.at
  const text = match(c, /\d{8}(T\d{6}Z?)?/iy)
  if (!text) expected(c, 'a date as YYYYMMDD, or a time as YYYYMMDDTHHMMSS')
  const field = (from: number, width = 2): number => Number(text.slice(from, from + width))
  const wall = {
    year: field(0, 4),
    month: field(4),
    day: field(6),
    hour: field(9),
    minute: field(11),
    second: field(13),
    nanosecond: 0,
  }
  verify(c, at, checkDate(wall) ?? checkTime(wall))
  if (text.length <= 8) return makeLocalDate(wall)
  return text.length > 15 ? makeDateTime(wall, 0, null) : makeLocalDateTime(wall, wall)
}

/** Its wall clock, to the second. */
export const printICalWall = (value: Endpoint | Wall): string =>
  ('hour' in value ? `${printDate(value)}T${printTime(value, 0)}` : printDate(value)).replace(
    /[-:]/g,
    '',
  )

/** A `DateTime` goes in UTC, unless that would take it out of the years that can be written. */
export const printICalValue = (value: Endpoint): string => {
  const inUtc = value._tag === 'DateTime' && wallOfSeconds(epochSeconds(value), 0)
  return inUtc && isBetween(inUtc.year, 0, LAST_RECURRING_YEAR)
    ? `${printICalWall(inUtc)}Z`
    : printICalWall(value)
}
