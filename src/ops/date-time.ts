import type * as bounded from 'fp-ts/lib/Bounded.js'
import type { Option } from 'fp-ts/lib/Option.js'
import { SECOND } from '../data/calendar/clock.js'
import { ANY_UNITS } from '../data/calendar/unit-kinds.js'
import { isOnClock, type Unit, type Units } from '../data/calendar/units.js'
import { joinWall } from '../data/calendar/wall.js'
import { checkInteger } from '../data/checks.js'
import { mustBe } from '../data/errors.js'
import { checkOptions, copyOf, type Keys } from '../data/keys.js'
import { asDateTime, checkIsDateTime, passing } from '../data/records/arguments.js'
import {
  epochSeconds,
  isInstant,
  makeDateTime,
  MAX_EPOCH_SECONDS,
  wallOfSeconds,
  type DateTime,
  type ZonedDateTime,
} from '../data/records/date-time.js'
import { durationFrom, type Duration } from '../data/records/duration.js'
import {
  makeLocalDate,
  makeLocalDateTime,
  makeLocalTime,
  type LocalDate,
  type LocalDateTime,
  type LocalTime,
} from '../data/records/local.js'
import { clockUnits, makePeriod } from '../data/records/period.js'
import { hasShape } from '../data/records/shape.js'
import {
  makeOffset,
  makeTimeZone,
  type Offset,
  type TimeZone,
  type Zone,
} from '../data/records/zone.js'
import { insist, map, orThrow, prepared, right, type Result } from '../data/result.js'
import { readAmount, type Amount } from './arithmetic/amount.js'
import {
  dateUnitsBetween,
  periodFrom,
  wholeUnitsIn,
  type WholeDays,
} from './arithmetic/difference.js'
import { PLUS_OPTIONS, type PlusOptions } from './arithmetic/move.js'
import { fitsOne, oneUnitOf } from './arithmetic/one-unit.js'
import { readBoundary, readRound, type BoundaryOptions } from './rounding/edges.js'
import type { RoundOptions } from './rounding/modes.js'
import { endInZone, roundDateTime, startInZone } from './rounding/zoned.js'
import {
  checkChanged,
  clamps,
  dateWith,
  readWith,
  timeWith,
  WITH_OPTIONS,
  type DateTimeFields,
  type WithOptions,
} from './shared/field-bags.js'
import {
  boundedOf,
  clamping,
  eqOf,
  extreme,
  ordOf,
  unless,
  when,
  type Compare,
} from './shared/order.js'
import {
  binary,
  countingUnits,
  LARGEST_UNITS,
  measuring,
  type Binary,
  type Largest,
  type UnitsUntil,
  type Until,
} from './shared/two-forms.js'
import { compareInstants, moveByOne, moveDateTime } from './zone/arithmetic.js'
import { secondsBetween, wholeDaysInZone } from './zone/difference.js'
import {
  atMilliseconds,
  epochMilliseconds,
  fromDateAs,
  nativeDateOf,
  nowAs,
} from './zone/js-date.js'
import { readZone, rulesOf } from './zone/lookup.js'
import {
  atInstant,
  atWall,
  namingOption,
  outsideInstants,
  ZONE_OPTIONS,
  type ZoneOptions,
} from './zone/resolve.js'
import { seenIn } from './zone/seen-in.js'
import { DATE_TIME } from './zone/shapes.js'
import { changeAfter, changeUpTo, transitionBy } from './zone/transitions.js'

/**
 * The first instant that a `Date` can hold, at `Offset.zero`.
 *
 * @category Constants
 */
export const min: DateTime = /* @__PURE__ */ makeDateTime(
  /* @__PURE__ */ wallOfSeconds(-8.64e12, 0),
  0,
  null,
)

/**
 * The last instant that a `Date` can hold, at `Offset.zero`.
 *
 * @category Constants
 */
export const max: DateTime = /* @__PURE__ */ makeDateTime(
  /* @__PURE__ */ wallOfSeconds(MAX_EPOCH_SECONDS, 0),
  0,
  null,
)

/**
 * Whether a value is a `DateTime` record in range, whose offset is that of its zone.
 *
 * @category Compare and test
 */
export const is = (value: unknown): value is DateTime => hasShape(DATE_TIME, value)

/**
 * Whether a value is a `DateTime` in a named zone, and not only at an offset.
 *
 * @category Compare and test
 */
export const isZoned = (value: unknown): value is ZonedDateTime => is(value) && value.zone !== null

