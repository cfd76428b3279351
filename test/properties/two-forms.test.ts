import * as civil from 'civil-ts'
import * as direct from 'civil-ts/direct'
import { arbitrary } from 'civil-ts/testing'
import fc from 'fast-check'
import { pipe } from 'fp-ts/lib/function.js'
import { describe, expect, test } from 'vitest'
import { EXPORTS } from '../../scripts/public-api.js'
import { date, law, shown, time } from '../support/values.js'

const { Interval, LocalDate, LocalTime } = civil

const TWO_VALUES =
  /^(compare|equals|is(Before|After)(OrEqual)?|is(Shorter|Longer)(Than|OrEqual)|(days|duration|units)Until|distance|until|overlaps|abuts|encloses)$/

// The `until` of a calendar or of hours takes those first.
const FUNCTIONS = EXPORTS.filter(
  ({ module, name }) =>
    module in civil &&
    TWO_VALUES.test(name) &&
    !(name === 'until' && module.startsWith('Business')),
)

const outcomeOf = (run) => {
  try {
    return run()
  } catch ({ message }) {
    return message
  }
}

test('just these have a second form', () => {
  const overloaded = EXPORTS.filter(
    ({ module, isValue, type }) =>
      isValue && module in civil && module !== 'Result' && type.getCallSignatures().length > 1,
  )
  expect(overloaded.map(({ module, name }) => `${module}.${name}`)).toEqual(
    FUNCTIONS.map(({ module, name }) => `${module}.${name}`),
  )
  expect(FUNCTIONS.length).toBeGreaterThan(55)
})

describe.each(FUNCTIONS.map(({ module, name }) => [module, name]))('%s.%s', (module, name) => {
  const values = arbitrary[module[0].toLowerCase() + module.slice(1)]()
  const before =
    name === 'unitsUntil' ? fc.tuple(fc.constantFrom('years', 'weeks', 'days')) : fc.constant([])
  const after =
    name === 'until'
      ? fc.constantFrom([], [undefined], [{}], [{ largest: 'days' }])
      : fc.constant([])

  law('f(a, b) is pipe(a, f(b))', values, values, before, after, (a, b, first, last) => {
    for (const f of [civil[module][name], direct[module][name]])
      for (const other of [a, b]) {
        const both = outcomeOf(() => f(...first, a, other, ...last))
        expect(typeof both).not.toBe('function')
        expect(both).toEqual(outcomeOf(() => pipe(a, f(...first, other, ...last))))
      }
  })
})

test('both at once are in reading order', () => {
  const [early, late] = [date('2024-01-01'), date('2024-12-31')]
  const [year, day] = [Interval.closed(early, late).right, Interval.closed(early, early).right]
  expect([
    LocalDate.isBefore(early, late),
    LocalDate.daysUntil(early, late),
    LocalDate.unitsUntil('months', early, late),
    shown(LocalDate.until(early, late)),
    shown(LocalTime.durationUntil(time('09:00'), time('17:00'))),
    shown(LocalTime.distance(time('22:00'), time('06:00'))),
    Interval.encloses(year, day),
    [late, early].sort(LocalDate.compare),
  ]).toEqual([true, 365, 11, 'P11M30D', 'PT8H', 'PT8H', true, [early, late]])
})

test('a second value that went missing throws, and gives no function', () => {
  expect(() => LocalDate.isBefore(LocalDate.epoch, undefined)).toThrow('got undefined')
  expect(() => LocalDate.until(LocalDate.epoch, '2024-01-01')).toThrow('options must be')
})

test('map gives the curried form', () => {
  expect([LocalDate.max].map(LocalDate.isBefore)[0](LocalDate.epoch)).toBe(true)
})
