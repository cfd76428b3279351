import type { IO } from 'fp-ts/lib/IO.js'
import * as root from '../LocalDate.js'
import type { DateUnit } from '../data/calendar/units.js'
import type { ZonedDateTime } from '../data/records/date-time.js'
import type { Interval } from '../data/records/interval.js'
import type { LocalDate, LocalTime } from '../data/records/local.js'
import type { Result } from '../data/result.js'
import type { PlusOptions } from '../ops/arithmetic/move.js'
import type { BoundaryOptions } from '../ops/rounding/edges.js'
import type { RoundOptions } from '../ops/rounding/modes.js'
import type { DateFields, WithOptions } from '../ops/shared/field-bags.js'
import type { ZoneOptions } from '../ops/zone/resolve.js'
import type { Locale } from '../text/locale/locales.js'
import type { LocaleOptions } from '../text/locale/options.js'
import type { RelativeOptions } from '../text/locale/relative-time.js'
import type { Pattern } from '../text/pattern/compile.js'
import type {
  CheckedZone,
  CheckedZoneOrOffset,
  Clamp,
  DateAmount,
  NoDateFields,
  NoReject,
  Rejecting,
  ZonedNowOptions,
} from './shared/types.js'
import { narrowed, unwrapped, unwrappedUnlessRejecting } from './shared/unwrapped.js'

export * from '../LocalDate.js'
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
export { withFields as with }

/**
 * @throws OutOfRange A count is not a safe integer.
 * @throws ArithmeticError
 */
export const plus: {
  (amount: DateAmount, options: Rejecting<PlusOptions>): (date: LocalDate) => Result<LocalDate>
  (amount: DateAmount, options?: NoReject<PlusOptions>): (date: LocalDate) => LocalDate
} = /* @__PURE__ */ unwrappedUnlessRejecting(root.plus)

/**
 * @throws OutOfRange A count is not a safe integer.
 * @throws ArithmeticError
 */
export const minus: {
  (amount: DateAmount, options: Rejecting<PlusOptions>): (date: LocalDate) => Result<LocalDate>
  (amount: DateAmount, options?: NoReject<PlusOptions>): (date: LocalDate) => LocalDate
} = /* @__PURE__ */ unwrappedUnlessRejecting(root.minus)

/**
 * Replaces some fields. A year, a month or a day needs `overflow`: `'clamp'` turns a day that the month lacks
 * into its last, and `'reject'` gives a `Result`.
 *
 * @throws OutOfRange
 */
const withFields: {
  (fields: DateFields, options: Rejecting<WithOptions>): (date: LocalDate) => Result<LocalDate>
  (fields: NoDateFields): (date: LocalDate) => LocalDate
  (fields: DateFields, options: Clamp): (date: LocalDate) => LocalDate
} = /* @__PURE__ */ unwrappedUnlessRejecting(root.with)

/**
 * @throws OutOfRange
 * @throws ArithmeticError
 * @throws InvalidArgument
 */
export const round: (unit: DateUnit, options?: RoundOptions) => (value: LocalDate) => LocalDate =
  /* @__PURE__ */ unwrapped(root.round)

/**
 * @throws ArithmeticError
 * @throws InvalidArgument
 */
export const startOf: (
  unit: DateUnit,
  options?: BoundaryOptions,
) => (value: LocalDate) => LocalDate = /* @__PURE__ */ unwrapped(root.startOf)

/**
 * @throws ArithmeticError
 * @throws InvalidArgument
 */
export const endOf: (unit: DateUnit, options?: BoundaryOptions) => (value: LocalDate) => LocalDate =
  /* @__PURE__ */ unwrapped(root.endOf)

/**
 * @throws OutOfRange
 * @throws ArithmeticError
 */
export const nextDayOfWeek: (dayOfWeek: number) => (date: LocalDate) => LocalDate =
  /* @__PURE__ */ unwrapped(root.nextDayOfWeek)

/**
 * @throws OutOfRange
 * @throws ArithmeticError
 */
export const nextOrSameDayOfWeek: (dayOfWeek: number) => (date: LocalDate) => LocalDate =
  /* @__PURE__ */ unwrapped(root.nextOrSameDayOfWeek)

