import type { Units } from '../data/calendar/units.js'
import type { Endpoint } from '../data/records/interval.js'
import type { Period, PeriodFields } from '../data/records/period.js'
import { orThrow, type Result } from '../data/result.js'
import type { Amount } from '../ops/arithmetic/amount.js'
import type { PeriodRoundOptions } from '../ops/period.js'
import * as root from '../Period.js'
import type { Zoned } from './shared/types.js'
import { unwrapped } from './shared/unwrapped.js'

export * from '../Period.js'
export { withFields as with }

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
export type { ZonedDateTime } from '../data/records/date-time.js'
export type { Zoned } from './shared/types.js'
