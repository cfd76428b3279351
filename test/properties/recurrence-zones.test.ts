import { DateTime, LocalDate, LocalDateTime, Recurrence } from 'civil-ts'
import * as C from 'civil-ts/codecs'
import fc from 'fast-check'
import { Temporal } from 'temporal-polyfill'
import { describe, expect, test } from 'vitest'
import { take } from '../support/naive-recurrence.js'
import { countedLaw, instant, law, ok, wall } from '../support/values.js'

const listed = (series, most = 200) => take(Recurrence.occurrences(series), most)
const clocks = (series) => listed(series, 4).map((value) => DateTime.toIso(value).slice(11, 16))

describe('atZone', () => {
  const placed = (start, rule, exclude, gap?) =>
    ok(
      Recurrence.atZone('Europe/Berlin', { gap })(
        ok(Recurrence.of(wall(start), rule, { exclude: exclude.map(wall) })),
      ),
    )

  test('an excluded time in a gap takes no other with it', () => {
    expect(
      clocks(
        placed('2024-03-31T01:30', { frequency: 'hourly', count: 4 }, ['2024-03-31T02:30'], 'skip'),
      ),
    ).toEqual(['01:30', '03:30', '04:30'])
    const text =
      'DTSTART;TZID=Europe/Berlin:20240331T013000\nRRULE:FREQ=HOURLY\nEXDATE;TZID=Europe/Berlin:20240331T023000'
    expect(clocks(ok(Recurrence.fromICal(DateTime.is, { gap: 'skip' })(text)))).toEqual([
      '01:30',
      '03:30',
      '04:30',
      '05:30',
    ])
  })

  test('a start in a gap loses no time after it', () =>
    expect(clocks(placed('2024-03-31T02:45', { frequency: 'minutely', interval: 15 }, []))).toEqual(
      ['03:00', '03:15', '03:30', '03:45'],
    ))

  const quarters = fc.integer({ min: -8, max: 12 })

  countedLaw(
    'it agrees with placing each local occurrence by itself',
    0.7,
    fc.constantFrom(
      ['Europe/Berlin', '2024-03-31T02:00'],
      ['Europe/Berlin', '2024-10-27T02:00'],
      ['Australia/Lord_Howe', '2024-10-06T02:00'],
      ['Pacific/Apia', '2011-12-30T00:00'],
    ),
    fc.constantFrom(
      { frequency: 'minutely', interval: 15 },
      { frequency: 'minutely', interval: 45 },
      { frequency: 'hourly' },
      { frequency: 'daily' },
      { frequency: 'daily', byHour: [2, 3] },
    ),
    fc.record({
      start: quarters,
      until: quarters,
      count: fc.option(fc.integer({ min: 1, max: 9 })),
      include: fc.array(quarters, { maxLength: 2 }),
      exclude: fc.array(quarters, { maxLength: 3 }),
    }),
    fc.constantFrom('later', 'skip'),
    ([zone, change], rule, { start, until, count, include, exclude }, gap) => {
      const near = (count) => ok(LocalDateTime.plus({ minutes: 15 * count })(wall(change)))
      const end = count ? { count } : { until: near(until) }
      const local = ok(
        Recurrence.of(
          near(start),
          { ...rule, ...end },
          { include: include.map(near), exclude: exclude.map(near) },
        ),
      )
      const { left, right } = Recurrence.atZone(zone, { gap })(local)
      if (left) expect(left.message).toContain('skips the start')
      if (left) return false
      const each = listed(local).flatMap((value) => {
        const plain = Temporal.PlainDateTime.from(LocalDateTime.toIso(value))
        const zoned = plain.toZonedDateTime(zone)
        return gap === 'skip' && !zoned.toPlainDateTime().equals(plain)
          ? []
          : zoned.epochMilliseconds
      })
      expect(listed(right).map(DateTime.toEpochMilliseconds)).toEqual([...new Set(each)].sort())
      return true
    },
  )
})

