import { Duration, LocalDate, LocalDateTime, LocalTime } from 'civil-ts'
import { describe, expect, test } from 'vitest'
import { bad, date, duration, ok, period, shown, time, wall } from '../support/values.js'

const MAX = Number.MAX_SAFE_INTEGER

test('constants', () => {
  const values = [
    LocalDate.min,
    LocalDate.max,
    LocalDate.epoch,
    LocalTime.min,
    LocalTime.max,
    LocalTime.noon,
    LocalTime.midnight,
    LocalDateTime.min,
    LocalDateTime.max,
    LocalDateTime.epoch,
  ]
  expect(values.map(shown)).toEqual([
    '-999999-01-01',
    '+999999-12-31',
    '1970-01-01',
    '00:00:00',
    '23:59:59.999999999',
    '12:00:00',
    '00:00:00',
    '-999999-01-01T00:00:00',
    '+999999-12-31T23:59:59.999999999',
    '1970-01-01T00:00:00',
  ])
})

test('a literal throws only if the types are bypassed', () => {
  expect(
    [
      LocalDate.literal('2024-02-29'),
      LocalTime.literal('10:30'),
      LocalDateTime.literal('2024-02-29T10:30'),
    ].map(shown),
  ).toEqual(['2024-02-29', '10:30:00', '2024-02-29T10:30:00'])
  expect(() => LocalDate.literal('2023-02-29')).toThrow('day must be 1 to 28')
})

test('is checks the tag, the keys and the ranges', () => {
  const value = date('2023-02-28')
  const others = [
    { ...value, day: 29 },
    { ...value, extra: 1 },
    { ...value, year: -0 },
    { ...value, _tag: 'LocalTime' },
    wall('2023-02-28'),
    null,
    '2023-02-28',
  ]
  expect([value, ...others].map(LocalDate.is)).toEqual([true, ...others.map(() => false)])
  expect([
    LocalTime.is({ ...LocalTime.noon, hour: 24 }),
    LocalDateTime.is({ ...LocalDateTime.epoch, second: 60 }),
    LocalDateTime.is({ ...LocalDateTime.epoch, day: 32 }),
  ]).toEqual([false, false, false])
})

