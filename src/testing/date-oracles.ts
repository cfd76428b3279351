import fc from 'fast-check'
import * as Dates from '../LocalDate.js'
import * as Times from '../LocalTime.js'
import { nanoOfDay, SECONDS_PER_DAY } from '../data/calendar/clock.js'
import { lastDayOf } from '../data/calendar/gregorian.js'
import type { DateUnit } from '../data/calendar/units.js'
import { isBag } from '../data/keys.js'
import {
  localTimeAt,
  makeLocalDate,
  type LocalDate,
  type LocalTime,
} from '../data/records/local.js'
import { orThrow } from '../data/result.js'
import { PLUS_OPTIONS, type PlusOptions } from '../ops/arithmetic/move.js'
import type { BoundaryOptions } from '../ops/rounding/edges.js'
import { localDate, localTime } from './arbitrary.js'
import { readBounds, type Bounds } from './bounds.js'
import { byConvention } from './conventions.js'
import { around, clampTo, leaning } from './edges.js'
import { rangeOf, read, spelled } from './date-cases.js'
import { exactly, holding, type Answer } from './verdict.js'
import * as Intervals from '../Interval.js'
/** The dates to try, by default 1900 to 2100, and what the code does with a day that a month lacks. */
export type OracleOptions = Bounds<LocalDate> & PlusOptions

/** Code that moves a date. Under `overflow: 'reject'`, it refuses by throwing or giving no text. */
export type Plus = (date: string, count: number) => string | null | undefined

/** Both ends of a step lean toward edges, or else the step is short. */
const moving =
  (
    name: string,
    unit: 'days' | 'months' | 'years',
    distance: (from: LocalDate, to: LocalDate) => number,
  ) =>
  (code: Plus, options?: OracleOptions): fc.IProperty<[readonly [string, number]]> => {
    const range = rangeOf(options, PLUS_OPTIONS)
    const dates = localDate(range)
    const overflow = options?.overflow
    const answer = (date: string, count: number): Answer =>
      spelled(Dates.plus({ [unit]: count }, { overflow })(read(date)), Dates)
    const { min, max } = range
    const cases = fc
      .tuple(dates, leaning<number | LocalDate>([1, fc.integer({ min: -13, max: 13 })], [3, dates]))
      .map(([from, to]) => {
        const count =
          typeof to === 'number'
            ? clampTo(distance(from, min), distance(from, max), to)
            : distance(from, to)
        return [Dates.toIso(from), count + 0] as const
      })
    return holding<readonly [string, number]>(name, cases, answer, code)
  }

/**
 * Checks code that adds days to a date.
 *
 * @category Check your code
 * @example
 * const addDays = (date: string, days: number) => new Date(Date.parse(date) + days * 86_400_000).toISOString().slice(0, 10)
 * fc.check(oracle.plusDays(addDays)).failed
 * // => false
 */
export const plusDays: (
  code: Plus,
  options?: Bounds<LocalDate>,
) => fc.IProperty<[readonly [string, number]]> = /* @__PURE__ */ moving(
  'plusDays',
  'days',
  (from, to) => Dates.daysUntil(to)(from),
)

/**
 * Checks code that adds months to a date.
 *
 * @category Check your code
 * @example
 * fc.check(oracle.plusMonths((date) => date)).failed
 * // => true
 */
export const plusMonths = /* @__PURE__ */ moving(
  'plusMonths',
  'months',
  (from, to) => (to.year - from.year) * 12 + to.month - from.month,
)

/**
 * Checks code that adds years to a date.
 *
 * @category Check your code
 * @example
 * // It gives 29 February in years that have none.
 * const addYears = (date: string, years: number) => Number(date.slice(0, 4)) + years + date.slice(4)
 * fc.check(oracle.plusYears(addYears), { seed: 1, numRuns: 1000 }).failed
 * // => true
 */
export const plusYears = /* @__PURE__ */ moving(
  'plusYears',
  'years',
  (from, to) => to.year - from.year,
)

/**
 * Checks code that counts the days from one date to another, negative if that is earlier.
 *
 * @category Check your code
 * @example
 * fc.check(oracle.daysUntil((start, end) => (Date.parse(end) - Date.parse(start)) / 86_400_000)).failed
 * // => false
 */
