import {
  DateTime,
  Duration,
  LocalDate,
  LocalDateTime,
  LocalTime,
  PartialDateTime,
  Period,
} from 'civil-ts'
import { describe, expect, test } from 'vitest'
import { orRefused, Temporal } from '../support/temporal.js'
import { bad, date, instant, ok, shown, time, wall } from '../support/values.js'

/** `taken` maps text to the ISO text of its value; `refused` maps it to a position and a phrase. */
const reader = (name, read, taken, refused) =>
  describe(name, () => {
    test.each(Object.entries(taken))('reads %j as %s', (text, iso) =>
      expect(shown(read(text))).toBe(iso),
    )
    test.each(Object.entries(refused))('refuses %j at %j', (text, [position, phrase]) => {
      expect(bad(read(text))).toMatchObject({
        _tag: 'ParseError',
        position,
        message: expect.stringContaining(phrase),
      })
    })
  })

reader(
  'LocalDate.fromIso',
  LocalDate.fromIso,
  {
    '0099-11-11': '0099-11-11',
    '20230217': '2023-02-17',
    '2024-366': '2024-12-31',
    '2023048': '2023-02-17',
    '2014-W01-1': '2013-12-30',
    '2020W537': '2021-01-03',
    '+002023-02-17': '2023-02-17',
    '-0000040229': '-000004-02-29',
    '+000000-01-01': '0000-01-01',
    '9999-12-31': '9999-12-31',
    '+010000-01-01': '+010000-01-01',
  },
  {
    '': [0, 'as a date: at position 0, expected 4 digits'],
    '6 Mar 17 21:22 UT': [0, '4 digits'],
    '2023-06-31': [8, 'day must be 1 to 30 in June 2023'],
    '2023-13-01': [5, 'month must be 1 to 12'],
    '2023-00-01': [5, 'month'],
    '2023-01-00': [8, 'day'],
    '20230229': [6, 'day'],
    '2023-2-17': [5, '2 digits'],
    '2023-02': [7, 'expected "-"'],
    '2023-0217': [8, 'the end'],
    '202302-17': [6, '2 digits'],
    '2023-02-1:': [8, '2 digits'],
    '2023-02-1/': [8, '2 digits'],
    '2023/02/17': [4, '2 digits'],
    '2023-02/17': [7, '"-"'],
    'x023-02-17': [0, '4 digits'],
    '2023-366': [5, 'day must be 1 to 365'],
    '2021-W53-1': [5, 'week must be 1 to 52'],
    '2021-W01-8': [5, 'dayOfWeek'],
    '2021-W011': [8, '"-"'],
    '2021W01-1': [7, 'a digit'],
    '-000000-01-01': [0, '"+"'],
    '+2023-02-17': [1, '6 digits'],
    ' 2023-02-17': [0, '4 digits'],
    '2023-02-17 ': [10, 'the end'],
    '２０２３-02-17': [0, '4 digits'],
    '2023-02-17T10:00': [10, 'use LocalDateTime.fromIso'],
    '2023-02-17 10:00Z': [10, 'use DateTime.fromIso'],
    '2023-02-17Z': [10, 'the end, got "Z"'],
    '2023-02-17xT1': [10, 'the end'],
    '2023-02-17Zx': [10, 'the end'],
  },
)

reader(
  'LocalTime.fromIso',
  LocalTime.fromIso,
  {
    '17': '17:00:00',
    '17:30': '17:30:00',
    T1730: '17:30:00',
    't173009,5': '17:30:09.5',
    '23:59:59.9999999999999': '23:59:59.999999999',
    '00:00:00.000000001': '00:00:00.000000001',
  },
  {
    '24:00': [0, 'as a time: hour must be 0 to 23'],
    '10:60': [3, 'minute must'],
    '23:59:60': [6, 'second must be 0 to 59'],
    '10:30.5': [5, 'the end'],
    '10:3009': [5, 'the end'],
    '1030:09': [4, 'the end'],
    '10:30:09.': [9, 'a digit'],
    '10:30Z': [5, 'no type for'],
    '10:30+01:00': [5, 'no type for'],
    '10:30 1': [5, 'the end'],
  },
)

