import {
  digits,
  eat,
  expect,
  expected,
  refuse,
  seesDigit,
  sign,
  type Cursor,
} from '../data/cursor.js'
import { ordinalDate, weekDate } from '../data/day-counts.js'
import type { LocalDate } from '../data/local.js'
import type { Result } from '../data/result.js'
import { verifyDate } from './readers.js'

const take = (c: Cursor, at: number, date: Result<LocalDate>): void => {
  if (date._tag === 'Left') return refuse(c, date.left.message, at)
  c.year = date.right.year
  c.month = date.right.month
  c.day = date.right.day
}

/** A calendar, ordinal or week date, extended or basic. */
export const scanIsoDate = (c: Cursor): void => {
  const direction = sign(c)
  const year = direction ? direction * digits(c, 6) : digits(c, 4)
  if (direction < 0 && year === 0) expected(c, '"+"', 0)
  const extended = eat(c, '-')
  const at = c.at
  if (eat(c, 'W')) {
    const week = digits(c, 2)
    if (extended) expect(c, '-')
    return take(c, at, weekDate(year, week, digits(c, 1)))
  }
  const month = digits(c, 2)
  if (seesDigit(c) && (extended || !seesDigit(c, 1)))
    return take(c, at, ordinalDate(year, month * 10 + digits(c, 1)))
  if (extended) expect(c, '-')
  c.year = year
  c.month = month
  c.day = digits(c, 2)
  verifyDate(c, at, c.at - 2)
}
