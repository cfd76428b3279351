import { checkInteger } from '../checks.js'
import { constructorOf, record, type Brand, type Writable } from './brand.js'
import type { Shape } from './shape.js'

/** How far a clock runs ahead of UTC, within ±23:59:59. */
export interface Offset extends Brand {
  readonly _tag: 'Offset'
  readonly totalSeconds: number
}

/** An IANA time zone. */
export interface TimeZone extends Brand {
  readonly _tag: 'TimeZone'
  readonly id: string
}

/** A `TimeZone`, an `Offset`, or text for either. */
export type Zone = TimeZone | Offset | string

export const MAX_OFFSET = 86_399

const NewOffset = /* @__PURE__ */ constructorOf(function (
  this: Writable<Offset>,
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
