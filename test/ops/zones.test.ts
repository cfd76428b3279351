import {
  DateTime,
  Duration,
  Interval,
  LocalDate,
  LocalDateTime,
  LocalTime,
  Offset,
  TimeZone,
} from 'civil-ts'
import { runInNewContext } from 'node:vm'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { remembering } from '../../src/ops/zone/memory.js'
import { bad, date, instant, ok, shown, time, wall } from '../support/values.js'

afterEach(() => vi.restoreAllMocks())

const brief = (result) =>
  result._tag === 'Left'
    ? (result.left.reason ?? result.left._tag)
    : shown(result).replace(/\[.*/, '')

test.each([
  ['2023-11-05T01:00', 'America/New_York', {}, '2023-11-05T01:00:00-04:00'],
  ['2023-11-05T01:00', 'America/New_York', { overlap: 'later' }, '2023-11-05T01:00:00-05:00'],
  ['2023-11-05T01:00', 'America/New_York', { overlap: 'reject' }, 'overlap'],
  ['2023-03-12T02:30', 'America/New_York', undefined, 'gap'],
  // Lord Howe's half hour
  ['2023-10-01T02:15', 'Australia/Lord_Howe', { gap: 'later' }, '2023-10-01T02:45:00+11:00'],
  ['2023-10-01T02:15', 'Australia/Lord_Howe', { gap: 'earlier' }, '2023-10-01T01:45:00+10:30'],
  // Apia's missing day
  ['2011-12-30T12:00', 'Pacific/Apia', { gap: 'later' }, '2011-12-31T12:00:00+14:00'],
  ['2011-12-30T12:00', 'Pacific/Apia', { gap: 'earlier' }, '2011-12-29T12:00:00-10:00'],
  // Offsets with seconds, and years before 100
  ['1883-11-07T00:45', 'America/Los_Angeles', {}, '1883-11-07T00:45:00-07:52:58'],
  ['1970-01-01T00:00', 'Africa/Monrovia', {}, '1970-01-01T00:00:00-00:44:30'],
  ['0099-11-11T00:00', 'Europe/Paris', {}, '0099-11-11T00:00:00+00:09:21'],
  // Both ends of the range
  ['+275760-09-13T09:00', 'Asia/Tokyo', {}, '+275760-09-13T09:00:00+09:00'],
  ['+275760-09-13T09:00:00.000000001', 'Asia/Tokyo', {}, 'ArithmeticError'],
  ['-271821-04-19T19:03:58', 'America/New_York', {}, '-271821-04-19T19:03:58-04:56:02'],
  ['-271821-04-19T19:03:57.999999999', 'America/New_York', {}, 'ArithmeticError'],
  ['+999999-01-01T00:00', 'Europe/Paris', {}, 'ArithmeticError'],
  ['2024-01-01T00:00', '-00:30', {}, '2024-01-01T00:00:00-00:30'],
  ['2024-01-01T00:00', Offset.zero, {}, '2024-01-01T00:00:00Z'],
  ['2024-01-01T00:00', TimeZone.utc, {}, '2024-01-01T00:00:00+00:00'],
  ['2024-01-01T00:00', '+24:00', {}, 'ParseError'],
  ['2024-01-01T00:00', 1, {}, 'InvalidArgument'],
  ['2024-01-01T00:00', 'UTC', { gap: 'first' }, 'InvalidArgument'],
])('%s in %j with %j is %s, and reads back', (text, zone, options, answer) => {
  const result = LocalDateTime.atZone(zone, options)(wall(text))
  expect(brief(result)).toBe(answer)
  if (result._tag === 'Right')
    expect(DateTime.fromIso(DateTime.toIso(result.right))).toEqual(result)
})

const PARIS = (text) => instant(`${text}[Europe/Paris]`)

test.each([
  [LocalDate.atStartOfDay('America/Sao_Paulo')(date('2017-10-15')), '2017-10-15T01:00:00-02:00'],
  // Toronto went from 23:30 to 00:30.
  [LocalDate.atStartOfDay('America/Toronto')(date('1919-03-31')), '1919-03-31T00:30:00-04:00'],
  [
    DateTime.endOf('day')(instant('1919-03-30T12:00[America/Toronto]')),
    '1919-03-30T23:29:59.999999999-05:00',
  ],
  [
    DateTime.endOf('day')(instant('2018-02-17T12:00[America/Sao_Paulo]')),
    '2018-02-17T23:59:59.999999999-03:00',
  ],
  [
    DateTime.startOf('hour')(instant('2023-09-24T03:50[Pacific/Chatham]')),
    '2023-09-24T03:45:00+13:45',
  ],
  [DateTime.startOf('hour')(PARIS('2023-10-29T02:30+01:00')), '2023-10-29T02:00:00+01:00'],
  [DateTime.endOf('hour')(PARIS('2023-10-29T02:30+02:00')), '2023-10-29T02:59:59.999999999+02:00'],
  [
    DateTime.startOf('week', { weekStart: 7 })(PARIS('2023-10-31T12:00')),
    '2023-10-29T00:00:00+02:00',
  ],
  // A day of 23 hours is half over at 12:30.
  [DateTime.round('day')(PARIS('2023-03-26T12:29')), '2023-03-26T00:00:00+01:00'],
  [DateTime.round('day')(PARIS('2023-03-26T12:30')), '2023-03-27T00:00:00+02:00'],
  [
    DateTime.round('year', { mode: 'floor' })(instant('+275760-09-01T00:00Z')),
    '+275760-01-01T00:00:00Z',
  ],
  [DateTime.round('year')(instant('+275760-09-01T00:00Z')), 'ArithmeticError'],
  [DateTime.plus({ hours: 24 })(PARIS('2023-03-25T12:00')), '2023-03-26T13:00:00+02:00'],
  [DateTime.plus({ days: 1 })(PARIS('2023-03-25T02:30')), '2023-03-26T03:30:00+02:00'],
  [DateTime.plus({ days: 1 }, { gap: 'reject' })(PARIS('2023-03-25T02:30')), 'gap'],
  [
    DateTime.minus({ days: 1 }, { overlap: 'later' })(PARIS('2023-10-30T02:30')),
    '2023-10-29T02:30:00+01:00',
  ],
  [DateTime.plus({ months: 1 }, { overflow: 'reject' })(PARIS('2023-01-31T00:00')), 'OutOfRange'],
  [DateTime.plus({ minutes: 1 })(PARIS('2023-10-29T02:30+01:00')), '2023-10-29T02:31:00+01:00'],
  [DateTime.plus({ hours: 2 ** 53 - 1 })(PARIS('2023-01-01T00:00')), 'ArithmeticError'],
  [DateTime.with({ minute: 0 })(PARIS('2023-10-29T02:30+01:00')), '2023-10-29T02:00:00+01:00'],
  [
    DateTime.with({ minute: 0 }, { overlap: 'earlier' })(PARIS('2023-10-29T02:30+01:00')),
    '2023-10-29T02:00:00+02:00',
  ],
  [DateTime.inZone('Asia/Kathmandu')(instant('2023-12-31T20:00Z')), '2024-01-01T01:45:00+05:45'],
  [DateTime.fromEpochMilliseconds('Z')(-1), '1969-12-31T23:59:59.999Z'],
  [DateTime.fromEpochMilliseconds('Z')(8.64e15 + 1), 'OutOfRange'],
  [DateTime.fromEpochSeconds('Z')(0.5), 'OutOfRange'],
  [DateTime.fromEpochNanoseconds('Z')(-1n), '1969-12-31T23:59:59.999999999Z'],
  [DateTime.fromEpochNanoseconds('Z')(1), 'InvalidArgument'],
  [DateTime.fromEpochNanoseconds('Z')(10n ** 400n), 'ArithmeticError'],
])('%j is %s', (result, text) => expect(brief(result)).toBe(text))

test('the parts of a DateTime', () => {
  const value = instant('1969-12-31T23:29:59.9995-00:30')
  expect([DateTime.local, DateTime.date, DateTime.time].map((part) => shown(part(value)))).toEqual([
    '1969-12-31T23:29:59.9995',
    '1969-12-31',
    '23:29:59.9995',
  ])
  expect([
    DateTime.offset(value).totalSeconds,
    DateTime.toEpochSeconds(value),
    DateTime.toEpochMilliseconds(value),
    DateTime.toEpochNanoseconds(value),
  ]).toEqual([-1800, -1, -1, -500_000n])
  expect(DateTime.is({ ...PARIS('2024-01-01T00:00'), offsetSeconds: 0 })).toBe(false)
})

test('atOffset cannot fail, so beyond the range it is is and toDate that refuse', () => {
  const beyond = LocalDateTime.atOffset(Offset.zero)(LocalDateTime.max)
  expect([DateTime.is(beyond), shown(DateTime.toDate(beyond))]).toEqual([false, 'ArithmeticError'])
})

test.each([
  ['2023-03-26', 'Europe/Paris', 23],
  ['2023-10-29', 'Europe/Paris', 25],
  ['2011-12-30', 'Pacific/Apia', 0],
])('%s in %s lasts %i hours', (day, zone, hours) => {
  const value = ok(LocalDate.toInterval(zone)(date(day)))
  expect([
    Interval.is(value),
    Duration.total('hours')(DateTime.durationUntil(value.end)(value.start)),
  ]).toEqual([true, hours])
})

describe('names', () => {
  test.each([
    ['Asia/Kolkata', 'Asia/Kolkata'],
    ['europe/PARIS', 'Europe/Paris'],
    ['utc', 'UTC'],
    ['EST', 'EST'],
    ['CET', 'CET'],
    ['Etc/GMT+5', 'Etc/GMT+5'],
    ['GB', 'GB'],
  ])('%s is kept as %s', (id, kept) => {
    expect(ok(TimeZone.of(id)).id).toBe(kept)
  })

  test.each([
    'IST',
    'PST',
    'jst',
    'SystemV/EST5',
    '+01:00',
    '',
    ' UTC',
    'Europe/Nowhere',
    'Asia/To\u212ayo',
  ])('%j is unknown', (id) => {
    expect(bad(TimeZone.of(id))).toMatchObject({ reason: 'unknown', zone: id })
  })

  test('compare without case', () => {
    expect(
      TimeZone.Eq.equals(ok(TimeZone.of('asia/kolkata')), ok(TimeZone.of('Asia/Kolkata'))),
    ).toBe(true)
  })

  test.each([
    ['Asia/Tokyo', 'Asia/Tokyo'],
    [undefined, 'UTC'],
  ])('the system zone %s is %s', (timeZone, id) => {
    ok(TimeZone.of('Asia/Tokyo'))
    vi.spyOn(Date.prototype, 'getTimezoneOffset').mockReturnValue(0)
    vi.spyOn(Intl.DateTimeFormat.prototype, 'resolvedOptions').mockReturnValue({ timeZone })
    expect(TimeZone.system().id).toBe(id)
  })
})

test('offsets', () => {
  const results = [
    { hours: 23, minutes: 59, seconds: 59 },
    { minutes: -30 },
    { hours: 24 },
    { minutes: 60 },
    { hours: -3, minutes: 30 },
    { days: 1 },
  ].map(Offset.of)
  expect(results.map((result) => result.right?.totalSeconds ?? result.left._tag)).toEqual([
    86_399,
    -1800,
    'OutOfRange',
    'OutOfRange',
    'InvalidArgument',
    'InvalidArgument',
  ])
  expect(
    ['-00:30', 'z', '+0530', '-08', '+010203', '-00:00', '01:00', '+01:60', '+01:0203'].map(
      (text) => Offset.fromIso(text).right?.totalSeconds,
    ),
  ).toEqual([-1800, 0, 19_800, -28_800, 3723, 0, undefined, undefined, undefined])
  expect(bad(TimeZone.offsetAt(NaN)(TimeZone.utc))._tag).toBe('OutOfRange')
})

describe('the cache', () => {
  const counting = () => {
    const zone = {
      id: 'Test',
      asked: 0,
      searched: 0,
      offsetAt: () => (zone.asked++, 3600),
      changeAfter: () => void zone.searched++,
    }
    return [zone, remembering(zone).offsetAt]
  }

  test('answers directly at first, and then searches a block of time once', () => {
    const [zone, offsetAt] = counting()
    for (let hour = 0; hour < 16; hour++) expect(offsetAt(hour * 3600)).toBe(3600)
    expect([zone.asked, zone.searched]).toEqual([16, 0])
    for (let hour = 0; hour < 24 * 32; hour++) expect(offsetAt(hour * 3600)).toBe(3600)
    expect([zone.asked, zone.searched]).toEqual([17, 1])
  })

  test('forgets when it is full', () => {
    const [zone, offsetAt] = counting()
    for (let count = 0; count < 16; count++) offsetAt(0)
    for (let block = 1; block <= 65_536; block++) offsetAt(block * 32 * 86_400)
    expect([offsetAt(0), zone.searched]).toEqual([3600, 0])
  })
})

describe('the clock and Date', () => {
  const clock = () => Date.UTC(2023, 11, 31, 23, 30)

  test('now needs a zone for a local type, and is read on each run', () => {
    expect(
      [LocalDate, LocalTime, LocalDateTime, DateTime].map((Type) => shown(Type.now({ clock })())),
    ).toEqual([...Array(3).fill('InvalidArgument'), '2023-12-31T23:30:00Z'])
    expect(shown(LocalDate.now({ clock, zone: 'Europe/Paris' })())).toBe('2024-01-01')
    const now = DateTime.now()
    vi.spyOn(Date, 'now').mockReturnValueOnce(1000).mockReturnValueOnce(2000)
    expect([now(), now()].map(shown)).toEqual(['1970-01-01T00:00:01Z', '1970-01-01T00:00:02Z'])
    expect(
      [{ clock: 1 }, { clock: () => NaN }, { zone: 'IST' }, { tz: 'UTC' }].map((options) =>
        shown(DateTime.now(options)()),
      ),
    ).toEqual(['InvalidArgument', 'OutOfRange', 'TimeZoneError', 'InvalidArgument'])
  })

  test.each([
    [LocalDate.toDate('UTC')(date('0099-11-11')), '0099-11-11T00:00:00.000Z'],
    [LocalDate.toDate('America/Sao_Paulo')(date('2017-10-15')), '2017-10-15T03:00:00.000Z'],
    [LocalTime.toDate('+01:00')(time('00:30:00.9999')), '1969-12-31T23:30:00.999Z'],
    [
      LocalDateTime.toDate('America/New_York')(wall('2023-11-05T01:00')),
      '2023-11-05T05:00:00.000Z',
    ],
    [
      LocalTime.applyTo(new Date('2025-02-22T22:00Z'), 'Africa/Nairobi')(time('23:00')),
      '2025-02-23T20:00:00.000Z',
    ],
    [DateTime.toDate(instant('2023-02-17T17:30+01:00')), '2023-02-17T16:30:00.000Z'],
  ])('%j is %s', (result, text) => expect(ok(result).toISOString()).toBe(text))

  test.each([
    [LocalDate.fromDate('UTC')(new Date('0099-11-11')), '0099-11-11'],
    [LocalDate.fromDate('America/St_Johns')(runInNewContext('new Date(0)')), '1969-12-31'],
    [LocalTime.fromDate('Africa/Nairobi')(new Date('2025-12-27T20:00Z')), '23:00:00'],
    [LocalDateTime.fromDate('+14:00')(new Date(0)), '1970-01-01T14:00:00'],
    [DateTime.fromDate('Z')(new Date(-8.64e15)), '-271821-04-20T00:00:00Z'],
    [DateTime.fromDate('Z')(new Date(NaN)), 'InvalidArgument'],
    [LocalDate.fromDate('Z')({ getTime: () => 0 }), 'InvalidArgument'],
    [LocalDate.fromDate(undefined)(new Date(0)), 'InvalidArgument'],
    [LocalDate.toDate('Z')(LocalDate.max), 'ArithmeticError'],
  ])('%j is %s', (result, text) => expect(shown(result)).toBe(text))
})
