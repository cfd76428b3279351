import { ordinalDate, weekDate } from '../../data/calendar/day-counts.js'
import { eat, expect, expected, verify, type Cursor } from '../../data/characters/cursor.js'
import { scanFixed, scanSign, seesDigit } from '../../data/characters/digits.js'
import type { LocalDate } from '../../data/records/local.js'
import type { Result } from '../../data/result.js'
import { verifyDate } from '../shared/readers.js'

const take = (c: Cursor, at: number, date: Result<LocalDate>): unknown =>
  date._tag === 'Left' ? verify(c, at, date) : Object.assign(c, date.right)

/** A calendar, ordinal or week date, extended or basic. */
export const scanIsoDate = (c: Cursor): unknown => {
  const direction = scanSign(c)
  const year = direction ? direction * scanFixed(c, 6) : scanFixed(c, 4)
  if (direction < 0 && year === 0) expected(c, '"+"', 0)
  const extended = eat(c, '-')
  const at = c.at
  if (eat(c, 'W')) {
    const week = scanFixed(c, 2)
    if (extended) expect(c, '-')
    return take(c, at, weekDate(year, week, scanFixed(c, 1)))
  }
  const month = scanFixed(c, 2)
  if (seesDigit(c) && (extended || !seesDigit(c, 1)))
    return take(c, at, ordinalDate(year, month * 10 + scanFixed(c, 1)))
  if (extended) expect(c, '-')
  c.year = year
  c.month = month
  c.day = scanFixed(c, 2)
  return verifyDate(c, at, c.at - 2)
}
