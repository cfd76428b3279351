import { checkInteger } from '../checks.js'
import { scanDigits, seesDigit, verify, type Cursor } from './cursor.js'

/** Two digits, or from `min` to two, that must make a number from 0 to `max`. */
export const scanBounded = (c: Cursor, field: string, max: number, min = 2): number => {
  const at = c.at
  const value = scanDigits(c, min, 2)
  if (value > max) verify(c, at, checkInteger(field, value, 0, max))
  return value
}

const NANOS_PER_DIGIT = [0, 1e8, 1e7, 1e6, 1e5, 1e4, 1e3, 100, 10, 1]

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
