import type * as bounded from 'fp-ts/lib/Bounded.js'
import { MIDNIGHT, nanoOfDay } from '../data/calendar/clock.js'
import { ANY_UNITS } from '../data/calendar/unit-kinds.js'
import { isOnClock, type Unit, type Units } from '../data/calendar/units.js'
import type { Wall } from '../data/calendar/wall.js'
import type { Failure } from '../data/errors.js'
import { checkOptions } from '../data/keys.js'
import { asOffset, asWall, checkIsWall } from '../data/records/arguments.js'
import { makeDateTime, type DateTime } from '../data/records/date-time.js'
import type { Duration } from '../data/records/duration.js'
import {
  EPOCH,
  LOCAL_DATE_TIME,
  localDateTimeInRange,
  localDateTimeOn,
  localTimeAt,
  makeLocalDate,
  makeLocalDateTime,
  makeLocalTime,
  type LocalDate,
  type LocalDateTime,
  type LocalTime,
} from '../data/records/local.js'
import { clockUnits, makePeriod } from '../data/records/period.js'
import { hasShape } from '../data/records/shape.js'
import type { Offset, Zone } from '../data/records/zone.js'
import { map, prepared, right, type Result } from '../data/result.js'
import type { Amount } from './arithmetic/amount.js'
import {
  durationBetween,
  periodFrom,
  unitsBetween,
  wholeDaysBetween,
} from './arithmetic/difference.js'
import { moveLocalDateTime, readMove, type PlusOptions } from './arithmetic/move.js'
import { dateAfterOne, fitsOne, oneUnitOf } from './arithmetic/one-unit.js'
import { max as lastDate, min as firstDate } from './local-date.js'
import {
  readBoundary,
  readRound,
  roundClock,
  roundDate,
  wallEdge,
  type BoundaryOptions,
  type Side,
} from './rounding/edges.js'
import type { RoundOptions } from './rounding/modes.js'
import {
  checkChanged,
  clamps,
  dateWith,
  readOf,
  readWith,
  timeWith,
  type Change,
  type DateTimeFields,
  type DateTimeOfFields,
  type WithOptions,
} from './shared/field-bags.js'
import {
  boundedOf,
  clamping,
  compareWalls,
  eqOf,
  extreme,
  ordOf,
  unless,
  when,
  type Compare,
} from './shared/order.js'
import { readSystem, serialOf, wallOfSerial, type SpreadsheetOptions } from './shared/serials.js'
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
import { fromDateAs, localAt, localNowAs, localToDate } from './zone/js-date.js'
import { readZone } from './zone/lookup.js'
import { atWall, namingOption, ZONE_OPTIONS, type ZoneOptions } from './zone/resolve.js'

/**
 * 1970-01-01T00:00.
 *
 * @category Constants
 */
export const epoch: LocalDateTime = /* @__PURE__ */ makeLocalDateTime(EPOCH, MIDNIGHT)

/**
 * The first nanosecond of the year -999,999.
 *
 * @category Constants
 */
export const min: LocalDateTime = /* @__PURE__ */ makeLocalDateTime(firstDate, MIDNIGHT)

/**
 * The last nanosecond of the year 999,999.
 *
 * @category Constants
 */
export const max: LocalDateTime = /* @__PURE__ */ makeLocalDateTime(
  lastDate,
  /* @__PURE__ */ localTimeAt(-1),
)

/**
 * Whether a value is a `LocalDateTime` record with every field in range.
 *
 * @category Compare and test
 */
export const is = (value: unknown): value is LocalDateTime => hasShape(LOCAL_DATE_TIME, value)

const changed = (base: Wall, change: Change | Failure, clamp: boolean): Result<LocalDateTime> => {
  if (change._tag === 'Left') return change
  const date = dateWith(base, change, clamp)
  const time = timeWith(base, change)
  return checkChanged(base, date, time) ?? right(makeLocalDateTime(date, time))
}

