export * from './ops/chronology.js'

// The types in its signatures.
export type { ChronologyId } from './data/calendars.js'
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
export type { Ymd } from './data/gregorian.js'
export type { LocalDate, LocalDateTime } from './data/local.js'
export type { Period } from './data/period.js'
export type { Result } from './data/result.js'
export type { Amount, CalendarUnits, ClockUnits, ExactUnits, Units } from './ops/amount.js'
export type { Overflow, PlusOptions } from './ops/arithmetic.js'
export type { DateFields, WithOptions } from './ops/bags.js'
