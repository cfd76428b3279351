import * as arbitrary from './testing/arbitrary.js'
import * as oracle from './testing/oracle.js'

export { arbitrary, oracle }
export type { Bounds } from './testing/bounds.js'

// The types in its signatures.
export type { ChronologyId } from './data/calendar/calendars.js'
export type {
  DateFieldName,
  FieldName,
  FieldValues,
  TimeFieldName,
} from './data/calendar/fields.js'
export type { DateUnit } from './data/calendar/units.js'
export type { NoOperators, Real } from './data/records/brand.js'
export type { BusinessDays, BusinessDaysRecord } from './data/records/business-days.js'
export type {
  BusinessHours,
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
export type { PartialDateTime, PartialDateTimeRecord } from './data/records/partial.js'
export type { Period, PeriodRecord } from './data/records/period.js'
export type {
  Frequency,
  NthDayOfWeek,
  Recurrence,
  RecurrenceRecord,
  RecurrenceRule,
} from './data/records/recurrence.js'
export type { TimeWindow, TimeWindowRecord } from './data/records/time-window.js'
export type { Offset, OffsetRecord, TimeZone, TimeZoneRecord, Zone } from './data/records/zone.js'
export type { Overflow, PlusOptions } from './ops/arithmetic/move.js'
export type { BoundaryOptions } from './ops/rounding/edges.js'
export type { ZonedBounds } from './testing/bounds.js'
export type { HoursBounds } from './testing/business-hours.js'
export type { AgeOptions, MonthsOptions } from './testing/date-oracles.js'
export type { Pair } from './testing/interval-oracles.js'
export type { OracleOptions, Plus } from './testing/oracle.js'
export type { ValidityOptions } from './testing/text-oracles.js'
export type { CountingOptions, WorkingDayOptions } from './testing/working-day-oracles.js'
export type { ZoneConventions } from './testing/zone-oracles.js'
