// Text that is written for people: compact amounts, relative times and ranges.
import { DateTime, Duration, Interval, LocalDate, LocalDateTime, Period } from 'civil-ts'
import { arbitrary } from 'civil-ts/testing'
import { describe, expect, test } from 'vitest'
import { bad, date, duration, instant, law, ok, period, shown, wall } from '../support/values.js'

describe('amounts', () => {
  test.each([
    ['1h30m', 'PT1H30M'],
    ['250ms', 'PT0.25S'],
    ['1.5 hours', 'PT1H30M'],
    ['2d 3h', 'PT51H'],
    ['1 week, 2 days and 5 Seconds', 'PT216H5S'],
    ['2 days, 1:30:30', 'PT49H30M30S'],
    ['2.01:30:30', 'PT49H30M30S'],
    ['-2.01:30:30.5', '-PT49H30M30.5S'],
    ['-1h30m', '-PT1H30M'],
    ['-1 day, 23:00:00', '-PT1H'],
    ['1.5µs', 'PT0.0000015S'],
    ['.5s', 'PT0.5S'],
  ])('the duration %j is %s', (text, iso) =>
    expect(ok(Duration.parseLoose()(text))).toEqual(duration(iso)),
  )

  test.each([
    ['1y 2mo', 'P1Y2M'],
    ['2m', 'PT2M'],
    ['2w 1d', 'P15D'],
    ['-1y 2mo', '-P1Y2M'],
    ['1.5h', 'PT1H30M'],
  ])('the period %j is %s', (text, iso) =>
    expect(ok(Period.parseLoose()(text))).toEqual(period(iso)),
  )

  test.each([
    [Duration, '1:30', 'hours and minutes, or minutes and seconds'],
    [Duration, '90', 'needs its unit'],
    [Duration, '1h3', 'needs its unit'],
    [Duration, '', 'a number'],
    [Duration, '1h-2h', 'only at the start'],
    [Duration, '30m 1h', 'largest to the smallest'],
    [Duration, '1,500h', 'thousands'],
    [Duration, '2 fortnights', 'not a unit of time'],
    [Duration, '1mo', 'months'],
    [Period, '2M', 'months or minutes'],
    [Period, '1.5 days', 'no fixed length'],
  ])('refusing %#', (type, text, cause) =>
    expect(bad(type.parseLoose()(text)).message).toContain(cause),
  )

  test('are written compactly', () =>
    expect([
      ...['PT1H30M', 'PT0.25S', 'PT0S', '-PT1M1.5S'].map((iso) =>
        Duration.toCompact(duration(iso)),
      ),
      ...['P1Y2M3D', 'P1M-1DT2H'].map((iso) => Period.toCompact(period(iso))),
    ]).toEqual(['1h30m', '250ms', '0s', '-1m1.5s', '1y2mo3d', '1mo-1d+2h']))

  law('a compact duration is read back', arbitrary.duration(), (value) =>
    expect(ok(Duration.parseLoose()(Duration.toCompact(value)))).toEqual(value),
  )
  law('a compact period is read back', arbitrary.period(), (value) =>
    expect(ok(Period.parseLoose()(Period.toCompact(value)))).toEqual(value),
  )
})

describe('toRelativeString', () => {
  const berlin = (text) => instant(`${text}[Europe/Berlin]`)
  const auto = { numeric: 'auto' }

  test.each([
    [berlin('2024-03-30T12:00'), berlin('2024-04-02T12:00'), {}, 'in 3 days'],
    [berlin('2024-03-30T12:00'), instant('2024-04-02T10:00Z'), {}, 'in 3 days'],
    [berlin('2024-03-31T01:00'), berlin('2024-03-31T04:00'), {}, 'in 2 hours'],
    [berlin('2024-10-26T12:00'), berlin('2024-10-27T11:30'), {}, 'in 24 hours'],
    [berlin('2024-03-31T12:00'), berlin('2024-03-30T12:00'), auto, 'yesterday'],
    [wall('2024-01-02T00:30'), wall('2024-01-01T22:30'), auto, '2 hours ago'],
    [wall('2024-01-03T01:00'), wall('2024-01-01T23:00'), auto, '1 day ago'],
    [wall('2024-01-02T00:30'), wall('2024-01-01T22:30'), { ...auto, units: ['days'] }, 'yesterday'],
    [wall('2024-01-02T00:30'), wall('2024-01-02T22:30'), { ...auto, units: ['days'] }, 'today'],
    [wall('2024-01-02T00:30'), wall('2024-01-02T00:30'), auto, 'now'],
    [date('2024-01-31'), date('2024-03-01'), auto, 'in 1 month'],
    [date('2024-01-15'), date('2024-02-20'), auto, 'next month'],
    [date('2024-01-31'), date('2024-02-28'), {}, 'in 4 weeks'],
    [date('2024-01-01'), date('2022-12-31'), auto, '1 year ago'],
    [date('2024-01-01'), date('2024-07-01'), { units: ['days', 'quarters'] }, 'in 2 quarters'],
    [date('2024-01-01'), date('2024-03-01'), { style: 'short' }, 'in 2 mo.'],
  ])('case %#', (base, value, options, text) => {
    const type = { DateTime, LocalDate, LocalDateTime }[base._tag]
    expect(ok(type.toRelativeString(base, 'en', options)(value))).toBe(text)
  })

  test('speaks the locale', () =>
    expect(ok(LocalDate.toRelativeString(date('2024-03-01'), 'de', auto)(date('2024-02-28')))).toBe(
      'vorgestern',
    ))

  test.each([
    [{ units: ['hours'] }],
    [{ units: [] }],
    [{ units: 'days' }],
    [{ numeric: true }],
    [{ unit: 'days' }],
  ])('refuses %j', (options) => {
    const day = date('2024-03-01')
    expect(shown(LocalDate.toRelativeString(day, 'en', options)(day))).toBe('InvalidArgument')
  })
})

