import { DateTime, Duration, LocalDate, LocalDateTime, LocalTime, Period } from 'civil-ts'
import { arbitrary } from 'civil-ts/testing'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { bad, law, ok, shown } from '../support/values.js'

const NEW_YORK = 'America/New_York'
const abbreviations = { EST: NEW_YORK, EDT: NEW_YORK, ET: NEW_YORK, AT: '-04:00' }

test.each([
  ['20110312', LocalDate, { order: 'dmy' }, 'would read as ymd'],
  ['20111203', LocalDate, { order: 'dmy' }, 'would read as ymd'],
  ['18110312', LocalDate, { order: 'dmy' }, 'would read as ymd'],
  ['R05.02.17', LocalDate, { locale: 'ja', order: 'ymd' }, 'Japanese'],
  ['R 05年02月17日', LocalDate, {}, 'Japanese'],
  ['H31.02.17', LocalDate, { locale: 'ja', order: 'ymd' }, ''],
  ['23. febr. 17.', LocalDate, { locale: 'hu' }, 'set order'],
  ['2023-11-05 01:30 ET', DateTime, { abbreviations }, 'repeats'],
  ['2023-02-17 10:00 AT', DateTime, { zone: 'UTC' }, 'abbreviation'],
  ['2023-02-17 10:00 AT', LocalDateTime, {}, 'zone'],
  ['Feb 17, 2023 10:00am-11:30', DateTime, {}, 'range'],
  ['2023-02-17 09:00:00-17:00:00', DateTime, {}, 'range'],
  ['2023-02-17 09:00-11:00', DateTime, {}, 'range'],
  ...['-1:30', '−08:00', '17:00-', '- 5 pm', '(-17:00)', '17h30 -', '+1:30'].map((text) => [
    text,
    LocalTime,
    {},
    '',
  ]),
  ...['2024-03-05T-17:00', '5 Mar 2024,-17:00', '2024-03-05 17:00 -'].map((text) => [
    text,
    LocalDateTime,
    {},
    'sign',
  ]),
  ...[
    '2024-03-05_0900-1700',
    '2024-03-05_0900-1100',
    '20240305_090000-01',
    '2024-03-05_09-00-00-02',
    '20240305-090000-0017',
    '2024-03-05 09:00:00 -17:00',
  ].map((text) => [text, DateTime, {}, 'range']),
  ['12111002', LocalDate, { order: 'mdy' }, 'would read as ymd'],
  ['12111002', LocalDate, { order: 'dmy' }, 'would read as ymd'],
  ['۱۴۰۲/۱۱/۲۸', LocalDate, {}, 'Persian'],
  ['๑๗/๐๑/๒๕๖๖', LocalDate, {}, 'Buddhist'],
  ['-1 23:00:00', Duration, undefined, 'Django'],
  ['1h-2h', Duration, undefined, 'minus'],
  ['1 h -2 m', Duration, undefined, 'minus'],
  ['2023-02-17 9:00-11', DateTime, {}, 'range'],
  ['2023-02-17T09:00–11:00', DateTime, {}, 'range'],
  ['17 Feb 10:00 - 11', LocalDateTime, {}, 'range'],
  ['01.03.23 - 15.03.23', LocalDateTime, { order: 'dmy' }, 'range'],
  ['01.03.2023 – 15.03', LocalDateTime, { order: 'dmy' }, 'range'],
  ['2023-07-17 -05:00', DateTime, { zone: 'UTC' }, 'offset with no time'],
  ['1 year -2 months 3 days', Period, undefined, 'give it a sign'],
  ['-1y -2mo 3d', Period, undefined, 'give it a sign'],
  ['1676655009', DateTime, {}, 'seconds since 1970, or a date and an hour'],
  ['1676655009000', DateTime, {}, 'milliseconds since 1970, or a date and a time'],
  ['230217173009', LocalDateTime, {}, 'could be'],
  ['Feb 17, 2023 at midnight', LocalDateTime, {}, 'start of that day or its end'],
  ['2023-02-17 17:30:09:12', LocalDateTime, {}, ''],
  ['4:8', LocalTime, {}, ''],
  ['1-04', Duration, undefined, ''],
  ['5', Duration, undefined, 'unit'],
  ['P1M', Duration, undefined, 'no fixed length'],
])('%j is refused', (text, Type, options, cause) => {
  expect(bad(Type.parseLoose(options)(text)).message).toContain(cause)
})

