import { LocalDate } from 'civil-ts'
import { expect, test } from 'vitest'
import { ok } from '../support/values.js'

const isLeap = (year) => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0)
const lengthOf = (year, month) =>
  [31, isLeap(year) ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1]

/** Walks a day at a time from 1 January of a year divisible by 400: a Saturday, in week 52. */
const walk = (first, last) => {
  const tomorrow = LocalDate.plus({ days: 1 })
  let [year, month, day, dayOfYear, dayOfWeek, week, weekYear] = [first, 1, 1, 1, 6, 52, first - 1]
  // 2000-01-01 is day 10,957, and 400 years are 146,097 days.
  let epochDay = 10_957 + ((first - 2000) / 400) * 146_097
  let value = ok(LocalDate.of({ year }))
  for (; year <= last; epochDay++) {
    const built = ok(LocalDate.fromEpochDay(epochDay))
    const agrees =
      value.year === year &&
      value.month === month &&
      value.day === day &&
      LocalDate.equals(built)(value) &&
      LocalDate.toEpochDay(value) === epochDay &&
      LocalDate.dayOfWeek(value) === dayOfWeek &&
      LocalDate.dayOfYear(value) === dayOfYear &&
      LocalDate.week(value) === week &&
      LocalDate.weekYear(value) === weekYear &&
      LocalDate.daysInMonth(value) === lengthOf(year, month)
    if (!agrees) return `${year}-${month}-${day}`
    if (year < 999_999 || dayOfYear < 365) value = ok(tomorrow(value))
    dayOfYear++
    if (++day > lengthOf(year, month)) [month, day] = [month + 1, 1]
    if (month > 12) [year, month, dayOfYear] = [year + 1, 1, 1]
    if (++dayOfWeek <= 7) continue
    const startsYear = (month === 12 && day >= 29) || (month === 1 && day <= 4)
    ;[dayOfWeek, week, weekYear] = startsYear ? [1, 1, weekYear + 1] : [1, week + 1, weekYear]
  }
  return 'all agree'
}

test.each([
  [-400, 2400],
  [999_600, 999_999],
  [-999_600, -999_590],
])('every day from %i to %i matches a naive stepper', (first, last) => {
  expect(walk(first, last)).toBe('all agree')
})