reader(
  'LocalDateTime.fromIso',
  LocalDateTime.fromIso,
  {
    '2025-05-21T12:00': '2025-05-21T12:00:00',
    '2025-05-21': '2025-05-21T00:00:00',
    '2025-05-21 12': '2025-05-21T12:00:00',
    '20250521t120005': '2025-05-21T12:00:05',
    '2025-W01-1T08:00': '2024-12-30T08:00:00',
    '2000-01-01T00:00:00.5': '2000-01-01T00:00:00.5',
    '2000-01-01T24:00:00.0': '2000-01-02T00:00:00',
    '2000-01-01T24:00:00': '2000-01-02T00:00:00',
    '2000-12-31 23:59:59': '2000-12-31T23:59:59',
  },
  {
    '2000-01-01T24:00:01': [11, 'as a date and time: hour 24'],
    '2000-01-01T24:01': [11, 'hour 24'],
    '2000-01-01T24:00:00.1': [11, 'hour 24'],
    '2000-01-01T24:01:01': [11, 'hour 24'],
    '2000-01-01T24:00:01.000000001': [11, 'hour 24'],
    '2000-01-01T25:00:00': [11, 'hour'],
    '+999999-12-31T24:00': [0, 'as a date and time: the result is outside the years'],
    '2000-01-01T23:59:60': [17, 'second'],
    '2000-01-01T23:60:00': [14, 'minute'],
    '2000-01-01T': [11, '2 digits'],
    '2000-01-01_10:00:00': [10, 'the end'],
    '2000-01-01T10-00:00': [13, 'offset'],
    '2000-01-01T10:00.00': [16, 'the end'],
    '2000-02-30T10:00:00': [8, 'day'],
    '2000-01-01T10:00Z': [16, 'use DateTime.fromIso'],
    '2000-01-01T10:00[UTC]': [16, 'it has a zone'],
  },
)

reader(
  'DateTime.fromIso',
  DateTime.fromIso,
  {
    '2022-10-24T23:59:59.9999999+02:00': '2022-10-24T23:59:59.9999999+02:00',
    '20230217T1730+01': '2023-02-17T17:30:00+01:00',
    '2023-02-17T17:30+0530': '2023-02-17T17:30:00+05:30',
    '2023-02-17t17:30z': '2023-02-17T17:30:00Z',
    '2023-02-17T17:30-00:00': '2023-02-17T17:30:00Z',
    '2023-02-17T24:00+01:00': '2023-02-18T00:00:00+01:00',
    '2016-12-31T23:59:60.5Z': '2016-12-31T23:59:59.5Z',
    '2017-01-01T00:59:60[Europe/Paris]': '2017-01-01T00:59:59+01:00[Europe/Paris]',
    '2023-02-17[!europe/paris][u-ca=iso8601]': '2023-02-17T00:00:00+01:00[Europe/Paris]',
    '2023-02-17T17:30Z[+01:00]': '2023-02-17T18:30:00+01:00',
    '2023-02-17T17:30Z[u-ca=iso8601]': '2023-02-17T17:30:00Z',
    '1883-11-07T00:45-07:53[America/Los_Angeles]':
      '1883-11-07T00:45:00-07:52:58[America/Los_Angeles]',
    '1883-11-07T00:45-07:53:00[America/Los_Angeles]': 'TimeZoneError',
    // Denver's clocks went back four seconds, so the old offset rounds to the new one.
    '1883-11-18T12:00:01-07:00[America/Denver]': '1883-11-18T12:00:01-07:00[America/Denver]',
    '2023-02-17T17:30+00:00[Europe/Paris]': 'TimeZoneError',
    '2023-02-17T17:30+02:00[+01:00]': 'TimeZoneError',
    '2023-03-26T02:30+01:00[Europe/Paris]': 'TimeZoneError',
    '2023-03-26T02:30[Europe/Paris]': 'TimeZoneError',
    '2023-02-17T17:30Z[Mars]': 'TimeZoneError',
  },
  {
    '2024-02-31T22:03:08Z': [8, 'as a timestamp: day'],
    '2022-01-01T00:00:00+99:00': [20, 'offset hour'],
    '2022-01-01T00:00+01:60': [20, 'offset minute'],
    '2022-01-01T00:00+01:00:60': [23, 'offset second'],
    '2023-02-17T17:30': [16, 'use LocalDateTime.fromIso'],
    '2023-02-17+01:00': [10, '"T"'],
    '2023-02-17T17:30 Z': [16, 'an offset'],
    '2016-12-31T23:59:60+01:00': [0, 'second 60'],
    '+275760-09-13T00:00:01Z': [0, 'outside the instants'],
    '+275760-12-31T23:59:60Z': [0, 'outside the instants'],
    '2023-02-17T17:30Z[UTC': [21, '"]"'],
    '2023-02-17T17:30Z[u-ca=hebrew]': [17, 'ISO calendar'],
    '2023-02-17T17:30[u-ca=iso8601]': [16, 'a zone'],
    '2023-02-17T17:30Z[UTC][UTC]': [22, 'a zone'],
  },
)

