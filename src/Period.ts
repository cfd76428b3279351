export type { Period } from './data/period.js'
export * from './ops/period.js'
export * from './codecs/period.js'

// The types in its signatures.
export type { IsAmount, Literal } from './codecs/literals.js'
export type { UnitOptions } from './codecs/locale/amounts.js'
export type { TemporalValue } from './codecs/temporal.js'
export type { Duration } from './data/duration.js'
export type {
  ArithmeticError,
  CivilError,
  FormatError,
  InvalidArgument,
  OutOfRange,
  ParseError,
  TimeZoneError,
} from './data/errors.js'
export type { PeriodField, PeriodFields } from './data/period.js'
export type { Result } from './data/result.js'
export type { Amount, CalendarUnits, ClockUnits, ExactUnits, Units } from './ops/amount.js'
export type { Locales } from './ops/locales.js'
