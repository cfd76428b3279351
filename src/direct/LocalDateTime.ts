import type { IO } from 'fp-ts/lib/IO.js'
import type { Unit } from '../data/calendar/units.js'
import type { ZonedDateTime } from '../data/records/date-time.js'
import type { LocalDateTime } from '../data/records/local.js'
import type { Result } from '../data/result.js'
import * as root from '../LocalDateTime.js'
import type { Amount } from '../ops/arithmetic/amount.js'
import type { PlusOptions } from '../ops/arithmetic/move.js'
import type { BoundaryOptions } from '../ops/rounding/edges.js'
import type { RoundOptions } from '../ops/rounding/modes.js'
import type { DateTimeFields, TimeFields } from '../ops/shared/field-bags.js'
import type { ZoneOptions } from '../ops/zone/resolve.js'
import type { Locale } from '../text/locale/locales.js'
import type { LocaleOptions } from '../text/locale/options.js'
import type { RelativeOptions } from '../text/locale/relative-time.js'
import type { Pattern } from '../text/pattern/compile.js'
import type {
  CheckedZone,
  CheckedZoneOrOffset,
  Clamp,
  NoDateFields,
  NoReject,
  ZonedNowOptions,
} from './shared/types.js'
import { narrowed, unwrapped } from './shared/unwrapped.js'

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
export const plus: (
  amount: Amount,
  options?: NoReject<PlusOptions>,
) => (value: LocalDateTime) => LocalDateTime = /* @__PURE__ */ unwrapped(root.plus)

/**
 * @throws OutOfRange A count is not a safe integer.
 * @throws ArithmeticError
 */
export const minus: (
  amount: Amount,
  options?: NoReject<PlusOptions>,
) => (value: LocalDateTime) => LocalDateTime = /* @__PURE__ */ unwrapped(root.minus)

/**
 * Replaces some fields. A year, a month or a day needs `{ overflow: 'clamp' }`, which turns a day that the month lacks into its last.
 *
 * @throws OutOfRange
 * @throws InvalidArgument
 */
const withFields: {
  (fields: TimeFields & NoDateFields): (value: LocalDateTime) => LocalDateTime
  (fields: DateTimeFields, options: Clamp): (value: LocalDateTime) => LocalDateTime
} = /* @__PURE__ */ unwrapped(root.with)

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
export const atZone: (
  zone: CheckedZone,
  options: NoReject<ZoneOptions> & { readonly gap: 'later' | 'earlier' },
) => (value: LocalDateTime) => ZonedDateTime = /* @__PURE__ */ unwrapped(root.atZone)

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
export type { ZonedDateTime } from '../data/records/date-time.js'
export type { Locale } from '../text/locale/locales.js'
export type { Clamp, Hint, NoDateFields, NoReject, Zoned, ZonedNowOptions } from './shared/types.js'
