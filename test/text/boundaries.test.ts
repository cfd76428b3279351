import {
  DateTime,
  Duration,
  Interval,
  LocalDate,
  LocalDateTime,
  LocalTime,
  PartialDateTime,
  Period,
} from 'civil-ts'
import * as C from 'civil-ts/codecs'
import { arbitrary } from 'civil-ts/testing'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Temporal } from '../support/temporal.js'
import { bad, date, duration, instant, law, ok, period, shown, wall } from '../support/values.js'

const [days, walls, instants] = [LocalDate, LocalDateTime, DateTime].map((End) =>
  Interval.fromIso(End.fromIso),
)
const [dateRange, wallRange] = [LocalDate, LocalDateTime].map((End) =>
  Interval.fromSql(End.fromSql),
)
const unix = DateTime.fromUnixTime('Z')

test.each([
  [DateTime.fromIso, '2023-03-07T16:30:09Z[foo=bar]', '2023-03-07T16:30:09Z'],
  [
    DateTime.fromIso,
    '2023-03-07T16:30:09Z[UTC][!u-ca=iso8601][_x=a-b]',
    '2023-03-07T16:30:09+00:00[UTC]',
  ],
  [LocalDate.fromIso, '2000-05-02[u-ca=iso8601]', '2000-05-02'],
  [LocalDateTime.fromIso, '2000-05-02T10:00[u-ca=iso8601]', '2000-05-02T10:00:00'],
  [days, '2018-01-15/02-20', '2018-01-15/2018-02-20'],
  [days, '2018-01-15/20', '2018-01-15/2018-01-20'],
  [walls, '2007-12-14T13:30/15:30', '2007-12-14T13:30:00/2007-12-14T15:30:00'],
  [walls, '2007-11-13T09:00/15T17:00', '2007-11-13T09:00:00/2007-11-15T17:00:00'],
  [instants, '2007-12-14T13:30-05:00/15:30', '2007-12-14T13:30:00-05:00/2007-12-14T15:30:00-05:00'],
  [
    instants,
    '2024-03-31T01:00+01:00[Europe/Paris]/04:00',
    '2024-03-31T01:00:00+01:00[Europe/Paris]/2024-03-31T04:00:00+02:00[Europe/Paris]',
  ],
  ...['(GMT+08:00 (China))', '\r\n (a\r\n b) (c\\))'].map((comment) => [
    DateTime.fromRfc2822,
    `21 Nov 1997 09:55:06 +0800 ${comment}`,
    '1997-11-21T09:55:06+08:00',
  ]),
  [DateTime.fromRfc2822, 'Tuesday, 7 March 2023 17:30:09 +0100', '2023-03-07T17:30:09+01:00'],
  [DateTime.fromSql, '2023-03-07 17:30:09.1234560 +01:00', '2023-03-07T17:30:09.123456+01:00'],
  [DateTime.fromSql, '2023-03-07 16:30:09 UTC', '2023-03-07T16:30:09Z'],
  [LocalDate.fromSql, '-0044-03-15', '-000044-03-15'],
  ...[
    'Sun, 06 Nov 1994 08:49:37 GMT',
    'Sunday, 06-Nov-94 08:49:37 GMT',
    'Sun Nov  6 08:49:37 1994',
  ].map((text) => [DateTime.fromHttp, text, '1994-11-06T08:49:37Z']),
  [DateTime.fromHttp, 'Tuesday, 01-Jan-69 00:00:00 GMT', '2069-01-01T00:00:00Z'],
  [Period.fromSql, '-1 years -2 mons +3 days -04:05:06.5', 'P-1Y-2M3DT-4H-5M-6.5S'],
  [Period.fromSql, '1 mon', 'P1M'],
  [Duration.fromSql, '-838:59:59', '-PT838H59M59S'],
  [Duration.fromSql, '1 day -01:00:00', 'PT23H'],
  [dateRange, '(2024-01-01,2024-01-31]', '2024-01-02/2024-02-01'],
  [
    wallRange,
    '["0044-03-15 12:00:00 BC","2024-01-01 00:00:00.5")',
    '-000043-03-15T12:00:00/2024-01-01T00:00:00.5',
  ],
  [unix, 1676651409.1, '2023-02-17T16:30:09.1Z'],
  [unix, '-1.5', '1969-12-31T23:59:58.5Z'],
  [unix, 1e-7, '1970-01-01T00:00:00.0000001Z'],
  [unix, '1.676651409E9', '2023-02-17T16:30:09Z'],
  ...[
    [1, '1900-01-01'],
    [59, '1900-02-28'],
    [61, '1900-03-01'],
    [2_958_465, '9999-12-31'],
  ].map((row) => [LocalDate.fromSpreadsheet(), ...row]),
  [LocalDate.fromSpreadsheet({ system: 1904 }), 0, '1904-01-01'],
  [LocalTime.fromSpreadsheet(), 0.7292708333, '17:30:09'],
  [LocalTime.fromSpreadsheet({ system: 1904 }), -1e-12, '00:00:00'],
  [LocalTime.fromSpreadsheet(), 1.1574e-8, '00:00:00.001'],
  [Duration.fromSpreadsheet(), 1.0625, 'PT25H30M'],
  [Duration.fromSpreadsheet(), 60, 'PT1440H'],
  [Duration.fromSpreadsheet(), -0.0000173611, '-PT1.5S'],
  [DateTime.fromHttp, 'Mon, 26 Jul 1997 05:00:00 GMT', '1997-07-26T05:00:00Z'],
  [DateTime.fromHttp, 'Monday, 06-Nov-94 08:49:37 GMT', '1994-11-06T08:49:37Z'],
  [DateTime.fromHttp, 'Tue Nov  6 08:49:37 1994', '1994-11-06T08:49:37Z'],
  [LocalDateTime.fromSpreadsheet(), 44974.7292708333, '2023-02-17T17:30:09'],
  [PartialDateTime.fromTemporal, Temporal.PlainYearMonth.from('2024-02'), '2024-02'],
  [PartialDateTime.fromTemporal, Temporal.PlainMonthDay.from('02-29'), '--02-29'],
  [
    PartialDateTime.fromTemporal,
    Temporal.PlainMonthDay.from('2024-02-29[u-ca=gregory]'),
    '--02-29',
  ],
])('reading %#', (read, input, expected) => expect(shown(ok(read(input)))).toBe(expected))

