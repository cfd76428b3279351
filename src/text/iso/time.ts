import { eat, expect, refuse, sees, type Cursor } from '../../data/characters/cursor.js'
import { scanBounded, scanFraction, seesDigit } from '../../data/characters/digits.js'
import { scanOffset } from '../../data/characters/offset.js'
import { printDate, printOffset, printTime } from '../../data/characters/print.js'
import { describe } from '../../data/errors.js'
import type { DateTime } from '../../data/records/date-time.js'
import type { Wall } from '../../data/records/local.js'
import { requireOffset, type Placing } from '../shared/placing.js'
import { scanIsoDate } from './date.js'
import { extendedDate, extendedTime, isRealDate, isRealTime } from './extended-form.js'

// ISO 8601 times and timestamps, with RFC 9557's bracketed zone.

const scanAnyFraction = (c: Cursor): void => {
  if (eat(c, '.') || eat(c, ',')) c.nanosecond = scanFraction(c)
}

const scanClock = (c: Cursor, lastHour: number, lastSecond: number): void => {
  const at = c.at
  c.hour = scanBounded(c, 'hour', lastHour)
  const extended = eat(c, ':')
  if (extended || seesDigit(c)) {
    c.minute = scanBounded(c, 'minute', 59)
    if (extended ? eat(c, ':') : seesDigit(c)) {
      c.second = scanBounded(c, 'second', lastSecond)
      scanAnyFraction(c)
    }
  }
  if (c.hour === 24 && c.minute + c.second + c.nanosecond > 0)
    refuse(c, 'hour 24 exists only as 24:00:00', at)
}

export const scanIsoTime = (c: Cursor, lastHour = 23): void => {
  if (!eat(c, 'T')) eat(c, 't')
  scanClock(c, lastHour, 59)
}

/** Whether there was a time after the date. */
export const scanIsoLocalDateTime = (c: Cursor, lastSecond = 59): boolean => {
  const date = extendedDate(c.text)
  const time = extendedTime(c.text)
  if (isRealDate(date) && isRealTime(time)) {
    c.year = date.year
    c.month = date.month
    c.day = date.day
    c.hour = time.hour
    c.minute = time.minute
    c.second = time.second
    c.at = 19
    scanAnyFraction(c)
    return true
  }
  scanIsoDate(c)
  const timed = eat(c, 'T') || eat(c, ' ') || eat(c, 't')
  if (timed) scanClock(c, 24, lastSecond)
  return timed
}

const bracketed = (c: Cursor): string => {
  expect(c, '[')
  eat(c, '!')
  const start = c.at
  while (c.at < c.text.length && !sees(c, ']')) c.at++
  const content = c.text.slice(start, c.at)
  expect(c, ']')
  return content
}

/** An offset as ISO 8601 writes it, noting how exactly it was written. */
export const scanPlacedOffset = (c: Cursor): Placing => {
  const start = c.at
  const offset = scanOffset(c)
  const length = c.at - start
  return { offset, written: length === 1 ? 'Z' : length > 6 ? 'seconds' : 'minutes' }
}

export const scanIsoDateTime = (c: Cursor): Placing => {
  const timed = scanIsoLocalDateTime(c, 60)
  requireOffset(c, 'fromIso')
  if (!timed && !sees(c, '[')) expect(c, 'T')
  const placing: Placing = sees(c, '[') ? { wholeDay: !timed } : scanPlacedOffset(c)
  for (let first = true; sees(c, '['); first = false) {
    const at = c.at
    const content = bracketed(c)
    if (first && !content.includes('=')) placing.zone = content
    else if (content !== 'u-ca=iso8601' || (first && placing.offset === undefined))
      refuse(c, `expected a zone or the ISO calendar in brackets, got ${describe(content)}`, at)
  }
  return placing
}

export const printWall = (wall: Wall, digits?: number): string =>
  `${printDate(wall)}T${printTime(wall, digits)}`

/** `Z` stands for a zero offset that belongs to no zone. */
const printIsoOffset = ({ offsetSeconds, zone }: DateTime): string =>
  offsetSeconds === 0 && zone === null ? 'Z' : printOffset(offsetSeconds)

export const printIsoDateTime = (value: DateTime, digits?: number): string =>
  printWall(value, digits) + printIsoOffset(value) + (value.zone === null ? '' : `[${value.zone}]`)
