import { SECONDS_PER_DAY } from '../../data/calendar/clock.js'
import { mustBe } from '../../data/errors.js'
import { bisect } from '../../data/math.js'
import { checkIsEnd } from '../../data/records/arguments.js'
import type { Endpoint } from '../../data/records/interval.js'
import { LAST_RECURRING_SECOND, type Recurrence } from '../../data/records/recurrence.js'
import { insist, orThrow } from '../../data/result.js'
import { compareEnds, isEarlier, nanoOfEnd, secondOfEnd } from '../shared/endpoint.js'
import { endLike, readRecurrence } from './checked.js'
import { lastFinder } from './count.js'
import { nearestInstance, scheduleOf } from './instances.js'
import type { Direction } from './walls.js'

// A rule's instances between its start and its end, with values added and taken away.

/** The occurrence nearest to a value, which counts itself unless `isStrict`, and is no later than `end`. */
export type Seek<A> = (from: A, direction: Direction, isStrict: boolean, end?: A) => A | undefined

/** The last whole second at which an instance, which has the fraction of the start, is not after a value. */
const secondUpTo = (value: Endpoint, fraction: number): number =>
  secondOfEnd(value) - Number(nanoOfEnd(value) < fraction)

/** The rule's own instances, less those that are excluded. */
export const ruleSeek = <A extends Endpoint>(
  recurrence: Recurrence<A>,
  exclude: readonly A[] = [],
): Seek<A> => {
  const { start, rule } = recurrence
  const schedule = scheduleOf(recurrence)
  const first = secondOfEnd(start)
  const fraction = nanoOfEnd(start)
  const last = Math.min(
    LAST_RECURRING_SECOND + SECONDS_PER_DAY,
    rule.until ? secondUpTo(rule.until, fraction) : Infinity,
  )
  const lastCounted = lastFinder(schedule, first, rule)
  const excluded = new Set(
    exclude.filter((value) => nanoOfEnd(value) === fraction).map(secondOfEnd),
  )

  const nearest = (from: number, direction: Direction, end: number): number | undefined => {
    const found =
      direction > 0
        ? nearestInstance(schedule, Math.max(from, first), Math.min(end, last), 1)
        : nearestInstance(schedule, Math.min(from, last), first, -1)
    if (found === undefined || found <= lastCounted(found)) return found
    return direction > 0 ? undefined : lastCounted(found)
  }

  return (from, direction, isStrict, end) => {
    const isPassed = nanoOfEnd(from) === fraction ? isStrict : direction > 0
    const upTo = end ? secondUpTo(end, fraction) : last
    let found = nearest(secondUpTo(from, fraction) + (isPassed ? direction : 0), direction, upTo)
    while (found !== undefined && excluded.has(found))
      found = nearest(found + direction, direction, upTo)
    return found === undefined
      ? undefined
      : endLike(start, found, fraction, schedule.spanAt(found).offset)
  }
}

/** How many of a sorted list are before a value, or with `orAt`, not after it. */
const rankAmong = <A extends Endpoint>(list: readonly A[], value: A, orAt: boolean): number =>
  bisect(-1, list.length, (at) => compareEnds(list[at] as A, value) >= Number(orAt))

const seekIn = <A extends Endpoint>(recurrence: Recurrence<A>): Seek<A> => {
  const { include, exclude } = recurrence
  const byRule = ruleSeek(recurrence, exclude)
  const added = include.filter(
    (value) => rankAmong(exclude, value, true) === rankAmong(exclude, value, false),
  )
  if (added.length === 0) return byRule
  // A rule with few instances is not searched again for each added value on the way.
  let latest:
    { from: A; direction: Direction; end: A | undefined; found: A | undefined } | undefined
  return (from, direction, isStrict, end) => {
    const isBeyond = (a: A, b: A): boolean => compareEnds(a, b) === direction
    const isKnown =
      latest?.direction === direction &&
      latest.end === end &&
      isBeyond(from, latest.from) &&
      (!latest.found || isBeyond(latest.found, from))
    if (!latest || !isKnown)
      latest = { from, direction, end, found: byRule(from, direction, isStrict, end) }
    const value =
      direction > 0
        ? added[rankAmong(added, from, isStrict)]
        : added[rankAmong(added, from, !isStrict) - 1]
    const isNearer =
      value && !(end && isEarlier(end, value)) && (!latest.found || isBeyond(latest.found, value))
    return isNearer ? value : latest.found
  }
}

/** Most are asked once, and keeping their set-up would cost the collector more than making it did. */
const seeks = /* @__PURE__ */ new WeakMap<Recurrence, Seek<Endpoint> | undefined>()

const seekOfRecord = (given: Recurrence): Seek<Endpoint> => {
  const recurrence = orThrow(readRecurrence(given))
  const seek = seeks.get(recurrence) ?? seekIn(recurrence)
  seeks.set(recurrence, seeks.has(recurrence) ? seek : undefined)
  return seek
}

/** For a recurrence that is asked about `values`. It throws if their types were bypassed. */
export const seekOf = <A extends Endpoint>(
  recurrence: Recurrence<A>,
  argument = '',
  ...values: A[]
): Seek<A> => {
  const seek = seekOfRecord(recurrence) as unknown as Seek<A>
  const { _tag } = recurrence.start
  for (const value of values)
    insist(
      value?._tag === _tag ? checkIsEnd(value) : mustBe(argument, `a ${_tag}, as start is`, value),
    )
  return seek
}

/** From `first` up to, but not including, `end`. Each iteration starts afresh. */
export const iterableOf = <A extends Endpoint>(seek: Seek<A>, first: A, end?: A): Iterable<A> => ({
  *[Symbol.iterator]() {
    for (
      let at = seek(first, 1, false, end);
      at && (!end || isEarlier(at, end));
      at = seek(at, 1, true, end)
    )
      yield at
  },
})

export const occursAtStart = (recurrence: Recurrence): boolean =>
  ruleSeek(recurrence)(recurrence.start, 1, false, recurrence.start) !== undefined

export const endsBeforeStart = ({ start, rule }: Recurrence): boolean =>
  rule.until !== undefined && isEarlier(rule.until, start)
