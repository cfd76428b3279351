// What each function does when nobody has set an option, beside the good input that must still pass.
import { execFileSync } from 'node:child_process'
import {
  BusinessHours,
  DateTime,
  Duration,
  Interval,
  LocalDate,
  LocalDateTime,
  LocalTime,
  Offset,
  Recurrence,
  TimeZone,
} from 'civil-ts'
import { arbitrary } from 'civil-ts/testing'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { Temporal } from '../support/temporal.js'
import { bad, date, duration, law, ok, shown } from '../support/values.js'

test.each([
  [LocalDate.of({ month: 2, day: 3 }), 'year'],
  [LocalDate.of({}), 'year'],
  [LocalDate.of({ year: 2024, day: 3 }), 'month'],
  [LocalDate.fromDayOfYear({ day: 3 }), 'year'],
  [LocalDateTime.of({ hour: 9 }), 'year'],
  [LocalDateTime.of({ year: 2024, month: 2, hour: 0 }), 'day'],
  [LocalDateTime.of({ year: 2024, millisecond: 1 }), 'day'],
  ...[LocalDate, LocalTime, LocalDateTime].map((Type) => [Type.now()(), 'zone']),
])('a larger field has no default, case %#', (result, argument) => {
  expect(bad(result)).toMatchObject({ argument, message: expect.stringContaining('is missing') })
})

test('smaller fields may be left out', () => {
  expect(
    [
      LocalDate.of({ year: 2024, month: 2 }),
      LocalDateTime.of({ year: 2024 }),
      LocalDateTime.of({ year: 2024, month: 2, day: 3, minute: 4 }),
      LocalTime.of({ minute: 4 }),
    ].map(shown),
  ).toEqual(['2024-02-01', '2024-01-01T00:00:00', '2024-02-03T00:04:00', '00:04:00'])
})

test('weekWith needs both keys', () => {
  expect(() => LocalDate.weekWith({ weekStart: 7 })).toThrow('minimalDays')
  expect(() => LocalDate.weekWith({ minimalDays: 1 })).toThrow('weekStart')
})

law(
  "lengthIn is Temporal's total",
  arbitrary
    .timeZone()
    .chain((zone) =>
      arbitrary.interval(
        arbitrary.dateTime({ min: '2015-01-01T00:00Z', max: '2020-01-01T00:00Z', zone }),
      ),
    ),
  fc.constantFrom('weeks', 'days', 'hours'),
  (value, unit) => {
    const start = Temporal.ZonedDateTime.from(DateTime.toIso(value.start))
    expect(Interval.lengthIn(unit)(value)).toBeCloseTo(
      start.until(DateTime.toIso(value.end)).total({ unit, relativeTo: start }),
      9,
    )
  },
)

test('an open end is infinitely far', () => {
  const values = [
    Interval.from(LocalDate.epoch),
    Interval.upTo(LocalDateTime.epoch),
    ok(Interval.atZone('Asia/Tokyo')(Interval.from(LocalDate.epoch))),
  ]
  expect(
    values.flatMap((value) => ['days', 'seconds'].map((unit) => Interval.lengthIn(unit)(value))),
  ).toEqual(Array(6).fill(Infinity))
})

describe('a factor is the simplest fraction', () => {
  law(
    'so a multiple of its denominator is exact',
    fc.integer({ min: -9999, max: 9999 }),
    fc.integer({ min: 1, max: 9999 }),
    fc.integer({ min: 1, max: 9999 }),
    (top, bottom, size) => {
      const hours = (count) => ok(Duration.of({ hours: count * size }))
      expect(ok(Duration.times(top / bottom)(hours(bottom)))).toEqual(hours(top))
      if (top) expect(ok(Duration.divide(top / bottom)(hours(top)))).toEqual(hours(bottom))
    },
  )

  test.each([
    [2 / 3, 'PT2160H', 'PT1440H'],
    [0.3, 'PT1000000H', 'PT300000H'],
    [1e-300, 'PT1H', 'PT0S'],
    [5e-324, 'PT1H', 'PT0S'],
    [1 - 2 ** -53, 'PT1H', 'PT1H'],
  ])('%d of %s is %s', (factor, text, expected) =>
    expect(shown(Duration.times(factor)(duration(text)))).toBe(expected),
  )
})

test('a count with a fraction names times, which gives what was wanted', () => {
  for (const result of [
    Duration.of({ minutes: 5.5 }),
    Duration.plus({ minutes: 5.5 })(Duration.zero),
  ])
    expect(bad(result).message).toContain('Duration.times(5.5) to the Duration of { minutes: 1 }')
  expect(shown(Duration.times(5.5)(ok(Duration.of({ minutes: 1 }))))).toBe('PT5M30S')
  for (const amount of [{ minutes: NaN }, { months: 0.5 }])
    expect(bad(Duration.of(amount)).message).not.toContain('times')
})

test('two names of one zone are equal, and each keeps its spelling', () => {
  const [old, anew, other] = ['Asia/Calcutta', 'Asia/Kolkata', 'Asia/Colombo'].map(TimeZone.literal)
  expect([TimeZone.equals(old, anew), TimeZone.equals(anew, other), old.id, anew.id]).toEqual([
    true,
    false,
    'Asia/Calcutta',
    'Asia/Kolkata',
  ])
  expect(TimeZone.equals(TimeZone.literal('Etc/UTC'), TimeZone.utc)).toBe(true)
  expect(
    BusinessHours.equals(
      ...[old, anew].map((zone) => ok(BusinessHours.fromListWith({ zone })('24/7'))),
    ),
  ).toBe(true)
})

