import type * as eq from 'fp-ts/lib/Eq.js'
import type { Option } from 'fp-ts/lib/Option.js'
import { ANY_UNITS, EXACT_UNITS } from '../data/calendar/unit-kinds.js'
import {
  countedUnit,
  isOnClock,
  nanosIn,
  type ExactUnits,
  type Unit,
} from '../data/calendar/units.js'
import { mustBe } from '../data/errors.js'
import { checkOptions } from '../data/keys.js'
import { asEnd, asInterval, checkIsEnd, checkIsInterval } from '../data/records/arguments.js'
import { epochSeconds, type AnyZone, type DateTime } from '../data/records/date-time.js'
import { durationFrom, type Duration } from '../data/records/duration.js'
import { makeInterval, type Endpoint, type Interval } from '../data/records/interval.js'
import {
  dayNumber,
  LOCAL_DATE,
  localDateAt,
  type LocalDate,
  type LocalDateTime,
} from '../data/records/local.js'
import { outsideSafeIntegers } from '../data/records/period.js'
import { hasShape } from '../data/records/shape.js'
import type { Zone } from '../data/records/zone.js'
import {
  flatMap,
  insist,
  map,
  optionOf,
  orThrow,
  prepared,
  right,
  type Result,
} from '../data/result.js'
import { readAmount, type Amount } from './arithmetic/amount.js'
import { durationBetween } from './arithmetic/difference.js'
import { totalIn } from './arithmetic/durations.js'
import {
  checkStepFits,
  readStep,
  stepAround,
  walking,
  walkPieces,
  walkSteps,
  type NumberedStep,
} from './arithmetic/steps.js'
import { sharedPart } from './interval/sets.js'
import { checkHasUnit, unitAround, walkUnits } from './interval/units.js'
import { readBoundary, type BoundaryOptions } from './rounding/edges.js'
import { placedBetween, totalOver } from './rounding/placed-period.js'
import {
  checkedInterval,
  checkEndpoint,
  checkEndsAgree,
  compareEnds,
  INTERVAL,
  isEarlier,
  moveEnd,
} from './shared/endpoint.js'
import { isOpenEnd, openEnd, type EndSide } from './shared/open-ends.js'
import { binary } from './shared/two-forms.js'
import { wallOf } from './shared/wall.js'
import { secondsBetween } from './zone/difference.js'
import { readZone, rulesOf } from './zone/lookup.js'
import { atInstant, atWall } from './zone/resolve.js'
import type { Rules } from './zone/rules.js'

/**
 * From `start` up to, but not including, `end`, which must not be earlier.
 *
 * @category Create
 * @error InvalidArgument The end is before the start.
 * @example
 * Result.pipe(Interval.of(LocalDate.literal('2024-01-01'), LocalDate.literal('2024-02-01')), Interval.toIso)
 * // => E.right('2024-01-01/2024-02-01')
 */
export const of = <A extends Endpoint>(start: A, end: NoInfer<A>): Result<Interval<A>> =>
  checkedInterval<A>(start, end)

/**
 * The interval that begins at a value and lasts for an amount.
 *
 * @category Create
 * @error OutOfRange A count is not a safe integer.
 * @error ArithmeticError The result is out of range.
 * @error InvalidArgument The amount is negative, or is not whole days for a date.
 * @example
 * Result.pipe(LocalDate.literal('2024-01-31'), Interval.lasting({ months: 1 }), Interval.toIso)
 * // => E.right('2024-01-31/2024-02-29')
 */
export const lasting = (amount: Amount) => {
  const delta = readAmount(amount, 1)
  return <A extends Endpoint>(start: A): Result<Interval<A>> =>
    delta._tag === 'Left'
      ? delta
      : (checkIsEnd(start) ??
        flatMap(
          moveEnd(start, delta),
          (end) => checkEndsAgree(start, end) ?? right(makeInterval(start, end)),
        ))
}

/**
 * From `start` on, with no end.
 *
 * @category Create
 * @example
 * pipe(Interval.from(LocalDate.literal('2024-01-01')), Interval.toIsoWith({ open: true }))
 * // => '2024-01-01/..'
 */
export const from = <A extends Endpoint>(start: A): Interval<AnyZone<A>> => {
  insist(checkEndpoint('start', start))
  return makeInterval(start, openEnd<A>(start._tag, 'end')) as Interval<AnyZone<A>>
}

