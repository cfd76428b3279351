import type * as t from 'io-ts'
import { mustBe } from '../data/errors.js'
import { checkOptions, isBag, notABag } from '../data/keys.js'
import { insist, type Result } from '../data/result.js'
import type { JsonSchema } from './schema/names.js'
import { DIALECTS, type JsonSchemaTarget } from './schema/targets.js'
import { jsonSchemaOf } from './schema/walk.js'
import { described, descriptionOf } from './shared/description.js'

/** Options of `toJsonSchema`. */
export interface JsonSchemaOptions {
  /** Default `'draft-2020-12'`. */
  readonly target?: JsonSchemaTarget | undefined
}

const isCodec = (value: unknown): boolean =>
  typeof (value as Partial<t.Any> | null | undefined)?.validate === 'function'

/**
 * A JSON Schema of what a codec reads. A codec that it does not know is a `Left` with its path.
 *
 * @category Schemas
 * @error InvalidArgument A part of the codec has no schema. The message gives its path.
 * @example
 * C.toJsonSchema(t.array(C.DateTimeFromRFC3339))
 * // => E.right({ type: 'array', items: { type: 'string', format: 'date-time' } })
 */
export const toJsonSchema = (codec: t.Any, options?: JsonSchemaOptions): Result<JsonSchema> =>
  checkOptions(options, { target: Object.keys(DIALECTS) }) ??
  (isCodec(codec)
    ? jsonSchemaOf(codec, DIALECTS[options?.target ?? 'draft-2020-12'], 'input')
    : mustBe('codec', 'an io-ts codec', codec))

/**
 * The same codec, with a schema that describes it, or that adds a description or an example.
 *
 * @category Schemas
 * @example
 * C.toJsonSchema(pipe(C.LocalDateFromRFC3339, C.withJsonSchema({ description: 'Due' })))
 * // => E.right({ type: 'string', format: 'date', description: 'Due' })
 */
export const withJsonSchema = (schema: JsonSchema) => {
  if (!isBag(schema)) insist(notABag('schema', schema))
  const adds = JSON.parse(JSON.stringify(schema)) as JsonSchema
  return <C extends t.Any>(codec: C): C => {
    const before = descriptionOf(codec)
    const copy = Object.assign(Object.create(Object.getPrototypeOf(codec) as object) as C, codec)
    return described(copy, { ...before, adds: { ...before.adds, ...adds } })
  }
}
