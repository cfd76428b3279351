import { checkInteger } from '../data/checks.js'
import { DAY } from '../data/clock.js'
import { readAll, refuse, verify, type Cursor } from '../data/cursor.js'
import {
  checkDay,
  dateTimeAt,
  dayNumber,
  localDate,
  localDateTime,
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
  const { year, month, day } = c
  if (month < 1 || month > 12) verify(c, monthAt, checkInteger('month', month, 1, 12))
  else if (day < 1 || day > 28) verify(c, dayAt, checkDay(year, month, day))
}

/** Names the function to use when text runs on into something that the type lacks. */
const refuseMore = (c: Cursor, reader: string, hasTime: boolean): void => {
  if (c.at === c.text.length) return
  const rest = c.text.slice(c.at)
  if (!hasTime && /^[T ]\d/i.test(rest))
    refuse(
      c,
      `it has a time: use LocalDateTime.${reader}, or DateTime.${reader} if it has an offset`,
    )
  else if (/^ ?([+-]\d|\[|Z$|Z\[|[A-Z]{2}T$|UTC?$)/i.test(rest))
    refuse(c, `it has an offset or a zone: use DateTime.${reader}`)
}

const localReader = <A>(
  what: string,
  hasTime: boolean,
  build: (c: Cursor) => Result<A>,
  name: string,
  scan: Scan,
): Reader<A> => {
  const scanAll: Scan = (c) => {
    scan(c)
    refuseMore(c, name, hasTime)
  }
  return (text) => readAll(what, text, scanAll, build)
}

export const dateReader = (name: string, scan: Scan): Reader<LocalDate> =>
  localReader('a date', false, (c) => right(localDate(c.year, c.month, c.day)), name, scan)

export const timeReader = (name: string, scan: Scan): Reader<LocalTime> =>
  localReader('a time', true, (c) => right(localTime(c)), name, scan)

/** Hour 24 is the next midnight. */
export const wallRead = (c: Cursor): Result<LocalDateTime> =>
  c.hour === 24 ? dateTimeAt(dayNumber(c), DAY) : right(localDateTime(c.year, c.month, c.day, c))

export const dateTimeReader = (name: string, scan: Scan): Reader<LocalDateTime> =>
  localReader('a date and time', true, wallRead, name, scan)
