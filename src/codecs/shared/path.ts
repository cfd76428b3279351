import type * as t from 'io-ts'
import type { Bag } from '../../data/checks.js'

const isObject = (value: unknown): value is Bag => typeof value === 'object' && value !== null

/** io-ts-types' wrappers leave the input out of the first entry, so there the codec has to tell. */
const startsAtField = ([root, first]: t.Context): boolean =>
  root?.actual === undefined &&
  first !== undefined &&
  !hasMembers(root?.type) &&
  (first.actual !== undefined || !/^\d+$/.test(first.key))

const hasMembers = (codec: unknown): boolean => {
  const { _tag, type } = codec as { readonly _tag?: string; readonly type?: unknown }
  if (_tag === 'UnionType' || _tag === 'IntersectionType') return true
  return type !== undefined && !_tag?.endsWith('ArrayType') && hasMembers(type)
}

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