export const daysUntil = (
  code: (start: string, end: string) => number,
  options?: Bounds<LocalDate>,
) => {
  const dates = localDate(rangeOf(options)).map(Dates.toIso)
  return holding<readonly [string, string]>(
    'daysUntil',
    fc.tuple(dates, dates),
    (start, end) => exactly(Dates.daysUntil(read(end))(read(start))),
    code,
  )
}

/** With `clamps`, a unit is whole on the last day of a month that lacks the start's day. */
const wholeUnits = (
  unit: 'years' | 'months',
  clamps: boolean,
  start: string,
  end: string,
): number =>
  clamps
    ? orThrow(Intervals.stepIndex(read(start), { [unit]: 1 })(read(end)))
    : Dates.unitsUntil(unit, read(end))(read(start))

/** The dates to try, and when the code counts a birthday of 29 February in a common year. */
export interface AgeOptions extends Bounds<LocalDate> {
  readonly leapDay?: 'march1' | 'february28' | 'either' | undefined
}

const LEAP_DAY = { leapDay: ['march1', 'february28', 'either'] } as const

/**
 * Checks code that gives an age in whole years. Someone born on 29 February is a year older on 1
 * March, unless `leapDay` says otherwise.
 *
 * @category Check your code
 * @example
 * // A year is not always 365 days.
 * const age = (birth: string, today: string) => Math.floor((Date.parse(today) - Date.parse(birth)) / 86_400_000 / 365)
 * fc.check(oracle.yearsUntil(age), { seed: 1 }).failed
 * // => true
 */
export const yearsUntil = (
  code: (birth: string, today: string) => number,
  options?: AgeOptions,
) => {
  const dates = localDate(rangeOf(options, LEAP_DAY))
  // Mistakes show within a few days of a birthday.
  const distances = fc.option(fc.constantFrom(0, -1, 1, -2, -7), { freq: 4 })
  const cases = fc.tuple(dates, dates, distances).map(([a, b, days]) => {
    const [birth, latest] = Dates.isAfter(b)(a) ? [b, a] : [a, b]
    const near = Dates.plus({ years: latest.year - birth.year, days: days ?? 0 })(birth)
    const today =
      days === null || near._tag === 'Left' ? latest : Dates.clamp(birth, latest)(near.right)
    return [Dates.toIso(birth), Dates.toIso(today)] as const
  })
  return holding<readonly [string, string]>(
    'yearsUntil',
    cases,
    (birth, today) =>
      byConvention(LEAP_DAY, options, ({ leapDay }) =>
        exactly(wholeUnits('years', leapDay === 'february28', birth, today)),
      ),
    code,
  )
}

/** The dates to try, and how the code counts up to a month that lacks the start's day. */
export interface MonthsOptions extends Bounds<LocalDate> {
  /** Under `'clamp'`, 31 January to 28 February is one month. Under `'sameDay'`, the default, it is none. */
  readonly monthEnd?: 'sameDay' | 'clamp' | 'either' | undefined
}

const MONTH_END = { monthEnd: ['sameDay', 'clamp', 'either'] } as const

/**
 * Checks code that counts the whole months from one date to the same or a later one.
 *
 * @category Check your code
 * @example
 * // A month is not always 30 days.
 * const months = (start: string, end: string) => Math.floor((Date.parse(end) - Date.parse(start)) / 86_400_000 / 30)
 * fc.check(oracle.monthsUntil(months), { seed: 1 }).failed
 * // => true
 */
export const monthsUntil = (
  code: (start: string, end: string) => number,
  options?: MonthsOptions,
) => {
  const range = rangeOf(options, MONTH_END)
  const counts = leaning([4, fc.nat(14)], [1, fc.nat(1200)])
  // Mistakes show within a few days of a whole month.
  const cases = fc
    .tuple(localDate(range), counts, fc.constantFrom(0, -1, 1, -2, 15))
    .map(([start, months, days]) => {
      const near = Dates.plus({ months, days })(start)
      const end = near._tag === 'Left' ? start : Dates.clamp(start, range.max)(near.right)
      return [Dates.toIso(start), Dates.toIso(end)] as const
    })
  return holding<readonly [string, string]>(
    'monthsUntil',
    cases,
    (start, end) =>
      byConvention(MONTH_END, options, ({ monthEnd }) =>
        exactly(wholeUnits('months', monthEnd === 'clamp', start, end)),
      ),
    code,
  )
}

