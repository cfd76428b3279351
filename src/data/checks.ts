import { describe, invalidArgument, mustBe, outOfRange } from './errors.js'
import type { Check } from './result.js'

export type Bag = Readonly<Record<string, unknown>>

/** The keys of a bag, each with its allowed values, or `true` where the caller checks the value. */
export type Keys = Readonly<Record<string, readonly unknown[] | true>>

export const MAX_SAFE = 2 ** 53 - 1

/** Whether a text is worth scanning. */
export const isText = (text: unknown): text is string =>
  typeof text === 'string' && text.length <= 1024

export const NOT_TEXT = 'expected a string of at most 1024 characters'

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

export const checkChoice = (argument: string, value: unknown, choices: Keys[string]): Check =>
  choices === true || choices.includes(value)
    ? undefined
    : mustBe(argument, `one of ${choices.join(', ')}`, value)

/** Runs `check` on each key that has a value. A key that `rules` lacks is refused. */
export const checkKeys = <R>(
  argument: string,
  bag: unknown,
  rules: Readonly<Record<string, R>>,
  check: (key: string, value: unknown, rule: R) => Check,
): Check => {
  if (!isBag(bag)) return mustBe(argument, 'a plain object', bag)
  for (const key in bag) {
    if (key === '_tag' || bag[key] === undefined) continue
    const failure = Object.hasOwn(rules, key)
      ? check(key, bag[key], rules[key] as R)
      : invalidArgument(
          key,
          `unknown key ${describe(key)} in ${argument}: expected ${Object.keys(rules).join(', ')}`,
        )
    if (failure) return failure
  }
  return undefined
}

export const checkBag = (argument: string, bag: unknown, keys: Keys): Check =>
  checkKeys(argument, bag, keys, checkChoice)

export const checkOptions = (options: unknown, keys: Keys): Check =>
  options === undefined ? undefined : checkKeys('options', options, keys, checkChoice)

/** For `of`, where a value that went missing must not turn into a default. */
export const checkDefined = (bag: unknown): Check => {
  const key = isBag(bag) ? Object.keys(bag).find((name) => bag[name] === undefined) : undefined
  return key === undefined
    ? undefined
    : invalidArgument(key, `${describe(key)} is undefined: give it a value or leave it out`)
}

/** Why `text`, which `isText` refused, cannot be read as `what`. */
export const whyNoText = (what: string, text: unknown): string => {
  if (text === undefined) return `${what} is missing`
  return typeof text === 'string' ? NOT_TEXT : 'expected a string'
}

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
export const MAX_LONG_TEXT = 2 ** 20
