import type { Brand, NoOperators } from './brand.js'
import type { BusinessDays } from './business-days.js'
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

/** A day of every year. */
export interface MonthAndDay {
  readonly month: number
  readonly day: number
}

/** Other windows for a part of every year. Both ends are included, and it may cross New Year. */
export interface Season<W = TimeWindow> {
  readonly from: MonthAndDay
  readonly to: MonthAndDay
  readonly week: WeekOfWindows<W>
  /** The windows of its public holidays. It is closed on them by default. */
  readonly onHolidays?: WeekOfWindows<W> | undefined
}

/** Opening hours: when a shop is open, or when support time counts. Every list is in order, with no repeats. */
export type BusinessHours = NoOperators<BusinessHoursRecord>

/** The fields of a `BusinessHours`. */
export interface BusinessHoursRecord extends Brand {
  readonly _tag: 'BusinessHours'
  /** An IANA name, or an offset such as `+01:00`. */
  readonly zone: string
  readonly week: WeekOfWindows
  readonly holidays: readonly LocalDate[]
  readonly exceptions: readonly ExceptionDay[]
  /** Its holidays are the public holidays. This field and the next two are absent unless they are used. */
  readonly calendar?: BusinessDays
  /** The windows of public holidays. It is closed on them by default. */
  readonly onHolidays?: WeekOfWindows
  /** No two of them share a day. */
  readonly seasons?: readonly Season[]
}
