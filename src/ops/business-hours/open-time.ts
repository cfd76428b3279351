// Counting open time, a day at a time. An offset is less than a day, so the open time of a day lies
// within a day of its date in UTC.
import { DAY, SECOND, SECONDS_PER_DAY } from '../../data/calendar/clock.js'
import { arithmeticError, type Failure } from '../../data/errors.js'
import { epochSeconds, type DateTime } from '../../data/records/date-time.js'
import { durationOf, type Duration } from '../../data/records/duration.js'
import { flatMap, right, type Check, type Result } from '../../data/result.js'
import { readAmount, type Delta } from '../arithmetic/amount.js'
import { compareInstants, moveDateTime } from '../zone/arithmetic.js'
import { atInstant } from '../zone/resolve.js'
import type { OpenDay, Timetable } from './timetable.js'

export const utcDayOf = (value: DateTime): number =>
  Math.floor(epochSeconds(value) / SECONDS_PER_DAY)

/** From the midnight of a day in UTC. It is inexact only where it lies far beyond that day's edges. */
export const nanosInto = (epochDay: number, value: DateTime): number =>
  (epochSeconds(value) - epochDay * SECONDS_PER_DAY) * SECOND + value.nanosecond

/** How much of a day's open time is before a moment. */
const openBefore = ({ edges, lead, total }: OpenDay, moment: number): number => {
  const until = moment - lead
  if (until >= (edges.at(-1) ?? until)) return total
  let open = 0
  for (let at = 0; (edges[at] as number) < until; at += 2)
    open += Math.min(edges[at + 1] as number, until) - (edges[at] as number)
  return open
}

/** The moment of a day by which some of its open time has passed. Between two windows, the nearer on the way. */
const momentAfter = ({ edges, lead }: OpenDay, open: number, direction: number): number => {
  for (let at = 0; ; at += 2) {
    const length = (edges[at + 1] as number) - (edges[at] as number)
    if (direction > 0 ? open <= length : open < length) return lead + (edges[at] as number) + open
    open -= length
  }
}

export const isOpenAtMoment = ({ on }: Timetable, epochDay: number, nanos: number): boolean =>
  [0, -1, 1, -2, 2].some((step) => {
    const moment = nanos - step * DAY
    // No offset takes a day's open time further from its date than this.
    if (moment < -DAY || moment >= 2 * DAY) return false
    const open = on(epochDay + step)
    return openBefore(open, moment + 1) > openBefore(open, moment)
  })

export const isOpenAt = (table: Timetable, value: DateTime): boolean =>
  isOpenAtMoment(table, utcDayOf(value), nanosInto(utcDayOf(value), value))

/** No hundred years have more days, or fewer than one less. */
const CENTURY_DAYS = 36_525

const tooFar = (): Failure => arithmeticError('the 100 years over which open time is counted')

const checkWithinCentury = (early: DateTime, late: DateTime): Check => {
  const days = utcDayOf(late) - utcDayOf(early)
  if (days < CENTURY_DAYS - 3) return undefined
  // At the ends of the range, and beyond them, there is no limit to compare with.
  if (days > CENTURY_DAYS + 3) return tooFar()
  const limit = moveDateTime(early, readAmount({ years: 100 }, 1) as Delta)
  return limit._tag === 'Right' && compareInstants(late, limit.right) > 0 ? tooFar() : undefined
}

export const openTimeBetween = (
  table: Timetable,
  start: DateTime,
  end: DateTime,
): Result<Duration> => {
  const sign = compareInstants(end, start)
  const [early, late] = sign < 0 ? [end, start] : [start, end]
  const failure = checkWithinCentury(early, late)
  if (failure) return failure
  let [days, nanos] = [0, 0]
  for (let day = utcDayOf(early) - 1, last = utcDayOf(late) + 1; day <= last; day++) {
    const open = table.on(day)
    nanos += openBefore(open, nanosInto(day, late)) - openBefore(open, nanosInto(day, early))
    if (nanos < DAY) continue
    days++
    nanos -= DAY
  }
  return right(durationOf(sign * days * SECONDS_PER_DAY, sign * nanos))
}

export const afterOpenTime = (
  table: Timetable,
  value: DateTime,
  { clockDays, nanos }: Delta,
): Result<DateTime> => {
  const direction = Math.sign(clockDays || nanos)
  if (direction === 0) return atInstant(table.zone, epochSeconds(value), value.nanosecond)
  let [daysLeft, left] = [direction * clockDays, direction * nanos]
  const first = utcDayOf(value) - direction
  for (let passed = 0; passed + daysLeft <= CENTURY_DAYS + 6; passed++) {
    // Whole days are drawn on only as they are needed, so that `left` stays exact.
    for (; daysLeft > 0 && left <= 2 * DAY; daysLeft--) left += DAY
    const day = first + direction * passed
    const open = table.on(day)
    const before = openBefore(open, nanosInto(day, value))
    const available = direction > 0 ? open.total - before : before
    if (left <= available) {
      const moment = momentAfter(open, before + direction * left, direction)
      return flatMap(
        atInstant(table.zone, day * SECONDS_PER_DAY, moment),
        (end) =>
          (direction > 0 ? checkWithinCentury(value, end) : checkWithinCentury(end, value)) ??
          right(end),
      )
    }
    left -= available
  }
  return tooFar()
}
