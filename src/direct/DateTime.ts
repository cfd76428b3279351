import type { IO } from 'fp-ts/lib/IO.js'
import type { Option } from 'fp-ts/lib/Option.js'
import * as root from '../DateTime.js'
import type { ClockUnits, Unit, Units } from '../data/calendar/units.js'
import type { DateTime, ZonedDateTime } from '../data/records/date-time.js'
import type { Duration } from '../data/records/duration.js'
import type { LocalDate, LocalDateTime, LocalTime } from '../data/records/local.js'
import type { Period } from '../data/records/period.js'
import type { TimeZone } from '../data/records/zone.js'
import { orThrow, type Result } from '../data/result.js'
import type { Amount } from '../ops/arithmetic/amount.js'
import type { PlusOptions } from '../ops/arithmetic/move.js'
import type { BoundaryOptions } from '../ops/rounding/edges.js'
import type { RoundOptions } from '../ops/rounding/modes.js'
import type { DateTimeFields, TimeFields, WithOptions } from '../ops/shared/field-bags.js'
import type { UntilOptions } from '../ops/shared/two-forms.js'
import type { NowOptions } from '../ops/zone/js-date.js'
import type { ZoneOptions } from '../ops/zone/resolve.js'
import type { FromIsoOptions } from '../text/iso/time.js'
import type { Locale } from '../text/locale/locales.js'
import type { LocaleOptions } from '../text/locale/options.js'
import type { RelativeOptions } from '../text/locale/relative-time.js'
import type { ZonedLooseOptions } from '../text/loose/date-time.js'
import type { Pattern } from '../text/pattern/compile.js'
import type { Reader } from '../text/shared/readers.js'
import type {
  CheckedZone,
  CheckedZoneOrOffset,
  Clamp,
  ClockCounts,
  NoDateFields,
  NoReject,
  NoZoneText,
  OnClock,
  Rejecting,
  SameZone,
  ZonedNowOptions,
} from './shared/types.js'
import { narrowed, unwrapped, unwrappedUnlessRejecting } from './shared/unwrapped.js'

export * from '../DateTime.js'
export {
  dayOfWeek,
  dayOfYear,
  daysInMonth,
  daysInYear,
  inLeapYear,
  quarter,
  toEpochDay,
  week,
  weekWith,
  weekYear,
} from './shared/date-accessors.js'
export {
  microsecond,
  millisecond,
  toMicroOfDay,
  toMilliOfDay,
  toMinuteOfDay,
  toNanoOfDay,
  toSecondOfDay,
} from './shared/time-accessors.js'
export { withFields as with }

/**
 * @throws OutOfRange A count is not a safe integer.
 * @throws ArithmeticError
 */
export const plus: {
  <C extends ClockCounts>(
    amount: OnClock<C> | Duration,
    options: Rejecting<PlusOptions & ZoneOptions>,
  ): <A extends DateTime>(value: A) => Result<SameZone<A>>
  (
    amount: Amount,
    options: Rejecting<PlusOptions & ZoneOptions>,
  ): (value: ZonedDateTime) => Result<ZonedDateTime>
  <C extends ClockCounts>(
    amount: OnClock<C> | Duration,
    options?: NoReject<PlusOptions & ZoneOptions>,
  ): <A extends DateTime>(value: A) => SameZone<A>
  (
    amount: Amount,
    options?: NoReject<PlusOptions & ZoneOptions>,
  ): (value: ZonedDateTime) => ZonedDateTime
} = /* @__PURE__ */ unwrappedUnlessRejecting(root.plus)

/**
 * @throws OutOfRange A count is not a safe integer.
 * @throws ArithmeticError
 */