/**
 * A date-time from its fields. Smaller fields may be left out, and then take their least value.
 *
 * @category Create
 * @error OutOfRange A field is not an integer, or is out of range.
 * @error InvalidArgument A key is `undefined`, a larger field of the date is missing, or more than one fraction of a second is given.
 * @example
 * Result.pipe(LocalDateTime.of({ year: 2024, month: 2, day: 29, hour: 9 }), LocalDateTime.toIso)
 * // => E.right('2024-02-29T09:00:00')
 */
export const of = (fields: DateTimeOfFields): Result<LocalDateTime> =>
  changed(epoch, readOf(fields, 'both'), false)

/**
 * The date alone.
 *
 * @category Convert
 */
export const date = (value: LocalDateTime): LocalDate => makeLocalDate(asWall(value))

/**
 * The time of day alone.
 *
 * @category Convert
 */
export const time = (value: LocalDateTime): LocalTime => makeLocalTime(asWall(value))

const addingAny = (amount: Amount, options: PlusOptions | undefined, sign: number) => {
  const delta = readMove(amount, options, sign)
  const overflow = options?.overflow
  return (value: LocalDateTime): Result<LocalDateTime> =>
    checkIsWall(value) ??
    (delta._tag === 'Left' ? delta : moveLocalDateTime(value, delta, overflow))
}

const adding = (amount: Amount, options: PlusOptions | undefined, sign: number) => {
  const { rule, count } = oneUnitOf(amount, options)
  if (!fitsOne(rule, count)) return addingAny(amount, options, sign)
  return (value: LocalDateTime): Result<LocalDateTime> =>
    checkIsWall(value) ??
    (isOnClock(rule)
      ? localDateTimeOn(value, nanoOfDay(value) + sign * count * rule.size)
      : localDateTimeInRange(dateAfterOne(value, rule, sign * count), value))
}

/**
 * Adds an amount. Years and months are added first, then `overflow` corrects a day that the month
 * lacks, and then days and time are added.
 *
 * @category Add and change
 * @error OutOfRange A count is not a safe integer, or the month lacks the day and `overflow` is
 *   `'reject'`.
 * @error ArithmeticError The result is outside the years -999,999 to 999,999.
 * @example
 * Result.pipe(LocalDateTime.literal('2024-01-31T23:00'), LocalDateTime.plus({ months: 1, hours: 2 }), LocalDateTime.toIso)
 * // => E.right('2024-03-01T01:00:00')
 */
export const plus = (amount: Amount, options?: PlusOptions) => adding(amount, options, 1)

/**
 * Subtracts years, months, weeks, days or time. It is `plus` of the opposite amount.
 *
 * @category Add and change
 * @error OutOfRange A count is not a safe integer, or the month lacks the day and `overflow` is
 *   `'reject'`.
 * @error ArithmeticError The result is outside the years -999,999 to 999,999.
 * @example
 * Result.pipe(LocalDateTime.literal('2024-03-01T00:30'), LocalDateTime.minus({ hours: 1 }), LocalDateTime.toIso)
 * // => E.right('2024-02-29T23:30:00')
 */
export const minus = (amount: Amount, options?: PlusOptions) => adding(amount, options, -1)

/**
 * Replaces some fields. `fields` may be a `LocalDate` or a `LocalTime`.
 *
 * @category Add and change
 * @error OutOfRange A field is not an integer, or is out of range.
 * @error InvalidArgument More than one of `millisecond`, `microsecond` and `nanosecond` is given.
 * @example
 * pipe(LocalDateTime.epoch, LocalDateTime.with(LocalTime.noon), E.map(LocalDateTime.toIso))
 * // => E.right('1970-01-01T12:00:00')
 */
const withFields = (fields: DateTimeFields, options?: WithOptions) => {
  const change = readWith(fields, 'both', options)
  const clamp = clamps(options)
  return (value: LocalDateTime): Result<LocalDateTime> =>
    checkIsWall(value) ?? changed(value, change, clamp)
}
export { withFields as with }

/**
 * The nearest start of a unit, or the one that `mode` asks for.
 *
 * @category Round
 * @error OutOfRange `increment` is not a positive integer, or is too large.
 * @error ArithmeticError The result is outside the years -999,999 to 999,999.
 * @error InvalidArgument `increment` does not divide the next larger unit.
 * @example
 * Result.pipe(LocalDateTime.literal('2024-02-29T23:53'), LocalDateTime.round('minute', { increment: 15 }), LocalDateTime.toIso)
 * // => E.right('2024-03-01T00:00:00')
 */
