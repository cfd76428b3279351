import type { Option } from 'fp-ts/lib/Option.js'
import * as root from '../Recurrence.js'
import type { AnyZone, DateTime, ZonedDateTime } from '../data/records/date-time.js'
import type { Duration } from '../data/records/duration.js'
import type { Endpoint, Interval } from '../data/records/interval.js'
import type { LocalDateTime } from '../data/records/local.js'
import type { DateStep } from '../data/records/period.js'
import type { Recurrence, RecurrenceRule } from '../data/records/recurrence.js'
import type { Result } from '../data/result.js'
import type { RecurrenceOptions } from '../ops/recurrence.js'
import type { RecurrenceParts } from '../ops/recurrence/split.js'
import type { ICalOptions } from '../text/ical/options.js'
import type { Reader } from '../text/shared/readers.js'
import type {
  AnyCounts,
  CheckedZone,
  ClockCounts,
  DateCounts,
  NoZoneText,
  OnClock,
  Zoned,
} from './shared/types.js'
import { narrowed, unwrapped } from './shared/unwrapped.js'

export * from '../Recurrence.js'

export const of: <A extends Zoned<Endpoint>>(
  start: A,
  rule: RecurrenceRule<NoInfer<A | AnyZone<A>>>,
  options?: RecurrenceOptions<NoInfer<A | AnyZone<A>>>,
) => Result<Recurrence<A>> = /* @__PURE__ */ narrowed(root.of)

export const fromRRule: <A extends Zoned<Endpoint>>(start: A) => Reader<Recurrence<A>> =
  root.fromRRule

export const fromICal: <A extends Endpoint>(
  is: (value: unknown) => value is A,
  options?: NoZoneText<ICalOptions>,
) => Reader<Recurrence<A>> = root.fromICal

export const atZone: (
  zone: CheckedZone,
  options?: Pick<RecurrenceOptions, 'gap'>,
) => (recurrence: Recurrence<LocalDateTime>) => Result<Recurrence<ZonedDateTime>> =
  /* @__PURE__ */ narrowed(root.atZone)

/**
 * @throws OutOfRange
 * @throws ArithmeticError
 * @throws InvalidArgument The amount is negative.
 */
export const intervals: {
  <A extends Endpoint>(
    amount: DateCounts | DateStep,
    interval: Interval<A>,
  ): <B extends Zoned<A>>(recurrence: Recurrence<B>) => Iterable<Interval<B>>
  <A extends LocalDateTime | DateTime, C extends ClockCounts>(
    amount: OnClock<C> | Duration,
    interval: Interval<A>,
  ): <B extends A | AnyZone<A>>(recurrence: Recurrence<B>) => Iterable<Interval<B>>
  <A extends LocalDateTime | DateTime>(
    amount: AnyCounts | DateStep | Duration,
    interval: Interval<A>,
  ): <B extends Zoned<A>>(recurrence: Recurrence<B>) => Iterable<Interval<B>>
} = /* @__PURE__ */ unwrapped(root.intervals)

export const within: <A extends Endpoint>(
  interval: Interval<A>,
) => <B extends A | AnyZone<A>>(recurrence: Recurrence<B>) => Iterable<B> =
  /* @__PURE__ */ narrowed(root.within)

export const next: <A extends Endpoint>(
  value: A,
) => <B extends A | AnyZone<A>>(recurrence: Recurrence<B>) => Option<B> = /* @__PURE__ */ narrowed(
  root.next,
)

export const previous: <A extends Endpoint>(
  value: A,
) => <B extends A | AnyZone<A>>(recurrence: Recurrence<B>) => Option<B> = /* @__PURE__ */ narrowed(
  root.previous,
)

export const includes: <A extends Endpoint>(
  value: A,
) => (recurrence: Recurrence<A | AnyZone<A>>) => boolean = /* @__PURE__ */ narrowed(root.includes)

export const splitAt: <A extends Endpoint>(
  value: A,
) => <B extends A | AnyZone<A>>(recurrence: Recurrence<B>) => RecurrenceParts<B> =
  /* @__PURE__ */ narrowed(root.splitAt)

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
export type { RecurrenceRecord } from '../data/records/recurrence.js'
export type { OffsetRecord, TimeZoneRecord } from '../data/records/zone.js'
export type { Binary, Relation } from '../ops/shared/two-forms.js'
export type {
  AnyCounts,
  ClockCounts,
  DateCounts,
  Hint,
  NoZoneText,
  OnClock,
  Zoned,
} from './shared/types.js'
