import type { Option } from 'fp-ts/lib/Option.js'
import * as root from '../Interval.js'
import type { ClockUnits, DateUnit, ExactUnits, Unit } from '../data/calendar/units.js'
import type { AnyZone, DateTime, ZonedDateTime } from '../data/records/date-time.js'
import type { Duration } from '../data/records/duration.js'
import type { Endpoint, Interval } from '../data/records/interval.js'
import type { LocalDate, LocalDateTime } from '../data/records/local.js'
import type { DateStep } from '../data/records/period.js'
import type { Result } from '../data/result.js'
import type { SplitByOptions, SplitOptions } from '../ops/interval.js'
import type { BoundaryOptions } from '../ops/rounding/edges.js'
import type { Locales } from '../text/locale/locales.js'
import type { LocaleOptions } from '../text/locale/options.js'
import type {
  AnyCounts,
  CheckedZone,
  ClockCounts,
  DateCounts,
  OnClock,
  Zoned,
} from './shared/types.js'
import { narrowed, unwrapped } from './shared/unwrapped.js'

export * from '../Interval.js'

export const of: <A extends Endpoint, B extends A | AnyZone<A>>(
  start: A,
  end: B,
) => Result<Interval<A | B>> = /* @__PURE__ */ narrowed(root.of)

/**
 * @throws OutOfRange
 * @throws ArithmeticError
 * @throws InvalidArgument The amount is negative.
 */
export const lasting: {
  (amount: DateCounts | DateStep): <A extends Zoned<Endpoint>>(start: A) => Interval<A>
  <C extends ClockCounts>(
    amount: OnClock<C> | Duration,
  ): <A extends LocalDateTime | DateTime>(start: A) => Interval<A>
  (
    amount: AnyCounts | DateStep | Duration,
  ): <A extends LocalDateTime | ZonedDateTime>(start: A) => Interval<A>
} = /* @__PURE__ */ unwrapped(root.lasting)

/**
 * @throws ArithmeticError
 * @throws InvalidArgument `weekStart` is not 1 to 7.
 */
export const containing: {
  (unit: DateUnit, options?: BoundaryOptions): <A extends Zoned<Endpoint>>(value: A) => Interval<A>
  (
    unit: Unit,
    options?: BoundaryOptions,
  ): <A extends LocalDateTime | ZonedDateTime>(value: A) => Interval<A>
} = /* @__PURE__ */ unwrapped(root.containing)

/**
 * @throws OutOfRange
 * @throws ArithmeticError
 * @throws InvalidArgument The step is zero, or has a negative part.
 */
export const steps: {
  (amount: DateCounts | DateStep): <A extends Zoned<Endpoint>>(value: Interval<A>) => Iterable<A>
  <C extends ClockCounts>(
    amount: OnClock<C> | Duration,
  ): <A extends LocalDateTime | DateTime>(value: Interval<A>) => Iterable<A>
  (
    amount: AnyCounts | DateStep | Duration,
  ): <A extends LocalDateTime | ZonedDateTime>(value: Interval<A>) => Iterable<A>
} = /* @__PURE__ */ unwrapped(root.steps)

/**
 * @throws OutOfRange
 * @throws ArithmeticError
 * @throws InvalidArgument The step is zero, or has a negative part.
 */
export const split: {
  (
    amount: DateCounts | DateStep,
    options?: SplitOptions,
  ): <A extends Zoned<Endpoint>>(value: Interval<A>) => Iterable<Interval<A>>
  <C extends ClockCounts>(
    amount: OnClock<C> | Duration,
    options?: SplitOptions,
  ): <A extends LocalDateTime | DateTime>(value: Interval<A>) => Iterable<Interval<A>>
  (
    amount: AnyCounts | DateStep | Duration,
    options?: SplitOptions,
  ): <A extends LocalDateTime | ZonedDateTime>(value: Interval<A>) => Iterable<Interval<A>>
} = /* @__PURE__ */ unwrapped(root.split)

/** @throws InvalidArgument `weekStart` is not 1 to 7. */
export const splitBy: {
  (
    unit: DateUnit,
    options?: SplitByOptions,
  ): <A extends Zoned<Endpoint>>(value: Interval<A>) => Iterable<Interval<A>>
  (
    unit: Unit,
    options?: SplitByOptions,
  ): <A extends LocalDateTime | ZonedDateTime>(value: Interval<A>) => Iterable<Interval<A>>
} = /* @__PURE__ */ unwrapped(root.splitBy)

