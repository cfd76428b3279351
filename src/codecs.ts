export * from './codecs/text.js'
export * from './codecs/dates.js'
export * from './codecs/epoch.js'
export * from './codecs/records.js'
export * from './codecs/recurrences.js'
export * from './codecs/patterns.js'
export { within } from './codecs/within.js'
export { report, type Problem } from './codecs/shared/errors.js'
export * from './codecs/intervals.js'
export * from './codecs/infinity.js'
export * from './codecs/json-schema.js'
export * from './codecs/standard-schema.js'

// The types in its signatures.
export type { JsonSchema } from './codecs/schema/names.js'
export type { JsonSchemaTarget } from './codecs/schema/targets.js'
export type { Ordered } from './codecs/within.js'
export type { ChronologyId } from './data/calendar/calendars.js'
export type {
  DateFieldName,
  FieldName,
  FieldValues,
  TimeFieldName,
} from './data/calendar/fields.js'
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
  BusinessHours,
  BusinessHoursRecord,
  ExceptionDay,
  MonthAndDay,
  Season,
  WeekOfWindows,
} from './data/records/business-hours.js'
export type {
  DateTime,
  DateTimeRecord,
  ZonedDateTime,
  ZonedDateTimeRecord,
} from './data/records/date-time.js'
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
export type { DateStep, DateStepRecord, Period, PeriodRecord } from './data/records/period.js'
export type {
  Frequency,
  NthDayOfWeek,
  Recurrence,
  RecurrenceRecord,
  RecurrenceRule,
} from './data/records/recurrence.js'
export type { TimeWindow, TimeWindowRecord } from './data/records/time-window.js'
export type { Offset, OffsetRecord, TimeZone, TimeZoneRecord, Zone } from './data/records/zone.js'
export type { Result } from './data/result.js'
export type { OpenOptions } from './ops/shared/open-ends.js'
export type { MismatchOptions } from './ops/zone/mismatch.js'
export type { ICalOptions } from './text/ical/options.js'
export type { FromIsoOptions } from './text/iso/time.js'
export type { Locale } from './text/locale/locales.js'
export type { ZonedLooseOptions } from './text/loose/date-time.js'
export type { DateOrder } from './text/loose/date.js'
export type { LooseOptions } from './text/loose/parse.js'
export type { Pattern, PatternRecord } from './text/pattern/compile.js'
export type { Patterns } from './text/pattern/parse.js'
export type { FractionOptions } from './text/shared/writers.js'
