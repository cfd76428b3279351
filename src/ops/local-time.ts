import type * as bounded from 'fp-ts/lib/Bounded.js'
import {
  DAY,
  MIDNIGHT,
  MINUTE,
  nanoOfDay,
  SECOND,
  SECONDS_PER_DAY,
  type Hms,
} from '../data/calendar/clock.js'
import { CLOCK_UNITS } from '../data/calendar/unit-kinds.js'
import { isOnClock, type TimeUnit } from '../data/calendar/units.js'
import { checkInteger } from '../data/checks.js'
import type { Failure } from '../data/errors.js'
import { checkOptions } from '../data/keys.js'
import { remainder } from '../data/math.js'
import { asDate, asDuration, asTime, checkIsTime } from '../data/records/arguments.js'
import { durationOf, type Duration } from '../data/records/duration.js'
import {
  checkTime,
  LOCAL_TIME,
  localTimeAt,
  makeLocalDateTime,
  makeLocalTime,
  type LocalDate,
  type LocalDateTime,
  type LocalTime,
} from '../data/records/local.js'
import { hasShape } from '../data/records/shape.js'
import { nanosAhead } from '../data/records/time-window.js'
import type { Zone } from '../data/records/zone.js'
import { prepared, right, type Result } from '../data/result.js'
import { readExactAmount, type ExactAmount } from './arithmetic/amount.js'
import { PLUS_OPTIONS, type PlusOptions } from './arithmetic/move.js'
import { fitsOne, oneUnitOf } from './arithmetic/one-unit.js'
import {
  clockEdge,
  readBoundary,
  readRound,
  roundClock,
  type BoundaryOptions,
  type Side,
} from './rounding/edges.js'
import type { RoundOptions } from './rounding/modes.js'
import {
  readOf,
  readWith,
  timeWith,
  type Change,
  type TimeFields,
  type WithOptions,
} from './shared/field-bags.js'
import {
  boundedOf,
  clamping,
  compareTimes,
  eqOf,
  extreme,
  ordOf,
  unless,
  when,
  type Compare,
} from './shared/order.js'
import {
  readSystem,
  serialOfTime,
  timeOfSerial,
  type SpreadsheetOptions,
} from './shared/serials.js'
import { binary, type Binary } from './shared/two-forms.js'
import {
  atNativeDate,
  fromDateAs,
  localAt,
  localNowAs,
  localToDate,
  nativeDateAt,
  wallAtMilliseconds,
} from './zone/js-date.js'
import { readZone } from './zone/lookup.js'

/**
 * 00:00.
 *
 * @category Constants
 */
export const midnight: LocalTime = /* @__PURE__ */ makeLocalTime(MIDNIGHT)

/**
 * 12:00.
 *
 * @category Constants
 */
export const noon: LocalTime = /* @__PURE__ */ makeLocalTime({
  hour: 12,
  minute: 0,
  second: 0,
  nanosecond: 0,
})

/**
 * The earliest time, 00:00.
 *
 * @category Constants
 */
export const min: LocalTime = midnight

/**
 * The latest time, 23:59:59.999999999.
 *
 * @category Constants
 */
export const max: LocalTime = /* @__PURE__ */ localTimeAt(-1)

/**
 * Whether a value is a `LocalTime` record with every field in range.
 *
 * @category Compare and test
 */
export const is = (value: unknown): value is LocalTime => hasShape(LOCAL_TIME, value)

const changed = (base: Hms, change: Change | Failure): Result<LocalTime> => {
  if (change._tag === 'Left') return change
  const time = timeWith(base, change)
  return checkTime(time) ?? right(makeLocalTime(time))
}

/**
 * A time from its fields. An absent field is 0.
 *
 * @category Create
 * @error OutOfRange A field is not an integer, or is out of range.
 * @error InvalidArgument A key is `undefined`, or more than one fraction of a second is given.
 * @example
 * Result.pipe(LocalTime.of({ hour: 9, millisecond: 250 }), LocalTime.toIso)
 * // => E.right('09:00:00.25')
 */
export const of = (fields: TimeFields): Result<LocalTime> =>
  changed(MIDNIGHT, readOf(fields, 'time'))

const counting =
  (field: string, size: number) =>
  (count: number): Result<LocalTime> =>
    checkInteger(field, count, 0, DAY / size - 1) ?? right(localTimeAt(count * size))

/**
 * The time that many minutes after midnight, within one day.
 *
 * @category Create
 * @error OutOfRange The number is not an integer, or is out of range.
 */
export const fromMinuteOfDay = /* @__PURE__ */ counting('minuteOfDay', MINUTE)

/**
 * The time that many seconds after midnight, within one day.
 *
 * @category Create
 * @error OutOfRange The number is not an integer, or is out of range.
 */
