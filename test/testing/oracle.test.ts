import { ok, wall } from '../support/values.js'
import { DateTime, LocalDateTime } from 'civil-ts'
import * as joda from '@js-joda/core'
import { oracle } from 'civil-ts/testing'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { failures, SEEDS } from '../support/oracles.js'
import { orRefused, Temporal } from '../support/temporal.js'

const parts = (text) => text.split(/[-:]/).map(Number)
const iso = (date) => date.toISOString().slice(0, 10)
const changed = (change) => (text, count) => {
  const date = new Date(text)
  change(date, count)
  return iso(date)
}
const two = (number) => `${number}`.padStart(2, '0')
const lastDayByFours = (year, month) =>
  [31, year % 4 ? 28 : 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1]

// Local midnight in New York, as `new Date(year, month, day)` gives it there.
const midnight = (text) =>
  Temporal.PlainDate.from(text).toZonedDateTime('America/New_York').epochMilliseconds

const spillingMonths = changed((date, months) => date.setUTCMonth(date.getUTCMonth() + months))

const zonedAt = (wall, zone, disambiguation?) =>
  Temporal.PlainDateTime.from(wall).toZonedDateTime(zone, { disambiguation })

const PLANTED = {
  'a day taken as 24 hours': oracle.plusDaysInZone(
    (text, days) => `${Temporal.ZonedDateTime.from(text).add({ hours: 24 * days })}`,
  ),
  'the offset of the wrong side of a transition': oracle.toInstant((wall, zone) => {
    const asUtc = Temporal.Instant.from(`${wall}Z`)
    return asUtc.epochMilliseconds - asUtc.toZonedDateTimeISO(zone).offsetNanoseconds / 1e6
  }),
  'the later of a repeated time': oracle.toInstant(
    (wall, zone) => zonedAt(wall, zone, 'later').epochMilliseconds,
    { zone: 'Europe/Paris' },
  ),
  'setMonth spilling into the next month': oracle.plusMonths(spillingMonths),
  'setFullYear on 29 February': oracle.plusYears(
    changed((date, years) => date.setUTCFullYear(date.getUTCFullYear() + years)),
  ),
  'a leap rule without centuries, in a validator': oracle.isValidDate(
    (text) =>
      /^\d{4}-\d\d-\d\d$/.test(text) &&
      parts(text)[2] > 0 &&
      parts(text)[2] <= lastDayByFours(...parts(text)),
  ),
  'a leap rule without centuries, adding months': oracle.plusMonths((text, months) => {
    const [year, month] = parts(
      iso(new Date(Date.UTC(parts(text)[0], parts(text)[1] - 1 + months))),
    )
    return `${year}-${two(month)}-${two(Math.min(parts(text)[2], lastDayByFours(year, month)))}`
  }),
  'a leap rule without centuries, adding years': oracle.plusYears((text, years) => {
    const [year, month, day] = parts(text)
    return `${year + years}-${two(month)}-${two(Math.min(day, lastDayByFours(year + years, month)))}`
  }),
  'Date.parse as a validator': oracle.isValidDate((text) => !Number.isNaN(Date.parse(text))),
  'a week that ignores the week-year': oracle.isoWeek((text) => ({
    weekYear: parts(text)[0],
    week: Temporal.PlainDate.from(text).weekOfYear,
  })),
  'a week number counted within the calendar year': oracle.isoWeek((text) => {
    const { dayOfYear, dayOfWeek } = Temporal.PlainDate.from(text)
    return Math.floor((dayOfYear - dayOfWeek + 10) / 7)
  }),
  'a negative remainder on the clock': oracle.plusSecondsOnClock((text, seconds) => {
    const total = (parts(text).reduce((sum, part) => sum * 60 + part) + seconds) % 86_400
    return [total / 3600, (total / 60) % 60, total % 60].map(Math.trunc).map(two).join(':')
  }),
  'days from local milliseconds': oracle.daysUntil((start, end) =>
    Math.floor((midnight(end) - midnight(start)) / 86_400_000),
  ),
}

test.each(Object.entries(PLANTED))('finds %s in at least 19 of 20 seeds', (_, property) => {
  expect(failures(property)).toBeGreaterThanOrEqual(19)
})

const [J, T] = [(text) => joda.LocalDate.parse(text), (text) => Temporal.PlainDate.from(text)]
const SOUND = {
  plusDays: [(text, n) => `${J(text).plusDays(n)}`, (text, days) => `${T(text).add({ days })}`],
  plusMonths: [
    (text, n) => `${J(text).plusMonths(n)}`,
    (text, months) => `${T(text).add({ months })}`,
  ],
  plusYears: [(text, n) => `${J(text).plusYears(n)}`, (text, years) => `${T(text).add({ years })}`],
  daysUntil: [(a, b) => J(a).until(J(b), joda.ChronoUnit.DAYS), (a, b) => T(a).until(b).days],
  isoWeek: [
    (text) => ({ weekYear: J(text).isoWeekyear(), week: J(text).isoWeekOfWeekyear() }),
    (text) => `${T(text).yearOfWeek}-W${two(T(text).weekOfYear)}`,
  ],
  isValidDate: [J, T].map((read) => (text) => orRefused(() => read(text)) !== 'refused'),
  plusSecondsOnClock: [
    (text, n) => `${joda.LocalTime.parse(text).plusSeconds(n)}`,
    (text, seconds) => `${Temporal.PlainTime.from(text).add({ seconds })}`,
  ],
}