describe('making values', () => {
  test.each([
    [LocalDate.of({ year: 1970 }), '1970-01-01'],
    [LocalDate.of({ year: -0 }), '0000-01-01'],
    [LocalTime.of({ millisecond: 105 }), '00:00:00.105'],
    [LocalTime.of({ hour: 23, minute: 59, second: 59, microsecond: 999_999 }), '23:59:59.999999'],
    [
      LocalDateTime.of({ year: 1970, month: 2, day: 1, nanosecond: 1 }),
      '1970-02-01T00:00:00.000000001',
    ],
    [LocalDate.fromDayOfYear({ year: 1970 }), '1970-01-01'],
    [LocalDate.fromDayOfYear({ year: 2024, day: 366 }), '2024-12-31'],
    [LocalDate.fromWeekDate({ weekYear: 2020, week: 53, dayOfWeek: 7 }), '2021-01-03'],
    // 2,500 cycles of 146,097 days from the year 0, which began 719,528 days before 1970.
    [LocalDate.fromEpochDay(2500 * 146_097 - 719_528 - 1), '+999999-12-31'],
    [LocalDate.fromEpochDay(-2500 * 146_097 - 719_528 + 366), '-999999-01-01'],
    [LocalDate.fromWeekDate({ weekYear: 999_999, week: 52, dayOfWeek: 6 }), 'ArithmeticError'],
    [LocalTime.of({ millisecond: 1, nanosecond: 1 }), 'InvalidArgument'],
    [LocalTime.fromMinuteOfDay(456), '07:36:00'],
    [LocalTime.fromSecondOfDay(123), '00:02:03'],
    [LocalTime.fromMilliOfDay(123_456), '00:02:03.456'],
    [LocalTime.fromMicroOfDay(123_456_789), '00:02:03.456789'],
    [LocalTime.fromNanoOfDay(86_399_999_999_999), '23:59:59.999999999'],
    [LocalDate.atTime(LocalTime.noon)(LocalDate.epoch), '1970-01-01T12:00:00'],
    [LocalTime.atDate(LocalDate.epoch)(LocalTime.noon), '1970-01-01T12:00:00'],
    [LocalDate.fromDayOfYear({ month: 1 }), 'InvalidArgument'],
    [LocalDate.fromWeekDate({ year: 1 }), 'InvalidArgument'],
  ])('%j is %s', (result, text) => expect(shown(result)).toBe(text))

  test.each([
    [LocalDate.of({ year: 1e6 }), 'year'],
    [LocalDate.of({ year: -1e6 }), 'year'],
    [LocalDate.of({ year: null }), 'year'],
    [LocalDate.of({ year: 2024, month: 0 }), 'month'],
    [LocalDate.of({ year: 2024, month: 1, day: 1.5 }), 'day'],
    [LocalTime.of({ hour: 24 }), 'hour'],
    [LocalTime.of({ minute: -1 }), 'minute'],
    [LocalTime.of({ second: 60 }), 'second'],
    [LocalTime.of({ millisecond: 1000 }), 'millisecond'],
    [LocalTime.of({ nanosecond: 1e9 }), 'nanosecond'],
    [LocalDate.fromDayOfYear({ year: 2023, day: 366 }), 'day'],
    [LocalDate.fromDayOfYear({ year: NaN }), 'year'],
    [LocalDate.fromWeekDate({ weekYear: 2021, week: 53, dayOfWeek: 1 }), 'week'],
    [LocalDate.fromWeekDate({ weekYear: 2021, week: 1 }), 'dayOfWeek'],
    [LocalDate.fromWeekDate({}), 'weekYear'],
    [LocalDate.fromEpochDay(2500 * 146_097 - 719_528), 'epochDay'],
    [LocalTime.fromMinuteOfDay(1440), 'minuteOfDay'],
    [LocalTime.fromNanoOfDay(-1), 'nanoOfDay'],
    [LocalDate.plus({ days: 0.5 })(LocalDate.epoch), 'days'],
    [LocalTime.plus({ hours: MAX + 1 })(LocalTime.noon), 'hours'],
  ])('%j names its field', (result, field) =>
    expect(bad(result)).toMatchObject({ _tag: 'OutOfRange', field }),
  )
})

test('accessors', () => {
  const value = wall('2024-12-30T10:30:15.123456789')
  const expected = {
    quarter: 4,
    week: 1,
    weekYear: 2025,
    dayOfYear: 365,
    millisecond: 123,
    microsecond: 123_456,
    toMinuteOfDay: 630,
    toSecondOfDay: 37_815,
    toMilliOfDay: 37_815_123,
    toMicroOfDay: 37_815_123_456,
    toNanoOfDay: 37_815_123_456_789,
    date: date('2024-12-30'),
    time: time('10:30:15.123456789'),
  }
  expect(
    Object.fromEntries(Object.keys(expected).map((name) => [name, LocalDateTime[name](value)])),
  ).toEqual(expected)
})

