export type { TimeWindow } from './data/records/interval.js'
export * from './ops/time-window.js'

// The types in its signatures.
export type { Duration } from './data/records/duration.js'
export type {
  ArithmeticError,
  CivilError,
  FormatError,
  InvalidArgument,
  OutOfRange,
  ParseError,
  TimeZoneError,
} from './data/errors.js'
export type { Endpoint, Interval } from './data/records/interval.js'
export type { LocalDate, LocalDateTime, LocalTime } from './data/records/local.js'
export type { Result } from './data/result.js'
export type { DateTime } from './data/records/zoned.js'
