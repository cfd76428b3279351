import * as root from '../BusinessDays.js'
import type { BusinessDays } from '../data/records/business-days.js'
import type { LocalDate } from '../data/records/local.js'
import type { RollConvention } from '../ops/business-days.js'
import { unwrapped } from './shared/unwrapped.js'

export * from '../BusinessDays.js'

/**
 * @throws OutOfRange
 * @throws ArithmeticError
 */
export const plus: (calendar: BusinessDays, count: number) => (date: LocalDate) => LocalDate =
  /* @__PURE__ */ unwrapped(root.plus)

/** @throws ArithmeticError */
export const adjust: (
  calendar: BusinessDays,
  convention: RollConvention,
) => (date: LocalDate) => LocalDate = /* @__PURE__ */ unwrapped(root.adjust)

// The types in its signatures.
export type { NoOperators, Real } from '../data/records/brand.js'
export type { BusinessDaysRecord } from '../data/records/business-days.js'
export type { DateTimeRecord } from '../data/records/date-time.js'
export type { IntervalRecord } from '../data/records/interval.js'
export type { LocalDateRecord, LocalDateTimeRecord } from '../data/records/local.js'
export type { Binary, Relation } from '../ops/shared/two-forms.js'