/**
 * The present instant, as an `IOEither`.
 *
 * @category Create
 * @error ParseError The zone is an offset that cannot be read.
 * @error OutOfRange `clock` gives something other than whole milliseconds in the range of `Date`.
 * @error TimeZoneError The zone is unknown.
 * @example
 * Result.pipe(DateTime.now({ zone: 'Asia/Tokyo', clock: () => 0 })(), DateTime.toIso)
 * // => E.right('1970-01-01T09:00:00+09:00[Asia/Tokyo]')
 */
export const now = /* @__PURE__ */ nowAs(atMilliseconds)

/**
 * The instant that many milliseconds after 1970-01-01T00:00Z, seen in a zone.
 *
 * @category Create
 * @error ParseError The zone is an offset that cannot be read.
 * @error OutOfRange The number is not an integer, or is out of range.
 * @error TimeZoneError The zone is unknown.
 * @example
 * pipe(0, DateTime.fromEpochMilliseconds('Asia/Tokyo'), E.map(DateTime.toIso))
 * // => E.right('1970-01-01T09:00:00+09:00[Asia/Tokyo]')
 */
export const fromEpochMilliseconds = (zone: Zone): ((milliseconds: number) => Result<DateTime>) => {
  const rules = readZone(zone)
  return (milliseconds) =>
    rules._tag === 'Left' ? rules : atMilliseconds(rules.right, milliseconds)
}

/**
 * The instant that many whole seconds after 1970-01-01T00:00Z, seen in a zone.
 *
 * @category Create
 * @error ParseError The zone is an offset that cannot be read.
 * @error OutOfRange The number is not an integer, or is out of range.
 * @error TimeZoneError The zone is unknown.
 * @example
 * Result.pipe(86_400, DateTime.fromEpochSeconds('Z'), DateTime.toIso)
 * // => E.right('1970-01-02T00:00:00Z')
 */
export const fromEpochSeconds = (zone: Zone): ((seconds: number) => Result<DateTime>) =>
  prepared(
    readZone(zone),
    (rules, seconds: number) =>
      checkInteger('epochSeconds', seconds, -MAX_EPOCH_SECONDS, MAX_EPOCH_SECONDS) ??
      atInstant(rules, seconds, 0),
  )

/**
 * The instant that many nanoseconds after 1970-01-01T00:00Z, seen in a zone.
 *
 * @category Create
 * @error ParseError The zone is an offset that cannot be read.
 * @error TimeZoneError The zone is unknown.
 * @error ArithmeticError The result is outside the range of `DateTime`.
 * @example
 * Result.pipe(1n, DateTime.fromEpochNanoseconds('Z'), DateTime.toIso)
 * // => E.right('1970-01-01T00:00:00.000000001Z')
 */
export const fromEpochNanoseconds = (zone: Zone): ((nanoseconds: bigint) => Result<DateTime>) =>
  prepared(readZone(zone), (rules, nanos: bigint) =>
    typeof nanos === 'bigint'
      ? atInstant(rules, Number(nanos / BigInt(SECOND)), Number(nanos % BigInt(SECOND)))
      : mustBe('epochNanoseconds', 'a bigint', nanos),
  )

/**
 * Whole milliseconds since 1970-01-01T00:00Z, rounded down.
 *
 * @category Convert
 */
export const toEpochMilliseconds = (value: DateTime): number => epochMilliseconds(asDateTime(value))

/**
 * Whole seconds since 1970-01-01T00:00Z, rounded down.
 *
 * @category Convert
 */
export const toEpochSeconds = (value: DateTime): number => epochSeconds(asDateTime(value))

/**
 * Nanoseconds since 1970-01-01T00:00Z.
 *
 * @category Convert
 */
export const toEpochNanoseconds = (value: DateTime): bigint =>
  BigInt(epochSeconds(asDateTime(value))) * BigInt(SECOND) + BigInt(value.nanosecond)

/**
 * The instant of a `Date`, seen in a zone.
 *
 * @category Convert
 * @error ParseError The zone is an offset that cannot be read.
 * @error TimeZoneError The zone is unknown.
 * @error InvalidArgument The `Date` is invalid.
 * @example
 * Result.pipe(new Date(0), DateTime.fromDate('Asia/Tokyo'), DateTime.toIso)
 * // => E.right('1970-01-01T09:00:00+09:00[Asia/Tokyo]')
 */
