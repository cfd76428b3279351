import { LocalDateTime, Recurrence } from 'civil-ts'
import * as C from 'civil-ts/codecs'
import { arbitrary } from 'civil-ts/testing'
import { describe, expect, test } from 'vitest'
import { take } from '../support/naive-recurrence.js'
import { RECORDS } from '../support/readers.js'
import { occurrenceLaws } from '../support/recurrence-laws.js'
import { fixture, law, ok } from '../support/values.js'

describe('a sample of rules', () => occurrenceLaws(0.25))

law('text reads back equal', RECORDS.Recurrence, (recurrence) => {
  const { start, rule } = recurrence
  const is = (value) => value._tag === start._tag
  const codec = C.recurrenceFromICal(is)
  expect(ok(codec.decode(codec.encode(recurrence)))).toEqual(recurrence)
  // An export starts at the first occurrence, so only its occurrences are the same.
  const text = ok(Recurrence.toICal(recurrence))
  const firstOf = (series) => take(Recurrence.occurrences(series), 8)
  expect(firstOf(ok(Recurrence.fromICal(is)(text)))).toEqual(firstOf(recurrence))
  expect(text.split('\r\n').every((line) => line.length <= 75)).toBe(true)
  expect(ok(Recurrence.fromRRule(start)(Recurrence.toRRule(recurrence))).rule).toEqual(rule)
})

law(
  'the arbitrary takes starts of any year',
  arbitrary.recurrence(arbitrary.dateTime()),
  (recurrence) =>
    expect([Recurrence.is(recurrence), Recurrence.toICal(recurrence)._tag]).toEqual([
      true,
      'Right',
    ]),
)

test('agrees with python-dateutil', () => {
  const rows = fixture('dateutil-recurrences.tsv')
  const ours = ([start, rule]) =>
    take(
      Recurrence.occurrences(ok(Recurrence.fromRRule(ok(LocalDateTime.fromIso(start)))(rule))),
      8,
    )
      .map((value) => LocalDateTime.toIso(value).replace(/[-:]/g, ''))
      .join()
  expect(
    rows.filter((row) => ours(row) !== row[2]).map((row) => `${row.join(' ')} / ${ours(row)}`),
  ).toEqual([])
  expect(rows.length).toBeGreaterThan(500)
})
