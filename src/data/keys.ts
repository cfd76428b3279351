// The one rule for keys. A bag, such as an amount or options, may inherit keys from other bags, as
// `Object.create(defaults)` does. A record holds all of its keys itself.
import { checkChoice } from './checks.js'
import { describe, invalidArgument, mustBe, type Failure } from './errors.js'
import type { Check } from './result.js'

export type Bag = Readonly<Record<string, unknown>>

/** The keys of a bag, each with its allowed values, or `true` where the caller checks the value. */
export type Keys = Readonly<Record<string, readonly unknown[] | true>>

/** What the plain objects of another realm inherit from has no keys, and no prototype. */
export const isPlain = (value: unknown): value is Bag => {
  if (typeof value !== 'object' || !value) return false
  const prototype = Object.getPrototypeOf(value) as object | null
  return (
    prototype === Object.prototype ||
    !prototype ||
    !(Object.getPrototypeOf(prototype) || Object.keys(prototype).length)
  )
}

/** A `Date`, a `Map` or an array would pass for an empty bag. */
export const isBag = (value: unknown): value is Bag =>
  typeof value === 'object' &&
  value !== null &&
  (value.constructor === Object || !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value))

/** A spread would drop the keys that a bag inherits. */
export const copyOf = <A extends object>(bag: A | undefined): A => {
  const copy = {} as A
  for (const key in bag) if (bag[key] !== undefined) copy[key] = bag[key]
  return copy
}

/** How many keys a bag has, or -1 for what is no bag. */
export const countKeys = (value: unknown): number => {
  if (!isBag(value)) return -1
  let count = 0
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- unlike Object.keys, it allocates nothing
  for (const _ in value) count++
  return count
}

/** For a key that `known` lacks. It is ignored if it has no value, or is the tag of a record. */
export const checkKey = (argument: string, known: object, key: string, value: unknown): Check =>
  value === undefined || (key === '_tag' && typeof value !== 'object')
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
      : checkKey(argument, keys, key, bag[key])
    if (failure) return failure
  }
  return undefined
}

export const checkOptions = (options: unknown, keys: Keys): Check =>
  options === undefined ? undefined : checkBag('options', options, keys)

export const undefinedKey = (key: string): Failure =>
  invalidArgument(key, `${describe(key)} is undefined: give it a value or leave it out`)

/** For `of`, where a value that went missing must not turn into a default. */
export const checkDefined = (bag: unknown): Check => {
  if (isBag(bag)) for (const key in bag) if (bag[key] === undefined) return undefinedKey(key)
  return undefined
}

/** The bag that an `of` takes. */
export const checkFields = (fields: unknown, keys: Keys): Check =>
  checkBag('fields', fields, keys) ?? checkDefined(fields)

/** Keys whose values the caller checks. */
export const keysOf = (names: readonly string[]): Keys =>
  Object.fromEntries(names.map((name) => [name, true]))