export const round = (unit: Unit, options?: RoundOptions) => {
  const boundaries = readRound(ANY_UNITS, unit, options)
  return (value: LocalDateTime): Result<LocalDateTime> => {
    const wrong = checkIsWall(value)
    if (wrong) return wrong

    if (boundaries._tag === 'Left') return boundaries
    return isOnClock(boundaries)
      ? localDateTimeOn(value, roundClock(nanoOfDay(value), boundaries))
      : localDateTimeInRange(roundDate(value, nanoOfDay(value), boundaries), MIDNIGHT)
  }
}

const edge = (unit: Unit, options: BoundaryOptions | undefined, side: Side) => {
  const boundaries = readBoundary(ANY_UNITS, unit, options)
  return (value: LocalDateTime): Result<LocalDateTime> => {
    const wrong = checkIsWall(value)
    if (wrong) return wrong

    if (boundaries._tag === 'Left') return boundaries
    const wall = wallEdge(value, boundaries, side)
    return localDateTimeInRange(wall, wall)
  }
}

/**
 * The first nanosecond of the unit that holds the value.
 *
 * @category Round
 * @error ArithmeticError The result is outside the years -999,999 to 999,999.
 * @error InvalidArgument `weekStart` is not 1 to 7.
 * @example
 * Result.pipe(LocalDateTime.literal('2024-02-10T09:30'), LocalDateTime.startOf('quarter'), LocalDateTime.toIso)
 * // => E.right('2024-01-01T00:00:00')
 */
export const startOf = (unit: Unit, options?: BoundaryOptions) => edge(unit, options, 'start')

/**
 * The last nanosecond of the unit that holds the value.
 *
 * @category Round
 * @error ArithmeticError The result is outside the years -999,999 to 999,999.
 * @error InvalidArgument `weekStart` is not 1 to 7.
 * @example
 * Result.pipe(LocalDateTime.literal('2024-02-10T09:30'), LocalDateTime.endOf('month'), LocalDateTime.toIso)
 * // => E.right('2024-02-29T23:59:59.999999999')
 */
export const endOf = (unit: Unit, options?: BoundaryOptions) => edge(unit, options, 'end')

/**
 * The exact difference from the value to `that`, where a day is 24 hours. It is negative if
 * `that` is earlier.
 *
 * @category Differences and lengths
 * @example
 * pipe(LocalDateTime.literal('2024-02-28T22:00'), LocalDateTime.durationUntil(LocalDateTime.literal('2024-03-01T06:00')), Duration.toIso)
 * // => 'PT32H'
 */
export const durationUntil: Binary<LocalDateTime, Duration> = /* @__PURE__ */ binary((start, end) =>
  durationBetween(asWall(start), asWall(end)),
)

/**
 * The difference from the value to `end` as a `Period`, in `largest` and every smaller field.
 *
 * @category Differences and lengths
 * @example
 * pipe(LocalDateTime.literal('2024-01-15T09:00'), LocalDateTime.until(LocalDateTime.literal('2024-02-16T10:30')), Period.toIso)
 * // => 'P1M1DT1H30M'
 */
export const until: Until<LocalDateTime, Largest> = /* @__PURE__ */ measuring(
  LARGEST_UNITS,
  (start, end, largest) =>
    largest === 'hours'
      ? makePeriod(clockUnits(durationBetween(asWall(start), asWall(end))))
      : periodFrom(asWall(start), wholeDaysBetween(start, asWall(end)), largest),
)

/**
 * Whole units from the value to `end`, toward zero. A count past 2^53 is the nearest number.
 *
 * @category Differences and lengths
 * @example
 * pipe(LocalDateTime.literal('2024-02-28T22:00'), LocalDateTime.unitsUntil('hours', LocalDateTime.literal('2024-02-29T06:30')))
 * // => 8
 */
