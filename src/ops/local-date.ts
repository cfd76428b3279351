import type * as bounded from 'fp-ts/lib/Bounded.js'
import { forTime } from '../data/advice.js'
import { MIDNIGHT, nanoOfDay } from '../data/calendar/clock.js'
import { ordinalDate, weekDate } from '../data/calendar/day-counts.js'
import { epochDayOf, MAX_YEAR, weekdayOf, type Ymd } from '../data/calendar/gregorian.js'
import { addDays, monthsLater } from '../data/calendar/months.js'
import { CALENDAR_UNITS, IN_DAYS } from '../data/calendar/unit-kinds.js'
import type { CalendarUnits, DateUnit } from '../data/calendar/units.js'
import { joinWall } from '../data/calendar/wall.js'
import { nthWeekdayIn } from '../data/calendar/weeks.js'
import { MONTH_NAMES, WEEKDAY_NAMES } from '../data/characters/english.js'
import { checkChoice, checkInteger } from '../data/checks.js'
import { invalidArgument, withAdvice, type Failure } from '../data/errors.js'
import { checkFields, checkOptions, countKeys, type Keys } from '../data/keys.js'
import { asDate, asTime, checkIsDate, checkIsTime } from '../data/records/arguments.js'
import type { DateTime } from '../data/records/date-time.js'
import { makeInterval, type Interval } from '../data/records/interval.js'
import {
  checkedLocalDate,
  checkYear,
  dayNumber,
  EPOCH,
  LOCAL_DATE,
  localDateAt,
  localDateInRange,
  makeLocalDate,
  makeLocalDateTime,
  MAX_EPOCH_DAY,
  MIN_EPOCH_DAY,
  type LocalDate,
  type LocalDateTime,
  type LocalTime,
} from '../data/records/local.js'
import { hasShape } from '../data/records/shape.js'
import type { Zone } from '../data/records/zone.js'
import { flatMap, map, prepared, right, type Result } from '../data/result.js'
import type { Amount } from './arithmetic/amount.js'
import { dateUnitsBetween, periodFrom } from './arithmetic/difference.js'
import { moveLocalDate, readMove, type PlusOptions } from './arithmetic/move.js'
import { daysOrMonths, oneUnitOf } from './arithmetic/one-unit.js'
import {
  dateEdge,
  readBoundary,
  readRound,
  roundDate,
  startOfUnit,
  type BoundaryOptions,
} from './rounding/edges.js'
import type { RoundOptions } from './rounding/modes.js'
import {
  clamps,
  dateWith,
  missingField,
  readOf,
  readWith,
  type Change,
  type DateFields,
  type DateOfFields,
  type WithOptions,
} from './shared/field-bags.js'
import {
  boundedOf,
  clamping,
  compareDates,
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
  measuring,
  type Binary,
  type LargestOfDates,
  type UnitsUntil,
  type Until,
} from './shared/two-forms.js'
import { fromDateAs, localAt, localNowAs, localToDate } from './zone/js-date.js'
import { readZone } from './zone/lookup.js'
import { atWall, namingOption, ZONE_OPTIONS, type ZoneOptions } from './zone/resolve.js'
import type { Rules } from './zone/rules.js'

/**
 * 1970-01-01.
 *
 * @category Constants
 */
export const epoch: LocalDate = /* @__PURE__ */ makeLocalDate(EPOCH)

/**
 * The first day of the year -999,999.
 *
 * @category Constants
 */
export const min: LocalDate = /* @__PURE__ */ makeLocalDate({ year: -999_999, month: 1, day: 1 })

/**
 * The last day of the year 999,999.
 *
 * @category Constants
 */
export const max: LocalDate = /* @__PURE__ */ makeLocalDate({ year: MAX_YEAR, month: 12, day: 31 })

/**
 * Whether a value is a `LocalDate` record with every field in range.
 *
 * @category Compare and test
 */
export const is = (value: unknown): value is LocalDate => hasShape(LOCAL_DATE, value)

