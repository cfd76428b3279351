// Records as programs hold them: after JSON, in a class instance, with a key added or a `null` dropped.
import * as civil from 'civil-ts'
import * as C from 'civil-ts/codecs'
import { produce } from 'immer'
import { describe, expect, test } from 'vitest'
import { apply, callFor, drawFor, stagesOf } from '../../scripts/compat/arguments.js'
import { held, Row, WAYS_TO_HOLD } from '../../scripts/compat/held.js'
import { picker, RECORDS } from '../../scripts/compat/inputs.js'
import { isRefusal, outcomeOf } from '../../scripts/compat/outcomes.js'
import { checker, EXPORTS } from '../../scripts/public-api.js'
import { take } from '../support/naive-recurrence.js'
import { date, instant, ok, shown } from '../support/values.js'

const { BusinessDays, BusinessHours, DateTime, Interval, LocalDate, LocalTime, Recurrence } = civil
const library = { ...civil, codecs: C }

describe('a missing zone means none', () => {
  const FUNCTIONS = EXPORTS.filter(
    ({ module, name, isValue, type }) =>
      isValue && module in civil && module !== 'Result' && name !== 'is' && stagesOf(type).length,
  )

  test('in every function', () => {
    const probe = { input: undefined, records: () => undefined }
    let compared = 0
    for (const { module, name, type } of FUNCTIONS) {
      const pick = picker(7)
      for (let run = 0; run < 30; run++) {
        const stages = callFor(drawFor(checker, pick, library, name), type)
        if (!JSON.stringify(stages).includes('"zone":null')) continue
        const [whole, bare] = ['after JSON', 'with nulls dropped'].map((way) => {
          const given = stages.map((values) => values.map((value) => (of) => held(way, value(of))))
          return outcomeOf(() => apply(civil[module][name], library, given), probe, module)
        })
        if (isRefusal(whole) || /^is[A-Z]/.test(name)) continue
        compared++
        expect(bare.replaceAll(', zone: null', ''), `${module}.${name}`).toBe(
          whole.replaceAll(', zone: null', ''),
        )
      }
    }
    expect(compared).toBeGreaterThan(500)
  })

  test('but not in a guard or a codec', () => {
    const bare = held('with nulls dropped', instant('2024-01-15T10:30Z'))
    expect(DateTime.toEpochSeconds(bare)).toBe(Date.UTC(2024, 0, 15, 10, 30) / 1000)
    const series = ok(Recurrence.of(bare, { frequency: 'daily' }, { include: [bare] }))
    expect([
      DateTime.is(bare),
      DateTime.is({ ...bare, id: 1 }),
      Interval.is({ _tag: 'Interval', start: bare, end: bare }),
      Recurrence.is(series),
      Recurrence.is({ ...series, start: bare }),
      Recurrence.is({ ...series, include: [bare] }),
      C.DateTimeFromRecord.decode(bare)._tag,
    ]).toEqual([false, false, false, true, false, false, 'Left'])
  })
})

describe.each(Object.keys(WAYS_TO_HOLD))('a record with lists, %s', (way) => {
  const series = ok(Recurrence.of(date('2024-01-01'), { frequency: 'weekly', count: 2 }))
  const days = ok(BusinessDays.of({ holidays: [date('2024-01-02')] }))
  const hours = ok(BusinessHours.fromList('Mo 09:00-17:00 [UTC]'))

  test('gives the same answers', () => {
    expect([
      take(Recurrence.occurrences(held(way, series)), 3).map(shown),
      shown(BusinessDays.plus(held(way, days), 1)(date('2024-01-01'))),
      BusinessHours.includes(held(way, hours))(instant('2024-01-01T10:00Z')),
      BusinessHours.toList(held(way, hours)),
      BusinessDays.toList(held(way, days)),
    ]).toEqual([
      ['2024-01-01', '2024-01-08'],
      '2024-01-03',
      true,
      BusinessHours.toList(hours),
      BusinessDays.toList(days),
    ])
  })

  test.each([series, days, hours])('equals the plain $_tag', (value) => {
    expect(civil[value._tag].equals(value)(held(way, value))).toBe(true)
  })
})

test.each(['Recurrence', 'BusinessDays', 'BusinessHours'])('the guard of %s is strict', (tag) => {
  const [value] = RECORDS[tag]
  expect([value, new Row(value), { ...value, id: 1 }].map(civil[tag].is)).toEqual([
    true,
    false,
    false,
  ])
})

test('only the fields that are read are checked', () => {
  expect([
    LocalDate.daysInMonth({ year: 2024, month: 2 }),
    LocalDate.daysInYear({ year: 2023 }),
    LocalDate.inLeapYear({ year: 1900 }),
    LocalDate.quarter({ month: 10 }),
    LocalDate.toIsoMonth({ year: 2024, month: 2 }),
    LocalTime.toMinuteOfDay({ hour: 9, minute: 30 }),
  ]).toEqual([29, 365, false, 4, '2024-02', 570])
  expect(() => LocalDate.daysInMonth({ year: 2024 })).toThrow('expected a LocalDate')
})

describe('an interval that merge leaves alone', () => {
  const booking = { ...ok(Interval.of(date('2024-01-01'), date('2024-01-05'))), room: { id: 7 } }

  test('is itself if it is frozen', () => {
    const frozen = Object.freeze({ ...booking })
    expect(Interval.merge([frozen])[0]).toBe(frozen)
  })

  test('is otherwise a frozen copy with its keys', () => {
    const [copy] = Interval.merge([booking])
    expect([copy, copy === booking, Object.isFrozen(copy)]).toEqual([booking, false, true])
  })

  test('outlives the draft of Immer that it came from', () => {
    let merged
    produce({ list: [{ ...booking }] }, (draft) => void (merged = Interval.merge(draft.list)))
    expect(merged).toEqual([booking])
  })
})
