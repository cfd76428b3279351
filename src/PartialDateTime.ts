export type { PartialDateTime } from './data/partial.js'
export * from './ops/partial-date-time.js'
export * from './ops/partial/matching.js'
export * from './codecs/partial-date-time.js'

// The types in its signatures.
export type { Pattern } from './codecs/pattern/compile.js'
export type { Patterns } from './codecs/pattern/parse.js'
export type { Reader } from './codecs/readers.js'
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
export type { DateFieldName, FieldName, FieldValues, TimeFieldName } from './data/fields.js'
export type { Local, LocalDate, LocalDateTime, LocalTime } from './data/local.js'
export type { Period } from './data/period.js'
export type { Result } from './data/result.js'
export type { DateTime } from './data/zoned.js'
export type { Amount, CalendarUnits, ClockUnits, ExactUnits, Units } from './ops/amount.js'
export type { WithOptions } from './ops/bags.js'
