import { Duration, LocalDate, LocalTime } from 'civil-ts'
import * as C from 'civil-ts/codecs'
import { expect, test } from 'vitest'
import { records, texts } from '../fixtures/stored.json'
import { isEndpoint, recordCodecOf } from '../support/readers.js'
import { ok } from '../support/values.js'

// What a release wrote must open in every later one: add to the fixture, and never change it.
// A text's third cell is the index of its record, or else its value. `{ date }` stands for a `Date`.

const OPEN = { open: LocalDate.Bounded }
const CODECS = {
  ...C,
  interval: C.interval(C.LocalDateFromISOString),
  range: C.intervalFromSQL(C.LocalDateFromSQL),
  ends: C.intervalFromEnds(C.LocalDateFromISOString),
  openInterval: C.interval(C.LocalDateFromISOString, OPEN),
  openRange: C.intervalFromSQL(C.LocalDateFromSQL, OPEN),
  openEnds: C.intervalFromEnds(C.LocalDateFromISOString, OPEN),
  sortable: ok(C.dateTimeFromRFC3339({ fractionDigits: 3, utc: true })),
  iCal: C.recurrenceFromICal(isEndpoint),
  serial: {
    decode: LocalDate.fromSpreadsheet(),
    encode: (date) => ok(LocalDate.toSpreadsheet()(date)),
  },
  clockTime: { decode: LocalTime.fromClock(), encode: LocalTime.toClock() },
  clockDuration: { decode: Duration.fromClock, encode: Duration.toClock },
}

test.each(records)('the record %j decodes', (record) => {
  const codec = recordCodecOf(record._tag)
  const value = ok(codec.decode(record))
  expect([codec.encode(value), codec.is(value), Object.isFrozen(value)]).toEqual([
    record,
    true,
    true,
  ])
})

test.each(texts)('%s reads and writes %j', (name, written, held) => {
  const [text, value] = [written, records[held] ?? held].map((each) =>
    each.date ? new Date(each.date) : each,
  )
  expect(ok(CODECS[name].decode(text))).toEqual(value)
  expect(CODECS[name].encode(value)).toEqual(text)
})

test('the fixture covers every codec', () => {
  const covered = [
    ...records.map(({ _tag }) => `${_tag}FromRecord`),
    ...texts.map(([name]) => name),
  ]
  expect(Object.keys(C).filter((name) => C[name].decode && !covered.includes(name))).toEqual([])
})
