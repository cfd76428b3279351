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
export type {
  ArithmeticError,
  CivilError,
  FormatError,
  InvalidArgument,
  OutOfRange,
  ParseError,
  TimeZoneError,
} from './data/errors.js'
export type { ChronologyId } from './data/calendars.js'
export type { FieldName, FieldValues } from './data/fields.js'
export type { Endpoint } from './data/interval.js'
export type { Zone } from './data/zoned.js'
export type { TemporalValue } from './codecs/temporal.js'
export type { Amount, ExactAmount, Units } from './ops/amount.js'
export type { Overflow } from './ops/arithmetic.js'
export type { RoundingMode } from './ops/rounding-mode.js'
export type { DateUnit, TimeUnit } from './ops/rounding.js'
