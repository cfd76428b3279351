import { record, type Brand } from './brand.js'
import type { LocalDate, LocalDateTime, LocalTime } from './local.js'
import type { DateTime } from './zoned.js'

/** What an interval can run over. */
export type Endpoint = LocalDate | LocalDateTime | DateTime

/** From `start` up to, but not including, `end`. */
export interface Interval<A extends Endpoint = Endpoint> extends Brand {
  readonly _tag: 'Interval'
  readonly start: A
  readonly end: A
}

/** A stretch of the clock from `start` up to `end`, which may cross midnight. */
export interface TimeWindow extends Brand {
  readonly _tag: 'TimeWindow'
  readonly start: LocalTime
  readonly end: LocalTime
  readonly allDay: boolean
}

export const makeInterval = <A extends Endpoint>(start: A, end: A): Interval<A> =>
  record<Interval<A>>({ _tag: 'Interval', start, end })

export const makeTimeWindow = (start: LocalTime, end: LocalTime, allDay = false): TimeWindow =>
  record<TimeWindow>({ _tag: 'TimeWindow', start, end, allDay })
