import type { Advice } from '../advice.js'
import { isText, whyNoText } from '../checks.js'
import { describe, parseError, whyOf, type Failure } from '../errors.js'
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
  /** Whether the fault is worded after its position, which may yet change. */
  isPlaced: boolean
  advice: Advice | undefined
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
  isPlaced: false,
  advice: undefined,
  year: 0,
  month: 0,
  day: 0,
  hour: 0,
  minute: 0,
  second: 0,
  nanosecond: 0,
})

export const refuse = (c: Cursor, fault: string, at = c.at, advice?: Advice): void => {
  if (!c.fault) overrule(c, fault, at, advice)
}

/** Turns a failed check of the field that began at `at` into the cursor's fault. */
export const verify = (c: Cursor, at: number, check: Check): void => {
  if (check) refuse(c, whyOf(check.left), at, check.left.advice)
}

export const sees = (c: Cursor, char: string): boolean => c.text[c.at] === char

export const eat = (c: Cursor, char: string): boolean => {
  const found = sees(c, char)
  if (found) c.at++
  return found
}

export const expected = (c: Cursor, what: string, at = c.at): void => {
  if (c.fault) return
  overrule(c, `expected ${what}`, at)
  c.isPlaced = true
}

export const expect = (c: Cursor, char: string): void => {
  if (!eat(c, char)) expected(c, `"${char}"`)
}

/** Takes what a sticky expression matches at the cursor, which may be nothing. */
export const match = (c: Cursor, expression: RegExp): string => {
  expression.lastIndex = c.at
  // `exec` would make an array.
  const text = expression.test(c.text) ? c.text.slice(c.at, expression.lastIndex) : ''
  c.at += text.length
  return text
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
  if (c.at < text.length && !c.fault) expected(c, `the end, got ${describe(text.slice(c.at))}`)
  return c.fault ? failureAt(what, text, c) : build(c, scanned)
}

/** A value that a text spells but that cannot exist is a fault of the text, placed at `faultAt`. */
export const blamingText = <A>(what: string, c: Cursor, result: Result<A>): Result<A> =>
  result._tag === 'Left' &&
  result.left._tag !== 'TimeZoneError' &&
  result.left._tag !== 'FormatError'
    ? parseError(what, c.text, c.faultAt, whyOf(result.left), result.left.advice)
    : result

/** `scanAll`, for a `build` that can fail. */
export const readAll: typeof scanAll = (what, text, scan, build) =>
  scanAll(what, text, scan, (c, scanned) => blamingText(what, c, build(c, scanned)))

/** Replaces the fault with a better account of it. */
export const overrule = (c: Cursor, fault: string, at: number, advice?: Advice): void => {
  c.fault = fault
  c.faultAt = at
  c.isPlaced = false
  c.advice = advice
}

/** The cursor's fault, as an error about a text. */
export const failureAt = (
  what: string,
  text: string,
  { fault, faultAt, isPlaced, advice }: Cursor,
): Failure =>
  parseError(what, text, faultAt, isPlaced ? `at position ${faultAt}, ${fault}` : fault, advice)

export const eatText = (c: Cursor, text: string): boolean => {
  const found = c.text.startsWith(text, c.at)
  if (found) c.at += text.length
  return found
}

/** Whether an ASCII letter, given by its code, stands `ahead` of the cursor in either case. */
export const seesLetter = (c: Cursor, code: number, ahead = 0): boolean =>
  c.at + ahead < c.text.length && (c.text.charCodeAt(c.at + ahead) | 32) === (code | 32)

/** Takes the first `length` letters of an ASCII word, in either case. */
export const eatWord = (c: Cursor, word: string, length = word.length): boolean => {
  for (let index = 0; index < length; index++)
    if (!seesLetter(c, word.charCodeAt(index), index)) return false
  c.at += length
  return true
}
