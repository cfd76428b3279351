import { type Brand, constructorOf, kept, record, type Writable } from './brand.js'
import { type DateTime, withZoneKey } from './date-time.js'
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

export const keptEnd = <A extends Endpoint>(end: A): A => kept(withZoneKey(end))

export const makeInterval = <A extends Endpoint>(start: A, end: A): Interval<A> =>
  record<Interval>(new NewInterval(keptEnd(start), keptEnd(end))) as Interval<A>

/** Immer revokes its drafts when an update ends, so one is copied. Any other value is the caller's to keep. */
const undrafted = (value: unknown): unknown => {
  if (!(value as Record<symbol, unknown> | null | undefined)?.[Symbol.for('immer-state')])
    return value
  if (value instanceof Map)
    return new Map(Array.from(value, ([key, item]) => [key, undrafted(item)]))
  if (value instanceof Set) return new Set(Array.from(value, undrafted))
  return Array.isArray(value) ? value.map(undrafted) : undraftedFields(value as object)
}

const undraftedFields = (value: object): object =>
  Object.fromEntries(Object.entries(value).map(([key, item]) => [key, undrafted(item)]))

/** An interval to give back with the keys that its caller added: itself, or a copy if it could change. */
export const keptWhole = <A extends Endpoint>(value: Interval<A>): Interval<A> => {
  const [start, end] = [keptEnd(value.start), keptEnd(value.end)]
  return Object.isFrozen(value) && start === value.start && end === value.end
    ? value
    : record<Interval<A>>({ ...undraftedFields(value), _tag: 'Interval', start, end })
}
