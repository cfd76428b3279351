// A validator that coerces, as Fastify's does, turns a value into the first `type` that it meets:
// under `anyOf`, null becomes 0 or ''. It leaves alone a value whose own type is in a list of types.
import type { JsonSchema } from './names.js'
import { objectMembers } from './object-unions.js'
import { constantsOf, distinct, takesAnything, without } from './parts.js'
import type { Dialect } from './targets.js'

const MEMBERS = /* @__PURE__ */ new WeakMap<JsonSchema, readonly JsonSchema[]>()

/** What a union was made from. Any other schema is its own one member. */
export const membersOf = (schema: JsonSchema): readonly JsonSchema[] =>
  MEMBERS.get(schema) ?? [schema]

const listed = (members: readonly JsonSchema[]): JsonSchema =>
  members.length > 1 ? { anyOf: members } : (members[0] ?? { not: {} })

const orNull = (schema: JsonSchema): JsonSchema => {
  const values = constantsOf(schema)
  return {
    ...without(schema, 'const'),
    type: [schema.type, 'null'].flat(),
    ...(values && { enum: [...values, null] }),
  }
}

const isNumeric = ({ type }: JsonSchema): boolean => type === 'number' || type === 'integer'

/** Whether a text such as `20240229` may be meant as text. Numerals of every length are tried. */
const takesNumerals = ({ format, pattern }: JsonSchema): boolean => {
  if (typeof pattern !== 'string') return format !== 'date' && format !== 'date-time'
  const numerals = Array.from({ length: 20 }, (_, index) => '1'.repeat(index + 1))
  return numerals.some((digits) =>
    [digits, `-${digits}`, `${digits}.1`].some((text) => new RegExp(pattern).test(text)),
  )
}

/** One schema for members of one type, without that type. */
const keywordsOf = (members: readonly JsonSchema[], type: string): JsonSchema =>
  listed(
    members.map((each) => ({
      ...without(each, 'type'),
      ...(each.type === 'integer' && type === 'number' && { multipleOf: 1 }),
    })),
  )

/** Members that could be coerced into each other, under one list of types. */
const underOneList = (members: readonly JsonSchema[]): JsonSchema => {
  const hasFractions = members.some(({ type }) => type === 'number')
  const typeOf = (each: JsonSchema): string =>
    hasFractions && isNumeric(each) ? 'number' : String(each.type)
  const types = [...new Set(members.map(typeOf))]
  const parts = types.map((type) =>
    keywordsOf(
      members.filter((each) => typeOf(each) === type),
      type,
    ),
  )
  const choices = parts.filter((part) => part.anyOf)
  return Object.assign(
    { type: types.length > 1 ? types : types[0] },
    ...parts.filter((part) => !part.anyOf),
    choices.length > 1 ? { allOf: choices } : choices[0],
  ) as JsonSchema
}

/** Strict validators ask leave for a list of types, so there is none where the order is enough. */
const scalarMembers = (members: readonly JsonSchema[]): readonly JsonSchema[] => {
  const numbers = members.filter(isNumeric)
  const texts = members.filter((each) => each.type === 'string' && !takesNumerals(each))
  if (members.length < 2) return members
  return numbers.length > 0 && texts.length > 0 && numbers.length + texts.length === members.length
    ? [...numbers, ...texts]
    : [underOneList(members)]
}

/** Lists whose items differ would coerce each other's, so they become one list of any of those. */
const arrayMembers = (
  arrays: readonly JsonSchema[],
  anyOf: (members: readonly JsonSchema[]) => JsonSchema,
): readonly JsonSchema[] => {
  if (arrays.length < 2) return arrays
  const items = arrays.flatMap((each) => each.prefixItems ?? each.items ?? {}) as JsonSchema[]
  return [{ type: 'array', items: anyOf(items) }]
}

const inSafeOrder = (members: readonly JsonSchema[], dialect: Dialect): JsonSchema => {
  const anyOf = (others: readonly JsonSchema[]): JsonSchema => unionOf(others, dialect)
  const unlisted = members.filter((each) => !constantsOf(each))
  const ofType = (...types: readonly unknown[]): JsonSchema[] =>
    unlisted.filter(({ type }) => types.includes(type))
  const objects = objectMembers(ofType('object'), anyOf)
  // Arrays come first, since Fastify would write one as a string.
  const scalars = scalarMembers([
    ...arrayMembers(ofType('array'), anyOf),
    ...ofType('string', 'number', 'integer', 'boolean'),
  ])
  const unknown = unlisted.filter(({ type }) => typeof type !== 'string')
  const constants = members.filter((each) => constantsOf(each))
  const named = constants.filter(({ type }) => type !== 'null')
  const values = [...new Set(constants.flatMap((each) => constantsOf(each) ?? []))]
  const types = [...new Set(values.filter((value) => value !== null).map((value) => typeof value))]
  const withNull = (schema: JsonSchema): JsonSchema =>
    values.includes(null) ? orNull(schema) : schema

  // Nothing is coerced to an object, and a constant with no type coerces nothing.
  const others = [...objects, ...unknown, ...scalars]
  if (others.length === 0 && types.length === 1)
    return withNull({
      // The remarks on one of several constants would not hold for them all.
      ...(named.length === 1 && without(named[0] as JsonSchema, 'const')),
      type: types[0],
      enum: values.filter((value) => value !== null),
    })
  const areObjects = objects.length > 1 && objects.length === others.length
  const whole = areObjects ? { type: 'object', anyOf: objects } : listed(others)
  if (values.length === 0) return whole
  if (types.length === 0 && whole.type && !areObjects) return withNull(whole)
  return listed([{ enum: values }, ...others])
}

/** OpenAPI 3.0 has one `type`, and `nullable`. */
const withOneType = (members: readonly JsonSchema[], dialect: Dialect): JsonSchema => {
  const [first, second] = members.filter((each) => each !== dialect.null)
  if (first?.type && !first.enum && !second) return { ...first, nullable: true }
  const areObjects = members.every(({ type, nullable }) => type === 'object' && !nullable)
  return { ...(areObjects && { type: 'object' }), anyOf: members }
}

export const unionOf = (schemas: readonly JsonSchema[], dialect: Dialect): JsonSchema => {
  const members = distinct(schemas.flatMap(membersOf))
  if (members.length < 2) return listed(members)
  if (members.some(takesAnything)) return {}
  const union = { ...(dialect.listsTypes ? inSafeOrder : withOneType)(members, dialect) }
  MEMBERS.set(union, members)
  return union
}
