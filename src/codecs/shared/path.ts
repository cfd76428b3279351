import type * as t from 'io-ts'
import type { Bag } from '../../data/keys.js'

const isObject = (value: unknown): value is Bag => typeof value === 'object' && value !== null

/** io-ts-types' wrappers leave the input out of the first entry, so there the key has to tell. */
const startsAtField = ([root, first]: t.Context): boolean =>
  root?.actual === undefined &&
  (!/^\d*$/.test(first?.key ?? '') ||
    /Array|Tuple/.test(String((root?.type as { _tag?: string })._tag)))

/**
 * The keys that lead to an error in the input. io-ts also lists the members of unions, and the keys
 * of values that a `pipe` made on the way. Wrappers hide which those are, so the input is walked.
 */
export const pathOf = (context: t.Context): string[] => {
  const [root, first] = context
  const path = first && startsAtField(context) ? [first.key] : []
  let data = root?.actual === undefined ? first?.actual : root.actual
  let given = data
  for (const { key, actual } of context.slice(1 + path.length)) {
    const isMember = Object.is(actual, given)
    given = actual
    if (isMember || !isObject(data)) continue
    const isOwn = Object.is(data[key], actual) || (!Array.isArray(data) && Object.hasOwn(data, key))
    if (!isOwn) continue
    path.push(key)
    data = data[key]
  }
  return path
}
