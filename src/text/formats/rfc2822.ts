import { weekdayOf, type Ymd } from '../../data/calendar/gregorian.js'
import type { Wall } from '../../data/calendar/wall.js'
import {
  eat,
  eatText,
  eatWord,
  expect,
  expected,
  match,
  refuse,
  sees,
  verify,
  type Cursor,
} from '../../data/characters/cursor.js'
import { scanBounded, scanDigits, seesDigit } from '../../data/characters/digits.js'
import { MONTH_NAMES, WEEKDAY_NAMES } from '../../data/characters/english.js'
import { printOffset, printPair, printTime, signed } from '../../data/characters/print.js'
import type { DateTime } from '../../data/records/date-time.js'
import { checkWeekday, dayNumber } from '../../data/records/local.js'
import { inWholeMinutes } from '../../ops/zone/utc.js'
import { requireOffset } from '../shared/placing.js'
import { verifyDate } from '../shared/readers.js'
import { scanFullOffset } from './rfc3339.js'

const TAB = 9
const RETURN = 13
const SPACE = 32

/** Spaces and tabs, before any of which a line may be folded. */
const skipSpace = (c: Cursor): boolean => {
  const { text, at: start } = c
  while (c.at < text.length) {
    const code = text.charCodeAt(c.at)
    if (code === SPACE || code === TAB) c.at++
    else if (code !== RETURN || !match(c, /\r\n[ \t]/y)) break
  }
  return c.at > start
}

export const scanRfc2822Date = (c: Cursor): void => {
  skipSpace(c)
  const weekday = seesDigit(c) ? 0 : scanEnglishName(c, WEEKDAY_NAMES, 'a weekday')
  if (weekday) expect(c, ',')
  skipSpace(c)
  const dayAt = c.at
  c.day = scanDigits(c, 1, 2)
  scanSpace(c)
  c.month = scanEnglishName(c, MONTH_NAMES, 'a month')
  scanSpace(c)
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
  scanSpace(c)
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

const scanZoneName = (c: Cursor): number => {
  if (eatText(c, 'GMT')) return 0
  const at = c.at
  const word = match(c, /[a-z]+/iy).toUpperCase()
  // The RFC asks that military letters be read as UTC, because RFC 822 gave them the wrong signs.
  const hours = /^[A-IK-Z]$/.test(word) ? 0 : ZONE_HOURS[word]
  if (hours === undefined) expected(c, 'an offset such as +0100, or GMT or a US zone', at)
  return (hours ?? 0) * 3600
}

export const scanSpace = (c: Cursor): void => {
  if (!skipSpace(c)) expected(c, 'a space')
}

export const shortName = (names: readonly string[], number: number): string =>
  (names[number - 1] as string).slice(0, 3)

/** Three letters as one number, whatever their case. */
const keyAt = (text: string, at: number): number =>
  at + 3 > text.length
    ? 0
    : ((text.charCodeAt(at) | 32) * 65_536 + (text.charCodeAt(at + 1) | 32)) * 65_536 +
      (text.charCodeAt(at + 2) | 32)

/** An English name in any letter case, whole or cut to three letters. */
export const scanEnglishName = (c: Cursor, names: readonly string[], what: string): number => {
  const key = keyAt(c.text, c.at)
  let number = names.length
  const initial = c.text.charCodeAt(c.at) | 32
  const isNamed = (name: string): boolean =>
    (name.charCodeAt(0) | 32) === initial && keyAt(name, 0) === key
  while (number > 0 && !isNamed(names[number - 1] as string)) number--
  if (number === 0) expected(c, `${what} such as ${shortName(names, 1)}`)
  else if (!eatWord(c, names[number - 1] as string)) c.at += 3
  return number
}

/** Comments, which may nest and escape, and the space around them. */
const skipComments = (c: Cursor): void => {
  skipSpace(c)
  while (sees(c, '(') && !c.fault) {
    const start = c.at
    let depth = 0
    do {
      if (sees(c, '\\')) c.at++
      else if (sees(c, '(')) depth++
      else if (sees(c, ')')) depth--
      c.at++
    } while (depth > 0 && c.at < c.text.length)
    if (depth > 0) refuse(c, 'a comment is never closed', start)
    skipSpace(c)
  }
}

export const scanRfc2822DateTime = (c: Cursor): number => {
  scanRfc2822LocalDateTime(c, 60)
  requireOffset(c, 'fromRfc2822')
  scanSpace(c)
  const offset = sees(c, '+') || sees(c, '-') ? scanFullOffset(c) : scanZoneName(c)
  skipComments(c)
  return offset
}

export const printRfc2822Date = (date: Ymd): string =>
  `${shortName(WEEKDAY_NAMES, weekdayOf(dayNumber(date)))}, ${printPair(date.day)} ${shortName(MONTH_NAMES, date.month)} ${signed(date.year, 4)}`

export const printRfc2822LocalDateTime = (wall: Wall): string =>
  `${printRfc2822Date(wall)} ${printTime(wall, 0)}`

export const printRfc2822DateTime = (value: DateTime): string => {
  const shown = inWholeMinutes(value)
  return `${printRfc2822LocalDateTime(shown)} ${printOffset(shown.offsetSeconds, '')}`
}