/**
 * Everything before `end`, with no start.
 *
 * @category Create
 * @example
 * pipe(Interval.upTo(LocalDate.literal('2024-02-01')), Interval.toIsoWith({ open: true }))
 * // => '../2024-02-01'
 */
export const upTo = <A extends Endpoint>(end: A): Interval<AnyZone<A>> => {
  insist(checkEndpoint('end', end))
  return makeInterval(openEnd<A>(end._tag, 'start'), end) as Interval<AnyZone<A>>
}

/**
 * Whether its start is later than the `min` of its type, and so is not open.
 *
 * @category Compare and test
 * @example
 * Interval.hasStart(Interval.from(LocalDate.epoch))
 * // => true
 */
export const hasStart = (value: Interval): boolean => !isOpenEnd(asInterval(value).start, 'start')

/**
 * Whether its end is earlier than the `max` of its type, and so is not open.
 *
 * @category Compare and test
 * @example
 * Interval.hasEnd(Interval.from(LocalDate.epoch))
 * // => false
 */
export const hasEnd = (value: Interval): boolean => !isOpenEnd(asInterval(value).end, 'end')

/**
 * Whether a value is an `Interval` record with ends of one type, in order.
 *
 * @category Compare and test
 */
export const is = (value: unknown): value is Interval => hasShape(INTERVAL, value)

/**
 * Whether its ends are equal, so that it contains nothing.
 *
 * @category Compare and test
 */
export const isEmpty = (value: Interval): boolean => !isEarlier(asInterval(value).start, value.end)

/**
 * Whether it contains a value. Its start is included, and its end is not.
 *
 * @category Compare and test
 * @example
 * const read = (text: string) => orThrow(Interval.fromIso(LocalDate.fromIso)(text))
 * pipe(read('2024-01-01/P1M'), Interval.contains(LocalDate.literal('2024-02-01')))
 * // => false
 */
export const contains =
  <A extends Endpoint>(point: A) =>
  (value: Interval<A>): boolean =>
    !isEarlier(asEnd(point), asInterval(value).start) && isEarlier(point, value.end)

/** A question about two intervals of one type: `f(a, b)`, or `pipe(a, f(b))`. */
export interface IntervalRelation {
  <A extends Endpoint>(value: Interval<A>, that: Interval<NoInfer<AnyZone<A>>>): boolean
  <A extends Endpoint>(that: Interval<A>): (value: Interval<A | AnyZone<A>>) => boolean
}

const relating = (holds: (value: Interval, that: Interval) => boolean): IntervalRelation =>
  binary((value: Interval, that) => holds(asInterval(value), asInterval(that)))

/**
 * Whether it contains all of `that`. It is always true if `that` is empty.
 *
 * @category Compare and test
 * @example
 * const read = (text: string) => orThrow(Interval.fromIso(LocalDate.fromIso)(text))
 * pipe(read('2024-01-01/P1M'), Interval.encloses(read('2024-01-10/P5D')))
 * // => true
 */
export const encloses = /* @__PURE__ */ relating(
  ({ start, end }, that) =>
    isEmpty(that) || (!isEarlier(that.start, start) && !isEarlier(end, that.end)),
)

/**
 * The points that it shares with `that`, if there are any.
 *
 * @category Combine
 * @example
 * const read = (text: string) => orThrow(Interval.fromIso(LocalDate.fromIso)(text))
 * pipe(read('2024-01-01/P1M'), Interval.intersection(read('2024-01-20/P1M')), O.map(Interval.toIso))
 * // => O.some('2024-01-20/2024-02-01')
 */
export const intersection =
  <A extends Endpoint>(that: Interval<A>) =>
  (value: Interval<A>): Option<Interval<A>> =>
    optionOf(sharedPart(asInterval(value), asInterval(that)))

export { gaps, intersect, merge, subtract } from './interval/sets.js'

/**
 * Whether it shares a point with `that`.
 *
 * @category Compare and test
 * @example
 * const read = (text: string) => orThrow(Interval.fromIso(LocalDate.fromIso)(text))
 * pipe(read('2024-01-01/P1M'), Interval.overlaps(read('2024-02-01/P1M')))
 * // => false
 */
export const overlaps = /* @__PURE__ */ relating(
  (value, that) =>
    isEarlier(value.start, that.end) &&
    isEarlier(that.start, value.end) &&
    isEarlier(value.start, value.end) &&
    isEarlier(that.start, that.end),
)