test.each([
  ['UTC+3', 'set TZ'],
  ['GMT+1', 'set TZ'],
  ['Mars/Olympus', 'UTC'],
  ['Asia/Tokyo', 'Asia/Tokyo'],
])('under TZ=%s, the system zone gives %s', (TZ, expected) => {
  const code = "try { require('civil-ts').TimeZone.system().id } catch ({ message }) { message }"
  expect(execFileSync(process.execPath, ['-p', code], { env: { TZ }, encoding: 'utf8' })).toContain(
    expected,
  )
})

test('toSpreadsheet cuts', () => {
  const last = ok(LocalDateTime.endOf('day')(ok(LocalDateTime.of({ year: 2024 }))))
  const serials = [
    LocalDateTime.toSpreadsheet()(last),
    LocalTime.toSpreadsheet()(LocalTime.max),
    Duration.toSpreadsheet()(duration('-PT0.0019S')),
  ]
  expect(serials.map(ok)).toEqual([
    45_292 + 86_399_999 / 86_400_000,
    86_399_999 / 86_400_000,
    -1 / 86_400_000,
  ])
})

describe('a day that a month can lack', () => {
  test.each([
    ['2024-01-31', { frequency: 'monthly' }],
    ['2024-01-29', { frequency: 'monthly' }],
    ['2024-02-29', { frequency: 'yearly' }],
    ['2024-01-31', { frequency: 'monthly', interval: 3 }],
    ['2024-01-31', { frequency: 'yearly', byMonth: [1, 4] }],
  ])('from %s, %j needs skip', (start, rule) => {
    expect(bad(Recurrence.of(date(start), rule)).message).toContain('set skip')
    const series = ok(Recurrence.of(date(start), { ...rule, skip: 'omit' }))
    const text = Recurrence.toRRule(series)
    expect([
      text.includes('SKIP'),
      ok(Recurrence.fromRRule(date(start))(text)),
      ok(Recurrence.of(series.start, series.rule)),
    ]).toEqual([false, series, series])
  })

  test.each([
    ['2024-01-28', { frequency: 'monthly' }],
    ['2024-01-31', { frequency: 'yearly' }],
    ['2024-01-31', { frequency: 'weekly' }],
    ['2024-01-31', { frequency: 'monthly', interval: 6 }],
    ['2024-01-30', { frequency: 'monthly', interval: 2 }],
    ['2024-01-31', { frequency: 'monthly', byMonth: [1, 3] }],
    ['2024-01-31', { frequency: 'monthly', byDayOfMonth: [31] }],
    ['2024-01-31', { frequency: 'monthly', byDayOfWeek: [3] }],
  ])('from %s, %j does not', (start, rule) =>
    expect(ok(Recurrence.of(date(start), rule)).rule).toEqual(rule),
  )
})

describe('a start that does not fit its rule', () => {
  // 2024-01-03 is a Wednesday.
  const read = (lines, options?) =>
    Recurrence.fromICal(
      LocalDate.is,
      options,
    )(`DTSTART:20240103\nRRULE:FREQ=WEEKLY;${lines.replaceAll('|', '\n')}`)

  test.each([
    'BYDAY=MO',
    'BYDAY=MO;COUNT=1',
    'BYDAY=MO;COUNT=2|EXDATE:20240103',
    'BYDAY=MO;COUNT=2|RDATE:20240103',
  ])('%s needs keepStart', (lines) => {
    expect(bad(read(lines)).message).toContain('set keepStart')
    expect([true, false].map((keepStart) => read(lines, { keepStart })._tag)).toEqual([
      'Right',
      'Right',
    ])
  })

  test.each([
    'BYDAY=WE;COUNT=2',
    'BYDAY=MO|EXDATE:20240103',
    'BYDAY=MO|RDATE:20240103',
    'BYDAY=MO;UNTIL=20240101',
    'BYDAY=MO;COUNT=2|EXDATE:20240103,20240115',
  ])('%s does not', (lines) => expect(read(lines)).toEqual(read(lines, { keepStart: false })))
})

test('the arbitraries give skip, seasons and calendars unless told not to', () => {
  const has = (values, find) => fc.sample(values, 100).some(find)
  expect([
    ...[undefined, { skip: false }].map((options) =>
      has(arbitrary.recurrence(undefined, options), ({ rule }) => /ward/.test(rule.skip)),
    ),
    ...[undefined, { seasons: false, calendar: false }].flatMap((options) =>
      ['seasons', 'calendar'].map((key) =>
        has(arbitrary.businessHours(options), (hours) => key in hours),
      ),
    ),
  ]).toEqual([true, false, true, true, false, false])
})

test.each(['max', 'min'])(
  'steps from an anchor beyond the %s instant are refused, and do not hang',
  (end) => {
    const anchor = LocalDateTime.atOffset(Offset.zero)(LocalDateTime[end])
    expect(
      [Interval.stepContaining, Interval.stepIndex].map(
        (find) => find(anchor, { seconds: 1 })(DateTime[end]).left._tag,
      ),
    ).toEqual(['ArithmeticError', 'ArithmeticError'])
  },
)
