import type { IO } from 'fp-ts/lib/IO.js'
import * as root from '../LocalTime.js'
import type { TimeUnit } from '../data/calendar/units.js'
import type { Duration } from '../data/records/duration.js'
import type { LocalTime } from '../data/records/local.js'
import type { Result } from '../data/result.js'
import type { PlusOptions } from '../ops/arithmetic/move.js'
import type { BoundaryOptions } from '../ops/rounding/edges.js'
import type { RoundOptions } from '../ops/rounding/modes.js'
import type { TimeFields, WithOptions } from '../ops/shared/field-bags.js'
import type { Locale } from '../text/locale/locales.js'
import type { LocaleOptions } from '../text/locale/options.js'
import type { Pattern } from '../text/pattern/compile.js'
import type {
  CheckedZone,
  CheckedZoneOrOffset,
  ExactCounts,
  NoReject,
  Rejecting,
  ZonedNowOptions,
} from './shared/types.js'
import { narrowed, unwrapped, unwrappedUnlessRejecting } from './shared/unwrapped.js'

export * from '../LocalTime.js'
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
 * @throws OutOfRange
 * @throws ArithmeticError
 */
export const plus: {
  (
    amount: ExactCounts | Duration,
    options: Rejecting<PlusOptions>,
  ): (time: LocalTime) => Result<LocalTime>
  (amount: ExactCounts | Duration, options?: NoReject<PlusOptions>): (time: LocalTime) => LocalTime
} = /* @__PURE__ */ unwrappedUnlessRejecting(root.plus)

/**
 * @throws OutOfRange
 * @throws ArithmeticError
 */
export const minus: {
  (
    amount: ExactCounts | Duration,
    options: Rejecting<PlusOptions>,
  ): (time: LocalTime) => Result<LocalTime>
  (amount: ExactCounts | Duration, options?: NoReject<PlusOptions>): (time: LocalTime) => LocalTime
} = /* @__PURE__ */ unwrappedUnlessRejecting(root.minus)

/**
 * @throws OutOfRange
 * @throws InvalidArgument
 */
const withFields: {
  (fields: TimeFields, options: Rejecting<WithOptions>): (value: LocalTime) => Result<LocalTime>
  (fields: TimeFields, options?: NoReject<WithOptions>): (value: LocalTime) => LocalTime
} = /* @__PURE__ */ unwrappedUnlessRejecting(root.with)

/**
 * @throws OutOfRange
 * @throws InvalidArgument
 */
export const round: (unit: TimeUnit, options?: RoundOptions) => (value: LocalTime) => LocalTime =
  /* @__PURE__ */ unwrapped(root.round)

/** @throws InvalidArgument */
export const startOf: (
  unit: TimeUnit,
  options?: BoundaryOptions,
) => (value: LocalTime) => LocalTime = /* @__PURE__ */ unwrapped(root.startOf)

/** @throws InvalidArgument */
export const endOf: (unit: TimeUnit, options?: BoundaryOptions) => (value: LocalTime) => LocalTime =
  /* @__PURE__ */ unwrapped(root.endOf)

export const toDate: (zone: CheckedZone) => (time: LocalTime) => Date = /* @__PURE__ */ unwrapped(
  root.toDate,
)

/**
 * The time of day in a zone, as an `IO`.
 *
 * @throws OutOfRange
 */
export const now: (options: ZonedNowOptions) => IO<LocalTime> = /* @__PURE__ */ unwrapped(root.now)

export const fromDate: (zone: CheckedZoneOrOffset) => (date: Date) => Result<LocalTime> =
  /* @__PURE__ */ narrowed(root.fromDate)

export const applyTo: (date: Date, zone: CheckedZoneOrOffset) => (time: LocalTime) => Result<Date> =
  /* @__PURE__ */ narrowed(root.applyTo)

/** @throws FormatError */
export const format: (pattern: Pattern) => (value: LocalTime) => string = /* @__PURE__ */ unwrapped(
  root.format,
)

/** @throws InvalidArgument `Intl` does not accept this mix of options. */
export const toLocaleString: (
  locale?: Locale,
  options?: LocaleOptions,
) => (value: LocalTime) => string = /* @__PURE__ */ unwrapped(root.toLocaleString)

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
export type { OffsetRecord, TimeZoneRecord } from '../data/records/zone.js'
export type { Binary, Relation } from '../ops/shared/two-forms.js'
export type { Locale } from '../text/locale/locales.js'
export type { PatternRecord } from '../text/pattern/compile.js'
export type {
  ExactCounts,
  Hint,
  NoReject,
  Rejecting,
  Zoned,
  ZonedNowOptions,
} from './shared/types.js'
