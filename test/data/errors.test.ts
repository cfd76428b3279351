import * as civil from 'civil-ts'
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import { runInNewContext } from 'node:vm'
import { describe, expect, test } from 'vitest'
import { bad, date, partial, shown, wall } from '../support/values.js'

const { DateTime, Field, LocalDate, LocalDateTime, orThrow, PartialDateTime, Pattern, TimeZone } =
  civil

test('results and options are those of fp-ts', () => {
  expect(LocalDate.of({ year: 1970 })).toStrictEqual(E.right(LocalDate.epoch))
  expect(LocalDate.of({ day: 0 })).toStrictEqual(E.left(bad(LocalDate.of({ day: 0 }))))
  expect(
    ['day', 'hour'].map((name) => PartialDateTime.get(name)(partial({ day: 1 }))),
  ).toStrictEqual([O.some(1), O.none])
})

test('orThrow throws an Error whose cause is the CivilError', () => {
  const result = LocalDate.fromIso('x')
  expect(() => orThrow(result)).toThrow(
    expect.objectContaining({ name: 'Error', message: result.left.message, cause: result.left }),
  )
})

test.each([
  [
    LocalDate.of({ year: 2023, month: 2, day: 30 }),
    {
      _tag: 'OutOfRange',
      message: 'day must be 1 to 28 in February 2023, got 30',
      field: 'day',
      value: 30,
      min: 1,
      max: 28,
    },
  ],
  [
    LocalDate.of({ year: 2024, month: '2' }),
    {
      _tag: 'OutOfRange',
      message: 'month must be an integer, 1 to 12, got "2"',
      field: 'month',
      value: '"2"',
      min: 1,
      max: 12,
    },
  ],
  [
    LocalDate.fromIso('2023-02-30'),
    {
      _tag: 'ParseError',
      message: 'cannot read "2023-02-30" as a date: day must be 1 to 28 in February 2023, got 30',
      input: '2023-02-30',
      position: 8,
    },
  ],
  [
    LocalDate.fromIso(20230230),
    {
      _tag: 'ParseError',
      message: 'cannot read 20230230 as a date: expected a string',
      input: '20230230',
      position: 0,
    },
  ],
  [
    civil.Offset.fromIso('Zx'),
    {
      _tag: 'ParseError',
      message: 'cannot read "Zx" as an offset: at position 1, expected the end, got "x"',
      input: 'Zx',
      position: 1,
    },
  ],
  [
    LocalDate.format(Pattern.php('Y H'))(LocalDate.epoch),
    {
      _tag: 'FormatError',
      message: 'cannot use the pattern "Y H": a LocalDate has no hour',
      pattern: 'Y H',
      position: 2,
    },
  ],
  [
    LocalDate.plus({ days: 1 })(LocalDate.max),
    { _tag: 'ArithmeticError', message: 'the result is outside the years -999999 to 999999' },
  ],
  [
    TimeZone.of('Mars/Base'),
    {
      _tag: 'TimeZoneError',
      message: expect.stringContaining('"Mars/Base" is unknown'),
      reason: 'unknown',
      zone: 'Mars/Base',
    },
  ],
  [
    LocalDate.of({ days: 1 }),
    {
      _tag: 'InvalidArgument',
      message: 'unknown key "days" in fields: expected year, month, day',
      argument: 'days',
    },
  ],
  [
    LocalDate.plus({}, { overflow: 'wrap' })(LocalDate.min),
    {
      _tag: 'InvalidArgument',
      message: 'overflow must be one of clamp, roll, reject, got "wrap"',
      argument: 'overflow',
    },
  ],
])('%j', (result, error) => {
  expect(bad(result)).toEqual(error)
  expect(Object.isFrozen(result.left)).toBe(true)
})

describe('limits', () => {
  const huge = '1'.repeat(50e6)
  const readers = Object.values(civil).flatMap((Type) =>
    Object.entries(Type).filter(
      ([name]) => /^from(Iso|Rfc\d+|Sql|Http)$/.test(name) && Type !== civil.Interval,
    ),
  )

  test.each([
    ...readers,
    ['range', civil.Interval.fromSql(LocalDate.fromSql)],
    ['Unix time', DateTime.fromUnixTime('Z')],
    ['parseLoose', LocalDate.parseLoose()],
    ['parse', LocalDate.parse(LocalDate.SQL)],
    ['interval', civil.Interval.fromIso(LocalDate.fromIso)],
  ])('%s refuses 50 MB unread', (_, read) => {
    expect(bad(read(huge))).toMatchObject({
      input: '1'.repeat(64),
      position: 0,
      message: expect.stringMatching(
        /^.{60,120}" as .*: expected a string of at most 1024 characters$/,
      ),
    })
  })

  test('1,024 characters are the most', () => {
    const text = (length) => '00:00:00.'.padEnd(length, '0')
    expect([1024, 1025].map((length) => shown(civil.LocalTime.fromIso(text(length))))).toEqual([
      '00:00:00',
      'ParseError',
    ])
  })

  test('so are a pattern, a zone, a locale and a key', () => {
    const errors = [
      LocalDate.format(Pattern.php(huge))(LocalDate.epoch),
      TimeZone.of(huge),
      LocalDate.toLocaleString(huge)(LocalDate.epoch),
      LocalDate.parseLoose({ locale: huge })(''),
      LocalDate.of({ [huge]: 1 }),
    ]
    expect(errors.map((result) => JSON.stringify(bad(result)).length < 400)).toEqual(
      Array(5).fill(true),
    )
  })

  test('a message escapes control characters', () => {
    expect(bad(LocalDate.fromIso('\n\x1b[0m\x7f\u202e\x85é')).message).toContain(
      '"\\u000a\\u001b[0m\\u007f\\u202e\\u0085é"',
    )
  })

  test.each(['__proto__', 'constructor', 'toString'])(
    '%s is refused as a key, a name or a unit',
    (word) => {
      const bag = JSON.parse(`{ "${word}": 1 }`)
      const results = [
        LocalDate.of(bag),
        LocalDate.plus(bag)(LocalDate.epoch),
        LocalDate.plus({}, bag)(LocalDate.epoch),
        PartialDateTime.of(bag),
        civil.Period.with(bag)(civil.Period.zero),
        Field.get(word)(LocalDate.epoch),
        LocalDate.round(word)(LocalDate.epoch),
        civil.Duration.round(word)(civil.Duration.zero),
        civil.Chronology.toFields(word)(LocalDate.epoch),
      ]
      expect(results.map(shown)).toEqual(Array(9).fill('InvalidArgument'))
      expect(
        [TimeZone.of(word), DateTime.fromRfc2822(`1 Jan 2020 00:00 ${word}`)].map(shown),
      ).toEqual(['TimeZoneError', 'ParseError'])
      expect([
        Field.isSupported(word)(LocalDate.epoch),
        PartialDateTime.isSupported(word)(PartialDateTime.empty),
      ]).toEqual([false, false])
    },
  )
})

