export * from './ops/field.js'

// The types in its signatures.
export type { ChronologyId } from './data/calendar/calendars.js'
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
export type { PartialDateTime } from './data/records/partial.js'
export type { Result } from './data/result.js'
export type { CalendarUnits, ClockUnits, ExactUnits, Units } from './ops/arithmetic/amount.js'
export type { NameWidth } from './text/locale/names.js'