/**
 * Whether one ends just where the other starts.
 *
 * @category Compare and test
 * @example
 * const read = (text: string) => orThrow(Interval.fromIso(LocalDate.fromIso)(text))
 * pipe(read('2024-01-01/P1M'), Interval.abuts(read('2024-02-01/P1M')))
 * // => true
 */
export const abuts = /* @__PURE__ */ relating(
  (value, that) =>
    compareEnds(value.end, that.start) === 0 || compareEnds(that.end, value.start) === 0,
)

/**
 * Lists the start plus 0, 1, 2… times an amount, up to the end. The result is a lazy iterable that can be used many times.
 * In a `pipe`, `toArray` makes it an array.
 *
 * @category Find and list
 * @error OutOfRange A count is not a safe integer.
 * @error ArithmeticError The amount is too large to count in safe integers.
 * @error InvalidArgument The step is zero, has a negative part, or is not whole days for dates.
 * @example
 * pipe(
 *   Interval.fromIso(LocalDate.fromIso)('2024-01-31/2024-04-01'),
 *   E.flatMap(Interval.steps({ months: 1 })),
 *   E.map((dates) => Array.from(dates, LocalDate.toIso)),
 * )
 * // => E.right(['2024-01-31', '2024-02-29', '2024-03-31'])
 */
export const steps = (amount: Amount) => {
  const step = readStep(amount)
  return <A extends Endpoint>(value: Interval<A>): Result<Iterable<A>> =>
    checkIsInterval(value) ??
    flatMap(
      step,
      (each) =>
        checkStepFits(value.start, each) ?? right(walking(value, (own) => walkSteps(own, each))),
    )
}

/** Options of `Interval.split`. */
export interface SplitOptions {
  /** What happens to a last piece that is shorter than a step. Default `'keep'`. */
  readonly remainder?: 'keep' | 'drop' | undefined
}

/**
 * Splits it into intervals of one length, counted from its start. The result is a lazy iterable that can be used many times.
 * In a `pipe`, `toArray` makes it an array.
 *
 * @category Find and list
 * @error OutOfRange A count is not a safe integer.
 * @error ArithmeticError The amount is too large to count in safe integers.
 * @error InvalidArgument The step is zero, has a negative part, or is not whole days for dates.
 * @example
 * Result.pipe('2024-01-31/2024-04-15', Interval.fromIso(LocalDate.fromIso), Interval.split({ months: 1 }), (pieces) => Array.from(pieces, Interval.toIso))
 * // => E.right(['2024-01-31/2024-02-29', '2024-02-29/2024-03-31', '2024-03-31/2024-04-15'])
 */
export const split = (amount: Amount, options?: SplitOptions) => {
  const step = checkOptions(options, { remainder: ['keep', 'drop'] }) ?? readStep(amount)
  const keeps = options?.remainder !== 'drop'
  return <A extends Endpoint>(value: Interval<A>): Result<Iterable<Interval<A>>> =>
    checkIsInterval(value) ??
    flatMap(
      step,
      (each) =>
        checkStepFits(value.start, each) ??
        right(walking(value, (own) => walkPieces(own, each, keeps))),
    )
}

const withStepAround = <A extends Endpoint, B>(
  anchor: A,
  amount: Amount,
  use: (found: NumberedStep<A>) => Result<B>,
) =>
  prepared(checkEndpoint('anchor', anchor) ?? readStep(amount), (step, value: A) =>
    value?._tag === anchor._tag
      ? (checkIsEnd(value) ??
        checkStepFits(anchor, step) ??
        flatMap(stepAround(anchor, step, value), use))
      : mustBe('value', `a ${anchor._tag}, as anchor is`, value),
  )

/**
 * The step that contains a value. Steps count forward and backward from an anchor, in its zone. Use
 * it for a billing period, a sprint, or a bin of 15 minutes.
 *
 * @category Create
 * @error OutOfRange A count is not a safe integer.
 * @error ArithmeticError The result is out of range.
 * @error InvalidArgument The step is zero, has a negative part, or is not whole days for dates.
 * @example
 * Result.pipe(LocalDate.literal('2024-03-15'), Interval.stepContaining(LocalDate.literal('2023-10-31'), { months: 1 }), Interval.toIso)
 * // => E.right('2024-02-29/2024-03-31')
 */
export const stepContaining = <A extends Endpoint>(
  anchor: A,
  amount: Amount,
): ((value: A) => Result<Interval<A>>) =>
  withStepAround(anchor, amount, ({ start, end }) =>
    flatMap(start, (from) => map(end, (to) => makeInterval(from, to))),
  )

