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
  return nanos | 0
}

export const scanFraction = (c: Cursor): number => scanFractionDigits(c, 1, 1024)

/** 0 to 9 for an ASCII digit, else more. Once `charCodeAt` has run past an end, V8 stops inlining it. */
const digitAt = (text: string, at: number): number =>
  at < text.length ? text.charCodeAt(at) ^ 48 : 10

export const seesDigit = (c: Cursor, ahead = 0): boolean => digitAt(c.text, c.at + ahead) <= 9

/** 1 or -1 for a sign, 0 for none. */
export const scanSign = (c: Cursor): number => (eat(c, '+') ? 1 : eat(c, '-') ? -1 : 0)

/** The number that `count` digits spell, or else a negative one. */
export const numberAt = (text: string, at: number, count: number): number => {
  let value = 0
  for (const end = at + count; at < end; at++) {
    const digit = digitAt(text, at)
    if (digit > 9) return -1
    value = value * 10 + digit
  }
  return value
}

/** As many digits as there are, from `min` to `max`. */
export const scanDigits = (c: Cursor, min: number, max = min): number => {
  const { text, at: start } = c
  let value = 0
  let at = start
  for (; at < start + max; at++) {
    const digit = digitAt(text, at)
    if (digit > 9) break
    value = value * 10 + digit
  }
  if (at < start + min) expected(c, min > 1 ? `${min} digits` : 'a digit')
  c.at = at
  return value
}

/** `numberAt` of two digits that lie within the text. Most fields are such, and need no loop. */
export const pairAt = (text: string, at: number): number => {
  const tens = text.charCodeAt(at) ^ 48
  const ones = text.charCodeAt(at + 1) ^ 48
  return tens > 9 || ones > 9 ? -1 : tens * 10 + ones
}
