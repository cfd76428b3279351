import { BusinessDays, Interval, LocalDate } from 'civil-ts'
import Holidays from 'date-holidays'
import { expect, test } from 'vitest'
import { programsOf } from '../test/support/docs.js'
import { date, ok } from '../test/support/values.js'
import { runExamples } from './support/docs.js'

const YEARS = Array.from({ length: 36 }, (_, at) => 2025 + at)
const SPAN = ok(Interval.of(date('2025-01-01'), date('2061-01-01')))
const daysOf = (calendar) =>
  Array.from(BusinessDays.holidaysWithin(SPAN)(calendar), LocalDate.toIso)

const theirs = (country, isWanted) => {
  const holidays = new Holidays(country, { languages: ['en'] })
  return YEARS.flatMap((year) => holidays.getHolidays(year))
    .filter(isWanted)
    .map((each) => each.date.slice(0, 10))
}

const NEAREST_MONDAY = { 2: -1, 3: -2, 4: 4, 5: 3 }

test.each([
  ['NL', /^King(?!dom)|Koningsdag/, { month: 4, day: 27, moves: { 7: -1 } }],
  // The first Monday, or 1 February if that is a Friday.
  ['IE', /Brigid/, { month: 2, day: 1, moves: { 2: 6, 3: 5, 4: 4, 6: 2, 7: 1 } }],
  ['AR', /Güemes/, { month: 6, day: 17, moves: NEAREST_MONDAY }],
  ['AR', /San Martín/, { month: 8, day: 17, moves: NEAREST_MONDAY }],
  ['AR', /Diversity/, { month: 10, day: 12, moves: NEAREST_MONDAY }],
  ['AR', /Sovereignty/, { month: 11, day: 20, moves: NEAREST_MONDAY }],
])('%s: %s agrees with date-holidays from 2025 to 2060', (country, name, rule) => {
  const [own, other] = [
    daysOf(ok(BusinessDays.of({ rules: [rule] }))),
    theirs(country, (each) => name.test(each.name)),
  ]
  expect(
    [own.filter((day) => !other.includes(day)), other.filter((day) => !own.includes(day))].join(
      ' | ',
    ),
  ).toBe(' | ')
})

const { calendarOf } = await runExamples(programsOf('docs/working-days.md')[0][1])

test.each([
  // Three days of the lunar New Year, and a holiday that starts on the evening before.
  ['KR', ['2026-02-16', '2026-02-17', '2026-02-18'], ['2026-02-13', '2026-02-19']],
  ['TR', ['2026-03-20', '2026-03-21', '2026-03-22'], ['2026-03-19', '2026-03-23']],
  // Its midnight is on the day before in UTC.
  ['NZ', ['2026-02-06'], ['2026-02-05']],
  ['US', ['2026-11-26'], ['2026-11-25']],
])("the manual's recipe has the holidays of %s", (country, off, others) => {
  const days = daysOf(ok(calendarOf(country, 2026, 2026)))
  expect([...off, ...others].filter((day) => days.includes(day))).toEqual(off)
})