describe('plus', () => {
  test.each([
    ['2020-10-01', period('P1M'), undefined, '2020-11-01'],
    ['2023-01-31', { months: 1 }, 'roll', '2023-03-03'],
    ['2024-01-31', { months: 1 }, 'roll', '2024-03-02'],
    ['2024-01-30', { months: 1 }, 'reject', 'OutOfRange'],
    ['2008-02-29', { years: -1 }, undefined, '2007-02-28'],
    ['2008-02-29', { years: -1 }, 'roll', '2007-03-01'],
    ['2024-02-29', { years: 1, months: 1 }, undefined, '2025-03-29'],
    ['2024-01-31', { months: 1, days: -1 }, undefined, '2024-02-28'],
    [
      '2000-01-01',
      {
        millennia: 1,
        centuries: 2,
        decades: 3,
        years: 4,
        quarters: 1,
        months: 1,
        weeks: 1,
        days: 1,
      },
      undefined,
      '3234-05-09',
    ],
    ['2024-01-01', { hours: 23, minutes: 60 }, undefined, '2024-01-02'],
    ['2024-01-01', duration('-P2D'), undefined, '2023-12-30'],
    ['2024-01-01', { hours: 25 }, undefined, 'InvalidArgument'],
    ['2024-01-01', { month: 1 }, undefined, 'InvalidArgument'],
    ['2024-01-01', { days: 1e14 + 1, hours: -24e14 }, undefined, '2024-01-02'],
    ['2024-01-01', { years: 1e14, months: -12e14 }, undefined, '2024-01-01'],
    ['+999999-12-31', { months: 1, days: -31 }, undefined, '+999999-12-31'],
    ['+999999-11-01', { months: 1 }, undefined, '+999999-12-01'],
    ['+999999-12-01', { months: 1 }, undefined, 'ArithmeticError'],
    ['-999999-01-01', { days: -1 }, undefined, 'ArithmeticError'],
    ['-999999-01-01', { months: -1 }, undefined, 'ArithmeticError'],
    ...[
      { years: MAX },
      { months: -MAX },
      { days: MAX },
      { days: 2 ** 32 },
      { years: 2 ** 32 },
      { millennia: MAX },
      { weeks: 1, days: MAX },
      { weeks: Math.ceil(MAX / 7), days: -MAX },
      { days: -MAX, weeks: Math.ceil(MAX / 7) },
    ].map((amount) => ['2024-01-01', amount, undefined, 'ArithmeticError']),
  ])('%s + %j under %s is %s', (start, amount, overflow, end) => {
    const opposite = Object.fromEntries(
      Object.entries(amount).map(([unit, count]) => [unit, -count]),
    )
    expect(
      [
        LocalDate.plus(amount, { overflow })(date(start)),
        LocalDate.minus(opposite, overflow && { overflow })(date(start)),
      ].map(shown),
    ).toEqual([end, end])
  })

  test('a time has no months', () => {
    expect(
      [{ months: 1 }, { years: 1 }, period('P1M')].map(
        (amount) => bad(LocalTime.plus(amount)(LocalTime.noon)).argument,
      ),
    ).toEqual(['months', 'years', 'months'])
    expect(
      [
        LocalTime.plus({ months: 0 })(LocalTime.noon),
        LocalTime.plus({}, { wrap: true })(LocalTime.noon),
      ].map(shown),
    ).toEqual(['12:00:00', 'InvalidArgument'])
  })

  test('a date-time stops at both ends', () => {
    expect(
      [
        LocalDateTime.plus({ nanoseconds: 1 })(LocalDateTime.max),
        LocalDateTime.minus({ nanoseconds: 1 })(LocalDateTime.min),
      ].map(shown),
    ).toEqual(Array(2).fill('ArithmeticError'))
  })
})

