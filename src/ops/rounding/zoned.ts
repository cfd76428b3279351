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
  type Grid,
  type Side,
} from './edges.js'
import { roundsAway } from './modes.js'

/** A unit that holds both runs of a repeated hour, where a smaller one stays in its own run. */
const spansOverlaps = (grid: Grid): boolean => isOnCalendar(grid) || grid.unit === 'halfday'

export const edgeOf = (rules: Rules, value: DateTime, grid: Grid, side: Side): Result<DateTime> => {
  const outermost = side === 'start' ? 'earlier' : 'later'
  return atWall(
    rules,
    wallEdge(value, grid, side),
    side === 'start' ? 'first' : 'last',
    spansOverlaps(grid) ? outermost : value.offsetSeconds,
  )
}

export const unitAround = (rules: Rules, value: DateTime, grid: Grid): Result<Interval<DateTime>> =>
  flatMap(edgeOf(rules, value, grid, 'start'), (start) =>
    flatMap(edgeOf(rules, value, grid, 'end'), (last) =>
      map(atInstant(rules, epochSeconds(last), last.nanosecond + 1), (end) =>
        makeInterval(start, end),
      ),
    ),
  )

/** The boundary before or after a value, in seconds on the wall clock. */
const boundaryOf = (value: DateTime, grid: Grid, ahead: 0 | 1): number => {
  if (isOnCalendar(grid)) return dayNumber(startOfUnit(value, grid, ahead)) * SECONDS_PER_DAY
  const step = (grid.size / SECOND) * grid.increment
  return (Math.floor(wallSeconds(value) / step) + ahead) * step
}

/** Clock units round on the wall clock. Larger ones weigh the real time to each boundary. */
export const roundDateTime = (rules: Rules, value: DateTime, grid: Grid): Result<DateTime> => {
  if (!spansOverlaps(grid)) {
    const nanos = roundClock(nanoOfDay(value), grid)
    const wall = nanos < DAY ? joinWall(value, hmsOf(nanos)) : joinWall(addDays(value, 1), MIDNIGHT)
    return atWall(rules, wall, 'later', value.offsetSeconds)
  }
  const start = firstInstantAt(rules, boundaryOf(value, grid, 0))
  const next = firstInstantAt(rules, boundaryOf(value, grid, 1))
  const seconds = epochSeconds(value)
  const pastHalf = (2 * seconds - start - next) * SECOND + 2 * value.nanosecond
  const odd =
    pastHalf === 0 &&
    (isOnClock(grid)
      ? isOddStep(quotient(value.hour, 12 * grid.increment), grid)
      : tiesUp(startOfUnit(value, grid, 1), grid))
  const away = (seconds !== start || value.nanosecond > 0) && roundsAway(grid.mode, pastHalf, odd)
  return atInstant(rules, away ? next : start, 0)
}