export const unitsUntil: UnitsUntil<LocalDateTime, Units> = /* @__PURE__ */ countingUnits(
  ANY_UNITS,
  (rule, start, end) => unitsBetween(rule, asWall(start), asWall(end)),
)

const inOrder: Compare<LocalDateTime> = (a, b) => compareWalls(asWall(a), asWall(b))

/**
 * -1, 0 or 1 as the value is before, at or after `that`.
 *
 * @category Compare and test
 * @example
 * pipe(LocalDateTime.literal('2024-02-29T09:30'), LocalDateTime.compare(LocalDateTime.epoch))
 * // => 1
 */
export const compare = /* @__PURE__ */ binary(inOrder)

/**
 * Whether the value is the same as `that`.
 *
 * @category Compare and test
 */
export const equals = /* @__PURE__ */ when(inOrder, 0)

/**
 * Whether the value is earlier than `that`.
 *
 * @category Compare and test
 */
export const isBefore = /* @__PURE__ */ when(inOrder, -1)

/**
 * Whether the value is later than `that`.
 *
 * @category Compare and test
 */
export const isAfter = /* @__PURE__ */ when(inOrder, 1)

/**
 * Whether the value is no later than `that`.
 *
 * @category Compare and test
 */
export const isBeforeOrEqual = /* @__PURE__ */ unless(inOrder, 1)

/**
 * Whether the value is no earlier than `that`.
 *
 * @category Compare and test
 */
export const isAfterOrEqual = /* @__PURE__ */ unless(inOrder, -1)

/**
 * The nearest value between two bounds, given in either order.
 *
 * @category Compare and test
 * @example
 * pipe(LocalDateTime.epoch, LocalDateTime.clamp(LocalDateTime.literal('2024-01-01T00:00'), LocalDateTime.max), LocalDateTime.toIso)
 * // => '2024-01-01T00:00:00'
 */
export const clamp = /* @__PURE__ */ clamping(inOrder)

/**
 * The earliest of some values (their minimum), and the first on a tie. An empty array gives `undefined`.
 *
 * @category Compare and test
 * @example
 * LocalDateTime.earliest([LocalDateTime.literal('2024-03-01T00:00'), LocalDateTime.literal('2024-02-29T23:00')])
 * // => LocalDateTime.literal('2024-02-29T23:00')
 */
export const earliest = /* @__PURE__ */ extreme(inOrder, -1)

/**
 * The latest of some values (their maximum), and the first on a tie. An empty array gives `undefined`.
 *
 * @category Compare and test
 * @example
 * LocalDateTime.latest([LocalDateTime.literal('2024-03-01T00:00'), LocalDateTime.literal('2024-02-29T23:00')])
 * // => LocalDateTime.literal('2024-03-01T00:00')
 */
export const latest = /* @__PURE__ */ extreme(inOrder, 1)

/**
 * The fp-ts `Eq` of local date-times.
 *
 * @category fp-ts instances
 */
export const Eq = /* @__PURE__ */ eqOf(inOrder)

/**
 * The fp-ts `Ord` of local date-times.
 *
 * @category fp-ts instances
 */
export const Ord = /* @__PURE__ */ ordOf(inOrder)

/**
 * The fp-ts `Bounded` of local date-times, from `min` to `max`.
 *
 * @category fp-ts instances
 */
export const Bounded: bounded.Bounded<LocalDateTime> = /* @__PURE__ */ boundedOf(inOrder, min, max)

/**
 * Places the date and time in a time zone, which gives an instant. By default a skipped time is
 * refused and a repeated one is the earlier of the two.
 *
 * @category Convert
 * @error ParseError The zone is an offset that cannot be read.
 * @error TimeZoneError The zone is unknown, skips the time (unless you set `gap`), or repeats it
 *   under `overlap: 'reject'`.
 * @error ArithmeticError The result is outside the range of `DateTime`.
 * @example
 * pipe(LocalDateTime.literal('2023-02-17T17:30'), LocalDateTime.atZone('Europe/Paris'), E.map(DateTime.toIso))
 * // => E.right('2023-02-17T17:30:00+01:00[Europe/Paris]')
 */
