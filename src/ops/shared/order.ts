import type { Bounded } from 'fp-ts/lib/Bounded.js'
import type { Eq } from 'fp-ts/lib/Eq.js'
import type { Ord } from 'fp-ts/lib/Ord.js'
import type { Ordering } from 'fp-ts/lib/Ordering.js'
import type { Hms } from '../../data/calendar/clock.js'
import type { Ymd } from '../../data/calendar/gregorian.js'
import type { Wall } from '../../data/calendar/wall.js'
import { mustBe } from '../../data/errors.js'
import { kept } from '../../data/records/brand.js'
import { insist, orThrow, type Result } from '../../data/result.js'
import { primaryName } from '../zone/platform-offsets.js'
import { binary, type Relation } from './two-forms.js'

// Every comparison is made here from one `compare`, each by its own call so that it shakes alone.

export type Compare<A> = (first: A, second: A) => Ordering

export const signOf = (difference: number): Ordering =>
  difference < 0 ? -1 : difference > 0 ? 1 : 0

export const compareDates: Compare<Ymd> = (a, b) => {
  const apart = ((a.year - b.year) << 9) + ((a.month - b.month) << 5) + a.day - b.day // within ±2^30
  // The sign of `apart`, taken from its top bit. A branch here would be mispredicted in every other step of a sort.
  return ((apart >> 31) | (-apart >>> 31)) as Ordering
}

export const compareTimes: Compare<Hms> = (a, b) =>
  signOf(
    a.hour - b.hour || a.minute - b.minute || a.second - b.second || a.nanosecond - b.nanosecond,
  )

export const compareWalls: Compare<Wall> = (a, b) => compareDates(a, b) || compareTimes(a, b)

/** Holds when the comparison gives `ordering`. */
export const when = <A>(compare: Compare<A>, ordering: Ordering): Relation<A> =>
  binary((value, that) => compare(value, that) === ordering)

/** Holds unless the comparison gives `ordering`. */
export const unless = <A>(compare: Compare<A>, ordering: Ordering): Relation<A> =>
  binary((value, that) => compare(value, that) !== ordering)

export const clamping =
  <A extends object>(compare: Compare<A>) =>
  (low: A, high: A): ((value: A) => A) => {
    const [from, to] = compare(low, high) > 0 ? [high, low] : [low, high]
    return (value) => kept(compare(value, from) < 0 ? from : compare(value, to) > 0 ? to : value)
  }

export const eqOf = <A>(compare: Compare<A>): Eq<A> => ({ equals: (a, b) => compare(a, b) === 0 })

/** A zone has several names, in any letter case. */
const spelling = (record: unknown): string =>
  JSON.stringify(record, (key, value: unknown) =>
    key === 'zone' && typeof value === 'string' ? primaryName(value) : value,
  )

/** For a record whose lists may come in any order. Remade, it has one spelling. */
export const eqOfRemade = <A>(remake: (value: A) => Result<A>): Eq<A> => ({
  equals: (a, b) => spelling(orThrow(remake(a))) === spelling(orThrow(remake(b))),
})

export const ordOf = <A>(compare: Compare<A>): Ord<A> => ({ ...eqOf(compare), compare })

export const boundedOf = <A>(compare: Compare<A>, bottom: A, top: A): Bounded<A> => ({
  ...ordOf(compare),
  bottom,
  top,
})

/** An item of an array, or `undefined` unless its type shows that it has one. */
export type ItemOf<L extends readonly unknown[]> =
  L[number] | (L extends { readonly 0: unknown } ? never : undefined)

/** The first item that no other lies beyond: -1 for the least, and 1 for the greatest. */
export const extreme =
  <A>(compare: Compare<A>, side: -1 | 1) =>
  // With the tuple here, the compiler keeps the length of a literal.
  <L extends readonly A[] | readonly [A]>(values: L): ItemOf<L> => {
    if (!Array.isArray(values)) insist(mustBe('values', 'an array', values))
    // The first is compared with itself too, which checks it.
    let best = values[0] as A
    for (const value of values) if (compare(value, best) === side) best = value
    return best as ItemOf<L>
  }
