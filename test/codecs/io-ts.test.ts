import { DateTime, Duration, LocalDate, LocalTime, Offset, Pattern, TimeWindow } from 'civil-ts'
import * as C from 'civil-ts/codecs'
import * as t from 'io-ts'
import { PathReporter } from 'io-ts/lib/PathReporter.js'
import { fromNullable } from 'io-ts-types/lib/fromNullable.js'
import { JsonFromString } from 'io-ts-types/lib/JsonFromString.js'
import { mapOutput } from 'io-ts-types/lib/mapOutput.js'
import { nonEmptyArray } from 'io-ts-types/lib/nonEmptyArray.js'
import { optionFromNullable } from 'io-ts-types/lib/optionFromNullable.js'
import { withMessage } from 'io-ts-types/lib/withMessage.js'
import { describe, expect, test } from 'vitest'
import { bad, date, instant, ok, partial, shown, time, wall } from '../support/values.js'

const Day = C.LocalDateFromISOString
const reasons = (codec, input) =>
  C.report(bad(codec.decode(input))).map(({ path, message }) => `${path.join('.')}: ${message}`)

describe('errors', () => {
  test('PathReporter shows both path and reason, and report has the CivilError', () => {
    const result = t
      .type({ rows: t.array(t.type({ 'start day': Day })) })
      .decode({ rows: [{ 'start day': '2023-02-30' }] })
    const error = bad(LocalDate.fromIso('2023-02-30'))
    expect(PathReporter.report(result)).toEqual([`rows.0."start day": ${error.message}`])
    expect(C.report(bad(result))).toEqual([
      { path: ['rows', '0', 'start day'], message: error.message, error },
    ])
    expect(PathReporter.report(Day.decode('2023-02-30'))).toEqual([error.message])
  })

  test('one entry for each wrong field, through unions, intersections and wrappers', () => {
    const Tree = t.recursion('Tree', () => t.union([t.null, t.type({ on: Day, next: Tree })]))
    const codec = t.exact(
      t.intersection([
        t.type({ a: t.readonly(t.union([t.null, Day])), tree: Tree }),
        t.partial({ n: t.union([t.number, t.boolean]) }),
      ]),
    )
    expect(
      reasons(codec, { a: 1, tree: { on: '2023-01-01', next: { on: null, next: null } }, n: 'x' }),
    ).toEqual([
      'a: cannot read 1 as a date: expected a string',
      'tree.next.on: cannot read null as a date: expected a string',
      'n: expected number or boolean, got a string',
    ])
  })

  test("another codec's own message is kept", () => {
    expect(
      reasons(
        new t.Type(
          'Never',
          t.string.is,
          (input, context) => t.failure(input, context, 'no'),
          String,
        ),
        1,
      ),
    ).toEqual([': no'])
  })

  test('a Standard Schema', () => {
    const { version, validate } = C.toStandardSchema(t.type({ on: Day }))['~standard']
    expect([version, validate({ on: '1970-01-01' })]).toEqual([
      1,
      { value: { on: LocalDate.epoch } },
    ])
    expect(validate({})).toEqual({
      issues: [
        {
          path: ['on'],
          message: 'cannot read undefined as a date: a date is missing',
        },
      ],
    })
  })
})

test('is holds only for what a format can carry', () => {
  expect(
    ['0000-01-01', '9999-12-31', '-000001-12-31', '+010000-01-01'].map((text) =>
      C.LocalDateFromRFC3339.is(date(text)),
    ),
  ).toEqual([true, true, false, false])
  // Its offset has seconds, so it is written in UTC, where it is the year before.
  expect(C.DateTimeFromRFC3339.is(instant('0000-01-01T00:00[Europe/Paris]'))).toBe(false)
  expect([
    C.PartialDateTimeFromISOString.is(partial({ day: 13, dayOfWeek: 5 })),
    C.MonthDayFromISOString.is(partial({ month: 2 })),
  ]).toEqual([false, false])
  expect(reasons(C.YearMonthFromISOString, '2024-02-01')).toEqual([
    expect.stringContaining('the form 2024-02'),
  ])
})

test('the epoch-seconds codec reads what it writes', () => {
  const value = instant('1969-12-31T23:59:59.5Z')
  expect([
    C.DateTimeFromEpochSeconds.encode(value),
    shown(C.DateTimeFromEpochSeconds.decode(-1)),
  ]).toEqual([-1, '1969-12-31T23:59:59Z'])
})