export const fromDate: (zone: Zone) => (date: Date) => Result<DateTime> =
  /* @__PURE__ */ fromDateAs(atMilliseconds)

/**
 * The instant as a `Date`, cut to the millisecond.
 *
 * @category Convert
 * @error ArithmeticError The value is outside the range of `Date`.
 */
export const toDate = (value: DateTime): Result<Date> =>
  checkIsDateTime(value) ??
  (isInstant(epochSeconds(value), value.nanosecond)
    ? right(nativeDateOf(value))
    : outsideInstants())

/**
 * The date and time on the wall clock.
 *
 * @category Convert
 */
export const local = (value: DateTime): LocalDateTime => makeLocalDateTime(asDateTime(value), value)

/**
 * The date on the wall clock.
 *
 * @category Convert
 */
export const date = (value: DateTime): LocalDate => makeLocalDate(asDateTime(value))

/**
 * The time on the wall clock.
 *
 * @category Convert
 */
export const time = (value: DateTime): LocalTime => makeLocalTime(asDateTime(value))

/**
 * The offset from UTC.
 *
 * @category Fields
 */
export const offset = (value: DateTime): Offset => makeOffset(asDateTime(value).offsetSeconds)

/**
 * Its time zone, or its offset if it has none.
 *
 * @category Fields
 * @example
 * Result.pipe('2024-02-29T12:00[Europe/Paris]', DateTime.fromIso, DateTime.zone)
 * // => TimeZone.of('Europe/Paris')
 */
export const zone = (value: DateTime): TimeZone | Offset =>
  asDateTime(value).zone === null ? offset(value) : makeTimeZone(value.zone as string)

/**
 * The date on which an instant falls in a zone.
 *
 * @category Convert
 * @error ParseError The zone is an offset that cannot be read.
 * @error TimeZoneError The zone is unknown.
 * @error ArithmeticError The instant is outside the range of `DateTime` in that zone.
 * @example
 * DateTime.dateIn('Asia/Tokyo')(DateTime.literal('2024-02-29T20:00Z'))
 * // => E.right(LocalDate.literal('2024-03-01'))
 */
export const dateIn = (zone: Zone): ((value: DateTime) => Result<LocalDate>) =>
  prepared(
    readZone(zone),
    (rules, value: DateTime) =>
      checkIsDateTime(value) ??
      map(atInstant(rules, epochSeconds(value), value.nanosecond), makeLocalDate),
  )

/**
 * Converts to another time zone. The instant stays the same.
 *
 * @category Convert
 * @error ParseError The zone is an offset that cannot be read.
 * @error TimeZoneError The zone is unknown.
 * @error ArithmeticError The instant is outside the range of `DateTime` in that zone.
 * @example
 * Result.pipe(DateTime.literal('2024-02-29T12:00Z'), DateTime.inZone('America/New_York'), DateTime.toIso)
 * // => E.right('2024-02-29T07:00:00-05:00[America/New_York]')
 */
export const inZone = (zone: Zone) => {
  const rules = readZone(zone)
  return (value: DateTime): Result<DateTime> =>
    checkIsDateTime(value) ??
    (rules._tag === 'Left' ? rules : atInstant(rules.right, epochSeconds(value), value.nanosecond))
}

const MOVE_OPTIONS: Keys = /* @__PURE__ */ Object.assign({}, PLUS_OPTIONS, ZONE_OPTIONS)

const addingAny = (
  amount: Amount,
  options: (PlusOptions & ZoneOptions) | undefined,
  sign: number,
) => {
  const delta = checkOptions(options, MOVE_OPTIONS) ?? readAmount(amount, sign)
  const chosen = options && copyOf(options)
  return (value: DateTime): Result<DateTime> =>
    checkIsDateTime(value) ??
    (delta._tag === 'Left' ? delta : namingOption(moveDateTime(value, delta, chosen)))
}

const adding = (amount: Amount, options: (PlusOptions & ZoneOptions) | undefined, sign: number) => {
  const { rule, count } = oneUnitOf(amount, options)
  return fitsOne(rule, count)
    ? (value: DateTime) => checkIsDateTime(value) ?? moveByOne(value, rule, sign * count)
    : addingAny(amount, options, sign)
}

