// Small functions, each beside Temporal or a naive model.
import {
  BusinessHours,
  DateTime,
  Duration,
  Interval,
  Locale,
  LocalDate,
  LocalDateTime,
  Period,
  Recurrence,
  toArray,
} from 'civil-ts'
import * as C from 'civil-ts/codecs'
import * as direct from 'civil-ts/direct'
import { arbitrary } from 'civil-ts/testing'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { openQuarters, QUARTER } from '../support/naive-hours.js'
import { Temporal } from '../support/temporal.js'
import { bad, date, duration, instant, law, ok, shown, time, wall } from '../support/values.js'
import { ours, theirs } from '../support/zoned.js'

const dates = arbitrary.localDate({ min: '1800-01-01', max: '2200-01-01' })
const walls = arbitrary.localDateTime({ min: '1800-01-01', max: '2200-01-01' })
const RECENT = { min: '2000-01-01T00:00Z', max: '2026-01-01T00:00Z' }
const inZone = arbitrary
  .timeZone()
  .chain((zone) => fc.tuple(...Array(2).fill(arbitrary.dateTime({ ...RECENT, zone }))))

describe.each([
  [LocalDate, Temporal.PlainDate, fc.tuple(dates, dates), []],
  [LocalDateTime, Temporal.PlainDateTime, fc.tuple(walls, walls), ['hours']],
  [DateTime, Temporal.ZonedDateTime, inZone, ['hours']],
])('until, type %#', (Type, Peer, pairs, more) => {
  law(
    'largest is the largestUnit of Temporal',
    pairs,
    fc.constantFrom('years', 'months', 'days', ...more),
    ([a, b], largest) => {
      const expected = Peer.from(Type.toIso(a)).until(Type.toIso(b), { largestUnit: largest })
      expect(Period.toIso(Type.until(a, b, { largest }))).toBe(`${expected}`)
    },
  )
})

test('a date has no hours to count', () => {
  expect(() => LocalDate.until(LocalDate.epoch, { largest: 'hours' })).toThrow(
    'one of years, months, days',
  )
})

law(
  'the same weekday is found by walking',
  dates,
  fc.integer({ min: 1, max: 7 }),
  (start, weekday) => {
    const walked = (days) => {
      let day = Temporal.PlainDate.from(LocalDate.toIso(start))
      while (day.dayOfWeek !== weekday) day = day.add({ days })
      return `${day}`
    }
    expect(
      [LocalDate.nextOrSameDayOfWeek, LocalDate.previousOrSameDayOfWeek].map((find) =>
        shown(find(weekday)(start)),
      ),
    ).toEqual([walked(1), walked(-1)])
  },
)

law(
  'atTimeIn resolves as Temporal does',
  inZone,
  fc.integer({ min: -90, max: 90 }),
  fc.constantFrom(undefined, 'earlier', 'later', 'reject'),
  ([near], minutes, choice) => {
    const local = ok(LocalDateTime.plus({ minutes })(DateTime.local(near)))
    const placed = LocalDate.atTimeIn(near.zone, LocalDateTime.time(local), {
      gap: choice,
      overlap: choice,
    })(LocalDateTime.date(local))
    expect(ours(placed)).toBe(
      theirs(() =>
        Temporal.PlainDateTime.from(LocalDateTime.toIso(local)).toZonedDateTime(near.zone, {
          disambiguation: choice,
        }),
      ),
    )
  },
)

test("in direct, 'reject' gives the root's Result, on good values too", () => {
  const paris = direct.TimeZone.literal('Europe/Paris')
  const calls = ({ DateTime, LocalDate, LocalDateTime }) =>
    ['2024-03-30', '2024-03-31', '2024-10-27'].flatMap((day) => [
      LocalDate.atTimeIn(paris, time('02:30'), { gap: 'reject' })(date(day)),
      LocalDateTime.atZone(paris, { gap: 'later', overlap: 'reject' })(wall(`${day}T02:30`)),
      LocalDate.plus({ months: 1 }, { overflow: 'reject' })(date(day)),
      DateTime.with({ hour: 2 }, { gap: 'reject' })(instant(`${day}T12:00[Europe/Paris]`)),
    ])
  expect(calls(direct)).toEqual(calls({ DateTime, LocalDate, LocalDateTime }))
  expect(
    calls(direct)
      .map(({ _tag }) => _tag[0])
      .join(''),
  ).toBe('RRRRLRLLRLRR')
})

test('whenOpen is the first open quarter of an hour', () => {
  const cases = inZone.chain(([near]) =>
    fc.tuple(fc.constant(near), arbitrary.businessHours({ min: near, max: near, zone: near.zone })),
  )
  for (const [near, hours] of fc.sample(cases, 25)) {
    const from = Math.floor(DateTime.toEpochMilliseconds(near) / QUARTER) * QUARTER
    const first = openQuarters(hours, from, 200).indexOf(true)
    const { value } = BusinessHours.whenOpen(hours)(ok(DateTime.fromEpochMilliseconds('Z')(from)))
    const quarters = value ? (DateTime.toEpochMilliseconds(value) - from) / QUARTER : Infinity
    expect([quarters < 200 ? quarters : -1, value?.zone ?? hours.zone]).toEqual([first, hours.zone])
  }
})

