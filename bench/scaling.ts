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

const until = (ends: LocalDate[]) =>
  dates.map((date, i) => BusinessDays.until(calendar, ends[i] ?? date)(date))

const jobs: Record<string, [run: () => readonly unknown[], length: number]> = {
  merge: [() => Interval.merge(intervals), count],
  subtract: [() => Interval.subtract(cuts)(intervals), 2 * count],
  gaps: [() => Interval.gaps(intervals), count - 1],
  'plus 10 working days': [() => dates.map(BusinessDays.plus(calendar, 10)), count],
  'plus 1,000,000 working days': [() => dates.map(BusinessDays.plus(calendar, 1_000_000)), count],
  'working days in 10 days': [() => until(near), count],
  'working days in 1,000,000 days': [() => until(far), count],
}

const results: Record<string, number> = {}
for (const [name, [run, length]] of Object.entries(jobs)) {
  assert.equal(run().length, length, name)
  results[name] = time(run) / count
}
console.log(JSON.stringify(results))