test.each([
  ['2023-11-05 01:30 EST', DateTime, { abbreviations }, `2023-11-05T01:30:00-05:00[${NEW_YORK}]`],
  ['2023-11-05 01:30 EDT', DateTime, { abbreviations }, `2023-11-05T01:30:00-04:00[${NEW_YORK}]`],
  ['2023-02-17 10:00 AT', DateTime, { abbreviations, zone: 'UTC' }, '2023-02-17T10:00:00-04:00'],
  ['17 FEB 2023 AT 10:00', LocalDateTime, {}, '2023-02-17T10:00:00'],
  ['10:00 ON 17 FEB 2023', LocalDateTime, {}, '2023-02-17T10:00:00'],
  ['12:30a', LocalTime, {}, '00:30:00'],
  ['2024-03-05 14:07-05:00', DateTime, {}, '2024-03-05T14:07:00-05:00'],
  ['2024-03-05 14:07-05', DateTime, {}, '2024-03-05T14:07:00-05:00'],
  ['2024-03-05 22:00-06:00', DateTime, {}, '2024-03-05T22:00:00-06:00'],
  ['1880-03-05 14:07:09-04:56:02', DateTime, {}, '1880-03-05T14:07:09-04:56:02'],
  ['05.03.2024 - 14.07', LocalDateTime, { order: 'dmy' }, '2024-03-05T14:07:00'],
  ['20240305_090000-0500', DateTime, {}, '2024-03-05T09:00:00-05:00'],
  [
    '2024-05-07 08:10:00 P',
    DateTime,
    { abbreviations: { P: '-03:00' } },
    '2024-05-07T08:10:00-03:00',
  ],
  ['2024-05-07 12:10A', DateTime, { abbreviations: { A: '+01:00' } }, '2024-05-07T12:10:00+01:00'],
  ['2024-05-07 08:10 R', DateTime, { abbreviations: { R: '-05:00' } }, '2024-05-07T08:10:00-05:00'],
  ['2024-05-07 08:10 P', DateTime, { zone: 'Z' }, '2024-05-07T20:10:00Z'],
  ['10141066', LocalDate, { order: 'mdy' }, '1066-10-14'],
  ['๑๗ ม.ค. ๒๕๖๖', LocalDate, { locale: 'th' }, '2023-01-17'],
  ['٢٠٢٣-٠٢-١٧', LocalDate, {}, '2023-02-17'],
  ['१७:३०', LocalTime, {}, '17:30:00'],
  ['𞥑𞥗:𞥓𞥐', LocalTime, {}, '17:30:00'],
  ['٩٠ min', Duration, undefined, 'PT1H30M'],
  ['6 May 2024 09:00:00+5:45', DateTime, {}, '2024-05-06T09:00:00+05:45'],
  ['6 May 2024 09:00:00 -3:30', DateTime, {}, '2024-05-06T09:00:00-03:30'],
  ['-2 days -03:00:00', Duration, undefined, '-PT51H'],
  ['1 day -03:00:00', Duration, undefined, 'PT21H'],
  ['3 04:05:06', Duration, undefined, 'PT76H5M6S'],
  ['5:30 p', LocalTime, {}, '17:30:00'],
  ['2/17/2023 12:30a', LocalDateTime, {}, '2023-02-17T00:30:00'],
  ['17/02/2023 a 12:30', LocalDateTime, { locale: 'fr' }, '2023-02-17T12:30:00'],
  ['17.02.2023 r.', LocalDate, {}, '2023-02-17'],
  ['23. febr. 17.', LocalDate, { locale: 'hu', order: 'ymd' }, '2023-02-17'],
  ['01021850', LocalDate, { order: 'dmy' }, '1850-02-01'],
  ['17.02.2023 - 17.30', LocalDateTime, {}, '2023-02-17T17:30:00'],
  ['17:30 - 17/02/2023', LocalDateTime, {}, '2023-02-17T17:30:00'],
  ['2023-02-17 09:00:00-11:00', DateTime, {}, '2023-02-17T09:00:00-11:00'],
  ['2023-02-17 09:00:00.5-05', DateTime, {}, '2023-02-17T09:00:00.5-05:00'],
  ['1y-2mo3d', Period, undefined, 'P1Y-2M-3D'],
  ['1 year -2 months +3 days', Period, undefined, 'P1Y-2M3D'],
  ['-1 year 2 months', Period, undefined, '-P1Y2M'],

  ['2008:07:31 10:38:11', LocalDateTime, {}, '2008-07-31T10:38:11'],
  ['2008:07:31 10:38:11.25+02:00', DateTime, {}, '2008-07-31T10:38:11.25+02:00'],
  ['2008:07:31', LocalDate, {}, '2008-07-31'],
  ['20140722105203', LocalDateTime, {}, '2014-07-22T10:52:03'],
  ['20140722_105203123', LocalDateTime, {}, '2014-07-22T10:52:03.123'],
  ['20140722-105203', LocalDateTime, {}, '2014-07-22T10:52:03'],
  ['2014-07-22_10-52-03', LocalDateTime, {}, '2014-07-22T10:52:03'],
  ['20230217T173009Z', DateTime, {}, '2023-02-17T17:30:09Z'],
  ['20230217T1730-0500', DateTime, {}, '2023-02-17T17:30:00-05:00'],
  ['20230217173009.0Z', DateTime, {}, '2023-02-17T17:30:09Z'],
  ['20230217173009.25+0100', DateTime, {}, '2023-02-17T17:30:09.25+01:00'],
  ['2023-02-17 17:30:09:123', LocalDateTime, {}, '2023-02-17T17:30:09.123'],
  ['Feb 17 2023 5:30:09:123PM', LocalDateTime, {}, '2023-02-17T17:30:09.123'],
  ['2005-06-03-15.42.50.675872', LocalDateTime, {}, '2005-06-03T15:42:50.675872'],
  ['2005-06-03-15.03.12', LocalDateTime, {}, '2005-06-03T15:03:12'],
  ['17-FEB-23 05.30.09.000000 PM +01:00', DateTime, {}, '2023-02-17T17:30:09+01:00'],
  ['17-FEB-23 05.30.09.000000000 AM -05:00', DateTime, {}, '2023-02-17T05:30:09-05:00'],
  ['/Date(1676655009000+0100)/', DateTime, {}, '2023-02-17T18:30:09+01:00'],
  ['\\/Date(-1500)\\/', DateTime, { order: 'mdy' }, '1969-12-31T23:59:58.5Z'],
  ['2023-07-17 17:30:09 CEST+0200', DateTime, {}, '2023-07-17T17:30:09+02:00'],
  ['2023-02-17 17:30:09 EST-0500', DateTime, {}, '2023-02-17T17:30:09-05:00'],
  ['2023-02-17 17:30 UTC +01:00', DateTime, {}, '2023-02-17T17:30:00+01:00'],
  ['2023-02-17 17:30 GMT -5', DateTime, {}, '2023-02-17T17:30:00-05:00'],
  ['2023-02-17 04:30 -05:00', DateTime, {}, '2023-02-17T04:30:00-05:00'],
  ['0:16 AM', LocalTime, {}, '00:16:00'],
  ['4:8:9', LocalTime, {}, '04:08:09'],
  ['2023-2-7 4:8:9', LocalDateTime, {}, '2023-02-07T04:08:09'],
  ['10:30 hrs', LocalTime, {}, '10:30:00'],
  ['17 Feb 2023 1030 hrs', LocalDateTime, {}, '2023-02-17T10:30:00'],
  ['Feb 17, 2023 at noon', LocalDateTime, {}, '2023-02-17T12:00:00'],
  ['2023-02-12 noon', LocalDateTime, {}, '2023-02-12T12:00:00'],
  ['Feb 17, 2023 12 noon', LocalDateTime, {}, '2023-02-17T12:00:00'],
  ['midnight', LocalTime, {}, '00:00:00'],
  ['오후 7:30', LocalTime, { locale: 'ko' }, '19:30:00'],
  ['오전 12:30', LocalTime, { locale: 'ko' }, '00:30:00'],
  ['ngày 17 tháng 2 năm 2023', LocalDate, { locale: 'vi' }, '2023-02-17'],
  ['Thứ Sáu, ngày 03 tháng 02 năm 2023', LocalDate, { locale: 'vi' }, '2023-02-03'],
  ['el 17 de febrero de 2023', LocalDate, { locale: 'es' }, '2023-02-17'],
  ['am 17. Februar 2023', LocalDate, { locale: 'de' }, '2023-02-17'],
  ['il 17 febbraio 2023', LocalDate, { locale: 'it' }, '2023-02-17'],
  ['dnia 17.02.2023 r.', LocalDate, { locale: 'pl' }, '2023-02-17'],
  ['0', Duration, undefined, 'PT0S'],
  ['PT11M22S', Duration, undefined, 'PT11M22S'],
  ['-P1Y2M', Period, undefined, '-P1Y2M'],
  ['2 hrs.', Duration, undefined, 'PT2H'],
  ['2 hrs. 5 min.', Duration, undefined, 'PT2H5M'],
  ['1-04:18:35', Duration, undefined, 'PT28H18M35S'],
])('%j is read', (text, Type, options, iso) => {
  expect(shown(ok(Type.parseLoose(options)(text)))).toBe(iso)
})

