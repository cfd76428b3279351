import type { Recurrence } from '../../data/records/recurrence.js'
import { wallOf } from '../shared/wall.js'
import { runFinder, type OffsetRun } from '../zone/offset-runs.js'
import { rulesOfEnd } from './make.js'
import { dayWalkOf, nearestWall, type DayWalk, type Direction } from './walls.js'

// When a rule fires on the time line of its start, in whole seconds.

export interface Schedule {
  readonly walk: DayWalk
  readonly runAt: (seconds: number) => OffsetRun
  /** The offsets by which wall times land in a run. */
  readonly offsetsIn: (run: OffsetRun) => readonly number[]
}

export const scheduleOf = ({ start, rule, gap }: Recurrence): Schedule => ({
  walk: dayWalkOf(rule, wallOf(start)),
  runAt: runFinder(rulesOfEnd(start)),
  offsetsIn: ({ offset, before }) => {
    if (before > offset) return []
    return before < offset && gap === 'later' ? [before, offset] : [offset]
  },
})

/** No two offsets differ by more. */
const TWO_DAYS = 172_800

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