export const fromSecondOfDay = /* @__PURE__ */ counting('secondOfDay', SECOND)

/**
 * The time that many milliseconds after midnight, within one day.
 *
 * @category Create
 * @error OutOfRange The number is not an integer, or is out of range.
 */
export const fromMilliOfDay = /* @__PURE__ */ counting('milliOfDay', 1e6)

/**
 * The time that many microseconds after midnight, within one day.
 *
 * @category Create
 * @error OutOfRange The number is not an integer, or is out of range.
 */
export const fromMicroOfDay = /* @__PURE__ */ counting('microOfDay', 1e3)

/**
 * The time that many nanoseconds after midnight, within one day.
 *
 * @category Create
 * @error OutOfRange The number is not an integer, or is out of range.
 */
export const fromNanoOfDay = /* @__PURE__ */ counting('nanoOfDay', 1)

const addingAny = (amount: ExactAmount, options: PlusOptions | undefined, sign: number) => {
  const delta = checkOptions(options, PLUS_OPTIONS) ?? readExactAmount(amount, sign)
  return (time: LocalTime): Result<LocalTime> =>
    checkIsTime(time) ??
    (delta._tag === 'Left' ? delta : right(localTimeAt(nanoOfDay(time) + delta.nanos)))
}

const adding = (amount: ExactAmount, options: PlusOptions | undefined, sign: number) => {
  const { rule, count } = oneUnitOf(amount, options)
  return fitsOne(rule, count) && isOnClock(rule)
    ? (time: LocalTime): Result<LocalTime> =>
        checkIsTime(time) ?? right(localTimeAt(nanoOfDay(time) + sign * count * rule.size))
    : addingAny(amount, options, sign)
}

/**
 * Adds an amount, wrapping around midnight.
 *
 * @category Add and change
 * @error OutOfRange A count is not a safe integer.
 * @error ArithmeticError The amount is too large to count in safe integers.
 * @error InvalidArgument The amount has years or months, which have no fixed length.
 * @example
 * pipe(LocalTime.noon, LocalTime.plus({ hours: 12, minutes: 15 }), E.map(LocalTime.toIso))
 * // => E.right('00:15:00')
 */
export const plus = (amount: ExactAmount, options?: PlusOptions) => adding(amount, options, 1)

/**
 * Subtracts an amount, wrapping around midnight.
 *
 * @category Add and change
 * @error OutOfRange A count is not a safe integer.
 * @error ArithmeticError The amount is too large to count in safe integers.
 * @error InvalidArgument The amount has years or months, which have no fixed length.
 * @example
 * Result.pipe(LocalTime.literal('00:30'), LocalTime.minus({ hours: 1 }), LocalTime.toIso)
 * // => E.right('23:30:00')
 */
export const minus = (amount: ExactAmount, options?: PlusOptions) => adding(amount, options, -1)

/**
 * Adds a `Duration`, wrapping around midnight. Unlike `plus`, it cannot fail.
 *
 * @category Add and change
 * @example
 * pipe(LocalTime.literal('23:30'), LocalTime.shift(Duration.literal('PT1H')), LocalTime.toIso)
 * // => '00:30:00'
 */
export const shift =
  (duration: Duration) =>
  (time: LocalTime): LocalTime =>
    localTimeAt(
      nanoOfDay(asTime(time)) +
        remainder(asDuration(duration).seconds, SECONDS_PER_DAY) * SECOND +
        duration.nanoseconds,
    )

/**
 * Replaces some fields. It never wraps: hour 25 is refused.
 *
 * @category Add and change
 * @error OutOfRange A field is not an integer, or is out of range.
 * @error InvalidArgument More than one of `millisecond`, `microsecond` and `nanosecond` is given.
 * @example
 * Result.pipe(LocalTime.literal('09:30'), LocalTime.with({ minute: 0 }), LocalTime.toIso)
 * // => E.right('09:00:00')
 */
const withFields = (fields: TimeFields, options?: WithOptions) => {
  const change = readWith(fields, 'time', options)
  return (value: LocalTime): Result<LocalTime> => checkIsTime(value) ?? changed(value, change)
}
export { withFields as with }

/**
 * The nearest start of a unit, wrapping around midnight.
 *
 * @category Round
 * @error OutOfRange `increment` is not a positive integer, or is too large.
 * @error InvalidArgument `increment` does not divide the next larger unit.
 * @example
 * pipe(LocalTime.literal('16:08'), LocalTime.round('minute', { increment: 15 }), E.map(LocalTime.toIso))
 * // => E.right('16:15:00')
 */
export const round = (unit: TimeUnit, options?: RoundOptions) => {
  const boundaries = readRound(CLOCK_UNITS, unit, options)
  return (value: LocalTime): Result<LocalTime> =>
    checkIsTime(value) ??
    (boundaries._tag === 'Left'
      ? boundaries
      : right(localTimeAt(roundClock(nanoOfDay(value), boundaries))))
}