describe('bags', () => {
  test.each([
    [null],
    [7],
    ['2024'],
    [[]],
    [new Date(0)],
    [new Map()],
    [() => 1],
    [Symbol('s')],
    [10n],
  ])('%s is none', (bag) => {
    expect(
      [
        LocalDate.of(bag),
        LocalDate.plus(bag)(LocalDate.epoch),
        LocalDate.plus({}, bag)(LocalDate.epoch),
      ].map((result) => bad(result).argument),
    ).toEqual(['fields', 'amount', 'options'])
  })

  test('one may come from another realm, or have no prototype', () => {
    for (const bag of [
      runInNewContext('({ days: 1 })'),
      Object.assign(Object.create(null), { days: 1 }),
    ])
      expect(shown(LocalDate.plus(bag)(LocalDate.epoch))).toBe('1970-01-02')
  })

  test('undefined is absent, except in of', () => {
    expect(
      shown(
        LocalDate.plus(
          { days: undefined, other: undefined },
          { overflow: undefined, other: undefined },
        )(date('2024-01-01')),
      ),
    ).toBe('2024-01-01')
    expect(shown(LocalDate.with({ year: undefined, day: 2 })(date('2024-01-01')))).toBe(
      '2024-01-02',
    )
    const keys = {
      LocalDate: 'year',
      LocalTime: 'hour',
      LocalDateTime: 'day',
      Duration: 'days',
      Period: 'days',
      Offset: 'hours',
      PartialDateTime: 'day',
      BusinessDays: 'weekend',
    }
    for (const [name, key] of Object.entries(keys))
      expect(bad(civil[name].of({ [key]: undefined }))).toMatchObject({
        _tag: 'InvalidArgument',
        argument: key,
      })
  })

  test('a later change to one has no effect', () => {
    const [amount, fields, options] = [{ months: 1 }, { day: 31 }, { overflow: 'clamp' }]
    const updates = [LocalDateTime.plus(amount, options), LocalDateTime.with(fields, options)]
    Object.assign(amount, { months: 2 })
    Object.assign(fields, { day: 1 })
    Object.assign(options, { overflow: 'reject' })
    expect([updates[0](wall('2024-01-31')), updates[1](wall('2024-02-02'))].map(shown)).toEqual(
      Array(2).fill('2024-02-29T00:00:00'),
    )
  })
})

test.each([
  ['fractionDigits', () => civil.LocalTime.toIsoWith({ fractionDigits: 2.5 })],
  ['fractionDigits', () => DateTime.toSqlWith({ fractionDigits: 10 })],
  ['digits', () => DateTime.toRfc3339With({ digits: 3 })],
  ['fraction', () => civil.LocalTime.toClock({ fraction: 'some' })],
  ['separator', () => civil.LocalTime.toClock({ separator: 1 })],
  ['unit', () => civil.Duration.total('months')(civil.Duration.max)],
  ['unit', () => civil.Duration.truncate('hour')(civil.Duration.max)],
  ['unit', () => LocalDate.unitsUntil('constructor', LocalDate.max)(LocalDate.min)],
])('what cannot fail throws on a %s that got past the types', (argument, call) =>
  expect(call).toThrow(
    expect.objectContaining({
      cause: expect.anything(),
      message: expect.stringContaining(argument),
    }),
  ),
)

test('intervals over two types are never mixed into one', () => {
  const { Interval } = civil
  const days = orThrow(Interval.fromIso(LocalDate.fromIso)('2024-01-01/P1M'))
  const instants = orThrow(Interval.fromIso(DateTime.fromIso)('2024-01-15T00:00Z/P1M'))
  for (const call of [
    () => Interval.merge([days, instants]),
    () => Interval.gaps([days, instants]),
    () => Interval.subtract([days])([instants]),
    () => Interval.intersection(days)(instants),
  ])
    expect(call).toThrow('ends of one type')
})

test('a later change to the options of a field has no effect', () => {
  const options = { locale: 'de' }
  const [get, set] = [Field.getText('month', options), Field.setText('month', 'März', options)]
  options.locale = 'fr'
  expect([get(LocalDate.epoch).right, shown(set(LocalDate.epoch))]).toEqual([
    'Januar',
    '1970-03-01',
  ])
})
