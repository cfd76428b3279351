export type { Offset } from './data/records/zone.js'
export * from './ops/offset.js'
export * from './text/offset.js'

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
export type { OffsetRecord } from './data/records/zone.js'
export type { Result } from './data/result.js'
export type { Binary, Relation } from './ops/shared/two-forms.js'
