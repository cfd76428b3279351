export type { Period } from './data/records/period.js'
export * from './ops/period.js'
export * from './text/period.js'

// The types in its signatures.
export type { CalendarUnits, ClockUnits, ExactUnits, Units } from './data/calendar/units.js'
export type {
  ArithmeticError,
  CivilError,
  FormatError,
  InvalidArgument,
  OutOfRange,
  ParseError,
  TimeZoneError,
} from './data/errors.js'
export type { DateTime } from './data/records/date-time.js'
export type { Duration } from './data/records/duration.js'
export type { Endpoint } from './data/records/interval.js'
export type { LocalDate, LocalDateTime } from './data/records/local.js'
export type { DateStep, PeriodField, PeriodFields } from './data/records/period.js'
export type { Result } from './data/result.js'
export type { Amount } from './ops/arithmetic/amount.js'
export type { IsAmount, Literal } from './text/iso/literals.js'
export type { TemporalValue } from './text/iso/temporal.js'
export type { UnitOptions } from './text/locale/amounts.js'
export type { Locales } from './text/locale/locales.js'
export type { ShownUnits } from './text/locale/shown-units.js'
export type { Reader } from './text/shared/readers.js'
