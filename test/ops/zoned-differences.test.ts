import { DateTime, Duration, Interval, LocalDate, Period, TimeWindow } from 'civil-ts'
import * as C from 'civil-ts/codecs'
import { describe, expect, test } from 'vitest'
import { bad, date, instant, ok, period, shown, wall } from '../support/values.js'

test.each([
  ['2021-10-30T00:00[Europe/Andorra]', '2021-10-31T12:00[Europe/Andorra]', 'P1DT13H'],
  ['2021-10-31T12:00[Europe/Andorra]', '2021-10-29T22:00Z', '-P1DT12H'],
  ['2011-12-29T12:00[Pacific/Apia]', '2011-12-31T12:00[Pacific/Apia]', 'P2D'],
  ['2023-11-05T01:30-05:00[America/New_York]', '2023-11-06T01:00[America/New_York]', 'PT23H30M'],
  ['-271821-04-20T00:00Z', '+275760-09-13T00:00-00:00', 'P547581Y4M24D'],
])('from %s to %s is %s', (start, end, expected) =>
  expect(shown(DateTime.until(instant(end))(instant(start)))).toBe(expected),
)

test.each([
  ['2024-03-31T03:00[Europe/Paris]', '2023-10-29T02:00:00+01:00', '2024-10-27T02:00:00+01:00'],
  ['2024-03-31T03:00:00.1[Europe/Paris]', '2024-03-31T03:00:00+02:00', '2024-10-27T02:00:00+01:00'],
  ['-100000-01-01T00:00[Asia/Tokyo]', undefined, '1888-01-01T00:00:00+09:00'],
  ['+200000-01-01T00:00[Asia/Tokyo]', '1951-09-09T00:00:00+09:00', undefined],
  ['5000-01-01T00:00[Europe/Paris]', '4999-10-27T02:00:00+01:00', '5000-03-30T03:00:00+02:00'],
  ['2024-01-01T00:00[UTC]', undefined, undefined],
  ['2024-01-01T00:00+01:00', undefined, undefined],
])('the transitions around %s', (text, ...expected) => {
  const found = [DateTime.previousTransition, DateTime.nextTransition].map(
    (find) => find(instant(text)).value,
  )
  expect(found.map((value) => value && DateTime.toRfc3339(value))).toEqual(expected)
})

