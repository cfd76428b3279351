import type * as t from 'io-ts'

/** A JSON Schema, as a plain object. */
export type JsonSchema = Record<string, unknown>

/** What `toJsonSchema` cannot learn from a codec's structure. */
export interface Description {
  /** The name that this package gave the codec, under which its schema is listed. */
  readonly form?: string
  /** A codec that reads the same shape of input. */
  readonly like?: t.Any

  readonly adds?: JsonSchema
}

/** A property, so that the copies which io-ts-types makes of a codec keep it. */
export const described = <C extends object>(codec: C, description: Description): C =>
  Object.assign(codec, { 'civil-ts': description })

export const descriptionOf = (codec: object): Description =>
  (codec as { 'civil-ts'?: Description })['civil-ts'] ?? {}
