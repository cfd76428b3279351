import type * as eq from 'fp-ts/lib/Eq.js'
import type { Option } from 'fp-ts/lib/Option.js'
import { setOption } from '../data/advice.js'
import { invalidArgument, mustBe, withAdvice } from '../data/errors.js'
import { checkOptions, copyOf } from '../data/keys.js'
import { asInterval, checkIsInterval } from '../data/records/arguments.js'
import { kept } from '../data/records/brand.js'
import type { DateTime } from '../data/records/date-time.js'
import type { Endpoint, Interval } from '../data/records/interval.js'
import type { LocalDateTime } from '../data/records/local.js'
import type { Recurrence, RecurrenceRule } from '../data/records/recurrence.js'
import { hasShape } from '../data/records/shape.js'
import type { Zone } from '../data/records/zone.js'
import { flatMap, optionOf, orThrow, prepared, right, type Result } from '../data/result.js'
import type { Amount } from './arithmetic/amount.js'
import { checkStepFits, walking } from './arithmetic/steps.js'
import { checkedRecurrence, readRecurrence, RECURRENCE } from './recurrence/checked.js'
import { readLength, walkLasting } from './recurrence/lengths.js'
import { iterableOf, seekOf } from './recurrence/occurrences.js'
import { splitRecurrence, type RecurrenceParts } from './recurrence/split.js'
import { placeRecurrence } from './recurrence/zones.js'
import { isEarlier } from './shared/endpoint.js'
import { openEnd } from './shared/open-ends.js'
import { eqOfRemade } from './shared/order.js'
import { binary, type Relation } from './shared/two-forms.js'
import { readZone } from './zone/lookup.js'

/** Options of `Recurrence.of`. */
export interface RecurrenceOptions<A extends Endpoint = Endpoint> {
  /** More occurrences, in addition to those of the rule. */
  readonly include?: readonly A[] | undefined
  /** Values to leave out, even if `include` has them. */
  readonly exclude?: readonly A[] | undefined
  /** What happens to a time that the zone skips. Default `'later'`, by the length of the gap. */
  readonly gap?: 'later' | 'skip' | undefined
}

/**
 * A recurrence from its start and its rule. The start occurs only if it fits the rule.
 *
 * @category Create
 * @error OutOfRange A number is out of range, or a value is outside the years 0 to 9999.
 * @error InvalidArgument A list is empty, or parts of the rule do not suit each other or the start, or a month may lack the day of the start and there is no `skip`.
 * @error ArithmeticError A value other than the start is beyond the range of `DateTime`.
 * @example
 * const rent = orThrow(Recurrence.of(LocalDate.literal('2024-01-01'), { frequency: 'monthly', byDayOfMonth: [-1], count: 2 }))
 * Array.from(Recurrence.occurrences(rent), LocalDate.toIso)
 * // => ['2024-01-31', '2024-02-29']
 */
export const of = <A extends Endpoint>(
  start: A,
  rule: RecurrenceRule<A>,
  options?: RecurrenceOptions<A>,
): Result<Recurrence<A>> =>
  checkOptions(options, { include: true, exclude: true, gap: true }) ??
  flatMap(checkedRecurrence<A>({ ...copyOf(options), start, rule }), (made) =>
    rule.skip === undefined && made.rule.skip
      ? withAdvice(
          invalidArgument('skip', `some months of this rule have no day ${start.day}`),
          setOption(
            "skip to 'backward' for their last day, 'forward' for the day after it, or 'omit'",
          ),
        )
      : right(made),
  )

/**
 * Every occurrence, in order, up to the end of the year 9999. The result is a lazy iterable that can be used many times.
 * In a `pipe`, `toArray` makes it an array.
 *
 * @category Find and list
 * @example
 * const mondays = orThrow(Recurrence.of(LocalDate.literal('2024-01-01'), { frequency: 'weekly', count: 3 }))
 * Array.from(Recurrence.occurrences(mondays), LocalDate.toIso)
 * // => ['2024-01-01', '2024-01-08', '2024-01-15']
 */
