import { Interval, LocalDate, Recurrence } from 'civil-ts'
import * as C from 'civil-ts/codecs'
import { arbitrary } from 'civil-ts/testing'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { shown } from '../support/values.js'

const [ISO, ICAL] = ['2024-01-01/2024-02-01', 'DTSTART:20240101\nRRULE:FREQ=DAILY']
const SQL = '[2024-01-01,2024-02-01)'

test.each([
  ['Interval.fromIso', Interval.fromIso, LocalDate.fromIso, ISO, ISO],
  ['Interval.fromSql', Interval.fromSql, LocalDate.fromSql, SQL, ISO],
  ['Recurrence.fromICal', Recurrence.fromICal, LocalDate.is, ICAL, '2024-01-01 FREQ=DAILY'],
  ['C.interval', C.interval, C.LocalDateFromISOString, ISO, ISO],
  ['C.intervalFromSQL', C.intervalFromSQL, C.LocalDateFromSQL, SQL, ISO],
  [
    'C.intervalFromEnds',
    C.intervalFromEnds,
    C.LocalDateFromSQL,
    { start: '2024-01-01', end: '2024-02-01' },
    ISO,
  ],
  ['C.recurrenceFromICal', C.recurrenceFromICal, LocalDate.is, ICAL, '2024-01-01 FREQ=DAILY'],
])('%s can be passed to map', (_, make, argument, input, expected) => {
  const readers = [argument, argument].map(make).map((made) => made.decode ?? made)
  expect(readers.map((read) => shown(read(input)))).toEqual([expected, expected])
})

test('recurrences have skip only when it is asked for', () => {
  const hasSkip = (values) => fc.sample(values, 100).some(({ rule }) => 'skip' in rule)
  expect([arbitrary.recurrence(), arbitrary.recurrenceWith({ skip: true })()].map(hasSkip)).toEqual(
    [false, true],
  )
})
