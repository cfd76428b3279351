import { PGlite } from '@electric-sql/pglite'
import { DateTime, Interval, LocalDate, LocalDateTime, Period } from 'civil-ts'
import * as C from 'civil-ts/codecs'
import { arbitrary } from 'civil-ts/testing'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { intervalsOf } from '../support/readers.js'
import { ok } from '../support/values.js'
import { run } from '../support/examples.js'

test('PostgreSQL returns what it was given', () => {
  const walls = [
    '2024-02-29T23:59:59.999999',
    '-000043-03-15T12:00:00.000001',
    '0000-02-29T00:00:00',
    '+012345-01-01T06:30:00',
  ]
  expect(run('postgres')).toEqual({
    status: 0,
    lines: walls.map((wall) => `${wall.replace('T', ' ')} ${wall} ${wall}Z`),
  })
})

test('periods, durations and intervals come back equal, in each style', async () => {
  const db = new PGlite()
  const sample = (values) => fc.sample(values, 150)
  const cut = (value) => ({ ...value, nanoseconds: value.nanoseconds - (value.nanoseconds % 1000) })
  const periods = sample(
    arbitrary.period({
      min: '-P100000Y100000M100000DT100000H100000M100000S',
      max: 'P100000Y100000M100000DT100000H100000M100000S',
    }),
  )
  const durations = sample(arbitrary.duration({ min: '-P10000000D', max: 'P10000000D' }))
  /** PostgreSQL reads under one style, and answers under another. */
  const through = async (type, texts, reading = 'postgres', answering = 'postgres') => {
    await db.exec(
      `set intervalstyle = ${reading}; set timezone = 'Europe/Paris'; drop table if exists kept; create table kept (n serial, v ${type})`,
    )
    await db.query(`insert into kept (v) select unnest($1::text[])::${type}`, [texts])
    await db.exec(`set intervalstyle = ${answering}`)
    return (await db.query('select v::text from kept order by n')).rows.map(({ v }) => v)
  }
  expect(periods.filter(({ months, days }) => months * days < 0).length).toBeGreaterThan(5)
  for (const reading of ['postgres', 'postgres_verbose', 'sql_standard', 'iso_8601'])
    for (const answering of ['postgres', 'iso_8601']) {
      const back = async (codec, values) =>
        (await through('interval', values.map(codec.encode), reading, answering)).map((text) =>
          ok(codec.decode(text)),
        )
      // It keeps months, days and microseconds, which is what `normalize` leaves apart.
      expect(await back(C.PeriodFromSQL, periods)).toEqual(
        periods.map((value) => ok(Period.normalize(cut(value)))),
      )
      expect(await back(C.DurationFromSQL, durations)).toEqual(durations.map(cut))
    }

  const years = { min: '-004000-01-01', max: '+020000-01-01' }
  const toMicros = (Type) => (value) => ok(Type.startOf('microsecond')(value))
  for (const [type, End, end, ends] of [
    ['daterange', LocalDate, C.LocalDateFromSQL, arbitrary.localDate(years)],
    [
      'tsrange',
      LocalDateTime,
      C.LocalDateTimeFromSQL,
      arbitrary.localDateTime(years).map(toMicros(LocalDateTime)),
    ],
    [
      'tstzrange',
      DateTime,
      C.DateTimeFromSQL,
      arbitrary
        .dateTime({ min: '-004000-01-01T00:00Z', max: '9000-01-01T00:00Z' })
        .map(toMicros(DateTime)),
    ],
  ]) {
    const intervals = sample(intervalsOf(ends, End).filter((value) => !Interval.isEmpty(value)))
    const back = (await through(type, intervals.map(Interval.toSql))).map((text) =>
      ok(C.intervalFromSQL(end).decode(text)),
    )
    expect(intervals.filter((value, index) => !Interval.equals(value)(back[index]))).toEqual([])
  }
  await db.close()
})
