export type { Locale } from './text/locale/locales.js'
export * from './text/locale.js'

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
export type { Result } from './data/result.js'
export type { Literal } from './text/iso/literals.js'
export type { Locales } from './text/locale/locales.js'
