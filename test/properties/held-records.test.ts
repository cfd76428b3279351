// Records as programs hold them, and what only looks like one.
import * as civil from 'civil-ts'
import * as C from 'civil-ts/codecs'
import { createDraft, produce } from 'immer'
import { describe, expect, test } from 'vitest'
import { reactive } from 'vue'
import { apply, callFor, drawFor, stagesOf } from '../../scripts/compat/arguments.js'
import { picker, RECORDS } from '../../scripts/compat/inputs.js'
import { isRefusal, outcomeOf } from '../../scripts/compat/outcomes.js'
import { checker, EXPORTS } from '../../scripts/public-api.js'

import { bad, date, instant, ok } from '../support/values.js'

const {
  BusinessDays,
  BusinessHours,
  DateTime,
  Interval,
  LocalDate,
  LocalTime,
  Pattern,
  Recurrence,
} = civil
const library = { ...civil, codecs: C }

const throughJson = (value, keepsNull = true) =>
  JSON.parse(JSON.stringify(value, (_, item) => item ?? (keepsNull ? item : undefined)))

/** An argument, with each record in it passed through `hold`. */
const held = (hold, value) => {
  if (Array.isArray(value)) return value.map((item) => held(hold, item))
  if (value?.constructor !== Object) return value
  if (value._tag) return value._tag in RECORDS ? hold(value) : value
  // Options that hold functions, such as a `Bounded`, are the library's own.
  if (Object.values(value).some((item) => typeof item === 'function')) return value
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, held(hold, item)]))
}

const CALLS = EXPORTS.filter(
  ({ module, isValue, type }) =>
    isValue && module in civil && module !== 'Result' && stagesOf(type).length,
).flatMap(({ module, name, type }) => {
  const pick = picker(7)
  return Array.from({ length: 12 }, () => {
    const stages = callFor(drawFor(checker, pick, library, name), type)
    const run = (hold) =>
      outcomeOf(
        () =>
          apply(
            civil[module][name],
            library,
            stages.map((values) => values.map((value) => (of) => held(hold, value(of)))),
          ),
        { input: undefined, records: () => undefined },
        module,
      )
    return { name: `${module}.${name}`, stages, run, plain: run((record) => record) }
  }).filter(({ plain }) => !isRefusal(plain))
})

test.each([
  ['after JSON', throughJson],
  ['after structuredClone', structuredClone],
  ["in Immer's drafts", (record) => createDraft(record)],
  ["in Vue's proxies", (record) => reactive(throughJson(record))],
])('every function gives the same answer for records %s', (_, hold) => {
  expect(CALLS.length).toBeGreaterThan(2500)
  for (const { name, run, plain } of CALLS) expect(run(hold), name).toBe(plain)
})

describe('a DateTime that has lost its zone key', () => {
  test('is refused by every function', () => {
    const dropped = (record) => throughJson(record, false)
    const calls = CALLS.filter(
      ({ name, stages }) =>
        JSON.stringify(stages).includes('"zone":null') && !/\.is(Zoned|DateStep)?$/.test(name),
    )
    expect(calls.length).toBeGreaterThan(200)
    expect(calls.filter(({ run }) => !isRefusal(run(dropped))).map(({ name }) => name)).toEqual([])
  })

  test('is not moved as if its offset were fixed', () => {
    const paris = { ...instant('2024-03-30T12:00[Europe/Paris]'), zone: undefined }
    expect(bad(DateTime.plus({ days: 1 })(throughJson(paris))).message).toBe(
      'expected a DateTime, got a DateTime with missing or wrong fields',
    )
  })
})

describe('merge gives plain intervals', () => {
  const stay = ok(Interval.of(date('2024-01-01'), date('2024-01-05')))

  test.each([
    ['a key of its own', { ...stay, who: 'Ann' }],
    ['a key of its own, frozen', Object.freeze({ ...stay, who: 'Ann' })],
    ['a key on its start', { ...stay, start: { ...stay.start, who: 'Ann' } }],
  ])('of one with %s', (_, booking) => {
    for (const result of [
      Interval.merge([booking]),
      Interval.subtract([])([booking]),
      Interval.intersect([stay])([booking]),
    ])
      expect([result, Interval.is(result[0])]).toEqual([[stay], true])
  })

  test('that outlive the draft that they came from', () => {
    let merged
    produce({ list: [throughJson(stay)] }, (draft) => void (merged = Interval.merge(draft.list)))
    expect(merged).toEqual([stay])
  })
})

test('a number is not options', () => {
  const results = [
    Interval.fromIso(LocalDate.fromIso, 42)('2024-01-01/2024-01-02'),
    Interval.fromSql(LocalDate.fromSql, 42)('[2024-01-01,2024-01-02)'),
    Recurrence.fromICal(LocalDate.is, 42)('DTSTART:20240101'),
    C.interval(C.LocalDateFromISOString, 42).decode('2024-01-01/2024-01-02'),
    C.intervalFromSQL(C.LocalDateFromSQL, 42).decode('[2024-01-01,2024-01-02)'),
    C.intervalFromEnds(C.LocalDateFromISOString, 42).decode({
      start: '2024-01-01',
      end: '2024-01-02',
    }),
    C.recurrenceFromICal(LocalDate.is, 42).decode('DTSTART:20240101'),
  ]
  for (const result of results)
    expect([bad(result)].flat()[0].message).toBe('options must be a plain object, got 42')
})

test('a record of another type is named', () => {
  const paris = instant('2024-03-30T12:00[Europe/Paris]')
  expect(
    [
      LocalDate.toDate('Z')(LocalTime.noon),
      LocalDate.plus({ days: 1 })(paris),
      LocalDate.format(Pattern.joda('yyyy'))(paris),
    ].map((result) => bad(result).message),
  ).toEqual([
    'expected a LocalDate, got a LocalTime',
    'expected a LocalDate, got a DateTime',
    'expected a LocalDate, got a DateTime',
  ])
})

test.each([
  () => LocalDate.quarter({ month: 1e300 }),
  () => LocalDate.daysInMonth({ year: 2024, month: 2 }),
  () => BusinessDays.toList({ weekend: [5], holidays: [] }),
  () => BusinessHours.toList({ zone: 'UTC', week: {}, holidays: [], exceptions: [] }),
  () => civil.Duration.toIso({ seconds: 1, nanoseconds: 0 }),
])('an object with no tag is no record: %s', (run) =>
  expect(run).toThrow(/^expected a .*, got an object$/),
)

test.each(Object.keys(RECORDS))('the guard of %s is exact', (tag) => {
  class Row {
    save() {}
  }
  const [value] = RECORDS[tag]
  expect([value, Object.assign(new Row(), value), { ...value, id: 1 }].map(civil[tag].is)).toEqual([
    true,
    false,
    false,
  ])
})
