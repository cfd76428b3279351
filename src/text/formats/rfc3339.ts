import { digits, eat, expect, expected, sign, type Cursor } from '../../data/characters/cursor.js'
import { printOffset } from '../../data/characters/print.js'
import { bounded, fraction } from '../../data/characters/digits.js'
import type { DateTime } from '../../data/records/zoned.js'
import { inWholeMinutes } from '../../ops/zone/utc.js'
import { requireOffset, type Placing } from '../shared/placing.js'
import { printWall } from '../iso/time.js'
import { verifyDate } from '../shared/readers.js'

/** `-MM-DD`, after a year. */
export const scanMonthAndDay = (c: Cursor): void => {
  expect(c, '-')
  const at = c.at
  c.month = digits(c, 2)
  expect(c, '-')
  c.day = digits(c, 2)
  verifyDate(c, at, at + 3)
}

export const scanFullDate = (c: Cursor): void => {
  c.year = digits(c, 4)
  scanMonthAndDay(c)
}

export const scanPartialTime = (c: Cursor, lastSecond = 59): void => {
  c.hour = bounded(c, 'hour', 23)
  expect(c, ':')
  c.minute = bounded(c, 'minute', 59)
  expect(c, ':')
  c.second = bounded(c, 'second', lastSecond)
  if (eat(c, '.')) c.nanosecond = fraction(c)
}

export const scanRfc3339DateTime = (c: Cursor, lastSecond = 59): void => {
  scanFullDate(c)
  if (!eat(c, 't')) expect(c, 'T')
  scanPartialTime(c, lastSecond)
}

/** A sign, hours, `separator` and minutes, all required. */
export const scanFullOffset = (c: Cursor, separator?: string): Placing => {
  const direction = sign(c)
  if (!direction) expected(c, 'an offset')
  const hours = bounded(c, 'offset hour', 23)
  if (separator) expect(c, separator)
  return { offset: direction * (hours * 3600 + bounded(c, 'offset minute', 59) * 60) }
}

export const scanRfc3339Instant = (c: Cursor): Placing => {
  scanRfc3339DateTime(c, 60)
  requireOffset(c, 'fromRfc3339')
  return eat(c, 'Z') || eat(c, 'z') ? { offset: 0 } : scanFullOffset(c, ':')
}

export const printRfc3339Instant = (value: DateTime, digits?: number): string => {
  const shown = inWholeMinutes(value)
  return (
    printWall(shown, digits) + (shown.offsetSeconds === 0 ? 'Z' : printOffset(shown.offsetSeconds))
  )
}
