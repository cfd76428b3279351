// What can be read off a schema that has been written.
import type { JsonSchema } from './names.js'

/** A schema with one of these says what a value is. One without only remarks on it. */
const DESCRIBING = ['type', 'enum', 'const', 'anyOf', 'oneOf', 'allOf', 'not', '$ref']

export const takesAnything = (schema: JsonSchema): boolean =>
  !DESCRIBING.some((key) => key in schema)

/** The values that a schema lists, if it takes no others. */
export const constantsOf = (schema: JsonSchema): readonly unknown[] | undefined => {
  if (schema.type === 'null') return [null]
  return 'const' in schema ? [schema.const] : (schema.enum as unknown[] | undefined)
}

export const takesNull = (schema: JsonSchema): boolean =>
  takesAnything(schema) ||
  schema.nullable === true ||
  [schema.type, constantsOf(schema)].flat().some((each) => each === null || each === 'null') ||
  ((schema.anyOf ?? []) as JsonSchema[]).some(takesNull)

export const isSame = (a: JsonSchema, b: JsonSchema): boolean =>
  JSON.stringify(a) === JSON.stringify(b)

export const distinct = (schemas: readonly JsonSchema[]): JsonSchema[] =>
  schemas.filter((schema, index) => schemas.findIndex((other) => isSame(schema, other)) === index)

export const without = (schema: JsonSchema, ...keys: readonly string[]): JsonSchema =>
  Object.fromEntries(Object.entries(schema).filter(([key]) => !keys.includes(key)))

export const propertiesOf = (schema: JsonSchema): Readonly<Record<string, JsonSchema>> =>
  (schema.properties ?? {}) as Record<string, JsonSchema>

export const requiredOf = (schema: JsonSchema): readonly string[] =>
  (schema.required ?? []) as string[]

/** The schema of the keys that an object does not name, if it has one. */
export const restOf = ({ additionalProperties: rest }: JsonSchema): JsonSchema | undefined =>
  typeof rest === 'object' ? (rest as JsonSchema) : undefined

/** What an object asks of a key, if anything. */
export const valueAt = (schema: JsonSchema, key: string): JsonSchema | undefined =>
  Object.hasOwn(propertiesOf(schema), key) ? propertiesOf(schema)[key] : restOf(schema)

export const keysIn = (objects: readonly JsonSchema[]): string[] => [
  ...new Set(objects.flatMap((each) => Object.keys(propertiesOf(each)))),
]

export const objectSchema = (
  properties: readonly (readonly [string, JsonSchema])[],
  required: readonly string[],
  rest?: JsonSchema,
): JsonSchema => ({
  type: 'object',
  properties: Object.fromEntries(properties),
  ...(required.length > 0 && { required }),
  ...(rest && { additionalProperties: rest }),
})
