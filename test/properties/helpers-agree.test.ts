import * as civil from 'civil-ts'
import * as C from 'civil-ts/codecs'
import { arbitrary } from 'civil-ts/testing'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { RECORDS } from '../support/readers.js'
import { Temporal } from '../support/temporal.js'
import { bad, date, duration, instant, law, ok, period, shown } from '../support/values.js'

const { CivilError, DateTime, Duration, Interval, LocalDate, Locale, LocalTime, Period, TimeZone } =
  civil

const RECENT = { min: '1900-01-01T00:00Z', max: '2100-01-01T00:00Z' }

describe.each([
  ...['LocalDate', 'LocalTime', 'LocalDateTime', 'DateTime'].map((name) => [
    name,
    'earliest',
    'latest',
  ]),
  ['Duration', 'shortest', 'longest'],
])('%s', (name, least, most) => {
  const Type = civil[name]
  law(
    `${least} and ${most} are the first of a stable sort`,
    fc.array(RECORDS[name], { maxLength: 5 }),
    (some) => {
      const values = [...some, ...some.map((each) => ({ ...each }))]
      expect(Type[least](values)).toBe(values.toSorted(Type.Ord.compare)[0])
      expect(Type[most](values)).toBe(values.toSorted((a, b) => Type.Ord.compare(b, a))[0])
    },
  )
})

law(
  "dateIn and atTimeIn are Temporal's",
  arbitrary.dateTime(RECENT),
  arbitrary.timeZone(),
  (value, other) => {
    const zone = value.zone ?? other.id
    const theirs = new Temporal.ZonedDateTime(DateTime.toEpochNanoseconds(value), zone)
    const day = ok(DateTime.dateIn(zone)(value))
    expect(LocalDate.toIso(day)).toBe(`${theirs.toPlainDate()}`)
    for (const plainTime of ['00:00', '02:30', LocalTime.toIso(DateTime.time(value))])
      expect(
        DateTime.toEpochNanoseconds(
          ok(LocalDate.atTimeIn(zone, LocalTime.literal(plainTime))(day)),
        ),
      ).toBe(theirs.toPlainDate().toZonedDateTime({ timeZone: zone, plainTime }).epochNanoseconds)
  },
)

test('a DateTime has a zone, or else an offset', () => {
  const values = ['2024-01-01T00:00[Europe/Paris]', '2024-01-01T00:00+05:45'].map(instant)
  expect(values.map(DateTime.zone)).toEqual([
    TimeZone.literal('Europe/Paris'),
    ok(civil.Offset.fromIso('+05:45')),
  ])
  expect([...values, null].map(DateTime.isZoned)).toEqual([true, false, false])
  expect(
    values.map(DateTime.toIso).map((text) => C.ZonedDateTimeFromISOString.decode(text)._tag),
  ).toEqual(['Right', 'Left'])
})

law(
  'stepIndex counts the anniversaries that Temporal finds',
  fc.constantFrom('2020-02-29', '2023-01-31', '2024-03-15'),
  fc.constantFrom(['years', 1], ['months', 1], ['months', 5], ['weeks', 2]),
  arbitrary.localDate({ min: '2015-01-01', max: '2030-01-01' }),
  (anchor, [unit, size], value) => {
    const index = ok(Interval.stepIndex(date(anchor), { [unit]: size })(value))
    const isReached = (count) =>
      `${Temporal.PlainDate.from(anchor).add({ [unit]: size * count })}` <= LocalDate.toIso(value)
    expect([isReached(index), isReached(index + 1)]).toEqual([true, false])
  },
)

test('lengthIn counts hours as they pass, and days as the zone has them', () => {
  const day = ok(LocalDate.toInterval('Europe/Paris')(date('2024-03-31')))
  expect(['hours', 'days'].map((unit) => Interval.lengthIn(unit)(day))).toEqual([23, 1])
})

const nearest = (top, bottom) => {
  const size = (value) => (value < 0n ? -value : value)
  return (
    ((2n * size(top) + size(bottom)) / (2n * size(bottom))) * (top < 0n === bottom < 0n ? 1n : -1n)
  )
}

law(
  'a fraction counts as its decimal text',
  fc.integer({ min: -1e9, max: 1e9 }),
  fc.nat(999_999_999),
  fc.integer({ min: -99_999, max: 99_999 }).filter((count) => count % 1000),
  (seconds, nanoseconds, thousandths) => {
    const value = ok(Duration.of({ seconds, nanoseconds }))
    const [nanos, count] = [Duration.toNanoseconds(value), BigInt(thousandths)]
    expect(
      [Duration.times, Duration.divide].map((each) =>
        Duration.toNanoseconds(ok(each(thousandths / 1000)(value))),
      ),
    ).toEqual([nearest(nanos * count, 1000n), nearest(nanos * 1000n, count)])
  },
)

test.each([
  ['times', 1e-7, 'PT0.00036S'],
  ['times', NaN, 'OutOfRange'],
  ['divide', 1e21, 'PT0S'],
  ['divide', 1e-300, 'ArithmeticError'],
  ['divide', Infinity, 'OutOfRange'],
])('an hour %s %d is %s', (name, number, text) =>
  expect(shown(Duration[name](number)(duration('PT1H')))).toBe(text),
)

law("partsWith has Temporal's days", fc.integer({ min: -1e8, max: 1e8 }), (count) => {
  const { days, hours, minutes, seconds } = Temporal.Duration.from({
    seconds: Math.abs(count),
  }).round({ largestUnit: 'days' })
  const value = ok(Duration.of({ seconds: count }))
  expect(Duration.partsWith({ largest: 'days' })(value)).toEqual({
    inverted: count < 0,
    days,
    hours,
    minutes,
    seconds,
    nanoseconds: 0,
  })
  expect(Duration.partsWith({ largest: 'hours' })(value)).toEqual(Duration.parts(value))
})

test.each([
  ...['P1D', 'P2W', 'P1Y2M3D', 'P1000Y', 'P12000M'].map((text) => [text, true]),
  ...['P0D', 'PT24H', 'P1DT1S', '-P1D', 'P1M-1D', 'P1001Y', 'P1000Y1M', 'P400000D'].map((text) => [
    text,
    false,
  ]),
])('is %s a DateStep? %s', (text, isStep) => {
  expect([
    Period.isDateStep(period(text)),
    C.DateStepFromISOString.decode(text)._tag === 'Right',
  ]).toEqual([isStep, isStep])
})

test('a Locale is the first tag that the platform supports', () => {
  expect(ok(Locale.of(['zz', 'fr-CA', 'en']))).toBe('fr-CA')
  expect(['zz', 'no such locale', [], 7].map((tag) => bad(Locale.of(tag))._tag)).toEqual(
    Array(4).fill('InvalidArgument'),
  )
  expect(['de', 'zz', ['de'], null].map(Locale.is)).toEqual([true, false, false, false])
  expect(['de', 'zz'].map((tag) => C.LocaleFromString.decode(tag)._tag)).toEqual(['Right', 'Left'])
})

test('toError makes what orThrow throws', () => {
  const result = LocalDate.fromIso('soon')
  expect(() => ok(result)).toThrow(CivilError.toError(result.left))
  expect(CivilError.toError(result.left).cause).toBe(result.left)
  expect(
    [result.left, result, new Error('x'), { _tag: 'ParseError' }, null].map(CivilError.is),
  ).toEqual([true, false, false, false, false])
})
