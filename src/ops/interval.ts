import type * as eq from 'fp-ts/lib/Eq.js'
import type { Option } from 'fp-ts/lib/Option.js'
import { nanoOfDay } from '../data/calendar/clock.js'
import { ANY_UNITS } from '../data/calendar/unit-kinds.js'
import { isOnClock, type Unit } from '../data/calendar/units.js'
import { invalidArgument, mustBeRecord } from '../data/errors.js'
import type { DateTime } from '../data/records/date-time.js'
import { durationFrom, type Duration } from '../data/records/duration.js'
import { makeInterval, type Endpoint, type Interval } from '../data/records/interval.js'
import {
  dayNumber,
  LOCAL_DATE,
  localDateAt,
  type LocalDate,
  type LocalDateTime,
  type Wall,
} from '../data/records/local.js'
import { hasShape } from '../data/records/shape.js'
import type { Zone } from '../data/records/zone.js'
import { flatMap, map, optionOf, prepared, right, type Result } from '../data/result.js'
import { readAmount, type Amount } from './arithmetic/amount.js'
import { durationBetween } from './arithmetic/difference.js'
import { checkWholeDays, monthsOf } from './arithmetic/move.js'
import { walkSteps } from './arithmetic/steps.js'
import { readBoundary, wallEdge, type Boundaries, type BoundaryOptions } from './rounding/edges.js'
import { unitAround } from './rounding/zoned.js'
import {
  checkedInterval,
  checkEndsAgree,
  compareEnds,
  endSeenIn,
  INTERVAL,
  isEarlier,
} from './shared/endpoint.js'
import { rebuild, wallOf } from './shared/wall.js'
import { secondsBetween } from './zone/difference.js'
import { readZone, rulesOf } from './zone/lookup.js'
import { atWall } from './zone/resolve.js'

/** From `start` up to, but not including, `end`, which must not be earlier. */
export const of = <A extends Endpoint>(start: A, end: NoInfer<A>): Result<Interval<A>> =>
  checkedInterval<A>(start, end)

/** Whether a value is an `Interval` record with ends of one type, in order. */
export const is = (value: unknown): value is Interval => hasShape(INTERVAL, value)

/** Whether it holds nothing, its ends being equal. */
export const isEmpty = (value: Interval): boolean => !isEarlier(value.start, value.end)

/** Whether it holds a point: its start does count, and its end does not. */
export const contains =
  <A extends Endpoint>(point: A) =>
  ({ start, end }: Interval<A>): boolean =>
    !isEarlier(point, start) && isEarlier(point, end)

/** Whether it holds every point of `that`, as it does when `that` is empty. */
export const encloses =
  <A extends Endpoint>(that: Interval<A>) =>
  ({ start, end }: Interval<A>): boolean =>
    isEmpty(that) || (!isEarlier(that.start, start) && !isEarlier(end, that.end))

/** Ends that come from other intervals are seen in the zone of its start. */
const partOf = <A extends Endpoint>(whole: Interval<A>, start: A, end: A): Interval<A> =>
  makeInterval(endSeenIn(whole.start, start), end === whole.end ? end : endSeenIn(whole.start, end))

/** The points that it shares with `that`, if there are any. */
export const intersection =
  <A extends Endpoint>(that: Interval<A>) =>
  (value: Interval<A>): Option<Interval<A>> => {
    const start = isEarlier(value.start, that.start) ? that.start : value.start
    const end = isEarlier(that.end, value.end) ? that.end : value.end
    return optionOf(isEarlier(start, end) ? partOf(value, start, end) : undefined)
  }

/** Whether it shares a point with `that`. */
export const overlaps =
  <A extends Endpoint>(that: Interval<A>) =>
  (value: Interval<A>): boolean =>
    isEarlier(value.start, that.end) &&
    isEarlier(that.start, value.end) &&
    !isEmpty(value) &&
    !isEmpty(that)

/** Whether one ends just where the other starts. */
export const abuts =
  <A extends Endpoint>(that: Interval<A>) =>
  (value: Interval<A>): boolean =>
    compareEnds(value.end, that.start) === 0 || compareEnds(that.end, value.start) === 0

/** The same points in the fewest intervals, in order. Those that touch are joined. */
export const merge = <A extends Endpoint>(
  intervals: readonly Interval<A>[],
): readonly Interval<A>[] => {
  const inOrder = intervals
    .filter((value) => !isEmpty(value))
    .sort((a, b) => compareEnds(a.start, b.start))
  const merged: Interval<A>[] = []
  for (const next of inOrder) {
    const last = merged.at(-1)
    if (!last || isEarlier(last.end, next.start)) merged.push(next)
    else if (isEarlier(last.end, next.end))
      merged[merged.length - 1] = partOf(last, last.start, next.end)
  }
  return Object.freeze(merged)
}

/** The points of some intervals that lie in none of `cuts`, merged and in order. */
export const subtract = <A extends Endpoint>(cuts: readonly Interval<A>[]) => {
  const holes = merge(cuts)
  return (intervals: readonly Interval<A>[]): readonly Interval<A>[] => {
    const left: Interval<A>[] = []
    let index = 0
    for (const whole of merge(intervals)) {
      const { start, end } = whole
      let from = start
      for (; index < holes.length; index++) {
        const hole = holes[index] as Interval<A>
        if (!isEarlier(hole.start, end)) break
        if (isEarlier(from, hole.start)) left.push(partOf(whole, from, hole.start))
        if (isEarlier(from, hole.end)) from = hole.end
        // This hole reaches on, perhaps into the next interval.
        if (isEarlier(end, hole.end)) break
      }
      if (isEarlier(from, end)) left.push(partOf(whole, from, end))
    }
    return Object.freeze(left)
  }
}

