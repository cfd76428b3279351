import * as civil from 'civil-ts'
import { expect, test } from 'vitest'
import { bad, date, duration, instant, ok, period, time, wall } from '../support/values.js'

const { DateTime } = civil

const write = (value, locale, options?) => civil[value._tag].toLocaleString(locale, options)(value)

test.each([
  [date('2023-02-17'), 'de', undefined, '17.2.2023'],
  [date('2023-02-17'), ['xx', 'fr'], { dateStyle: 'full' }, 'vendredi 17 février 2023'],
  [date('1500-03-01'), 'en-GB', { month: 'long', day: 'numeric' }, '1 March'],
  [date('0000-01-01'), 'en-US', undefined, '1/1/1 BC'],
  [time('17:30:09'), 'en-US', undefined, '5:30:09 PM'],
  [time('17:30:09'), 'de', { timeStyle: 'full' }, '17:30:09'],
  [
    wall('2023-02-17T17:30:09.5'),
    'en-GB',
    { fractionalSecondDigits: 1, minute: '2-digit', second: '2-digit' },
    '30:09.5',
  ],
  [wall('2023-02-17T17:30'), 'en-GB', undefined, '17/02/2023, 17:30:00'],
  [instant('2023-02-17T17:30[America/New_York]'), 'en-US', undefined, '2/17/2023, 5:30:00 PM EST'],
  [instant('2023-02-17T17:30+05:45'), 'en-GB', undefined, '17/02/2023, 17:30:00 GMT+05:45'],
  [instant('2023-02-17T17:30Z'), 'en-GB', { timeStyle: 'long' }, '17:30:00 UTC'],
  [duration('PT1H5M'), 'en', undefined, '1 hour, 5 minutes'],
  [duration('-P1DT0.000000001S'), 'en', undefined, '-1 day, 0.000000001 seconds'],
  [duration('-PT1H1M42S'), 'en', { style: 'narrow' }, '-1h 1m 42s'],
  [period('P-1Y2M'), 'en', undefined, '-1 year, +2 months'],
  [time('17:30:09'), 'cs', { timeStyle: 'full' }, '17:30:09'],
  [time('17:30:09'), 'zh', { timeStyle: 'full' }, '17:30:09'],
  [time('17:30:09'), 'ja', { timeStyle: 'full' }, '17時30分09秒'],
  [date('-000043-03-15'), 'en-US', { dateStyle: 'long' }, 'March 15, 44 BC'],
  [date('1500-03-15'), 'en-u-ca-iso8601', { day: 'numeric' }, '15'],
  // These locales have the week-year in their patterns, on which `formatToParts` aborts.
  [
    instant('2024-12-31T12:00+01:00'),
    'gd',
    { year: 'numeric', month: 'short', timeZoneName: 'short' },
    'Dùbh 2024, GMT+01:00',
  ],
  [
    wall('2023-01-17T17:30'),
    'gl-u-ca-buddhist',
    { dateStyle: 'full', timeStyle: 'short' },
    'martes, 17 de xaneiro de 2566 BE, 17:30',
  ],
  [duration('PT0S'), 'en', { style: 'narrow' }, '0s'],
  [period('P1Y-2M'), 'fr', undefined, '1 an et -2 mois'],
])('%j in %j with %j is %s', (value, locale, options, text) =>
  expect(ok(write(value, locale, options)).replace(/\s/g, ' ')).toBe(text),
)

test('with no locale, the platform chooses', () => {
  expect(ok(write(date('2023-02-17'), undefined))).toBe(new Date(2023, 1, 17).toLocaleDateString())
})

test.each([
  ['not a tag', undefined, 'locale'],
  ['xx', undefined, 'locale'],
  [[], undefined, 'locale'],
  ['en', { hour: 'numeric' }, 'hour'],
  ['en', { timeZone: 'UTC' }, 'timeZone'],
  ['en', { month: 'huge' }, 'options'],
  ['en', { dateStyle: 'full', day: 'numeric' }, 'options'],
  ['en', { day: 1n }, 'day'],
  ['en', { calendar: 'martian' }, 'calendar'],
  ['en', { numberingSystem: 'tally' }, 'numberingSystem'],
  ['en', { hour12: 'no' }, 'hour12'],
])('the locale %j with options %#', (locale, options, argument) =>
  expect(bad(write(date('2023-02-17'), locale, options)).argument).toBe(argument),
)

test.each([
  [civil.LocalDate.max, 'en'],
  [date('+080000-03-15'), 'en-u-ca-chinese'],
  [date('1500-03-15'), 'th'],
  [date('1500-03-15'), 'ja-u-ca-japanese'],
  [date('0100-03-15'), 'en-u-ca-coptic'],
])('Intl cannot show %j in %s', (value, locale) =>
  expect(write(value, locale, { dateStyle: 'short' })._tag).toBe('Left'),
)

test('the name of a zone, in a locale whose date cannot be split into parts', () => {
  const pattern = civil.Pattern.joda('z', { locale: 'my-u-ca-buddhist' })
  expect(ok(civil.DateTime.format(pattern)(instant('2023-01-17T17:30Z')))).toBe('UTC')
})

test('what is kept from one call does not show in the next', () => {
  const options = { dateStyle: 'medium', timeStyle: 'long' }
  const texts = [
    '2024-07-01T12:00[Europe/Paris]',
    '2024-07-01T12:00[Asia/Tokyo]',
    '2024-12-30T12:00[Asia/Tokyo]',
    '2024-07-02T12:00[Asia/Tokyo]',
    '2024-07-01T12:00[Europe/Paris]',
  ]
  for (const locale of ['en-GB', ['fr', 'en'], ['fr'], 'en-GB'])
    for (const value of texts.map(instant)) {
      const theirs = ok(DateTime.toDate(value)).toLocaleString(locale, {
        ...options,
        timeZone: value.zone,
      })
      expect(ok(DateTime.toLocaleString(locale, options)(value)).replace(/\s/g, ' ')).toBe(
        theirs.replace(/\s/g, ' '),
      )
      options.dateStyle = options.dateStyle === 'medium' && value.day === 2 ? 'full' : 'medium'
    }
  const show = (given) => DateTime.toLocaleString('en-GB', given)(instant(texts[0]))._tag
  const given = [
    {},
    { hour: () => 'numeric' },
    { hour12: true },
    { hour12: 'true' },
    Object.create({ hour: 'numeric' }),
    null,
  ]
  expect(given.map(show)).toEqual(['Right', 'Left', 'Right', 'Left', 'Right', 'Left'])
})
