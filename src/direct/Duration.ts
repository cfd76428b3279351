import type * as monoid from 'fp-ts/lib/Monoid.js'
import * as root from '../Duration.js'
import type { ExactUnits } from '../data/calendar/units.js'
import type { Duration } from '../data/records/duration.js'
import { orThrow } from '../data/result.js'
import type { ExactAmount } from '../ops/arithmetic/amount.js'
import type { RoundOptions } from '../ops/rounding/modes.js'
import type { UnitOptions } from '../text/locale/amounts.js'
import type { Locale } from '../text/locale/locales.js'
import type { ExactCounts } from './shared/types.js'
import { unwrapped } from './shared/unwrapped.js'

export * from '../Duration.js'

/**
 * @throws OutOfRange
 * @throws ArithmeticError
 */
export const of = (amount: ExactCounts | Duration): Duration =>
  orThrow(root.of(amount as ExactAmount))

/**
 * @throws OutOfRange
 * @throws ArithmeticError
 */
export const plus: (amount: ExactCounts | Duration) => (value: Duration) => Duration =
  /* @__PURE__ */ unwrapped(root.plus)

/**
 * @throws OutOfRange
 * @throws ArithmeticError
 */
export const minus: (amount: ExactCounts | Duration) => (value: Duration) => Duration =
  /* @__PURE__ */ unwrapped(root.minus)

/**
 * @throws OutOfRange
 * @throws ArithmeticError
 */
export const times: (factor: number) => (value: Duration) => Duration = /* @__PURE__ */ unwrapped(
  root.times,
)

/**
 * @throws OutOfRange
 * @throws ArithmeticError
 * @throws InvalidArgument
 */
export const divide: (divisor: number) => (value: Duration) => Duration = /* @__PURE__ */ unwrapped(
  root.divide,
)

/**
 * @throws OutOfRange
 * @throws ArithmeticError
 * @throws InvalidArgument
 */
export const round: (unit: ExactUnits, options?: RoundOptions) => (value: Duration) => Duration =
  /* @__PURE__ */ unwrapped(root.round)

/** @throws ArithmeticError */
export const sum = (durations: readonly Duration[]): Duration => orThrow(root.sum(durations))

/**
 * The fp-ts `Monoid` of durations, which adds them. It throws if a sum is too large for safe integers.
 *
 * @category fp-ts instances
 */
export const Monoid: monoid.Monoid<Duration> = {
  concat: (first, second) => orThrow(root.plus(second)(first)),
  empty: root.zero,
}

/** @throws InvalidArgument `units` is empty, or has a unit that does not suit the type. */
export const toLocaleString: (
  locale?: Locale,
  options?: UnitOptions,
) => (value: Duration) => string = /* @__PURE__ */ unwrapped(root.toLocaleString)

// The types in its signatures.
export type { NoOperators, Real } from '../data/records/brand.js'
export type { DurationRecord } from '../data/records/duration.js'
export type { PeriodRecord } from '../data/records/period.js'
export type { Binary, Relation } from '../ops/shared/two-forms.js'
export type { DurationClockOptions } from '../text/formats/clock.js'
export type { Locale } from '../text/locale/locales.js'
export type { LooseDurationOptions } from '../text/loose/amount.js'
export type { ExactCounts, Hint } from './shared/types.js'
