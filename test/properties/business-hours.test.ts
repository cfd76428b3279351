import { BusinessHours, DateTime, Duration, Interval } from 'civil-ts'
import { arbitrary } from 'civil-ts/testing'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { openQuarters, QUARTER } from '../support/naive-hours.js'
import { instant, law, ok } from '../support/values.js'

const CHANGES = [
  ['a gap', '2024-03-31T03:00[Europe/Berlin]'],
  ['a repeated hour', '2024-11-03T01:00-05:00[America/New_York]'],
  ['a gap at midnight', '2018-11-04T01:00[America/Sao_Paulo]'],
  ['a repeat before midnight', '2018-02-17T23:00-03:00[America/Sao_Paulo]'],
  ['a repeat after midnight', '2023-11-05T00:00-05:00[America/Havana]'],
  ['a half-hour gap', '2024-10-06T02:30[Australia/Lord_Howe]'],
  ['a half-hour repeat', '2024-04-07T01:30+10:30[Australia/Lord_Howe]'],
  ['a missing day', '2011-12-31T00:00[Pacific/Apia]'],
  ['New Year', '2023-01-01T00:00[Asia/Tokyo]'],
  ['a leap day', '2024-02-29T12:00[America/Chicago]'],
]

const COUNT = 4 * 96

const hoursNear = (zone, near) =>
  fc.oneof(
    ...[false, true].map((more) =>
      arbitrary.businessHours({ zone, min: near, max: near, seasons: more, calendar: more }),
    ),
  )

test.each(CHANGES)('every function agrees with a walk over Temporal, around %s', (_, text) => {
  const change = instant(text)
  const first = DateTime.toEpochMilliseconds(change) - (COUNT / 2) * QUARTER
  const at = (quarter, zone = change.zone) =>
    ok(DateTime.fromEpochMilliseconds(zone)(first + quarter * QUARTER))
  const check = (hours, probes) => {
    const open = openQuarters(hours, first, COUNT)
    const quarters = open.map((_, index) => index)
    const edges = quarters.filter((index) => index > 0 && open[index] !== open[index - 1])
    expect(quarters.map((index) => BusinessHours.includes(hours)(at(index, 'Z')))).toEqual(open)
    expect(
      [...BusinessHours.within(ok(Interval.of(at(0, 'Z'), at(COUNT, 'Z'))))(hours)].flatMap(
        ({ start, end }) => [start, end],
      ),
    ).toEqual(
      [...(open[0] ? [0] : []), ...edges, ...(open.at(-1) ? [COUNT] : [])].map((index) =>
        at(index),
      ),
    )
    for (const [from, to] of probes) {
      const [value, sign] = [at(from, 'Asia/Tokyo'), Math.sign(to - from)]
      const passed = quarters
        .slice(Math.min(from, to), Math.max(from, to))
        .filter((index) => open[index])
      const minutes = sign * 15 * passed.length + 0
      expect(BusinessHours.until(hours, at(to))(value)).toEqual(Duration.of({ minutes }))
      const reached = passed.length === 0 ? from : sign > 0 ? passed.at(-1) + 1 : passed[0]
      expect(ok(BusinessHours.plus(hours, { minutes })(value))).toEqual(at(reached))
      for (const [previous, opens] of [
        [BusinessHours.previousOpening, true],
        [BusinessHours.previousClosing, false],
      ]) {
        const edge = edges.findLast((index) => index < from && open[index] === opens)
        const found = previous(hours)(value).value
        if (edge) expect(found).toEqual(at(edge))
        else expect(!found || DateTime.isBeforeOrEqual(at(0))(found)).toBe(true)
      }
      for (const [next, opens] of [
        [BusinessHours.nextOpening, true],
        [BusinessHours.nextClosing, false],
      ]) {
        const edge = edges.find((index) => index > from && open[index] === opens)
        const found = next(hours)(value).value
        if (edge) expect(found).toEqual(at(edge))
        else expect(!found || DateTime.isAfterOrEqual(at(COUNT))(found)).toBe(true)
      }
    }
  }
  const quarter = fc.oneof(
    fc.nat(COUNT - 1),
    fc.integer({ min: COUNT / 2 - 8, max: COUNT / 2 + 8 }),
  )
  fc.assert(
    fc.property(
      hoursNear(change.zone, change),
      fc.array(fc.tuple(quarter, quarter), { minLength: 8 }),
      check,
    ),
    { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 25) },
  )
})

/** Hours, and three instants to the nanosecond around their special days. */
const cases = arbitrary
  .dateTime({ min: '1900-01-01T00:00Z', max: '2037-01-01T00:00Z' })
  .chain((near) => {
    const around = fc
      .integer({ min: -4e14, max: 4e14 })
      .map((nanoseconds) => ok(DateTime.plus({ nanoseconds })(near)))
    const zone = near.zone ?? DateTime.offset(near)
    return fc.tuple(hoursNear(zone, near), around, around, around)
  })
const until = (hours, start, end) => ok(BusinessHours.until(hours, end)(start))

law(
  'until undoes plus',
  cases,
  arbitrary.duration({ min: '-P3D', max: 'P3D' }),
  ([hours, start], amount) => {
    const end = BusinessHours.plus(hours, amount)(start)
    // Hours that are seldom open may run out.
    if (end._tag === 'Left' && (hours.seasons || Object.keys(hours.week).length === 0)) return
    expect(until(hours, start, ok(end))).toEqual(amount)
  },
)

law('until adds up over adjacent spans, and is the sum of within', cases, ([hours, a, b, c]) => {
  expect(ok(Duration.plus(until(hours, a, b))(until(hours, b, c)))).toEqual(until(hours, a, c))
  const span = ok(Interval.of(...[a, b].sort(DateTime.Ord.compare)))
  const openings = [...BusinessHours.within(span)(hours)]
  expect(ok(Duration.sum(openings.map(Interval.duration)))).toEqual(
    until(hours, span.start, span.end),
  )
  expect(Interval.merge(openings)).toEqual(openings)
})

law('includes changes exactly at nextOpening and nextClosing', cases, ([hours, value]) => {
  const isOpen = BusinessHours.includes(hours)
  const [opening, closing] = [BusinessHours.nextOpening, BusinessHours.nextClosing].map(
    (next) => next(hours)(value).value,
  )
  const around = (change) => [ok(DateTime.minus({ nanoseconds: 1 })(change)), change].map(isOpen)
  if (opening) expect(around(opening)).toEqual([false, true])
  if (closing) expect(around(closing)).toEqual([true, false])
  const next = isOpen(value) ? closing : opening
  if (next)
    expect(until(hours, value, next)).toEqual(
      isOpen(value) ? DateTime.durationUntil(next)(value) : Duration.zero,
    )
})
