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
import { joinWall, type Wall } from '../../data/calendar/wall.js'
import { bisect, floorMod, quotient } from '../../data/math.js'
import {
  epochSeconds,
  wallOfSeconds,
  wallSeconds,
  type DateTime,
} from '../../data/records/date-time.js'
import { dayNumber } from '../../data/records/local.js'
import type { Result } from '../../data/result.js'
import { atInstant, atWall, firstInstantAt } from '../zone/resolve.js'
import type { Rules } from '../zone/rules.js'
import { isOddStep, roundClock, startOfUnit, tiesUp, wallEdge, type Boundaries } from './edges.js'
import { roundsAway } from './modes.js'

/** A unit that holds both occurrences of a repeated hour, where a smaller one stays in its own. */
const spansOverlaps = (boundaries: Boundaries): boolean =>
  isOnCalendar(boundaries) || boundaries.unit === 'halfday'

/** The instant at which the clock next starts a step of `size` seconds, or jumps past such a start. */
const nextOnClock = (rules: Rules, seconds: number, size: number): number => {
  const offset = rules.offsetAt(seconds)
  const next = seconds + size - floorMod(seconds + offset, size)
  if (rules.offsetAt(next) === offset) return next
  const change = bisect(seconds, next, (at) => rules.offsetAt(at) !== offset)
  const wall = change + rules.offsetAt(change)
  return wall >= next + offset ? change : change + floorMod(-wall, size)
}

/** The latest instant of that kind that is not after `seconds`. A change can put it two steps back. */
const lastOnClock = (rules: Rules, seconds: number, size: number): number => {
  let last = nextOnClock(rules, seconds - 3 * size, size)
  for (let next = last; next <= seconds; next = nextOnClock(rules, next, size)) last = next
  return last
}

/** The whole seconds at which the unit around a value starts and ends. Units tile the time line. */
const boundsOf = (
  rules: Rules,
  value: DateTime,
  boundaries: Boundaries,
): readonly [start: number, end: number] => {
  const [seconds, size] = [epochSeconds(value), boundaries.size / SECOND]
  if (!spansOverlaps(boundaries))
    return [lastOnClock(rules, seconds, size), nextOnClock(rules, seconds, size)]
  const next = boundaryOf(value, boundaries, 1)
  const end = firstInstantAt(rules, next)
  // Clocks that go back over midnight show a day again after the next has begun.
  return end > seconds
    ? [firstInstantAt(rules, boundaryOf(value, boundaries, 0)), end]
    : [end, firstInstantAt(rules, boundaryOf(wallOfSeconds(next, 0), boundaries, 1))]
}

/** No transition falls inside a second. */
const isWithinSecond = (boundaries: Boundaries): boolean =>
  isOnClock(boundaries) && boundaries.size <= SECOND

export const startInZone = (
  rules: Rules,
  value: DateTime,
  boundaries: Boundaries,
): Result<DateTime> =>
  atWall(
    rules,
    wallEdge(value, boundaries, 'start'),
    'first',
    spansOverlaps(boundaries) ? 'earlier' : value.offsetSeconds,
  )

/** The nanosecond before the next unit starts. */
export const endInZone = (
  rules: Rules,
  value: DateTime,
  boundaries: Boundaries,
): Result<DateTime> => {
  const seconds = epochSeconds(value)
  const end = isWithinSecond(boundaries)
    ? seconds
    : spansOverlaps(boundaries)
      ? firstInstantAt(rules, boundaryOf(value, boundaries, 1))
      : nextOnClock(rules, seconds, boundaries.size / SECOND)
  return end > seconds
    ? atInstant(rules, end, -1)
    : atWall(rules, wallEdge(value, boundaries, 'end'), 'last', value.offsetSeconds)
}

/** Either may lie outside the instants that there are. */
export const unitEndsInZone = (
  rules: Rules,
  value: DateTime,
  boundaries: Boundaries,
): readonly [start: Result<DateTime>, end: Result<DateTime>] => {
  if (isWithinSecond(boundaries)) {
    const [seconds, { size }] = [epochSeconds(value), boundaries]
    const nanos = value.nanosecond - (value.nanosecond % size)
    return [atInstant(rules, seconds, nanos), atInstant(rules, seconds, nanos + size)]
  }
  const [start, end] = boundsOf(rules, value, boundaries)
  return [atInstant(rules, start, 0), atInstant(rules, end, 0)]
}

/** The boundary before or after a value, in seconds on the wall clock. */
const boundaryOf = (value: Wall, boundaries: Boundaries, ahead: 0 | 1): number => {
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
