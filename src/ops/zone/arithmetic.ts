import { SECONDS_PER_DAY } from '../../data/calendar/clock.js'
import { epochDayOf, MAX_YEAR } from '../../data/calendar/gregorian.js'
import type { UnitRule } from '../../data/calendar/units.js'
import { isOnClock } from '../../data/calendar/units.js'
import { joinWall } from '../../data/calendar/wall.js'
import { epochSeconds, type DateTime } from '../../data/records/date-time.js'
import type { Result } from '../../data/result.js'
import type { Delta } from '../arithmetic/amount.js'
import { checkOverflow, dateAfter, monthsOf, type PlusOptions } from '../arithmetic/move.js'
import { dateAfterOne } from '../arithmetic/one-unit.js'
import { signOf, type Compare } from '../shared/order.js'
import { rulesOf } from './lookup.js'
import { atInstant, atWall, outsideInstants, type ZoneOptions } from './resolve.js'
import type { Rules } from './rules.js'

export const compareInstants: Compare<DateTime> = (a, b) =>
  signOf(secondsApart(b, a) || a.nanosecond - b.nanosecond)

/** Whole seconds from one value to another, their fractions aside. */
export const secondsApart = (start: DateTime, end: DateTime): number => {
  const days =
    epochDayOf(end.year, end.month, end.day) - epochDayOf(start.year, start.month, start.day)
  const minutes = (end.hour - start.hour) * 60 + end.minute - start.minute
  return (
    days * SECONDS_PER_DAY +
    (minutes * 60 + end.second - start.second - end.offsetSeconds + start.offsetSeconds)
  )
}

const elapse = (rules: Rules, from: DateTime, { clockDays, nanos }: Delta): Result<DateTime> =>
  atInstant(rules, epochSeconds(from) + clockDays * SECONDS_PER_DAY, from.nanosecond + nanos)

/** Date units move the wall clock; clock units then move the instant. */
export const moveDateTime = (
  value: DateTime,
  delta: Delta,
  options?: PlusOptions & ZoneOptions,
): Result<DateTime> => {
  const rules = rulesOf(value)
  if (rules._tag === 'Left') return rules
  if (!(delta.years || delta.months || delta.days)) return elapse(rules.right, value, delta)
  const date = dateAfter(value, monthsOf(delta), delta.days, options?.overflow)
  const moved =
    checkOverflow(value, delta, options?.overflow) ??
    (Math.abs(date.year) > MAX_YEAR
      ? outsideInstants()
      : atWall(rules.right, joinWall(date, value), options?.gap, options?.overlap))
  return moved._tag === 'Right' && (delta.clockDays || delta.nanos)
    ? elapse(rules.right, moved.right, delta)
    : moved
}

/** `moveDateTime`, for what `oneUnitOf` has read. No count at all leaves a repeated time as it is. */
export const moveByOne = (value: DateTime, rule: UnitRule, count: number): Result<DateTime> => {
  const rules = rulesOf(value)
  if (rules._tag === 'Left') return rules
  if (isOnClock(rule) || count === 0)
    return atInstant(rules.right, epochSeconds(value), value.nanosecond + count * rule.size)
  const date = dateAfterOne(value, rule, count)
  return Math.abs(date.year) > MAX_YEAR
    ? outsideInstants()
    : atWall(rules.right, joinWall(date, value))
}
