import { eat, eatText, expect, expected, sees, type Cursor } from '../../data/characters/cursor.js'
import { scanDigits, seesDigit } from '../../data/characters/digits.js'
import { MONTH_NAMES, WEEKDAY_NAMES } from '../../data/characters/english.js'
import { epochSeconds, wallOfSeconds, type DateTime } from '../../data/records/date-time.js'
import { verifyDate } from '../shared/readers.js'
import { FIRST_YEAR, fullYear } from '../shared/short-year.js'
import { printRfc2822LocalDateTime, scanEnglishName } from './rfc2822.js'
import { scanWholeSeconds } from './rfc3339.js'

// RFC 9110's three forms of a date:
//   Sun, 06 Nov 1994 08:49:37 GMT     Sunday, 06-Nov-94 08:49:37 GMT     Sun Nov  6 08:49:37 1994

const scanClock = (c: Cursor): void => {
  expect(c, ' ')
  scanWholeSeconds(c, 60)
  expect(c, ' ')
}

const scanMonth = (c: Cursor): void => {
  c.month = scanEnglishName(c, MONTH_NAMES, 'a month')
}

/** Gives the place of the day. */
const scanAfterComma = (c: Cursor): number => {
  expect(c, ' ')
  const dayAt = c.at
  c.day = scanDigits(c, 2)
  const separator = sees(c, '-') ? '-' : ' '
  expect(c, separator)
  scanMonth(c)
  expect(c, separator)
  c.year =
    separator === '-' && !seesDigit(c, 2)
      ? fullYear(scanDigits(c, 2), FIRST_YEAR)
      : scanDigits(c, 4)
  scanClock(c)
  if (!eatText(c, 'GMT')) expected(c, 'GMT')
  return dayAt
}

const scanAsctime = (c: Cursor): number => {
  expect(c, ' ')
  scanMonth(c)
  expect(c, ' ')
  const dayAt = c.at
  c.day = scanDigits(c, eat(c, ' ') ? 1 : 2)
  scanClock(c)
  c.year = scanDigits(c, 4)
  return dayAt
}

export const scanHttpDateTime = (c: Cursor): number => {
  // HTTP's recipients ignore the weekday, and some well-known headers have a wrong one.
  scanEnglishName(c, WEEKDAY_NAMES, 'a weekday')
  const dayAt = eat(c, ',') ? scanAfterComma(c) : scanAsctime(c)
  verifyDate(c, dayAt, dayAt)

  return 0
}

export const printHttpDateTime = (value: DateTime): string =>
  `${printRfc2822LocalDateTime(wallOfSeconds(epochSeconds(value), 0))} GMT`
