// Some tools close every object, after which nothing satisfies an `allOf` of two. So objects are joined.
import type { JsonSchema } from './names.js'
import {
  distinct,
  keysIn,
  objectSchema,
  requiredOf,
  restOf,
  takesAnything,
  valueAt,
  without,
} from './parts.js'
import type { Dialect } from './targets.js'
import { membersOf, unionOf } from './unions.js'

const isOpenObject = (schema: JsonSchema): boolean =>
  schema.type === 'object' &&
  !schema.anyOf &&
  !schema.allOf &&
  schema.additionalProperties !== false

const joined = (objects: readonly JsonSchema[], dialect: Dialect): JsonSchema => {
  const both = (pick: (object: JsonSchema) => JsonSchema | undefined): JsonSchema =>
    intersectionOf(
      objects.map((each) => pick(each) ?? {}),
      dialect,
    )
  return Object.assign(
    {},
    ...objects.map((each) => without(each, 'properties', 'required', 'additionalProperties')),
    objectSchema(
      keysIn(objects).map((key) => [key, both((each) => valueAt(each, key))]),
      [...new Set(objects.flatMap(requiredOf))],
      objects.some(restOf) ? both(restOf) : undefined,
    ),
  ) as JsonSchema
}

export const intersectionOf = (schemas: readonly JsonSchema[], dialect: Dialect): JsonSchema => {
  const parts = distinct(schemas).filter((each) => !takesAnything(each))
  if (parts.length < 2) return parts[0] ?? {}
  const union = parts.find((part) => membersOf(part).length > 1)
  if (union && parts.flatMap(membersOf).every(isOpenObject)) {
    const withMember = (member: JsonSchema): JsonSchema =>
      intersectionOf(
        parts.map((part) => (part === union ? member : part)),
        dialect,
      )
    return unionOf(membersOf(union).map(withMember), dialect)
  }
  if (parts.every(isOpenObject)) return joined(parts, dialect)
  return { ...(parts.some(({ type }) => type === 'object') && { type: 'object' }), allOf: parts }
}
