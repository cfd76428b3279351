import type * as t from 'io-ts'
import { checkChoice } from '../data/checks.js'
import { orThrow } from '../data/result.js'
import type { JsonSchema } from './schema/names.js'
import { DIALECTS, type JsonSchemaTarget } from './schema/targets.js'
import { jsonSchemaOf } from './schema/walk.js'
import { report } from './shared/errors.js'

/** The part of the Standard Schema interface, version 1, that a validator provides. */
export interface StandardSchema<Input, Output> {
  readonly '~standard': {
    readonly version: 1
    readonly vendor: string
    readonly validate: (value: unknown) =>
      | { readonly value: Output; readonly issues?: undefined }
      | {
          readonly issues: readonly { readonly message: string; readonly path: readonly string[] }[]
        }
    readonly types?: { readonly input: Input; readonly output: Output } | undefined
  }
}

/** The part of the Standard JSON Schema interface that a converter provides. Each side may throw. */
export interface StandardJsonSchema {
  readonly '~standard': {
    readonly jsonSchema: Readonly<
      Record<'input' | 'output', (options: { readonly target: string }) => JsonSchema>
    >
  }
}

const converter =
  (codec: t.Any, side: 'input' | 'output') =>
  (options: { readonly target: string }): JsonSchema => {
    const target = (options?.target ?? 'draft-2020-12') as JsonSchemaTarget
    return orThrow(
      checkChoice('target', target, Object.keys(DIALECTS)) ??
        jsonSchemaOf(codec, DIALECTS[target], side, true),
    )
  }

/**
 * Any io-ts codec as a Standard Schema with its JSON Schema, for tRPC, Hono, OpenAPI tools and
 * forms.
 *
 * @category Schemas
 * @example
 * C.toStandardSchema(C.LocalDateFromRFC3339)['~standard'].validate('1970-01-01')
 * // => { value: LocalDate.epoch }
 */
export const toStandardSchema = <A, O>(
  codec: t.Type<A, O>,
): StandardSchema<O, A> & StandardJsonSchema => ({
  '~standard': {
    version: 1,
    vendor: 'civil-ts',
    validate: (value) => {
      const result = codec.decode(value)
      return result._tag === 'Right'
        ? { value: result.right }
        : { issues: report(result.left).map(({ path, message }) => ({ path, message })) }
    },
    jsonSchema: { input: converter(codec, 'input'), output: converter(codec, 'output') },
  },
})
