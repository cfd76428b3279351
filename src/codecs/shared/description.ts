import type * as t from 'io-ts'
import type { JsonSchema, RecordName } from '../schema/names.js'
import type { TextFormName } from '../schema/text-forms.js'

/** What `toJsonSchema` cannot learn from a codec's structure. */
export interface Description {
  /** What it reads, if that is text or a number. */
  readonly form?: TextFormName
  /** What it decodes to, if it has no `form`. With no `like`, it reads that record too. */
  readonly record?: RecordName
  /** A codec that reads the same shape of input. */
  readonly like?: t.Any

  readonly adds?: JsonSchema
}

/** A property, so that the copies which io-ts-types makes of a codec keep it. */
export const described = <C extends object>(codec: C, description: Description): C =>
  Object.assign(codec, { 'civil-ts': description })

export const descriptionOf = (codec: object): Description =>
  (codec as { 'civil-ts'?: Description })['civil-ts'] ?? {}

/** Whether it is a codec of ours, in a format that reads all that it writes, and cuts only a fraction or a zone. */
export const hasFixedForm = (codec: object): boolean => {
  const { form, like } = descriptionOf(codec)
  return form ? !form.endsWith('Pattern') : like !== undefined && hasFixedForm(like)
}
