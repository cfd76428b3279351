import { checkInteger } from '../checks.js'
import { eat, expected, verify, type Cursor } from './cursor.js'
import { NANOS_PER_DIGIT } from './print.js'

/** Two digits, or from `min` to two, that must make a number from 0 to `max`. */
export const scanBounded = (c: Cursor, field: string, max: number, min = 2): number => {
  const at = c.at
  const value = scanDigits(c, min, 2)
  if (value > max) verify(c, at, checkInteger(field, value, 0, max))
  return value
}

/** The digits after a decimal point, in nanoseconds. */
export const scanFractionDigits = (c: Cursor, min: number, max: number): number => {
  const start = c.at
  const nanos =
    scanDigits(c, Math.min(min, 9), Math.min(max, 9)) * (NANOS_PER_DIGIT[c.at - start] as number)
  // Digits past the ninth are cut off: rounding them could change the day.
  while (c.at - start < max && seesDigit(c)) c.at++
  return nanos
}

export const scanFraction = (c: Cursor): number => scanFractionDigits(c, 1, 1024)

export const seesDigit = (c: Cursor, ahead = 0): boolean => numberAt(c.text, c.at + ahead, 1) >= 0

/** 1 or -1 for a sign, 0 for none. */
export const scanSign = (c: Cursor): number => (eat(c, '+') ? 1 : eat(c, '-') ? -1 : 0)

/** The one digit scanner: the number that `count` ASCII digits spell, or else a negative one. */
export const numberAt = (text: string, at: number, count: number): number => {
  const end = at + count
  // Once `charCodeAt` has run past the end of a text, V8 no longer inlines it for any text.
  if (end > text.length) return -1
  let value = 0
  while (at < end) {
    const digit = text.charCodeAt(at++) ^ 48 // 0 to 9 for a digit, more for anything else
    if (digit > 9) return -1
    value = value * 10 + digit
  }
  return value
}

/** Exactly `count` digits. */
export const scanFixed = (c: Cursor, count: number): number => {
  const value = numberAt(c.text, c.at, count)
  if (value < 0) expected(c, count > 1 ? `${count} digits` : 'a digit')
  c.at += count
  return value
}

/** As many digits as there are, from `min` to `max`. */
export const scanDigits = (c: Cursor, min: number, max = min): number => {
  let count = 0
  while (count < max && seesDigit(c, count)) count++
  return scanFixed(c, Math.max(min, count))
}
