import { DateTime, LocalDate, LocalDateTime, LocalTime, PartialDateTime, Pattern } from 'civil-ts'
import { expect, test } from 'vitest'
import { bad, date, instant, ok, partial, shown, time, wall } from '../support/values.js'

const { php, joda } = Pattern

test.each([
  [LocalTime, joda('h:mm a'), '10:30\u202fAM', '10:30:00'],
  [LocalTime, php('g:i a'), '10:30\u00a0pm', '22:30:00'],
  [LocalTime, joda('mm:ss'), '05:30', '00:05:30'],
  [LocalTime, joda('dd/MM HH:mm ZZ'), '29/02 10:30 +01:00', '10:30:00'],
  [LocalDate, joda('yyyy-MM-dd HH:mm ZZZ'), '2023-02-17 23:30 Asia/Tokyo', '2023-02-17'],
  [LocalDate, joda('dd/MM/yy', { firstYear: 1900 }), '01/02/69', '1969-02-01'],
  [LocalDate, joda('yy'), '50', '2050-01-01'],
  [LocalDate, joda('xxxx'), '2021', '2021-01-04'],
  [LocalDate, joda('yyyy xxxx-ww-e'), '2021 2020-53-5', '2021-01-01'],
  [LocalDate, joda('G CCyy-MM-dd'), 'BC 0044-03-15', '-000044-03-15'],
  [LocalDate, joda('d MMMM yyyy', { locale: 'tr' }), '1 MAYIS 2023', '2023-05-01'],
  [LocalDate, joda('d MMMM yyyy', { locale: 'ru' }), '1 февраль 2023', '2023-02-01'],
  [LocalDate, [php('d/m/Y'), php('m/d/Y')], '03/04/2023', '2023-04-03'],
  [LocalDate, [php('d/m/Y'), php('m/d/Y')], '03/24/2023', '2023-03-24'],
  [DateTime, php('U e'), '0 Asia/Tokyo', '1970-01-01T09:00:00+09:00[Asia/Tokyo]'],
  [DateTime, php('U Z'), '0 -1800', '1969-12-31T23:30:00-00:30'],
  [DateTime, php('Y e'), '2023 CET', '2023-01-01T00:00:00+01:00[CET]'],
  [DateTime, php('Y e'), '2023 Etc/GMT-5', '2023-01-01T00:00:00+05:00[Etc/GMT-5]'],
  [DateTime, php('r'), 'Fri, 17 Feb 2023 17:30:09 +0100', '2023-02-17T17:30:09+01:00'],
  [PartialDateTime, joda('MM/yy'), '02/27', '2027-02'],
  [PartialDateTime, joda('YYYY-MM'), '2024-02', '2024-02'],
  [PartialDateTime, joda('EEE h:mm a'), 'Fri 12:20 PM', '-W-5T12:20'],
  [PartialDateTime, joda('ss.SSS'), '05.25', '--05.250'],
])('reading %#', (Type, pattern, text, iso) => expect(shown(Type.parse(pattern)(text))).toBe(iso))