const changed = (base: Ymd, change: Change | Failure, clamp: boolean): Result<LocalDate> => {
  if (change._tag === 'Left') return change
  const { year, month, day } = dateWith(base, change, clamp)
  return checkedLocalDate(year, month, day)
}

const NO_FIELDS: DateFields = {}

/**
 * A date from its fields. The day may be left out, or the month and the day: each is then 1.
 *
 * @category Create
 * @error OutOfRange A field is not an integer, or is out of range.
 * @error InvalidArgument A key is `undefined`, or a larger field is missing.
 * @example
 * pipe(LocalDate.of({ year: 2024, month: 2, day: 29 }), E.map(LocalDate.toIso))
 * // => E.right('2024-02-29')
 */
export const of = (fields: DateOfFields): Result<LocalDate> => {
  // Three keys that all have a value leave no room for a wrong one, so the bag needs no reading.
  const { year, month, day } = countKeys(fields) === 3 ? fields : NO_FIELDS
  return year === undefined || month === undefined || day === undefined
    ? changed(EPOCH, readOf(fields, 'date'), false)
    : checkedLocalDate(year, month, day)
}

const ORDINAL_KEYS: Keys = { year: true, day: true }
const WEEK_KEYS: Keys = { weekYear: true, week: true, dayOfWeek: true }

/**
 * The `day`th day of a year. The day is 1 by default.
 *
 * @category Create
 * @error OutOfRange A field is not an integer, or is out of range.
 * @error InvalidArgument A key is `undefined`, or the year is missing.
 * @example
 * Result.pipe(LocalDate.fromDayOfYear({ year: 2024, day: 60 }), LocalDate.toIso)
 * // => E.right('2024-02-29')
 */
export const fromDayOfYear = (fields: {
  readonly year: number
  readonly day?: number
}): Result<LocalDate> => {
  const failure = checkFields(fields, ORDINAL_KEYS)
  if (failure) return failure
  const { year, day = 1 } = fields
  if (year === undefined) return missingField('year')
  return checkYear(year) ?? map(ordinalDate(year, day), makeLocalDate)
}

/**
 * A date from its ISO week date. All three fields are needed.
 *
 * @category Create
 * @error OutOfRange A field is not an integer, or is out of range.
 * @error ArithmeticError The result is outside the years -999,999 to 999,999.
 * @example
 * Result.pipe(LocalDate.fromWeekDate({ weekYear: 2020, week: 53, dayOfWeek: 5 }), LocalDate.toIso)
 * // => E.right('2021-01-01')
 */
export const fromWeekDate = (fields: {
  readonly weekYear: number
  readonly week: number
  readonly dayOfWeek: number
}): Result<LocalDate> =>
  checkFields(fields, WEEK_KEYS) ??
  checkYear(fields.weekYear, 'weekYear') ??
  flatMap(weekDate(fields.weekYear, fields.week, fields.dayOfWeek), localDateInRange)

/**
 * The date that many days after 1970-01-01.
 *
 * @category Create
 * @error OutOfRange The number is not an integer, or is out of range.
 */
export const fromEpochDay = (epochDay: number): Result<LocalDate> =>
  checkInteger('epochDay', epochDay, MIN_EPOCH_DAY, MAX_EPOCH_DAY) ?? localDateAt(epochDay)

const addingAny = (amount: Amount, options: PlusOptions | undefined, sign: number) => {
  const delta = readMove(amount, options, sign)
  const overflow = options?.overflow
  return (date: LocalDate): Result<LocalDate> =>
    checkIsDate(date) ?? (delta._tag === 'Left' ? delta : moveLocalDate(date, delta, overflow))
}

const byDays = (days: number) => (date: LocalDate) =>
  checkIsDate(date) ?? localDateInRange(addDays(date, days))

const byMonths = (months: number) => (date: LocalDate) =>
  checkIsDate(date) ?? localDateInRange(monthsLater(date, months))

/** It is `dateAfterOne` with the choice made early, which saves a fifth of the time. */
const adding = (amount: Amount, options: PlusOptions | undefined, sign: number) => {
  const { rule, count } = oneUnitOf(amount, options)
  if (!rule || !(rule.counts & CALENDAR_UNITS)) return addingAny(amount, options, sign)
  const total = daysOrMonths(rule, sign * count)
  return rule.counts === IN_DAYS ? byDays(total) : byMonths(total)
}

