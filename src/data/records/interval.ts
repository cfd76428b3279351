import { record, type Brand } from './brand.js'
import type { DateTime } from './date-time.js'
import type { LocalDate, LocalDateTime } from './local.js'

/** What an interval can run over. */
export type Endpoint = LocalDate | LocalDateTime | DateTime

/** From `start` up to, but not including, `end`. */
export interface Interval<A extends Endpoint = Endpoint> extends Brand {
  readonly _tag: 'Interval'
  readonly start: A
  readonly end: A
}

export const makeInterval = <A extends Endpoint>(start: A, end: A): Interval<A> =>
  record<Interval<A>>({ _tag: 'Interval', start, end })
