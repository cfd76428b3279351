import * as civil from 'civil-ts'
import * as C from 'civil-ts/codecs'
import { expect, test } from 'vitest'
import { codecsOf } from '../../scripts/fixtures/stored-codecs.js'
import { records, texts, written } from '../fixtures/stored.json'
import { isEndpoint, recordCodecOf } from '../support/readers.js'
import { ok } from '../support/values.js'

// What a release wrote must open in every later one: add to the fixture, and never change it.
// Only reading is asserted, so a writer may change.
// A text's third cell is the index of its record, or else its value. `{ date }` stands for a `Date`.

const { Duration, LocalDate, LocalTime } = civil
const OPEN = { open: LocalDate.Bounded }
const CODECS = {
  ...C,
  interval: C.interval(C.LocalDateFromISOString),
  range: C.intervalFromSQL(C.LocalDateFromSQL),
  ends: C.intervalFromEnds(C.LocalDateFromISOString),
  lastDay: C.intervalFromEnds(C.LocalDateFromISOString, { inclusive: true }),
  openInterval: C.interval(C.LocalDateFromISOString, OPEN),
  openRange: C.intervalFromSQL(C.LocalDateFromSQL, OPEN),
  openEnds: C.intervalFromEnds(C.LocalDateFromISOString, OPEN),
  sortable: ok(C.dateTimeFromRFC3339({ fractionDigits: 3, utc: true })),
  iCal: C.recurrenceFromICal(isEndpoint),
  serial: { decode: LocalDate.fromSpreadsheet() },
  clockTime: { decode: LocalTime.fromClock() },
  clockDuration: { decode: Duration.fromClock },
}

/** A value of format 1, as format 2 has it. */
const migrated = (value) =>
  JSON.parse(JSON.stringify(value).replaceAll('"byDay":', '"byDayOfMonth":'))

test.each(records)('the record %j decodes', (record) => {
  const codec = recordCodecOf(record._tag)
  const value = ok(codec.decode(record))
  expect([codec.encode(value), codec.is(value), Object.isFrozen(value)]).toEqual([
    migrated(record),
    true,
    true,
  ])
})

test.each(texts)('%s reads %j', (name, stored, held) => {
  const [text, value] = [stored, migrated(records[held] ?? held)].map((each) =>
    each.date ? new Date(each.date) : each,
  )
  expect(ok(CODECS[name].decode(text))).toEqual(value)
})

const MADE = codecsOf({ ...civil, codecs: C })

// A record codec's row has no value, since that is what was stored.
test.each(written)('%s opens %j', (name, stored, value) => {
  // A rule now holds the default of `skip` where it matters.
  const opened = JSON.stringify(ok(MADE[name].decode(stored))).replace(',"skip":"omit"', '')
  expect(JSON.parse(opened)).toEqual(migrated(value ?? stored))
})

test('the fixture holds what each release wrote', () => {
  for (const release of ['558953e', 'db0bc6b', '12f327a', 'e41e240', '0660177'])
    expect(written.filter((row) => row[3].includes(release)).length).toBeGreaterThan(100)
})

test('the fixture covers every codec', () => {
  const covered = [
    ...records.map(({ _tag }) => `${_tag}FromRecord`),
    ...texts.map(([name]) => name),
  ]
  expect(Object.keys(C).filter((name) => C[name].decode && !covered.includes(name))).toEqual([])
})

test('byDay opens as byDayOfMonth, and is refused everywhere else', () => {
  const [, stored] = written.find(
    ([name, value]) => name === 'recurrenceFromRecord of LocalDate' && value.rule.byDay,
  )
  const codec = C.recurrenceFromRecord(LocalDate.is)
  expect(ok(codec.decode(stored)).rule).toEqual({
    frequency: 'monthly',
    count: 5,
    byDayOfMonth: [1, -1],
  })
  expect([
    civil.Recurrence.is(stored),
    codec.decode({ ...stored, rule: { ...stored.rule, byDayOfMonth: [2] } })._tag,
  ]).toEqual([false, 'Left'])
  expect(civil.Recurrence.of(stored.start, stored.rule).left.message).toMatch(
    /byDayOfMonth.*byDayOfWeek/,
  )
})
