import { SECOND, SECONDS_PER_DAY } from '../../data/calendar/clock.js'
import { quotient } from '../../data/math.js'
import {
  durationOf,
  makeDuration,
  withinRange,
  type Duration,
} from '../../data/records/duration.js'
import type { Result } from '../../data/result.js'
import { readExactAmount, type ExactAmount } from './amount.js'

export const shiftDuration = (
  amount: ExactAmount,
  sign: number,
): ((value: Duration) => Result<Duration>) => {
  const span = readExactAmount(amount, sign)
  return ({ seconds, nanoseconds }) =>
    span._tag === 'Left'
      ? span
      : withinRange(
          durationOf(
            span.days + span.clockDays + quotient(seconds, SECONDS_PER_DAY),
            span.nanos + (seconds % SECONDS_PER_DAY) * SECOND + nanoseconds,
          ),
        )
}

export const durationOfAmount = (amount: ExactAmount): Result<Duration> =>
  shiftDuration(amount, 1)(makeDuration(0, 0))