/**
 * @throws OutOfRange
 * @throws ArithmeticError
 */
export const previousDayOfWeek: (dayOfWeek: number) => (date: LocalDate) => LocalDate =
  /* @__PURE__ */ unwrapped(root.previousDayOfWeek)

/**
 * @throws OutOfRange
 * @throws ArithmeticError
 */
export const previousOrSameDayOfWeek: (dayOfWeek: number) => (date: LocalDate) => LocalDate =
  /* @__PURE__ */ unwrapped(root.previousOrSameDayOfWeek)

/** @throws ArithmeticError */
export const atStartOfDay: (zone: CheckedZone) => (date: LocalDate) => ZonedDateTime =
  /* @__PURE__ */ unwrapped(root.atStartOfDay)

/** @throws ArithmeticError */
export const atTimeIn: {
  (
    zone: CheckedZone,
    time: LocalTime,
    options: Rejecting<ZoneOptions>,
  ): (date: LocalDate) => Result<ZonedDateTime>
  (
    zone: CheckedZone,
    time: LocalTime,
    options?: NoReject<ZoneOptions>,
  ): (date: LocalDate) => ZonedDateTime
} = /* @__PURE__ */ unwrappedUnlessRejecting(root.atTimeIn)

/** @throws ArithmeticError */
export const toInterval: (zone: CheckedZone) => (date: LocalDate) => Interval<ZonedDateTime> =
  /* @__PURE__ */ unwrapped(root.toInterval)

/** @throws ArithmeticError */
export const toDate: (zone: CheckedZone) => (date: LocalDate) => Date = /* @__PURE__ */ unwrapped(
  root.toDate,
)

/**
 * Today in a zone, as an `IO`.
 *
 * @throws OutOfRange
 */
export const now: (options: ZonedNowOptions) => IO<LocalDate> = /* @__PURE__ */ unwrapped(root.now)

export const fromDate: (zone: CheckedZoneOrOffset) => (date: Date) => Result<LocalDate> =
  /* @__PURE__ */ narrowed(root.fromDate)

/** @throws FormatError */
export const format: (pattern: Pattern) => (value: LocalDate) => string = /* @__PURE__ */ unwrapped(
  root.format,
)

/**
 * @throws ArithmeticError
 * @throws InvalidArgument `Intl` does not accept this mix of options.
 */
export const toLocaleString: (
  locale?: Locale,
  options?: LocaleOptions,
) => (value: LocalDate) => string = /* @__PURE__ */ unwrapped(root.toLocaleString)

/** @throws InvalidArgument `units` is empty, or has a unit that does not suit the type. */
export const toRelativeString: (
  base: LocalDate,
  locale?: Locale,
  options?: RelativeOptions,
) => (value: LocalDate) => string = /* @__PURE__ */ unwrapped(root.toRelativeString)

// The types in its signatures.
export type { NoOperators, Real } from '../data/records/brand.js'
export type {
  DateTimeRecord,
  ZonedDateTime,
  ZonedDateTimeRecord,
} from '../data/records/date-time.js'
export type { IntervalRecord } from '../data/records/interval.js'
export type {
  LocalDateRecord,
  LocalDateTimeRecord,
  LocalTimeRecord,
} from '../data/records/local.js'
export type { DateStep, DateStepRecord, PeriodRecord } from '../data/records/period.js'
export type { OffsetRecord, TimeZoneRecord } from '../data/records/zone.js'
export type { DateOfFields } from '../ops/shared/field-bags.js'
export type {
  Binary,
  LargestOfDates,
  Relation,
  UnitsUntil,
  Until,
  UntilOptions,
} from '../ops/shared/two-forms.js'
export type { ZoneOptions } from '../ops/zone/resolve.js'
export type { Locale } from '../text/locale/locales.js'
export type { PatternRecord } from '../text/pattern/compile.js'
export type {
  Clamp,
  DateCounts,
  Hint,
  NoDateFields,
  NoReject,
  Rejecting,
  Zoned,
  ZonedNowOptions,
} from './shared/types.js'
