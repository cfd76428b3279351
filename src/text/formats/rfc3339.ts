import type { Ymd } from '../../data/calendar/gregorian.js'
import { eat, expect, expected, overrule, type Cursor } from '../../data/characters/cursor.js'
import { scanBounded, scanDigits, scanFraction, scanSign } from '../../data/characters/digits.js'
import { printOffset, printWall } from '../../data/characters/print.js'
import type { DateTime } from '../../data/records/date-time.js'
import { inUtc, inWholeMinutes, wallInUtc } from '../../ops/zone/utc.js'
import { hasLongYear } from '../iso/date.js'
import { requireOffset } from '../shared/placing.js'
import { verifyDate } from '../shared/readers.js'

/** `-MM-DD`, after a year. */
export const scanMonthAndDay = (c: Cursor): void => {
  expect(c, '-')
  const at = c.at
  c.month = scanDigits(c, 2)
  expect(c, '-')
  c.day = scanDigits(c, 2)
  verifyDate(c, at, at + 3)
}

export const scanFullDate = (c: Cursor): void => {
  c.year = scanDigits(c, 4)
  scanMonthAndDay(c)
  if (c.fault && hasLongYear(c)) overrule(c, 'its year must have four digits', c.faultAt)
}

export const scanHourAndMinute = (c: Cursor): void => {
  c.hour = scanBounded(c, 'hour', 23)
  expect(c, ':')
  c.minute = scanBounded(c, 'minute', 59)
}

/** `HH:mm:ss`. */
export const scanWholeSeconds = (c: Cursor, lastSecond: number): void => {
  scanHourAndMinute(c)
  expect(c, ':')
  c.second = scanBounded(c, 'second', lastSecond)
}

export const scanPartialTime = (c: Cursor, lastSecond = 59): void => {
  scanWholeSeconds(c, lastSecond)
  if (eat(c, '.')) c.nanosecond = scanFraction(c)
}

export const scanRfc3339LocalDateTime = (c: Cursor, lastSecond = 59): void => {
  scanFullDate(c)
  if (!eat(c, 't')) expect(c, 'T')
  scanPartialTime(c, lastSecond)
}

/** A sign, hours, `separator` and minutes, all required. */
export const scanFullOffset = (c: Cursor, separator?: string): number => {
  const direction = scanSign(c)
  if (!direction) expected(c, 'an offset')
  const hours = scanBounded(c, 'offset hour', 23)
  if (separator) expect(c, separator)
  return direction * (hours * 3600 + scanBounded(c, 'offset minute', 59) * 60)
}

export const scanRfc3339DateTime = (c: Cursor): number => {
  scanRfc3339LocalDateTime(c, 60)
  requireOffset(c, 'fromRfc3339')
  return eat(c, 'Z') || eat(c, 'z') ? 0 : scanFullOffset(c, ':')
}

export const hasFourDigitYear = ({ year }: Ymd): boolean => year >= 0 && year <= 9999

export const printRfc3339DateTime = (value: DateTime, digits?: number): string => {
  const shown =
    !hasFourDigitYear(value) && hasFourDigitYear(wallInUtc(value))
      ? inUtc(value)
      : inWholeMinutes(value)
  return (
    printWall(shown, digits) + (shown.offsetSeconds === 0 ? 'Z' : printOffset(shown.offsetSeconds))
  )
}
