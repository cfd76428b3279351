export type { CivilError } from './data/errors.js'
export * from './ops/civil-error.js'

// The types in its signatures.
export type {
  ArithmeticError,
  FormatError,
  InvalidArgument,
  OutOfRange,
  ParseError,
  TimeZoneError,
} from './data/errors.js'
