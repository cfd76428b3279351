import type { IO } from 'fp-ts/lib/IO.js'
import * as root from '../LocalDateTime.js'
import type { Unit } from '../data/calendar/units.js'
import type { ZonedDateTime } from '../data/records/date-time.js'
import type { LocalDateTime } from '../data/records/local.js'
import type { Result } from '../data/result.js'
import type { Amount } from '../ops/arithmetic/amount.js'
import type { PlusOptions } from '../ops/arithmetic/move.js'
import type { BoundaryOptions } from '../ops/rounding/edges.js'
import type { RoundOptions } from '../ops/rounding/modes.js'
import type { DateTimeFields, TimeFields, WithOptions } from '../ops/shared/field-bags.js'
import type { ZoneOptions } from '../ops/zone/resolve.js'
import type { Locale } from '../text/locale/locales.js'
import type { LocaleOptions } from '../text/locale/options.js'
import type { RelativeOptions } from '../text/locale/relative-time.js'
import type { Pattern } from '../text/pattern/compile.js'
import type {
  CheckedZone,
  CheckedZoneOrOffset,
  Clamp,
  Hint,
  NoDateFields,
  NoReject,
  Rejecting,
  ZonedNowOptions,
} from './shared/types.js'
import { narrowed, unwrapped, unwrappedUnlessRejecting } from './shared/unwrapped.js'

export * from '../LocalDateTime.js'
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
  (amount: Amount, options: Rejecting<PlusOptions>): (value: LocalDateTime) => Result<LocalDateTime>
  (amount: Amount, options?: NoReject<PlusOptions>): (value: LocalDateTime) => LocalDateTime
} = /* @__PURE__ */ unwrappedUnlessRejecting(root.plus)

/**
 * @throws OutOfRange A count is not a safe integer.
 * @throws ArithmeticError
 */
export const minus: {
  (amount: Amount, options: Rejecting<PlusOptions>): (value: LocalDateTime) => Result<LocalDateTime>
  (amount: Amount, options?: NoReject<PlusOptions>): (value: LocalDateTime) => LocalDateTime
} = /* @__PURE__ */ unwrappedUnlessRejecting(root.minus)

/**
 * Replaces some fields. A year, a month or a day needs `overflow`: `'clamp'` turns a day that the month lacks
 * into its last, and `'reject'` gives a `Result`.
 *
 * @throws OutOfRange
 * @throws InvalidArgument
 */
const withFields: {
  (
    fields: DateTimeFields,
    options: Rejecting<WithOptions>,
  ): (value: LocalDateTime) => Result<LocalDateTime>
  (fields: TimeFields & NoDateFields): (value: LocalDateTime) => LocalDateTime
  (fields: DateTimeFields, options: Clamp): (value: LocalDateTime) => LocalDateTime
} = /* @__PURE__ */ unwrappedUnlessRejecting(root.with)

/**
 * @throws OutOfRange
 * @throws ArithmeticError
 * @throws InvalidArgument
 */
export const round: (
  unit: Unit,
  options?: RoundOptions,
) => (value: LocalDateTime) => LocalDateTime = /* @__PURE__ */ unwrapped(root.round)

/**
 * @throws ArithmeticError
 * @throws InvalidArgument
 */
export const startOf: (
  unit: Unit,
  options?: BoundaryOptions,
) => (value: LocalDateTime) => LocalDateTime = /* @__PURE__ */ unwrapped(root.startOf)

/**
 * @throws ArithmeticError
 * @throws InvalidArgument
 */
export const endOf: (
  unit: Unit,
  options?: BoundaryOptions,
) => (value: LocalDateTime) => LocalDateTime = /* @__PURE__ */ unwrapped(root.endOf)

/**
 * Places the date and time in a time zone, which gives an instant. `gap` says where a skipped time moves. By default a repeated one is the earlier of the two.
 *
 * @throws ArithmeticError
 */
export const atZone: {
  (
    zone: Hint<"a second argument, for a time that the zone skips: { gap: 'later' }, or 'earlier', or 'reject' for a Result">,
  ): never
  (
    zone: CheckedZone,
    options: Rejecting<ZoneOptions> & Required<Pick<ZoneOptions, 'gap'>>,
  ): (value: LocalDateTime) => Result<ZonedDateTime>
  (
    zone: CheckedZone,
    options: NoReject<ZoneOptions> & { readonly gap: 'later' | 'earlier' },
  ): (value: LocalDateTime) => ZonedDateTime
} = /* @__PURE__ */ unwrappedUnlessRejecting(root.atZone)

/** @throws ArithmeticError */
export const toDate: (zone: CheckedZone) => (value: LocalDateTime) => Date =
  /* @__PURE__ */ unwrapped(root.toDate)

/**
 * The date and time in a zone, as an `IO`.
 *
 * @throws OutOfRange
 */
export const now: (options: ZonedNowOptions) => IO<LocalDateTime> = /* @__PURE__ */ unwrapped(
  root.now,
)

export const fromDate: (zone: CheckedZoneOrOffset) => (date: Date) => Result<LocalDateTime> =
  /* @__PURE__ */ narrowed(root.fromDate)

/** @throws FormatError */
export const format: (pattern: Pattern) => (value: LocalDateTime) => string =
  /* @__PURE__ */ unwrapped(root.format)

/**
 * @throws ArithmeticError
 * @throws InvalidArgument `Intl` does not accept this mix of options.
 */
export const toLocaleString: (
  locale?: Locale,
  options?: LocaleOptions,
) => (value: LocalDateTime) => string = /* @__PURE__ */ unwrapped(root.toLocaleString)

/** @throws InvalidArgument `units` is empty, or has a unit that does not suit the type. */
export const toRelativeString: (
  base: LocalDateTime,
  locale?: Locale,
  options?: RelativeOptions,
) => (value: LocalDateTime) => string = /* @__PURE__ */ unwrapped(root.toRelativeString)

// The types in its signatures.
export type { NoOperators, Real } from '../data/records/brand.js'
export type {
  DateTimeRecord,
  ZonedDateTime,
  ZonedDateTimeRecord,
} from '../data/records/date-time.js'
export type { DurationRecord } from '../data/records/duration.js'
export type {
  LocalDateRecord,
  LocalDateTimeRecord,
  LocalTimeRecord,
} from '../data/records/local.js'
export type { PeriodRecord } from '../data/records/period.js'
export type { OffsetRecord, TimeZoneRecord } from '../data/records/zone.js'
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
export type { Locale } from '../text/locale/locales.js'
export type { PatternRecord } from '../text/pattern/compile.js'
export type {
  Clamp,
  Hint,
  NoDateFields,
  NoReject,
  Rejecting,
  Zoned,
  ZonedNowOptions,
} from './shared/types.js'
