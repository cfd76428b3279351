import type { Hms } from '../../data/calendar/clock.js'
import { yearInEra, yearOfEraOf } from '../../data/calendar/eras.js'
import { MAX_YEAR, type Ymd } from '../../data/calendar/gregorian.js'
import type { Wall } from '../../data/calendar/wall.js'
import {
  eat,
  eatText,
  expect,
  overrule,
  verify,
  type Cursor,
} from '../../data/characters/cursor.js'
import { scanDigits } from '../../data/characters/digits.js'
import { scanOffset } from '../../data/characters/offset.js'
import {
  pad,
  printFraction,
  printOffset,
  printPair,
  printTime,
} from '../../data/characters/print.js'
import { checkInteger } from '../../data/checks.js'
import type { DateTime } from '../../data/records/date-time.js'
import { wallInUtc } from '../../ops/zone/utc.js'
import { requireOffset } from '../shared/placing.js'
import { scanHourAndMinute, scanMonthAndDay, scanPartialTime } from './rfc3339.js'

const BC = ' BC'

/** Where the text ends, leaving its era aside. */
const endOf = (c: Cursor): number => {
  const { text } = c
  const isBeforeChrist = text.charAt(text.length - 1) === 'C' && text.endsWith(BC)
  return text.length - (isBeforeChrist ? BC.length : 0)
}

/** Values of the databases that are no dates. */
const explainDay = (c: Cursor): void => {
  if (c.text.startsWith('0000-00-00'))
    overrule(c, "0000-00-00 is MySQL's zero date, which is not a real day", 0)
  if (/^[+-]?infinity$/i.test(c.text)) overrule(c, 'infinity is not a real day', 0)
}

const scanDay = (c: Cursor): void => {
  // The era comes last, but decides which years are leap years. SQLite writes a sign instead.
  const beforeChrist = endOf(c) < c.text.length
  const negative = !beforeChrist && eat(c, '-')
  const year = scanDigits(c, 4, 7)
  verify(
    c,
    0,
    checkInteger('year', year, beforeChrist ? 1 : 0, beforeChrist ? MAX_YEAR + 1 : MAX_YEAR),
  )
  c.year = beforeChrist ? yearInEra(0, year) : negative ? -year : year
  scanMonthAndDay(c)
  if (c.fault) explainDay(c)
}

const scanEra = (c: Cursor): void => {
  if (c.at === endOf(c)) c.at = c.text.length
}

/** SQLite may leave out the seconds. */
export const scanSqlTime = (c: Cursor, lastSecond = 59): void =>
  c.text[c.at + 5] === ':' ? scanPartialTime(c, lastSecond) : scanHourAndMinute(c)

const scanWall = (c: Cursor, lastSecond: number): void => {
  scanDay(c)
  if (!eat(c, 'T')) expect(c, ' ')
  scanSqlTime(c, lastSecond)
}

export const scanSqlDate = (c: Cursor): void => {
  scanDay(c)
  scanEra(c)
}

export const scanSqlLocalDateTime = (c: Cursor): void => {
  scanWall(c, 59)
  scanEra(c)
}

export const scanSqlDateTime = (c: Cursor): number => {
  scanWall(c, 60)
  requireOffset(c, 'fromSql', endOf(c))
  // SQL Server sets its offset apart, and BigQuery writes UTC.
  const offset = eat(c, ' ') && eatText(c, 'UTC') ? 0 : scanOffset(c)
  scanEra(c)
  return offset
}

/** `rest` goes between the date and its era. */
export const printSqlDate = ({ year, month, day }: Ymd, rest = ''): string =>
  `${pad(yearOfEraOf(year), 4)}-${printPair(month)}-${printPair(day)}${rest}${year > 0 ? '' : BC}`

/** Cut to microseconds by default, since a database would round, perhaps into the next day. */
export const printSqlTime = (time: Hms, digits?: number): string =>
  printTime(time, 0) +
  printFraction(time.nanosecond - (digits === undefined ? time.nanosecond % 1000 : 0), digits)

export const printSqlLocalDateTime = (wall: Wall, digits?: number): string =>
  printSqlDate(wall, ` ${printSqlTime(wall, digits)}`)

const isSqlYear = ({ year }: Ymd): boolean => year >= 1 && year <= 9999

/** In UTC, so that the text sorts as the instants do, unless only that would take it out of the usual years. */
export const printSqlDateTime = (value: DateTime, digits?: number, isUtc = true): string => {
  const wall = wallInUtc(value)
  // PostgreSQL takes no offset of 16 hours or more.
  const keepsOffset =
    (!isUtc || (!isSqlYear(wall) && isSqlYear(value))) && Math.abs(value.offsetSeconds) < 16 * 3600
  const shown = keepsOffset ? value : wall
  return printSqlDate(
    shown,
    ` ${printSqlTime(shown, digits)}${keepsOffset ? printOffset(value.offsetSeconds) : '+00:00'}`,
  )
}
