export type { Recurrence } from './data/records/recurrence.js'
export * from './ops/recurrence.js'
export * from './text/recurrence.js'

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
export type { NoOperators, Real } from './data/records/brand.js'
export type { DateTime, DateTimeRecord } from './data/records/date-time.js'
export type { Duration, DurationRecord } from './data/records/duration.js'
export type { Endpoint, Interval, IntervalRecord } from './data/records/interval.js'
export type {
  LocalDate,
  LocalDateRecord,
  LocalDateTime,
  LocalDateTimeRecord,
} from './data/records/local.js'
export type { Period, PeriodRecord } from './data/records/period.js'
export type {
  Frequency,
  NthDayOfWeek,
  RecurrenceRecord,
  RecurrenceRule,
} from './data/records/recurrence.js'
export type { Offset, OffsetRecord, TimeZone, TimeZoneRecord, Zone } from './data/records/zone.js'
export type { Result } from './data/result.js'
export type { Amount } from './ops/arithmetic/amount.js'
export type { RecurrenceParts } from './ops/recurrence/split.js'
export type { Binary, Relation } from './ops/shared/two-forms.js'
export type { ICalOptions } from './text/ical/options.js'
export type { Reader } from './text/shared/readers.js'
