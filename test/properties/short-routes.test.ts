import { MonthDay, YearMonth } from '@js-joda/core'
import { DateTime, Duration, LocalDate, LocalDateTime, LocalTime, PartialDateTime } from 'civil-ts'
import { arbitrary } from 'civil-ts/testing'
import fc from 'fast-check'
import { describe, expect } from 'vitest'
import { COUNTED } from '../../src/data/calendar/units.js'
import { mutated } from '../support/fuzzing.js'
import { law } from '../support/values.js'

// Options, even empty ones, send a call down the general route.

const outcome = ({ left, right }) => left?._tag ?? right
const counts = fc.oneof(
  fc.integer({ min: -3, max: 3 }),
  fc.integer({ min: -2000, max: 2000 }),
  fc.integer(),
  fc.maxSafeInteger(),
  fc.constantFrom(-0, 0.5, NaN, 2 ** 53, '1', null, 2 ** 52 - 1),
)
const amounts = fc
  .tuple(fc.constantFrom(...Object.keys(COUNTED), 'constructor', 'day'), counts)
  .map(([unit, count]) => ({ [unit]: count }))

describe.each([
  ['LocalDate', LocalDate, arbitrary.localDate()],
  ['LocalTime', LocalTime, arbitrary.localTime()],
  ['LocalDateTime', LocalDateTime, arbitrary.localDateTime()],
  ['DateTime', DateTime, arbitrary.dateTime()],
])('%s', (_, Type, values) => {
  law(
    'one unit adds as it does on the general route',
    values,
    fc.array(amounts, { minLength: 20 }),
    (value, some) => {
      for (const add of [Type.plus, Type.minus])
        expect(some.map((amount) => outcome(add(amount)(value)))).toEqual(
          some.map((amount) => outcome(add(amount, {})(value))),
        )
    },
  )
})

const lengths = fc.oneof(arbitrary.duration(), fc.constantFrom(Duration.min, Duration.max))

law('two durations add as their nanoseconds do', lengths, lengths, (a, b) => {
  const limit = Duration.toNanoseconds(Duration.max)
  for (const [add, sign] of [
    [Duration.plus, 1n],
    [Duration.minus, -1n],
  ]) {
    const sum = Duration.toNanoseconds(a) + sign * Duration.toNanoseconds(b)
    const { right } = add(b)(a)
    expect(right && Duration.is(right) && Duration.toNanoseconds(right)).toBe(
      sum > limit || sum < -limit ? undefined : sum,
    )
  }
})

const timestamps = fc
  .tuple(
    arbitrary
      .localDateTime({ min: '0000-01-01T00:00', max: '9999-12-31T00:00' })
      .map(LocalDateTime.toIso),
    fc.constantFrom(
      '',
      'Z',
      '+00:00',
      '-00:00',
      '+05:45',
      '-23:59',
      '+24:00',
      '-00:60',
      '+0100',
      '0Z',
      '.Z',
    ),
  )
  .map((parts) => parts.join(''))

// A lower-case `t` means the same, and only the full grammar takes it.
law(
  'the extended form reads as it does in the full grammar',
  fc.array(fc.oneof(timestamps, mutated(timestamps)), { minLength: 20 }),
  (texts) => {
    for (const read of [LocalDateTime, DateTime].flatMap((Type) => [
      Type.fromIso,
      Type.fromRfc3339,
    ]))
      expect(texts.map((text) => read(text).right)).toEqual(
        texts.map((text) => read(text.replace(/(?<=^.{10})T/, 't')).right),
      )
  },
)

const digits = (min, max) =>
  fc
    .tuple(fc.integer({ min, max }), fc.constantFrom(1, 2, 2))
    .map(([value, width]) => `${value}`.padStart(width, '0'))
const joined = (...parts) => fc.tuple(...parts).map((each) => each.join(''))
const oneOf = fc.constantFrom
const [years, days] = [oneOf('2024', '1900', '2566', '1012', '9999', '0930', '24'), digits(0, 32)]
const names = oneOf('March', 'feb', 'SEP', 'Sept', 'May', 'Mon', 'noon', 'the', 'Marc')
const typedDates = fc.oneof(
  joined(years, oneOf('-'), digits(0, 13), oneOf('-'), days),
  oneOf('/', '.', '-').chain((mark) =>
    joined(digits(0, 14), oneOf(mark), digits(0, 14), oneOf(mark), years),
  ),
  joined(names, oneOf(' '), days, oneOf(' ', ', '), years),
  joined(days, oneOf(' '), names, oneOf(' '), years),
)
const typedTimes = joined(
  digits(0, 24),
  oneOf(':00', ':59', ':60'),
  oneOf('', ':09', ':60', ':09.5', ':09.123456789'),
  oneOf('', '', ' PM', 'am', 'Z', '+05:30', '-08:00', '-00:00', '-14:59'),
)

law(
  'plain text reads as it does after a space, which takes the general route',
  fc.array(fc.oneof(typedDates, typedTimes, joined(typedDates, oneOf(' ', 'T'), typedTimes)), {
    minLength: 40,
    maxLength: 40,
  }),
  oneOf(undefined, 'dmy', 'mdy', 'ymd'),
  (texts, order) => {
    const readers = [LocalDate, LocalTime, LocalDateTime, DateTime].map((Type) =>
      Type.parseLoose({ order }),
    )
    for (const read of [...readers, DateTime.parseLoose({ order, zone: 'Europe/Paris' })])
      for (const text of texts) expect(outcome(read(text)), text).toEqual(outcome(read(` ${text}`)))
  },
)

const attempt = (make) => {
  try {
    return make()
  } catch {
    return undefined
  }
}

law(
  'a year and month, or a month and day, is as in js-joda',
  fc.oneof(fc.integer({ min: -1_000_001, max: 1_000_001 }), oneOf(0, 999_999, -999_999)),
  fc.integer({ min: 0, max: 13 }),
  oneOf(0, 1, 28, 29, 30, 31, 32),
  fc.oneof(fc.integer({ min: -30, max: 30 }), fc.integer({ min: -2e7, max: 2e7 })),
  (year, month, day, months) => {
    expect(PartialDateTime.of({ day, month }).right?.values).toEqual(
      attempt(() => MonthDay.of(month, day) && { month, day }),
    )
    const { right: partial } = PartialDateTime.of({ month, year })
    const later = attempt(() => YearMonth.of(year, month).plusMonths(months))
    expect(partial && PartialDateTime.plus({ months })(partial).right?.values).toEqual(
      later && { year: later.year() + 0, month: later.monthValue() },
    )
  },
)
