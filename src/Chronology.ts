export * from './ops/chronology.js'

// The types in its signatures.
export type { ChronologyId } from './data/calendar/calendars.js'
export type { Ymd } from './data/calendar/gregorian.js'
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
export type { NoOperators, Real } from './data/records/brand.js'
export type { Duration, DurationRecord } from './data/records/duration.js'
export type {
  LocalDate,
  LocalDateRecord,
  LocalDateTime,
  LocalDateTimeRecord,
} from './data/records/local.js'
export type { Period, PeriodRecord } from './data/records/period.js'
export type { Result } from './data/result.js'
export type { Amount } from './ops/arithmetic/amount.js'
export type { Overflow, PlusOptions } from './ops/arithmetic/move.js'
export type { DateFields, WithOptions } from './ops/shared/field-bags.js'