/**
 * Adds days, weeks, months or years to a date. Years and months are added first. If that month
 * lacks the day, it becomes the last day, unless you set `overflow`. Hours and smaller units must
 * add up to whole days.
 *
 * @category Add and change
 * @error OutOfRange A count is not a safe integer, or the month lacks the day and `overflow` is
 *   `'reject'`.
 * @error ArithmeticError The result is outside the years -999,999 to 999,999.
 * @error InvalidArgument Hours and smaller units do not add up to whole days.
 * @example
 * pipe(LocalDate.literal('2024-01-31'), LocalDate.plus({ months: 1 }), E.map(LocalDate.toIso))
 * // => E.right('2024-02-29')
 */
export const plus = (
  amount: Amount,
  options?: PlusOptions,
): ((date: LocalDate) => Result<LocalDate>) => adding(amount, options, 1)

/**
 * Subtracts years, months, weeks, days or time. It is `plus` of the opposite amount.
 *
 * @category Add and change
 * @error OutOfRange A count is not a safe integer, or the month lacks the day and `overflow` is
 *   `'reject'`.
 * @error ArithmeticError The result is outside the years -999,999 to 999,999.
 * @error InvalidArgument Hours and smaller units do not add up to whole days.
 * @example
 * Result.pipe(LocalDate.literal('2024-03-31'), LocalDate.minus({ months: 1 }), LocalDate.toIso)
 * // => E.right('2024-02-29')
 */
export const minus = (
  amount: Amount,
  options?: PlusOptions,
): ((date: LocalDate) => Result<LocalDate>) => adding(amount, options, -1)

/**
 * Replaces some fields. A day that the month lacks is refused, unless `overflow` is `'clamp'`.
 *
 * @category Add and change
 * @error OutOfRange A field is not an integer, or is out of range.
 * @example
 * Result.pipe(LocalDate.literal('2024-01-31'), LocalDate.with({ month: 2 }, { overflow: 'clamp' }), LocalDate.toIso)
 * // => E.right('2024-02-29')
 */