test.each([
  [LocalDate, php('D, d M Y'), 'Mon, 17 Feb 2023', 0, 'that day is a Friday'],
  [LocalDate, php('d/m/Y'), '01/02/69', 6, '4 digits'],
  [LocalDate, php('Y-m-d'), '2023-02-30', 8, 'day must be 1 to 28'],
  [LocalDate, php('Y-m-d z'), '2023-02-17 5', 5, 'its month is 2, but the other fields make it 1'],
  [LocalDate, php('Y-m-d Y'), '2023-02-17 2024', 11, 'two different values for year'],
  [LocalDate, php('Y-m-d H'), '2023-02-17 24', 11, 'hour must'],
  [LocalDate, php('Y S-m-d'), '2023 th-02-17', 5, 'must follow its day'],
  [LocalDate, php('j n Y'), '112 2023', 2, 'a space'],
  [LocalTime, joda('ss.SS'), '05.123', 5, 'the end'],
  [LocalDate, joda('dd/MM/yy'), '01/02/123', 6, '4 digits'],
  [LocalDate, joda('d MMM yyyy'), '1 Mai 2023', 2, 'a name for month'],
  [LocalTime, php('H:i A'), '13:00 PM', 0, 'an hour over 12'],
  [LocalTime, php('H:i A'), '01:00 PM', 6, 'halfday'],
  [LocalTime, joda('dd/MM HH:mm'), '30/02 10:30', 0, 'day must'],
  [DateTime, php('U P e'), '0 +01:00 Asia/Tokyo', 0, 'not that of its zone'],
  [DateTime, php('U Y'), '0 1971', 2, 'year'],
  [DateTime, php('Y e'), '2023 /', 5, 'an offset or a zone'],
  [LocalDate, [php('d/m/Y'), php('Y-m-d H'), php('Y.m')], '2023-02-17x', 10, 'a digit'],
  [LocalDate, [php('Y-m-d H'), php('Y-m-d')], '2023-02-30', 8, 'day must'],
])('refusing %#', (Type, pattern, text, position, phrase) => {
  expect(bad(Type.parse(pattern)(text))).toMatchObject({
    _tag: 'ParseError',
    position,
    message: expect.stringContaining(phrase),
  })
})

test.each([
  [joda('YYYY-MM-DD'), 8, 'the day of the month is d'],
  [joda('yyyy-mm-dd'), 5, 'the month is MM'],
  [joda('yyyy-mm-dd HH:mm'), 5, 'the month is MM'],
  [joda('xxxx-MM-dd'), 0, 'the year is yyyy'],
  [php('o-m-d'), 0, 'week-year'],
  [php('Y-m-d H:m:s'), 8, 'minutes are'],
  [php('YYYY-MM-DD'), 0, 'Pattern.joda'],
  [php('Y\\'), 1, 'backslash'],
  [joda('yyyy-MM-ddTHH'), 10, 'single quotes'],
  [joda("yyyy 'x"), 5, 'never closed'],
  [joda(''), 0, 'empty'],
  [joda(null), 0, 'a string'],
  [joda('y'.repeat(1025)), 0, 'at most 1024'],
])('a bad pattern %#, however it is used', (pattern, position, phrase) => {
  for (const result of [
    LocalDateTime.format(pattern)(LocalDateTime.epoch),
    LocalDateTime.parse([LocalDateTime.SQL, pattern])('1970-01-01 00:00:00'),
    PartialDateTime.format(pattern)(PartialDateTime.empty),
  ])
    expect(bad(result)).toMatchObject({
      _tag: 'FormatError',
      position,
      message: expect.stringContaining(phrase),
    })
})

test.each([
  [LocalDate.parse(php('m-d'))('02-17'), 'PartialDateTime'],
  [LocalDate.parse(php('Y-W'))('2023-07'), 'it has a week'],
  [LocalTime.parse(joda('hh:mm'))('05:30'), 'AM or PM'],
  [LocalTime.parse(php('Y'))('2023'), 'no time'],
  [LocalDate.parse(php('U'))('0'), 'DateTime.parse'],
  [LocalDate.parse(php('Y-m t'))('2023-02 28'), 'written but not read'],
  [DateTime.parse(LocalDateTime.SQL)('2023-02-17 10:00:00'), 'LocalDateTime.parse'],
  [DateTime.parse(php('Y T'))('2023 CST'), 'more than one zone'],
  [DateTime.parse(php('Y e'))('2023 IST'), 'more than one zone'],
  [DateTime.parse(joda('y zzzz'))('2023 Central Standard Time'), 'more than one zone'],
  [LocalTime.format(php('H t'))(LocalTime.noon), 'has no date'],
  [LocalDateTime.format(php('c'))(LocalDateTime.epoch), 'has no offset'],
  [PartialDateTime.format(php('Y'))(partial({ month: 1 })), 'has no year'],
  [PartialDateTime.format(php('L'))(partial({ month: 1 })), 'whole ISO date'],
  [PartialDateTime.format(php('P'))(partial({ month: 1 })), 'has no offset'],
  [PartialDateTime.format(php('F'))(partial({ month: 1 }, 'coptic')), 'no names'],
])('a pattern that does not suit: %j', (result, phrase) =>
  expect(bad(result)).toMatchObject({
    _tag: 'FormatError',
    message: expect.stringContaining(phrase),
  }),
)

