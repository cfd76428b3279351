import { DateTime, Duration, LocalDate, LocalDateTime, LocalTime } from 'civil-ts'
import { arbitrary } from 'civil-ts/testing'
import fc from 'fast-check'
import { describe, expect } from 'vitest'
import { COUNTED } from '../../src/data/calendar/units.js'
import { mutated } from '../support/fuzzing.js'
import { law } from '../support/values.js'

// Options, even empty ones, send a call down the general route.

const outcome = ({ left, right }) => left?._tag ?? right
const counts = fc.oneof(
  fc.integer({ min: -3, max: 3 }),
  fc.integer({ min: -2000, max: 2000 }),
  fc.integer(),
  fc.maxSafeInteger(),
  fc.constantFrom(-0, 0.5, NaN, 2 ** 53, '1', null, 2 ** 52 - 1),
)
const amounts = fc
  .tuple(fc.constantFrom(...Object.keys(COUNTED), 'constructor', 'day'), counts)
  .map(([unit, count]) => ({ [unit]: count }))

describe.each([
  ['LocalDate', LocalDate, arbitrary.localDate()],
  ['LocalTime', LocalTime, arbitrary.localTime()],
  ['LocalDateTime', LocalDateTime, arbitrary.localDateTime()],
  ['DateTime', DateTime, arbitrary.dateTime()],
])('%s', (_, Type, values) => {
  law(
    'one unit adds as it does on the general route',
    values,
    fc.array(amounts, { minLength: 20 }),
    (value, some) => {
      for (const add of [Type.plus, Type.minus])
        expect(some.map((amount) => outcome(add(amount)(value)))).toEqual(
          some.map((amount) => outcome(add(amount, {})(value))),
        )
    },
  )
})

const lengths = fc.oneof(arbitrary.duration(), fc.constantFrom(Duration.min, Duration.max))

law('two durations add as their nanoseconds do', lengths, lengths, (a, b) => {
  const limit = Duration.toNanoseconds(Duration.max)
  for (const [add, sign] of [
    [Duration.plus, 1n],
    [Duration.minus, -1n],
  ]) {
    const sum = Duration.toNanoseconds(a) + sign * Duration.toNanoseconds(b)
    const { right } = add(b)(a)
    expect(right && Duration.is(right) && Duration.toNanoseconds(right)).toBe(
      sum > limit || sum < -limit ? undefined : sum,
    )
  }
})

const timestamps = fc
  .tuple(
    arbitrary
      .localDateTime({ min: '0000-01-01T00:00', max: '9999-12-31T00:00' })
      .map(LocalDateTime.toIso),
    fc.constantFrom(
      '',
      'Z',
      '+00:00',
      '-00:00',
      '+05:45',
      '-23:59',
      '+24:00',
      '-00:60',
      '+0100',
      '0Z',
      '.Z',
    ),
  )
  .map((parts) => parts.join(''))

// A lower-case `t` means the same, and only the full grammar takes it.
law(
  'the extended form reads as it does in the full grammar',
  fc.array(fc.oneof(timestamps, mutated(timestamps)), { minLength: 20 }),
  (texts) => {
    for (const read of [LocalDateTime, DateTime].flatMap((Type) => [
      Type.fromIso,
      Type.fromRfc3339,
    ]))
      expect(texts.map((text) => read(text).right)).toEqual(
        texts.map((text) => read(text.replace(/(?<=^.{10})T/, 't')).right),
      )
  },
)