export const occurrences = <A extends Endpoint>(recurrence: Recurrence<A>): Iterable<A> => {
  const seek = seekOf(recurrence)
  const { start, include } = orThrow(readRecurrence(recurrence))
  return iterableOf(
    seek,
    include.reduce((first, value) => (isEarlier(value, first) ? value : first), start),
  )
}

/**
 * The occurrences from the start of an interval up to, but not including, its end.
 *
 * @category Find and list
 * @example
 * const mondays = orThrow(Recurrence.of(LocalDate.literal('2024-01-01'), { frequency: 'weekly', count: 3 }))
 * Array.from(pipe(mondays, Recurrence.within(Interval.from(LocalDate.literal('2024-01-10')))), LocalDate.toIso)
 * // => ['2024-01-15']
 */
export const within =
  <A extends Endpoint>(interval: Interval<A>) =>
  (recurrence: Recurrence<A>): Iterable<A> => {
    const { start, end } = asInterval(interval)
    return iterableOf(seekOf(recurrence, 'interval', start, end), kept(start), kept(end))
  }

/**
 * The occurrences, each lasting `amount`, that overlap an interval. One that began earlier counts,
 * and none is cut. One of no length counts if it lies inside. The result is a lazy iterable that can be used many times.
 * In a `pipe`, `toArray` makes it an array.
 *
 * @category Find and list
 * @error OutOfRange A count is not a safe integer.
 * @error ArithmeticError The amount is too large to count in safe integers.
 * @error InvalidArgument The amount is negative or not whole days for dates, or the interval has
 *   another type than the start.
 * @example
 * const weekends = orThrow(Recurrence.of(LocalDate.literal('2024-01-06'), { frequency: 'weekly' }))
 * const sunday = orThrow(Interval.fromIso(LocalDate.fromIso)('2024-03-03/P1D'))
 * Result.pipe(weekends, Recurrence.intervals({ days: 2 }, sunday), (found) => Array.from(found, Interval.toIso))
 * // => E.right(['2024-03-02/2024-03-04'])
 */
export const intervals = <A extends Endpoint>(
  amount: Amount,
  interval: Interval<A>,
): ((recurrence: Recurrence<A>) => Result<Iterable<Interval<A>>>) =>
  prepared(checkIsInterval(interval) ?? readLength(amount), (length, given: Recurrence<A>) =>
    flatMap(readRecurrence(given), (recurrence) => {
      const { start } = recurrence
      if (interval.start._tag !== start._tag || interval.end._tag !== start._tag)
        return mustBe('interval', `one of ${start._tag}s, as start is`, interval.start)
      return (
        checkStepFits(start, length) ??
        right(walking(interval, (own) => walkLasting(seekOf(recurrence), start, length, own)))
      )
    }),
  )

/**
 * A series of local date-times, placed in a zone. Its occurrences are the local ones, each placed by
 * itself, so if it starts at a time that the zone skips, only that occurrence moves.
 *
 * @category Convert
 * @error ParseError The zone is an offset that cannot be read.
 * @error TimeZoneError The zone is unknown.
 * @error InvalidArgument The start is not a `LocalDateTime`.
 * @example
 * const nightly = orThrow(Recurrence.of(LocalDateTime.literal('2024-03-31T02:30'), { frequency: 'daily', count: 2 }))
 * Result.pipe(nightly, Recurrence.atZone('Europe/Paris'), Recurrence.occurrences, (all) => Array.from(all, DateTime.toRfc3339))
 * // => E.right(['2024-03-31T03:30:00+02:00', '2024-04-01T02:30:00+02:00'])
 */
export const atZone = (
  zone: Zone,
  options?: Pick<RecurrenceOptions, 'gap'>,
): ((recurrence: Recurrence<LocalDateTime>) => Result<Recurrence<DateTime>>) => {
  const gap = options?.gap
  return prepared(
    checkOptions(options, { gap: ['later', 'skip'] }) ?? readZone(zone),
    (rules, given: Recurrence<LocalDateTime>) =>
      flatMap(readRecurrence(given), (recurrence) =>
        (recurrence.start as Endpoint)._tag === 'LocalDateTime'
          ? placeRecurrence(rules, recurrence, gap)
          : mustBe('start', 'a LocalDateTime', recurrence.start),
      ),
  )
}

