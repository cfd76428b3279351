import {
  DateTime,
  Duration,
  Interval,
  LocalDate,
  LocalDateTime,
  PartialDateTime,
  Recurrence,
  TimeWindow,
} from 'civil-ts'
import * as C from 'civil-ts/codecs'
import { orThrow } from 'civil-ts/Result'
import { describe, expect, test } from 'vitest'
import { take } from '../support/naive-recurrence.js'
import { bad, date, instant, ok, partial, shown, wall } from '../support/values.js'

const open = LocalDate.Bounded
const day = date('2024-01-01')
const [from, upTo, always] = [Interval.from(day), Interval.upTo(day), Interval.from(LocalDate.min)]

describe.each([
  [
    'Iso',
    C.interval(C.LocalDateFromISOString, { open }),
    [
      [from, '2024-01-01/..', '2024-01-01/'],
      [upTo, '../2024-01-01', '/2024-01-01'],
      [always, '../..', '/', '../'],
    ],
  ],
  [
    'Sql',
    C.intervalFromSQL(C.LocalDateFromSQL, { open }),
    [
      [from, '[2024-01-01,)', '[2024-01-01,infinity]', '(2023-12-31,]'],
      [upTo, '(,2024-01-01)', '[-infinity,2023-12-31]'],
      [always, '(,)', '(-infinity,"infinity")'],
    ],
  ],
])('open ends in %s text', (format, codec, rows) => {
  const read = (options?) => Interval[`from${format}`](LocalDate[`from${format}`], options)

  test.each(rows)('%#', (value, own, ...others) => {
    const write = format === 'Sql' ? Interval.toSql : Interval.toIsoWith({ open: true })
    expect([write(value), codec.encode(value), codec.is(value)]).toEqual([own, own, true])
    for (const text of [own, ...others]) {
      expect([ok(read({ open })(text)), ok(codec.decode(text))]).toEqual([value, value])
      // A range with one bound shows its type.
      if (format === 'Sql' && value !== always) expect(ok(read()(text))).toEqual(value)
      else expect(bad(read()(text)).message).toContain('set open')
    }
    expect(ok(Interval.fromIso(LocalDate.fromIso)(Interval.toIso(value)))).toEqual(value)
  })
})

test.each([
  [Interval.fromIso(LocalDate.fromIso)('2024-13-01/..'), 'month must be'],
  [Interval.fromIso(LocalDate.fromIso, { open })('../P1D'), 'as a date'],
  [Interval.fromIso(LocalDate.fromIso, { open })('P1D/..'), 'as a date'],
  [Interval.fromIso(LocalDate.fromIso, { open: true })('../..'), 'open must be the Bounded'],
  [Interval.fromIso(LocalDate.fromIso, { open: { ...open, top: day } })('../..'), 'open must be'],
  [Interval.fromIso(DateTime.fromIso, { open })('2024-01-01T00:00Z/..'), 'a DateTime'],
  [Interval.fromSql(LocalDate.fromSql, { open })('[infinity,)'), 'infinity is not a real day'],
  [Interval.fromSql(LocalDate.fromSql, { open })('["",)'), 'as a date'],
  [Interval.toLocaleString('en')(from), 'its end is open'],
  [Interval.toLocaleString('en')(Interval.upTo(instant('2024-01-01T00:00Z'))), 'its start is open'],
  [Interval.inZone('UTC')(from), 'DateTime'],
])('refusal %# names its cause, and no option that would not help', (result, cause) => {
  expect(bad(result).message).toContain(cause)
  expect(bad(result).message).not.toContain('set open')
})

test('as an object, an open end is null', () => {
  const codec = C.intervalFromEnds(C.LocalDateFromRFC3339, { open })
  expect([codec.encode(from), codec.is(from), codec.is(Interval.from(DateTime.min))]).toEqual([
    { start: '2024-01-01', end: null },
    true,
    false,
  ])
  expect(
    [
      { start: '2024-01-01', end: null },
      { start: null, end: '2024-01-01' },
      { start: null, end: null },
    ].map((ends) => ok(codec.decode(ends))),
  ).toEqual([from, upTo, always])
  expect(C.report(bad(codec.decode({ start: 'soon', end: null })))).toMatchObject([
    { path: ['start'] },
  ])
  const closed = C.intervalFromEnds(C.LocalDateFromRFC3339)
  expect(C.report(bad(closed.decode({ start: '2024-01-01', end: null })))[0].message).toContain(
    'send both ends',
  )
})

test('infinity is the max of a single value', () => {
  const codec = C.orInfinity(DateTime.Bounded)(C.DateTimeFromRFC3339)
  const values = [DateTime.max, DateTime.min, instant('2024-01-01T00:00Z')]
  const texts = ['infinity', '-infinity', '2024-01-01T00:00:00Z']
  expect([
    values.map(codec.encode),
    texts.map((text) => ok(codec.decode(text))),
    values.every(codec.is),
  ]).toEqual([texts, values, true])
  expect([
    codec.is({ _tag: 'DateTime' }),
    codec.is(LocalDate.max),
    codec.decode('inf')._tag,
  ]).toEqual([false, false, 'Left'])
})

