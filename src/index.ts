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
import type { Endpoint } from './data/records/interval.js'

// Each name is both a namespace and the type of its values.

/** A day of the calendar, with no time and no zone. */
type LocalDate = LocalDate.LocalDate
/** A time of day, with no date and no zone. */
type LocalTime = LocalTime.LocalTime
/** A date and a time of day, with no zone. */
type LocalDateTime = LocalDateTime.LocalDateTime
/** An instant, seen at an offset or in a zone. */
type DateTime = DateTime.DateTime
/** An exact length of time. */
type Duration = Duration.Duration
/** A calendar amount, such as one month. */
type Period = Period.Period
/** A fixed distance from UTC. */
type Offset = Offset.Offset
/** An IANA time zone. */
type TimeZone = TimeZone.TimeZone
/** A layout of text, in the letters of PHP or Joda-Time. */
type Pattern = Pattern.Pattern
/** Any set of date and time fields. */
type PartialDateTime = PartialDateTime.PartialDateTime
/** From a start up to, but not including, an end. */
type Interval<A extends Endpoint = Endpoint> = Interval.Interval<A>
/** A range of times of day, which may cross midnight. */
type TimeWindow = TimeWindow.TimeWindow
/** A working week with its holidays. */
type BusinessDays = BusinessDays.BusinessDays
/** Opening hours: when a shop is open, or when support time counts. */
type BusinessHours = BusinessHours.BusinessHours
/** A start and a rule by which it repeats. */
type Recurrence<A extends Endpoint = Endpoint> = Recurrence.Recurrence<A>

/** A language tag that this platform supports. */
type Locale = Locale.Locale
/** Every error: a frozen record with a `_tag` to match on and a `message` to show. */
type CivilError = CivilError.CivilError
/** The outcome of anything that can fail: fp-ts's `Either`, with a `CivilError` on the left. */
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
export { orThrow } from './data/result.js'
export { toArray } from './data/iterables.js'

// The types in its signatures.
export type { ChronologyId } from './data/calendar/calendars.js'
export type { Hms } from './data/calendar/clock.js'
export type {
  DateFieldName,
  FieldName,
  FieldValues,
  TimeFieldName,
} from './data/calendar/fields.js'
export type { Ymd } from './data/calendar/gregorian.js'
export type {
  CalendarUnits,
  ClockUnits,
  DateUnit,
  ExactUnits,
  TimeUnit,
  Unit,
  Units,
} from './data/calendar/units.js'
export type {
  ArithmeticError,
  FormatError,
  InvalidArgument,
  OutOfRange,
  ParseError,
  TimeZoneError,
} from './data/errors.js'
export type { NoOperators, Real } from './data/records/brand.js'
export type { BusinessDaysFields, BusinessDaysRecord } from './data/records/business-days.js'
export type {
  BusinessHoursRecord,
  ExceptionDay,
  MonthAndDay,
  Season,
  WeekOfWindows,
} from './data/records/business-hours.js'
export type {
  AnyZone,
  DateTimeRecord,
  ZonedDateTime,
  ZonedDateTimeRecord,
} from './data/records/date-time.js'
export type { DurationRecord } from './data/records/duration.js'
export type { HolidayRule, HolidayRuleOptions } from './data/records/holiday-rule.js'
export type { Endpoint, IntervalRecord } from './data/records/interval.js'
export type {
  Local,
  LocalDateRecord,
  LocalDateTimeRecord,
  LocalTimeRecord,
} from './data/records/local.js'
export type { PartialDateTimeRecord } from './data/records/partial.js'
export type {
  DateStep,
  DateStepRecord,
  PeriodField,
  PeriodFields,
  PeriodRecord,
} from './data/records/period.js'
export type {
  Frequency,
  NthDayOfWeek,
  RecurrenceRecord,
  RecurrenceRule,
} from './data/records/recurrence.js'
export type { TimeWindowRecord } from './data/records/time-window.js'
export type { ZoneName } from './data/records/zone-names.js'
export type { OffsetRecord, TimeZoneRecord, Zone } from './data/records/zone.js'
export type { Amount, ClockAmount, ExactAmount } from './ops/arithmetic/amount.js'
export type { Overflow, PlusOptions } from './ops/arithmetic/move.js'
export type { RollConvention } from './ops/business-days.js'
export type { DateUpdate, LocalDated } from './ops/chronology.js'
export type { DayParts, Parts } from './ops/duration.js'
export type { FieldHolder, Having, Range, Update } from './ops/field/place.js'
export type { IntervalRelation, SplitByOptions, SplitOptions } from './ops/interval.js'
export type { PeriodRoundOptions } from './ops/period.js'
export type { RecurrenceOptions } from './ops/recurrence.js'
export type { RecurrenceParts } from './ops/recurrence/split.js'
export type { ErrorOf, Ok, PipeStep, Piped, ValueOf } from './ops/result.js'
export type { BoundaryOptions } from './ops/rounding/edges.js'
export type { RoundOptions, RoundingMode } from './ops/rounding/modes.js'
export type { Dated, OneToSeven, Week, WeekOptions } from './ops/shared/date-accessors.js'
export type {
  DateFields,
  DateOfFields,
  DateTimeFields,
  DateTimeOfFields,
  TimeFields,
  WithOptions,
} from './ops/shared/field-bags.js'
export type { OpenOptions } from './ops/shared/open-ends.js'
export type { ItemOf } from './ops/shared/order.js'
export type { SpreadsheetOptions } from './ops/shared/serials.js'
export type { Timed } from './ops/shared/time-accessors.js'
export type {
  Binary,
  Largest,
  LargestOfDates,
  Relation,
  UnitsUntil,
  Until,
  UntilOptions,
} from './ops/shared/two-forms.js'
export type { LocalNowOptions, NowOptions } from './ops/zone/js-date.js'
export type { MismatchOptions } from './ops/zone/mismatch.js'
export type { ZoneOptions } from './ops/zone/resolve.js'
export type { BusinessHoursFields, OpeningHoursOptions } from './text/business-hours.js'
export type { TextOptions } from './text/field.js'
export type { ClockOptions, DurationClockOptions } from './text/formats/clock.js'
export type { ICalOptions } from './text/ical/options.js'
export type { OpenTextOptions } from './text/interval.js'
export type {
  IsAmount,
  IsDate,
  IsDateTime,
  IsLocalDateTime,
  IsTime,
  IsTimeWindow,
  Literal,
} from './text/iso/literals.js'
export type { TemporalValue } from './text/iso/temporal.js'
export type { FromIsoOptions } from './text/iso/time.js'
export type { UnitOptions } from './text/locale/amounts.js'
export type { Locales } from './text/locale/locales.js'
export type { NameWidth } from './text/locale/names.js'
export type { LocaleOptions } from './text/locale/options.js'
export type { RelativeOptions, RelativeUnits } from './text/locale/relative-time.js'
export type { ShownUnits } from './text/locale/shown-units.js'
export type { LooseDurationOptions } from './text/loose/amount.js'
export type { ZonedLooseOptions } from './text/loose/date-time.js'
export type { DateOrder } from './text/loose/date.js'
export type { InferOrderOptions } from './text/loose/infer-order.js'
export type { LooseOptions } from './text/loose/parse.js'
export type { PatternOptions, PatternRecord } from './text/pattern/compile.js'
export type { Patterns } from './text/pattern/parse.js'
export type { Reader } from './text/shared/readers.js'
export type { FractionOptions, TimestampOptions, ToIsoOptions } from './text/shared/writers.js'
