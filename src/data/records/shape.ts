import { checkChoice } from '../checks.js'
import { invalidArgument, mustBe } from '../errors.js'
import { type Bag, checkBag, countKeys, isPlain, keysOf } from '../keys.js'
import { type Check, type Result, right } from '../result.js'

/** What makes an object a record of one type. Its guard and its codec both go by this. */
export interface Shape<A extends { readonly _tag: string }> {
  readonly tag: A['_tag']
  readonly fields: readonly string[]
  /** Fields that are absent unless their feature is used. */
  readonly optional?: readonly string[]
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
  const { tag, fields, optional = [], check } = shape
  if (value === undefined) return invalidArgument('record', `a ${tag} is missing`)
  if (!isPlain(value)) return mustBe('record', `a ${tag} record`, value)
  const missing = fields.find((name) => value[name] === undefined)
  return (
    checkChoice('_tag', value._tag, [tag]) ??
    checkBag(`a ${tag}`, value, keysOf([...fields, ...optional])) ??
    (missing ? invalidArgument(missing, `a ${tag} needs its ${missing}`) : check(value)) ??
    (holdsThroughout(value, () => true)
      ? undefined
      : invalidArgument('record', `a ${tag} holds only plain objects`))
  )
}

/** No record nests deeper: hours hold seasons, whose weeks hold windows, which hold times. */
const DEEPEST = 7

/** Whether a test holds of a checked record, and of all that is in it. */
const holdsThroughout = (value: unknown, test: (part: unknown) => boolean, depth = 0): boolean => {
  if (depth > DEEPEST || !test(value)) return false
  if (typeof value !== 'object' || !value) return true
  if (Array.isArray(value)) return value.every((part) => holdsThroughout(part, test, depth + 1))
  if (!isPlain(value)) return false
  for (const key in value) if (!holdsThroughout(value[key], test, depth + 1)) return false
  return true
}

/** No constructor leaves a `-0`, which deep equality would tell from 0. */
const isNoNegativeZero = (part: unknown): boolean => !Object.is(part, -0)

/** Whether nothing in a checked record can change. */
export const isFrozenThroughout = (value: unknown): boolean =>
  holdsThroughout(value, Object.isFrozen)

/** The keys are counted first, so that nothing is walked which the shape has not vouched for. */
export const hasShape = <A extends { readonly _tag: string }>(
  shape: Shape<A>,
  value: unknown,
): value is A =>
  isPlain(value) &&
  countKeys(value) ===
    shape.fields.length +
      1 +
      (shape.optional?.filter((name) => value[name] !== undefined).length ?? 0) &&
  (value as Bag)._tag === shape.tag &&
  !shape.check(value as Bag) &&
  holdsThroughout(value, isNoNegativeZero)

/** A record that went through JSON or `structuredClone`, checked and frozen again. */
export const revive = <A extends { readonly _tag: string }>(
  shape: Shape<A>,
  value: unknown,
): Result<A> => checkShape(shape, value) ?? right(shape.remake(value as A))