test('Locale.literal spells a tag as Intl does, or throws', () => {
  expect(Locale.literal('en-us')).toBe(Intl.getCanonicalLocales('en-us')[0])
  expect(() => Locale.literal('zz')).toThrow('supports')
})

test('toArray copies, and stops at a million', () => {
  const list = [1, 2]
  expect([toArray(new Set(list)), toArray(list) === list, toArray(Array(1e6)).length]).toEqual([
    list,
    false,
    1e6,
  ])
  const endless = ok(Recurrence.of(LocalDate.epoch, { frequency: 'daily' }))
  expect(() => toArray(Recurrence.occurrences(endless))).toThrow('over 1000000 items')
  expect(() => toArray(endless)).toThrow('got a Recurrence')
})

law(
  'toClockWith cuts as Temporal does',
  arbitrary.duration({ min: '-PT9000H', max: 'PT9000H' }),
  (value) => {
    const inUnits = (largestUnit, smallestUnit) =>
      Temporal.Duration.from({ seconds: value.seconds }).round({
        largestUnit,
        smallestUnit,
        roundingMode: 'trunc',
      })
    const clock = (sign, first, second) =>
      `${sign < 0 ? '-' : ''}${Math.abs(first)}:${`${Math.abs(second)}`.padStart(2, '0')}`
    const [hours, minutes] = [inUnits('hours', 'minutes'), inUnits('minutes', 'seconds')]
    expect(
      [{ smallest: 'minutes' }, { largest: 'minutes', smallest: 'seconds' }, {}].map((options) =>
        Duration.toClockWith(options)(value),
      ),
    ).toEqual([
      clock(hours.sign, hours.hours, hours.minutes),
      clock(minutes.sign, minutes.minutes, minutes.seconds),
      Duration.toClock(value),
    ])
    expect(
      Duration.parseLoose({ clock: 'm:ss' })(Duration.toClockWith({ largest: 'minutes' })(value))
        .right,
    ).toEqual(value)
  },
)

test.each([
  ['1:30', { clock: 'h:mm' }, 'PT1H30M'],
  ['-1:30', { clock: 'm:ss' }, '-PT1M30S'],
  ['1:30:15', { clock: 'm:ss' }, 'PT1H30M15S'],
  ['2d 1:30', { clock: 'h:mm' }, 'PT49H30M'],
  [' 90 ', { unit: 'minutes' }, 'PT1H30M'],
  ['1.5', { unit: 'hours' }, 'PT1H30M'],
  ['2h', { unit: 'minutes' }, 'PT2H'],
])('parseLoose reads %j under %j', (text, options, expected) => {
  expect(ok(Duration.parseLoose(options)(text))).toEqual(duration(expected))
})

test.each([
  ['1:30', {}, 'set clock'],
  ['1:75', { clock: 'h:mm' }, '0 to 59'],
  ['1d 30', { unit: 'minutes' }, 'needs its unit'],
  ['1', { unit: 'months' }, 'unit must be'],
])('parseLoose refuses %j under %j', (text, options, cause) => {
  expect(bad(Duration.parseLoose(options)(text)).message).toContain(cause)
})

law(
  'LocalDateFromDate takes only midnight in UTC',
  dates,
  fc.integer({ min: 1, max: 86_399_999 }),
  (day, late) => {
    const midnight = Date.UTC(day.year, day.month - 1, day.day)
    expect([
      C.LocalDateFromDate.encode(day),
      ok(C.LocalDateFromDate.decode(new Date(midnight))),
    ]).toEqual([new Date(midnight), day])
    expect(bad(C.LocalDateFromDate.decode(new Date(midnight + late)))[0].message).toContain(
      'midnight in UTC',
    )
  },
)

describe('inclusive ends', () => {
  const Stay = C.intervalFromEnds(C.LocalDateFromRFC3339, {
    inclusive: true,
    open: LocalDate.Bounded,
  })

  law('are the first and the last day', dates, fc.nat(400), (first, days) => {
    const start = Temporal.PlainDate.from(LocalDate.toIso(first))
    const ends = { start: `${start}`, end: `${start.add({ days })}` }
    const stay = ok(Stay.decode(ends))
    expect([Interval.toIso(stay), Stay.encode(stay)]).toEqual([
      `${start}/${start.add({ days: days + 1 })}`,
      ends,
    ])
  })

  test('may be open, but not reversed, and not of another type', () => {
    expect(Stay.encode(ok(Stay.decode({ start: '2024-01-02', end: null })))).toEqual({
      start: '2024-01-02',
      end: null,
    })
    expect(Stay.decode({ start: '2024-01-02', end: '2024-01-01' })._tag).toBe('Left')
    expect(
      C.intervalFromEnds(C.DateTimeFromEpochSeconds, { inclusive: true }).decode({
        start: 0,
        end: 1,
      })._tag,
    ).toBe('Left')
    expect(ok(C.toJsonSchema(Stay)).required).toEqual(['start', 'end'])
  })
})
