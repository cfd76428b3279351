import {
  eat,
  expect,
  expected,
  fixed,
  seesDigit,
  sign,
  verify,
  type Cursor,
} from '../../data/characters/cursor.js'
import { ordinalDate, weekDate } from '../../data/calendar/day-counts.js'
import type { LocalDate } from '../../data/records/local.js'
import type { Result } from '../../data/result.js'
import { verifyDate } from '../shared/readers.js'

const take = (c: Cursor, at: number, date: Result<LocalDate>): unknown =>
  date._tag === 'Left' ? verify(c, at, date) : Object.assign(c, date.right)

/** A calendar, ordinal or week date, extended or basic. */
export const scanIsoDate = (c: Cursor): unknown => {
  const direction = sign(c)
  const year = direction ? direction * fixed(c, 6) : fixed(c, 4)
  if (direction < 0 && year === 0) expected(c, '"+"', 0)
  const extended = eat(c, '-')
  const at = c.at
  if (eat(c, 'W')) {
    const week = fixed(c, 2)
    if (extended) expect(c, '-')
    return take(c, at, weekDate(year, week, fixed(c, 1)))
  }
  const month = fixed(c, 2)
  if (seesDigit(c) && (extended || !seesDigit(c, 1)))
    return take(c, at, ordinalDate(year, month * 10 + fixed(c, 1)))
  if (extended) expect(c, '-')
  c.year = year
  c.month = month
  c.day = fixed(c, 2)
  return verifyDate(c, at, c.at - 2)
}
