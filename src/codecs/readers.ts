import { checkInteger } from '../data/checks.js'
import { DAY } from '../data/clock.js'
import { blamingText, scanAll, verify, type Cursor } from '../data/cursor.js'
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
} from '../data/local.js'
import { right, type Result } from '../data/result.js'

// What the readers of the local types share, whatever the format.

export type Scan = (c: Cursor) => void

export type Reader<A> = (text: string) => Result<A>

/** Checks the month and day just read. `dayAt` and `monthAt` are where they began. */
export const verifyDate = (c: Cursor, monthAt: number, dayAt: number): void => {
  verify(c, monthAt, checkInteger('month', c.month, 1, 12))
  verify(c, dayAt, checkDay(c.year, c.month, c.day))
}

export const dateReader = (name: string, scan: Scan): Reader<LocalDate> => {
  const advice = `; for a time or an offset, use LocalDateTime.${name} or DateTime.${name}`
  return (text) => scanAll('a date', text, scan, dateInRange, advice)
}

const clockReader = <A>(
  what: string,
  name: string,
  scan: Scan,
  build: (c: Cursor) => Result<A>,
): Reader<A> => {
  const advice = `; for an offset or a zone, use DateTime.${name}`
  return (text) => scanAll(what, text, scan, build, advice)
}

export const timeReader = (name: string, scan: Scan): Reader<LocalTime> =>
  clockReader('a time', name, scan, (c) => right(localTime(c)))

/** Hour 24 is the next midnight. */
export const wallRead = (c: Cursor): Result<LocalDateTime> =>
  c.hour === 24 ? dateTimeAt(dayNumber(c), DAY) : right(dateTimeOf(c, c))

export const dateTimeReader = (name: string, scan: Scan): Reader<LocalDateTime> =>
  clockReader('a date and time', name, scan, (c) => blamingText('a date and time', c, wallRead(c)))
