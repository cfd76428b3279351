import { DateTime, Interval, LocalDate } from 'civil-ts'
import { arbitrary } from 'civil-ts/testing'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Temporal } from '../support/temporal.js'
import { bad, date, instant, law, ok, shown } from '../support/values.js'

const zones = [
  'Europe/Berlin',
  'America/Sao_Paulo',
  'America/Havana',
  'Australia/Lord_Howe',
  'Pacific/Apia',
  'Asia/Kathmandu',
]
const starts = fc.oneof(
  ...zones.map((zone) =>
    arbitrary.dateTime({ zone, min: '1990-01-01T00:00Z', max: '2030-01-01T00:00Z' }),
  ),
)
const MINUTES = { hour: 60, day: 1440, week: 10_080, month: 44_640, year: 527_040 }

/** Which unit an instant lies in, by Temporal. */
const unitOf = (value, unit, weekStart) => {
  const at = Temporal.ZonedDateTime.from(DateTime.toIso(value))
  const day = at.toPlainDate()
  if (unit === 'week') return `${day.subtract({ days: (day.dayOfWeek - weekStart + 7) % 7 })}`
  return `${at.toPlainDateTime()}`.slice(0, { hour: 13, day: 10, month: 7, year: 4 }[unit])
}

law(
  'the pieces of splitBy tile the interval, and each lies in one unit',
  starts,
  fc.constantFrom(...Object.keys(MINUTES)),
  fc.integer({ min: 1, max: 7 }),
  fc.nat(300),
  fc.nat(300),
  (middle, unit, weekStart, before, after) => {
    const [start, end] = [-before, after + 1].map((share) =>
      ok(DateTime.plus({ minutes: Math.round((share * MINUTES[unit]) / 100) })(middle)),
    )
    const whole = ok(Interval.of(start, ok(DateTime.inZone('Z')(end))))
    const pieces = [...ok(Interval.splitBy(unit, { weekStart })(whole))]
    expect([start, ...pieces.map((piece) => piece.end)]).toEqual([
      ...pieces.map((piece) => piece.start),
      end,
    ])
    const firsts = pieces.map((piece) => unitOf(piece.start, unit, weekStart))
    expect(
      pieces.map((piece) =>
        unitOf(ok(DateTime.minus({ nanoseconds: 1 })(piece.end)), unit, weekStart),
      ),
    ).toEqual(firsts)
    // A repeated hour is two pieces with one name.
    if (unit !== 'hour') expect(new Set(firsts).size).toBe(pieces.length)
    expect([...ok(Interval.splitBy(unit, { weekStart, whole: true })(whole))]).toEqual(
      pieces.map((piece) => ok(Interval.containing(unit, { weekStart })(piece.start))),
    )
  },
)

test('splitBy is lazy, reusable, and reaches the ends of its type', () => {
  const months = ok(Interval.splitBy('month')(Interval.from(date('2024-01-20'))))
  const [[first, second], [again]] = [months, months]
  expect([first, second, again].map(shown)).toEqual([
    '2024-01-20/2024-02-01',
    '2024-02-01/2024-03-01',
    '2024-01-20/2024-02-01',
  ])
  const [earliest] = ok(Interval.splitBy('decade', { whole: true })(Interval.upTo(LocalDate.epoch)))
  const latest = [...ok(Interval.splitBy('year')(Interval.from(instant('+275759-06-01T00:00Z'))))]
  expect([earliest.start, latest.length, latest[1].end]).toEqual([LocalDate.min, 2, DateTime.max])
})

test('what cannot be split or lasted is refused', () => {
  const days = Interval.from(LocalDate.epoch)
  const results = [
    Interval.splitBy('hour')(days),
    Interval.splitBy('days')(days),
    Interval.splitBy('day', { whole: 1 })(days),
    Interval.lasting({ days: -1 })(LocalDate.epoch),
    Interval.lasting({ hours: 1 })(LocalDate.epoch),
  ]
  expect(results.map((result) => bad(result).argument)).toEqual([
    'unit',
    'unit',
    'whole',
    'end',
    'amount',
  ])
})

test('a day lasts until the same time tomorrow', () => {
  expect(
    shown(
      Interval.duration(
        ok(Interval.lasting({ days: 1 })(instant('2024-03-30T12:00[Europe/Paris]'))),
      ),
    ),
  ).toBe('PT23H')
})

const lists = fc.array(
  arbitrary.interval(arbitrary.localDate({ min: '1970-01-01', max: '1970-01-30' })),
  { maxLength: 5 },
)
const pointsOf = (intervals) =>
  Array.from({ length: 30 }, (_, day) =>
    intervals.some(({ start, end }) => start.day <= day && day < end.day),
  )

law('intersect agrees with sets of points, and takes any iterables', lists, lists, (a, b) => {
  const shared = Interval.intersect(new Set(b))(a.values())
  expect(pointsOf(shared)).toEqual(pointsOf(a).map((holds, day) => holds && pointsOf(b)[day]))
  expect(Interval.merge(shared.values())).toEqual(shared)
})

test('intersect answers in the zone of the value, and a lone interval is no list', () => {
  const read = (text) => ok(Interval.fromIso(DateTime.fromIso)(text))
  expect(
    Interval.intersect([read('2024-01-01T12:00Z/PT1H')])([read('2024-01-01T00:00+09:00/P1D')]).map(
      shown,
    ),
  ).toEqual(['2024-01-01T21:00:00+09:00/2024-01-01T22:00:00+09:00'])
  expect(() => Interval.merge(read('2024-01-01T12:00Z/PT1H'))).toThrow('got an Interval')
})