describe('Interval.toLocaleString', () => {
  const written = (start, end, options?, locale = 'en-US') =>
    ok(Interval.toLocaleString(locale, options)(ok(Interval.of(start, end)))).replace(/\s/g, ' ')
  const medium = { dateStyle: 'medium' }
  const clock = { hour: 'numeric', minute: 'numeric', timeZoneName: 'shortOffset' }

  test.each([
    [date('2024-02-03'), date('2024-02-08'), medium, 'Feb 3 – 7, 2024'],
    [date('2024-02-03'), date('2024-02-04'), medium, 'Feb 3, 2024'],
    [date('2024-02-01'), date('2024-03-01'), medium, 'Feb 1 – 29, 2024'],
    [date('2023-12-31'), date('2024-01-02'), medium, 'Dec 31, 2023 – Jan 1, 2024'],
    [date('1500-03-01'), date('1500-03-04'), medium, 'Mar 1, 1500 – Mar 3, 1500'],
    [
      wall('2024-02-03T23:00'),
      wall('2024-02-04T01:00'),
      { ...medium, timeStyle: 'short' },
      'Feb 3, 2024, 11:00 PM – Feb 4, 2024, 1:00 AM',
    ],
    [
      instant('2024-02-03T10:00[Europe/Berlin]'),
      instant('2024-02-03T10:00Z'),
      { timeStyle: 'short' },
      '10:00 – 11:00 AM',
    ],
    [
      instant('2024-10-27T02:30+02:00[Europe/Berlin]'),
      instant('2024-10-27T02:30+01:00[Europe/Berlin]'),
      clock,
      '2:30 AM GMT+2 – 2:30 AM GMT+1',
    ],
  ])('case %#', (start, end, options, text) => expect(written(start, end, options)).toBe(text))

  test('keeps both days of a range that crosses midnight and a clock change', () =>
    expect(
      written(
        instant('2024-03-30T22:00[Europe/Berlin]'),
        instant('2024-03-31T23:00[Europe/Berlin]'),
        { timeStyle: 'short' },
      ),
    ).toBe('3/30/24, 10:00 PM – 3/31/24, 11:00 PM'))

  test('refuses what it cannot show', () => {
    const day = date('2024-02-03')
    const write = (end, options?) =>
      Interval.toLocaleString('en', options)(ok(Interval.of(day, end)))
    expect(bad(write(day)).message).toContain('no day to show')
    expect(shown(write(date('2024-02-05'), { timeStyle: 'short' }))).toBe('InvalidArgument')
  })
})

test.each(['+01:00', '-03:30'])('a range shows the offset %s once', (offset) => {
  const range = ok(Interval.fromIso(DateTime.fromIso)(`2024-02-03T10:00${offset}/PT2H`))
  for (const options of [
    undefined,
    { timeStyle: 'long' },
    { dateStyle: 'full', timeStyle: 'full' },
  ])
    expect(new Set(ok(Interval.toLocaleString('en', options)(range)).match(/GMT\S*/g))).toEqual(
      new Set([`GMT${offset}`]),
    )
})

test.each([
  ['2024-02-01T01:00', 'days', 'tomorrow'],
  ['2024-01-30T23:00', 'days', 'yesterday'],
  ['2024-01-31T23:00', 'days', 'today'],
  ['2024-02-01T01:00', 'months', 'next month'],
])('from 17:00 on 31 January, %s in %s is %s', (text, unit, words) => {
  const write = LocalDateTime.toRelativeString(wall('2024-01-31T17:00'), 'en', {
    units: [unit],
    numeric: 'auto',
  })
  expect(ok(write(wall(text)))).toBe(words)
})
