import type { ZonedDateTime } from '../data/records/date-time.js'
import type { Local } from '../data/records/local.js'
import type { PartialDateTime } from '../data/records/partial.js'
import type { Result } from '../data/result.js'
import type { WithOptions } from '../ops/shared/field-bags.js'
import * as root from '../PartialDateTime.js'

export * from '../PartialDateTime.js'

export const matches: (
  partial: PartialDateTime,
) => (value: Local | ZonedDateTime | PartialDateTime) => boolean = root.matches

export const resolve: (
  value: PartialDateTime,
  options?: WithOptions,
) => <A extends Local | ZonedDateTime>(base: A) => Result<A> = root.resolve

// The types in its signatures.
export type { ZonedDateTime } from '../data/records/date-time.js'