test.each([
  [DateTime.fromIso, '2023-03-07T16:30:09Z[!foo=bar]', 'in brackets'],
  [DateTime.fromIso, '2023-03-07T16:30:09Z[u-ca=hebrew]', 'in brackets'],
  [LocalDate.fromIso, '2000-05-02[u-ca=hebrew]', 'the end'],
  [walls, '2007-12-14T13:30/15', 'digits'],
  [days, '2018-01-15/02-30', 'day must be'],
  [DateTime.fromRfc2822, '21 Nov 1997 09:55:06 +0800 (a (b)', 'never closed'],
  [DateTime.fromHttp, 'Sun, 06 Nov 1994 08:49:37 +0000', 'GMT'],
  [LocalTime.fromSql, '24:00:00', '24:00 is the end of a day'],
  ...['+1-2 +3 +4:05:06', '-1 2:03:04', '@ 1 year ago'].map((text) => [
    Period.fromSql,
    text,
    'IntervalStyle',
  ]),
  [Period.fromSql, 'infinity', 'infinity has no length'],
  [Period.fromSql, '1 day 1 year', 'in that order'],
  [Duration.fromSql, '1 mon', 'no fixed length'],
  [dateRange, 'empty', 'an empty range'],
  [dateRange, '(,)', 'is unbounded'],
  [dateRange, '[-infinity,infinity)', 'is unbounded: set open'],
  [wallRange, '["2024-01-01 00:00:00","2024-01-02 00:00:00"]', 'its bounds must be [ and )'],
  ...[NaN, '', '1,5', null].map((input) => [unix, input, 'expected']),
  [unix, 1e21, 'outside'],
  [LocalDate.fromSpreadsheet(), 60, 'did not exist'],
  ...[1, 0.9999999999, -0.25, 44974.5].map((serial) => [
    LocalTime.fromSpreadsheet(),
    serial,
    'a time of day',
  ]),
  [Duration.fromSpreadsheet(), NaN, 'a number'],
  [Duration.fromSpreadsheet(), 1e300, 'serial must be'],
  [Duration.toSpreadsheet(), Duration.max, 'to the millisecond'],
  [DateTime.fromHttp, 'Mox, 26 Jul 1997 05:00:00 GMT', 'a weekday'],
  [LocalDateTime.fromSpreadsheet(), 60.5, 'did not exist'],
  [LocalDate.fromSpreadsheet(), 0, 'serial must be 1 to'],
  [LocalDate.fromSpreadsheet(), 44974.5, 'has a time'],
  [LocalDate.toSpreadsheet(), date('1899-12-31'), 'outside'],
  [PartialDateTime.fromTemporal, Temporal.PlainDate.from('2024-02-29'), 'PlainYearMonth'],
])('refusing %#', (read, input, phrase) => expect(bad(read(input)).message).toContain(phrase))