export const minus: {
  <C extends ClockCounts>(
    amount: OnClock<C> | Duration,
    options: Rejecting<PlusOptions & ZoneOptions>,
  ): <A extends DateTime>(value: A) => Result<SameZone<A>>
  (
    amount: Amount,
    options: Rejecting<PlusOptions & ZoneOptions>,
  ): (value: ZonedDateTime) => Result<ZonedDateTime>
  <C extends ClockCounts>(
    amount: OnClock<C> | Duration,
    options?: NoReject<PlusOptions & ZoneOptions>,
  ): <A extends DateTime>(value: A) => SameZone<A>
  (
    amount: Amount,
    options?: NoReject<PlusOptions & ZoneOptions>,
  ): (value: ZonedDateTime) => ZonedDateTime
} = /* @__PURE__ */ unwrappedUnlessRejecting(root.minus)

/**
 * Replaces some fields. A year, a month or a day needs `overflow`: `'clamp'` turns a day that the month lacks
 * into its last, and `'reject'` gives a `Result`. In an overlap the offset is kept, unless `overlap` is set.
 *
 * @throws OutOfRange
 * @throws ArithmeticError
 * @throws InvalidArgument
 */
const withFields: {
  (
    fields: DateTimeFields,
    options: Rejecting<WithOptions & ZoneOptions>,
  ): (value: ZonedDateTime) => Result<ZonedDateTime>
  (
    fields: TimeFields & NoDateFields,
    options?: NoReject<WithOptions & ZoneOptions>,
  ): (value: ZonedDateTime) => ZonedDateTime
  (
    fields: DateTimeFields,
    options: Clamp & NoReject<ZoneOptions>,
  ): (value: ZonedDateTime) => ZonedDateTime
} = /* @__PURE__ */ unwrappedUnlessRejecting(root.with)

/**
 * @throws OutOfRange
 * @throws ArithmeticError
 * @throws InvalidArgument
 */
export const round: (
  unit: Unit,
  options?: RoundOptions,
) => (value: ZonedDateTime) => ZonedDateTime = /* @__PURE__ */ unwrapped(root.round)

/**
 * @throws ArithmeticError
 * @throws InvalidArgument
 */
export const startOf: (
  unit: Unit,
  options?: BoundaryOptions,
) => (value: ZonedDateTime) => ZonedDateTime = /* @__PURE__ */ unwrapped(root.startOf)

/**
 * @throws ArithmeticError
 * @throws InvalidArgument
 */
export const endOf: (
  unit: Unit,
  options?: BoundaryOptions,
) => (value: ZonedDateTime) => ZonedDateTime = /* @__PURE__ */ unwrapped(root.endOf)

/** @throws ArithmeticError */
export const inZone: (zone: CheckedZone) => (value: DateTime) => ZonedDateTime =
  /* @__PURE__ */ unwrapped(root.inZone)

/** @throws ArithmeticError */
export const dateIn: (zone: CheckedZone) => (value: DateTime) => LocalDate =
  /* @__PURE__ */ unwrapped(root.dateIn)

/** @throws ArithmeticError */
export const toDate = (value: DateTime): Date => orThrow(root.toDate(value))

/**
 * The present instant, as an `IO`. With a `zone`, it is a `ZonedDateTime`.
 *
 * @throws OutOfRange
 */
export const now: {
  (options: ZonedNowOptions): IO<ZonedDateTime>
  (options?: NoZoneText<NowOptions>): IO<DateTime>
} = /* @__PURE__ */ unwrapped(root.now)

/** Its time zone. */
export const zone: (value: ZonedDateTime) => TimeZone = /* @__PURE__ */ narrowed(root.zone)

export const date: (value: ZonedDateTime) => LocalDate = root.date
export const time: (value: ZonedDateTime) => LocalTime = root.time
export const local: (value: ZonedDateTime) => LocalDateTime = root.local

export const until: {
  (start: ZonedDateTime, end: DateTime, options?: UntilOptions): Period
  (end: DateTime, options?: UntilOptions): (start: ZonedDateTime) => Period
} = root.until

export const unitsUntil: {
  (unit: ClockUnits, start: DateTime, end: DateTime): number
  (unit: Units, start: ZonedDateTime, end: DateTime): number
  (unit: ClockUnits, end: DateTime): (start: DateTime) => number
  (unit: Units, end: DateTime): (start: ZonedDateTime) => number
} = root.unitsUntil

