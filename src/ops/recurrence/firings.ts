import type { Recurrence } from '../../data/records/recurrence.js'
import { wallOf } from '../shared/wall.js'
import { spanFinder, type OffsetSpan } from '../zone/spans.js'
import { rulesOfEnd } from './make.js'
import { dayWalkOf, nearestWall, type DayWalk, type Direction } from './walls.js'

// When a rule fires on the time line of its start, in whole seconds.

export interface Schedule {
  readonly walk: DayWalk
  readonly spanAt: (seconds: number) => OffsetSpan
  /** The offsets by which wall times land in a span. */
  readonly offsetsIn: (span: OffsetSpan) => readonly number[]
}

export const scheduleOf = ({ start, rule, gap }: Recurrence): Schedule => ({
  walk: dayWalkOf(rule, wallOf(start)),
  spanAt: spanFinder(rulesOfEnd(start)),
  offsetsIn: ({ offset, before }) => {
    if (before > offset) return []
    return before < offset && gap === 'later' ? [before, offset] : [offset]
  },
})

/** No two offsets differ by more. */
const TWO_DAYS = 172_800

/** The firing nearest to `from` on the way to `to`, both included. */
export const nearestFiring = (
  { walk, spanAt, offsetsIn }: Schedule,
  from: number,
  to: number,
  direction: Direction,
): number | undefined => {
  // Multiplied by the direction, further is always greater.
  for (let at = from; at * direction <= to * direction;) {
    const span = spanAt(at)
    const edge = direction > 0 ? span.end - 1 : -span.from
    const offsets = offsetsIn(span)
    // Just after a change, the wall clock says nothing of what lies beyond the span.
    const isSettled = span.before === span.offset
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
