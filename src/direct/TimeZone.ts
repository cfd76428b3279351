export * from '../TimeZone.js'

// The types in its signatures.
export type { NoOperators, Real } from '../data/records/brand.js'
export type { OffsetRecord, TimeZoneRecord } from '../data/records/zone.js'
export type { Binary, Relation } from '../ops/shared/two-forms.js'
