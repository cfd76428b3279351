export type { PartialDateTime } from './data/records/partial.js'
export * from './ops/partial-date-time.js'
export * from './text/partial-date-time.js'

// The types in its signatures.
export type { ChronologyId } from './data/calendar/calendars.js'
export type {
  DateFieldName,
  FieldName,
  FieldValues,
  TimeFieldName,
} from './data/calendar/fields.js'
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
  Local,
  LocalDate,
  LocalDateRecord,
  LocalDateTime,
  LocalDateTimeRecord,
  LocalTime,
  LocalTimeRecord,
} from './data/records/local.js'
export type { PartialDateTimeRecord } from './data/records/partial.js'
export type { Period, PeriodRecord } from './data/records/period.js'
export type { Result } from './data/result.js'
export type { Amount } from './ops/arithmetic/amount.js'
export type { WithOptions } from './ops/shared/field-bags.js'
export type { Binary, Relation } from './ops/shared/two-forms.js'
export type { TemporalValue } from './text/iso/temporal.js'
export type { Pattern, PatternRecord } from './text/pattern/compile.js'
export type { Patterns } from './text/pattern/parse.js'
export type { Reader } from './text/shared/readers.js'