test.each([
  [C.LocalDateFromRecord, { ...LocalDate.epoch, day: 32 }, 'day must'],
  [C.LocalDateFromRecord, { ...LocalDate.epoch, day: undefined }, 'needs its day'],
  [C.LocalDateFromRecord, { ...LocalDate.epoch, hour: 1 }, 'unknown key'],
  [C.LocalDateFromRecord, LocalTime.noon, '_tag must'],
  [C.DurationFromRecord, { ...Duration.max, nanoseconds: -1 }, 'nanoseconds must be 0 to'],
  [
    ok(C.dateTimeFromRecord({ mismatch: 'reject' })),
    { ...instant('2024-01-01T00:00Z'), zone: 'Europe/Paris' },
    'is not at +00:00',
  ],
  [
    C.IntervalFromRecord,
    { _tag: 'Interval', start: wall('2024-01-02'), end: wall('2024-01-01') },
    'cannot end before',
  ],
  [C.TimeWindowFromRecord, { ...TimeWindow.allDay, end: LocalTime.noon }, 'at midnight'],
])('a spoiled record %#', (codec, input, phrase) =>
  expect(reasons(codec, input)).toEqual([expect.stringContaining(phrase)]),
)

test.each([
  [Day, LocalDate.fromIso, ['2023-12-31', '2024-01-01', '2024-12-31', '2025-01-01']],
  [C.LocalTimeFromISOString, LocalTime.fromIso, ['08:59:59', '09:00', '17:00', '17:00:00.1']],
  [
    C.DateTimeFromISOString,
    DateTime.fromIso,
    ['2024-01-01T00:30+01:00', '2024-01-01T00:00Z', '2024-01-02T00:00Z', '2024-01-01T23:30-01:00'],
  ],
  [C.DurationFromISOString, Duration.fromIso, ['-PT1S', 'PT0S', 'PT1H', 'PT61M']],
  [C.OffsetFromISOString, Offset.fromIso, ['-13:00', '-12:00', '+14:00', '+14:01']],
])('within includes both bounds %#', (inner, read, texts) => {
  const codec = C.within({ min: ok(read(texts[1])), max: ok(read(texts[2])) })(inner)
  expect(texts.map((text) => [codec.decode(text)._tag, codec.is(ok(read(text)))].join())).toEqual([
    'Left,false',
    'Right,true',
    'Right,true',
    'Left,false',
  ])
  expect(codec.decode('x')._tag).toBe('Left')
})

test('within refuses bad bounds', () => {
  expect(
    [{ minimum: LocalDate.min }, { min: '2020-01-01' }].flatMap((bounds) =>
      reasons(C.within(bounds)(Day), '2024-01-01'),
    ),
  ).toEqual([
    expect.stringContaining('unknown key'),
    expect.stringContaining('min must be a LocalDate'),
  ])
})

test('an interval takes the rules of its ends', () => {
  const codec = C.interval(C.within({ min: LocalDate.epoch })(C.LocalDateFromRFC3339))
  expect(reasons(codec, '1969-12-31/2024-01-01')).toEqual([
    expect.stringContaining('1970-01-01 at the least'),
  ])
  expect([
    codec.is(ok(codec.decode('2024-01-01/P1D'))),
    codec.is(ok(C.interval(Day).decode('2024-01-01/+010000-01-01'))),
  ]).toEqual([true, false])
  const bounded = C.interval(C.within({ max: date('2024-12-31') })(Day))
  expect(['2024-06-01/P100Y', '2024-06-01/P1M'].map((text) => bounded.decode(text)._tag)).toEqual([
    'Left',
    'Right',
  ])
  expect(codec.decode('P100Y/2024-06-01')._tag).toBe('Left')
  expect(
    reasons(C.interval(t.refinement(Day, () => false, 'None')), '2024-01-01/2024-01-02'),
  ).toEqual([expect.stringContaining('not an allowed value')])
})

