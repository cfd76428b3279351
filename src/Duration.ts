export type { Duration } from './data/records/duration.js'
export * from './ops/duration.js'
export * from './text/duration.js'

// The types in its signatures.
export type { CalendarUnits, ClockUnits, ExactUnits } from './data/calendar/units.js'
export type {
  ArithmeticError,
  CivilError,
  FormatError,
  InvalidArgument,
  OutOfRange,
  ParseError,
  TimeZoneError,
} from './data/errors.js'
export type { Period } from './data/records/period.js'
export type { Result } from './data/result.js'
export type { ExactAmount } from './ops/arithmetic/amount.js'
export type { RoundOptions, RoundingMode } from './ops/rounding/modes.js'
export type { ItemOf, Relation } from './ops/shared/order.js'
export type { SpreadsheetOptions } from './ops/shared/serials.js'
export type { IsAmount, Literal } from './text/iso/literals.js'
export type { TemporalValue } from './text/iso/temporal.js'
export type { UnitOptions } from './text/locale/amounts.js'
export type { Locales } from './text/locale/locales.js'
export type { ShownUnits } from './text/locale/shown-units.js'
export type { Reader } from './text/shared/readers.js'
