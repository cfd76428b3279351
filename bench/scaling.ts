// Nanoseconds per item for the operations on many intervals, and per call for working days.
import assert from 'node:assert/strict'
import { BusinessDays, Interval, LocalDate, orThrow } from 'civil-ts'
import { time } from './timing.js'

const count = Number(process.argv[2])
const day = (number: number) => orThrow(LocalDate.fromEpochDay(number))

// Every tenth day once, shuffled by a multiplier that shares no factor with the count.
const starts = Array.from({ length: count }, (_, index) => ((index * 7919) % count) * 10)
const intervals = starts.map((start) => orThrow(Interval.of(day(start), day(start + 6))))
const cuts = starts.map((start) => orThrow(Interval.of(day(start + 2), day(start + 3))))
const dates = starts.map(day)
const calendar = orThrow(BusinessDays.of({ holidays: dates }))
const later = (days: number) => dates.map((date) => orThrow(LocalDate.plus({ days })(date)))
const [near, far] = [later(10), later(1_000_000)]

const total = (count: (date: LocalDate, index: number) => number): number[] => [
  dates.reduce((sum, date, index) => sum + count(date, index), 0),
]
const plus = (days: number) => total((date) => orThrow(BusinessDays.plus(calendar, days)(date)).day)
const until = (ends: LocalDate[]) =>
  total((date, index) => BusinessDays.until(calendar, ends[index] ?? date)(date))

const jobs: Record<string, [run: () => readonly unknown[], length: number]> = {
  'a plain sort': [
    () => intervals.toSorted((a, b) => LocalDate.Ord.compare(a.start, b.start)),
    count,
  ],
  merge: [() => Interval.merge(intervals), count],
  subtract: [() => Interval.subtract(cuts)(intervals), 2 * count],
  gaps: [() => Interval.gaps(intervals), count - 1],
  'plus 10 working days': [() => plus(10), 1],
  'plus 1,000,000 working days': [() => plus(1_000_000), 1],
  'working days in 10 days': [() => until(near), 1],
  'working days in 1,000,000 days': [() => until(far), 1],
}

const results: Record<string, number> = {}
for (const [name, [run, length]] of Object.entries(jobs)) {
  assert.equal(run().length, length, name)
  results[`${name}, ns`] = time(run) / count
}

// Times at the larger size also show the processor's cache running out, which a count does not.
// Every comparison reads the year of two dates.
let reads = 0
const watched = (date: LocalDate) =>
  Object.defineProperty(structuredClone(date), 'year', { get: () => (reads++, date.year) })
const watch = (all: Interval<LocalDate>[]) =>
  all.map(({ start, end }) => orThrow(Interval.of(watched(start), watched(end))))
const [watchedIntervals, watchedCuts] = [watch(intervals), watch(cuts)]
const counted = {
  merge: () => Interval.merge(watchedIntervals),
  subtract: () => Interval.subtract(watchedCuts)(watchedIntervals),
  gaps: () => Interval.gaps(watchedIntervals),
}
for (const [name, run] of Object.entries(counted)) {
  reads = 0
  run()
  results[`${name}, comparisons`] = reads / 2 / count
}
console.log(JSON.stringify(results))