test.each([
  [C.localDateFromPattern, 'dd/MM/yy', '17/02/23', date('2023-02-17'), date('1900-01-01')],
  [C.localTimeFromPattern, 'Hm', '1730', time('17:30'), time('01:23')],
  [C.localDateFromPattern, 'yyyyMd', '20241011', date('2024-10-11'), date('2024-01-11')],
  [
    C.dateTimeFromPattern,
    'yyyy-MM-dd HH:mm ZZZ',
    '2024-10-27 02:30 Europe/Paris',
    instant('2024-10-27T02:30+02:00[Europe/Paris]'),
    instant('2024-10-27T02:30+01:00[Europe/Paris]'),
  ],
  [
    C.localDateTimeFromPattern,
    'YYYYMMddHH',
    '2023021717',
    wall('2023-02-17T17'),
    wall('-000001-01-01'),
  ],
  [
    C.dateTimeFromPattern,
    'yy-MM-dd Z',
    '23-02-17 +0100',
    instant('2023-02-17T00+01'),
    instant('2100-01-01T00Z'),
  ],
  [
    C.partialDateTimeFromPattern,
    'MM/yy',
    '02/27',
    partial({ year: 2027, month: 2 }),
    partial({ month: 2 }),
  ],
])('a codec from a pattern %#', (make, source, text, value, uncarried) => {
  const codec = ok(make(Pattern.joda(source)))
  expect([
    ok(codec.decode(text)),
    codec.encode(value),
    codec.is(value),
    codec.is(uncarried),
  ]).toEqual([value, text, true, false])
})

test('a pattern that cannot read, or cannot write, makes no codec', () => {
  expect(
    [Pattern.php('m-d'), Pattern.php('Y-m-d H'), []].map((patterns) =>
      shown(C.localDateFromPattern(patterns)),
    ),
  ).toEqual(['FormatError', 'FormatError', 'InvalidArgument'])
})

test('a loose codec reads what it writes, whatever its order', () => {
  const codec = C.localDateFromLoose({ order: 'dmy' })
  expect(
    [
      '03/04/2023',
      codec.encode(date('2023-04-03')),
      codec.encode(LocalDate.min),
      '2023/04/03',
      '2023-093',
    ].map((text) => codec.decode(text).right),
  ).toEqual([date('2023-04-03'), date('2023-04-03'), LocalDate.min, undefined, undefined])
  expect(
    [
      C.localTimeFromLoose().decode('5pm'),
      C.localDateTimeFromLoose().decode('17 Feb 2023 5pm'),
    ].map(shown),
  ).toEqual(['17:00:00', '2023-02-17T17:00:00'])
})

test('a later pattern writes what the first cannot carry', () => {
  const dates = ok(C.localDateFromPattern([Pattern.php('d/m/y'), LocalDate.ISO8601]))
  expect(['1950-01-01', '2023-02-17'].map((text) => dates.encode(ok(dates.decode(text))))).toEqual([
    '1950-01-01',
    '17/02/23',
  ])
  const partials = ok(
    C.partialDateTimeFromPattern(['yyyy-MM-dd', 'yyyy-MM'].map((each) => Pattern.joda(each))),
  )
  expect(partials.encode(ok(partials.decode('2024-02')))).toBe('2024-02')
})

describe('paths exist in the data', () => {
  const Either = t.union([Day, C.LocalDateFromSQL])
  const paths = (codec, input) =>
    C.report(bad(codec.decode(input))).map(({ path }) => path.join('.'))

  test.each([
    ['within', C.within({ min: LocalDate.epoch })(Either), 'x', ''],
    ['pipe', t.string.pipe(Either), 'x', ''],
    [
      'a pipe that parses',
      t.string.pipe(JsonFromString).pipe(t.union([t.null, t.type({ on: Day })])),
      '{"on":1}',
      '',
    ],
    ['optionFromNullable', optionFromNullable(Either), 'x', ''],
    ['mapOutput', mapOutput(Either, String), undefined, ''],
    ['withMessage', withMessage(Either, () => 'no'), 'x', ''],
    ['fromNullable', fromNullable(Either, LocalDate.epoch), 'x', ''],
    [
      'fromNullable of an object',
      fromNullable(t.type({ on: Either }), { on: LocalDate.epoch }),
      {},
      'on',
    ],
    ['nonEmptyArray', nonEmptyArray(Either), ['2024-01-01', 'x'], '1'],
    [
      'a wrapped union of arrays',
      optionFromNullable(t.union([t.array(Day), t.string])),
      ['x'],
      '0',
    ],
    ['a record', t.record(t.string, Either), { 0: 'x' }, '0'],
  ])('%s', (_, codec, input, path) => {
    expect(paths(codec, input)).toEqual([path])
    expect(paths(t.type({ due: codec }), { due: input })).toEqual([path ? `due.${path}` : 'due'])
  })
})

test.each([
  [C.TimeZoneFromString, 'a zone is missing'],
  [C.LocalTimeFromSQL, 'a time is missing'],
  [C.LocalDateFromRecord, 'a LocalDate is missing'],
  [C.DateTimeFromEpochSeconds, 'a timestamp is missing'],
])('a missing field %#', (codec, phrase) =>
  expect(reasons(t.type({ at: codec }), {})).toEqual([expect.stringContaining(phrase)]),
)
