// A record that holds lists costs a walk to bound, so that is done once, and what is worked out from it is kept.
import { oncePerRecord } from '../cache.js'
import { wrongRecord } from '../errors.js'
import type { Bag } from '../keys.js'
import { map, right, type Result } from '../result.js'
import { isFrozenThroughout, type Shape } from './shape.js'

interface Tagged {
  readonly _tag: string
}

const made = /* @__PURE__ */ new WeakSet<Tagged>()

/** Notes that a record was made here from checked parts, so that it needs no second check. */
export const vouchFor = <A extends Tagged>(value: A): A => {
  made.add(value)
  return value
}

/** The record itself if it was made here. After JSON, its lists may be in any order and may change, so it is made again. */
export const readListed = <A extends Tagged>(shape: Shape<A>, value: A): Result<A> => {
  if (value?._tag !== shape.tag) return wrongRecord(shape.tag, value)
  if (made.has(value)) return right(value)
  const fields = value as unknown as Bag
  if (shape.fields.some((name) => fields[name] === undefined)) return wrongRecord(shape.tag, value)
  return shape.check(fields) ?? right(shape.remake(value))
}

/** `readListed`, and then a set-up that is kept for as long as the value lives, unless it could change. */
export const oncePerShape = <A extends Tagged, B>(
  shape: Shape<A>,
  setUp: (value: A) => B,
): ((value: A) => Result<B>) =>
  oncePerRecord(
    (value: A) => map(readListed(shape, value), setUp),
    (value, result) => result._tag === 'Right' && (made.has(value) || isFrozenThroughout(value)),
  )
