import type * as eq from 'fp-ts/lib/Eq.js'
import type { Option } from 'fp-ts/lib/Option.js'
import { checkOptions, copyOf } from '../data/keys.js'
import { asInterval } from '../data/records/arguments.js'
import { kept } from '../data/records/brand.js'
import type { Endpoint, Interval } from '../data/records/interval.js'
import type { Recurrence, RecurrenceRule } from '../data/records/recurrence.js'
import { hasShape } from '../data/records/shape.js'
import { optionOf, orThrow, type Result } from '../data/result.js'
import { asMade, checkedRecurrence, RECURRENCE } from './recurrence/make.js'
import { iterableOf, seekOf } from './recurrence/occurrences.js'
import { splitRecurrence, type RecurrenceParts } from './recurrence/split.js'
import { isEarlier } from './shared/endpoint.js'
import { openEnd } from './shared/open-ends.js'
import { eqOfShape, type Relation } from './shared/order.js'

/** Options of `Recurrence.of`. */
export interface RecurrenceOptions<A extends Endpoint = Endpoint> {
  /** Occurrences beside those of the rule. */
  readonly include?: readonly A[] | undefined
  /** Values that are no occurrence, even if included. */
  readonly exclude?: readonly A[] | undefined
  /** What becomes of a time that the zone skips. Default `'later'`, by the length of the gap. */
  readonly gap?: 'later' | 'skip' | undefined
}

/**
 * A recurrence from its start and its rule. The start occurs only if it fits the rule.
 *
 * @example
 * const rent = orThrow(Recurrence.of(LocalDate.literal('2024-01-01'), { frequency: 'monthly', byDay: [-1], count: 2 }))
 * Array.from(Recurrence.occurrences(rent), LocalDate.toIso)
 * // => ['2024-01-31', '2024-02-29']
 */
export const of = <A extends Endpoint>(
  start: A,
  rule: RecurrenceRule<A>,
  options?: RecurrenceOptions<A>,
): Result<Recurrence<A>> =>
  checkOptions(options, { include: true, exclude: true, gap: true }) ??
  checkedRecurrence({ ...copyOf(options), start, rule })

/**
 * Every occurrence, in order, up to the end of the year 9999. It is lazy, and can be used again.
 *
 * @example
 * const mondays = orThrow(Recurrence.of(LocalDate.literal('2024-01-01'), { frequency: 'weekly', count: 3 }))
 * Array.from(Recurrence.occurrences(mondays), LocalDate.toIso)
 * // => ['2024-01-01', '2024-01-08', '2024-01-15']
 */
export const occurrences = <A extends Endpoint>(recurrence: Recurrence<A>): Iterable<A> => {
  const seek = seekOf(recurrence)
  const { start, include } = orThrow(asMade(recurrence))
  return iterableOf(
    seek,
    include.reduce((first, value) => (isEarlier(value, first) ? value : first), start),
  )
}

/**
 * The occurrences from the start of an interval up to, but not including, its end.
 *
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
 * The first occurrence that is strictly later than a value.
 *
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
 * The occurrences before a value, and all the others, as two recurrences: a calendar's "this and following".
 *
 * @example
 * const weekly = orThrow(Recurrence.fromRRule(LocalDate.epoch)('FREQ=WEEKLY;COUNT=10'))
 * pipe(Recurrence.splitAt(LocalDate.literal('1970-01-20'))(weekly).after, O.map(Recurrence.Show.show))
 * // => O.some('1970-01-22 FREQ=WEEKLY;COUNT=7')
 */
export const splitAt =
  <A extends Endpoint>(value: A) =>
  (recurrence: Recurrence<A>): RecurrenceParts<A> =>
    splitRecurrence(recurrence, value)

/** Whether a value is a `Recurrence` record, over any of its three types. */
export const is = (value: unknown): value is Recurrence => hasShape(RECURRENCE, value)

/** The fp-ts `Eq` of recurrences: the same start in the same zone, rule, lists and `gap`. */
export const Eq: eq.Eq<Recurrence> = /* @__PURE__ */ eqOfShape(RECURRENCE)

/** Whether it is made as `that` is. Rules that differ may still give the same occurrences. */
export const equals: Relation<Recurrence> = (that) => (recurrence) => Eq.equals(recurrence, that)