/**
 * The first occurrence that is strictly later than a value.
 *
 * @category Find and list
 * @example
 * const mondays = orThrow(Recurrence.of(LocalDate.literal('2024-01-01'), { frequency: 'weekly', count: 3 }))
 * pipe(mondays, Recurrence.next(LocalDate.literal('2024-01-08')), O.map(LocalDate.toIso))
 * // => O.some('2024-01-15')
 */
export const next =
  <A extends Endpoint>(value: A) =>
  (recurrence: Recurrence<A>): Option<A> =>
    optionOf(seekOf(recurrence, 'value', value)(value, 1, true))

/**
 * The last occurrence that is strictly earlier than a value.
 *
 * @category Find and list
 * @example
 * const mondays = orThrow(Recurrence.of(LocalDate.literal('2024-01-01'), { frequency: 'weekly', count: 3 }))
 * pipe(mondays, Recurrence.previous(LocalDate.literal('2024-01-08')), O.map(LocalDate.toIso))
 * // => O.some('2024-01-01')
 */
export const previous =
  <A extends Endpoint>(value: A) =>
  (recurrence: Recurrence<A>): Option<A> =>
    optionOf(seekOf(recurrence, 'value', value)(value, -1, true))

/**
 * Whether a value is an occurrence. A `DateTime` counts by its instant.
 *
 * @category Compare and test
 * @example
 * const mondays = orThrow(Recurrence.of(LocalDate.literal('2024-01-01'), { frequency: 'weekly', count: 3 }))
 * pipe(mondays, Recurrence.includes(LocalDate.literal('2024-01-08')))
 * // => true
 */
export const includes =
  <A extends Endpoint>(value: A) =>
  (recurrence: Recurrence<A>): boolean =>
    seekOf(recurrence, 'value', value)(value, 1, false, value) !== undefined

/**
 * The last occurrence. It is `None` if the rule has no `count` or `until`, or if nothing occurs.
 *
 * @category Find and list
 * @example
 * Result.pipe('FREQ=WEEKLY;COUNT=10', Recurrence.fromRRule(LocalDate.epoch), Recurrence.last, O.map(LocalDate.toIso))
 * // => E.right(O.some('1970-03-05'))
 */
export const last = <A extends Endpoint>(recurrence: Recurrence<A>): Option<A> => {
  const seek = seekOf(recurrence)
  const { rule, start } = recurrence
  return optionOf(
    (rule.count ?? rule.until) ? seek(openEnd<A>(start._tag, 'end'), -1, true) : undefined,
  )
}

/**
 * The occurrences before a value, and all the others, as two recurrences: a calendar's "this and
 * following".
 *
 * @category Add and change
 * @example
 * const weekly = orThrow(Recurrence.fromRRule(LocalDate.epoch)('FREQ=WEEKLY;COUNT=10'))
 * pipe(Recurrence.splitAt(LocalDate.literal('1970-01-20'))(weekly).after, O.map(Recurrence.Show.show))
 * // => O.some('1970-01-22 FREQ=WEEKLY;COUNT=7')
 */
export const splitAt =
  <A extends Endpoint>(value: A) =>
  (recurrence: Recurrence<A>): RecurrenceParts<A> =>
    splitRecurrence(recurrence, value)

/**
 * Whether a value is a `Recurrence` record, over any of its three types.
 *
 * @category Compare and test
 */
export const is = (value: unknown): value is Recurrence => hasShape(RECURRENCE, value)

/**
 * The fp-ts `Eq` of recurrences: the same start in the same zone, rule, lists and `gap`.
 *
 * @category fp-ts instances
 */
export const Eq: eq.Eq<Recurrence> = /* @__PURE__ */ eqOfRemade<Recurrence>(readRecurrence)

/**
 * Whether its fields equal those of `that`. Rules that differ may still give the same occurrences.
 *
 * @category Compare and test
 */
export const equals: Relation<Recurrence> = /* @__PURE__ */ binary((value, that) =>
  Eq.equals(value, that),
)
