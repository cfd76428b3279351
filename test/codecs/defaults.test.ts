// What the codecs do when nobody has set an option, beside the good input that must still pass.
import { runInNewContext } from 'node:vm'
import { DateTime, Interval, LocalDate, Pattern, Recurrence, toArray } from 'civil-ts'
import * as C from 'civil-ts/codecs'
import fc from 'fast-check'
import * as t from 'io-ts'
import { NonEmptyString, NumberFromString } from 'io-ts-types'
import { describe, expect, test } from 'vitest'
import { bad, date, instant, law, ok, shown, wall } from '../support/values.js'

const viaJson = (value, from = '', to = '') =>
  JSON.parse(JSON.stringify(value).replaceAll(from, to))
const messageOf = (result) => C.report(bad(result))[0].message

test('encode says why it cannot write a value', () => {
  const short = ok(C.localDateFromPattern(Pattern.joda('dd/MM/yy')))
  expect(() => short.encode(date('1950-03-05'))).toThrow(
    'cannot write 1950-03-05: its pattern gives "05/03/50"',
  )
  expect(() =>
    C.interval(C.DateTimeFromRFC3339).encode(Interval.from(instant('2024-01-01T00:00Z'))),
  ).toThrow('outside the years 0 to 9999')
})

describe('seconds since 1970', () => {
  test.each([C.DateTimeFromEpochSeconds, C.DateTimeFromUnixTime])(
    '$name asks about milliseconds',
    (codec) => {
      expect(messageOf(codec.decode(1_700_000_000_000))).toContain('were milliseconds meant?')
      const good = [
        DateTime.min,
        DateTime.max,
        instant('9999-12-31T23:59:59-23:00'),
        instant('0000-01-01T00:00+23:00'),
      ]
      expect(
        good.map((value) => DateTime.equals(ok(codec.decode(codec.encode(value))), value)),
      ).toEqual(Array(4).fill(true))
    },
  )

  test('are still read by the function', () =>
    expect(ok(DateTime.fromEpochSeconds('Z')(1_700_000_000_000)).year).toBe(55_840))

  test('may be a bigint, as may milliseconds, but not text', () => {
    expect(
      [
        C.DateTimeFromEpochSeconds.decode(60n),
        C.DateTimeFromUnixTime.decode(60n),
        C.DateTimeFromEpochMilliseconds.decode(60_000n),
      ].map(shown),
    ).toEqual(Array(3).fill('1970-01-01T00:01:00Z'))
    expect(
      [10n ** 400n, '60'].map((input) => C.DateTimeFromEpochMilliseconds.decode(input)._tag),
    ).toEqual(['Left', 'Left'])
  })
})

test.each([
  [C.LocalDateTimeFromISOString, '2024-02-29', '20240229T00'],
  [C.LocalDateTimeFromISOString, '2024-W09-4[u-ca=iso8601]', '2024-02-29 00:00'],
  [C.DateTimeFromISOString, '2024-02-29[Etc/GMT0]', '2024-02-29t00[UTC]'],
  [C.ZonedDateTimeFromISOString, '2024-02-29[EST5EDT]', '2024-02-29T00:00[EST5EDT]'],
  [ok(C.dateTimeFromISOString({ zone: 'UTC' })), '2024-02-29', '2024-02-29T00:00'],
])('a date alone is no date and time, case %#', (codec, alone, timed) => {
  expect([messageOf(codec.decode(alone)), codec.decode(timed)._tag]).toEqual([
    expect.stringContaining('it has no time'),
    'Right',
  ])
})

test('a codec that gives an object is no key', () => {
  const Day = C.LocalDateFromISOString
  for (const key of [
    Day,
    C.within({})(Day),
    C.withJsonSchema({})(Day),
    C.orInfinity(LocalDate.Bounded)(Day),
  ])
    for (const record of [t.record(key, t.number), t.readonly(t.record(key, t.number))])
      for (const text of ['2024-01-01', 'soon'])
        expect(() => t.array(record).decode([{ [text]: 1 }])).toThrow('use t.string')
  const AsText = Day.pipe(
    new t.Type('text', t.string.is, (day) => t.success(LocalDate.toIso(day)), date),
  )
  const input = { '2024-01-01': '2024-01-01' }
  expect(
    [
      t.record(AsText, t.string).decode(input),
      t.record(t.string, Day).decode(input),
      t.record(C.LocaleFromString, t.number).decode({ en: 1 }),
    ].map(({ _tag }) => _tag),
  ).toEqual(Array(3).fill('Right'))
})