test.each([
  [LocalDate.with({ month: 2 })(date('2023-01-31')), 'OutOfRange'],
  [LocalDate.with({ month: 2 }, { overflow: 'clamp' })(date('2023-01-31')), '2023-02-28'],
  [LocalDate.with({ day: 99 }, { overflow: 'clamp' })(date('2023-04-01')), '2023-04-30'],
  [LocalDate.with({ day: 0 }, { overflow: 'clamp' })(date('2023-04-01')), 'OutOfRange'],
  [LocalDate.with({ month: 13 }, { overflow: 'clamp' })(date('2023-01-31')), 'OutOfRange'],
  [LocalDate.with({}, { overflow: 'roll' })(date('2023-01-31')), 'InvalidArgument'],
  [LocalDate.with(LocalTime.noon)(LocalDate.epoch), 'InvalidArgument'],
  [LocalTime.with({ millisecond: 5 })(time('10:00:00.123456789')), '10:00:00.005'],
  [LocalDateTime.with(date('2024-02-29'))(wall('2000-01-01T10:00')), '2024-02-29T10:00:00'],
  [LocalDate.nthWeekdayOfMonth(4, 4)(date('2024-11-30')), '2024-11-28'],
  [LocalDate.nthWeekdayOfMonth(5, 4)(date('2024-02-01')), '2024-02-29'],
  [LocalDate.nthWeekdayOfMonth(-5, 4)(date('2024-02-29')), '2024-02-01'],
  [LocalDate.nthWeekdayOfMonth(5, 5)(date('2024-02-01')), 'InvalidArgument'],
  [LocalDate.nthWeekdayOfMonth(0, 1)(date('2024-02-01')), 'InvalidArgument'],
  [LocalDate.nthWeekdayOfMonth(1, 0)(date('2024-02-01')), 'OutOfRange'],
  [LocalDate.until(date('2024-02-28'))(date('2024-01-31')), 'P28D'],
  [LocalDate.until(date('2024-02-29'))(date('2024-03-31')), '-P1M'],
])('with, nthWeekdayOfMonth and until: %j is %s', (result, text) =>
  expect(shown(result)).toBe(text),
)

test('whole units of years and months', () => {
  const count = (unit) => LocalDate.unitsUntil(unit, date('0500-01-01'))(date('2024-06-30'))
  expect(['millennia', 'centuries', 'decades', 'years', 'quarters', 'months'].map(count)).toEqual([
    -1, -15, -152, -1524, -6097, -18_293,
  ])
})

describe('rounding', () => {
  test.each([
    ['2049-12-31', 'century', {}, '2000-01-01'],
    ['2050-01-01', 'century', {}, '2100-01-01'],
    ['-000050-06-01', 'century', { mode: 'trunc' }, '-000100-01-01'],
    ['2024-06-01', 'decade', { mode: 'ceil' }, '2030-01-01'],
    ['2024-06-01', 'year', { increment: 25 }, '2025-01-01'],
    ['2024-05-20', 'quarter', {}, '2024-07-01'],
    ['2024-05-20', 'quarter', { increment: 2, mode: 'floor' }, '2024-01-01'],
    ['2024-05-20', 'month', { increment: 4 }, '2024-05-01'],
    ['2024-06-16', 'month', { mode: 'halfTrunc' }, '2024-06-01'],
    ['2024-05-16', 'week', {}, '2024-05-13'],
    ['2024-05-17', 'week', {}, '2024-05-20'],
    ['2021-01-01', 'weekYear', {}, '2021-01-04'],
    ['+999999-12-31', 'year', {}, 'ArithmeticError'],
    ['2024-01-01', 'month', { increment: 5 }, 'InvalidArgument'],
    ['2024-01-01', 'day', { increment: 2 }, 'OutOfRange'],
    ['2024-01-01', 'month', { increment: 0 }, 'OutOfRange'],
    ['2024-01-01', 'month', { mode: 'up' }, 'InvalidArgument'],
    ['2024-01-01', 'hour', {}, 'InvalidArgument'],
  ])('%s to the %s with %j is %s', (text, unit, options, rounded) =>
    expect(shown(LocalDate.round(unit, options)(date(text)))).toBe(rounded),
  )

  test.each([
    [LocalTime.round('minute', { increment: 15 })(time('16:08')), '16:15:00'],
    [LocalTime.round('hour')(time('23:30')), '00:00:00'],
    [LocalTime.round('minute', { increment: 20, mode: 'halfEven' })(time('01:10')), '01:00:00'],
    [LocalTime.endOf('halfday')(time('13:00')), '23:59:59.999999999'],
    [LocalTime.startOf('hour')(time('13:59')), '13:00:00'],
    [LocalDate.startOf('week', { weekStart: 7 })(date('2024-05-18')), '2024-05-12'],
    [LocalDate.endOf('week', { weekStart: 7 })(date('2024-05-19')), '2024-05-25'],
    [LocalDate.startOf('week', { weekStart: 0 })(date('2024-05-19')), 'InvalidArgument'],
    [LocalDate.endOf('year')(LocalDate.max), '+999999-12-31'],
    [LocalDate.startOf('century')(LocalDate.min), 'ArithmeticError'],
    [LocalDateTime.endOf('month')(wall('2024-02-01')), '2024-02-29T23:59:59.999999999'],
  ])('%j is %s', (result, text) => expect(shown(result)).toBe(text))
})

