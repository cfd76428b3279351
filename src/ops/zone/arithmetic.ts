import { SECOND, SECONDS_PER_DAY } from '../../data/calendar/clock.js'
import { isOnCalendar, PLACES, type Unit } from '../../data/calendar/units.js'
import { floorMod } from '../../data/math.js'
import { epochSeconds, type DateTime } from '../../data/records/date-time.js'
import { makeInterval, type Interval } from '../../data/records/interval.js'
import { flatMap, map, type Result } from '../../data/result.js'
import type { Span } from '../arithmetic/amount.js'
import { moveLocalDateTime, type PlusOptions } from '../arithmetic/move.js'
import { edgesOf, nearest, roundWall, type Point } from '../rounding/edges.js'
import type { Rounding } from '../rounding/modes.js'
import { signOf, type Compare } from '../shared/order.js'
import { wallAt } from '../shared/wall.js'
import { rulesOf } from './lookup.js'
import { atInstant, atWall, type ZoneOptions } from './resolve.js'
import type { Rules } from './rules.js'

export const compareInstants: Compare<DateTime> = (a, b) =>
  signOf(epochSeconds(a) - epochSeconds(b) || a.nanosecond - b.nanosecond)

/** Date units move the wall clock; clock units then move the instant. */
export const moveDateTime = (
  value: DateTime,
  span: Span,
  options: PlusOptions & ZoneOptions = {},
): Result<DateTime> =>
  flatMap(rulesOf(value), (rules) => {
    const elapse = (from: DateTime): Result<DateTime> =>
      atInstant(
        rules,
        epochSeconds(from) + span.clockDays * SECONDS_PER_DAY,
        from.nanosecond + span.nanos,
      )
    if (!(span.years || span.months || span.days)) return elapse(value)
    const wall = moveLocalDateTime(value, { ...span, clockDays: 0, nanos: 0 }, options.overflow)
    return flatMap(
      flatMap(wall, (local) => atWall(rules, local, options.gap, options.overlap)),
      elapse,
    )
  })

/** A unit that holds both runs of a repeated hour, where a smaller one stays in its own run. */
const spansOverlaps = (unit: Unit): boolean => unit === 'halfday' || isOnCalendar(PLACES[unit])

export const edgeOf = (
  rules: Rules,
  value: DateTime,
  unit: Unit,
  side: 'start' | 'end',
  weekStart?: number,
): Result<DateTime> => {
  const { start, end } = edgesOf(value, unit, 1, weekStart)
  return side === 'start'
    ? atWall(
        rules,
        wallAt(...start),
        'first',
        spansOverlaps(unit) ? 'earlier' : value.offsetSeconds,
      )
    : atWall(
        rules,
        wallAt(end[0], end[1] - 1),
        'last',
        spansOverlaps(unit) ? 'later' : value.offsetSeconds,
      )
}

/** Clock units round on the wall clock. Larger ones weigh the real time to each boundary. */
export const roundDateTime = (
  rules: Rules,
  value: DateTime,
  unit: Unit,
  rounding: Rounding,
): Result<DateTime> => {
  if (!spansOverlaps(unit))
    return atWall(rules, wallAt(...roundWall(value, unit, rounding)), 'later', value.offsetSeconds)
  const bounds = edgesOf(value, unit, rounding.increment)
  const start = atWall(rules, wallAt(...bounds.start), 'first')
  const end = atWall(rules, wallAt(...bounds.end), 'first')
  // A boundary out of range is an error only if it is chosen, so its wall time stands in for it.
  const inUtc = ([day, nanos]: Point, at: Result<DateTime>): Point =>
    at._tag === 'Right' ? utcPoint(at.right) : [day, nanos - value.offsetSeconds * SECOND]
  const real = { start: inUtc(bounds.start, start), end: inUtc(bounds.end, end), odd: bounds.odd }
  return nearest(real, utcPoint(value), rounding) === real.start ? start : end
}

const utcPoint = (value: DateTime): Point => {
  const seconds = epochSeconds(value)
  return [
    Math.floor(seconds / SECONDS_PER_DAY),
    floorMod(seconds, SECONDS_PER_DAY) * SECOND + value.nanosecond,
  ]
}

export const unitAround = (
  rules: Rules,
  value: DateTime,
  unit: Unit,
  weekStart: number,
): Result<Interval<DateTime>> =>
  flatMap(edgeOf(rules, value, unit, 'start', weekStart), (start) =>
    flatMap(edgeOf(rules, value, unit, 'end', weekStart), (last) =>
      map(atInstant(rules, epochSeconds(last), last.nanosecond + 1), (end) =>
        makeInterval(start, end),
      ),
    ),
  )
