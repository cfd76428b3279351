export type { PartialDateTime } from './data/records/partial.js'
export * from './ops/partial-date-time.js'
export * from './ops/partial/matching.js'
export * from './text/partial-date-time.js'

// The types in its signatures.
export type { Pattern } from './text/pattern/compile.js'
export type { Patterns } from './text/pattern/parse.js'
export type { Reader } from './text/shared/readers.js'
export type { ChronologyId } from './data/calendar/calendars.js'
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
export type {
  DateFieldName,
  FieldName,
  FieldValues,
  TimeFieldName,
} from './data/calendar/fields.js'
export type { Local, LocalDate, LocalDateTime, LocalTime } from './data/records/local.js'
export type { Period } from './data/records/period.js'
export type { Result } from './data/result.js'
export type { DateTime } from './data/records/zoned.js'
export type {
  Amount,
  CalendarUnits,
  ClockUnits,
  ExactUnits,
  Units,
} from './ops/arithmetic/amount.js'
export type { WithOptions } from './ops/shared/field-bags.js'
