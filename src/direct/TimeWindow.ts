import type { Interval } from '../data/records/interval.js'
import type { LocalDate, LocalDateTime } from '../data/records/local.js'
import type { TimeWindow } from '../data/records/time-window.js'
import * as root from '../TimeWindow.js'
import { unwrapped } from './shared/unwrapped.js'

export * from '../TimeWindow.js'

/** @throws ArithmeticError */
export const on: (date: LocalDate) => (window: TimeWindow) => Interval<LocalDateTime> =
  /* @__PURE__ */ unwrapped(root.on)