test("the worked examples of tokei's times", () => {
  const [late, early, exact] = [
    time('23:00'),
    time('01:00'),
    ok(LocalTime.fromClock()('10:30:15.123456')),
  ]
  const results = [
    LocalTime.shift(duration('PT2H15M'))(LocalTime.noon),
    LocalTime.shift(duration('PT12H15M'))(LocalTime.noon),
    LocalTime.with({ hour: 2 })(LocalTime.noon),
    LocalTime.with({ hour: 25 })(LocalTime.noon),
    LocalTime.durationUntil(early)(late),
    LocalTime.distance(early)(late),
    LocalTime.distance(late)(late),
  ]
  expect(results.map(shown)).toEqual([
    '14:15:00',
    '00:15:00',
    '02:00:00',
    'OutOfRange',
    '-PT22H',
    'PT2H',
    Duration.toIso(Duration.zero),
  ])
  expect(
    ['auto', 'never', 'always'].map((fraction) => LocalTime.toClock({ fraction })(exact)),
  ).toEqual(['10:30:15.123456', '10:30:15', '10:30:15.123456'])
  expect([LocalTime.toClock()(late), LocalTime.toClock({ fraction: 'always' })(late)]).toEqual([
    '23:00:00',
    '23:00:00.000000',
  ])
  expect([LocalTime.microsecond(exact), LocalTime.toMicroOfDay(exact)]).toEqual([
    123_456, 37_815_123_456,
  ])
})

test.each([
  // Each lies just halfway, and goes to the start whose number is even.
  ['2023-04-16', 'month', {}, '2023-04-01'],
  ['2023-09-16', 'month', {}, '2023-10-01'],
  ['2023-12-16T12', 'month', {}, '2023-12-01'],
  ['2023-03-31T12', 'month', { increment: 2 }, '2023-03-01'],
  ['2023-05-31T12', 'month', { increment: 2 }, '2023-07-01'],
  ['2023-02-15', 'quarter', {}, '2023-04-01'],
  ['2023-07-02T12', 'year', {}, '2024-01-01'],
  ['2024-07-02', 'year', {}, '2024-01-01'],
  ['2021-12-31T12', 'year', { increment: 4 }, '2024-01-01'],
  ['2021-01-07T12', 'week', {}, '2021-01-11'],
  ['2020-12-31T12', 'week', {}, '2020-12-28'],
  ['2023-07-03', 'weekYear', {}, '2024-01-01'],
])('halfEven takes %s to the %s with %j on %s', (text, unit, options, day) => {
  expect(shown(LocalDateTime.round(unit, { ...options, mode: 'halfEven' })(wall(text)))).toBe(
    `${day}T00:00:00`,
  )
})

test('whole days and the time of day both count toward the half', () => {
  expect(
    ['2023-01-16T11:59', '2023-01-16T12:01', '2023-01-15T23:00'].map(
      (text) => ok(LocalDateTime.round('month')(wall(text))).month,
    ),
  ).toEqual([1, 2, 1])
})

test.each([
  [LocalDate.plus({ hours: 1 }), 'amount', 'amount must be whole days'],
  [LocalDate.round('months'), 'unit', 'unit must be one of century, decade'],
  [LocalDate.startOf('hour'), 'unit', 'got "hour"'],
  [
    LocalDate.round('month', { increment: 5 }),
    'increment',
    'increment must be a divisor of 12, got 5',
  ],
])('a refusal names its argument %#', (update, argument, phrase) => {
  expect(bad(update(LocalDate.epoch))).toMatchObject({
    argument,
    message: expect.stringContaining(phrase),
  })
})