export const atZone = (zone: Zone, options?: ZoneOptions) => {
  const rules = checkOptions(options, ZONE_OPTIONS) ?? readZone(zone)
  const { gap = 'reject', overlap } = options ?? {}
  return (value: LocalDateTime): Result<DateTime> =>
    checkIsWall(value) ??
    (rules._tag === 'Left' ? rules : namingOption(atWall(rules.right, value, gap, overlap)))
}

/**
 * The same date and time at a fixed offset. It does not check the range of `DateTime`, which ends
 * about 270,000 years from now: `atZone(offset)` does.
 *
 * @category Convert
 * @example
 * pipe(LocalDateTime.literal('2024-02-29T09:30'), LocalDateTime.atOffset(Offset.zero), DateTime.toIso)
 * // => '2024-02-29T09:30:00Z'
 */
export const atOffset =
  (offset: Offset) =>
  (value: LocalDateTime): DateTime =>
    makeDateTime(asWall(value), asOffset(offset).totalSeconds, null)

const local = /* @__PURE__ */ localAt((wall): LocalDateTime => makeLocalDateTime(wall, wall))

/**
 * The date and time in a zone, as an `IOEither`.
 *
 * @category Create
 * @error ParseError The zone is an offset that cannot be read.
 * @error OutOfRange `clock` gives something other than whole milliseconds in the range of `Date`.
 * @error TimeZoneError The zone is unknown.
 * @example
 * Result.pipe(LocalDateTime.now({ zone: 'Asia/Tokyo', clock: () => 0 })(), LocalDateTime.toIso)
 * // => E.right('1970-01-01T09:00:00')
 */
export const now = /* @__PURE__ */ localNowAs(local)

/**
 * The date and time that a `Date` shows in a zone.
 *
 * @category Convert
 * @error ParseError The zone is an offset that cannot be read.
 * @error TimeZoneError The zone is unknown.
 * @error InvalidArgument The `Date` is invalid.
 * @example
 * Result.pipe(new Date(0), LocalDateTime.fromDate('Asia/Tokyo'), LocalDateTime.toIso)
 * // => E.right('1970-01-01T09:00:00')
 */
export const fromDate = /* @__PURE__ */ fromDateAs(local)

/**
 * A `Date`, cut to the millisecond. As in `Date`, a skipped time moves later, and a repeated time
 * is its first occurrence.
 *
 * @category Convert
 * @error ParseError The zone is an offset that cannot be read.
 * @error TimeZoneError The zone is unknown.
 * @error ArithmeticError The value is outside the range of `Date`.
 * @example
 * pipe(LocalDateTime.literal('1970-01-01T09:00'), LocalDateTime.toDate('Asia/Tokyo'))
 * // => E.right(new Date(0))
 */
export const toDate: (zone: Zone) => (value: LocalDateTime) => Result<Date> =
  /* @__PURE__ */ localToDate('LocalDateTime')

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
 * The date and time of a spreadsheet's serial number, to the nearest millisecond.
 *
 * @category Convert
 * @error OutOfRange The number is outside the range of a spreadsheet.
 * @error InvalidArgument The number is not finite, or falls on the 29 February 1900 that did not
 *   exist.
 * @example
 * Result.pipe(45351.75, LocalDateTime.fromSpreadsheet(), LocalDateTime.toIso)
 * // => E.right('2024-02-29T18:00:00')
 */
export const fromSpreadsheet = (options?: SpreadsheetOptions) =>
  prepared(readSystem(options), (system, serial: number) =>
    map(wallOfSerial(system, serial), (wall) => makeLocalDateTime(wall, wall)),
  )

/**
 * The value as a spreadsheet's serial number, cut to the millisecond.
 *
 * @category Convert
 * @error ArithmeticError The value is outside the range of a spreadsheet.
 * @example
 * pipe(LocalDateTime.literal('2024-02-29T18:00'), LocalDateTime.toSpreadsheet())
 * // => E.right(45351.75)
 */
export const toSpreadsheet = (options?: SpreadsheetOptions) =>
  prepared(
    readSystem(options),
    (system, value: LocalDateTime) =>
      checkIsWall(value) ?? serialOf(system, value, nanoOfDay(value)),
  )
