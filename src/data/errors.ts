import type { Left } from 'fp-ts/lib/Either.js'
import { useInstead, type Advice } from './advice.js'
import { pad } from './characters/print.js'

/** What every error has. */
export interface Explained {
  readonly message: string
  /** The end of the message as data, where that suggests a way forward. */
  readonly advice?: Advice
}

/** A field is not an integer within its bounds. */
export interface OutOfRange extends Explained {
  readonly _tag: 'OutOfRange'
  readonly field: string
  /** The number given, or a description of what came in its place. */
  readonly value: number | string
  readonly min: number
  readonly max: number
}

/** Text cannot be read. `input` holds its first 64 characters; `position` counts from 0. */
export interface ParseError extends Explained {
  readonly _tag: 'ParseError'
  readonly input: string
  readonly position: number
}

/** A pattern is wrong, or wrong for this type. */
export interface FormatError extends Explained {
  readonly _tag: 'FormatError'
  readonly pattern: string
  readonly position: number
}

/** A result is outside the range of its type. */
export interface ArithmeticError extends Explained {
  readonly _tag: 'ArithmeticError'
}

/** A zone is unknown, skips or repeats a local time, or disagrees with an offset. */
export interface TimeZoneError extends Explained {
  readonly _tag: 'TimeZoneError'
  readonly reason: 'unknown' | 'gap' | 'overlap' | 'mismatch'
  readonly zone: string
}

/** Anything else that the caller got wrong. */
export interface InvalidArgument extends Explained {
  readonly _tag: 'InvalidArgument'
  readonly argument: string
}

/** Every error: a frozen record with a `_tag` to match on and a `message` to show. */
export type CivilError =
  OutOfRange | ParseError | FormatError | ArithmeticError | TimeZoneError | InvalidArgument

export type Failure = Left<CivilError>

const fail = (error: CivilError): Failure => ({ _tag: 'Left', left: Object.freeze(error) })

/** In V8 a slice of 13 characters or more keeps the whole of its string alive. Joined to another, it is copied. */
export const detached = (text: string): string => (text.length < 13 ? text : ` ${text}`.slice(1))

const cut = (text: string): string => detached(text.length > 64 ? text.slice(0, 64) : text)

const escape = (char: string): string => `\\u${pad(char.charCodeAt(0).toString(16), 4)}`

const isPlainAscii = (text: string): boolean => {
  for (let at = 0; at < text.length; at++) if ((text.charCodeAt(at) - 32) >>> 0 > 94) return false
  return true
}

/** With control characters and line breaks escaped. Most text has none, which a loop shows sooner. */
export const printable = (text: string): string =>
  isPlainAscii(text) ? text : text.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, escape)

/** Any value as it may stand in a message: short, printable, and without running its code. */
export const describe = (value: unknown): string => {
  if (typeof value === 'string') return `"${printable(cut(value))}"`
  return typeof value === 'number' || value == null ? `${value}` : `a value of type ${typeof value}`
}

/** `describe`, for a message alone: a `Date` is the usual thing to find in the place of text. */
export const describeInput = (value: unknown): string =>
  value instanceof Date ? 'a Date' : describe(value)

export const outOfRange = (
  field: string,
  value: unknown,
  min: number,
  max: number,
  where = '',
): Failure =>
  fail({
    _tag: 'OutOfRange',
    message: `${field} must be ${Number.isInteger(value) ? '' : 'an integer, '}${min} to ${max}${where}, got ${describeInput(value)}`,
    field,
    value: typeof value === 'number' ? value : describe(value),
    min,
    max,
  })

/** `outOfRange`, for a number that may have a fraction. */
export const fractionOutOfRange = (
  field: string,
  value: number,
  min: number,
  max: number,
): Failure =>
  fail({
    _tag: 'OutOfRange',
    message: `${field} must be ${min} to ${max} in its whole part, got ${value}`,
    field,
    value,
    min,
    max,
  })

