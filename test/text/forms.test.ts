// What HTML's inputs send and take, and amounts in chosen units.
import { DateTime, Duration, LocalDate, LocalDateTime, LocalTime, Period } from 'civil-ts'
import * as C from 'civil-ts/codecs'
import { arbitrary } from 'civil-ts/testing'
import { expect, test, vi } from 'vitest'
import {
  bad,
  date,
  duration,
  instant,
  law,
  ok,
  period,
  shown,
  time,
  wall,
} from '../support/values.js'

test.each([
  ['2024-07-01T12:00', {}, '2024-07-01T12:00:00+02:00[Europe/Paris]'],
  ['2024-07-01T12:00[u-ca=iso8601]', {}, '2024-07-01T12:00:00+02:00[Europe/Paris]'],
  ['2024-07-01T12:00Z', {}, '2024-07-01T12:00:00Z'],
  ['2024-07-01T12:00[Asia/Tokyo]', {}, '2024-07-01T12:00:00+09:00[Asia/Tokyo]'],
  ['2017-10-15', { zone: 'America/Sao_Paulo' }, '2017-10-15T01:00:00-02:00[America/Sao_Paulo]'],
  ['2024-07-01T12:00', { zone: '-03:30' }, '2024-07-01T12:00:00-03:30'],
  ['2024-03-31T02:30', {}, 'TimeZoneError'],
  ['2024-03-31T02:30', { gap: 'later' }, '2024-03-31T03:30:00+02:00[Europe/Paris]'],
  ['2024-07-01T12:00Z', { zone: 'Mars/Olympus' }, 'TimeZoneError'],
])('%s with %j is %s', (text, options, expected) => {
  expect(shown(DateTime.fromIsoWith({ zone: 'Europe/Paris', ...options })(text))).toBe(expected)
})

test('the codec takes a zone too, and so does its schema', () => {
  const codec = ok(C.dateTimeFromISOString({ zone: 'Asia/Tokyo' }))
  expect(codec.encode(ok(codec.decode('2024-07-01T12:00')))).toBe(
    '2024-07-01T12:00:00+09:00[Asia/Tokyo]',
  )
  expect('2024-07-01T12:00').toMatch(new RegExp(ok(C.toJsonSchema(codec)).pattern))
})

test('smallestUnit cuts the seconds', () => {
  const options = { smallestUnit: 'minute' }
  expect([
    LocalTime.toIsoWith(options)(time('23:59:59.9')),
    LocalDateTime.toIsoWith(options)(wall('2024-02-29T09:05:30')),
    DateTime.toIsoWith(options)(instant('1880-01-01T09:05:30[Europe/Paris]')),
  ]).toEqual(['23:59', '2024-02-29T09:05', '1880-01-01T09:05+00:09:21[Europe/Paris]'])
  expect(() => LocalTime.toIsoWith({ ...options, fractionDigits: 0 })).toThrow('with smallestUnit')
  expect(() => LocalTime.toRfc3339With(options)).toThrow('unknown key')
})

law(
  'a month and a week read back as their first day',
  arbitrary.localDate({ min: '-999998-01-01' }),
  (day) => {
    expect(LocalDate.fromIsoMonth(LocalDate.toIsoMonth(day))).toEqual(
      LocalDate.startOf('month')(day),
    )
    expect(LocalDate.fromIsoWeek(LocalDate.toIsoWeek(day))).toEqual(LocalDate.startOf('week')(day))
  },
)

test('each reader takes only its own form', () => {
  const results = [
    ...['2024-02-01', '2024-13', '202402', '2024-W05'].map(LocalDate.fromIsoMonth),
    ...['2021-W53', '2020-W53-1', '2020-02', '2020-W00'].map(LocalDate.fromIsoWeek),
  ]
  expect(new Set(results.map(shown))).toEqual(new Set(['ParseError']))
  expect(LocalDate.toIsoWeek(date('2024-12-30'))).toBe('2025-W01')
})

test('the start of the week follows the locale, where the platform tells', () => {
  expect(['en-US', 'de', 'ar-EG', 'en-GB'].map(LocalDate.weekStartOf).map(ok)).toEqual([7, 1, 6, 1])
  expect(['not a tag', undefined].map(LocalDate.weekStartOf).map(shown)).toEqual([
    'InvalidArgument',
    'InvalidArgument',
  ])
  const locale = vi.spyOn(Intl, 'Locale').mockImplementation(
    class {
      baseName = 'de'
    },
  )
  expect(bad(LocalDate.weekStartOf('de-LI')).message).toContain('platform')
  locale.mockRestore()
})

test.each([
  [duration('P17DT5H'), ['days', 'weeks'], '2 weeks, 3 days'],
  [duration('P1DT2H30M59S'), ['hours', 'minutes'], '26 hours, 30 minutes'],
  [duration('-PT90M'), ['hours', 'minutes'], '-1 hour, 30 minutes'],
  [duration('-PT59S'), ['hours', 'minutes'], '0 minutes'],
  [duration('PT1.2349S'), ['seconds', 'milliseconds'], '1 second, 234 milliseconds'],
  [period('P1Y2M17D'), ['months', 'weeks'], '14 months, 2 weeks'],
  [period('P23M20D'), ['years'], '1 year'],
  [period('P1M'), ['days'], undefined],
  [period('P14M'), ['years', 'days'], undefined],
  [duration('P40D'), ['months'], undefined],
  [duration('P1D'), [], undefined],
])('%j in %j is %j', (amount, units, text) => {
  expect({ Duration, Period }[amount._tag].toLocaleString('en', { units })(amount).right).toBe(text)
})
