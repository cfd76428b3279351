export type { Duration } from './data/duration.js'
export * from './ops/duration.js'
export * from './codecs/duration.js'

// The types in its signatures.
export type { IsAmount, Literal } from './codecs/literals.js'
export type { UnitOptions } from './codecs/locale/amounts.js'
export type { TemporalValue } from './codecs/temporal.js'
export type {
  ArithmeticError,
  CivilError,
  FormatError,
  InvalidArgument,
  OutOfRange,
  ParseError,
  TimeZoneError,
} from './data/errors.js'
export type { Period } from './data/period.js'
export type { Result } from './data/result.js'
export type { CalendarUnits, ClockUnits, ExactAmount, ExactUnits } from './ops/amount.js'
export type { Locales } from './ops/locales.js'
export type { Relation } from './ops/order.js'
export type { RoundOptions, RoundingMode } from './ops/rounding-mode.js'
