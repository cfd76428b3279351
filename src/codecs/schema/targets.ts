import type { JsonSchema } from './names.js'

/** The dialects of JSON Schema that `toJsonSchema` writes. */
export type JsonSchemaTarget = 'draft-2020-12' | 'draft-07' | 'openapi-3.0'

/** Where the dialects differ. */
export interface Dialect {
  /** The key that holds recursive definitions. */
  readonly definitions: string
  /** The key that lists a tuple's items, if there is one. */
  readonly tupleItems?: string
  /** Whether `type` may be a list. If not, null is written as `nullable`. */
  readonly listsTypes: boolean
  readonly null: JsonSchema
  readonly constant: (value: unknown) => JsonSchema
  readonly annotated: (schema: JsonSchema) => JsonSchema
}

const draft = (definitions: string, tupleItems: string): Dialect => ({
  definitions,
  tupleItems,
  listsTypes: true,
  null: { type: 'null' },
  constant: (value) => ({ const: value }),
  annotated: (schema) => schema,
})

export const DIALECTS: Readonly<Record<JsonSchemaTarget, Dialect>> = {
  'draft-2020-12': /* @__PURE__ */ draft('$defs', 'prefixItems'),
  'draft-07': /* @__PURE__ */ draft('definitions', 'items'),
  'openapi-3.0': {
    // A schema of OpenAPI 3.0 has no place for definitions but an extension.
    definitions: 'x-definitions',
    listsTypes: false,
    null: { type: 'string', nullable: true, enum: [null] },
    constant: (value) => ({ enum: [value] }),
    annotated: ({ examples, ...schema }) =>
      Array.isArray(examples) ? { ...schema, example: examples[0] as unknown } : schema,
  },
}
