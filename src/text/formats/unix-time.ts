import { expected, match, readAll, type Cursor } from '../../data/characters/cursor.js'
import { scanSign } from '../../data/characters/digits.js'
import { integer } from '../../data/math.js'
import { epochSeconds, type DateTime } from '../../data/records/date-time.js'
import { secondsOf, type Seconds } from '../../data/records/duration.js'
import type { Result } from '../../data/result.js'
import { atInstant } from '../../ops/zone/resolve.js'
import type { Rules } from '../../ops/zone/rules.js'
import { printSeconds } from '../iso/amount.js'

/** Gives the digits before and after the point. Small numbers print with an exponent. */
const scanDecimal = (c: Cursor): readonly [whole: string, fraction: string] => {
  const whole = match(c, /\d+/y)
  if (!whole) expected(c, 'a digit')
  const fraction = match(c, /\.\d+/y).slice(1)
  const point = whole.length + Number(match(c, /e[+-]?\d{1,3}/iy).slice(1))
  const digits = '0'.repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, '0')
  return [digits.slice(0, Math.max(0, point)), digits.slice(Math.max(0, point))]
}

const scanUnixTime = (c: Cursor): Seconds => {
  const sign = scanSign(c) || 1
  const [whole, fraction] = scanDecimal(c)
  return {
    seconds: integer(sign * Number(whole)),
    nanoseconds: integer(sign * Number(fraction.slice(0, 9).padEnd(9, '0'))),
  }
}

export const readUnixTime = (rules: Rules, time: number | string): Result<DateTime> =>
  readAll(
    'a Unix time',
    typeof time === 'number' || typeof time === 'bigint' ? `${time}` : time,
    scanUnixTime,
    (_, { seconds, nanoseconds }) => atInstant(rules, seconds, nanoseconds),
  )

export const printUnixTime = (value: DateTime): string => {
  const { seconds, nanoseconds } = secondsOf(epochSeconds(value), value.nanosecond)
  return printSeconds(seconds, nanoseconds)
}