const WEEK_START = { weekStart: [1, 7, 6, 2, 3, 4, 5] }

const boundary =
  (name: 'startOf' | 'endOf', find: typeof Dates.startOf) =>
  (
    unit: DateUnit,
    code: (date: string) => string,
    options?: Bounds<LocalDate> & BoundaryOptions,
  ) => {
    const range = rangeOf(options, WEEK_START)
    const monthEnds = fc
      .tuple(localDate(range), fc.integer({ min: 1, max: 12 }))
      .map(([{ year }, month]) => makeLocalDate({ year, month, day: lastDayOf(year, month) }))
      .map(Dates.clamp(range.min, range.max))
    const dates = fc.noBias(leaning([1, localDate(range)], [1, monthEnds]))
    // A wrong unit throws now, and is never taken for a refusal that the code must make.
    orThrow(find(unit)(Dates.epoch))
    return holding<readonly [string]>(
      name,
      fc.tuple(dates.map(Dates.toIso)),
      (date) =>
        byConvention(WEEK_START, options, (chosen) =>
          spelled(find(unit, chosen)(read(date)), Dates),
        ),
      code,
    )
  }

/**
 * Checks code that gives the first day of a date's week, month, quarter or year. Weeks start on
 * Monday, unless `weekStart` says otherwise.
 *
 * @category Check your code
 * @example
 * fc.check(oracle.startOf('month', (date) => `${date.slice(0, 8)}01`)).failed
 * // => false
 */
export const startOf = /* @__PURE__ */ boundary('startOf', Dates.startOf)

/**
 * Checks code that gives the last day of a date's week, month, quarter or year.
 *
 * @category Check your code
 * @example
 * fc.check(oracle.endOf('month', (date) => `${date.slice(0, 8)}30`), { seed: 1 }).failed
 * // => true
 */
export const endOf = /* @__PURE__ */ boundary('endOf', Dates.endOf)

/**
 * Checks code that gives a date's ISO week: as `{ weekYear, week }`, as `2020-W53`, or as its
 * number.
 *
 * @category Check your code
 * @example
 * // A week is not a seventh of the days since New Year.
 * const week = (date: string) => Math.floor((Date.parse(date) - Date.parse(date.slice(0, 4))) / 604_800_000) + 1
 * fc.check(oracle.isoWeek(week), { seed: 1 }).failed
 * // => true
 */
export const isoWeek = (
  code: (date: string) => { readonly weekYear: number; readonly week: number } | string | number,
  options?: Bounds<LocalDate>,
) => {
  const answer = (date: string): Answer => {
    const [weekYear, week] = [Dates.weekYear(read(date)), Dates.week(read(date))]
    const text = Dates.toIsoWeek(read(date))
    return {
      shown: `week ${week} of ${weekYear}`,
      accepts: (given) =>
        given === week ||
        given === text ||
        (isBag(given) && given.week === week && given.weekYear === weekYear),
    }
  }
  return holding<readonly [string]>(
    'isoWeek',
    fc.tuple(localDate(rangeOf(options)).map(Dates.toIso)),
    answer,
    code,
  )
}

/**
 * Checks code that adds seconds to a time such as `23:59:30`, wrapping around midnight.
 *
 * @category Check your code
 * @example
 * const add = (time: string, seconds: number) => orThrow(Result.pipe(time, LocalTime.fromIso, LocalTime.plus({ seconds }), LocalTime.toIso))
 * fc.check(oracle.plusSecondsOnClock(add)).failed
 * // => false
 */
export const plusSecondsOnClock = (
  code: (time: string, seconds: number) => string,
  options?: Bounds<LocalTime>,
) => {
  const [min] = readBounds(Times, options)
  const times = localTime(options).map((time) =>
    Times.toIso(Times.clamp(min, time)(localTimeAt(nanoOfDay(time) - time.nanosecond))),
  )
  const answer = (time: string, seconds: number): Answer =>
    spelled(Times.plus({ seconds })(orThrow(Times.fromIso(time))), Times)
  return holding<readonly [string, number]>(
    'plusSecondsOnClock',
    fc.tuple(times, around(-1e9, 1e9, 0, 2 * SECONDS_PER_DAY)),
    answer,
    code,
  )
}
