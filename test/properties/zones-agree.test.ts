import { DateTime } from 'civil-ts'
import { arbitrary } from 'civil-ts/testing'
import fc from 'fast-check'
import { describe, expect } from 'vitest'
import { amounts, CLOCK, roundings, Temporal } from '../support/temporal.js'
import { law } from '../support/values.js'
import { ours, theirs } from '../support/zoned.js'

describe('on generated values', () => {
  const values = arbitrary
    .dateTime({ min: '1850-01-01T00:00Z', max: '2037-01-01T00:00Z' })
    .filter(({ zone }) => zone !== null)
  const their = (value) =>
    new Temporal.ZonedDateTime(DateTime.toEpochNanoseconds(value), value.zone)

  law(
    'plus and minus',
    values,
    amounts(['months', 'weeks', 'days', ...CLOCK]).filter((amount) =>
      Object.values(amount).every((count) => Math.abs(count) <= 40),
    ),
    (value, amount) => {
      expect(ours(DateTime.plus(amount)(value))).toBe(theirs(() => their(value).add(amount)))
      expect(ours(DateTime.minus(amount)(value))).toBe(theirs(() => their(value).subtract(amount)))
    },
  )

  law('round', values, roundings(true), (value, [unit, increment, mode]) => {
    expect(ours(DateTime.round(unit, { increment, mode })(value))).toBe(
      theirs(() =>
        their(value).round({
          smallestUnit: unit,
          roundingIncrement: increment,
          roundingMode: mode,
        }),
      ),
    )
  })

  law('with and startOf', values, fc.nat(3), fc.nat(59), (value, hour, minute) => {
    expect(ours(DateTime.with({ hour, minute })(value))).toBe(
      theirs(() => their(value).with({ hour, minute })),
    )
    expect(ours(DateTime.startOf('day')(value))).toBe(theirs(() => their(value).startOfDay()))
  })

  law('text', values, (value) => {
    fc.pre(value.offsetSeconds % 60 === 0)
    expect(DateTime.toIso(value)).toBe(their(value).toString())
  })
})