const advised = (why: string, { toCaller }: Advice): string => `${why}: ${toCaller}`

export const parseError = (
  what: string,
  input: unknown,
  position: number,
  why: string,
  advice?: Advice,
): Failure => {
  const kept = typeof input === 'string' ? cut(input) : describe(input)
  const message = `cannot read ${typeof input === 'string' ? `"${printable(kept)}"` : describeInput(input)} as ${what}: ${why}`
  return fail(
    advice
      ? { _tag: 'ParseError', message: advised(message, advice), input: kept, position, advice }
      : { _tag: 'ParseError', message, input: kept, position },
  )
}

export const formatError = (pattern: string, position: number, why: string): Failure =>
  fail({
    _tag: 'FormatError',
    message: `cannot use the pattern ${describe(pattern)}: ${why}`,
    pattern: cut(pattern),
    position,
  })

export const arithmeticError = (range: string): Failure =>
  fail({ _tag: 'ArithmeticError', message: `the result is outside ${range}` })

export const timeZoneError = (
  reason: TimeZoneError['reason'],
  zone: string,
  why: string,
): Failure =>
  fail({
    _tag: 'TimeZoneError',
    message: `time zone ${describe(zone)} ${why}`,
    reason,
    zone: cut(zone),
  })

export const invalidArgument = (argument: string, message: string): Failure =>
  fail({ _tag: 'InvalidArgument', message, argument: cut(argument) })

const isName = (name: unknown): name is string =>
  typeof name === 'string' && /^\w{1,32}$/.test(name)

export const withArticle = (name: string): string =>
  `${/^[aeiou]/i.test(name) ? 'an' : 'a'} ${name}`

/** `describe`, which also names the kind of an object: `a Date`, `an Either`, `a LocalTime`. */
export const describeKind = (value: unknown): string => {
  if (typeof value !== 'object' || !value) return describe(value)
  const { _tag: tag, constructor } = value as { _tag?: unknown; constructor?: { name?: unknown } }
  if (isName(tag)) return withArticle(tag === 'Left' || tag === 'Right' ? 'Either' : tag)
  const name = constructor?.name
  if (!isName(name) || name === 'Object') return 'an object'
  return name === 'Date' || name === 'Array' ? withArticle(name) : `an instance of ${name}`
}

export const mustBe = (argument: string, expected: string, value: unknown): Failure =>
  invalidArgument(argument, `${argument} must be ${expected}, got ${describeKind(value)}`)

export const reworded = ({ left }: Failure, message: string): Failure => fail({ ...left, message })

/** The same failure, with a way forward at the end of its message. */
export const withAdvice = (failure: Failure, advice: Advice | undefined): Failure =>
  advice
    ? fail({ ...failure.left, message: advised(failure.left.message, advice), advice })
    : failure

/** The message of an error, as far as its advice. */
export const whyOf = ({ message, advice }: CivilError): string =>
  advice ? message.slice(0, -advice.toCaller.length - 2) : message

/** The same error with no advice, and perhaps with other words in its place. */
export const withoutAdvice = (error: CivilError, instead = ''): Failure => {
  const plain: Record<string, unknown> = {}
  for (const key in error) if (key !== 'advice') plain[key] = error[key as keyof CivilError]
  plain.message = whyOf(error) + (instead && `: ${instead}`)
  return fail(plain as unknown as CivilError)
}

export const wrongRecord = (type: string, value: unknown): Failure => {
  const got = describeKind(value)
  const expected = withArticle(type)
  let more = expected.split(/, | or /).includes(got) ? ' with missing or wrong fields' : ''
  if (got === 'an Either') more = ': unwrap it with Result.run or Result.pipe'
  const takesDate = got === 'a Date' && /^(Local\w+|DateTime)$/.test(type)
  return withAdvice(
    invalidArgument('value', `expected ${expected}, got ${got}${more}`),
    takesDate ? useInstead(`${type}.fromDate`) : undefined,
  )
}
