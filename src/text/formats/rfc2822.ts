import { weekdayOf, type Ymd } from '../../data/calendar/gregorian.js'
import {
  eat,
  expect,
  expected,
  match,
  sees,
  verify,
  type Cursor,
} from '../../data/characters/cursor.js'
import { scanBounded, scanDigits, seesDigit } from '../../data/characters/digits.js'
import { MONTH_NAMES, WEEKDAY_NAMES } from '../../data/characters/english.js'
import { pad, printOffset, printTime, signed } from '../../data/characters/print.js'
import type { DateTime } from '../../data/records/date-time.js'
import { checkWeekday, dayNumber, type Wall } from '../../data/records/local.js'
import { inWholeMinutes } from '../../ops/zone/utc.js'
import { requireOffset, type Placing } from '../shared/placing.js'
import { verifyDate } from '../shared/readers.js'
import { scanFullOffset } from './rfc3339.js'

const skipSpace = (c: Cursor): string => match(c, /(?:(?:\r\n)?[ \t])+/y)

const space = (c: Cursor): void => {
  if (!skipSpace(c)) expected(c, 'a space')
}

const short = (names: readonly string[], number: number): string =>
  (names[number - 1] as string).slice(0, 3)

const name = (c: Cursor, names: readonly string[], what: string): number => {
  const at = c.at
  const word = match(c, /[a-z]{3}/iy).toLowerCase()
  const number = names.findIndex((full) => full.slice(0, 3).toLowerCase() === word) + 1
  if (!number) expected(c, `${what} such as ${short(names, 1)}`, at)
  return number
}

export const scanRfc2822Date = (c: Cursor): void => {
  skipSpace(c)
  const weekday = seesDigit(c) ? 0 : name(c, WEEKDAY_NAMES, 'a weekday')
  if (weekday) expect(c, ',')
  skipSpace(c)
  const dayAt = c.at
  c.day = scanDigits(c, 1, 2)
  space(c)
  c.month = name(c, MONTH_NAMES, 'a month')
  space(c)
  const negative = eat(c, '-')
  const yearAt = c.at
  const year = scanDigits(c, negative ? 4 : 2, 6)
  // The RFC's own rule for its obsolete years of two and three digits.
  const length = c.at - yearAt
  c.year = negative ? -year : length > 3 ? year : year + (length === 2 && year < 50 ? 2000 : 1900)
  verifyDate(c, dayAt, dayAt)
  verify(c, 0, checkWeekday(c, weekday))
}

export const scanRfc2822Time = (c: Cursor, lastSecond = 59): void => {
  c.hour = scanBounded(c, 'hour', 23)
  expect(c, ':')
  c.minute = scanBounded(c, 'minute', 59)
  if (eat(c, ':')) c.second = scanBounded(c, 'second', lastSecond)
}

export const scanRfc2822LocalDateTime = (c: Cursor, lastSecond = 59): void => {
  scanRfc2822Date(c)
  space(c)
  scanRfc2822Time(c, lastSecond)
}

const ZONE_HOURS: Readonly<Record<string, number>> = {
  UT: 0,
  UTC: 0,
  GMT: 0,
  EST: -5,
  EDT: -4,
  CST: -6,
  CDT: -5,
  MST: -7,
  MDT: -6,
  PST: -8,
  PDT: -7,
}

const scanZoneName = (c: Cursor): Placing => {
  const at = c.at
  const word = match(c, /[a-z]+/iy).toUpperCase()
  // The RFC asks that military letters be read as UTC, because RFC 822 gave them the wrong signs.
  const hours = /^[A-IK-Z]$/.test(word) ? 0 : ZONE_HOURS[word]
  if (hours === undefined) expected(c, 'an offset such as +0100, or GMT or a US zone', at)
  return { offset: (hours ?? 0) * 3600 }
}

export const scanRfc2822DateTime = (c: Cursor): Placing => {
  scanRfc2822LocalDateTime(c, 60)
  requireOffset(c, 'fromRfc2822')
  space(c)
  const placing = sees(c, '+') || sees(c, '-') ? scanFullOffset(c) : scanZoneName(c)
  match(c, /[ \t]*(?:\([^()]*\)[ \t]*)?/y)
  return placing
}

export const printRfc2822Date = (date: Ymd): string =>
  `${short(WEEKDAY_NAMES, weekdayOf(dayNumber(date)))}, ${pad(date.day, 2)} ${short(MONTH_NAMES, date.month)} ${signed(date.year, 4)}`

export const printRfc2822LocalDateTime = (wall: Wall): string =>
  `${printRfc2822Date(wall)} ${printTime(wall, 0)}`

export const printRfc2822DateTime = (value: DateTime): string => {
  const shown = inWholeMinutes(value)
  return `${printRfc2822LocalDateTime(shown)} ${printOffset(shown.offsetSeconds, '')}`
}