/** What lies between some intervals, in order. Each gap is in the zone of the interval before it. */
export const gaps = <A extends Endpoint>(
  intervals: readonly Interval<A>[],
): readonly Interval<A>[] => {
  const merged = merge(intervals)
  return Object.freeze(
    merged.slice(1).map(({ start }, index) => {
      const { end } = merged[index] as Interval<A>
      return makeInterval(end, endSeenIn(end, start))
    }),
  )
}

/**
 * The start plus 0, 1, 2… times an amount, while inside. It is lazy, and can be walked again.
 *
 * @example
 * pipe(
 *   Interval.fromIso(LocalDate.fromIso)('2024-01-31/2024-04-01'),
 *   E.flatMap(Interval.steps({ months: 1 })),
 *   E.map((dates) => Array.from(dates, LocalDate.toIso)),
 * )
 * // => E.right(['2024-01-31', '2024-02-29', '2024-03-31'])
 */
export const steps = (amount: Amount) => {
  const step = readAmount(amount, 1)
  return <A extends Endpoint>(value: Interval<A>): Result<Iterable<A>> => {
    if (step._tag === 'Left') return step
    const parts = [monthsOf(step), step.days, step.clockDays || step.nanos]
    if (Math.min(...parts) < 0 || Math.max(...parts) === 0)
      return invalidArgument(
        'amount',
        'a step must be positive, and its months, days and time must not be negative',
      )
    return (
      (value.start._tag === 'LocalDate' ? checkWholeDays(step) : undefined) ??
      right(Object.freeze({ [Symbol.iterator]: () => walkSteps(value, step) }))
    )
  }
}

/** The fp-ts `Eq` of intervals of one type: by both ends. */
export const Eq: eq.Eq<Interval> = {
  equals: (a, b) =>
    a.start._tag === b.start._tag &&
    compareEnds(a.start, b.start) === 0 &&
    compareEnds(a.end, b.end) === 0,
}

/** Whether both ends are those of `that`. */
export const equals =
  <A extends Endpoint>(that: Interval<A>) =>
  (value: Interval<A>): boolean =>
    Eq.equals(value, that)

/**
 * The dates from `first` to `last`, both included.
 *
 * @example
 * Result.pipe(Interval.closed(LocalDate.literal('2024-02-01'), LocalDate.literal('2024-02-29')), Interval.toIso)
 * // => E.right('2024-02-01/2024-03-01')
 */
export const closed = (first: LocalDate, last: LocalDate): Result<Interval<LocalDate>> => {
  if (!hasShape(LOCAL_DATE, first)) return mustBeRecord('first', 'a LocalDate', first)
  if (!hasShape(LOCAL_DATE, last)) return mustBeRecord('last', 'a LocalDate', last)
  return (
    checkEndsAgree(first, last) ??
    map(localDateAt(dayNumber(last) + 1), (end) => makeInterval(first, end))
  )
}

const around = (value: Endpoint, boundaries: Boundaries): Result<Interval> => {
  if (value._tag === 'DateTime')
    return flatMap(rulesOf(value), (rules) => unitAround(rules, value, boundaries))
  if (value._tag === 'LocalDate' && isOnClock(boundaries))
    return invalidArgument('unit', 'a LocalDate has no units of the clock')
  const at = (wall: Wall, nanos: number) => rebuild(value, dayNumber(wall), nanoOfDay(wall) + nanos)
  return flatMap(at(wallEdge(wallOf(value), boundaries, 'start'), 0), (start) =>
    map(at(wallEdge(wallOf(value), boundaries, 'end'), 1), (end) => makeInterval(start, end)),
  )
}

/**
 * The whole day, week, month or other unit that holds a value.
 *
 * @example
 * Result.pipe(LocalDate.literal('2024-02-17'), Interval.containing('month'), Interval.toIso)
 * // => E.right('2024-02-01/2024-03-01')
 */
export const containing = (unit: Unit, options?: BoundaryOptions) => {
  const boundaries = readBoundary(ANY_UNITS, unit, options)
  return <A extends Endpoint>(value: A): Result<Interval<A>> =>
    (boundaries._tag === 'Left' ? boundaries : around(value, boundaries)) as Result<Interval<A>>
}

/** The exact time from its start to its end. A day between local values is 24 hours. */
export const duration = ({ start, end }: Interval): Duration =>
  start._tag === 'DateTime'
    ? durationFrom(secondsBetween(start, end as DateTime))
    : durationBetween(wallOf(start), wallOf(end))

/**
 * The same stretch of the calendar and the clock in a zone. Each end becomes the first instant whose
 * wall clock is not before it, so a stretch that the zone skips is empty.
 */
export const atZone = (zone: Zone) =>
  prepared(
    readZone(zone),
    (rules, { start, end }: Interval<LocalDate | LocalDateTime>): Result<Interval<DateTime>> =>
      (start as Endpoint)._tag === 'DateTime'
        ? mustBeRecord('interval', 'one of dates or local date-times', start)
        : flatMap(atWall(rules, wallOf(start), 'first'), (from) =>
            map(atWall(rules, wallOf(end), 'first'), (to) => makeInterval(from, to)),
          ),
  )
