import type * as t from 'io-ts'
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

/** Any io-ts codec as a Standard Schema, for tRPC, Hono and form libraries. */
export const toStandardSchema = <A, O>(codec: t.Type<A, O>): StandardSchema<O, A> => ({
  '~standard': {
    version: 1,
    vendor: 'civil-ts',
    validate: (value) => {
      const result = codec.decode(value)
      return result._tag === 'Right'
        ? { value: result.right }
        : { issues: report(result.left).map(({ path, message }) => ({ path, message })) }
    },
  },
})
