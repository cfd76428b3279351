import { describe, invalidArgument, mustBe, outOfRange } from './errors.js'
import type { Check, Failure } from './result.js'

export type Bag = Readonly<Record<string, unknown>>

/** The keys of a bag, each with its allowed values, or `true` where the caller checks the value. */
export type Keys = Readonly<Record<string, readonly unknown[] | true>>

export const MAX_SAFE = 2 ** 53 - 1

/** Whether a text is worth scanning. */
export const isText = (text: unknown): text is string =>
  typeof text === 'string' && text.length <= 1024

export const isBetween = (value: unknown, min: number, max: number): value is number =>
  Number.isInteger(value) && (value as number) >= min && (value as number) <= max

export const checkInteger = (
  field: string,
  value: unknown,
  min = -MAX_SAFE,
  max = MAX_SAFE,
): Check => (isBetween(value, min, max) ? undefined : outOfRange(field, value, min, max))

/** Plain objects of any realm. A `Date`, a `Map` or an array would pass for an empty bag. */
export const isBag = (value: unknown): value is Bag =>
  value != null &&
  (value.constructor === Object || !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value))

export const checkChoice = (
  argument: string,
  value: unknown,
  choices: readonly unknown[],
): Check =>
  choices.includes(value) ? undefined : mustBe(argument, `one of ${choices.join(', ')}`, value)

/** For a key that `known` lacks, which only the tag of a record may be. */
export const checkKey = (argument: string, known: object, key: string): Check =>
  key === '_tag'
    ? undefined
    : invalidArgument(
        key,
        `unknown key ${describe(key)} in ${argument}: expected ${Object.keys(known).join(', ')}`,
      )

export const notABag = (argument: string, value: unknown): Failure =>
  mustBe(argument, 'a plain object', value)

export const checkBag = (argument: string, bag: unknown, keys: Keys): Check => {
  if (!isBag(bag)) return notABag(argument, bag)
  for (const key in bag) {
    const choices = keys[key]
    if (choices === true || bag[key] === undefined) continue
    const failure = Array.isArray(choices)
      ? checkChoice(key, bag[key], choices)
      : checkKey(argument, keys, key)
    if (failure) return failure
  }
  return undefined
}

export const checkOptions = (options: unknown, keys: Keys): Check =>
  options === undefined ? undefined : checkBag('options', options, keys)

const undefinedKey = (key: string): Failure =>
  invalidArgument(key, `${describe(key)} is undefined: give it a value or leave it out`)

/** For `of`, where a value that went missing must not turn into a default. */
export const checkDefined = (bag: unknown): Check => {
  if (isBag(bag)) for (const key in bag) if (bag[key] === undefined) return undefinedKey(key)
  return undefined
}

/** Why `text`, which `isText` refused, cannot be read as `what`. */
export const whyNoText = (what: string, text: unknown): string =>
  text === undefined
    ? `${what} is missing`
    : `expected a string${typeof text === 'string' ? ' of at most 1024 characters' : ''}`

/** Keys whose values the caller checks. */
export const keysOf = (names: readonly string[]): Keys =>
  Object.fromEntries(names.map((name) => [name, true]))

export const checkEach = (
  argument: string,
  list: unknown,
  check: (item: unknown) => Check,
): Check => {
  if (!Array.isArray(list)) return mustBe(argument, 'an array', list)
  for (const item of list) {
    const failure = check(item)
    if (failure) return failure
  }
  return undefined
}

/** For text that holds a list. */
export const MAX_LONG_TEXT = 1_048_576
