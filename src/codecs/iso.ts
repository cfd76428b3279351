import { eat, expect, refuse, sees, seesDigit, type Cursor } from '../data/cursor.js'
import { describe } from '../data/errors.js'
import { lastDayOf } from '../data/gregorian.js'
import type { Wall } from '../data/local.js'
import { scanOffset } from '../data/offset-text.js'
import { printDate, printOffset, printTime } from '../data/print.js'
import { bounded, fraction } from '../data/scan-numbers.js'
import type { DateTime } from '../data/zoned.js'
import { requireOffset, type Placing } from './instant-reader.js'
import { scanIsoDate } from './iso-date.js'

// ISO 8601 times and timestamps, with RFC 9557's bracketed zone.

const scanFraction = (c: Cursor): void => {
  if (eat(c, '.') || eat(c, ',')) c.nanosecond = fraction(c)
}

/** Two digits at a known place, or 100 for anything else. */
const pairAt = (text: string, at: number): number => {
  const tens = (text.charCodeAt(at) - 48) >>> 0
  const ones = (text.charCodeAt(at + 1) - 48) >>> 0
  return tens > 9 || ones > 9 ? 100 : (tens * 10 + ones) | 0
}

/** Takes a valid `YYYY-MM-DDTHH:mm:ss` in one go. Anything else is left to the full grammar. */
const scanUsual = (c: Cursor): boolean => {
  const { text } = c
  if (
    text.length < 19 ||
    text[4] !== '-' ||
    text[7] !== '-' ||
    text[10] !== 'T' ||
    text[13] !== ':' ||
    text[16] !== ':'
  )
    return false
  const century = pairAt(text, 0),
    years = pairAt(text, 2),
    month = pairAt(text, 5),
    day = pairAt(text, 8)
  const hour = pairAt(text, 11),
    minute = pairAt(text, 14),
    second = pairAt(text, 17)
  const year = century * 100 + years
  if (
    century > 99 ||
    years > 99 ||
    month < 1 ||
    month > 12 ||
    day < 1 ||
    day > lastDayOf(year, month) ||
    hour > 23 ||
    minute > 59 ||
    second > 59
  )
    return false
  c.year = year
  c.month = month
  c.day = day
  c.hour = hour
  c.minute = minute
  c.second = second
  c.at = 19
  return true
}

const scanClock = (c: Cursor, lastHour: number, lastSecond: number): void => {
  const at = c.at
  c.hour = bounded(c, 'hour', lastHour)
  const extended = eat(c, ':')
  if (extended || seesDigit(c)) {
    c.minute = bounded(c, 'minute', 59)
    if (extended ? eat(c, ':') : seesDigit(c)) {
      c.second = bounded(c, 'second', lastSecond)
      scanFraction(c)
    }
  }
  if (c.hour === 24 && c.minute + c.second + c.nanosecond > 0)
    refuse(c, 'hour 24 exists only as 24:00:00', at)
}

export const scanIsoTime = (c: Cursor): void => {
  if (!eat(c, 'T')) eat(c, 't')
  scanClock(c, 23, 59)
}

/** Whether there was a time after the date. */
export const scanIsoDateTime = (c: Cursor, lastSecond = 59): boolean => {
  if (scanUsual(c)) {
    scanFraction(c)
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

export const scanIsoInstant = (c: Cursor): Placing => {
  const timed = scanIsoDateTime(c, 60)
  requireOffset(c, 'fromIso')
  if (!timed && !sees(c, '[')) expect(c, 'T')
  const placing = sees(c, '[') ? {} : scanPlacedOffset(c)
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

export const printIsoInstant = (value: DateTime, digits?: number): string =>
  printWall(value, digits) + printIsoOffset(value) + (value.zone === null ? '' : `[${value.zone}]`)
