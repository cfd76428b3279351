import { DateTime, LocalDate, LocalDateTime, LocalTime } from 'civil-ts'
import { expect, test } from 'vitest'
import { bad, shown } from '../support/values.js'

test.each([
  ...[
    '17/02/2023',
    '02/17/2023',
    '2023/2/17',
    '17.02.2023',
    '17. 2. 2023.',
    'Feb 17, 2023',
    '17th February 2023',
    'Friday, the 17th of february, 2023',
    '17-FEB-23',
    '17FEB2023',
    '2023年2月17日',
    '２０２３／０２／１７',
    '\ufeff  2023-02-17\r\n',
    '20230217',
    '17 - 02 - 2023',
    'Fri. Feb. 17 23',
  ].map((text) => [text, {}]),
  ['17 février 2023', { locale: 'fr' }],
  ['17 fe\u0301vrier 2023', { locale: 'fr' }],
  ['17-févr.-23', { locale: 'fr' }],
  ['17 Feb 2023', { locale: 'ru' }],
  ['17 ŞUBAT 2023', { locale: 'tr' }],
  ['17/02/23', { order: 'dmy' }],
  ['23-FEB-17', { order: 'ymd' }],
  ['17 Feb 23', { firstYear: 2023 }],
])('%j with %j is 17 February 2023', (text, options) =>
  expect(shown(LocalDate.parseLoose(options)(text))).toBe('2023-02-17'),
)

test.each([
  ['2023/2/7', {}, '2023-02-07'],
  ['02/02/2023', {}, '2023-02-02'],
  ['1 Sept 69', { firstYear: 1970 }, '2069-09-01'],
  ['1 Sept 69', { firstYear: 1900 }, '1969-09-01'],
  ['mar, 7 mar 2023', { locale: 'es' }, '2023-03-07'],
  ['7 mar 2023', { locale: 'es' }, '2023-03-07'],
  ['2023 ལོའི་ཟླ་༡༡ཚེས་17', { locale: 'bo' }, '2023-11-17'],
  ['སྤྱི་ལོ་༢༠༡༠ ཟླ་༥ ཚེས་༢༨', { locale: 'dz' }, '2010-05-28'],
])('%j with %j is %s', (text, options, iso) =>
  expect(shown(LocalDate.parseLoose(options)(text))).toBe(iso),
)

test.each([
  ['5:30 pm', '17:30:00'],
  ['5:30:09.25P.M.', '17:30:09.25'],
  ['12 AM', '00:00:00'],
  ['12.15pm', '12:15:00'],
  ['17h30', '17:30:00'],
  ['17 h 30', '17:30:00'],
  ['17h', '17:00:00'],
  ['17.30', '17:30:00'],
  [' 17:30 Uhr ', '17:30:00'],
  ['17時30分9秒', '17:30:09'],
  ['１７：３０', '17:30:00'],
  ['午後0:30', '12:30:00'],
  ['\ufeff 17.30', '17:30:00'],
  ['10:30\u202fAM', '10:30:00'],
])('%j is %s', (text, iso) => expect(shown(LocalTime.parseLoose({ locale: 'ja' })(text))).toBe(iso))

test.each(['17 noyabr 2023/20:25', '17 noyabr 2023, cümə/20:25'])(
  'the slash of %j joins the date to the time',
  (text) =>
    expect(shown(LocalDateTime.parseLoose({ locale: 'az' })(text))).toBe('2023-11-17T20:25:00'),
)

test.each([
  ['5:30 PM-ന്', 'ml'],
  ['17:30-ന്', 'ml'],
  ['at - 17:30', 'en'],
])('the dash of %j joins a word to the time', (text, locale) => {
  const read = LocalTime.parseLoose({ locale })
  expect(shown(read(text))).toBe('17:30:00')
  expect([`-${text}`, `${text}-`, `${text} -,`].map((each) => read(each)._tag)).toEqual(
    Array(3).fill('Left'),
  )
})

