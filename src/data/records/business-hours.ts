import type { Brand } from './brand.js'
import type { LocalDate } from './local.js'
import type { TimeWindow } from './time-window.js'

/** The windows of each weekday that has any, from 1 for Monday to 7. */
export type WeekOfWindows<W = TimeWindow> = {
  readonly [Day in 1 | 2 | 3 | 4 | 5 | 6 | 7]?: readonly W[] | undefined
}

/** A date whose windows replace those of its weekday. */
export interface ExceptionDay<W = TimeWindow> {
  readonly date: LocalDate
  readonly windows: readonly W[]
}

/** When a shop is open, or a support clock runs. Every list is in order, with no repeats. */
export interface BusinessHours extends Brand {
  readonly _tag: 'BusinessHours'
  /** An IANA name, or an offset such as `+01:00`. */
  readonly zone: string
  readonly week: WeekOfWindows
  readonly holidays: readonly LocalDate[]
  readonly exceptions: readonly ExceptionDay[]
}