/**
 * @throws OutOfRange
 * @throws ArithmeticError
 * @throws InvalidArgument The step is zero, or has a negative part.
 */
export const stepContaining: {
  <A extends Zoned<Endpoint>>(
    anchor: A,
    amount: DateCounts | DateStep,
  ): (value: A | AnyZone<A>) => Interval<A>
  <A extends LocalDateTime | DateTime, C extends ClockCounts>(
    anchor: A,
    amount: OnClock<C> | Duration,
  ): (value: A | AnyZone<A>) => Interval<A>
  <A extends LocalDateTime | ZonedDateTime>(
    anchor: A,
    amount: AnyCounts | DateStep | Duration,
  ): (value: A | AnyZone<A>) => Interval<A>
} = /* @__PURE__ */ unwrapped(root.stepContaining)

/**
 * @throws OutOfRange
 * @throws ArithmeticError
 * @throws InvalidArgument The step is zero, or has a negative part.
 */
export const stepIndex: {
  <A extends Zoned<Endpoint>>(
    anchor: A,
    amount: DateCounts | DateStep,
  ): (value: A | AnyZone<A>) => number
  <A extends LocalDateTime | DateTime, C extends ClockCounts>(
    anchor: A,
    amount: OnClock<C> | Duration,
  ): (value: A | AnyZone<A>) => number
  <A extends LocalDateTime | ZonedDateTime>(
    anchor: A,
    amount: AnyCounts | DateStep | Duration,
  ): (value: A | AnyZone<A>) => number
} = /* @__PURE__ */ unwrapped(root.stepIndex)

/** @throws ArithmeticError */
export const atZone: (
  zone: CheckedZone,
) => (value: Interval<LocalDate | LocalDateTime>) => Interval<ZonedDateTime> =
  /* @__PURE__ */ unwrapped(root.atZone)

/** @throws ArithmeticError */
export const inZone: (zone: CheckedZone) => (value: Interval<DateTime>) => Interval<ZonedDateTime> =
  /* @__PURE__ */ unwrapped(root.inZone)

export const lengthIn: {
  (unit: ClockUnits): (value: Interval) => number
  (unit: ExactUnits): (value: Interval<Zoned<Endpoint>>) => number
} = root.lengthIn

export const contains: <A extends Endpoint>(
  point: A,
) => (value: Interval<A | AnyZone<A>>) => boolean = /* @__PURE__ */ narrowed(root.contains)

export const intersection: <A extends Endpoint>(
  that: Interval<A>,
) => <B extends A | AnyZone<A>>(value: Interval<B>) => Option<Interval<B>> =
  /* @__PURE__ */ narrowed(root.intersection)

export const intersect: <A extends Endpoint>(
  others: Iterable<Interval<A>>,
) => <B extends A | AnyZone<A>>(intervals: Iterable<Interval<B>>) => readonly Interval<B>[] =
  /* @__PURE__ */ narrowed(root.intersect)

export const subtract: <A extends Endpoint>(
  cuts: Iterable<Interval<A>>,
) => <B extends A | AnyZone<A>>(intervals: Iterable<Interval<B>>) => readonly Interval<B>[] =
  /* @__PURE__ */ narrowed(root.subtract)

export const toLocaleString: (
  locale?: Locales,
  options?: LocaleOptions,
) => (value: Interval<Zoned<Endpoint>>) => Result<string> = root.toLocaleString

// The types in its signatures.
export type { NoOperators, Real } from '../data/records/brand.js'
export type {
  AnyZone,
  DateTimeRecord,
  ZonedDateTime,
  ZonedDateTimeRecord,
} from '../data/records/date-time.js'
export type { DurationRecord } from '../data/records/duration.js'
export type { IntervalRecord } from '../data/records/interval.js'
export type { LocalDateRecord, LocalDateTimeRecord } from '../data/records/local.js'
export type { DateStep, DateStepRecord, PeriodRecord } from '../data/records/period.js'
export type { TimeZoneRecord } from '../data/records/zone.js'
export type { AnyCounts, ClockCounts, DateCounts, Hint, OnClock, Zoned } from './shared/types.js'
