import fc from 'fast-check'
import { afterEach, expect, test, vi } from 'vitest'
import { bad, date, duration, ok, shown, wall } from '../support/values.js'

// Platforms whose `Intl` is not V8's.

// What the library learns here is false elsewhere, so these tests have a copy of their own.
vi.resetModules()
const { DateTime, Duration, Interval, LocalDate, LocalDateTime, Pattern, TimeZone } =
  await import('civil-ts')
const { arbitrary } = await import('civil-ts/testing')
vi.resetModules()

afterEach(() => vi.unstubAllGlobals())

const intlWith = (changes) =>
  vi.stubGlobal('Intl', {
    ...Object.fromEntries(Object.getOwnPropertyNames(Intl).map((name) => [name, Intl[name]])),
    ...changes,
  })

test('without supportedValuesOf and ListFormat, as on React Native', () => {
  intlWith({ supportedValuesOf: undefined, ListFormat: undefined })
  expect(ok(LocalDate.toLocaleString('en-GB', { calendar: 'gregory' })(date('2023-02-17')))).toBe(
    '17/02/2023',
  )
  expect(
    bad(LocalDate.toLocaleString('en', { calendar: 'martian' })(LocalDate.epoch)).argument,
  ).toBe('calendar')
  expect(ok(Duration.toLocaleString('en')(duration('PT1H5M')))).toBe('1 hour, 5 minutes')
  expect(ok(LocalDate.format(Pattern.joda('MMMM', { locale: 'it' }))(LocalDate.epoch))).toBe(
    'gennaio',
  )
  expect(fc.sample(arbitrary.timeZone(), 20).every(TimeZone.is)).toBe(true)
})

test('without RelativeTimeFormat, Locale and formatRange, as on React Native', () => {
  class DateTimeFormat extends Intl.DateTimeFormat {
    formatRange = undefined
  }
  intlWith({ RelativeTimeFormat: undefined, Locale: undefined, DateTimeFormat })
  const [start, end] = [date('2023-02-17'), date('2023-02-20')]
  expect(shown(LocalDate.toRelativeString(start, 'en')(end))).toBe('InvalidArgument')
  expect(ok(Interval.toLocaleString('en-IE')(ok(Interval.of(start, end))))).toBe(
    '17/2/2023 – 19/2/2023',
  )
  expect(shown(LocalDate.parseLoose({ locale: 'pt' })('17 de março de 2023'))).toBe('2023-03-17')
})

test('without units in NumberFormat', () => {
  intlWith({ NumberFormat: undefined })
  expect(shown(Duration.toLocaleString('en-IE')(duration('PT1H')))).toBe('InvalidArgument')
})

// Each row has a zone of its own, since what is learned of a zone is kept.
test.each([
  ['GMT+9', 'Etc/GMT-1', 9 * 3600],
  ['UTC−0330', 'Etc/GMT-2', -3.5 * 3600],
  ['GMT+5:45', 'Etc/GMT-3', 5.75 * 3600],
  ['GMT', 'Etc/GMT-4', 0],
  ['JST', 'Etc/GMT-5', 'TimeZoneError'],
  ['GMT+٠٩', 'Etc/GMT-6', 'TimeZoneError'],
])('an offset that Intl spells %s', (spelling, id, expected) => {
  vi.stubGlobal('Temporal', undefined)
  intlWith({
    DateTimeFormat: class extends Intl.DateTimeFormat {
      get format() {
        return () => `0 ${spelling}`
      }
    },
  })
  const results = [
    DateTime.fromEpochSeconds(id)(1e12),
    LocalDateTime.atZone(id)(wall('+040000-01-01')),
    TimeZone.offsetAt(2e15)(ok(TimeZone.of(id))),
  ]
  expect(
    results.map(({ left, right }) => left?._tag ?? right.offsetSeconds ?? right.totalSeconds),
  ).toEqual(Array(3).fill(expected))
})

test('a first question about a zone costs one call to the platform, and a polyfill is not asked', () => {
  let calls = 0
  vi.stubGlobal('Temporal', {
    ZonedDateTime: class {
      constructor() {
        throw new Error('asked')
      }
      toJSON() {
        return ''
      }
    },
  })
  intlWith({
    DateTimeFormat: class extends Intl.DateTimeFormat {
      get format() {
        return (millis) => (calls++, super.format(millis))
      }
    },
  })
  const at = DateTime.fromEpochSeconds('Etc/GMT-7')
  expect([ok(at(1e9)).offsetSeconds, calls]).toEqual([25_200, 1])
  for (let hour = 0; hour < 500; hour++) at(1e9 + hour * 60)
  expect(calls).toBeLessThan(40)
})
