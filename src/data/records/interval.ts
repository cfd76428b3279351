import { constructorOf, kept, record, type Brand, type Writable } from './brand.js'
import type { DateTime } from './date-time.js'
import type { LocalDate, LocalDateTime } from './local.js'

/** The types that an interval or a recurrence can hold. */
export type Endpoint = LocalDate | LocalDateTime | DateTime

/** From `start` up to, but not including, `end`. */
export interface Interval<A extends Endpoint = Endpoint> extends Brand {
  readonly _tag: 'Interval'
  readonly start: A
  readonly end: A
}

const NewInterval = /* @__PURE__ */ constructorOf(function (
  this: Writable<Interval>,
  start: Endpoint,
  end: Endpoint,
) {
  this._tag = 'Interval'
  this.start = start
  this.end = end
})

export const makeInterval = <A extends Endpoint>(start: A, end: A): Interval<A> =>
  record<Interval>(new NewInterval(kept(start), kept(end))) as Interval<A>