const edge = (unit: TimeUnit, options: BoundaryOptions | undefined, side: Side) => {
  const boundaries = readBoundary(CLOCK_UNITS, unit, options)
  return (value: LocalTime): Result<LocalTime> =>
    checkIsTime(value) ??
    (boundaries._tag === 'Left'
      ? boundaries
      : right(makeLocalTime(clockEdge(value, boundaries, side))))
}

/**
 * The first nanosecond of the unit that holds the time.
 *
 * @category Round
 * @error InvalidArgument `weekStart` is not 1 to 7.
 * @example
 * Result.pipe(LocalTime.literal('09:30'), LocalTime.startOf('hour'), LocalTime.toIso)
 * // => E.right('09:00:00')
 */
export const startOf = (unit: TimeUnit, options?: BoundaryOptions) => edge(unit, options, 'start')

/**
 * The last nanosecond of the unit that holds the time.
 *
 * @category Round
 * @error InvalidArgument `weekStart` is not 1 to 7.
 * @example
 * Result.pipe(LocalTime.literal('09:30'), LocalTime.endOf('hour'), LocalTime.toIso)
 * // => E.right('09:59:59.999999999')
 */
export const endOf = (unit: TimeUnit, options?: BoundaryOptions) => edge(unit, options, 'end')

/**
 * The time on a date.
 *
 * @category Convert
 * @example
 * pipe(LocalTime.literal('09:30'), LocalTime.atDate(LocalDate.literal('2024-02-29')), LocalDateTime.toIso)
 * // => '2024-02-29T09:30:00'
 */
export const atDate =
  (date: LocalDate) =>
  (time: LocalTime): LocalDateTime =>
    makeLocalDateTime(asDate(date), asTime(time))

/**
 * From the time to `that` within one day; negative if `that` is earlier.
 *
 * @category Differences and lengths
 * @example
 * pipe(LocalTime.literal('22:00'), LocalTime.durationUntil(LocalTime.literal('06:00')), Duration.toIso)
 * // => '-PT16H'
 */
export const durationUntil: Binary<LocalTime, Duration> = /* @__PURE__ */ binary((start, end) =>
  durationOf(0, nanoOfDay(asTime(end)) - nanoOfDay(asTime(start))),
)

/**
 * How long the clock runs forward from the time until it shows `that`.
 *
 * @category Differences and lengths
 * @example
 * pipe(LocalTime.literal('23:00'), LocalTime.distance(LocalTime.literal('01:00')), Duration.toIso)
 * // => 'PT2H'
 */
export const distance: Binary<LocalTime, Duration> = /* @__PURE__ */ binary((start, end) =>
  durationOf(0, nanosAhead(asTime(start), asTime(end))),
)

const inOrder: Compare<LocalTime> = (a, b) => compareTimes(asTime(a), asTime(b))

/**
 * -1, 0 or 1 as the time is before, at or after `that`.
 *
 * @category Compare and test
 * @example
 * pipe(LocalTime.literal('09:00'), LocalTime.compare(LocalTime.literal('08:00')))
 * // => 1
 */
export const compare = /* @__PURE__ */ binary(inOrder)

/**
 * Whether the time is the same as `that`.
 *
 * @category Compare and test
 */
export const equals = /* @__PURE__ */ when(inOrder, 0)

/**
 * Whether the time is earlier in the day than `that`.
 *
 * @category Compare and test
 */
export const isBefore = /* @__PURE__ */ when(inOrder, -1)

/**
 * Whether the time is later in the day than `that`.
 *
 * @category Compare and test
 */
export const isAfter = /* @__PURE__ */ when(inOrder, 1)

/**
 * Whether the time is no later than `that`.
 *
 * @category Compare and test
 */
export const isBeforeOrEqual = /* @__PURE__ */ unless(inOrder, 1)

/**
 * Whether the time is no earlier than `that`.
 *
 * @category Compare and test
 */
export const isAfterOrEqual = /* @__PURE__ */ unless(inOrder, -1)

/**
 * The nearest time between two bounds, given in either order.
 *
 * @category Compare and test
 * @example
 * pipe(LocalTime.literal('07:00'), LocalTime.clamp(LocalTime.literal('09:00'), LocalTime.literal('17:00')), LocalTime.toIso)
 * // => '09:00:00'
 */
export const clamp = /* @__PURE__ */ clamping(inOrder)

/**
 * The earliest of some times (their minimum), and the first on a tie. An empty array gives `undefined`.
 *
 * @category Compare and test
 * @example
 * LocalTime.earliest([LocalTime.literal('17:30'), LocalTime.literal('09:00')])
 * // => LocalTime.literal('09:00')
 */
