export type { Result } from './data/result.js'
export * from './ops/result.js'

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