reader(
  'LocalDate.fromRfc3339',
  LocalDate.fromRfc3339,
  { '2023-02-17': '2023-02-17' },
  {
    '20230217': [4, '"-"'],
    '2023-048': [7, '"-"'],
    '+002023-02-17': [0, '4 digits'],
    '2023-02-29': [8, 'day'],
    '2023-02-17T10:00:00': [10, 'LocalDateTime.fromRfc3339'],
  },
)
reader(
  'LocalTime.fromRfc3339',
  LocalTime.fromRfc3339,
  { '17:30:09.105': '17:30:09.105' },
  { '17:30': [5, '":"'], '17:30:09,1': [8, 'the end'], '23:59:60': [6, 'second'] },
)
reader(
  'LocalDateTime.fromRfc3339',
  LocalDateTime.fromRfc3339,
  { '2023-02-17t17:30:09.382172': '2023-02-17T17:30:09.382172' },
  {
    '2023-02-17 17:30:09': [10, '"T"'],
    '2023-02-17T24:00:00': [11, 'hour'],
    '2023-02-17': [10, '"T"'],
  },
)
reader(
  'DateTime.fromRfc3339',
  DateTime.fromRfc3339,
  {
    '2012-06-30T16:59:60-07:00': '2012-06-30T16:59:59-07:00',
    '2023-02-17T17:30:09+23:59': '2023-02-17T17:30:09+23:59',
    '2023-02-17T17:30:09z': '2023-02-17T17:30:09Z',
  },
  {
    '2023-02-17T17:30:09': [19, 'LocalDateTime.fromRfc3339'],
    '2023-02-17T17:30:09+0100': [22, '":"'],
    '2023-02-17T17:30:09+01:00:00': [25, 'the end'],
    '2023-02-17T17:30:09Z[UTC]': [20, 'the end'],
    '2023-02-17T17:30:09 01:00': [19, '%2B'],
  },
)

