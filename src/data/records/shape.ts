import { checkBag, checkChoice, isBag, keysOf, type Bag } from '../checks.js'
import { invalidArgument, mustBe } from '../errors.js'
import { right, type Check, type Result } from '../result.js'

/** What makes an object a record of one type. Its guard and its codec both go by this. */
export interface Shape<A extends { readonly _tag: string }> {
  readonly tag: A['_tag']
  readonly fields: readonly string[]
  readonly check: (fields: Bag) => Check
  /** A frozen copy of a value that passed the check. */
  readonly remake: (value: A) => A
}

/** Why a value is no record of this shape. A key whose value is `undefined` counts as absent. */
export const checkShape = <A extends { readonly _tag: string }>(
  shape: Shape<A>,
  value: unknown,
): Check => {
  if (hasShape(shape, value)) return undefined
  const { tag, fields, check } = shape
  if (value === undefined) return invalidArgument('record', `a ${tag} is missing`)
  if (!isBag(value)) return mustBe('record', `a ${tag} record`, value)
  const missing = fields.find((name) => value[name] === undefined)
  return (
    checkChoice('_tag', value._tag, [tag]) ??
    checkBag(`a ${tag}`, value, keysOf(fields)) ??
    (missing ? invalidArgument(missing, `a ${tag} needs its ${missing}`) : check(value))
  )
}

/** No constructor leaves a `-0`, which deep equality would tell from 0. */
const hasNegativeZero = (value: unknown): boolean => {
  if (typeof value !== 'object') return Object.is(value, -0)
  for (const key in value) if (hasNegativeZero((value as Bag)[key])) return true
  return false
}

export const hasShape = <A extends { readonly _tag: string }>(
  shape: Shape<A>,
  value: unknown,
): value is A => {
  if (!isBag(value) || value._tag !== shape.tag || shape.check(value)) return false
  let count = 0
  for (const key in value) {
    if (hasNegativeZero(value[key])) return false
    count++
  }
  return count === shape.fields.length + 1
}

/** A record that went through JSON or `structuredClone`, checked and frozen again. */
export const revive = <A extends { readonly _tag: string }>(
  shape: Shape<A>,
  value: unknown,
): Result<A> => checkShape(shape, value) ?? right(shape.remake(value as A))
