import * as root from '../Period.js'
import type { Units } from '../data/calendar/units.js'
import type { Endpoint } from '../data/records/interval.js'
import type { DateStep, Period, PeriodFields } from '../data/records/period.js'
import { orThrow, type Result } from '../data/result.js'
import type { Amount } from '../ops/arithmetic/amount.js'
import type { PeriodRoundOptions } from '../ops/period.js'
import type { IsAmount, IsDateStep, Literal } from '../text/iso/literals.js'
import type { Zoned } from './shared/types.js'
import { narrowed, unwrapped } from './shared/unwrapped.js'

export * from '../Period.js'
export { withFields as with }

/**
 * @throws OutOfRange
 * @throws ArithmeticError
 */
export const of = (amount: Amount): Period => orThrow(root.of(amount))

/** A period from ISO text that the compiler checks. It is a `DateStep` if it has no time and no minus, and counts of up to three digits that are not all zero. */
export const literal: <S extends string>(
  text: Literal<S, IsAmount<S, 'YMWD'>, 'a period such as P1Y2M3D'>,
) => IsDateStep<S> extends true ? DateStep : Period = /* @__PURE__ */ narrowed(root.literal)

/**
 * @throws OutOfRange
 * @throws ArithmeticError
 */
export const plus: (amount: Amount) => (value: Period) => Period = /* @__PURE__ */ unwrapped(
  root.plus,
)

/**
 * @throws OutOfRange
 * @throws ArithmeticError
 */
export const minus: (amount: Amount) => (value: Period) => Period = /* @__PURE__ */ unwrapped(
  root.minus,
)

/**
 * @throws OutOfRange
 * @throws ArithmeticError
 */
const withFields: (fields: PeriodFields) => (value: Period) => Period = /* @__PURE__ */ unwrapped(
  root.with,
)

/**
 * @throws OutOfRange
 * @throws ArithmeticError
 */
export const times: (factor: number) => (value: Period) => Period = /* @__PURE__ */ unwrapped(
  root.times,
)

/** @throws ArithmeticError */
export const normalize = (value: Period): Period => orThrow(root.normalize(value))

/** @throws ArithmeticError */
export const total: (unit: Units, from: Zoned<Endpoint>) => (value: Period) => number =
  /* @__PURE__ */ unwrapped(root.total)

export const round: (
  unit: Units,
  options: PeriodRoundOptions & { readonly from: Zoned<Endpoint> },
) => (value: Period) => Result<Period> = root.round

// The types in its signatures.
export type { NoOperators, Real } from '../data/records/brand.js'
export type {
  DateTimeRecord,
  ZonedDateTime,
  ZonedDateTimeRecord,
} from '../data/records/date-time.js'
export type { DurationRecord } from '../data/records/duration.js'
export type { LocalDateRecord, LocalDateTimeRecord } from '../data/records/local.js'
export type { DateStepRecord, PeriodRecord } from '../data/records/period.js'
export type { Binary, Relation } from '../ops/shared/two-forms.js'
export type { IsDateStep } from '../text/iso/literals.js'
export type { Zoned } from './shared/types.js'
