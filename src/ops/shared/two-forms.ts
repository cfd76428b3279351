// A function of two values of one type takes both at once, in reading order, or else the second alone:
// `f(a, b)` is `pipe(a, f(b))`. The count of arguments decides, so that `f(a, undefined)` throws and
// does not give a function, which `if` would take as true. In each type the curried form comes last,
// since the compiler infers from the last overload.
import { countedUnit, type UnitRule, type Units } from '../../data/calendar/units.js'
import { checkOptions } from '../../data/keys.js'
import type { Endpoint } from '../../data/records/interval.js'
import type { Period } from '../../data/records/period.js'
import { insist } from '../../data/result.js'

/** A function of two values: `f(a, b)`, or `pipe(a, f(b))`. */
export interface Binary<A, R> {
  (value: A, that: A): R
  (that: A): (value: A) => R
}

/** A question about a value and `that`, such as whether it is earlier. */
export type Relation<A> = Binary<A, boolean>

const inEitherForm = <A, R>(f: (value: A, that: A) => R, hasBoth: boolean, first: A, second: A) =>
  hasBoth ? f(first, second) : (value: A) => f(value, first)

export const binary = <A, R>(f: (value: A, that: A) => R): Binary<A, R> =>
  function (first: A, second: A) {
    return inEitherForm(f, arguments.length === 2, first, second)
  } as Binary<A, R>

/** `unitsUntil(unit, start, end)`, or `pipe(start, unitsUntil(unit, end))`. */
export interface UnitsUntil<A, U> {
  (unit: U, start: A, end: A): number
  (unit: U, end: A): (start: A) => number
}

export const countingUnits = <A, U extends Units>(
  kinds: number,
  count: (rule: UnitRule, start: A, end: A) => number,
): UnitsUntil<A, U> =>
  function (unit: U, first: A, second: A) {
    const rule = countedUnit(unit, kinds)
    return inEitherForm(
      (start, end) => count(rule, start, end),
      arguments.length === 3,
      first,
      second,
    )
  } as UnitsUntil<A, U>

/** The largest unit of a difference between dates. */
export type LargestOfDates = 'years' | 'months' | 'days'

/** The largest unit of a difference between values that have a time. */
export type Largest = LargestOfDates | 'hours'

export const LARGEST_UNITS: readonly Largest[] = ['years', 'months', 'days', 'hours']

/** Options of `until`. */
export interface UntilOptions<L extends Largest = Largest> {
  /** The result has no larger unit. Default `'years'`. */
  readonly largest?: L | undefined
}

/** `until(start, end, options)`, or `pipe(start, until(end, options))`. */
export interface Until<A, L extends Largest> {
  (start: A, end: A, options?: UntilOptions<L>): Period
  (end: A, options?: UntilOptions<L>): (start: A) => Period
}

export const measuring = <A extends Endpoint, L extends Largest>(
  units: readonly L[],
  between: (start: A, end: A, largest: Largest) => Period,
): Until<A, L> => {
  const keys = { largest: units }
  return function (first: A, second: A | UntilOptions<L> | undefined, third?: UntilOptions<L>) {
    const hasBoth = arguments.length === 3 || (second as A | undefined)?._tag !== undefined
    const options = hasBoth ? third : (second as UntilOptions<L> | undefined)
    insist(checkOptions(options, keys))
    const largest = options?.largest ?? 'years'
    return inEitherForm((start, end) => between(start, end, largest), hasBoth, first, second as A)
  } as Until<A, L>
}
