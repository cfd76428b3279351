export * from '../Field.js'

// The types in its signatures.
export type { NoOperators, Real } from '../data/records/brand.js'
export type {
  LocalDateRecord,
  LocalDateTimeRecord,
  LocalTimeRecord,
} from '../data/records/local.js'
export type { PartialDateTimeRecord } from '../data/records/partial.js'
