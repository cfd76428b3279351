import { BusinessDays, Interval, LocalDate } from 'civil-ts'
import { expect, test } from 'vitest'
import { ok } from '../support/values.js'

const range = (from, to) => Array.from({ length: to - from }, (_, index) => from + index)
const day = (number) => ok(LocalDate.fromEpochDay(number))

test('nothing overflows the stack at a million', () => {
  const days = range(0, 2_000_001).map(day)
  const intervals = range(0, 1_000_000).map((index) =>
    ok(Interval.of(days[2 * index], days[2 * index + 1])),
  )
  const whole = ok(Interval.of(days[0], days.at(-1)))
  expect([
    Interval.merge(intervals).length,
    Interval.gaps(intervals).length,
    Interval.subtract(intervals)([whole]).length,
  ]).toEqual([1e6, 1e6 - 1, 1e6])
  expect([...ok(Interval.steps({ days: 2 })(whole))].length).toBe(1e6)
  const calendar = ok(BusinessDays.of({ weekend: [], holidays: days.slice(1, 1_000_001) }))
  expect(ok(BusinessDays.plus(calendar, 1)(days[0]))).toEqual(days[1_000_001])
})