export const nextTransition: (value: ZonedDateTime) => Option<ZonedDateTime> =
  /* @__PURE__ */ narrowed(root.nextTransition)

export const previousTransition: (value: ZonedDateTime) => Option<ZonedDateTime> =
  /* @__PURE__ */ narrowed(root.previousTransition)

export const clamp: (
  low: DateTime,
  high: DateTime,
) => <A extends DateTime>(value: A) => SameZone<A> = /* @__PURE__ */ narrowed(root.clamp)

export const fromDate: {
  (zone: CheckedZone): (date: Date) => Result<ZonedDateTime>
  (zone: CheckedZoneOrOffset): (date: Date) => Result<DateTime>
} = /* @__PURE__ */ narrowed(root.fromDate)

export const fromEpochMilliseconds: {
  (zone: CheckedZone): (milliseconds: number) => Result<ZonedDateTime>
  (zone: CheckedZoneOrOffset): (milliseconds: number) => Result<DateTime>
} = /* @__PURE__ */ narrowed(root.fromEpochMilliseconds)

export const fromEpochSeconds: {
  (zone: CheckedZone): (seconds: number) => Result<ZonedDateTime>
  (zone: CheckedZoneOrOffset): (seconds: number) => Result<DateTime>
} = /* @__PURE__ */ narrowed(root.fromEpochSeconds)

export const fromEpochNanoseconds: {
  (zone: CheckedZone): (nanoseconds: bigint) => Result<ZonedDateTime>
  (zone: CheckedZoneOrOffset): (nanoseconds: bigint) => Result<DateTime>
} = /* @__PURE__ */ narrowed(root.fromEpochNanoseconds)

export const fromUnixTime: {
  (zone: CheckedZone): (seconds: number | string) => Result<ZonedDateTime>
  (zone: CheckedZoneOrOffset): (seconds: number | string) => Result<DateTime>
} = /* @__PURE__ */ narrowed(root.fromUnixTime)

export const fromIsoWith: (options: NoZoneText<FromIsoOptions>) => Reader<DateTime> =
  root.fromIsoWith

export const parseLoose: (options?: NoZoneText<ZonedLooseOptions>) => Reader<DateTime> =
  root.parseLoose

/** @throws FormatError */
export const format: (pattern: Pattern) => (value: ZonedDateTime) => string =
  /* @__PURE__ */ unwrapped(root.format)

/**
 * @throws ArithmeticError The date is outside the range of the locale's calendar.
 * @throws InvalidArgument `Intl` does not accept this mix of options.
 */
export const toLocaleString: (
  locale?: Locale,
  options?: LocaleOptions,
) => (value: ZonedDateTime) => string = /* @__PURE__ */ unwrapped(root.toLocaleString)

/** @throws InvalidArgument `units` is empty, or has a unit that does not suit the type. */
export const toRelativeString: (
  base: ZonedDateTime,
  locale?: Locale,
  options?: RelativeOptions,
) => (value: DateTime) => string = /* @__PURE__ */ unwrapped(root.toRelativeString)

// The types in its signatures.
export type { NoOperators, Real } from '../data/records/brand.js'
export type { DateTimeRecord, ZonedDateTimeRecord } from '../data/records/date-time.js'
export type { DurationRecord } from '../data/records/duration.js'
export type {
  LocalDateRecord,
  LocalDateTimeRecord,
  LocalTimeRecord,
} from '../data/records/local.js'
export type { PeriodRecord } from '../data/records/period.js'
export type { OffsetRecord, TimeZoneRecord } from '../data/records/zone.js'
export type {
  Binary,
  Largest,
  LargestOfDates,
  Relation,
  UntilOptions,
} from '../ops/shared/two-forms.js'
export type { Locale } from '../text/locale/locales.js'
export type { PatternRecord } from '../text/pattern/compile.js'
export type { TimestampOptions } from '../text/shared/writers.js'
export type {
  Clamp,
  ClockCounts,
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
