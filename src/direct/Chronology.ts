export * from '../Chronology.js'

// The types in its signatures.
export type { NoOperators, Real } from '../data/records/brand.js'
export type { DurationRecord } from '../data/records/duration.js'
export type { LocalDateRecord, LocalDateTimeRecord } from '../data/records/local.js'
export type { PeriodRecord } from '../data/records/period.js'
