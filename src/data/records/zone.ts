import { checkInteger } from '../checks.js'
import { constructorOf, record, type Brand, type NoOperators, type Writable } from './brand.js'
import type { Shape } from './shape.js'

/** How far a clock runs ahead of UTC, within ±23:59:59. */
export type Offset = NoOperators<OffsetRecord>

/** The fields of an `Offset`. */
export interface OffsetRecord extends Brand {
  readonly _tag: 'Offset'
  readonly totalSeconds: number
}

/** An IANA time zone. */
export type TimeZone = NoOperators<TimeZoneRecord>

/** The fields of a `TimeZone`. */
export interface TimeZoneRecord extends Brand {
  readonly _tag: 'TimeZone'
  readonly id: string
}

/** A `TimeZone`, an `Offset`, or text for either. */
export type Zone = TimeZone | Offset | string

export const MAX_OFFSET = 86_399

const NewOffset = /* @__PURE__ */ constructorOf(function (
  this: Writable<OffsetRecord>,
  totalSeconds: number,
) {
  this._tag = 'Offset'
  this.totalSeconds = totalSeconds | 0
})

export const makeOffset = (totalSeconds: number): Offset =>
  record<Offset>(new NewOffset(totalSeconds))

export const makeTimeZone = (id: string): TimeZone => record<TimeZone>({ _tag: 'TimeZone', id })

export const OFFSET: Shape<Offset> = {
  tag: 'Offset',
  fields: ['totalSeconds'],
  check: ({ totalSeconds }) => checkInteger('totalSeconds', totalSeconds, -MAX_OFFSET, MAX_OFFSET),
  remake: ({ totalSeconds }) => makeOffset(totalSeconds),
}
