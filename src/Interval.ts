export type { Interval } from './data/interval.js'
export * from './ops/interval.js'
export * from './codecs/interval.js'

// The types in its signatures.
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
export type { Endpoint } from './data/interval.js'
export type { LocalDate, LocalDateTime } from './data/local.js'
export type { Period } from './data/period.js'
export type { Result } from './data/result.js'
export type { DateTime } from './data/zoned.js'
export type { Amount, CalendarUnits, ClockUnits, ExactUnits, Units } from './ops/amount.js'