describe('two values joined by a dash', () => {
  const two = (number) => `${number}`.padStart(2, '0')
  const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ')
  const DATES = [
    (y, m, d) => `${y}-${two(m)}-${two(d)}`,
    (y, m, d) => `${two(d)}.${two(m)}.${two(y % 100)}`,
    (y, m, d) => `${two(m)}.${two(d)}.${two(y % 100)}`,
    (y, m, d) => `${two(y % 100)}.${two(m)}.${two(d)}`,
    (y, m, d) => `${d}.${m}.${y}`,
    (y, m, d) => `${m}/${d}/${two(y % 100)}`,
    (y, m, d) => `${d} ${MONTHS[m - 1]} ${y}`,
    (y, m, d) => `${MONTHS[m - 1]} ${d}, ${y}`,
    (y, m, d) => `${y}${two(m)}${two(d)}`,
  ]
  const TIMES = [
    (h, m) => `${two(h)}:${two(m)}`,
    (h, m) => `${h}:${two(m)}`,
    (h, m) => `${two(h)}:${two(m)}:00`,
    (h, m) => `${two(h)}.${two(m)}`,
    (h, m) => `${two(h)}h${two(m)}`,
    (h, m) => `${two(h % 12 || 12)}:${two(m)}${h < 12 ? 'am' : ' pm'}`,
  ]
  const dashes = fc
    .tuple(fc.constantFrom(...'-‐‑‒–—−'), fc.boolean())
    .map(([dash, isSpaced]) => (isSpaced ? ` ${dash} ` : dash))
  const dates = arbitrary
    .localDate({ min: '2000-01-01', max: '2030-01-01' })
    .map(({ year, month, day }) => [year, month, day])
  const times = fc.tuple(fc.nat(23), fc.constantFrom(0, 0, 30, 12))
  const readings = (text) =>
    [undefined, 'dmy', 'mdy', 'ymd']
      .flatMap((order) => [
        ...[LocalDate, LocalTime, LocalDateTime].map((Type) => Type.parseLoose({ order })(text)),
        DateTime.parseLoose({ order, zone: 'UTC' })(text),
      ])
      .filter(({ _tag }) => _tag === 'Right')
      .map((result) => `${text} is ${shown(result)}`)

  law(
    'dates are never one value',
    fc.constantFrom(...DATES),
    dates,
    dates,
    dashes,
    (write, a, b, dash) => {
      expect(readings(write(...a) + dash + write(...b))).toEqual([])
    },
  )

  law(
    'times are never one value, wherever their date stands',
    fc.constantFrom(...TIMES),
    times,
    times,
    dashes,
    fc.tuple(fc.constantFrom(...DATES), dates).map(([write, date]) => write(...date)),
    (write, a, b, dash, date) => {
      const range = write(...a) + dash + write(...b)
      // A hyphen and an earlier hour is how a timestamp west of Greenwich is written.
      fc.pre(b[0] >= a[0] || !'-−'.includes(dash))
      expect([range, `${date} ${range}`, `${range} ${date}`].flatMap(readings)).toEqual([])
    },
  )

  law(
    "an offset in ISO's own form is read",
    arbitrary.dateTime({ min: '1000-01-02T00:00Z', max: '9999-01-01T00:00Z' }),
    (value) => {
      const text = DateTime.toRfc3339(value)
      expect(DateTime.parseLoose()(text)).toEqual(DateTime.fromRfc3339(text))
    },
  )
})

