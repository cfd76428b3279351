import { wallOfSeconds, wallSeconds } from '../../data/records/date-time.js'
import type { Recurrence } from '../../data/records/recurrence.js'
import { secondOfEnd } from '../shared/endpoint.js'
import { wallOf } from '../shared/wall.js'
import { runFinder, type OffsetRun } from '../zone/offset-runs.js'
import { rulesOfEnd } from './make.js'
import { dayWalkOf, isOnOneBeat, nearestWall, type DayWalk, type Direction } from './walls.js'

// When a rule fires on the time line of its start, in whole seconds.

export interface Schedule {
  readonly walk: DayWalk
  readonly runAt: (seconds: number) => OffsetRun
  /** The offsets by which wall times land in a run. */
  readonly offsetsIn: (run: OffsetRun) => readonly number[]
}

/**
 * Whether the times that a gap skipped just before the start are earlier than the start, and so do
 * not fire. They are not where the start is itself such a time, which has moved.
 */
const isPastGap = ({ start, rule }: Recurrence, walk: DayWalk, gap: number): boolean => {
  const wall = wallSeconds(wallOf(start))
  return (
    nearestWall(walk, wall, wall, 1) === wall ||
    !isOnOneBeat(rule, wallOf(start), wallOfSeconds(wall - gap, 0))
  )
}

export const scheduleOf = (recurrence: Recurrence): Schedule => {
  const { start, rule, gap } = recurrence
  const walk = dayWalkOf(rule, wallOf(start))
  const first = secondOfEnd(start)
  return {
    walk,
    runAt: runFinder(rulesOfEnd(start)),
    offsetsIn: ({ from, offset, before }) => {
      if (before > offset) return []
      const isFilled =
        before < offset &&
        gap === 'later' &&
        (from > first || !isPastGap(recurrence, walk, offset - before))
      return isFilled ? [before, offset] : [offset]
    },
  }
}

/** No two offsets differ by more. */
export const TWO_DAYS = 172_800

/** The firing nearest to `from` on the way to `to`, both included. */
export const nearestFiring = (
  { walk, runAt, offsetsIn }: Schedule,
  from: number,
  to: number,
  direction: Direction,
): number | undefined => {
  // Multiplied by the direction, further is always greater.
  for (let at = from; at * direction <= to * direction;) {
    const run = runAt(at)
    const edge = direction > 0 ? run.end - 1 : -run.from
    const offsets = offsetsIn(run)
    // Just after a change, the wall clock says nothing of what lies beyond the run.
    const isSettled = run.before === run.offset
    const limit = (isSettled ? to * direction + TWO_DAYS : edge) * direction
    let found = Infinity
    for (const offset of offsets) {
      found = Math.min(
        found,
        (nearestWall(walk, at + offset, limit + offset, direction) - offset) * direction,
      )
    }
    if (found <= edge)
      return found <= to * direction && found < Infinity ? found * direction : undefined
    at = (isSettled ? Math.max(edge + 1, found - TWO_DAYS) : edge + 1) * direction
  }
  return undefined
}
