import { SECONDS_PER_DAY } from '../../data/calendar/clock.js'
import { bisect } from '../../data/math.js'
import type { RecurrenceRule } from '../../data/records/recurrence.js'
import type { Schedule } from './instances.js'
import { mostInADay, type Times } from './times.js'
import { dayOfSecond, timesBefore, type DayWalk } from './walls.js'

// Where a rule's `count` runs out, found by counting whole days and not by listing.

const YEAR_OF_SECONDS = 31_622_400

const countWalls = (walk: DayWalk, from: number, end: number): number => {
  // As small integers, which takes a third off a count that runs for millennia.
  const firstDay = dayOfSecond(from) | 0
  const lastDay = dayOfSecond(end - 1) | 0
  let count = 0
  walk(firstDay, lastDay, 1, (day, times) => {
    count += day < lastDay ? times.length : timesBefore(day, times, end)
    if (day === firstDay) count -= timesBefore(day, times, from)
    return false
  })
  return count
}

/** Counts the instances at either of two offsets. A zone's gaps are alike, so answers are kept. */
const unionCounter = (walk: DayWalk) => {
  const names = new Map<Times, number>()
  const known = new Map<string, number>()
  return (from: number, end: number, offsets: readonly number[]): number => {
    const slices: (readonly [origin: number, times: Times, first: number, last: number])[] = []
    for (const offset of offsets)
      walk(dayOfSecond(from + offset), dayOfSecond(end + offset), 1, (day, times) => {
        const first = timesBefore(day, times, from + offset)
        const last = timesBefore(day, times, end + offset)
        if (!names.has(times)) names.set(times, names.size)
        if (last > first) slices.push([day * SECONDS_PER_DAY - offset - from, times, first, last])
        return false
      })
    const key = slices
      .map(([origin, times, first, last]) => `${origin} ${names.get(times)} ${first} ${last}`)
      .join()
    if (!known.has(key)) {
      const isTaken = new Uint8Array(end - from)
      for (const [origin, times, first, last] of slices)
        for (const time of times.slice(first, last)) isTaken[origin + time] = 1
      known.set(
        key,
        isTaken.reduce((sum, each) => sum + each, 0),
      )
    }
    return known.get(key) as number
  }
}

/** Counts the instances from one second up to another, within a span that has these offsets. */
const counterOf = (walk: DayWalk) => {
  const countUnion = unionCounter(walk)
  return (from: number, end: number, offsets: readonly number[]): number => {
    const [offset, other] = offsets
    if (other !== undefined) return countUnion(from, end, offsets)
    return offset === undefined ? 0 : countWalls(walk, from + offset, end + offset)
  }
}

/** How many instances a rule has from one second up to another, its own end aside. */
export const countInstances = (
  { walk, spanAt, offsetsIn }: Schedule,
  from: number,
  end: number,
): number => {
  const countIn = counterOf(walk)
  let count = 0
  for (let at = from; at < end; at = spanAt(at).end)
    count += countIn(at, Math.min(end, spanAt(at).end), offsetsIn(spanAt(at)))
  return count
}

/**
 * Gives the last instance if it is no later than `upTo`, and else that or infinity. It counts only
 * as far as it is asked, and goes on from there the next time.
 */
export const lastFinder = (
  { walk, spanAt, offsetsIn }: Schedule,
  start: number,
  rule: RecurrenceRule,
): ((upTo: number) => number) => {
  const countIn = counterOf(walk)
  let from = start
  let left = rule.count ?? Infinity
  let last = Infinity
  const most = mostInADay(rule)
  return (upTo) => {
    // A count that cannot run out so soon needs no counting. Offsets may add two days.
    while (last === Infinity && from <= upTo && left <= (dayOfSecond(upTo - from) + 4) * most) {
      const span = spanAt(from)
      const end = Math.min(span.end, from + YEAR_OF_SECONDS)
      const offsets = offsetsIn(span)
      const counted = countIn(from, end, offsets)
      if (counted >= left) last = bisect(from, end, (at) => countIn(from, at, offsets) >= left) - 1
      from = end
      left -= counted
    }
    return last
  }
}