test.each([
  '17/02/2023 17:30',
  'Feb 17, 2023, 5:30 PM',
  'February 17, 2023 at 5:30pm',
  '17h30 17.02.2023',
  '5:30 pm on 17 Feb 2023',
  'Fri Feb 17 17:30:00 2023',
  '2023年2月17日17時30分',
  '2023-02-17T17:30',
  '17/02/2023 - 17:30',
])('%j is 17:30 that day', (text) => {
  expect(shown(LocalDateTime.parseLoose()(text))).toBe('2023-02-17T17:30:00')
})

test('a date alone is its midnight', () =>
  expect(shown(LocalDateTime.parseLoose()('17 Feb 2023'))).toBe('2023-02-17T00:00:00'))

test.each([
  [LocalDate, '03/04/2023', {}, '2023-04-03 (dmy) or 2023-03-04 (mdy)'],
  [LocalDate, '17/02/23', {}, 'set order'],
  [LocalDate, '31/02/23', {}, 'set order'],
  [LocalDate, '17/02/2023', { order: 'mdy' }, 'not in the order mdy'],
  [LocalDate, '2023-02-17', { order: 'dmy' }, 'not in the order dmy'],
  [LocalDate, '30 Feb 2023', {}, 'day must be 1 to 28'],
  [LocalDate, '13/13/2023', {}, 'month must'],
  [LocalDate, 'Mon 17 Feb 2023', {}, 'that day is a Friday'],
  [LocalDate, '17 février 2023', {}, '"février" is not a month'],
  [LocalDate, '17 jui 2023', { locale: 'fr' }, 'is not a month'],
  [LocalDate, '17/02/2023 10:00', {}, 'use LocalDateTime.parseLoose'],
  ...['', '17 Feb', '17/02/023', '17/02/20233', '44974', 'Fri Fri 17 2023', '1 2 3 2023'].map(
    (text) => [LocalDate, text, {}, 'expected a day, a month and a year'],
  ),
  ...['-2023-02-17', '17 Feb -2023', '17//02/2023', '17_02_2023'].map((text) => [
    LocalDate,
    text,
    {},
    'a number or a name',
  ]),
  [LocalTime, '13:00 pm', {}, 'hour must be 1 to 12'],
  [LocalTime, '0:30 pm', {}, 'hour must be 1 to 12'],
  [LocalTime, '24:00', {}, 'hour must be 0 to 23'],
  [LocalTime, '午前5:30 pm', { locale: 'ja' }, 'twice'],
  ...['17300', '5:3', '17:30 sharp', '17:30:999'].map((text) => [
    LocalTime,
    text,
    {},
    'expected only a time',
  ]),
  ...['2023-02-17T10:00Z', 'Feb 17 10:00 -0500', '2023-02-17 10:00+01:00'].map((text) => [
    LocalDateTime,
    text,
    {},
    'an offset or a zone',
  ]),
])('refusing %#', (Type, text, options, phrase) => {
  expect(bad(Type.parseLoose(options)(text))).toMatchObject({
    _tag: 'ParseError',
    message: expect.stringContaining(phrase),
  })
})

test('bad options', () => {
  expect(
    [{ order: 'ydm' }, { locale: 'xx' }, { firstYear: -1 }].map((options) =>
      shown(LocalDate.parseLoose(options)('17/02/2023')),
    ),
  ).toEqual(['InvalidArgument', 'InvalidArgument', 'OutOfRange'])
})

test.each([
  ['+0300 (03)', '+03:00'],
  ['+0300 (+03)', '+03:00'],
  ['-0300 (03)', '-03:00'],
  ['+0545 (0545)', '+05:45'],
])('a zone that goes by its offset, as in %s, is read', (zone, offset) => {
  expect(shown(DateTime.parseLoose()(`Mon, 15 Jan 2024 10:30:00 ${zone}`))).toBe(
    `2024-01-15T10:30:00${offset}`,
  )
})