const withFields = (
  fields: DateFields,
  options?: WithOptions,
): ((date: LocalDate) => Result<LocalDate>) => {
  const change = readWith(fields, 'date', options)
  const clamp = clamps(options)
  return (date) => checkIsDate(date) ?? changed(date, change, clamp)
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
 * Result.pipe(LocalDate.literal('2024-02-20'), LocalDate.round('month'), LocalDate.toIso)
 * // => E.right('2024-03-01')
 */
export const round = (unit: DateUnit, options?: RoundOptions) => {
  const boundaries = readRound(CALENDAR_UNITS, unit, options)
  return (value: LocalDate): Result<LocalDate> =>
    checkIsDate(value) ??
    (boundaries._tag === 'Left' ? boundaries : localDateInRange(roundDate(value, 0, boundaries)))
}

/**
 * The first day of the unit that holds the date.
 *
 * @category Round
 * @error ArithmeticError The result is outside the years -999,999 to 999,999.
 * @error InvalidArgument `weekStart` is not 1 to 7.
 * @example
 * Result.pipe(LocalDate.literal('2024-02-29'), LocalDate.startOf('week', { weekStart: 7 }), LocalDate.toIso)
 * // => E.right('2024-02-25')
 */
export const startOf = (unit: DateUnit, options?: BoundaryOptions) => {
  const boundaries = readBoundary(CALENDAR_UNITS, unit, options)
  return (value: LocalDate): Result<LocalDate> =>
    checkIsDate(value) ??
    (boundaries._tag === 'Left' ? boundaries : localDateInRange(startOfUnit(value, boundaries, 0)))
}

/**
 * The last day of the unit that holds the date.
 *
 * @category Round
 * @error ArithmeticError The result is outside the years -999,999 to 999,999.
 * @error InvalidArgument `weekStart` is not 1 to 7.
 * @example
 * Result.pipe(LocalDate.literal('2024-02-10'), LocalDate.endOf('month'), LocalDate.toIso)
 * // => E.right('2024-02-29')
 */
export const endOf = (unit: DateUnit, options?: BoundaryOptions) => {
  const boundaries = readBoundary(CALENDAR_UNITS, unit, options)
  return (value: LocalDate): Result<LocalDate> =>
    checkIsDate(value) ??
    (boundaries._tag === 'Left' ? boundaries : localDateInRange(dateEdge(value, boundaries, 'end')))
}

/**
 * The `n`th such weekday in the date's month. A negative `n` counts from the end.
 *
 * @category Find and list
 * @error OutOfRange `dayOfWeek` is not 1 to 7.
 * @error InvalidArgument `n` is not 1 to 5 or -1 to -5, or the month has only four such weekdays.
 * @example
 * pipe(LocalDate.literal('2024-05-01'), LocalDate.nthWeekdayOfMonth(-1, 1), E.map(LocalDate.toIso))
 * // => E.right('2024-05-27')
 */
export const nthWeekdayOfMonth =
  (n: number, dayOfWeek: number) =>
  (date: LocalDate): Result<LocalDate> => {
    const failure =
      checkIsDate(date) ??
      checkChoice('n', n, [1, 2, 3, 4, 5, -1, -2, -3, -4, -5]) ??
      checkInteger('dayOfWeek', dayOfWeek, 1, 7)
    if (failure) return failure
    const { year, month } = date
    const day = nthWeekdayIn(year, month, n, dayOfWeek)
    return day
      ? right(makeLocalDate({ year, month, day }))
      : invalidArgument(
          'n',
          `${MONTH_NAMES[month - 1]} ${year} has only 4 ${WEEKDAY_NAMES[dayOfWeek - 1]}s`,
        )
  }

/**
 * The date at a time of day.
 *
 * @category Convert
 * @example
 * pipe(LocalDate.literal('2024-02-29'), LocalDate.atTime(LocalTime.literal('09:30')), LocalDateTime.toIso)
 * // => '2024-02-29T09:30:00'
 */
export const atTime =
  (time: LocalTime) =>
  (date: LocalDate): LocalDateTime =>
    makeLocalDateTime(asDate(date), asTime(time))

/**
 * The difference in days from the date to `that`. It is negative if `that` is earlier.
 *
 * @category Differences and lengths
 * @example
 * pipe(LocalDate.literal('2024-01-31'), LocalDate.daysUntil(LocalDate.literal('2024-03-01')))
 * // => 30
 */
export const daysUntil: Binary<LocalDate, number> = /* @__PURE__ */ binary(
  (start, end) =>
    epochDayOf(asDate(end).year, end.month, end.day) -
    epochDayOf(asDate(start).year, start.month, start.day),
)

/** The search starts `least` days away. */
const toDayOfWeek = (dayOfWeek: number, direction: 1 | -1, least: 0 | 1) => {
  const failure = checkInteger('dayOfWeek', dayOfWeek, 1, 7)
  return (date: LocalDate): Result<LocalDate> => {
    const wrong = checkIsDate(date) ?? failure
    if (wrong) return wrong
    const days = least + ((direction * (dayOfWeek - weekdayOf(dayNumber(date))) - least + 7) % 7)
    return localDateInRange(addDays(date, direction * days))
  }
}

/**
 * The nearest later date on a weekday, from 1 for Monday to 7.
 *
 * @category Find and list
 * @error OutOfRange `dayOfWeek` is not 1 to 7.
 * @error ArithmeticError The result is outside the years -999,999 to 999,999.
 * @example
 * Result.pipe(LocalDate.literal('2024-05-06'), LocalDate.nextDayOfWeek(1), LocalDate.toIso)
 * // => E.right('2024-05-13')
 */
export const nextDayOfWeek = (dayOfWeek: number) => toDayOfWeek(dayOfWeek, 1, 1)

/**
 * The date itself if it is on a weekday, from 1 for Monday to 7, or else the nearest later one that is.
 *
 * @category Find and list
 * @error OutOfRange `dayOfWeek` is not 1 to 7.
 * @error ArithmeticError The result is outside the years -999,999 to 999,999.
 * @example
 * Result.pipe(LocalDate.literal('2024-05-06'), LocalDate.nextOrSameDayOfWeek(1), LocalDate.toIso)
 * // => E.right('2024-05-06')
 */
export const nextOrSameDayOfWeek = (dayOfWeek: number) => toDayOfWeek(dayOfWeek, 1, 0)

/**
 * The nearest earlier date on a weekday, from 1 for Monday to 7.
 *
 * @category Find and list
 * @error OutOfRange `dayOfWeek` is not 1 to 7.
 * @error ArithmeticError The result is outside the years -999,999 to 999,999.
 * @example
 * Result.pipe(LocalDate.literal('2024-02-29'), LocalDate.previousDayOfWeek(4), LocalDate.toIso)
 * // => E.right('2024-02-22')
 */
export const previousDayOfWeek = (dayOfWeek: number) => toDayOfWeek(dayOfWeek, -1, 1)

/**
 * The date itself if it is on a weekday, from 1 for Monday to 7, or else the nearest earlier one that is.
 *
 * @category Find and list
 * @error OutOfRange `dayOfWeek` is not 1 to 7.
 * @error ArithmeticError The result is outside the years -999,999 to 999,999.
 * @example
 * Result.pipe(LocalDate.literal('2024-05-06'), LocalDate.previousOrSameDayOfWeek(1), LocalDate.toIso)
 * // => E.right('2024-05-06')
 */
export const previousOrSameDayOfWeek = (dayOfWeek: number) => toDayOfWeek(dayOfWeek, -1, 0)

/**
 * The difference between two dates in years, months and days, from the date to `end`.
 *
 * @category Differences and lengths
 * @example
 * pipe(LocalDate.literal('2024-01-31'), LocalDate.until(LocalDate.literal('2025-03-01')), Period.toIso)
 * // => 'P1Y1M1D'
 */
export const until: Until<LocalDate, LargestOfDates> = /* @__PURE__ */ measuring(
  ['years', 'months', 'days'],
  (start, end, largest) =>
    periodFrom(asDate(start), { last: asDate(end), rest: { seconds: 0, nanoseconds: 0 } }, largest),
)

/**
 * Whole units from the date to `end`, counted toward zero as `until` counts them.
 *
 * @category Differences and lengths
 * @example
 * pipe(LocalDate.literal('2000-03-01'), LocalDate.unitsUntil('years', LocalDate.literal('2024-02-29')))
 * // => 23
 */
export const unitsUntil: UnitsUntil<LocalDate, CalendarUnits | 'weeks' | 'days'> =
  /* @__PURE__ */ countingUnits(CALENDAR_UNITS, (rule, start, end) =>
    dateUnitsBetween(rule, asDate(start), asDate(end)),
  )

const inOrder: Compare<LocalDate> = (a, b) => compareDates(asDate(a), asDate(b))

/**
 * -1, 0 or 1 as the date is before, on or after `that`.
 *
 * @category Compare and test
 * @example
 * pipe(LocalDate.literal('2024-01-31'), LocalDate.compare(LocalDate.literal('2024-02-29')))
 * // => -1
 */
export const compare = /* @__PURE__ */ binary(inOrder)

/**
 * Whether the date is the same as `that`.
 *
 * @category Compare and test
 */
export const equals = /* @__PURE__ */ when(inOrder, 0)

/**
 * Whether the date is earlier than `that`.
 *
 * @category Compare and test
 */
export const isBefore = /* @__PURE__ */ when(inOrder, -1)

/**
 * Whether the date is later than `that`.
 *
 * @category Compare and test
 */
export const isAfter = /* @__PURE__ */ when(inOrder, 1)

/**
 * Whether the date is no later than `that`.
 *
 * @category Compare and test
 */
export const isBeforeOrEqual = /* @__PURE__ */ unless(inOrder, 1)

/**
 * Whether the date is no earlier than `that`.
 *
 * @category Compare and test
 */
export const isAfterOrEqual = /* @__PURE__ */ unless(inOrder, -1)

/**
 * The nearest date between two bounds, given in either order.
 *
 * @category Compare and test
 * @example
 * pipe(LocalDate.literal('2024-05-01'), LocalDate.clamp(LocalDate.literal('2024-01-01'), LocalDate.literal('2024-03-31')), LocalDate.toIso)
 * // => '2024-03-31'
 */
export const clamp = /* @__PURE__ */ clamping(inOrder)

/**
 * The earliest of some dates (their minimum), and the first on a tie. An empty array gives `undefined`.
 *
 * @category Compare and test
 * @example
 * LocalDate.earliest([LocalDate.literal('2024-03-01'), LocalDate.literal('2024-02-29')])
 * // => LocalDate.literal('2024-02-29')
 */
export const earliest = /* @__PURE__ */ extreme(inOrder, -1)

/**
 * The latest of some dates (their maximum), and the first on a tie. An empty array gives `undefined`.
 *
 * @category Compare and test
 * @example
 * LocalDate.latest([LocalDate.literal('2024-03-01'), LocalDate.literal('2024-02-29')])
 * // => LocalDate.literal('2024-03-01')
 */
export const latest = /* @__PURE__ */ extreme(inOrder, 1)

/**
 * The fp-ts `Eq` of dates.
 *
 * @category fp-ts instances
 */
export const Eq = /* @__PURE__ */ eqOf(inOrder)

/**
 * The fp-ts `Ord` of dates. `Ord.compare` suits `Array#sort`.
 *
 * @category fp-ts instances
 */
export const Ord = /* @__PURE__ */ ordOf(inOrder)

/**
 * The fp-ts `Bounded` of dates, from `min` to `max`.
 *
 * @category fp-ts instances
 */
export const Bounded: bounded.Bounded<LocalDate> = /* @__PURE__ */ boundedOf(inOrder, min, max)

const dayStart = (rules: Rules, date: Ymd): Result<DateTime> =>
  atWall(rules, joinWall(date, MIDNIGHT), 'first')

/**
 * The first moment of the date in a zone, which is not always midnight.
 *
 * @category Convert
 * @error ParseError The zone is an offset that cannot be read.
 * @error TimeZoneError The zone is unknown.
 * @error ArithmeticError The result is outside the range of `DateTime`.
 * @example
 * pipe(LocalDate.literal('2017-10-15'), LocalDate.atStartOfDay('America/Sao_Paulo'), E.map(DateTime.toRfc3339))
 * // => E.right('2017-10-15T01:00:00-02:00')
 */
export const atStartOfDay = (zone: Zone) =>
  prepared(readZone(zone), (rules, date: LocalDate) => checkIsDate(date) ?? dayStart(rules, date))

/**
 * The date at a time of day in a zone. By default a skipped time moves later, and a repeated one is the earlier.
 *
 * @category Convert
 * @error ParseError The zone is an offset that cannot be read.
 * @error TimeZoneError The zone is unknown, or skips or repeats the time, and `gap` or `overlap` is `'reject'`.
 * @error ArithmeticError The result is outside the range of `DateTime`.
 * @example
 * const nine = LocalDate.atTimeIn('Europe/Paris', LocalTime.literal('09:00'))
 * Result.pipe(LocalDate.literal('2024-03-31'), nine, DateTime.toIso)
 * // => E.right('2024-03-31T09:00:00+02:00[Europe/Paris]')
 */
export const atTimeIn = (
  zone: Zone,
  time: LocalTime,
  options?: ZoneOptions,
): ((date: LocalDate) => Result<DateTime>) => {
  const { gap, overlap } = options ?? {}
  return prepared(
    checkIsTime(time) ?? checkOptions(options, ZONE_OPTIONS) ?? readZone(zone),
    (rules, date: LocalDate) =>
      checkIsDate(date) ?? namingOption(atWall(rules, joinWall(date, time), gap, overlap)),
  )
}

/**
 * From the start of the date in a zone to the start of the next: 23 or 25 hours on some days.
 *
 * @category Convert
 * @error ParseError The zone is an offset that cannot be read.
 * @error TimeZoneError The zone is unknown.
 * @error ArithmeticError The result is outside the range of `DateTime`.
 * @example
 * Result.pipe(LocalDate.literal('2024-03-31'), LocalDate.toInterval('Europe/Paris'), Interval.duration, Duration.toIso)
 * // => E.right('PT23H')
 */
export const toInterval = (zone: Zone): ((date: LocalDate) => Result<Interval<DateTime>>) =>
  prepared(
    readZone(zone),
    (rules, date: LocalDate) =>
      checkIsDate(date) ??
      flatMap(dayStart(rules, date), (start) =>
        map(dayStart(rules, addDays(date, 1)), (end) => makeInterval(start, end)),
      ),
  )

/**
 * Today in a zone, as an `IOEither`.
 *
 * @category Create
 * @error ParseError The zone is an offset that cannot be read.
 * @error OutOfRange `clock` gives something other than whole milliseconds in the range of `Date`.
 * @error TimeZoneError The zone is unknown.
 * @example
 * Result.pipe(LocalDate.now({ zone: 'Asia/Tokyo', clock: () => Date.UTC(2024, 1, 29, 23) })(), LocalDate.toIso)
 * // => E.right('2024-03-01')
 */
export const now = /* @__PURE__ */ localNowAs(/* @__PURE__ */ localAt<LocalDate>(makeLocalDate))

/**
 * The date that a `Date` falls on in a zone.
 *
 * @category Convert
 * @error ParseError The zone is an offset that cannot be read.
 * @error TimeZoneError The zone is unknown.
 * @error InvalidArgument The `Date` is invalid.
 * @example
 * Result.pipe(new Date('2024-02-29T23:00Z'), LocalDate.fromDate('Asia/Tokyo'), LocalDate.toIso)
 * // => E.right('2024-03-01')
 */
export const fromDate = /* @__PURE__ */ fromDateAs(
  /* @__PURE__ */ localAt<LocalDate>(makeLocalDate),
)

/**
 * A `Date` at the date's midnight in a zone.
 *
 * @category Convert
 * @error ParseError The zone is an offset that cannot be read.
 * @error TimeZoneError The zone is unknown.
 * @error ArithmeticError The value is outside the range of `Date`.
 * @example
 * Result.pipe(LocalDate.literal('2024-03-01'), LocalDate.toDate('Asia/Tokyo'))
 * // => E.right(new Date('2024-02-29T15:00Z'))
 */
export const toDate: (zone: Zone) => (date: LocalDate) => Result<Date> =
  /* @__PURE__ */ localToDate('LocalDate')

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

/**
 * The date of a spreadsheet's serial number, which must be a whole day.
 *
 * @category Convert
 * @error OutOfRange The number is outside the range of a spreadsheet.
 * @error InvalidArgument The number has a time, is not finite, or is 60, the 29 February 1900 that
 *   did not exist.
 * @example
 * Result.pipe(44974, LocalDate.fromSpreadsheet(), LocalDate.toIso)
 * // => E.right('2023-02-17')
 */
export const fromSpreadsheet = (options?: SpreadsheetOptions) =>
  prepared(readSystem(options), (system, serial: number) =>
    flatMap(wallOfSerial(system, serial), (wall) =>
      nanoOfDay(wall) === 0
        ? right(makeLocalDate(wall))
        : withAdvice(
            invalidArgument('serial', `serial ${serial} has a time`),
            forTime('LocalDateTime.fromSpreadsheet'),
          ),
    ),
  )

/**
 * The date as a spreadsheet's serial number.
 *
 * @category Convert
 * @error ArithmeticError The value is outside the range of a spreadsheet.
 * @example
 * pipe(LocalDate.literal('2024-02-29'), LocalDate.toSpreadsheet())
 * // => E.right(45351)
 */
export const toSpreadsheet = (options?: SpreadsheetOptions) =>
  prepared(
    readSystem(options),
    (system, date: LocalDate) => checkIsDate(date) ?? serialOf(system, date, 0),
  )