test.each(['Pacific/Kiritimati', 'America/New_York', '-23:59'])(
  'an open end stays open in %s',
  (zone) => {
    for (const [value, ends] of [
      [from, [true, false]],
      [upTo, [false, true]],
      [Interval.from(LocalDateTime.min), [false, false]],
    ]) {
      const placed = ok(Interval.atZone(zone)(value))
      for (const each of [value, placed, ok(Interval.inZone('Asia/Tokyo')(placed))])
        expect([Interval.is(each), Interval.hasStart(each), Interval.hasEnd(each)]).toEqual([
          true,
          ...ends,
        ])
    }
  },
)

test('every function of an interval answers an open one', () => {
  const start = instant('2024-01-31T09:00[Europe/Paris]')
  const months = ['2024-01-31', '2024-02-29']
  const dates = (values) => take(values, 2).map((value) => shown(value).slice(0, 10))
  expect(dates(ok(Interval.steps({ months: 1 })(Interval.from(start))))).toEqual(months)
  expect(dates(ok(Interval.split({ months: 1 })(Interval.from(start))))).toEqual(months)
  expect(take(ok(Interval.split({ nanoseconds: 1 })(Interval.upTo(start))), 1)[0].start).toEqual(
    DateTime.min,
  )
  const monthly = ok(Recurrence.of(start, { frequency: 'monthly', skip: 'backward' }))
  for (const span of [
    Interval.from(start),
    Interval.from(DateTime.min),
    Interval.upTo(instant('2024-03-01T00:00Z')),
  ])
    expect(dates(Recurrence.within(span)(monthly))).toEqual(months)
  expect([
    Interval.merge([from, upTo]),
    Interval.subtract([from])([always]),
    Interval.gaps([from, upTo]),
  ]).toEqual([[always], [upTo], []])
  expect(Duration.total('days')(Interval.duration(from))).toBe(
    LocalDate.daysUntil(LocalDate.max)(day),
  )
  const cut = Interval.intersection(Interval.from(instant('2024-01-01T00:00Z')))(
    Interval.upTo(start),
  )
  expect(cut.value.start.zone).toBe('Europe/Paris')
  expect(() => Interval.from('2024-01-01')).toThrow('start is not valid')
})

test.each([
  [{ year: 2024 }, '2024-01-01/2025-01-01'],
  [{ year: 2024, quarter: 4 }, '2024-10-01/2025-01-01'],
  [{ year: 2024, quarter: 1 }, '2024-01-01/2024-04-01'],
  [{ year: 2024, month: 12 }, '2024-12-01/2025-01-01'],
  [{ year: 2024, month: 2, day: 29 }, '2024-02-29/2024-03-01'],
  [{ year: 2024, dayOfYear: 60 }, '2024-02-29/2024-03-01'],
  [{ weekYear: 2020 }, '2019-12-30/2021-01-04'],
  [{ weekYear: 2020, week: 53 }, '2020-12-28/2021-01-04'],
  [{ weekYear: 2020, week: 53, dayOfWeek: 7 }, '2021-01-03/2021-01-04'],
  [{ year: 2024, month: 1 }, '2024-01-14/2024-02-14', 'julian'],
  [{ month: 2, day: 29 }, 'InvalidArgument'],
  [{ year: 2024, week: 1 }, 'InvalidArgument'],
  [{ year: 2024, month: 1, day: 1, hour: 0 }, 'InvalidArgument'],
  [{ year: 999_999 }, 'ArithmeticError'],
])('the dates of %j are %s', (fields, text, chronology?) => {
  expect(shown(PartialDateTime.toInterval(partial(fields, chronology)))).toBe(text)
})

test('literals of a window, and of a timestamp with no seconds', () => {
  expect([
    TimeWindow.literal('00:00/24:00'),
    shown(DateTime.literal('2024-01-01T09:30+01:00')),
  ]).toEqual([TimeWindow.allDay, '2024-01-01T09:30:00+01:00'])
  expect(orThrow(LocalDate.fromIso('2024-01-01'))).toEqual(day)
})

test.each([
  ['2024-01-01T00:59:50', 'halfExpand', undefined, 'in 1 hour'],
  ['2024-01-01T00:59:50', 'trunc', undefined, 'in 59 minutes'],
  ['2024-01-01T00:59:50', 'halfExpand', ['minutes'], 'in 60 minutes'],
  ['2023-12-31T23:00:10', 'floor', undefined, '1 hour ago'],
  ['2023-12-31T23:00:10', 'ceil', undefined, '59 minutes ago'],
  ['2024-01-01T02:30', 'halfEven', undefined, 'in 2 hours'],
  ['2024-01-01T23:40', 'halfExpand', undefined, 'in 1 day'],
  ['2024-01-07T13:00', 'halfExpand', undefined, 'in 1 week'],
  ['2024-12-20T00:00', 'halfExpand', undefined, 'in 1 year'],
  ['2024-01-01T00:00:00.1', 'expand', undefined, 'in 1 second'],
  ['2024-01-01T02:00', 'expand', undefined, 'in 2 hours'],
])('from New Year to %s, under %s in %j, is %s', (text, mode, units, words) => {
  expect(
    ok(LocalDateTime.toRelativeString(wall('2024-01-01T00:00'), 'en', { mode, units })(wall(text))),
  ).toBe(words)
})
