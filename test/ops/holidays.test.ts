import { BusinessDays, Interval, LocalDate } from 'civil-ts'
import * as C from 'civil-ts/codecs'
import { describe, expect, test } from 'vitest'
import { bad, date, fixture, ok, shown } from '../support/values.js'

const on = (observed, ...dates) => dates.map(([month, day]) => ({ month, day, observed }))
const mondays = (...places) => places.map(([month, n]) => ({ month, n, dayOfWeek: 1 }))
const easter = (kind, ...distances) => distances.map((plusDays) => ({ easter: kind, plusDays }))

const RULES = {
  'United States': [
    ...on('nearest', [1, 1], [6, 19], [7, 4], [11, 11], [12, 25]),
    ...mondays([1, 3], [2, 3], [5, -1], [9, 1], [10, 2]),
    { month: 11, n: 4, dayOfWeek: 4 },
  ],
  England: [
    ...on('next', [1, 1], [12, 25], [12, 26]),
    ...mondays([5, 1], [5, -1], [8, -1]),
    ...easter('western', -2, 1),
  ],
  TARGET: [...on(undefined, [1, 1], [5, 1], [12, 25], [12, 26]), ...easter('western', -2, 1)],
  Romania: [
    ...on(
      undefined,
      [1, 1],
      [1, 2],
      [1, 24],
      [5, 1],
      [6, 1],
      [8, 15],
      [11, 30],
      [12, 1],
      [12, 25],
      [12, 26],
    ),
    ...easter('orthodox', 1, 50),
  ],
}

const year = (number) => ok(Interval.containing('year')(ok(LocalDate.of({ year: Number(number) }))))
const listed = (calendar, interval) => Array.from(BusinessDays.holidaysWithin(interval)(calendar))
const CONVENTIONS = ['following', 'preceding', 'modifiedFollowing', 'modifiedPreceding']

describe.each(Object.entries(RULES))('%s, against QuantLib', (name, rules) => {
  const calendar = ok(BusinessDays.of({ rules }))
  const rows = (kind) =>
    fixture('quantlib-holidays.tsv')
      .filter((row) => row[0] === name && row[1] === kind)
      .map((row) => row.slice(2))

  test('the holidays of 2025 to 2099', () => {
    const own = (number) =>
      listed(calendar, year(number))
        .filter((day) => LocalDate.dayOfWeek(day) < 6)
        .map((day) => shown(day).slice(5))
        .join(' ')
    expect(rows('holidays')).toHaveLength(75)
    expect(rows('holidays').map(([number]) => [number, own(number)])).toEqual(rows('holidays'))
  })

  test('the four conventions', () => {
    const own = (day) =>
      CONVENTIONS.map((convention) =>
        shown(BusinessDays.adjust(calendar, convention)(date(day))),
      ).join(' ')
    expect(rows('adjust').map(([day]) => [day, own(day)])).toEqual(rows('adjust'))
  })
})

test.each([
  ['western', 1],
  ['orthodox', 2],
])('%s Easter is that of python-dateutil, from 1583 to 4099', (kind, column) => {
  const days = listed(
    ok(BusinessDays.of({ rules: [{ easter: kind }] })),
    Interval.upTo(date('4100-01-01')),
  )
  expect(days.map(shown)).toEqual(
    fixture('dateutil-easter.tsv').map((row) => `${row[0]}-${row[column]}`),
  )
})

test.each([
  [{ month: 13, day: 1 }, 'month'],
  [{ month: 2, day: 30 }, 'day'],
  [{ month: 1 }, 'day'],
  [{ month: 1, n: 0, dayOfWeek: 1 }, 'n must'],
  [{ month: 1, n: 1 }, 'dayOfWeek'],
  [{ month: 1, n: 1, day: 1, dayOfWeek: 1 }, '"day"'],
  [{ easter: 'coptic' }, 'easter'],
  [{ easter: 'western', month: 4 }, '"month"'],
  [{ easter: 'western', plusDays: 367 }, 'plusDays'],
  [{ easter: 'western', firstYear: 1582 }, 'firstYear'],
  [{ easter: 'western', firstYear: 2030, lastYear: 2029 }, 'lastYear'],
  [{ month: 1, day: 1, observed: 'monday' }, 'observed'],
  [{ month: 1, day: 1, name: 'New Year' }, '"name"'],
  ['Dec 25', 'plain object'],
])('the rule %j is refused for its %s', (rule, field) => {
  expect(bad(BusinessDays.of({ rules: [{ month: 1, day: 1 }, rule] })).message).toMatch(
    new RegExp(`^rule 2: .*${field}`),
  )
})

