import * as civil from 'civil-ts'
import { arbitrary } from 'civil-ts/testing'
import fc from 'fast-check'
import { Temporal } from '../support/temporal.js'
import { expect, test } from 'vitest'
import { law, ok, period } from '../support/values.js'

const { DateTime, LocalDate, LocalTime, PartialDateTime } = civil

/** Everything that a few failing runs generate or shrink to. */
const seenWhileShrinking = (values, seed) => {
  const seen = []
  fc.check(
    fc.property(values, (value) => seen.push(value) < 8 || seen.length % 3 > 0),
    { seed },
  )
  return seen
}

for (const name of ['LocalDate', 'LocalTime', 'LocalDateTime', 'DateTime', 'Duration', 'Offset']) {
  const [Type, make] = [civil[name], arbitrary[name[0].toLowerCase() + name.slice(1)]]
  law(
    `${name}: bounds hold, under shrinking too`,
    make(),
    make(),
    fc.boolean(),
    fc.integer(),
    (a, b, narrow, seed) => {
      const [min, max] = [a, narrow ? a : b].sort(Type.Ord.compare)
      const outside = (value) =>
        !Type.is(value) || Type.Ord.compare(value, min) < 0 || Type.Ord.compare(value, max) > 0
      expect(seenWhileShrinking(make({ min, max }), seed).filter(outside)).toEqual([])
    },
  )
}

law('periods are bounded field by field, and partials by their source', fc.integer(), (seed) => {
  const [min, max] = [period('P1M-3DT2S'), period('P1Y4M3DT2.5S')]
  const inside = (value) =>
    Object.keys(min).every((key) => value[key] >= min[key] && value[key] <= max[key])
  expect(seenWhileShrinking(arbitrary.period({ min, max }), seed).every(inside)).toBe(true)
  const partials = seenWhileShrinking(
    arbitrary.partialDateTime({ min: '2024-02-01', max: '2024-02-10' }),
    seed,
  )
  expect(
    partials.every(
      (value) =>
        PartialDateTime.is(value) &&
        (value.values.month ?? 2) === 2 &&
        (value.values.day ?? 1) <= 10,
    ),
  ).toBe(true)
})

test.each([
  ['localDate', '2000-01-01'],
  ['localTime', '00:00:00'],
  ['localDateTime', '2000-01-01T00:00:00'],
  ['dateTime', '2000-01-01T00:00:00Z'],
  ['duration', 'PT0S'],
  ['period', 'PT0S'],
  ['offset', '+00:00'],
  ['timeZone', 'UTC'],
])('%s shrinks to %s', (name, plain) => {
  const [value] = fc.check(fc.property(arbitrary[name](), () => false)).counterexample
  expect(civil[value._tag].Show.show(value)).toBe(plain)
})

const hourLater = (value, hours) => DateTime.plus({ hours })(value).right?.offsetSeconds

test.each([
  ['month ends', 'localDate', (value) => value.day === LocalDate.daysInMonth(value)],
  ['leap days', 'localDate', ({ month, day }) => month === 2 && day === 29],
  ['week-year edges', 'localDate', (value) => LocalDate.weekYear(value) !== value.year],
  ['midnight', 'localTime', LocalTime.equals(LocalTime.midnight)],
  ['transitions', 'dateTime', (value) => hourLater(value, -2) !== hourLater(value, 2)],
])('%s make over 5%% of %s', (_, name, holds) => {
  expect(fc.sample(arbitrary[name](), 2000).filter(holds).length).toBeGreaterThan(100)
})

law(
  'Temporal refuses every near miss',
  arbitrary.invalidIsoDate({ min: '0001-01-01', max: '9999-01-01' }),
  (text) => {
    expect(() => Temporal.PlainDate.from(text)).toThrow(RangeError)
    expect(LocalDate.fromIso(text)._tag).toBe('Left')
  },
)

test.each([
  [{ min: LocalDate.max, max: LocalDate.min }, 'max must not be less than min'],
  [{ min: '2023-02-29' }, 'cannot read'],
  [{ min: ok(LocalTime.of({})) }, 'min must be a value of the type'],
  [{ minimum: LocalDate.min }, 'unknown key'],
])('bad bounds %j throw', (bounds, message) => {
  expect(() => arbitrary.localDate(bounds)).toThrow(message)
})