test.each(Object.entries(SOUND))('%s passes js-joda and Temporal in every seed', (name, codes) => {
  expect(codes.map((code) => failures(oracle[name](code)))).toEqual([0, 0])
})

describe('a failure', () => {
  const line = (property) => fc.check(property).errorInstance.message

  test('is one line, with the input, the answer given and the right one', () => {
    const options = { min: '2023-01-31', max: '2023-02-01' }
    const expected = 'plusMonths("2023-01-31", 1) gave "2023-03-03", but the answer is "2023-02-28"'
    expect(line(oracle.plusMonths(spillingMonths, options))).toBe(expected)
    expect(() => fc.assert(oracle.plusMonths(spillingMonths, options))).toThrow(
      `Counterexample: [${expected}]`,
    )
  })

  test.each([
    [new RangeError('two\nlines'), '"RangeError: two\\nlines"'],
    [7, '7'],
  ])('is also code that throws %s', (thrown, text) => {
    const code = () => {
      throw thrown
    }
    expect(line(oracle.daysUntil(code))).toBe(
      `daysUntil("2000-01-01", "2000-01-01") threw ${text}, but the answer is 0`,
    )
  })
})

test('overflow says which rule the code is held to', () => {
  const rejecting = (text, months) => `${T(text).add({ months }, { overflow: 'reject' })}`
  const quiet = (text, months) =>
    orRefused(() => rejecting(text, months)).replace('refused', '') || null
  expect(failures(oracle.plusMonths(spillingMonths, { overflow: 'roll' }))).toBe(0)
  expect(
    [rejecting, quiet, spillingMonths].map((code) =>
      failures(oracle.plusMonths(code, { overflow: 'reject' })),
    ),
  ).toEqual([0, 0, 20])
})

test.each([
  [undefined, '1900-01-01', '2100-12-31'],
  [{ min: '2020-01-01', max: '2020-03-01' }, '2020-01-01', '2020-03-01'],
  [{ min: '9000-01-01', max: '9001-01-01' }, '9000-01-01', '9001-01-01'],
])('with %j, inputs and answers lie from %s to %s', (options, min, max) => {
  const seen = []
  fc.assert(
    oracle.plusDays(
      (text, days) => (seen.push(text, `${T(text).add({ days })}`), seen.at(-1)),
      options,
    ),
    // Enough runs to meet both limits, under any seed.
    { numRuns: 3000 },
  )
  expect([seen.sort()[0], seen.at(-1)]).toEqual([min, max])
})

test('the oracles for zones pass Temporal in every seed', () => {
  const properties = [
    oracle.plusDaysInZone((text, days) => `${Temporal.ZonedDateTime.from(text).add({ days })}`),
    oracle.toInstant((wall, zone) => zonedAt(wall, zone).epochMilliseconds),
  ]
  expect(properties.map(failures)).toEqual([0, 0])
})

describe.each([
  [
    'yearsUntil',
    (birth, today) => Temporal.PlainDate.from(birth).until(today, { largestUnit: 'years' }).years,
    (birth, today) => Math.floor((Date.parse(today) - Date.parse(birth)) / 31_557_600_000),
  ],
  [
    'startOfDayInZone',
    (text) => `${Temporal.ZonedDateTime.from(text).startOfDay()}`,
    (text) => `${text.slice(0, 10)}T00:00${text.slice(19, 25)}`,
  ],
  ...[
    [true, false].map((keepsHolidays) => (date, count, holidays) => {
      let day = Temporal.PlainDate.from(date)
      for (let left = Math.abs(count); left > 0;) {
        day = day.add({ days: Math.sign(count) })
        if (day.dayOfWeek < 6 && !(keepsHolidays && holidays.includes(`${day}`))) left--
      }
      return `${day}`
    }),
  ].map((both) => ['plusBusinessDays', ...both]),
])('%s', (name, right, wrong) => {
  test('passes right code', () => expect(fc.check(oracle[name](right)).failed).toBe(false))
  test('finds the usual bug with every seed', () =>
    expect(failures(oracle[name](wrong))).toBe(SEEDS.length))
})

test.each([
  ['repeated', { gap: 'later', overlap: 'later' }],
  ['skipped', { gap: 'earlier' }],
])('oracle.toInstant reports timestamps, and that the time is %s', (word, options) => {
  const wrong = (text, zone) =>
    DateTime.toEpochMilliseconds(ok(LocalDateTime.atZone(zone, options)(wall(text))))
  const { errorInstance } = fc.check(oracle.toInstant(wrong, { zone: 'Europe/Paris' }))
  expect(errorInstance.message).toMatch(
    new RegExp(`gave \\d+ \\(\\d{4}-.*answer is \\d+ \\(\\d{4}-.* is ${word}`),
  )
})

test.each([
  ['ignores the offset', (text) => Date.parse(text.replace(/[+-]\d\d:\d\d$/, 'Z'))],
  [
    'reads .5 as 5 ms',
    (text) =>
      Date.parse(text.replace(/\.(\d{1,3})\d*/, (_, digits) => `.${digits.padStart(3, '0')}`)),
  ],
])('readTimestamp catches a reader that %s, on 19 of 20 seeds', (_, code) => {
  const seeds = Array.from({ length: 20 }, (_, seed) => seed)
  expect(
    seeds.filter(
      (seed) =>
        fc.check(oracle.readTimestamp(code), { seed, numRuns: 100, endOnFailure: true }).failed,
    ).length,
  ).toBeGreaterThanOrEqual(19)
})
