import * as root from '../BusinessHours.js'
import type { BusinessHours } from '../data/records/business-hours.js'
import type { Result } from '../data/result.js'
import type { BusinessHoursFields, OpeningHoursOptions } from '../text/business-hours.js'
import type { Reader } from '../text/shared/readers.js'
import type { NoZoneText } from './shared/types.js'

export * from '../BusinessHours.js'

export const of: (fields: NoZoneText<BusinessHoursFields>) => Result<BusinessHours> = root.of

export const fromListWith: (options: NoZoneText<OpeningHoursOptions>) => Reader<BusinessHours> =
  root.fromListWith

// The types in its signatures.
export type { NoOperators, Real } from '../data/records/brand.js'
export type { BusinessDaysRecord } from '../data/records/business-days.js'
export type { BusinessHoursRecord } from '../data/records/business-hours.js'
export type { DateTimeRecord } from '../data/records/date-time.js'
export type { DurationRecord } from '../data/records/duration.js'
export type { IntervalRecord } from '../data/records/interval.js'
export type {
  LocalDateRecord,
  LocalDateTimeRecord,
  LocalTimeRecord,
} from '../data/records/local.js'
export type { TimeWindowRecord } from '../data/records/time-window.js'
export type { OffsetRecord, TimeZoneRecord } from '../data/records/zone.js'
export type { Binary, Relation } from '../ops/shared/two-forms.js'
export type { NoZoneText } from './shared/types.js'
