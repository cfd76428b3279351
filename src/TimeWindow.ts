export type { TimeWindow } from './data/records/time-window.js'
export * from './ops/time-window.js'
export * from './text/time-window.js'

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
export type { DateTime } from './data/records/date-time.js'
export type { Duration } from './data/records/duration.js'
export type { Endpoint, Interval } from './data/records/interval.js'
export type { LocalDate, LocalDateTime, LocalTime } from './data/records/local.js'
export type { Result } from './data/result.js'
export type { Relation } from './ops/shared/order.js'
export type { IsTime, IsTimeWindow, Literal } from './text/iso/literals.js'
export type { Reader } from './text/shared/readers.js'
