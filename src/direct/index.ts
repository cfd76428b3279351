import * as LocalDate from './LocalDate.js'
import * as LocalTime from './LocalTime.js'
import * as LocalDateTime from './LocalDateTime.js'
import * as DateTime from './DateTime.js'
import * as Duration from './Duration.js'
import * as Period from './Period.js'
import * as Offset from './Offset.js'
import * as TimeZone from './TimeZone.js'
import * as Pattern from './Pattern.js'
import * as PartialDateTime from './PartialDateTime.js'
import * as Interval from './Interval.js'
import * as TimeWindow from './TimeWindow.js'
import * as BusinessDays from './BusinessDays.js'
import * as Recurrence from './Recurrence.js'
import * as Field from './Field.js'
import * as BusinessHours from './BusinessHours.js'
import * as Chronology from './Chronology.js'
import * as Locale from './Locale.js'
import * as CivilError from './CivilError.js'
import * as Result from './Result.js'
import type { Endpoint } from '../data/records/interval.js'

// Each name is both a namespace and the type of its values.

type LocalDate = LocalDate.LocalDate
type LocalTime = LocalTime.LocalTime
type LocalDateTime = LocalDateTime.LocalDateTime
type DateTime = DateTime.DateTime
type Duration = Duration.Duration
type Period = Period.Period
type Offset = Offset.Offset
type TimeZone = TimeZone.TimeZone
type Pattern = Pattern.Pattern
type PartialDateTime = PartialDateTime.PartialDateTime
type Interval<A extends Endpoint = Endpoint> = Interval.Interval<A>
type TimeWindow = TimeWindow.TimeWindow
type BusinessDays = BusinessDays.BusinessDays
type BusinessHours = BusinessHours.BusinessHours
type Recurrence<A extends Endpoint = Endpoint> = Recurrence.Recurrence<A>

type Locale = Locale.Locale
type CivilError = CivilError.CivilError
type Result<A> = Result.Result<A>

export {
  LocalDate,
  LocalTime,
  LocalDateTime,
  DateTime,
  Duration,
  Period,
  Offset,
  TimeZone,
  Pattern,
  PartialDateTime,
  Interval,
  TimeWindow,
  BusinessDays,
  BusinessHours,
  Recurrence,
  Field,
  Chronology,
  Locale,
  CivilError,
  Result,
}
export * from '../index.js'

// The types in its signatures.
export type { NoOperators, Real } from '../data/records/brand.js'
export type { BusinessDaysRecord } from '../data/records/business-days.js'
export type { BusinessHoursRecord } from '../data/records/business-hours.js'
export type { AnyZone, DateTimeRecord, ZonedDateTimeRecord } from '../data/records/date-time.js'
export type { DurationRecord } from '../data/records/duration.js'
export type { IntervalRecord } from '../data/records/interval.js'
export type {
  LocalDateRecord,
  LocalDateTimeRecord,
  LocalTimeRecord,
} from '../data/records/local.js'
export type { PartialDateTimeRecord } from '../data/records/partial.js'
export type { DateStepRecord, PeriodRecord } from '../data/records/period.js'
export type { RecurrenceRecord } from '../data/records/recurrence.js'
export type { TimeWindowRecord } from '../data/records/time-window.js'
export type { OffsetRecord, TimeZoneRecord } from '../data/records/zone.js'
export type { IntervalRelation } from '../ops/interval.js'
export type { DateOfFields, DateTimeOfFields } from '../ops/shared/field-bags.js'
export type {
  Binary,
  Largest,
  LargestOfDates,
  Relation,
  UnitsUntil,
  Until,
  UntilOptions,
} from '../ops/shared/two-forms.js'
export type { DurationClockOptions } from '../text/formats/clock.js'
export type { IsDateStep } from '../text/iso/literals.js'
export type { LooseDurationOptions } from '../text/loose/amount.js'
export type { PatternRecord } from '../text/pattern/compile.js'
export type { TimestampOptions } from '../text/shared/writers.js'
export type {
  AnyCounts,
  Clamp,
  ClockCounts,
  DateCounts,
  ExactCounts,
  Hint,
  NoDateFields,
  NoReject,
  NoZoneText,
  OnClock,
  Rejecting,
  SameZone,
  Zoned,
  ZonedNowOptions,
} from './shared/types.js'