/**
 * Adds an amount in the value's zone. Days and larger units keep the time on the clock, and then
 * hours and smaller units add exact time. A skipped time moves `'later'`.
 *
 * @category Add and change
 * @error OutOfRange A count is not a safe integer, or the month lacks the day and `overflow` is
 *   `'reject'`.
 * @error TimeZoneError The result is a skipped or repeated time, and `gap` or `overlap` is
 *   `'reject'`.
 * @error ArithmeticError The result is outside the range of `DateTime`.
 * @example
 * pipe(
 *   DateTime.fromIso('2024-03-30T12:00[Europe/Paris]'),
 *   E.flatMap(DateTime.plus({ days: 1 })),
 *   E.map(DateTime.toRfc3339),
 * )
 * // => E.right('2024-03-31T12:00:00+02:00')
 */
export const plus = (
  amount: Amount,
  options?: PlusOptions & ZoneOptions,
): ((value: DateTime) => Result<DateTime>) => adding(amount, options, 1)

/**
 * Subtracts years, months, weeks, days or time. It is `plus` of the opposite amount.
 *
 * @category Add and change
 * @error OutOfRange A count is not a safe integer, or the month lacks the day and `overflow` is
 *   `'reject'`.
 * @error TimeZoneError The result is a skipped or repeated time, and `gap` or `overlap` is
 *   `'reject'`.
 * @error ArithmeticError The result is outside the range of `DateTime`.
 * @example
 * Result.pipe('2024-03-31T12:00[Europe/Paris]', DateTime.fromIso, DateTime.minus({ hours: 24 }), DateTime.toIso)
 * // => E.right('2024-03-30T11:00:00+01:00[Europe/Paris]')
 */
export const minus = (
  amount: Amount,
  options?: PlusOptions & ZoneOptions,
): ((value: DateTime) => Result<DateTime>) => adding(amount, options, -1)

const CHANGE_OPTIONS: Keys = /* @__PURE__ */ Object.assign({}, WITH_OPTIONS, ZONE_OPTIONS)

/**
 * Replaces fields of the wall clock. In an overlap the offset is kept, unless `overlap` is set.
 *
 * @category Add and change
 * @error OutOfRange A field is not an integer, or is out of range.
 * @error TimeZoneError The result is a skipped or repeated time, and `gap` or `overlap` is
 *   `'reject'`.
 * @error ArithmeticError The result is outside the range of `DateTime`.
 * @error InvalidArgument More than one of `millisecond`, `microsecond` and `nanosecond` is given.
 * @example
 * Result.pipe('2024-03-31T12:00[Europe/Paris]', DateTime.fromIso, DateTime.with({ hour: 1 }), DateTime.toIso)
 * // => E.right('2024-03-31T01:00:00+01:00[Europe/Paris]')
 */
const withFields = (fields: DateTimeFields, options?: WithOptions & ZoneOptions) => {
  const change = readWith(fields, 'both', options, CHANGE_OPTIONS)
  const clamp = clamps(options)
  const gap = options?.gap
  const overlap = options?.overlap
  return (value: DateTime): Result<DateTime> => {
    const wrong = checkIsDateTime(value)
    if (wrong) return wrong

    if (change._tag === 'Left') return change
    const date = dateWith(value, change, clamp)
    const time = timeWith(value, change)
    const rules = checkChanged(value, date, time) ?? rulesOf(value)
    return rules._tag === 'Left'
      ? rules
      : namingOption(atWall(rules.right, joinWall(date, time), gap, overlap ?? value.offsetSeconds))
  }
}
export { withFields as with }

/**
 * The nearest start of a unit. Days and larger units count with their real length in the zone.
 *
 * @category Round
 * @error OutOfRange `increment` is not a positive integer, or is too large.
 * @error ArithmeticError The result is outside the range of `DateTime`.
 * @error InvalidArgument `increment` does not divide the next larger unit.
 * @example
 * Result.pipe(DateTime.literal('2024-02-29T12:08Z'), DateTime.round('minute', { increment: 15 }), DateTime.toIso)
 * // => E.right('2024-02-29T12:15:00Z')
 */
export const round = (unit: Unit, options?: RoundOptions) => {
  const rounding = readRound(ANY_UNITS, unit, options)
  return (value: DateTime): Result<DateTime> => {
    const wrong = checkIsDateTime(value)
    if (wrong) return wrong

    if (rounding._tag === 'Left') return rounding
    const rules = rulesOf(value)
    return rules._tag === 'Left' ? rules : roundDateTime(rules.right, value, rounding)
  }
}

