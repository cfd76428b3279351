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
export type { BusinessDays } from './data/records/business-days.js'
export type {
  BusinessHours,
  ExceptionDay,
  MonthAndDay,
  Season,
  WeekOfWindows,
} from './data/records/business-hours.js'
export type { DateTime } from './data/records/date-time.js'
export type { Duration } from './data/records/duration.js'
export type { HolidayRule, HolidayRuleOptions } from './data/records/holiday-rule.js'
export type { Endpoint, Interval } from './data/records/interval.js'
export type { LocalDate, LocalDateTime, LocalTime } from './data/records/local.js'
export type { PartialDateTime } from './data/records/partial.js'
export type { Period } from './data/records/period.js'
export type {
  Frequency,
  NthDayOfWeek,
  Recurrence,
  RecurrenceRule,
} from './data/records/recurrence.js'
export type { TimeWindow } from './data/records/time-window.js'
export type { Offset, TimeZone, Zone } from './data/records/zone.js'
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
