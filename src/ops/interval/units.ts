import { nanoOfDay } from '../../data/calendar/clock.js'
import { isOnClock } from '../../data/calendar/units.js'
import { invalidArgument } from '../../data/errors.js'
import { makeInterval, type Endpoint, type Interval } from '../../data/records/interval.js'
import { dayNumber, type Local } from '../../data/records/local.js'
import { failureOf, flatMap, map, orThrow, type Check, type Result } from '../../data/result.js'
import { wallEdge, type Boundaries, type Side } from '../rounding/edges.js'
import { unitEndsInZone } from '../rounding/zoned.js'
import { endSeenIn, isEarlier } from '../shared/endpoint.js'
import { openEnd, type EndSide } from '../shared/open-ends.js'
import { rebuild, wallOf } from '../shared/wall.js'
import { rulesOf } from '../zone/lookup.js'

// Whole days, weeks, months and other units as intervals.

export const checkHasUnit = (value: Endpoint, boundaries: Boundaries): Check => {
  if (value._tag === 'DateTime') return failureOf(rulesOf(value))
  return value._tag === 'LocalDate' && isOnClock(boundaries)
    ? invalidArgument('unit', 'a LocalDate has no hours or smaller units')
    : undefined
}

/** For a value that passed `checkHasUnit`. Either end may lie outside the range of its type. */
const unitEnds = <A extends Endpoint>(value: A, boundaries: Boundaries) => {
  type Ends = readonly [start: Result<A>, end: Result<A>]
  if (value._tag === 'DateTime')
    return unitEndsInZone(orThrow(rulesOf(value)), value, boundaries) as Ends
  const at = (side: Side, nanos: number) => {
    const wall = wallEdge(wallOf(value), boundaries, side)
    return rebuild(value as Local, dayNumber(wall), nanoOfDay(wall) + nanos)
  }
  return [at('start', 0), at('end', 1)] as Ends
}

export const unitAround = <A extends Endpoint>(
  value: A,
  boundaries: Boundaries,
): Result<Interval<A>> => {
  const failure = checkHasUnit(value, boundaries)
  if (failure) return failure
  const [start, end] = unitEnds(value, boundaries)
  return flatMap(start, (from) => map(end, (to) => makeInterval(from, to)))
}

export function* walkUnits<A extends Endpoint>(
  { start, end }: Interval<A>,
  boundaries: Boundaries,
  isWhole: boolean,
): Generator<Interval<A>, void> {
  // A unit that leaves the range of the type is cut there.
  const orLimit = (bound: Result<A>, side: EndSide): A =>
    bound._tag === 'Right' ? bound.right : endSeenIn(start, openEnd<A>(start._tag, side))
  for (let from = start; isEarlier(from, end);) {
    const [first, last] = unitEnds(from, boundaries)
    const next = orLimit(last, 'end')
    if (isWhole) yield makeInterval(orLimit(first, 'start'), next)
    else yield makeInterval(from, isEarlier(end, next) ? endSeenIn(start, end) : next)
    from = next
  }
}
