import { execFileSync } from 'node:child_process'
import { DateTime } from 'civil-ts'
import * as C from 'civil-ts/codecs'
import { arbitrary } from 'civil-ts/testing'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ok } from '../test/support/values.js'

const query = (input) =>
  JSON.parse(execFileSync('sqlite3', ['-json', ':memory:'], { input, encoding: 'utf8' }))

test('SQLite sorts and compares timestamps as their instants, and its own functions read them', () => {
  const near = fc.sample(
    arbitrary.dateTime({ min: '2024-03-30T00:00Z', max: '2024-04-01T00:00Z' }),
    300,
  )
  const fractions = ['', '.5', '.55', '.05'].map((fraction) =>
    ok(DateTime.fromIso(`2024-03-31T12:00:00${fraction}+05:45`)),
  )
  const values = [...near, ...fractions].map((value) => ok(DateTime.startOf('millisecond')(value)))
  const rows = query(`create table events (at text);
    insert into events values ${values.map((value) => `('${C.DateTimeFromSQL.encode(value)}')`)};
    select at, unixepoch(at) as seconds from events order by at;`)
  const sorted = values.toSorted(DateTime.compare)
  expect(
    rows.map(({ at }) => DateTime.toEpochNanoseconds(ok(C.DateTimeFromSQL.decode(at)))),
  ).toEqual(sorted.map(DateTime.toEpochNanoseconds))
  expect(rows.map(({ seconds }) => seconds)).toEqual(sorted.map(DateTime.toEpochSeconds))
})
