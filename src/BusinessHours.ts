export type { BusinessHours } from './data/records/business-hours.js'
export * from './ops/business-hours.js'
export * from './text/business-hours.js'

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
export type { BusinessDays, BusinessDaysRecord } from './data/records/business-days.js'
export type {
  BusinessHoursRecord,
  ExceptionDay,
  MonthAndDay,
  Season,
  WeekOfWindows,
} from './data/records/business-hours.js'
export type { DateTime, DateTimeRecord } from './data/records/date-time.js'
export type { Duration, DurationRecord } from './data/records/duration.js'
export type { HolidayRule, HolidayRuleOptions } from './data/records/holiday-rule.js'
export type { Endpoint, Interval, IntervalRecord } from './data/records/interval.js'
export type {
  LocalDate,
  LocalDateRecord,
  LocalDateTime,
  LocalDateTimeRecord,
  LocalTime,
  LocalTimeRecord,
} from './data/records/local.js'
export type { TimeWindow, TimeWindowRecord } from './data/records/time-window.js'
export type { Offset, OffsetRecord, TimeZone, TimeZoneRecord, Zone } from './data/records/zone.js'
export type { Result } from './data/result.js'
export type { ClockAmount } from './ops/arithmetic/amount.js'
export type { Binary, Relation } from './ops/shared/two-forms.js'
export type { Reader } from './text/shared/readers.js'