describe('a series that was stored before its zone changed its rules', () => {
  // Asia/Almaty went from +06:00 to +05:00 in March 2024.
  const stored = (series, zone = 'Asia/Almaty') =>
    JSON.parse(JSON.stringify(series), (key, value) => (key === 'zone' ? zone : value))
  const opened = (json, mismatch) =>
    ok(C.recurrenceFromRecord(DateTime.is, { mismatch }).decode(json))
  const shown = (series) => listed(series).map((value) => DateTime.toIso(value).slice(5, 16))

  test.each([
    [
      '2024-06-03T09:00',
      { frequency: 'daily', byHour: [9] },
      ['06-03T09:00', '06-05T09:00', '06-06T09:00'],
    ],
    [
      '2024-06-03T00:00',
      { frequency: 'weekly', byDayOfWeek: [1] },
      ['06-03T00:00', '06-17T00:00', '06-24T00:00'],
    ],
    ['2024-06-01T00:00', { frequency: 'monthly' }, ['06-01T00:00', '08-01T00:00', '09-01T00:00']],
    [
      '2024-06-03T09:00',
      { frequency: 'weekly', byDayOfWeek: [1] },
      ['06-03T08:00', '06-17T08:00', '06-24T08:00'],
    ],
  ])('from %s, %j keeps the wall clock only if the rule fixes it', (start, rule, expected) => {
    const all = ok(Recurrence.of(instant(`${start}+06:00`), { ...rule, count: 4 }))
    expect(shown(opened(stored({ ...all, exclude: [listed(all)[1]] }), 'keepInstant'))).toEqual(
      expected,
    )
  })

  test('an exclusion that a gap moved finds its occurrence when the gap is gone', () => {
    const all = ok(
      Recurrence.of(instant('2024-03-30T02:30[Europe/Berlin]'), { frequency: 'daily', count: 3 }),
    )
    expect(
      shown(opened(stored({ ...all, exclude: [listed(all)[1]] }, 'Africa/Lagos'), 'keepWall')),
    ).toEqual(['03-30T02:30', '04-01T02:30'])
  })

  law(
    'it has as many occurrences as before, and none that was excluded',
    fc.constantFrom('2024-06-03T09:00', '2024-06-03T00:00', '2024-07-01T00:30', '2024-05-31T23:30'),
    fc.constantFrom('+06:00', '+04:00', '+05:30'),
    fc.constantFrom('yearly', 'monthly', 'weekly', 'daily', 'hourly'),
    fc.constantFrom(
      {},
      { interval: 5 },
      { byHour: [0, 9] },
      { byMinute: [0, 30] },
      { byDayOfWeek: [1, 5] },
      { byMonth: [6, 7] },
    ),
    fc.record({
      isCounted: fc.boolean(),
      cancelled: fc.subarray([0, 1, 2, 3, 4, 5]),
      repeated: fc.subarray([0, 2, 5]),
    }),
    fc.constantFrom('keepInstant', 'keepWall'),
    (start, offset, frequency, lists, { isCounted, cancelled, repeated }, mismatch) => {
      const make = (end, options?) =>
        ok(
          Recurrence.of(
            instant(start + offset),
            { frequency, skip: 'omit', ...lists, ...end },
            options,
          ),
        )
      const all = listed(make({ count: 6 }))
      const end = isCounted ? { count: 6 } : { until: all[5] }
      const options = {
        exclude: cancelled.map((at) => all[at]),
        include: repeated.map((at) => all[at]),
      }
      const [whole, own] = [make(end), make(end, options)].map((series) =>
        shown(opened(stored(series), mismatch)),
      )
      expect(whole).toHaveLength(6)
      expect(own).toEqual(whole.filter((_, at) => !cancelled.includes(at)))
    },
  )
})

test.each([
  ['FREQ=YEARLY;UNTIL=20200914T220000Z', 1],
  ['FREQ=YEARLY;UNTIL=20200914T181500Z', 1],
  ['FREQ=YEARLY;UNTIL=20200914T215959Z', 0],
  ['FREQ=YEARLY;UNTIL=20200914T090000Z', 0],
  ['FREQ=WEEKLY;COUNT=0', 200],
])('an all-day event with %s occurs %d times', (rule, count) =>
  expect(
    listed(ok(Recurrence.fromICal(LocalDate.is)(`DTSTART;VALUE=DATE:20200915\nRRULE:${rule}`))),
  ).toHaveLength(count),
)
