import { blamingText, scanAll, verify, type Cursor } from '../../data/characters/cursor.js'
import { checkInteger } from '../../data/checks.js'
import {
  checkDay,
  localDateInRange,
  localDateTimeInRange,
  makeLocalTime,
  type LocalDate,
  type LocalDateTime,
  type LocalTime,
} from '../../data/records/local.js'
import { right, type Result } from '../../data/result.js'
import { adviseAfterDate, adviseAfterLocalDateTime, explainTime, type Tails } from './advice.js'

// What the readers of the local types share, whatever the format.

export type Scan = (c: Cursor) => void

/** Reads text in one format. */
export type Reader<A> = (text: string) => Result<A>

/** Checks the month and day just read. `dayAt` and `monthAt` are where they began. */
export const verifyDate = (c: Cursor, monthAt: number, dayAt: number): void => {
  // Only the first fault is kept, so no other is worded.
  if (!c.fault) verify(c, monthAt, checkInteger('month', c.month, 1, 12))
  if (!c.fault) verify(c, dayAt, checkDay(c.year, c.month, c.day))
}

export const localDateReader = (tails: Tails, scan: Scan): Reader<LocalDate> => {
  const scanWhole = (c: Cursor): void => {
    scan(c)
    if (c.at < c.text.length) adviseAfterDate(c, tails)
  }
  return (text) => scanAll('a date', text, scanWhole, localDateInRange)
}

export const localTimeReader = (scan: Scan): Reader<LocalTime> => {
  const scanWhole = (c: Cursor): void => {
    scan(c)
    if (c.fault || c.at < c.text.length) explainTime(c)
  }
  const build = (c: Cursor): Result<LocalTime> => right(makeLocalTime(c))
  return (text) => scanAll('a time', text, scanWhole, build)
}

export const localDateTimeReader = (tails: Tails, scan: Scan): Reader<LocalDateTime> => {
  const scanWhole = (c: Cursor): void => {
    scan(c)
    if (!c.fault && c.at < c.text.length) adviseAfterLocalDateTime(c, tails)
  }
  const build = (c: Cursor): Result<LocalDateTime> =>
    blamingText('a date and time', c, localDateTimeInRange(c, c))
  return (text) => scanAll('a date and time', text, scanWhole, build)
}

/** A failure in a part of the text that begins at `at` is placed there. */
export const placedAt = <A>(c: Cursor, at: number, result: Result<A>): Result<A> => {
  if (result._tag === 'Left')
    c.faultAt = at + (result.left._tag === 'ParseError' ? result.left.position : 0)
  return result
}

/** An end of an interval, or `undefined` if it is open. Unless that is allowed, the reader has the first word. */
export const readUnlessOpen = <A>(
  c: Cursor,
  at: number,
  text: string,
  read: Reader<A>,
  looksOpen: boolean,
  open: string | undefined,
): Result<A | undefined> => {
  const own = looksOpen && (open || !text) ? undefined : placedAt(c, at, read(text))
  if (own && (own._tag === 'Right' || !looksOpen)) return own
  c.faultAt = at
  return right(undefined)
}
