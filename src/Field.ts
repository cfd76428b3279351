export * from './ops/field.js'
export * from './text/field.js'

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
export type {
  Local,
  LocalDate,
  LocalDateRecord,
  LocalDateTime,
  LocalDateTimeRecord,
  LocalTime,
  LocalTimeRecord,
} from './data/records/local.js'
export type { PartialDateTime, PartialDateTimeRecord } from './data/records/partial.js'
export type { Result } from './data/result.js'
export type { FieldHolder, Having, Range, Update } from './ops/field/place.js'
export type { NameWidth } from './text/locale/names.js'
