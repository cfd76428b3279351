import { asInterval, asIterable } from '../../data/records/arguments.js'
import { makeInterval, type Endpoint, type Interval } from '../../data/records/interval.js'
import { compareEnds, endSeenIn, isEarlier } from '../shared/endpoint.js'
import { isOpenEnd } from '../shared/open-ends.js'

// Lists of intervals as sets of points.

/** Ends that come from other intervals are seen in the zone of its start, or of its only end. */
export const partOf = <A extends Endpoint>(whole: Interval<A>, start: A, end: A): Interval<A> => {
  const like = isOpenEnd(whole.start, 'start') ? whole.end : whole.start
  const own = (value: A): A =>
    value === whole.start || value === whole.end ? value : endSeenIn(like, value)
  return makeInterval(own(start), own(end))
}

/**
 * Joins the intervals that overlap or touch, and sorts them.
 *
 * @category Combine
 * @example
 * const read = (text: string) => orThrow(Interval.fromIso(LocalDate.fromIso)(text))
 * Interval.merge([read('2024-02-01/P1M'), read('2024-01-01/P1M')]).map(Interval.toIso)
 * // => ['2024-01-01/2024-03-01']
 */
export const merge = <A extends Endpoint>(
  intervals: Iterable<Interval<A>>,
): readonly Interval<A>[] => {
  const inOrder = Array.from(asIterable('intervals', intervals), asInterval)
    .filter(({ start, end }) => isEarlier(start, end))
    .sort((a, b) => compareEnds(a.start, b.start))
  const merged: Interval<A>[] = []
  for (const next of inOrder) {
    const last = merged.at(-1)
    if (!last || isEarlier(last.end, next.start)) merged.push(makeInterval(next.start, next.end))
    else if (isEarlier(last.end, next.end))
      merged[merged.length - 1] = partOf(last, last.start, next.end)
  }
  return Object.freeze(merged)
}

/**
 * Removes `cuts` from some intervals. The result is merged and in order.
 *
 * @category Combine
 * @example
 * const read = (text: string) => orThrow(Interval.fromIso(LocalDate.fromIso)(text))
 * pipe([read('2024-01-01/P1M')], Interval.subtract([read('2024-01-10/P5D')])).map(Interval.toIso)
 * // => ['2024-01-01/2024-01-10', '2024-01-15/2024-02-01']
 */
export const subtract = <A extends Endpoint>(cuts: Iterable<Interval<A>>) => {
  const holes = merge(cuts)
  return (intervals: Iterable<Interval<A>>): readonly Interval<A>[] => {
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

/**
 * What lies between some intervals, in order. Each gap is in the zone of the interval before it.
 *
 * @category Combine
 * @example
 * const read = (text: string) => orThrow(Interval.fromIso(LocalDate.fromIso)(text))
 * Interval.gaps([read('2024-03-01/P1M'), read('2024-01-01/P1M')]).map(Interval.toIso)
 * // => ['2024-02-01/2024-03-01']
 */
export const gaps = <A extends Endpoint>(
  intervals: Iterable<Interval<A>>,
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
 * The time that some intervals share with `others`, merged and in order.
 *
 * @category Combine
 * @example
 * const read = (text: string) => orThrow(Interval.fromIso(LocalDate.fromIso)(text))
 * pipe([read('2024-01-01/P1M')], Interval.intersect([read('2024-01-20/P1M')])).map(Interval.toIso)
 * // => ['2024-01-20/2024-02-01']
 */
export const intersect = <A extends Endpoint>(others: Iterable<Interval<A>>) => {
  const theirs = merge(others)
  return (intervals: Iterable<Interval<A>>): readonly Interval<A>[] => {
    const shared: Interval<A>[] = []
    let index = 0
    for (const whole of merge(intervals))
      for (; index < theirs.length; index++) {
        const other = theirs[index] as Interval<A>
        const part = sharedPart(whole, other)
        if (part) shared.push(part)
        // This one reaches on, perhaps into the next interval.
        if (isEarlier(whole.end, other.end)) break
      }
    return Object.freeze(shared)
  }
}

export const sharedPart = <A extends Endpoint>(
  own: Interval<A>,
  other: Interval<A>,
): Interval<A> | undefined => {
  const start = isEarlier(own.start, other.start) ? other.start : own.start
  const end = isEarlier(other.end, own.end) ? other.end : own.end
  return isEarlier(start, end) ? partOf(own, start, end) : undefined
}
