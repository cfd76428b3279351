import { wallOfSeconds, wallSeconds } from '../../data/records/date-time.js'
import type { Recurrence } from '../../data/records/recurrence.js'
import { secondOfEnd } from '../shared/endpoint.js'
import { wallOf } from '../shared/wall.js'
import { spanFinder, type OffsetSpan } from '../zone/offset-spans.js'
import { rulesOfEnd } from './checked.js'
import { areInStep, dayWalkOf, nearestWall, type DayWalk, type Direction } from './walls.js'

// A rule's instances on the time line of its start, in whole seconds.

export interface Schedule {
  readonly walk: DayWalk
  readonly spanAt: (seconds: number) => OffsetSpan
  /** The offsets by which wall times land in a span. */
  readonly offsetsIn: (span: OffsetSpan) => readonly number[]
}

/**
 * Whether the times that a gap skipped just before the start are earlier than the start, and so are
 * no instances. They are not where the start is itself such a time, which has moved.
 */
const isPastGap = ({ start, rule }: Recurrence, walk: DayWalk, gap: number): boolean => {
  const wall = wallSeconds(wallOf(start))
  return (
    nearestWall(walk, wall, wall, 1) === wall ||
    !areInStep(rule, wallOf(start), wallOfSeconds(wall - gap, 0))
  )
}

export const scheduleOf = (recurrence: Recurrence): Schedule => {
  const { start, rule, gap } = recurrence
  const walk = dayWalkOf(rule, wallOf(start))
  const first = secondOfEnd(start)
  return {
    walk,
    spanAt: spanFinder(rulesOfEnd(start)),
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

/** The instance nearest to `from` on the way to `to`, both included. */
export const nearestInstance = (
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
