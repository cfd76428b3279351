import { DAY, SECOND, SECONDS_PER_DAY } from '../calendar/clock.js'
import { checkInteger, MAX_SAFE, type Bag } from '../checks.js'
import { arithmeticError } from '../errors.js'
import { quotient } from '../math.js'
import { right, type Check, type Result } from '../result.js'
import { record, type Brand } from './brand.js'
import type { Shape } from './shape.js'

/** An exact length of time. Both fields have the same sign. */
export interface Duration extends Brand {
  readonly _tag: 'Duration'
  readonly seconds: number
  readonly nanoseconds: number
}

export type Seconds = Pick<Duration, 'seconds' | 'nanoseconds'>

/** Whole seconds and nanoseconds, which may differ in sign and size, brought to one sign. */
export const secondsOf = (seconds: number, nanos: number): Seconds => {
  let carry = Math.trunc(nanos / SECOND)
  const rest = nanos - carry * SECOND
  if (rest < 0 && seconds + carry > 0) carry--
  else if (rest > 0 && seconds + carry < 0) carry++
  return { seconds: seconds + carry, nanoseconds: nanos - carry * SECOND }
}

export const makeDuration = (seconds: number, nanoseconds: number): Duration =>
  record<Duration>({ _tag: 'Duration', seconds: seconds + 0, nanoseconds: nanoseconds | 0 })

/** The sum of whole days and nanoseconds, which may differ in sign. */
export const durationOf = (days: number, nanos: number): Duration => {
  days += quotient(nanos, DAY)
  nanos %= DAY
  if (days * nanos < 0) {
    nanos += Math.sign(days) * DAY
    days -= Math.sign(days)
  }
  return makeDuration(days * SECONDS_PER_DAY + quotient(nanos, SECOND), nanos % SECOND)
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

export const DURATION: Shape<Duration> = {
  tag: 'Duration',
  fields: ['seconds', 'nanoseconds'],
  check: checkSeconds,
  remake: ({ seconds, nanoseconds }) => makeDuration(seconds, nanoseconds),
}