test('a Date of another realm is written', () => {
  expect(C.DateFromRFC3339.encode(runInNewContext('new Date(0)'))).toBe('1970-01-01T00:00:00.000Z')
})

test.each([C.DateTimeFromDate, t.type({ day: C.LocalDateFromDate })])(
  'no standard schema describes a Date: $name',
  (codec) => {
    const { input, output } = C.toStandardSchema(codec)['~standard'].jsonSchema
    expect(() => input({ target: 'draft-07' })).toThrow('reads only a Date')
    expect([output({ target: 'draft-07' }).type, C.toJsonSchema(codec)._tag]).toEqual([
      'object',
      'Right',
    ])
  },
)

test('a range has no bound at one open end', () => {
  const [from, always] = [
    Interval.from(date('2024-01-01')),
    ok(Interval.of(LocalDate.min, LocalDate.max)),
  ]
  const plain = C.intervalFromSQL(C.LocalDateFromSQL)
  const infinite = C.intervalFromSQL(C.orInfinity(LocalDate.Bounded)(C.LocalDateFromSQL))
  expect([plain.encode(from), plain.encode(always), infinite.encode(from)]).toEqual([
    '[2024-01-01,)',
    '["1000000-01-01 BC",999999-12-31)',
    '[2024-01-01,infinity)',
  ])
  expect([plain, infinite].map((codec) => ok(codec.decode('[2024-01-01,)')))).toEqual([from, from])
  const bounded = C.intervalFromSQL(C.within({ max: date('2030-01-01') })(C.LocalDateFromSQL))
  expect([bounded.decode('[2024-01-01,)')._tag, bounded.decode('(,2024-01-01)')._tag]).toEqual([
    'Left',
    'Right',
  ])
})

describe('a value of a field that is not ours', () => {
  const Day = C.LocalDateFromRFC3339
  const Password = t.brand(t.string, (text) => text.length > 99, 'Password')
  const field = fc.constantFrom(
    Password,
    t.number,
    NumberFromString,
    t.union([t.null, Password]),
    t.union([Day, Password]),
    t.union([Day, NumberFromString]),
    t.keyof({ a: null }),
  )
  const around = fc.constantFrom(
    [(codec) => t.type({ day: Day, a: codec }), (a) => ({ day: 'soon', a })],
    [t.array, (a) => [a]],
    [(codec) => t.tuple([Day, codec]), (a) => [1, a]],
    [(codec) => t.record(t.string, codec), (a) => ({ a })],
    [(codec) => t.union([Day, t.exact(t.partial({ a: codec }))]), (a) => ({ a })],
    [
      (codec) => t.intersection([t.partial({ day: Day }), t.readonly(t.type({ a: codec }))]),
      (a) => ({ a }),
    ],
  )

  law('is in no message', field, fc.array(around, { maxLength: 3 }), (leaf, layers) => {
    const [codec, input] = layers.reduce(
      ([inner, value], [wrap, put]) => [wrap(inner), put(value)],
      [leaf, 'hunter2'],
    )
    const told = [
      C.report(bad(codec.decode(input))),
      C.toStandardSchema(codec)['~standard'].validate(input),
    ]
    expect(JSON.stringify(told)).not.toContain('hunter2')
    expect(JSON.stringify(told)).toContain('got a string')
  })

  test('nor where another member of a union may have been meant', () => {
    const either = t.union([t.type({ a: Day }), t.type({ a: NonEmptyString, user: t.string })])
    expect(JSON.stringify(C.report(bad(either.decode({ a: 'hunter2' }))))).not.toContain('hunter2')
  })

  test('but ours is quoted', () => {
    const tagged = t.union([
      t.type({ kind: t.literal('day'), a: Day }),
      t.type({ kind: t.literal('text'), a: t.string }),
    ])
    for (const result of [
      t.union([t.null, t.Int, Day]).decode('soon'),
      tagged.decode({ kind: 'day', a: 'soon' }),
    ])
      expect(messageOf(result)).toContain('cannot read "soon"')
  })
})

