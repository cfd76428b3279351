// A time that the zone skips lands after the gap. What is stored or exported names such an instance by
// the rule's own time, which other programs expect, and which stays right if the gap goes away.
import {
  epochSeconds,
  makeDateTime,
  wallOfSeconds,
  wallSeconds,
  type DateTime,
} from '../../data/records/date-time.js'
import type { Endpoint } from '../../data/records/interval.js'
import type { Recurrence } from '../../data/records/recurrence.js'
import { compareEnds } from '../shared/endpoint.js'
import { wallOf } from '../shared/wall.js'
import { offsetBefore } from '../zone/rules.js'
import { rulesOfEnd } from './checked.js'
import { areInStep, dayWalkOf, nearestWall } from './walls.js'

/** The instant of a value at the offset before a gap, if a time in that gap lands on it. */
const beforeGap = (value: DateTime): DateTime | undefined => {
  const [rules, second] = [rulesOfEnd(value), epochSeconds(value)]
  const before = offsetBefore(rules, second)
  const length = value.offsetSeconds - before
  return length > 0 && rules.offsetAt(second - length) === before
    ? makeDateTime(wallOfSeconds(second + before, value.nanosecond), before, value.zone)
    : undefined
}

/** The rule's own times for a value, or else the value. Where two times land on one instant, there are both. */
const timesOf = <A extends Endpoint>({ start, rule, gap }: Recurrence<A>, value: A): A[] => {
  const skipped = value._tag === 'DateTime' && gap === 'later' && beforeGap(value)
  if (!skipped) return [value]
  const walk = dayWalkOf(rule, wallOf(start))
  const isOfRule = (each: Endpoint): boolean => {
    const wall = wallSeconds(wallOf(each))
    return nearestWall(walk, wall, wall, 1) === wall
  }
  if (!isOfRule(skipped)) return [value]
  return isOfRule(value) ? [value, skipped as A] : [skipped as A]
}

/** The start and the exclusions to write. Those in a gap have an offset that is not their zone's. */
export const asWritten = <A extends Endpoint>(
  recurrence: Recurrence<A>,
): { readonly start: A; readonly exclude: readonly A[] } => {
  const { start, rule, include, exclude } = recurrence
  if (start._tag !== 'DateTime' || start.zone === null) return recurrence
  const [first = start] = timesOf(recurrence, start)
  const isAdded = (value: A): boolean => include.some((each) => compareEnds(each, value) === 0)
  return {
    start: first === start || areInStep(rule, wallOf(first), wallOf(start)) ? first : start,
    exclude: exclude.flatMap((value) => {
      const times = timesOf(recurrence, value)
      return times[0] !== value && isAdded(value) ? [value, ...times] : times
    }),
  }
}
