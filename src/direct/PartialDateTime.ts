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
export type { NoOperators, Real } from '../data/records/brand.js'
export type {
  DateTimeRecord,
  ZonedDateTime,
  ZonedDateTimeRecord,
} from '../data/records/date-time.js'
export type { DurationRecord } from '../data/records/duration.js'
export type { IntervalRecord } from '../data/records/interval.js'
export type {
  LocalDateRecord,
  LocalDateTimeRecord,
  LocalTimeRecord,
} from '../data/records/local.js'
export type { PartialDateTimeRecord } from '../data/records/partial.js'
export type { PeriodRecord } from '../data/records/period.js'
export type { Binary, Relation } from '../ops/shared/two-forms.js'
export type { PatternRecord } from '../text/pattern/compile.js'