test('other faults are named', () => {
  const day = [date('2025-02-08')]
  expect(bad(BusinessDays.of({ holidays: day, workdays: day })).message).toContain(
    '2025-02-08 is in both',
  )
  expect(bad(BusinessDays.of({ rules: Array(501).fill(null) })).message).toContain(
    '500 rules at most',
  )
  expect(bad(BusinessDays.adjust(ok(BusinessDays.of({})), 'nearest')(day[0])).argument).toBe(
    'convention',
  )
  expect(
    ['Dec 32', 'Foo 1', '6th Mon of May', 'Easter observed late', 'work soon', ''].map((rule) =>
      shown(BusinessDays.fromList(`6,7;; ${rule}`)),
    ),
  ).toEqual(Array(6).fill('ParseError'))
})

test('its text can be read by a person', () => {
  const calendar = ok(
    BusinessDays.of({
      rules: [
        { month: 12, day: 25, observed: 'next' },
        { month: 5, n: -2, dayOfWeek: 1 },
        { month: 6, day: 20, dayOfWeek: 6, firstYear: 1953, lastYear: 2100 },
        { easter: 'orthodox', plusDays: 1 },
      ],
      holidays: [date('2025-01-09')],
      workdays: [date('2025-02-08')],
    }),
  )
  expect(BusinessDays.toList(calendar)).toBe(
    '6,7;2025-01-09; Orthodox Easter +1 day; 2nd last Mon of May; Sat on or after Jun 20 from 1953 to 2100; Dec 25 observed next; work 2025-02-08',
  )
})

test('with no rules or workdays, the record and the text have no trace of them', () => {
  const calendar = ok(BusinessDays.of({ rules: [], workdays: [] }))
  expect([Object.keys(calendar), C.BusinessDaysFromList.encode(calendar)]).toEqual([
    ['_tag', 'weekend', 'holidays'],
    '6,7;',
  ])
})

test('a backward until counts its end, and not its start', () => {
  const calendar = ok(BusinessDays.of({}))
  expect(
    [
      ['2024-03-04', '2024-03-02'],
      ['2024-03-02', '2024-03-01'],
    ].map(([from, to]) => BusinessDays.until(calendar, date(to))(date(from))),
  ).toEqual([0, -1])
})

test('rules that leave no working day end with the year 9999', () => {
  const rules = Array.from({ length: 366 }, (_, plusDays) => ({ month: 1, day: 1, plusDays }))
  // The last rule of 9999, a common year, falls on Saturday 1 January.
  expect(shown(BusinessDays.plus(ok(BusinessDays.of({ rules })), 1)(date('2024-01-01')))).toBe(
    '+010000-01-03',
  )
})

test('a queue of observed days gives the same answer whichever year is asked about first', () => {
  const rules = Array.from({ length: 90 }, (_, plusDays) => ({
    month: 1,
    day: 1,
    plusDays,
    observed: 'next',
    firstYear: 2000,
    lastYear: 2009,
  }))
  const [fresh, used] = [0, 1].map(() =>
    ok(BusinessDays.of({ weekend: [1, 2, 3, 4, 5, 6], rules })),
  )
  BusinessDays.until(used, date('2030-01-01'))(date('1990-01-01'))
  // Each of the 900 days takes one Sunday.
  expect(
    [fresh, used].map((calendar) => shown(BusinessDays.plus(calendar, 1)(date('2016-01-01')))),
  ).toEqual(['2017-04-02', '2017-04-02'])
})
