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
export type { NoOperators, Real } from './data/records/brand.js'
export type { DateTime, DateTimeRecord } from './data/records/date-time.js'
export type { Duration, DurationRecord } from './data/records/duration.js'
export type { Endpoint, Interval, IntervalRecord } from './data/records/interval.js'
export type {
  LocalDate,
  LocalDateRecord,
  LocalDateTime,
  LocalDateTimeRecord,
  LocalTime,
  LocalTimeRecord,
} from './data/records/local.js'
export type { TimeWindowRecord } from './data/records/time-window.js'
export type { Result } from './data/result.js'
export type { Binary, Relation } from './ops/shared/two-forms.js'
export type { IsTime, IsTimeWindow, Literal } from './text/iso/literals.js'
export type { Reader } from './text/shared/readers.js'