test('bad arguments', () => {
  const patterns = [
    [],
    'Y-m-d',
    php('Y', { locale: 'xx' }),
    php('Y', { locale: 5 }),
    php('Y', { lang: 'fr' }),
  ]
  expect(patterns.map((pattern) => bad(LocalDate.parse(pattern)('2023')).argument)).toEqual([
    'patterns',
    'pattern',
    'locale',
    'locale',
    'lang',
  ])
  expect(
    [
      LocalDate.parse(php('y', { firstYear: 0.5 }))('23'),
      LocalDate.parse(php('Y e'))('2023 Mars/Base'),
    ].map(shown),
  ).toEqual(['OutOfRange', 'TimeZoneError'])
})

test.each([
  [date('2023-02-17'), joda('d MMMM / EEEE', { locale: 'ru' }), '17 февраля / пятница'],
  [date('2023-02-17'), joda('MMMM y', { locale: 'ru' }), 'февраль 2023'],
  [date('2023-02-17'), joda('y年MMMd日(E)', { locale: 'ja' }), '2023年2月17日(金)'],
  [date('2023-02-17'), joda('d MMMM y', { locale: 'fa' }), '17 فوریه 2023'],
  [date('2023-02-17'), joda('d MMMM y', { locale: 'th' }), '17 กุมภาพันธ์ 2023'],
  [time('00:00:00.123456789'), joda('SSSSSSSSSS'), '1234567890'],
  [instant('1883-11-07T00:45[America/Los_Angeles]'), php('H:i:s P'), '08:37:58 +00:00'],
  [instant('1883-11-07T00:45[America/Los_Angeles]'), php('H:i:s Z'), '00:45:00 -28378'],
  [instant('2023-02-17T00:00[Europe/Berlin]'), joda('z', { locale: 'de' }), 'MEZ'],
  [instant('2023-02-17T00:00Z'), php('r', { locale: 'de' }), 'Fri, 17 Feb 2023 00:00:00 +0000'],
  [
    partial({ year: 2024, month: 2, day: 29, hour: 13, millisecond: 5 }),
    php('D y t g a u'),
    'Thu 24 29 1 pm 005000',
  ],
])('writing %j', (value, pattern, text) => {
  expect(
    ok({ LocalDate, LocalTime, DateTime, PartialDateTime }[value._tag].format(pattern)(value)),
  ).toBe(text)
})

test("the constants write the examples of hereldar's manual", () => {
  const value = wall('2023-02-17T17:30:09.382172')
  const fractions = { '': '', _MILLISECONDS: '.382', _MICROSECONDS: '.382172' }
  for (const name of ['ISO8601', 'RFC3339', 'SQL']) {
    expect(ok(LocalDate.format(LocalDate[name])(LocalDateTime.date(value)))).toBe('2023-02-17')
    for (const [suffix, fraction] of Object.entries(fractions)) {
      expect(ok(LocalTime.format(LocalTime[name + suffix])(LocalDateTime.time(value)))).toBe(
        `17:30:09${fraction}`,
      )
      expect(ok(LocalDateTime.format(LocalDateTime[name + suffix])(value))).toBe(
        `2023-02-17${name === 'SQL' ? ' ' : 'T'}17:30:09${fraction}`,
      )
    }
  }
  expect(
    [LocalDate, LocalTime, LocalDateTime].map(({ RFC2822 }) =>
      ok(LocalDateTime.format(RFC2822)(value)),
    ),
  ).toEqual(['Fri, 17 Feb 2023', '17:30:09', 'Fri, 17 Feb 2023 17:30:09'])
})