const edge = (find: typeof startInZone) => (unit: Unit, options?: BoundaryOptions) => {
  const boundaries = readBoundary(ANY_UNITS, unit, options)
  return (value: DateTime): Result<DateTime> => {
    const wrong = checkIsDateTime(value)
    if (wrong) return wrong

    if (boundaries._tag === 'Left') return boundaries
    const rules = rulesOf(value)
    return rules._tag === 'Left' ? rules : find(rules.right, value, boundaries)
  }
}

/**
 * The first moment of the unit that exists in the zone.
 *
 * @category Round
 * @error ArithmeticError The result is outside the range of `DateTime`.
 * @error InvalidArgument `weekStart` is not 1 to 7.
 * @example
 * Result.pipe('2024-03-31T12:00[Europe/Paris]', DateTime.fromIso, DateTime.startOf('day'), DateTime.toIso)
 * // => E.right('2024-03-31T00:00:00+01:00[Europe/Paris]')
 */
export const startOf = /* @__PURE__ */ edge(startInZone)

/**
 * The last nanosecond before the next unit starts in the zone.
 *
 * @category Round
 * @error ArithmeticError The result is outside the range of `DateTime`.
 * @error InvalidArgument `weekStart` is not 1 to 7.
 * @example
 * Result.pipe(DateTime.literal('2024-02-29T12:00+01:00'), DateTime.endOf('day'), DateTime.toIso)
 * // => E.right('2024-02-29T23:59:59.999999999+01:00')
 */
export const endOf = /* @__PURE__ */ edge(endInZone)

/**
 * The exact difference from the value to `that`. It is negative if `that` is earlier.
 *
 * @category Differences and lengths
 * @example
 * pipe(DateTime.literal('2024-02-29T12:00Z'), DateTime.durationUntil(DateTime.literal('2024-02-29T15:30+01:00')), Duration.toIso)
 * // => 'PT2H30M'
 */
export const durationUntil: Binary<DateTime, Duration> = /* @__PURE__ */ binary((start, end) =>
  durationFrom(secondsBetween(asDateTime(start), asDateTime(end))),
)

const wholeDaysUntil = (start: DateTime, end: DateTime): WholeDays => {
  insist(checkIsDateTime(start) ?? checkIsDateTime(end))
  return wholeDaysInZone(orThrow(rulesOf(start)), start, end)
}

/**
 * The difference from the value to `end` as a `Period`, on the calendar and the clock of the
 * value's zone.
 *
 * @category Differences and lengths
 * @example
 * const inAndorra = (text: string) => orThrow(DateTime.fromIso(`${text}[Europe/Andorra]`))
 * pipe(inAndorra('2021-10-30T00:00'), DateTime.until(inAndorra('2021-10-31T12:00')), Period.toIso)
 * // => 'P1DT13H'
 */
export const until: Until<DateTime, Largest> = /* @__PURE__ */ measuring(
  LARGEST_UNITS,
  (start, end, largest) =>
    largest === 'hours'
      ? makePeriod(clockUnits(secondsBetween(asDateTime(start), asDateTime(end))))
      : periodFrom(start, wholeDaysUntil(start, end), largest),
)

/**
 * Whole units from the value to `end`, toward zero. Days and larger units are those of its zone.
 *
 * @category Differences and lengths
 * @example
 * pipe(DateTime.literal('2024-02-29T12:00Z'), DateTime.unitsUntil('hours', DateTime.literal('2024-03-01T12:30+01:00')))
 * // => 23
 */
export const unitsUntil: UnitsUntil<DateTime, Units> = /* @__PURE__ */ countingUnits(
  ANY_UNITS,
  (rule, start, end) =>
    isOnClock(rule)
      ? wholeUnitsIn(rule, secondsBetween(asDateTime(start), asDateTime(end)))
      : dateUnitsBetween(rule, start, wholeDaysUntil(start, end).last),
)

/**
 * The next change of offset in the value's zone, such as the start of daylight saving time (DST).
 * It is the first moment of the new offset.
 *
 * @category Find and list
 * @example
 * Result.pipe('2024-01-01[Europe/Paris]', DateTime.fromIso, DateTime.nextTransition, O.map(DateTime.toRfc3339))
 * // => E.right(O.some('2024-03-31T03:00:00+02:00'))
 */
export const nextTransition = (value: DateTime): Option<DateTime> =>
  transitionBy(passing(checkIsDateTime, value), (rules) => changeAfter(rules, epochSeconds(value)))