test('writing', () => {
  expect([
    Period.toSql(period('-P13DT40M')),
    Duration.toSql(duration('-P1DT0.0000015S')),
    Duration.toSql(duration('-PT0.0000001S')),
    DateTime.toUnixTime(instant('1969-12-31T23:59:59.75Z')),
    Interval.toSql(ok(walls('2024-01-01/P1D'))),
    ...['1900-02-28', '1900-03-01'].map((text) => ok(LocalDate.toSpreadsheet()(date(text)))),
    ok(LocalDateTime.toSpreadsheet()(wall('1900-02-28T23:59:59.9999'))),
  ]).toEqual([
    'P-13DT-40M',
    '-24:00:00.000001',
    '00:00:00',
    '-0.25',
    '["2024-01-01 00:00:00","2024-01-02 00:00:00")',
    59,
    61,
    59 + 86_399_999 / 86_400_000,
  ])
})

law(
  'HTTP text is that of Date',
  arbitrary.dateTime({ min: '0001-01-01T00:00Z', max: '9999-01-01T00:00Z' }),
  (value) => {
    expect(DateTime.toHttp(value)).toBe(ok(DateTime.toDate(value)).toUTCString())
  },
)

law(
  'a serial number keeps every millisecond',
  arbitrary.localDateTime({ min: '1904-01-01', max: '9999-12-31' }),
  (value) => {
    const cut = ok(LocalDateTime.startOf('millisecond')(value))
    for (const system of [1900, 1904])
      expect(
        ok(
          LocalDateTime.fromSpreadsheet({ system })(
            ok(LocalDateTime.toSpreadsheet({ system })(cut)),
          ),
        ),
      ).toEqual(cut)
  },
)

test('an interval from its ends reports each by its path', () => {
  const Stay = C.intervalFromEnds(C.LocalDateFromRFC3339)
  const paths = (input) => C.report(bad(Stay.decode(input))).map(({ path }) => path)
  expect([paths({ start: 'x' }), paths({ start: '2024-01-02', end: '2024-01-01' })]).toEqual([
    [['start'], ['end']],
    [[]],
  ])
})

law(
  'a time or a length in whole milliseconds comes back from its serial number',
  fc.integer({ min: -864e12, max: 864e12 }),
  (millis) => {
    const values = [
      [Duration, ok(Duration.of({ milliseconds: millis }))],
      [LocalTime, ok(LocalTime.fromMilliOfDay(Math.abs(millis) % 864e5))],
    ]
    for (const [Type, value] of values)
      expect(ok(Type.fromSpreadsheet()(ok(Type.toSpreadsheet()(value))))).toEqual(value)
    expect(ok(Duration.toSpreadsheet()(values[0][1]))).toBe(millis / 864e5)
  },
)

test.each([
  [-1, 1904, '0 to 2957003 in its whole part, got -1'],
  [0.5, 1900, '1 to 2958465 in its whole part, got 0.5'],
])('serial %d in the %d system is refused for its true cause', (serial, system, cause) => {
  expect(bad(LocalDateTime.fromSpreadsheet({ system })(serial)).message).toContain(cause)
  expect(bad(LocalDate.toSpreadsheet({ system })(date('1899-01-01')))._tag).toBe('ArithmeticError')
})
