import { secondOfDay, SECONDS_PER_DAY } from '../../data/calendar/clock.js'
import { ymdOf } from '../../data/calendar/gregorian.js'
import { epochSeconds, type DateTime } from '../../data/records/date-time.js'
import { secondsOf, type Seconds } from '../../data/records/duration.js'
import { dayNumber } from '../../data/records/local.js'
import type { WholeDays } from '../arithmetic/difference.js'
import { compareInstants, secondsApart } from './arithmetic.js'
import { offsetOfWall, type Rules } from './rules.js'

export const secondsBetween = (start: DateTime, end: DateTime): Seconds =>
  secondsOf(secondsApart(start, end), end.nanosecond - start.nanosecond)

/**
 * The instant at which the start's time of day comes round on an epoch day, as `plus` finds it: a
 * skipped time is later, and a repeated one the earlier, unless it is the start itself.
 */
export const sameTimeOn = (rules: Rules, start: DateTime, day: number): number => {
  if (day === dayNumber(start)) return epochSeconds(start)
  const local = day * SECONDS_PER_DAY + secondOfDay(start)
  return local - offsetOfWall(rules, local)
}

/** With the end seen in the start's zone. */
export const wholeDaysInZone = (rules: Rules, start: DateTime, end: DateTime): WholeDays => {
  const sign = compareInstants(end, start)
  const seconds = epochSeconds(end)
  const nanos = end.nanosecond - start.nanosecond
  const local = seconds + rules.offsetAt(seconds)
  const firstDay = dayNumber(start)
  let day = Math.floor(local / SECONDS_PER_DAY)
  // The last day is not whole until the start's time has come round, on the clock and in fact.
  if ((local - day * SECONDS_PER_DAY - secondOfDay(start) || nanos) * sign < 0) day -= sign
  for (; (day - firstDay) * sign > 0; day -= sign) {
    const rest = seconds - sameTimeOn(rules, start, day)
    if ((rest || nanos) * sign >= 0) return { last: ymdOf(day), rest: secondsOf(rest, nanos) }
  }
  return { last: start, rest: secondsBetween(start, end) }
}
