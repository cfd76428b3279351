import { SECONDS_PER_DAY } from '../../data/calendar/clock.js'
import { bisect } from '../../data/math.js'
import type { Schedule } from './firings.js'
import type { Times } from './times.js'
import { dayOfSecond, timesBefore, type DayWalk } from './walls.js'

// Where a rule's `count` runs out, found by counting whole days and not by listing.

const YEAR_OF_SECONDS = 31_622_400

/** The days that touch the seconds from `from` up to `end`, each with the indexes of its times among them. */
const eachSlice = (
  walk: DayWalk,
  from: number,
  end: number,
  visit: (epochDay: number, times: Times, first: number, last: number) => void,
): void =>
  walk(dayOfSecond(from), dayOfSecond(end - 1), 1, (day, times) => {
    visit(day, times, timesBefore(day, times, from), timesBefore(day, times, end))
    return false
  })

const countWalls = (walk: DayWalk, from: number, end: number): number => {
  let count = 0
  eachSlice(walk, from, end, (_day, _times, first, last) => (count += last - first))
  return count
}

/** Counts the instants that fire at either of two offsets. A zone's gaps are alike, so answers are kept. */
const unionCounter = (walk: DayWalk) => {
  const names = new Map<Times, number>()
  const known = new Map<string, number>()
  return (from: number, end: number, offsets: readonly number[]): number => {
    const slices: (readonly [shift: number, times: Times, first: number, last: number])[] = []
    for (const offset of offsets)
      eachSlice(walk, from + offset, end + offset, (day, times, first, last) => {
        if (!names.has(times)) names.set(times, names.size)
        if (last > first) slices.push([day * SECONDS_PER_DAY - offset - from, times, first, last])
      })
    const key = slices
      .map(([shift, times, first, last]) => `${shift} ${names.get(times)} ${first} ${last}`)
      .join()
    if (!known.has(key)) {
      const fires = new Uint8Array(end - from)
      for (const [shift, times, first, last] of slices)
        for (const time of times.slice(first, last)) fires[shift + time] = 1
      known.set(
        key,
        fires.reduce((sum, each) => sum + each, 0),
      )
    }
    return known.get(key) as number
  }
}

/**
 * Gives the last firing if it is no later than `upTo`, and else that or infinity. It counts only as
 * far as it is asked, and goes on from there the next time.
 */
export const lastFinder = (
  { walk, spanAt, offsetsIn }: Schedule,
  start: number,
  count: number,
): ((upTo: number) => number) => {
  const countUnion = unionCounter(walk)
  const countIn = (from: number, end: number, offsets: readonly number[]): number => {
    const [offset, other] = offsets
    if (other !== undefined) return countUnion(from, end, offsets)
    return offset === undefined ? 0 : countWalls(walk, from + offset, end + offset)
  }
  let [from, left, last] = [start, count, Infinity]
  return (upTo) => {
    // Nothing fires twice in a second.
    while (last === Infinity && left <= upTo - from) {
      const span = spanAt(from)
      const [end, offsets] = [Math.min(span.end, from + YEAR_OF_SECONDS), offsetsIn(span)]
      const counted = countIn(from, end, offsets)
      if (counted >= left) last = bisect(from, end, (at) => countIn(from, at, offsets) >= left) - 1
      from = end
      left -= counted
    }
    return last
  }
}