describe('an offset that is not that of its zone', () => {
  const stale = '2024-07-01T12:00:00+01:00[Europe/Paris]'
  const record = { ...instant('2024-07-01T12:00:00+01:00'), zone: 'Europe/Paris' }

  test.each([
    ['keepInstant', '2024-07-01T13:00:00+02:00[Europe/Paris]'],
    ['keepWall', '2024-07-01T12:00:00+02:00[Europe/Paris]'],
  ])('opens under %s', (mismatch, expected) => {
    const results = [
      DateTime.fromIsoWith({ mismatch })(stale),
      ok(C.dateTimeFromISOString({ mismatch })).decode(stale),
      ok(C.dateTimeFromRecord({ mismatch })).decode(record),
    ]
    expect(results.map(shown)).toEqual(Array(3).fill(expected))
  })

  test('is refused in text, and in a record on request, with the option named', () => {
    expect(bad(DateTime.fromIso(stale)).message).toMatch(
      /set mismatch to 'keepInstant' or 'keepWall' in DateTime.fromIsoWith$/,
    )
    expect(
      C.report(bad(ok(C.dateTimeFromRecord({ mismatch: 'reject' })).decode(record)))[0].message,
    ).toMatch(/send the zone's own offset$/)
  })

  test('Vancouver opens under old and new rules alike', () => {
    const opened = ok(
      DateTime.fromIsoWith({ mismatch: 'keepInstant' })(
        '2026-12-20T12:00:00-08:00[America/Vancouver]',
      ),
    )
    expect(DateTime.toEpochMilliseconds(opened)).toBe(Date.UTC(2026, 11, 20, 20))
  })

  test('gap and overlap apply to text with no offset, and bad options are refused', () => {
    expect(
      [
        DateTime.fromIsoWith({ gap: 'later' })('2024-03-31T02:30[Europe/Paris]'),
        DateTime.fromIsoWith({ overlap: 'later' })('2024-10-27T02:30[Europe/Paris]'),
        DateTime.fromIso('2018-11-04[America/Sao_Paulo]'),
        DateTime.fromIsoWith({ mismatch: 'use' })(stale),
        C.dateTimeFromRecord({ offset: 'use' }),
      ].map(shown),
    ).toEqual([
      '2024-03-31T03:30:00+02:00[Europe/Paris]',
      '2024-10-27T02:30:00+01:00[Europe/Paris]',
      '2018-11-04T01:00:00-02:00[America/Sao_Paulo]',
      'InvalidArgument',
      'InvalidArgument',
    ])
  })
})

describe('a period from a start', () => {
  const from = date('2024-01-31')

  test.each([
    ['P1M', 'days', from, 29],
    ['P29DT12H', 'months', from, 1 + 0.5 / 31],
    ['P1M-1D', 'days', from, 28],
    ['P6M', 'quarters', date('2024-01-01'), 2],
    ['PT12H', 'days', wall('2024-01-01T18:00'), 0.5],
    ['P1D', 'hours', instant('2024-03-31[Europe/Paris]'), 23],
  ])('%s in %s', (text, unit, start, expected) =>
    expect(ok(Period.total(unit, start)(period(text)))).toBe(expected),
  )

  test.each([
    ['P1Y5M', 'quarters', {}, 'P1Y6M'],
    ['PT36H', 'days', { mode: 'halfEven' }, 'P2D'],
    ['P11M29DT23H', 'days', { largest: 'years' }, 'P11M30D'],
    ['P1D', 'minutes', { largest: 'minutes' }, 'PT1440M'],
    ['P1Y5D', 'days', { increment: 10 }, 'InvalidArgument'],
    ['P1D', 'days', { largest: 'hours' }, 'InvalidArgument'],
    ['P1D', 'hours', { increment: 5 }, 'InvalidArgument'],
    ['P1D', 'days', { from: '2024-01-01' }, 'InvalidArgument'],
    ['P1Y', 'years', { increment: 1e9 }, 'ArithmeticError'],
    ['P9999999Y', 'years', {}, 'ArithmeticError'],
  ])('%s to %s with %j is %s', (text, unit, options, expected) =>
    expect(shown(Period.round(unit, { from, ...options })(period(text)))).toBe(expected),
  )
})

test('intervals by their unit, their last day and their zone', () => {
  const local = (text) =>
    ok(Interval.fromIso(text.includes('T') ? wallReader : LocalDate.fromIso)(text))
  const wallReader = (text) => ({ _tag: 'Right', right: wall(text) })
  const inParis = Interval.atZone('Europe/Paris')
  expect(
    [
      Interval.containing('week', { weekStart: 7 })(date('2024-05-08')),
      Interval.containing('hour')(date('2024-05-08')),
      Interval.closed(date('2024-05-08'), date('2024-05-08')),
      Interval.closed(date('2024-05-08'), date('2024-05-07')),
      Interval.closed(LocalDate.min, LocalDate.max),
    ].map(shown),
  ).toEqual([
    '2024-05-05/2024-05-12',
    'InvalidArgument',
    '2024-05-08/2024-05-09',
    'InvalidArgument',
    'ArithmeticError',
  ])
  expect(
    [
      local('2024-03-31/2024-04-01'),
      ok(inParis(local('2024-03-31/2024-04-01'))),
      ok(inParis(local('2024-03-31T02:10/2024-03-31T02:50'))),
      ok(Interval.containing('day')(instant('2024-10-27T12:00[Europe/Paris]'))),
    ].map((each) => Duration.total('hours')(Interval.duration(each))),
  ).toEqual([24, 23, 0, 25])
})

test.each([
  ['22:00/06:00', '22:00:00/06:00:00'],
  ['22:00/24:00', '22:00:00/00:00:00'],
  ['00:00/24:00', '00:00:00/24:00:00'],
  ['00:00/00:00', '00:00:00/00:00:00'],
  ['10:20:30.5/11', '10:20:30.5/11:00:00'],
  ...['24:00/06:00', '22:00/24:01', '22:00'].map((text) => [text, 'ParseError']),
])('the window %s is %s', (text, expected) =>
  expect(shown(TimeWindow.fromIso(text))).toBe(expected),
)
