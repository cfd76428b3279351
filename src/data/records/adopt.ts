// The one rule for a record that holds lists, when it is the argument of a function: it is checked
// once, and what is worked out from it is kept.
import { oncePerRecord } from '../cache.js'
import { wrongRecord } from '../errors.js'
import type { Bag } from '../keys.js'
import { map, type Result, right } from '../result.js'
import { isFrozenThroughout, revive, type Shape } from './shape.js'

interface Tagged {
  readonly _tag: string
}

const made = /* @__PURE__ */ new WeakSet<Tagged>()

/** Notes that a record was made here from checked parts, so that it needs no second check. */
export const vouchFor = <A extends Tagged>(value: A): A => {
  made.add(value)
  return value
}

/**
 * The record that a value stands for. The value may have been through JSON, be an instance of a
 * class, or have keys of the caller's own. It is known by its tag, or else by its first two fields.
 */
export const adopt = <A extends Tagged>(
  shape: Shape<A>,
  value: A,
  read = (fields: Bag): Result<A> => revive(shape, fields),
): Result<A> => {
  const { tag, fields, optional } = shape
  if (value?._tag === tag && made.has(value)) return right(value)
  const given = value as unknown as Bag | undefined
  const has = (key: string): boolean => given?.[key] !== undefined
  if (value?._tag !== tag && !fields.slice(0, 2).every(has)) return wrongRecord(tag, value)
  const own = [...fields, ...(optional ?? [])].filter(has).map((key) => [key, given?.[key]])
  return read(Object.fromEntries([['_tag', tag], ...own]) as Bag)
}

/** `adopt`, and then a set-up that is kept for as long as the value lives, unless it could change. */
export const oncePerShape = <A extends Tagged, B>(
  shape: Shape<A>,
  setUp: (value: A) => B,
): ((value: A) => Result<B>) =>
  oncePerRecord(
    (value: A) => map(adopt(shape, value), setUp),
    (value, result) => result._tag === 'Right' && (made.has(value) || isFrozenThroughout(value)),
  )