/**
 * The number of the step that `stepContaining` gives: from 0, and negative before the anchor. It
 * counts anniversaries, so from 2020-02-29, 2021-02-28 is in yearly step 1.
 *
 * @category Differences and lengths
 * @error OutOfRange A count is not a safe integer.
 * @error ArithmeticError The result is too large for safe integers.
 * @error InvalidArgument The step is zero, has a negative part, or is not whole days for dates.
 * @example
 * Interval.stepIndex(LocalDate.literal('2020-02-29'), { years: 1 })(LocalDate.literal('2021-02-28'))
 * // => E.right(1)
 */
export const stepIndex = <A extends Endpoint>(
  anchor: A,
  amount: Amount,
): ((value: A) => Result<number>) =>
  withStepAround(anchor, amount, ({ count }) =>
    Number.isSafeInteger(Number(count)) ? right(Number(count)) : outsideSafeIntegers(),
  )

/**
 * The fp-ts `Eq` of intervals of one type: by both ends.
 *
 * @category fp-ts instances
 */
export const Eq: eq.Eq<Interval> = {
  equals: (a, b) =>
    asInterval(a).start._tag === asInterval(b).start._tag &&
    compareEnds(a.start, b.start) === 0 &&
    compareEnds(a.end, b.end) === 0,
}

/**
 * Whether both ends are those of `that`.
 *
 * @category Compare and test
 */
export const equals = /* @__PURE__ */ relating((value, that) => Eq.equals(value, that))

/**
 * The dates from `first` to `last`, both included.
 *
 * @category Create
 * @error ArithmeticError The result is out of range.
 * @error InvalidArgument The end is before the start.
 * @example
 * Result.pipe(Interval.closed(LocalDate.literal('2024-02-01'), LocalDate.literal('2024-02-29')), Interval.toIso)
 * // => E.right('2024-02-01/2024-03-01')
 */
export const closed = (first: LocalDate, last: LocalDate): Result<Interval<LocalDate>> => {
  if (!hasShape(LOCAL_DATE, first)) return mustBe('first', 'a LocalDate', first)
  if (!hasShape(LOCAL_DATE, last)) return mustBe('last', 'a LocalDate', last)
  return (
    checkEndsAgree(first, last) ??
    map(localDateAt(dayNumber(last) + 1), (end) => makeInterval(first, end))
  )
}

/**
 * The whole day, week, month or other unit that holds a value.
 *
 * @category Create
 * @error ArithmeticError The result is out of range.
 * @error InvalidArgument The unit is smaller than a day for dates, or `weekStart` is not 1 to 7.
 * @example
 * Result.pipe(LocalDate.literal('2024-02-17'), Interval.containing('month'), Interval.toIso)
 * // => E.right('2024-02-01/2024-03-01')
 */
export const containing = (unit: Unit, options?: BoundaryOptions) => {
  const boundaries = readBoundary(ANY_UNITS, unit, options)
  return <A extends Endpoint>(value: A): Result<Interval<A>> =>
    boundaries._tag === 'Left' ? boundaries : (checkIsEnd(value) ?? unitAround(value, boundaries))
}

/** Options of `Interval.splitBy`. */
export interface SplitByOptions extends BoundaryOptions {
  /** Whether the first and the last piece are whole units too, and so may reach outside. Default `false`. */
  readonly whole?: boolean | undefined
}

/**
 * Its pieces, cut at each start of a day, week, month or other unit, in the zone of its start. The
 * result is a lazy iterable that can be used many times.
 * In a `pipe`, `toArray` makes it an array.
 *
 * @category Find and list
 * @error InvalidArgument The unit is smaller than a day for dates, or `weekStart` is not 1 to 7.
 * @example
 * Result.pipe('2024-01-20/2024-02-10', Interval.fromIso(LocalDate.fromIso), Interval.splitBy('month'), (pieces) => Array.from(pieces, Interval.toIso))
 * // => E.right(['2024-01-20/2024-02-01', '2024-02-01/2024-02-10'])
 */
export const splitBy = (unit: Unit, options?: SplitByOptions) => {
  const boundaries =
    checkOptions(options, { weekStart: true, whole: [true, false] }) ??
    readBoundary(ANY_UNITS, unit, { weekStart: options?.weekStart })
  const isWhole = options?.whole === true
  return <A extends Endpoint>(value: Interval<A>): Result<Iterable<Interval<A>>> =>
    boundaries._tag === 'Left'
      ? boundaries
      : (checkIsInterval(value) ??
        checkHasUnit(value.start, boundaries) ??
        right(walking(value, (own) => walkUnits(own, boundaries, isWhole))))
}

