import { SECOND } from '../calendar/clock.js'
import { checkInteger, MAX_SAFE } from '../checks.js'
import { arithmeticError } from '../errors.js'
import type { Bag } from '../keys.js'
import { carryOf, integer } from '../math.js'
import { right, type Check, type Result } from '../result.js'
import { constructorOf, record, type Brand, type NoOperators, type Writable } from './brand.js'
import type { Shape } from './shape.js'

/** An exact length of time. Both fields have the same sign. */
export type Duration = NoOperators<DurationRecord>

/** The fields of a `Duration`. */
export interface DurationRecord extends Brand {
  readonly _tag: 'Duration'
  readonly seconds: number
  readonly nanoseconds: number
}

export type Seconds = Pick<Duration, 'seconds' | 'nanoseconds'>

/** Whole seconds and nanoseconds, which may differ in sign and size, brought to one sign. */
export const secondsOf = (seconds: number, nanos: number): Seconds => {
  const carry = carryOf(seconds, nanos, SECOND)
  return { seconds: integer(seconds + carry), nanoseconds: (nanos - carry * SECOND) | 0 }
}

const NewDuration = /* @__PURE__ */ constructorOf(function (
  this: Writable<DurationRecord>,
  seconds: number,
  nanoseconds: number,
) {
  this._tag = 'Duration'
  this.seconds = integer(seconds)
  this.nanoseconds = nanoseconds | 0
})

export const makeDuration = (seconds: number, nanoseconds: number): Duration =>
  record<Duration>(new NewDuration(seconds, nanoseconds))

/** The sum of whole seconds and nanoseconds, which may differ in sign. */
export const durationOf = (seconds: number, nanos: number): Duration => {
  const carry = carryOf(seconds, nanos, SECOND)
  return makeDuration(seconds + carry, nanos - carry * SECOND)
}

export const withinRange = (value: Duration): Result<Duration> =>
  Number.isSafeInteger(value.seconds) ? right(value) : arithmeticError(`±${MAX_SAFE} seconds`)

export const totalNanos = (value: Seconds): bigint =>
  BigInt(value.seconds) * BigInt(SECOND) + BigInt(value.nanoseconds)

export const durationOfNanos = (nanos: bigint): Duration =>
  makeDuration(Number(nanos / BigInt(SECOND)), Number(nanos % BigInt(SECOND)))

export const checkSeconds = ({ seconds, nanoseconds }: Bag): Check =>
  checkInteger('seconds', seconds) ??
  checkInteger(
    'nanoseconds',
    nanoseconds,
    (seconds as number) > 0 ? 0 : 1 - SECOND,
    (seconds as number) < 0 ? 0 : SECOND - 1,
  )

export const durationFrom = ({ seconds, nanoseconds }: Seconds): Duration =>
  makeDuration(seconds, nanoseconds)

/** A length without its sign. */
export const sizeOf = ({ seconds, nanoseconds }: Seconds): Seconds => ({
  seconds: Math.abs(seconds),
  nanoseconds: Math.abs(nanoseconds),
})

export const DURATION: Shape<Duration> = {
  tag: 'Duration',
  fields: ['seconds', 'nanoseconds'],
  check: checkSeconds,
  remake: durationFrom,
}
