// Objects among the members of a union. A validator that coerces and strips, as Fastify's does,
// changes a value while it tries a member. So a wrong member must fail before it changes anything.
import type { JsonSchema } from './names.js'
import {
  constantsOf,
  isSame,
  keysIn,
  objectSchema,
  propertiesOf,
  requiredOf,
  restOf,
  valueAt,
  without,
} from './parts.js'

const needsKeyThatLacks = (a: JsonSchema, b: JsonSchema): boolean =>
  requiredOf(a).some((key) => !valueAt(b, key))

const haveOtherTags = (a: JsonSchema, b: JsonSchema): boolean =>
  requiredOf(a).some((key) => {
    const [own, other] = [a, b].map((each) => constantsOf(valueAt(each, key) ?? {}))
    return requiredOf(b).includes(key) && own && other && !own.some((tag) => other.includes(tag))
  })

const differ = (a: JsonSchema | undefined, b: JsonSchema | undefined): boolean =>
  Boolean(a && b && !isSame(a, b))

/** Whether one would get as far as a value that is meant for the other. */
const clash = (a: JsonSchema, b: JsonSchema): boolean =>
  !haveOtherTags(a, b) &&
  !(needsKeyThatLacks(a, b) && needsKeyThatLacks(b, a)) &&
  // A serializer takes the first member that fits, and drops the keys that it does not name.
  (differ(restOf(a), restOf(b)) ||
    !restOf(a) !== !restOf(b) ||
    keysIn([a, b]).some(
      (key) =>
        differ(valueAt(a, key), valueAt(b, key)) ||
        (!(valueAt(a, key) && valueAt(b, key)) && ![a, b].flatMap(requiredOf).includes(key)),
    ))

/** With its tags first, and closed by a count of keys, since `additionalProperties` would strip them. */
const failingEarly = (object: JsonSchema): JsonSchema => {
  const entries = Object.entries(propertiesOf(object))
  const rank = ([, schema]: [string, JsonSchema]): number => (constantsOf(schema) ? 0 : 1)
  const isClosed = object.additionalProperties === false
  return {
    ...(isClosed ? without(object, 'additionalProperties') : object),
    properties: Object.fromEntries(entries.sort((a, b) => rank(a) - rank(b))),
    ...(isClosed && { maxProperties: entries.length }),
  }
}

/** One object that takes whatever any of them does. */
const merged = (
  objects: readonly JsonSchema[],
  anyOf: (members: readonly JsonSchema[]) => JsonSchema,
): JsonSchema => {
  // An open object takes any value at a key that it does not name.
  const either = (pick: (object: JsonSchema) => JsonSchema | undefined): JsonSchema =>
    anyOf(
      objects
        .filter((each) => pick(each) ?? each.additionalProperties !== false)
        .map((each) => pick(each) ?? {}),
    )
  const keys = keysIn(objects)
  return objectSchema(
    keys.map((key) => [key, either((each) => valueAt(each, key))]),
    keys.filter((key) => objects.every((each) => requiredOf(each).includes(key))),
    objects.some(restOf) ? either(restOf) : undefined,
  )
}

/** The members to list: those given, the most demanding first, or one in place of them all. */
export const objectMembers = (
  objects: readonly JsonSchema[],
  anyOf: (members: readonly JsonSchema[]) => JsonSchema,
): readonly JsonSchema[] => {
  if (objects.length < 2) return objects
  if (objects.some((a, index) => objects.slice(0, index).some((b) => clash(a, b))))
    return [merged(objects, anyOf)]
  return objects.map(failingEarly).sort((a, b) => requiredOf(b).length - requiredOf(a).length)
}