/**
 * The exact time from its start to its end. A day between local values is 24 hours, and an open end
 * is its type's `min` or `max`.
 *
 * @category Differences and lengths
 * @example
 * const read = (text: string) => orThrow(Interval.fromIso(LocalDate.fromIso)(text))
 * pipe(read('2024-02-01/P1M'), Interval.duration, Duration.toIso)
 * // => 'PT696H'
 */
export const duration = (value: Interval): Duration => {
  const { start, end } = asInterval(value)
  return start._tag === 'DateTime'
    ? durationFrom(secondsBetween(start, end as DateTime))
    : durationBetween(wallOf(start), wallOf(end))
}

/**
 * Its length in one unit, fraction included. Days and weeks are those of its start's zone, and with an open end it is `Infinity`.
 *
 * @category Differences and lengths
 * @example
 * Result.pipe('2024-02-01/P1M', Interval.fromIso(LocalDate.fromIso), Interval.lengthIn('days'))
 * // => E.right(29)
 */
export const lengthIn = (unit: ExactUnits) => {
  const rule = countedUnit(unit, EXACT_UNITS)
  return (value: Interval): number => {
    const { start, end } = asInterval(value)
    if ((isOpenEnd(start, 'start') || isOpenEnd(end, 'end')) && isEarlier(start, end))
      return Infinity
    if (isOnClock(rule) || start._tag !== 'DateTime' || start.zone === null)
      return totalIn(nanosIn(rule), duration(value))
    insist(checkIsInterval(value))
    return totalOver(placedBetween(orThrow(rulesOf(start)), start, end as DateTime, true), rule)
  }
}

/**
 * Places an interval of dates or local date-times in a zone. An end that the zone skips moves to
 * the end of the gap, so an interval inside a gap is empty. An open end stays open.
 *
 * @category Convert
 * @error ParseError The zone is an offset that cannot be read.
 * @error TimeZoneError The zone is unknown.
 * @error ArithmeticError The result is outside the range of `DateTime`.
 * @error InvalidArgument The ends are `DateTime`s: use `inZone`.
 * @example
 * const read = (text: string) => orThrow(Interval.fromIso(LocalDate.fromIso)(text))
 * Result.pipe(read('2024-03-31/P1D'), Interval.atZone('Europe/Paris'), Interval.duration, Duration.toIso)
 * // => E.right('PT23H')
 */
export const atZone = (zone: Zone) =>
  prepared(
    readZone(zone),
    (rules, value: Interval<LocalDate | LocalDateTime>): Result<Interval<DateTime>> => {
      const wrong = checkIsInterval(value)
      if (wrong) return wrong

      if ((value.start as Endpoint)._tag === 'DateTime')
        return mustBe('interval', 'one of dates or local date-times', value.start)
      const place = (side: EndSide): Result<DateTime> =>
        isOpenEnd(value[side], side)
          ? inRules(rules, openEnd<DateTime>('DateTime', side))
          : atWall(rules, wallOf(value[side]), 'first')
      return flatMap(place('start'), (from) => map(place('end'), (to) => makeInterval(from, to)))
    },
  )

const inRules = (rules: Rules, value: DateTime): Result<DateTime> =>
  atInstant(rules, epochSeconds(value), value.nanosecond)

/**
 * The same instants, with both ends seen in another zone.
 *
 * @category Convert
 * @error ParseError The zone is an offset that cannot be read.
 * @error TimeZoneError The zone is unknown.
 * @error ArithmeticError An end is outside the range of `DateTime`.
 * @error InvalidArgument The ends are not `DateTime`s: use `atZone`.
 * @example
 * Result.pipe('2024-07-01T09:00Z/PT1H', Interval.fromIso(DateTime.fromIso), Interval.inZone('+02:00'), Interval.toIso)
 * // => E.right('2024-07-01T11:00:00+02:00/2024-07-01T12:00:00+02:00')
 */
export const inZone = (zone: Zone) =>
  prepared(
    readZone(zone),
    (rules, value: Interval<DateTime>): Result<Interval<DateTime>> =>
      checkIsInterval(value) ??
      ((value.start as Endpoint)._tag === 'DateTime'
        ? flatMap(inRules(rules, value.start), (from) =>
            map(inRules(rules, value.end), (to) => makeInterval(from, to)),
          )
        : mustBe('interval', 'one of DateTimes', value.start)),
  )
