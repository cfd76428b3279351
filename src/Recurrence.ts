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
export type { DateTime } from './data/records/date-time.js'
export type { Duration } from './data/records/duration.js'
export type { Endpoint, Interval } from './data/records/interval.js'
export type { LocalDate, LocalDateTime } from './data/records/local.js'
export type { Period } from './data/records/period.js'
export type { Frequency, NthDayOfWeek, RecurrenceRule } from './data/records/recurrence.js'
export type { Offset, TimeZone, Zone } from './data/records/zone.js'
export type { Result } from './data/result.js'
export type { Amount } from './ops/arithmetic/amount.js'
export type { RecurrenceParts } from './ops/recurrence/split.js'
export type { Relation } from './ops/shared/order.js'
export type { ICalOptions } from './text/ical/options.js'
export type { Reader } from './text/shared/readers.js'
