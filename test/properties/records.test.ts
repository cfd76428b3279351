import * as civil from 'civil-ts'
import * as C from 'civil-ts/codecs'
import { arbitrary } from 'civil-ts/testing'
import fc from 'fast-check'
import * as B from 'fp-ts/lib/Bounded.js'
import * as Ord from 'fp-ts/lib/Ord.js'
import * as RA from 'fp-ts/lib/ReadonlyArray.js'
import { describe, expect, test } from 'vitest'
import { recordCodecOf, RECORDS } from '../support/readers.js'
import { countedLaw, law, ok } from '../support/values.js'

const NAMES = Object.keys(RECORDS)

const isSound = (value) =>
  typeof value !== 'object' || value === null
    ? !Object.is(value, -0)
    : Object.isFrozen(value) && Object.values(value).every(isSound)

const UNITS = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds', 'milliseconds']

/** Any amount at all, or more often a small one in a unit that the value can take. */
const amountsFor = (value) => {
  const takes = (unit) =>
    civil[value._tag].plus({ [unit]: 1 })(value).left?._tag !== 'InvalidArgument'
  const units = fc.constantFrom('days', ...UNITS.filter(takes))
  return fc.oneof(
    {
      weight: 1,
      arbitrary: fc.oneof(arbitrary.period(), arbitrary.duration(), fc.constant({ days: -0 })),
    },
    {
      weight: 3,
      arbitrary: fc
        .tuple(units, fc.integer({ min: 1, max: 5 }))
        .map((pair) => Object.fromEntries([pair])),
    },
  )
}

describe.each(NAMES)('%s', (name) => {
  const Type = civil[name]
  const values = RECORDS[name]

  test('is regular', () => {
    const wanted = ['is', 'equals', 'Eq', 'Show', ...(Type.Ord ? ['compare', 'clamp'] : [])]
    expect(wanted.filter((member) => !Type[member])).toEqual([])
    const hasTextCodec = new RegExp(`^${name}(From(?!Record)|$)`, 'i')
    expect(Object.keys(C).some((key) => hasTextCodec.test(key))).toBe(true)
  })

  law(
    'is plain, frozen and free of -0, and comes back from JSON and structuredClone',
    values,
    (value) => {
      expect([Type.is(value), isSound(value), Object.getPrototypeOf(value)]).toEqual([
        true,
        true,
        Object.prototype,
      ])
      for (const copy of [JSON.parse(JSON.stringify(value)), structuredClone(value)]) {
        const back = ok(recordCodecOf(name).decode(copy))
        expect(back).toStrictEqual(value)
        expect(isSound(back) && Type.Eq.equals(back, value)).toBe(true)
      }
    },
  )

  law('Eq is symmetric, and tells different values apart', values, values, (a, b) => {
    expect([Type.Eq.equals(a, b), Type.equals(a)(a)]).toEqual([Type.equals(a)(b), true])
    if (name !== 'DateTime')
      expect(RA.uniq(Type.Eq)([a, b, a])).toHaveLength(
        JSON.stringify(a) === JSON.stringify(b) ? 1 : 2,
      )
  })

  if (Type.Ord)
    law('Ord is total, antisymmetric and transitive', values, values, values, (a, b, c) => {
      const [low, middle, high] = RA.sort(Type.Ord)([a, b, c])
      const leq = Ord.leq(Type.Ord)
      expect([leq(a, a), leq(low, middle), leq(middle, high), leq(low, high)]).toEqual([
        true,
        true,
        true,
        true,
      ])
      expect(Type.Ord.compare(a, b)).toBe(0 - Type.Ord.compare(b, a))
      expect(Type.Ord.equals(a, b)).toBe(Type.Ord.compare(a, b) === 0)
    })

  if (Type.Ord)
    law('the comparisons are those of fp-ts', values, values, values, (a, other, c) => {
      const names =
        name === 'Duration'
          ? ['isShorterThan', 'isLongerThan', 'isShorterOrEqual', 'isLongerOrEqual']
          : ['isBefore', 'isAfter', 'isBeforeOrEqual', 'isAfterOrEqual']
      for (const b of [other, a]) {
        if (name !== 'Offset')
          expect(names.map((each) => Type[each](b)(a))).toEqual(
            [Ord.lt, Ord.gt, Ord.leq, Ord.geq].map((each) => each(Type.Ord)(a, b)),
          )
        expect([Type.compare(b)(a), Type.equals(b)(a)]).toEqual([
          Type.Ord.compare(a, b),
          Type.Eq.equals(a, b),
        ])
        if (Type.clamp)
          expect(
            Type.Eq.equals(
              Type.clamp(b, c)(a),
              Ord.clamp(Type.Ord)(...RA.sort(Type.Ord)([b, c]))(a),
            ),
          ).toBe(true)
      }
    })

  if (Type.Bounded)
    law('Bounded holds every value', values, (value) => {
      expect(B.clamp(Type.Bounded)(value)).toEqual(value)
      expect([Type.Bounded.bottom, Type.Bounded.top]).toEqual([Type.min, Type.max])
    })

  if (Type.plus && !name.startsWith('Business'))
    countedLaw(
      'arithmetic gives sound records and frozen errors',
      0.3,
      values.chain((value) => fc.tuple(fc.constant(value), amountsFor(value))),
      ([value, amount]) => {
        const results = [Type.plus(amount)(value), Type.minus(amount)(value)]
        for (const { left, right } of results)
          expect(left ? Object.isFrozen(left) : isSound(right) && Type.is(right)).toBe(true)
        if (Type.negate) expect(isSound(Type.negate(value))).toBe(true)
        return results.some(({ right }) => right && !Type.Eq.equals(right, value))
      },
    )

  for (const key of Object.keys(C).filter(
    (each) => each.startsWith(`${name}From`) && !each.endsWith('Record'),
  ))
    countedLaw(`${key} reads what it writes`, 0.4, values, (value) => {
      const codec = C[key]
      if (!codec.is(value)) return false
      const back = ok(codec.decode(codec.encode(value)))
      expect(codec.is(back)).toBe(true)
      expect(codec.encode(back)).toEqual(codec.encode(value))
      // What each format keeps, in nanoseconds.
      const grain = /2822|Seconds|HTTP/.test(key)
        ? 1e9
        : /Milli|FromDate/.test(key)
          ? 1e6
          : /SQL/.test(key)
            ? 1e3
            : 1
      const fraction = ['nanosecond', 'nanoseconds'].find((field) => field in value)
      const kept = fraction
        ? { ...value, [fraction]: value[fraction] - (value[fraction] % grain) }
        : value
      if (name === 'DateTime' && !key.endsWith('ISOString'))
        expect(Type.toEpochNanoseconds(back)).toBe(Type.toEpochNanoseconds(kept))
      else expect(back).toEqual(kept)
      return true
    })

  if (Type.toClock)
    law(
      'clock text reads back',
      values,
      fc.constantFrom(':', '.', ' h '),
      fc.boolean(),
      (value, separator, padded) => {
        const back =
          name === 'Duration'
            ? Type.fromClock(Type.toClock(value))
            : Type.fromClock({ separator })(Type.toClock({ separator, padded })(value))
        expect(ok(back)).toEqual(value)
      },
    )
})
