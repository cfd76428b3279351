import {
  DAY,
  hmsOf,
  MIDNIGHT,
  nanoOfDay,
  SECOND,
  SECONDS_PER_DAY,
} from '../../data/calendar/clock.js'
import { addDays } from '../../data/calendar/months.js'
import { isOnCalendar, isOnClock } from '../../data/calendar/units.js'
import { quotient } from '../../data/math.js'
import { epochSeconds, wallSeconds, type DateTime } from '../../data/records/date-time.js'
import { makeInterval, type Interval } from '../../data/records/interval.js'
import { dayNumber, joinWall } from '../../data/records/local.js'
import { flatMap, map, type Result } from '../../data/result.js'
import { atInstant, atWall, firstInstantAt } from '../zone/resolve.js'
import type { Rules } from '../zone/rules.js'
import {
  isOddStep,
  roundClock,
  startOfUnit,
  tiesUp,
  wallEdge,
  type Boundaries,
  type Side,
} from './edges.js'
import { roundsAway } from './modes.js'

/** A unit that holds both runs of a repeated hour, where a smaller one stays in its own run. */
const spansOverlaps = (boundaries: Boundaries): boolean =>
  isOnCalendar(boundaries) || boundaries.unit === 'halfday'

export const edgeOf = (
  rules: Rules,
  value: DateTime,
  boundaries: Boundaries,
  side: Side,
): Result<DateTime> => {
  const outermost = side === 'start' ? 'earlier' : 'later'
  return atWall(
    rules,
    wallEdge(value, boundaries, side),
    side === 'start' ? 'first' : 'last',
    spansOverlaps(boundaries) ? outermost : value.offsetSeconds,
  )
}

export const unitAround = (
  rules: Rules,
  value: DateTime,
  boundaries: Boundaries,
): Result<Interval<DateTime>> =>
  flatMap(edgeOf(rules, value, boundaries, 'start'), (start) =>
    flatMap(edgeOf(rules, value, boundaries, 'end'), (last) =>
      map(atInstant(rules, epochSeconds(last), last.nanosecond + 1), (end) =>
        makeInterval(start, end),
      ),
    ),
  )

/** The boundary before or after a value, in seconds on the wall clock. */
const boundaryOf = (value: DateTime, boundaries: Boundaries, ahead: 0 | 1): number => {
  if (isOnCalendar(boundaries))
    return dayNumber(startOfUnit(value, boundaries, ahead)) * SECONDS_PER_DAY
  const step = (boundaries.size / SECOND) * boundaries.increment
  return (Math.floor(wallSeconds(value) / step) + ahead) * step
}

/** Clock units round on the wall clock. Larger ones weigh the real time to each boundary. */
export const roundDateTime = (
  rules: Rules,
  value: DateTime,
  boundaries: Boundaries,
): Result<DateTime> => {
  if (!spansOverlaps(boundaries)) {
    const nanos = roundClock(nanoOfDay(value), boundaries)
    const wall = nanos < DAY ? joinWall(value, hmsOf(nanos)) : joinWall(addDays(value, 1), MIDNIGHT)
    return atWall(rules, wall, 'later', value.offsetSeconds)
  }
  const start = firstInstantAt(rules, boundaryOf(value, boundaries, 0))
  const next = firstInstantAt(rules, boundaryOf(value, boundaries, 1))
  const seconds = epochSeconds(value)
  const pastHalf = (2 * seconds - start - next) * SECOND + 2 * value.nanosecond
  const odd =
    pastHalf === 0 &&
    (isOnClock(boundaries)
      ? isOddStep(quotient(value.hour, 12 * boundaries.increment), boundaries)
      : tiesUp(startOfUnit(value, boundaries, 1), boundaries))
  const away =
    (seconds !== start || value.nanosecond > 0) && roundsAway(boundaries.mode, pastHalf, odd)
  return atInstant(rules, away ? next : start, 0)
}
