import fc from 'fast-check'
import * as DateTimes from '../DateTime.js'
import * as Dates from '../LocalDate.js'
import { SECONDS_PER_DAY } from '../data/calendar/clock.js'
import { mustBe } from '../data/errors.js'
import type { DateTime } from '../data/records/date-time.js'
import type { Interval } from '../data/records/interval.js'
import type { LocalDate } from '../data/records/local.js'
import { flatMap, orThrow, type Result } from '../data/result.js'
import { inUtc } from '../ops/zone/utc.js'
import { localDate } from './arbitrary.js'
import type { Bounds } from './bounds.js'
import { rangeOf } from './date-cases.js'
import { exactly, holding, show, type Answer } from './verdict.js'
import * as Intervals from '../Interval.js'
/** Two timestamps of RFC 3339: a start, and a later end, which is left out. */
export type Pair = [start: string, end: string]

/** Ends on a few whole hours, so that they often meet, and at several offsets, so that text does not sort. */
const hours = () =>
  fc.tuple(fc.nat(9), fc.integer({ min: 1, max: 6 }), fc.constantFrom('Z', '+05:30', '-08:00'))
const someHours = () => fc.array(hours(), { maxLength: 4, size: 'max' })

const pairOn =
  (date: LocalDate) =>
  ([start, length, zone]: readonly [number, number, string]): Pair =>
    [start, start + length].map((hour) =>
      DateTimes.toRfc3339(
        orThrow(
          DateTimes.fromEpochSeconds(zone)(Dates.toEpochDay(date) * SECONDS_PER_DAY + hour * 3600),
        ),
      ),
    ) as Pair

const intervalOf = (pair: unknown): Result<Interval<DateTime>> =>
  Array.isArray(pair) && pair.length === 2
    ? flatMap(DateTimes.fromIso(pair[0] as string), (start) =>
        flatMap(DateTimes.fromIso(pair[1] as string), (end) => Intervals.of(start, end)),
      )
    : mustBe('pair', 'two timestamps', pair)

const intervalsOf = (pairs: readonly Pair[]) => pairs.map((pair) => orThrow(intervalOf(pair)))

/** The code may sort or change what it gets. */
const copied = (pairs: readonly Pair[]): Pair[] => pairs.map(([start, end]) => [start, end])

const textOf = (intervals: readonly Interval<DateTime>[]): string =>
  show(
    Intervals.merge(intervals).map(({ start, end }) =>
      [start, end].map((each) => DateTimes.toRfc3339(inUtc(each))),
    ),
  )

const sameInstants = (expected: readonly Interval<DateTime>[], mayOverlap: boolean): Answer => ({
  shown: textOf(expected),
  accepts: (given) => {
    if (!Array.isArray(given)) return false
    const found = given.map(intervalOf).flatMap((each) => (each._tag === 'Right' ? each.right : []))
    const isApart = (one: Interval<DateTime>, at: number): boolean =>
      !found.slice(0, at).some(Intervals.overlaps(one))
    return (
      found.length === given.length &&
      textOf(found) === textOf(expected) &&
      (mayOverlap || found.every(isApart))
    )
  },
})

/**
 * Checks code that says whether two intervals share an instant. Two that only touch do not.
 *
 * @category Check your code
 * @example
 * // Text at different offsets does not sort.
 * fc.check(oracle.overlaps((a, b) => a[0] < b[1] && b[0] < a[1]), { seed: 1 }).failed
 * // => true
 */
export const overlaps = (code: (a: Pair, b: Pair) => boolean, options?: Bounds<LocalDate>) =>
  holding<readonly [Pair, Pair]>(
    'overlaps',
    fc
      .tuple(localDate(rangeOf(options)), hours(), hours())
      .map(([date, a, b]) => [pairOn(date)(a), pairOn(date)(b)] as const),
    (a, b) => exactly(Intervals.overlaps(orThrow(intervalOf(a)))(orThrow(intervalOf(b)))),
    (a, b) => code([...a], [...b]),
  )

/**
 * Checks code that merges intervals, which come in any order. Its answer must cover the same
 * instants, and none twice.
 *
 * @category Check your code
 * @example
 * fc.check(oracle.mergeIntervals((pairs) => pairs), { seed: 1 }).failed
 * // => true
 */
export const mergeIntervals = (
  code: (pairs: Pair[]) => readonly (readonly string[])[],
  options?: Bounds<LocalDate>,
) =>
  holding<readonly [Pair[]]>(
    'mergeIntervals',
    fc
      .tuple(localDate(rangeOf(options)), someHours())
      .map(([date, some]) => [some.map(pairOn(date))] as const),
    (pairs) => sameInstants(intervalsOf(pairs), false),
    (pairs) => code(copied(pairs)),
  )

const combining =
  (name: string, combine: typeof Intervals.subtract) =>
  (
    code: (pairs: Pair[], others: Pair[]) => readonly (readonly string[])[],
    options?: Bounds<LocalDate>,
  ) =>
    holding<readonly [Pair[], Pair[]]>(
      name,
      fc
        .tuple(localDate(rangeOf(options)), someHours(), someHours())
        .map(([date, some, others]) => [some.map(pairOn(date)), others.map(pairOn(date))] as const),
      (pairs, others) => sameInstants(combine(intervalsOf(others))(intervalsOf(pairs)), true),
      (pairs, others) => code(copied(pairs), copied(others)),
    )

/**
 * Checks code that cuts the second list of intervals out of the first. Its answer is compared as a
 * set of instants.
 *
 * @category Check your code
 * @example
 * fc.check(oracle.subtractIntervals((pairs) => pairs), { seed: 1 }).failed
 * // => true
 */
export const subtractIntervals = /* @__PURE__ */ combining('subtractIntervals', Intervals.subtract)

/**
 * Checks code that gives what two lists of intervals have in common. Its answer is compared as a set
 * of instants.
 *
 * @category Check your code
 * @example
 * fc.check(oracle.intersectIntervals((pairs) => pairs), { seed: 1 }).failed
 * // => true
 */
export const intersectIntervals = /* @__PURE__ */ combining(
  'intersectIntervals',
  Intervals.intersect,
)
