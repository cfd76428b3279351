import { textProblem } from './checks.js'
import { parseError } from './errors.js'
import type { Check, Result } from './result.js'

/**
 * A place in a text, and the fields read so far. The first problem sticks and scanning runs on
 * harmlessly, so that a grammar reads as a plain sequence of steps.
 */
export interface Cursor {
  readonly text: string
  at: number
  problem: string
  problemAt: number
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
  problem: '',
  problemAt: 0,
  year: 1970,
  month: 1,
  day: 1,
  hour: 0,
  minute: 0,
  second: 0,
  nanosecond: 0,
})

export const refuse = (c: Cursor, problem: string, at = c.at): void => {
  if (c.problem !== '') return
  c.problem = problem
  c.problemAt = at
}

/** Turns a failed check of the field that began at `at` into the cursor's problem. */
export const verify = (c: Cursor, at: number, check: Check): void => {
  if (check) refuse(c, check.left.message, at)
}

const codeAt = (text: string, at: number): number => (at < text.length ? text.charCodeAt(at) : -1)

export const sees = (c: Cursor, char: string): boolean =>
  codeAt(c.text, c.at) === char.charCodeAt(0)

export const seesDigit = (c: Cursor, ahead = 0): boolean =>
  (codeAt(c.text, c.at + ahead) - 48) >>> 0 < 10

export const eat = (c: Cursor, char: string): boolean => sees(c, char) && ++c.at > 0

export const expected = (c: Cursor, what: string, at = c.at): void =>
  refuse(c, `expected ${what} at position ${at}`, at)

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
export const sign = (c: Cursor): number => (eat(c, '+') ? 1 : eat(c, '-') ? -1 : 0)

/** The one digit scanner: as many ASCII digits as there are, from `min` to `max`. */
export const digits = (c: Cursor, min: number, max = min): number => {
  const { text, at: start } = c
  const end = Math.min(start + max, text.length)
  let value = 0
  let at = start
  for (; at < end; at++) {
    const digit = text.charCodeAt(at) - 48
    if (digit >>> 0 > 9) break
    value = value * 10 + digit
  }
  c.at = at
  if (at - start < min) expected(c, min > 1 ? `${min} digits` : 'a digit', start)
  return value
}

/** Runs `scan` over the whole of `text`. `build` runs only if that met no problem, and its own failure is placed at `problemAt`. */
export const readAll = <S, A>(
  what: string,
  text: string,
  scan: (c: Cursor) => S,
  build: (c: Cursor, scanned: S) => Result<A>,
): Result<A> => {
  const problem = textProblem(text)
  if (problem) return parseError(what, text, 0, problem)
  const c = cursorOn(text)
  const scanned = scan(c)
  if (c.at < text.length) expected(c, 'the end')
  if (c.problem !== '') return parseError(what, text, c.problemAt, c.problem)
  const result = build(c, scanned)
  return result._tag === 'Left' &&
    result.left._tag !== 'TimeZoneError' &&
    result.left._tag !== 'FormatError'
    ? parseError(what, text, c.problemAt, result.left.message)
    : result
}