/**
 * The previous change of offset in the value's zone. It is the first moment of the new offset.
 *
 * @category Find and list
 * @example
 * Result.pipe('2024-07-01T12:00[Europe/Paris]', DateTime.fromIso, DateTime.previousTransition, O.map(DateTime.toIso))
 * // => E.right(O.some('2024-03-31T03:00:00+02:00[Europe/Paris]'))
 */
export const previousTransition = (value: DateTime): Option<DateTime> =>
  transitionBy(passing(checkIsDateTime, value), (rules) =>
    changeUpTo(rules, epochSeconds(value) - (value.nanosecond > 0 ? 0 : 1)),
  )

const inOrder: Compare<DateTime> = (a, b) => compareInstants(asDateTime(a), asDateTime(b))

/**
 * -1, 0 or 1 as the instant is before, at or after `that`.
 *
 * @category Compare and test
 * @example
 * pipe(DateTime.literal('2024-02-29T12:00Z'), DateTime.compare(DateTime.literal('2024-02-29T13:00+01:00')))
 * // => 0
 */
export const compare = /* @__PURE__ */ binary(inOrder)

/**
 * Whether it is the same instant as `that`, in any zone.
 *
 * @category Compare and test
 */
export const equals = /* @__PURE__ */ when(inOrder, 0)

/**
 * Whether the instant is earlier than `that`.
 *
 * @category Compare and test
 */
export const isBefore = /* @__PURE__ */ when(inOrder, -1)

/**
 * Whether the instant is later than `that`.
 *
 * @category Compare and test
 */
export const isAfter = /* @__PURE__ */ when(inOrder, 1)

/**
 * Whether the instant is no later than `that`.
 *
 * @category Compare and test
 */
export const isBeforeOrEqual = /* @__PURE__ */ unless(inOrder, 1)

/**
 * Whether the instant is no earlier than `that`.
 *
 * @category Compare and test
 */
export const isAfterOrEqual = /* @__PURE__ */ unless(inOrder, -1)

/**
 * Limits the value to two bounds, given in either order. The result is in the value's zone.
 *
 * @category Compare and test
 * @example
 * pipe(DateTime.literal('2024-02-29T12:00Z'), DateTime.clamp(DateTime.min, DateTime.literal('2024-01-01T01:00+01:00')), DateTime.toIso)
 * // => '2024-01-01T00:00:00Z'
 */
export const clamp = (low: DateTime, high: DateTime): ((value: DateTime) => DateTime) => {
  const nearest = clamping(inOrder)(low, high)
  return (value) => seenIn(value, nearest(value))
}

/**
 * The earliest of some instants (their minimum), and the first on a tie. An empty array gives `undefined`.
 *
 * @category Compare and test
 * @example
 * DateTime.earliest([DateTime.literal('2024-03-01T00:00Z'), DateTime.literal('2024-03-01T00:30+01:00')])
 * // => DateTime.literal('2024-03-01T00:30+01:00')
 */
export const earliest = /* @__PURE__ */ extreme(inOrder, -1)

/**
 * The latest of some instants (their maximum), and the first on a tie. An empty array gives `undefined`.
 *
 * @category Compare and test
 * @example
 * DateTime.latest([DateTime.literal('2024-03-01T00:00Z'), DateTime.literal('2024-03-01T00:30+01:00')])
 * // => DateTime.literal('2024-03-01T00:00Z')
 */
export const latest = /* @__PURE__ */ extreme(inOrder, 1)

/**
 * The fp-ts `Eq` of instants.
 *
 * @category fp-ts instances
 */
export const Eq = /* @__PURE__ */ eqOf(inOrder)

/**
 * The fp-ts `Ord` of instants.
 *
 * @category fp-ts instances
 */
export const Ord = /* @__PURE__ */ ordOf(inOrder)

export {
  dayOfWeek,
  dayOfYear,
  daysInMonth,
  daysInYear,
  inLeapYear,
  quarter,
  toEpochDay,
  week,
  weekWith,
  weekYear,
} from './shared/date-accessors.js'
export {
  microsecond,
  millisecond,
  toMicroOfDay,
  toMilliOfDay,
  toMinuteOfDay,
  toNanoOfDay,
  toSecondOfDay,
} from './shared/time-accessors.js'

/**
 * The fp-ts `Bounded` of instants, from `min` to `max`.
 *
 * @category fp-ts instances
 */
export const Bounded: bounded.Bounded<DateTime> = /* @__PURE__ */ boundedOf(inOrder, min, max)
