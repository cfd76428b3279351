import { constructorOf, record, type Brand, type NoOperators, type Writable } from './brand.js'
import { makeDateTime, type DateTime } from './date-time.js'
import { makeLocalDate, makeLocalDateTime, type LocalDate, type LocalDateTime } from './local.js'

/** The types that an interval or a recurrence can hold. */
export type Endpoint = LocalDate | LocalDateTime | DateTime

/** From `start` up to, but not including, `end`. */
export type Interval<A extends Endpoint = Endpoint> = NoOperators<IntervalRecord<A>>

/** The fields of an `Interval`. */
export interface IntervalRecord<A extends Endpoint = Endpoint> extends Brand {
  readonly _tag: 'Interval'
  readonly start: A
  readonly end: A
}

const NewInterval = /* @__PURE__ */ constructorOf(function (
  this: Writable<IntervalRecord>,
  start: Endpoint,
  end: Endpoint,
) {
  this._tag = 'Interval'
  this.start = start
  this.end = end
})

/** A copy of just its fields. */
export const remakeEnd = <A extends Endpoint>(end: A): A => {
  if (end._tag === 'DateTime') return makeDateTime(end, end.offsetSeconds, end.zone) as A
  return (end._tag === 'LocalDate' ? makeLocalDate(end) : makeLocalDateTime(end, end)) as A
}

/** An Immer draft or parsed JSON could change, so it is copied. */
const keptEnd = <A extends Endpoint>(end: A): A => (Object.isFrozen(end) ? end : remakeEnd(end))

export const makeInterval = <A extends Endpoint>(start: A, end: A): Interval<A> =>
  record<Interval>(new NewInterval(keptEnd(start), keptEnd(end))) as Interval<A>
