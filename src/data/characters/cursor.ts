import { isText, whyNoText } from '../checks.js'
import { describe, parseError } from '../errors.js'
import type { Check, Result } from '../result.js'

/**
 * A place in a text, and the fields read so far. The first fault sticks and scanning runs on
 * harmlessly, so that a grammar reads as a plain sequence of steps.
 */
export interface Cursor {
  readonly text: string
  at: number
  fault: string
  faultAt: number
  year: number
  month: number
  day: number
  hour: number
  minute: number
  second: number
  nanosecond: number
}

export const cursorOn = (text: string): Cursor => ({
  text,
  at: 0,
  fault: '',
  faultAt: 0,
  year: 0,
  month: 0,
  day: 0,
  hour: 0,
  minute: 0,
  second: 0,
  nanosecond: 0,
})

export const refuse = (c: Cursor, fault: string, at = c.at): void => {
  if (c.fault) return
  c.fault = fault
  c.faultAt = at
}

/** Turns a failed check of the field that began at `at` into the cursor's fault. */
export const verify = (c: Cursor, at: number, check: Check): void => {
  if (check) refuse(c, check.left.message, at)
}

export const sees = (c: Cursor, char: string): boolean => c.text[c.at] === char

export const seesDigit = (c: Cursor, ahead = 0): boolean => numberAt(c.text, c.at + ahead, 1) >= 0

export const eat = (c: Cursor, char: string): boolean => c.text[c.at] === char && ++c.at > 0

export const expected = (c: Cursor, what: string, at = c.at): void =>
  refuse(c, `at position ${at}, expected ${what}`, at)

export const expect = (c: Cursor, char: string): void => {
  if (!eat(c, char)) expected(c, `"${char}"`)
}

/** Takes what a sticky expression matches at the cursor, which may be nothing. */
export const match = (c: Cursor, expression: RegExp): string => {
  expression.lastIndex = c.at
  const [text = ''] = expression.exec(c.text) ?? []
  c.at += text.length
  return text
}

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

/** Runs `scan` over the whole of `text`, then `build` if that met no fault. */
export const scanAll = <S, A>(
  what: string,
  text: string,
  scan: (c: Cursor) => S,
  build: (c: Cursor, scanned: S) => Result<A>,
): Result<A> => {
  if (!isText(text)) return parseError(what, text, 0, whyNoText(what, text))
  const c = cursorOn(text)
  const scanned = scan(c)
  if (c.at < text.length) expected(c, `the end, got ${describe(text.slice(c.at))}`)
  return c.fault ? parseError(what, text, c.faultAt, c.fault) : build(c, scanned)
}

/** A value that a text spells but that cannot exist is a fault of the text, placed at `faultAt`. */
export const blamingText = <A>(what: string, c: Cursor, result: Result<A>): Result<A> =>
  result._tag === 'Left' &&
  result.left._tag !== 'TimeZoneError' &&
  result.left._tag !== 'FormatError'
    ? parseError(what, c.text, c.faultAt, result.left.message)
    : result

/** `scanAll`, for a `build` that can fail. */
export const readAll: typeof scanAll = (what, text, scan, build) =>
  scanAll(what, text, scan, (c, scanned) => blamingText(what, c, build(c, scanned)))

/** Replaces the fault with a better account of it. */
export const overrule = (c: Cursor, fault: string, at: number): void => {
  c.fault = fault
  c.faultAt = at
}
