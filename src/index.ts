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
import * as Field from './Field.js'
import * as Chronology from './Chronology.js'
import type { Endpoint } from './data/interval.js'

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
/** A stretch of the clock, which may cross midnight. */
type TimeWindow = TimeWindow.TimeWindow
/** A working week with its holidays. */
type BusinessDays = BusinessDays.BusinessDays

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
  Field,
  Chronology,
}
export { orThrow, type Result } from './data/result.js'

// The types in its signatures.
export type { ClockOptions } from './codecs/clock-text.js'
export type { IsAmount, IsDate, IsLocalDateTime, IsTime, Literal } from './codecs/literals.js'
export type { UnitOptions } from './codecs/locale/amounts.js'
export type { LocaleOptions } from './codecs/locale/options.js'
export type { DateOrder } from './codecs/loose/date.js'
export type { LooseOptions } from './codecs/loose/parse.js'
export type { PatternOptions } from './codecs/pattern/compile.js'
export type { Patterns } from './codecs/pattern/parse.js'
export type { Reader } from './codecs/readers.js'
export type { TemporalValue } from './codecs/temporal.js'
export type { FractionOptions } from './codecs/writers.js'
export type { ChronologyId } from './data/calendars.js'
export type { Hms } from './data/clock.js'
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
export type { Ymd } from './data/gregorian.js'
export type { Endpoint } from './data/interval.js'
export type { Local } from './data/local.js'
export type { PeriodField, PeriodFields } from './data/period.js'
export type { Zone } from './data/zoned.js'
export type {
  Amount,
  CalendarUnits,
  ClockUnits,
  ExactAmount,
  ExactUnits,
  Units,
} from './ops/amount.js'
export type { Overflow, PlusOptions } from './ops/arithmetic.js'
export type { DateFields, DateTimeFields, TimeFields, WithOptions } from './ops/bags.js'
export type { DateUpdate, LocalDated } from './ops/chronology.js'
export type { Dated } from './ops/date-accessors.js'
export type { Parts } from './ops/duration.js'
export type { FieldHolder, Having, Range, TextOptions, Update } from './ops/field.js'
export type { Locales } from './ops/locales.js'
export type { NameWidth } from './ops/names.js'
export type { Relation } from './ops/order.js'
export type { RoundOptions, RoundingMode } from './ops/rounding-mode.js'
export type { BoundaryOptions, DateUnit, TimeUnit, Unit } from './ops/rounding.js'
export type { Timed } from './ops/time-accessors.js'
export type { NowOptions } from './ops/zone/native.js'
export type { ZoneOptions } from './ops/zone/resolve.js'
