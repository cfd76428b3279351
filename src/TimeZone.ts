export type { TimeZone } from './data/records/zone.js'
export * from './ops/time-zone.js'
export * from './text/time-zone.js'

// The types in its signatures.
export type {
  ArithmeticError,
  CivilError,
  FormatError,
  InvalidArgument,
  OutOfRange,
  ParseError,
  TimeZoneError,
} from './data/errors.js'
export type { NoOperators, Real } from './data/records/brand.js'
export type { ZoneName } from './data/records/zone-names.js'
export type { Offset, OffsetRecord, TimeZoneRecord } from './data/records/zone.js'
export type { Result } from './data/result.js'
export type { Binary, Relation } from './ops/shared/two-forms.js'
