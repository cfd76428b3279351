import {
  BusinessDays,
  Duration,
  Interval,
  LocalDate,
  LocalDateTime,
  LocalTime,
  TimeWindow,
} from 'civil-ts'
import { arbitrary } from 'civil-ts/testing'
import fc from 'fast-check'
import { describe, expect } from 'vitest'
import { date, law, ok } from '../support/values.js'

const range = (from, to) =>
  Array.from({ length: Math.max(0, to - from) }, (_, index) => from + index)
const day = (number) => ok(LocalDate.fromEpochDay(number))

describe.each([
  ['dates', day],
  ['date-times', (number) => ok(LocalDateTime.plus({ hours: 5 * number })(LocalDateTime.epoch))],
  // Each in a zone of its own, so that only the instant can order them.
  [
    'instants',
    (number) =>
      ok(
        LocalDateTime.atZone(number % 2 ? '+09:00' : 'Z')(
          ok(LocalDateTime.plus({ hours: number + (number % 2 ? 9 : 0) })(LocalDateTime.epoch)),
        ),
      ),
  ],
])('intervals of %s, against sets of points', (_, at) => {
  const POINTS = range(0, 30).map(at)
  const pairs = fc.tuple(fc.nat(22), fc.nat(6)).map(([start, length]) => [start, start + length])
  const lists = fc.array(pairs, { maxLength: 7 })
  const make = ([start, end]) => ok(Interval.of(POINTS[start], POINTS[end]))
  const union = (list) =>
    range(0, 30).filter((point) => list.some(([start, end]) => start <= point && point < end))
  /** The fewest intervals that hold some points. */
  const runs = (points) =>
    points
      .filter((point) => !points.includes(point - 1))
      .map((start) => make([start, range(start, 31).find((point) => !points.includes(point))]))

  // Which zone an end is seen in has a law of its own.
  const inUtc = (interval) =>
    interval.start._tag === 'DateTime' ? ok(Interval.inZone('Z')(interval)) : interval
  const expectSame = (found, wanted) => expect(found.map(inUtc)).toEqual(wanted.map(inUtc))

  law('two intervals', pairs, pairs, (a, b) => {
    const [first, second, shared] = [
      make(a),
      make(b),
      union([a]).filter((point) => union([b]).includes(point)),
    ]
    expect(range(0, 30).filter((point) => Interval.contains(POINTS[point])(first))).toEqual(
      union([a]),
    )
    expect(Interval.isEmpty(first)).toBe(union([a]).length === 0)
    expect(Interval.overlaps(second)(first)).toBe(shared.length > 0)
    expect(Interval.encloses(second)(first)).toBe(shared.length === union([b]).length)
    expect(Interval.abuts(second)(first)).toBe(a[1] === b[0] || b[1] === a[0])
    expectSame([Interval.intersection(second)(first).value ?? []].flat(), runs(shared))
    expect(Interval.Eq.equals(first, second)).toBe(`${a}` === `${b}`)
  })

  law('merge, gaps and subtract', lists, lists, (list, cuts) => {
    const points = union(list)
    expectSame(Interval.merge(list.map(make)), runs(points))
    expectSame(
      Interval.gaps(list.map(make)),
      runs(range(points[0], points.at(-1)).filter((point) => !points.includes(point))),
    )
    expectSame(
      Interval.subtract(cuts.map(make))(list.map(make)),
      runs(points.filter((point) => !union(cuts).includes(point))),
    )
  })
})

law(
  'steps are start + k × amount',
  arbitrary.localDateTime({ min: '1900-01-01', max: '2100-01-01' }),
  fc.nat(2),
  fc.nat(9),
  fc.integer({ min: 1, max: 50 }),
  fc.nat(99),
  (start, months, days, hours, length) => {
    const end = ok(LocalDateTime.plus({ days: length })(start))
    const all = range(0, 24 * length).map((k) =>
      ok(LocalDateTime.plus({ months: k * months, days: k * days, hours: k * hours })(start)),
    )
    const steps = ok(Interval.steps({ months, days, hours })(ok(Interval.of(start, end))))
    expect([[...steps], [...steps]]).toEqual(Array(2).fill(all.filter(LocalDateTime.isBefore(end))))
  },
)

describe('time windows, against sets of hours', () => {
  const at = (hour) => ok(LocalTime.of({ hour }))
  const windows = fc.option(fc.tuple(fc.nat(23), fc.nat(23)))
  const make = (ends) => (ends ? TimeWindow.of(at(ends[0]), at(ends[1])) : TimeWindow.allDay)
  const hoursOf = (ends) =>
    range(0, 24).filter(
      (hour) =>
        !ends ||
        (ends[0] <= ends[1]
          ? ends[0] <= hour && hour < ends[1]
          : hour >= ends[0] || hour < ends[1]),
    )
  const held = (window) => range(0, 24).filter((hour) => TimeWindow.contains(at(hour))(window))

  law('every operation', windows, windows, (a, b) => {
    const shared = hoursOf(a).filter((hour) => hoursOf(b).includes(hour))
    const parts = TimeWindow.intersection(make(b))(make(a))
    expect(held(make(a))).toEqual(hoursOf(a))
    expect(Duration.total('hours')(TimeWindow.duration(make(a)))).toBe(hoursOf(a).length)
    expect(TimeWindow.overlaps(make(b))(make(a))).toBe(shared.length > 0)
    expect(parts.flatMap(held).sort((x, y) => x - y)).toEqual(shared)
    expect(parts).toHaveLength(
      shared.length === 24 ? 1 : shared.filter((hour) => !shared.includes((hour + 23) % 24)).length,
    )
    const { start, end } = ok(TimeWindow.on(date('2024-02-29'))(make(a)))
    expect([start.day, start.hour, LocalDateTime.unitsUntil('hours', end)(start)]).toEqual([
      29,
      a?.[0] ?? 0,
      hoursOf(a).length,
    ])
  })
})

law(
  'working days, against a day-by-day count',
  fc.subarray(range(1, 8), { maxLength: 6 }),
  fc.array(fc.integer({ min: -20, max: 20 }), { maxLength: 25 }),
  fc.integer({ min: -25, max: 25 }),
  fc.integer({ min: -25, max: 25 }),
  (weekend, holidays, start, count) => {
    const calendar = ok(BusinessDays.of({ weekend, holidays: holidays.map(day) }))
    const works = (number) =>
      !weekend.includes(new Date(number * 864e5).getUTCDay() || 7) && !holidays.includes(number)
    let reached = start
    for (let left = Math.abs(count); left > 0;) if (works((reached += Math.sign(count)))) left--
    expect(BusinessDays.includes(calendar)(day(start))).toBe(works(start))
    expect(ok(BusinessDays.plus(calendar, count)(day(start)))).toEqual(day(reached))
    expect(BusinessDays.until(calendar, day(count))(day(start))).toBe(
      range(start, count).filter(works).length - range(count, start).filter(works).length,
    )
  },
)