reader(
  'LocalDate.fromRfc2822',
  LocalDate.fromRfc2822,
  {
    'Fri, 17 Feb 2023': '2023-02-17',
    '7 feb 2023': '2023-02-07',
    'FRI,17  Feb\r\n 49': 'ParseError',
    '17 Feb 49': '2049-02-17',
    '17 Feb 50': '1950-02-17',
    '17 Feb 123': '2023-02-17',
  },
  {
    'Mon, 17 Feb 2023': [0, 'that day is a Friday'],
    '30 Feb 2023': [0, 'day must'],
    '17 Fev 2023': [3, 'a month'],
    'Fry, 17 Feb 2023': [0, 'a weekday'],
    '17Feb 2023': [2, 'a space'],
    '17 Feb 2023 10:00': [11, 'LocalDateTime.fromRfc2822'],
  },
)
reader(
  'LocalDateTime.fromRfc2822',
  LocalDateTime.fromRfc2822,
  { 'Fri, 17 Feb 2023 17:30': '2023-02-17T17:30:00' },
  {
    '17 Feb 2023 17:30 GMT': [17, 'DateTime.fromRfc2822'],
    '17 Feb 2023 17:30 +0100': [17, 'DateTime.fromRfc2822'],
  },
)
reader(
  'DateTime.fromRfc2822',
  DateTime.fromRfc2822,
  {
    'Fri, 17 Feb 2023 17:30:09 +0100 (CET)': '2023-02-17T17:30:09+01:00',
    '6 Mar 17 21:22 UT': '2017-03-06T21:22:00Z',
    '17 Feb 2023 17:30 pdt': '2023-02-17T17:30:00-07:00',
    '17 Feb 2023 17:30 A': '2023-02-17T17:30:00Z',
    '17 Feb 2023 17:30 -0330': '2023-02-17T17:30:00-03:30',
    ...Object.fromEntries(
      Object.entries({ EST: 5, EDT: 4, CST: 6, CDT: 5, MST: 7, MDT: 6, PST: 8 }).map(
        ([name, hours]) => [`1 Jan 2023 00:00 ${name}`, `2023-01-01T00:00:00-0${hours}:00`],
      ),
    ),
  },
  {
    '17 Feb 2023 17:30': [17, 'no offset'],
    '17 Feb 2023 17:30 CET': [18, 'an offset'],
    '17 Feb 2023 17:30 J': [18, 'an offset'],
  },
)

reader(
  'LocalDate.fromSql',
  LocalDate.fromSql,
  {
    '1975-05-11': '1975-05-11',
    '0001-02-29 BC': '0000-02-29',
    '12345-01-01': '+012345-01-01',
    '0000-01-01': '0000-01-01',
  },
  {
    '0000-00-00': [0, 'zero date'],
    infinity: [0, 'infinity is not'],
    '-infinity': [0, 'infinity is not'],
    '0004-02-29 BC': [8, 'day'],
    '0000-01-01 BC': [0, 'year must'],
    '1000000-01-01': [0, 'year must'],
    '2023-02-17 10:00:00': [10, 'LocalDateTime.fromSql'],
  },
)
reader(
  'LocalDateTime.fromSql',
  LocalDateTime.fromSql,
  { '2023-02-17T17:30:09.105': '2023-02-17T17:30:09.105' },
  {
    '0000-00-00 00:00:00': [0, 'zero date'],
    '2023-02-17 24:00:00': [11, 'hour'],
    '2023-02-17 17:30:09+00': [19, 'DateTime.fromSql'],
  },
)
reader(
  'DateTime.fromSql',
  DateTime.fromSql,
  {
    '0001-01-01 00:00:00+00 BC': '0000-01-01T00:00:00Z',
    '1900-01-01 00:00:00+05:21:10': '1900-01-01T00:00:00+05:21:10',
  },
  { '0001-01-01 00:00:00 BC': [19, 'LocalDateTime.fromSql'] },
)

