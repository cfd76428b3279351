import * as civil from 'civil-ts'
import { arbitrary } from 'civil-ts/testing'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { EXPORTS } from '../../scripts/public-api.js'
import { instant, law, ok, shown } from '../support/values.js'

const { BusinessHours, DateTime, Interval, Recurrence } = civil

const from = instant('2024-03-09T00:00Z')
const at = (zone, hours) => ok(DateTime.inZone(zone)(ok(DateTime.plus({ hours })(from))))
const over = (zone, [a, b]) => ok(Interval.of(at(zone, Math.min(a, b)), at(zone, Math.max(a, b))))
const daily = (zone, [a, b], options?) =>
  ok(
    Recurrence.of(
      at(zone, a % 3),
      { frequency: 'hourly', interval: 7, until: at('Z', b) },
      options,
    ),
  )

/** Each takes the value's zone and hours, then those of the other value. */
const CALLS = {
  'DateTime.clamp': (own, [a], other, [c, d]) =>
    DateTime.clamp(at(other, c), at(other, d))(at(own, a)),
  'Interval.intersection': (own, a, other, b) =>
    Interval.intersection(over(other, b))(over(own, a)),
  'Interval.subtract': (own, a, other, b) => Interval.subtract([over(other, b)])([over(own, a)]),
  'Interval.intersect': (own, a, other, b) => Interval.intersect([over(other, b)])([over(own, a)]),
  'Recurrence.intervals': (own, a, other, b) =>
    Recurrence.intervals({ hours: 9 }, over(other, b))(daily(own, a)),
  'Interval.merge': (own, [a], other, [b]) =>
    Interval.merge([over(other, [a, a + b]), over(own, [-1, a])]),
  'Interval.gaps': (own, [a], other, [b]) =>
    Interval.gaps([over(other, [a + b, 200]), over(own, [-1, a])]),
  'Recurrence.of': (own, a, other, [b, c]) =>
    daily(own, a, { include: [at(other, b)], exclude: [at(other, c)] }),
  'Recurrence.next': (own, a, other, [b]) => Recurrence.next(at(other, b))(daily(own, a)),
  'Recurrence.previous': (own, a, other, [b]) => Recurrence.previous(at(other, b))(daily(own, a)),
  'Recurrence.splitAt': (own, a, other, [b]) => Recurrence.splitAt(at(other, b))(daily(own, a)),
  'Recurrence.within': (own, a, other, b) => Recurrence.within(over(other, b))(daily(own, a)),
}

const hoursIn = (zone) =>
  ok(BusinessHours.of({ zone, week: { 6: ['09:00/17:00'], 1: ['22:00/06:00'] } }))

/** These say that their results are in the zone of their anchor, or of their hours. */
Object.assign(CALLS, {
  'Interval.stepContaining': (own, [a], other, [b]) =>
    Interval.stepContaining(at(own, a), { hours: 5 })(at(other, b)),
  'BusinessHours.plus': (own, [a], other, [b]) =>
    BusinessHours.plus(hoursIn(own), { hours: a })(at(other, b)),
  'BusinessHours.whenOpen': (own, _, other, [b]) =>
    BusinessHours.whenOpen(hoursIn(own))(at(other, b)),
  'BusinessHours.nextOpening': (own, _, other, [b]) =>
    BusinessHours.nextOpening(hoursIn(own))(at(other, b)),
  'BusinessHours.nextClosing': (own, _, other, [b]) =>
    BusinessHours.nextClosing(hoursIn(own))(at(other, b)),
  'BusinessHours.previousOpening': (own, _, other, [b]) =>
    BusinessHours.previousOpening(hoursIn(own))(at(other, b)),
  'BusinessHours.previousClosing': (own, _, other, [b]) =>
    BusinessHours.previousClosing(hoursIn(own))(at(other, b)),
  'BusinessHours.within': (own, _, other, b) => BusinessHours.within(over(other, b))(hoursIn(own)),
})

/** They keep both values as they are given. */
const KEEP_BOTH = ['Interval.of']

const instantsIn = (value) => {
  if (typeof value !== 'object' || value === null) return []
  if (value._tag === 'DateTime') return [value]
  return (Symbol.iterator in value ? [...value] : Object.values(value)).flatMap(instantsIn)
}

const zones = fc.oneof(arbitrary.timeZone(), arbitrary.offset())
const hours = fc.tuple(fc.nat(72), fc.nat(72))

for (const [name, call] of Object.entries(CALLS))
  law(`${name} gives values in the zone of its own`, zones, hours, zones, hours, (own, ...rest) => {
    const found = instantsIn(call(own, ...rest))
    expect(found).toEqual(found.map((value) => ok(DateTime.inZone(own)(value))))
  })

test('no function that makes a zoned value from two is left out', () => {
  const ZONED = /\b(DateTime|A|BusinessHours)\b/
  const found = EXPORTS.filter(({ module, isValue, text }) => {
    if (!isValue || !['DateTime', 'Interval', 'Recurrence', 'BusinessHours'].includes(module))
      return false
    const calls = text.replace(/<A extends[^>]*>|\w+: \([^)]*\) => [^,)]*/g, '').split(' => ')
    const given = calls
      .slice(0, -1)
      .join()
      .split(/\w+\??: /)
      .filter((type) => ZONED.test(type))
    return (
      ZONED.test(calls.at(-1)) && (given.length > 1 || /Iterable<Interval<A>>/.test(given[0] ?? ''))
    )
  }).map(({ module, name }) => `${module}.${name}`)
  expect(found.sort()).toEqual([...Object.keys(CALLS), ...KEEP_BOTH].sort())
})

test('what is left of a morning in New York stays in New York', () => {
  const read = (text) => ok(Interval.fromIso(DateTime.fromIso)(text))
  const [morning, call] = ['2024-01-10T09:00[America/New_York]/PT4H', '2024-01-10T15:00Z/PT1H'].map(
    read,
  )
  const pieces = [
    ...Interval.subtract([call])([morning]),
    Interval.intersection(call)(morning).value,
  ]
  expect(
    pieces.map((piece) =>
      shown(piece).replaceAll(/2024-01-10T|:00-05:00\[America\/New_York\]/g, ''),
    ),
  ).toEqual(['09:00/10:00', '11:00/13:00', '10:00/11:00'])
})
