import type { Interval } from '../data/records/interval.js'
import type { LocalDate, LocalDateTime } from '../data/records/local.js'
import type { TimeWindow } from '../data/records/time-window.js'
import * as root from '../TimeWindow.js'
import { unwrapped } from './shared/unwrapped.js'

export * from '../TimeWindow.js'

/** @throws ArithmeticError */
export const on: (date: LocalDate) => (window: TimeWindow) => Interval<LocalDateTime> =
  /* @__PURE__ */ unwrapped(root.on)

// The types in its signatures.
export type { NoOperators, Real } from '../data/records/brand.js'
export type { DateTimeRecord } from '../data/records/date-time.js'
export type { DurationRecord } from '../data/records/duration.js'
export type { IntervalRecord } from '../data/records/interval.js'
export type {
  LocalDateRecord,
  LocalDateTimeRecord,
  LocalTimeRecord,
} from '../data/records/local.js'
export type { TimeWindowRecord } from '../data/records/time-window.js'
export type { Binary, Relation } from '../ops/shared/two-forms.js'
