import { ordinalDate, weekDate } from '../../data/calendar/day-counts.js'
import type { Ymd } from '../../data/calendar/gregorian.js'
import {
  eat,
  expect,
  expected,
  overrule,
  sees,
  verify,
  type Cursor,
} from '../../data/characters/cursor.js'
import { scanDigits, scanSign, seesDigit } from '../../data/characters/digits.js'
import type { Result } from '../../data/result.js'
import { verifyDate } from '../shared/readers.js'

const take = (c: Cursor, at: number, date: Result<Ymd>): void => {
  if (date._tag === 'Left') verify(c, at, date)
  else Object.assign(c, date.right)
}

const scanIsoYear = (c: Cursor): number => {
  const direction = scanSign(c)
  const year = direction ? direction * scanDigits(c, 6) : scanDigits(c, 4)
  if (direction < 0 && year === 0) expected(c, '"+"', 0)
  return year
}

/** `2024-02`, as its first day. */
export const scanIsoMonth = (c: Cursor): void => {
  c.year = scanIsoYear(c)
  expect(c, '-')
  const at = c.at
  c.month = scanDigits(c, 2)
  c.day = 1
  verifyDate(c, at, at)
  explainYear(c)
}

/** `2020-W53`, as its Monday. */
export const scanIsoWeek = (c: Cursor): void => {
  const year = scanIsoYear(c)
  expect(c, '-')
  expect(c, 'W')
  take(c, c.at, weekDate(year, scanDigits(c, 2), 1))
  explainYear(c)
}

/** As an HTML input gives when a key is pressed once too often. */
export const hasLongYear = ({ text }: Cursor): boolean =>
  text[4] !== '-' && /^\d{5}-|^\d{6}-(W|\d\d-)/.test(text)

const explainYear = (c: Cursor): void => {
  if (c.fault && hasLongYear(c))
    overrule(c, 'its year must have four digits, or a sign and six', c.faultAt)
}

const scanAnyDate = (c: Cursor): void => {
  const year = scanIsoYear(c)
  const extended = eat(c, '-')
  const at = c.at
  if (eat(c, 'W')) {
    const week = scanDigits(c, 2)
    if (extended) expect(c, '-')
    return take(c, at, weekDate(year, week, scanDigits(c, 1)))
  }
  const month = scanDigits(c, 2)
  if (seesDigit(c) && (extended || !seesDigit(c, 1)))
    return take(c, at, ordinalDate(year, month * 10 + scanDigits(c, 1)))
  if (extended) expect(c, '-')
  c.year = year
  c.month = month
  c.day = scanDigits(c, 2)
  return verifyDate(c, at, c.at - 2)
}

/** A calendar, ordinal or week date, extended or basic. */
export const scanIsoDate = (c: Cursor): void => {
  scanAnyDate(c)
  explainYear(c)
}

/** RFC 9557's tags, which end a text: the ISO calendar, and any other that is not critical. */
export const skipTags = (c: Cursor): void => {
  if (sees(c, '[') && /^(\[(!?u-ca=iso8601|(?!u-ca=)[\w-]+=[\w-]+)\])+$/i.test(c.text.slice(c.at)))
    c.at = c.text.length
}

export const scanTaggedIsoDate = (c: Cursor): void => {
  scanIsoDate(c)
  skipTags(c)
}