export const earliest = /* @__PURE__ */ extreme(inOrder, -1)

/**
 * The latest of some times (their maximum), and the first on a tie. An empty array gives `undefined`.
 *
 * @category Compare and test
 * @example
 * LocalTime.latest([LocalTime.literal('17:30'), LocalTime.literal('09:00')])
 * // => LocalTime.literal('17:30')
 */
export const latest = /* @__PURE__ */ extreme(inOrder, 1)

/**
 * The fp-ts `Eq` of times.
 *
 * @category fp-ts instances
 */
export const Eq = /* @__PURE__ */ eqOf(inOrder)

/**
 * The fp-ts `Ord` of times.
 *
 * @category fp-ts instances
 */
export const Ord = /* @__PURE__ */ ordOf(inOrder)

/**
 * The fp-ts `Bounded` of times, from `min` to `max`.
 *
 * @category fp-ts instances
 */
export const Bounded: bounded.Bounded<LocalTime> = /* @__PURE__ */ boundedOf(inOrder, min, max)

/**
 * The time of day in a zone, as an `IOEither`.
 *
 * @category Create
 * @error ParseError The zone is an offset that cannot be read.
 * @error OutOfRange `clock` gives something other than whole milliseconds in the range of `Date`.
 * @error TimeZoneError The zone is unknown.
 * @example
 * Result.pipe(LocalTime.now({ zone: 'Asia/Tokyo', clock: () => 0 })(), LocalTime.toIso)
 * // => E.right('09:00:00')
 */
export const now = /* @__PURE__ */ localNowAs(/* @__PURE__ */ localAt<LocalTime>(makeLocalTime))

/**
 * The time of day that a `Date` shows in a zone.
 *
 * @category Convert
 * @error ParseError The zone is an offset that cannot be read.
 * @error TimeZoneError The zone is unknown.
 * @error InvalidArgument The `Date` is invalid.
 * @example
 * Result.pipe(new Date('2024-02-29T23:00Z'), LocalTime.fromDate('Asia/Tokyo'), LocalTime.toIso)
 * // => E.right('08:00:00')
 */
export const fromDate = /* @__PURE__ */ fromDateAs(
  /* @__PURE__ */ localAt<LocalTime>(makeLocalTime),
)

/**
 * A `Date` at this time on 1970-01-01 in a zone, cut to the millisecond.
 *
 * @category Convert
 * @error ParseError The zone is an offset that cannot be read.
 * @error TimeZoneError The zone is unknown.
 * @example
 * pipe(LocalTime.literal('09:00'), LocalTime.toDate('Asia/Tokyo'))
 * // => E.right(new Date(0))
 */
export const toDate: (zone: Zone) => (time: LocalTime) => Result<Date> =
  /* @__PURE__ */ localToDate('LocalTime')

/**
 * A new `Date` at this time, on the day that `date` falls on in a zone.
 *
 * @category Convert
 * @error ParseError The zone is an offset that cannot be read.
 * @error TimeZoneError The zone is unknown.
 * @error InvalidArgument The `Date` is invalid.
 * @example
 * pipe(LocalTime.literal('09:30'), LocalTime.applyTo(new Date('2024-02-29T23:00Z'), 'Asia/Tokyo'))
 * // => E.right(new Date('2024-03-01T00:30Z'))
 */
export const applyTo = (date: Date, zone: Zone): ((time: LocalTime) => Result<Date>) => {
  const rules = readZone(zone)
  if (rules._tag === 'Left') return () => rules
  const day = atNativeDate(wallAtMilliseconds, rules.right, date)
  return (time) =>
    day._tag === 'Left' ? day : (checkIsTime(time) ?? nativeDateAt(rules.right, day.right, time))
}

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
 * The time in a spreadsheet's cell, a fraction of a day, to the nearest millisecond. It is the same
 * in both date systems.
 *
 * @category Convert
 * @error InvalidArgument The number is not a time of day, from 0 up to 1.
 * @example
 * Result.pipe(0.75, LocalTime.fromSpreadsheet(), LocalTime.toIso)
 * // => E.right('18:00:00')
 */
export const fromSpreadsheet = (options?: SpreadsheetOptions) =>
  prepared(readSystem(options), (_, serial: number) => timeOfSerial(serial))

/**
 * The time as a fraction of a day, cut to the millisecond.
 *
 * @category Convert
 * @error InvalidArgument An option is unknown.
 * @example
 * pipe(LocalTime.literal('18:00'), LocalTime.toSpreadsheet())
 * // => E.right(0.75)
 */
export const toSpreadsheet = (options?: SpreadsheetOptions) =>
  prepared(
    readSystem(options),
    (_, time: LocalTime) => checkIsTime(time) ?? right(serialOfTime(nanoOfDay(time))),
  )
