import { PGlite } from '@electric-sql/pglite'
import { DateTime, Interval, LocalDate, LocalDateTime, Period } from 'civil-ts'
import * as C from 'civil-ts/codecs'
import { arbitrary } from 'civil-ts/testing'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { intervalsOf } from '../test/support/readers.js'
import { ok } from '../test/support/values.js'
import { run } from './support/examples.js'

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

test.each([
  ['daterange', LocalDate, C.LocalDateFromSQL, (days) => LocalDate.plus({ days })(LocalDate.epoch)],
  [
    'tsrange',
    LocalDateTime,
    C.LocalDateTimeFromSQL,
    (hours) => LocalDateTime.plus({ hours })(LocalDateTime.epoch),
  ],
  ['tstzrange', DateTime, C.DateTimeFromSQL, DateTime.fromEpochSeconds('Asia/Tokyo')],
])('open ends of a %s come back, and agree with @>, && and *', async (type, End, end, pointAt) => {
  const db = new PGlite()
  await db.exec("set timezone = 'America/New_York'")
  const codec = C.intervalFromSQL(end, { open: End.Bounded })
  const points = fc.nat(8).map((count) => ok(pointAt(count)))
  const ranges = intervalsOf(
    fc.oneof(points, points, fc.constantFrom(End.min, End.max)),
    End,
  ).filter((value) => !Interval.isEmpty(value))
  const cases = fc.sample(fc.tuple(ranges, ranges, points), 200)
  expect(
    cases.filter(([a]) => !Interval.hasStart(a) || !Interval.hasEnd(a)).length,
  ).toBeGreaterThan(50)
  const element = { daterange: 'date', tsrange: 'timestamp', tstzrange: 'timestamptz' }[type]
  for (const [a, b, point] of cases) {
    const { rows } = await db.query(
      `select a::text, a @> p as holds, a && b as overlaps, (a * b)::text as shared, lower_inf(a) as no_start, upper_inf(a) as no_end
       from (select $1::text::${type} a, $2::text::${type} b, $3::text::${element} p) given`,
      [codec.encode(a), codec.encode(b), end.encode(point)],
    )
    const [row] = rows
    const shared = Interval.intersection(b)(a).value
    expect(Interval.equals(a)(ok(codec.decode(row.a)))).toBe(true)
    expect(
      shared ? Interval.equals(shared)(ok(codec.decode(row.shared))) : row.shared === 'empty',
    ).toBe(true)
    expect([row.holds, row.overlaps, row.no_start, row.no_end]).toEqual([
      Interval.contains(point)(a),
      Interval.overlaps(b)(a),
      !Interval.hasStart(a),
      !Interval.hasEnd(a),
    ])
  }
  const infinite = C.orInfinity(End.Bounded)(end)
  for (const value of [End.min, End.max]) {
    const { rows } = await db.query(`select $1::text::${element}::text as v`, [
      infinite.encode(value),
    ])
    expect(ok(infinite.decode(rows[0].v))).toEqual(value)
  }
  await db.close()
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

test('a column with fewer digits rounds the end of a day into the next', async () => {
  const db = new PGlite()
  const { rows } = await db.query(
    'select $1::text::timestamp(3)::text as short, $1::text::timestamp::text as full',
    [LocalDateTime.toSql(ok(LocalDateTime.endOf('day')(LocalDateTime.epoch)))],
  )
  await db.close()
  expect(rows).toEqual([{ short: '1970-01-02 00:00:00', full: '1970-01-01 23:59:59.999999' }])
})

test('with no option, a timestamp suits a column with no zone, and an open end has no bound', async () => {
  const db = new PGlite()
  await db.exec("set timezone = 'America/New_York'")
  const at = DateTime.literal('2024-01-01T00:30+01:00')
  const [from, upTo] = [Interval.from(at), Interval.upTo(LocalDate.epoch)]
  const { rows } = await db.query(
    `select $1::text::timestamp::text as plain, extract(epoch from $1::text::timestamptz)::int as seconds,
            $2::text::tstzrange::text as since, upper_inf($2::text::tstzrange) as endless, $3::text::daterange::text as before`,
    [DateTime.toSql(at), Interval.toSql(from), C.intervalFromSQL(C.LocalDateFromSQL).encode(upTo)],
  )
  expect(rows[0]).toMatchObject({
    plain: '2023-12-31 23:30:00',
    seconds: 1_704_065_400,
    endless: true,
    before: '(,1970-01-01)',
  })
  expect(
    Interval.equals(ok(C.intervalFromSQL(C.DateTimeFromSQL).decode(rows[0].since)), from),
  ).toBe(true)
})