reader(
  'Duration.fromIso',
  Duration.fromIso,
  {
    '-PT1S': '-PT1S',
    'PT-0.5S': '-PT0.5S',
    '-PT-0.5S': 'PT0.5S',
    '+pt1,5m': 'PT1M30S',
    'PT1H-1M': 'PT59M',
    P0Y0M1D: 'PT24H',
    'PT0.0000000019S': 'PT0.000000001S',
    PT9007199254740991S: 'PT2501999792983H36M31S',
  },
  {
    P: [1, 'a digit'],
    PT: [2, 'a digit'],
    P1DT: [4, 'a digit'],
    '1D': [0, '"P"'],
    P1: [2, 'Y or M or W or D'],
    P1D1W: [3, 'the end'],
    PT1S1M: [4, 'the end'],
    'P1.5D': [1, 'fraction'],
    'PT1.5H1M': [2, 'fraction'],
    P1M: [0, 'Period'],
    PT9007199254740992S: [2, 'at most'],
    P104249991375D: [0, 'outside'],
  },
)
reader(
  'Period.fromIso',
  Period.fromIso,
  {
    'P6M-3D': 'P6M-3D',
    'P1DT-1S': 'P1DT-1S',
    '-P1Y-2M': 'P-1Y2M',
    P1Y2W3D: 'P1Y17D',
    P0D: 'PT0S',
    'PT1H0.5M': 'PT1H30S',
    'P-1Y-2M': '-P1Y2M',
  },
  { P1H: [2, 'as a period'] },
)
reader(
  'Duration.fromClock',
  Duration.fromClock,
  { '-0:00:00.5': '-PT0.5S', '100:00:00': 'PT100H' },
  { '1:60:00': [2, 'minutes'], '1:00': [4, '":"'] },
)
reader(
  'LocalTime.fromClock',
  LocalTime.fromClock({ separator: 'h' }),
  { '9h5': '09:05:00' },
  { '9:05': [1, '"h"'], '24h00': [0, 'hour'] },
)
reader(
  'PartialDateTime.fromIso',
  PartialDateTime.fromIso,
  {
    '--02-29': '--02-29',
    '2024-W03': '2024-W03',
    '---13': '---13',
    'T10:20': '10:20',
    '10:20:30,5': '10:20:30.500',
    '10:20:30.1234567891': '10:20:30.123456789',
    '-000044-03': '-000044-03',
  },
  {
    '--02-30': [0, 'day must'],
    '2021-W53': [0, 'week must'],
    '24:00': [0, 'hour'],
    '2024-2': [0, 'a form such as'],
    '-000000': [0, 'a form such as'],
  },
)

test.each(['', '1', 7])('fromClock refuses the separator %j', (separator) => {
  expect(bad(LocalTime.fromClock({ separator })('1000')).argument).toBe('separator')
})

test('writing', () => {
  const [value, mean] = [
    wall('2023-02-17T17:30:09.3821729'),
    instant('1883-11-07T20:45[America/Los_Angeles]'),
  ]
  const written = (Type, each) =>
    ['toIso', 'toRfc3339', 'toRfc2822', 'toSql'].map((name) => Type[name](each))
  expect(written(LocalDate, date('-000043-03-05'))).toEqual([
    '-000043-03-05',
    '-000043-03-05',
    'Tue, 05 Mar -0043',
    '0044-03-05 BC',
  ])
  expect(written(LocalTime, time('17:30:09.0000009'))).toEqual([
    '17:30:09.0000009',
    '17:30:09.0000009',
    '17:30:09',
    '17:30:09',
  ])
  expect(written(LocalDateTime, value)).toEqual([
    '2023-02-17T17:30:09.3821729',
    '2023-02-17T17:30:09.3821729',
    'Fri, 17 Feb 2023 17:30:09',
    '2023-02-17 17:30:09.382172',
  ])
  expect(written(DateTime, mean)).toEqual([
    '1883-11-07T20:45:00-07:52:58[America/Los_Angeles]',
    '1883-11-08T04:37:58Z',
    'Thu, 08 Nov 1883 04:37:58 +0000',
    '1883-11-08 04:37:58+00:00',
  ])
  expect(
    ['+15:59', '+16:00'].map((offset) =>
      DateTime.toSqlWith({ utc: false })(instant(`2023-02-17T17:30${offset}`)),
    ),
  ).toEqual(['2023-02-17 17:30:00+15:59', '2023-02-17 01:30:00+00:00'])
  expect(
    ['toIsoWith', 'toRfc3339With', 'toSqlWith'].map((name) =>
      DateTime[name]({ fractionDigits: 3 })(ok(LocalDateTime.atZone('UTC')(value))),
    ),
  ).toEqual([
    '2023-02-17T17:30:09.382+00:00[UTC]',
    '2023-02-17T17:30:09.382Z',
    '2023-02-17 17:30:09.382+00:00',
  ])
  expect(LocalDateTime.toSqlWith({ fractionDigits: 9 })(value)).toBe(
    '2023-02-17 17:30:09.382172900',
  )
  expect([LocalTime.noon, LocalTime.noon].map(LocalTime.toIso)).toEqual(['12:00:00', '12:00:00'])
})