describe('inferOrder', () => {
  const infer = LocalDate.inferOrder()

  test.each([
    [['03/04/2023', '17/02/2023'], 'dmy'],
    [['03/04/2023 9:00 PM', '', 'n/a', '31/31/2023', '2/17/2023 17:30 +0100'], 'mdy'],
    [['2023-03-04'], 'ymd'],
    [['01/13/1975', '02/20/1975', '1975-02-23T02:58:41Z'], 'mdy'],
    [['1975-02-23', '17.02.1975'], 'dmy'],
    [['03/04/23', '17/02/45'], 'dmy'],
    [['01/01/2023', '17 Feb 2023'], 'dmy'],
  ])('%j is %s', (texts, order) => expect(ok(infer(texts))).toBe(order))

  test.each([
    [
      ['01/02/2023', '17/02/2023', '02/17/2023'],
      '"17/02/2023" needs dmy, but "02/17/2023" needs mdy',
    ],
    [['01/01/2023', '03/04/2023'], 'order dmy or mdy: no cell shows how to read "03/04/2023"'],
    [['17/02/23'], 'order dmy or ymd'],
    [['n/a', null], 'no cell is a date'],
    ['17/02/2023', 'an array'],
  ])('%j is refused', (texts, cause) => expect(bad(infer(texts)).message).toContain(cause))

  test('it takes a locale, and no order', () => {
    expect(ok(LocalDate.inferOrder({ locale: 'ar-EG' })(['٢٣/٦/٢٠١٧']))).toBe('dmy')
    expect(bad(LocalDate.inferOrder({ order: 'dmy' })([])).argument).toBe('order')
  })
})