describe('after the rules of a zone change', () => {
  const lagos = (time) => instant(`2027-01-${time}[Africa/Lagos]`)
  const moved = (value) => viaJson(value, 'Africa/Lagos', 'Africa/Abidjan')
  const timesOf = (series) =>
    toArray(Recurrence.occurrences(ok(series))).map((value) => shown(value).slice(5, 16))

  test('a record keeps its instant, unless told otherwise, and text is refused', () => {
    const [noon, stay] = [lagos('20T12:00'), ok(Interval.lasting({ hours: 1 })(lagos('20T12:00')))]
    expect([
      ok(C.DateTimeFromRecord.decode(moved(noon))).hour,
      ok(C.IntervalFromRecord.decode(moved(stay))).end.hour,
      ok(ok(C.intervalFromRecord({ mismatch: 'keepWall' })).decode(moved(stay))).end.hour,
      ok(C.intervalFromRecord({ mismatch: 'reject' })).decode(moved(stay))._tag,
      C.ZonedDateTimeFromISOString.decode(moved(shown(noon)))._tag,
      ok(ok(C.zonedDateTimeFromISOString({ mismatch: 'keepWall' })).decode(moved(shown(noon))))
        .hour,
    ]).toEqual([11, 12, 13, 'Left', 'Left', 12])
  })

  const CODECS = [C.recurrenceFromICal(DateTime.is), C.recurrenceFromRecord(DateTime.is)]

  test.each(CODECS)('$name keeps the last occurrence', (codec) => {
    const series = ok(
      Recurrence.of(lagos('20T12:00'), { frequency: 'daily', until: lagos('22T12:00') }),
    )
    expect(timesOf(codec.decode(moved(codec.encode(series))))).toEqual([
      '01-20T12:00',
      '01-21T12:00',
      '01-22T12:00',
    ])
  })

  const night = (day, exclude) =>
    ok(
      Recurrence.atZone('America/Los_Angeles')(
        ok(
          Recurrence.of(
            wall(`2026-03-${day}T02:30`),
            { frequency: 'daily', count: 3 },
            { exclude },
          ),
        ),
      ),
    )
  const inPhoenix = (stored) => viaJson(stored, 'America/Los_Angeles', 'America/Phoenix')

  test.each(CODECS)('$name keeps what a gap had moved', (codec) => {
    const [cancelled, late] = [night('07', [wall('2026-03-08T02:30')]), night('08')]
    for (const series of [cancelled, late])
      expect(ok(codec.decode(viaJson(codec.encode(series))))).toEqual(series)
    expect(
      [cancelled, late].map((series) => timesOf(codec.decode(inPhoenix(codec.encode(series))))),
    ).toEqual([
      ['03-07T02:30', '03-09T02:30'],
      ['03-08T02:30', '03-09T02:30', '03-10T02:30'],
    ])
  })

  test("'reject' reads what its codec wrote in a gap", () => {
    const [strict, series] = [
      C.recurrenceFromRecord(DateTime.is, { mismatch: 'reject' }),
      night('08', [wall('2026-03-08T02:30')]),
    ]
    expect(ok(strict.decode(strict.encode(series)))).toEqual(series)
  })

  test('an exclusion of format 1, which has the time after the gap, still cancels', () => {
    expect(timesOf(CODECS[1].decode(inPhoenix(night('07', [wall('2026-03-08T02:30')]))))).toEqual([
      '03-07T02:30',
      '03-09T02:30',
    ])
  })

  test('UNTIL stays in UTC in the second pass of a repeated hour', () => {
    const series = ok(
      Recurrence.of(instant('2024-10-26T02:45[Europe/Paris]'), {
        frequency: 'daily',
        until: instant('2024-10-27T02:30+01:00[Europe/Paris]'),
      }),
    )
    expect([
      CODECS[0].encode(series).endsWith('UNTIL=20241027T013000Z'),
      ok(CODECS[0].decode(CODECS[0].encode(series))),
    ]).toEqual([true, series])
  })
})

test('an error has its advice as data, and a codec words it for the sender', () => {
  const { message, advice } = bad(LocalDate.fromIso('2024-02-29T12:00'))
  expect(advice).toEqual({
    reason: 'hasTime',
    toCaller: 'use LocalDateTime.fromIso',
    toSender: 'send the date alone',
  })
  expect([message, messageOf(C.LocalDateFromISOString.decode('2024-02-29T12:00'))]).toEqual(
    [advice.toCaller, advice.toSender].map(
      (end) => `cannot read "2024-02-29T12:00" as a date: it has a time: ${end}`,
    ),
  )
})