test.each([
  [LocalDate.fromTemporal(Temporal.PlainDate.from('2024-02-29[u-ca=gregory]')), '2024-02-29'],
  [DateTime.fromTemporal(Temporal.Instant.from('2024-02-29T10:00+01:00')), '2024-02-29T09:00:00Z'],
  [
    DateTime.fromTemporal(Temporal.ZonedDateTime.from('2024-02-29T10:00[+01:00][u-ca=gregory]')),
    '2024-02-29T10:00:00+01:00',
  ],
  [Duration.fromTemporal(Temporal.Duration.from('P1WT1H')), 'PT169H'],
  [LocalDate.fromTemporal(Temporal.PlainDateTime.from('2024-02-29')), 'InvalidArgument'],
  [LocalDate.fromTemporal(null), 'InvalidArgument'],
])('from Temporal: %j is %s', (result, text) => expect(shown(result)).toBe(text))

test('the usual timestamp, spoiled at any one place, reads as Temporal reads it', () => {
  const differing = []
  for (const usual of ['1999-12-31T23:59:59', '2000-01-01T00:00:00', '2023-02-28T20:50:10'])
    for (let at = 0; at < usual.length; at++)
      for (const char of '0123456789/:x') {
        const text = usual.slice(0, at) + char + usual.slice(at + 1)
        // Temporal has no 24:00, and takes a leap second anywhere.
        if (/T24|60$/.test(text)) continue
        const theirs = orRefused(() => Temporal.PlainDateTime.from(text).toString())
        if (shown(LocalDateTime.fromIso(text)).replace('ParseError', 'refused') !== theirs)
          differing.push(text)
      }
  expect(differing).toEqual([])
})

test('the usual date, spoiled at any one place, reads as Temporal reads it', () => {
  const spoiled = ['1999-12-31', '2000-01-01', '2023-02-28', '0000-10-10'].flatMap((usual) =>
    [...usual].flatMap((_, at) =>
      [...'0123456789/:x'].map((char) => usual.slice(0, at) + char + usual.slice(at + 1)),
    ),
  )
  expect(
    spoiled.map((text) => shown(LocalDate.fromIso(text)).replace('ParseError', 'refused')),
  ).toEqual(spoiled.map((text) => orRefused(() => Temporal.PlainDate.from(text).toString())))
})

test.each([
  [LocalDate, '2024-01-01[U-CA=hebrew]', 'ParseError'],
  [DateTime, '2024-01-01T00:00Z[U-Ca=hebrew]', 'ParseError'],
  [LocalDate, '2024-01-01[u-ca=ISO8601]', '2024-01-01'],
  [LocalTime, '12:34:56[u-ca=iso8601]', '12:34:56'],
  [LocalTime, '12:34:56[!other=tag]', 'ParseError'],
  [PartialDateTime, '12-15', '--12-15'],
  [PartialDateTime, '2024-12[u-ca=iso8601]', '2024-12'],
  [PartialDateTime, '12-15[u-ca=hebrew]', 'ParseError'],
  [PartialDateTime, '13-15', 'ParseError'],
])('standard text %#', (Type, text, answer) => expect(shown(Type.fromIso(text))).toBe(answer))
