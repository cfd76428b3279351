import { checkInteger } from '../../data/checks.js'
import { DAY } from '../../data/calendar/clock.js'
import { readAll, scanAll, verify, type Cursor } from '../../data/characters/cursor.js'
import {
  checkDay,
  dateInRange,
  dateTimeAt,
  dateTimeOf,
  dayNumber,
  localTime,
  type LocalDate,
  type LocalDateTime,
  type LocalTime,
} from '../../data/records/local.js'
import { right, type Result } from '../../data/result.js'
import { adviseAfterDate, adviseAfterDateTime, explainTime, type Tails } from './advice.js'

// What the readers of the local types share, whatever the format.

export type Scan = (c: Cursor) => void

/** Reads text in one format. */
export type Reader<A> = (text: string) => Result<A>

/** Checks the month and day just read. `dayAt` and `monthAt` are where they began. */
export const verifyDate = (c: Cursor, monthAt: number, dayAt: number): void => {
  verify(c, monthAt, checkInteger('month', c.month, 1, 12))
  verify(c, dayAt, checkDay(c.year, c.month, c.day))
}

export const dateReader = (tails: Tails, scan: Scan): Reader<LocalDate> => {
  const scanWhole = (c: Cursor): void => {
    scan(c)
    if (!c.fault && c.at < c.text.length) adviseAfterDate(c, tails)
  }
  return (text) => scanAll('a date', text, scanWhole, dateInRange)
}

export const timeReader = (tails: Tails, scan: Scan): Reader<LocalTime> => {
  const scanWhole = (c: Cursor): void => {
    scan(c)
    if (c.fault || c.at < c.text.length) explainTime(c, tails)
  }
  const build = (c: Cursor): Result<LocalTime> => right(localTime(c))
  return (text) => scanAll('a time', text, scanWhole, build)
}

/** Hour 24 is the next midnight. */
export const wallRead = (c: Cursor): Result<LocalDateTime> =>
  c.hour === 24 ? dateTimeAt(dayNumber(c), DAY) : right(dateTimeOf(c, c))

export const dateTimeReader = (tails: Tails, scan: Scan): Reader<LocalDateTime> => {
  const scanWhole = (c: Cursor): void => {
    scan(c)
    if (!c.fault && c.at < c.text.length) adviseAfterDateTime(c, tails)
  }
  return (text) => readAll('a date and time', text, scanWhole, wallRead)
}
