import fc from 'fast-check'
import * as WorkingDays from '../BusinessDays.js'
import * as DateTimes from '../DateTime.js'
import * as Dates from '../LocalDate.js'
import * as LocalDateTimes from '../LocalDateTime.js'
import * as Times from '../LocalTime.js'
import { nanoOfDay, SECONDS_PER_DAY } from '../data/calendar/clock.js'
import { printOffset } from '../data/characters/print.js'
import { isBag } from '../data/keys.js'
import type { DateTime } from '../data/records/date-time.js'
import {
  localTimeAt,
  type LocalDate,
  type LocalDateTime,
  type LocalTime,
} from '../data/records/local.js'
import { flatMap, orThrow, type Result } from '../data/result.js'
import { PLUS_OPTIONS, type PlusOptions } from '../ops/arithmetic/move.js'
import type { ZoneOptions } from '../ops/zone/resolve.js'
import { dateTime, invalidIsoDate, localDate, localTime } from './arbitrary.js'
import { readBounds, type Bounds, type ZonedBounds } from './bounds.js'
import { around, clampTo, leaning } from './edges.js'
import { holding, show, type Answer } from './verdict.js'

/** The dates to try, by default 1900 to 2100, and what the code does with a day that a month lacks. */
export type OracleOptions = Bounds<LocalDate> & PlusOptions

/** Code that moves a date. Under `overflow: 'reject'`, it refuses by throwing or giving no text. */
export type Plus = (date: string, count: number) => string | null | undefined

const rangeOf = (options: OracleOptions | undefined, more = {}): Bounds<LocalDate> => {
  const [min, max] = readBounds(Dates, options, more)
  const [usualMin, usualMax] = [Dates.literal('1900-01-01'), Dates.literal('2100-12-31')]
  return {
    min: options?.min === undefined && Dates.isAfterOrEqual(usualMin)(max) ? usualMin : min,
    max: options?.max === undefined && Dates.isBeforeOrEqual(usualMax)(min) ? usualMax : max,
  }
}

const read = (text: string): LocalDate => orThrow(Dates.fromIso(text))

/** Any ISO spelling of the right value will do: some libraries leave out zero seconds. */
const spelled = <A>(
  result: Result<A>,
  kind: { fromIso: (text: string) => Result<A>; toIso: (value: A) => string },
): Answer => {
  if (result._tag === 'Left')
    return {
      shown: `a refusal (${result.left.message})`,
      accepts: (given) => given == null,
      refuses: true,
    }
  const text = kind.toIso(result.right)
  return {
    shown: show(text),
    accepts: (given) => {
      const value = kind.fromIso(given as string)
      return value._tag === 'Right' && kind.toIso(value.right) === text
    },
  }
}

const exactly = (value: number | boolean): Answer => ({
  shown: show(value),
  accepts: (given) => given === value,
})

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
    const [min, max] = [range.min, range.max] as [LocalDate, LocalDate]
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

/**
 * Checks code that gives an age in whole years. Someone born on 29 February is a year older on 1
 * March.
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
  options?: Bounds<LocalDate>,
) => {
  const dates = localDate(rangeOf(options))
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
    (birth, today) => exactly(Dates.unitsUntil('years', read(today))(read(birth))),
    code,
  )
}

/**
 * Checks code that gives the `count`th working day after a date, or before it. Saturdays, Sundays
 * and `holidays` are days off. The count is never 0, on which programs differ.
 *
 * @category Check your code
 * @example
 * fc.check(oracle.plusBusinessDays((date) => date)).failed
 * // => true
 */
export const plusBusinessDays = (
  code: (date: string, count: number, holidays: string[]) => string,
  options?: Bounds<LocalDate>,
) => {
  const counts = fc.integer({ min: -15, max: 14 }).map((count) => (count < 0 ? count : count + 1))
  const distances = fc.uniqueArray(fc.integer({ min: -12, max: 12 }), { maxLength: 6 })
  const cases = fc
    .tuple(localDate(rangeOf(options)), counts, distances)
    .map(([date, count, around]) => {
      const holidays = around
        .sort((a, b) => a - b)
        .map((days) => Dates.plus({ days })(date))
        .flatMap((day) => (day._tag === 'Right' ? Dates.toIso(day.right) : []))
      return [Dates.toIso(date), count, holidays] as const
    })
  const answer = (date: string, count: number, holidays: string[]): Answer =>
    spelled(
      WorkingDays.plus(
        orThrow(WorkingDays.of({ holidays: holidays.map(read) })),
        count,
      )(read(date)),
      Dates,
    )
  return holding<readonly [string, number, string[]]>(
    'plusBusinessDays',
    cases,
    answer,
    (date, count, holidays) => code(date, count, [...holidays]),
  )
}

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
 * Checks code that says whether a text is a real date in the form `YYYY-MM-DD`.
 *
 * @category Check your code
 * @example
 * // `Date` takes 30 February.
 * fc.check(oracle.isValidDate((text) => !Number.isNaN(Date.parse(text))), { seed: 1 }).failed
 * // => true
 */
export const isValidDate = (code: (text: string) => boolean, options?: Bounds<LocalDate>) => {
  const texts = leaning(
    [1, localDate(rangeOf(options)).map(Dates.toIso)],
    [2, invalidIsoDate(rangeOf(options))],
  )
  return holding<readonly [string]>(
    'isValidDate',
    fc.tuple(texts),
    (text) => exactly(Dates.fromIso(text)._tag === 'Right'),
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

/** Wall times to the second in and around transitions, each with the name of its zone. */
const wallsInZones = (
  options: ZonedBounds | undefined,
): fc.Arbitrary<readonly [LocalDateTime, string]> => {
  const [min, max] = readBounds(DateTimes, options, { zone: true })
  // Since 1972 every offset is in whole minutes, which is all that many libraries can hold.
  const [usualMin, usualMax] = [
    DateTimes.literal('1972-02-01T00:00:00Z'),
    DateTimes.literal('2037-12-31T00:00:00Z'),
  ]
  const values = dateTime({
    min: options?.min === undefined && DateTimes.isAfter(usualMin)(max) ? usualMin : min,
    max: options?.max === undefined && DateTimes.isBefore(usualMax)(min) ? usualMax : max,
    zone: options?.zone,
  }).filter(({ zone }) => zone !== null || options?.zone !== undefined)
  return fc
    .tuple(values, fc.constantFrom(0, -15, 15, -45, 45, -120, 120))
    .map(([value, minutes]) => {
      const wall = orThrow(LocalDateTimes.startOf('second')(DateTimes.local(value)))
      return [
        orThrow(LocalDateTimes.plus({ minutes })(wall)),
        value.zone ?? printOffset(value.offsetSeconds),
      ] as const
    })
}

/** Temporal's default: a skipped time moves later, and a repeated one is the earlier. */
const placed = (wall: LocalDateTime, zone: string): DateTime =>
  orThrow(LocalDateTimes.atZone(zone, { gap: 'later' })(wall))

const sameInstant = (expected: DateTime): Answer => ({
  shown: show(DateTimes.toIso(expected)),
  accepts: (given) => {
    const value = DateTimes.fromIso(given as string)
    return value._tag === 'Right' && DateTimes.equals(expected)(value.right)
  },
})

/**
 * Checks code that gives the first moment of the day of a timestamp such as
 * `2024-03-31T12:00:00+02:00[Europe/Paris]`. Its answer may be any ISO text of the right instant.
 *
 * @category Check your code
 * @example
 * // Midnight does not always have the offset of noon.
 * const midnight = (text: string) => `${text.slice(0, 10)}T00:00${text.slice(19, 25)}`
 * fc.check(oracle.startOfDayInZone(midnight, { zone: 'Europe/Paris' }), { seed: 1 }).failed
 * // => true
 */
export const startOfDayInZone = (code: (text: string) => string, options?: ZonedBounds) =>
  holding<readonly [string]>(
    'startOfDayInZone',
    wallsInZones(options).map(([wall, zone]) => [DateTimes.toIso(placed(wall, zone))] as const),
    (text) => sameInstant(orThrow(flatMap(DateTimes.fromIso(text), DateTimes.startOf('day')))),
    code,
  )

/**
 * Checks code that adds days to a timestamp such as `2024-03-30T12:00:00+01:00[Europe/Paris]`. Its
 * answer may be any ISO text of the right instant.
 *
 * @category Check your code
 * @example
 * // A day is not always 24 hours.
 * const addDays = (text: string, days: number) => orThrow(Result.pipe(text, DateTime.fromIso, DateTime.plus({ hours: 24 * days }), DateTime.toIso))
 * fc.check(oracle.plusDaysInZone(addDays, { zone: 'Europe/Paris' }), { seed: 1 }).failed
 * // => true
 */
export const plusDaysInZone = (
  code: (text: string, days: number) => string,
  options?: ZonedBounds,
) => {
  const counts = leaning(
    [3, fc.constantFrom(1, -1, 2, -2, 7)],
    [1, fc.integer({ min: -400, max: 400 })],
  )
  // It is the end of the step that lies near a transition.
  const cases = fc.tuple(wallsInZones(options), counts).map(([[end, zone], days]) => {
    const start = placed(orThrow(LocalDateTimes.minus({ days })(end)), zone)
    return [DateTimes.toIso(start), days] as const
  })
  const answer = (text: string, days: number): Answer =>
    sameInstant(orThrow(flatMap(DateTimes.fromIso(text), DateTimes.plus({ days }))))
  return holding<readonly [string, number]>('plusDaysInZone', cases, answer, code)
}

const instantOf = (wall: LocalDateTime, zone: string): Answer => {
  const millis = DateTimes.toEpochMilliseconds(placed(wall, zone))
  const showGiven = (given: unknown): string => {
    const value = DateTimes.fromEpochMilliseconds(zone)(given as number)
    return show(given) + (value._tag === 'Right' ? ` (${DateTimes.toRfc3339(value.right)})` : '')
  }
  const isRefused = (options: ZoneOptions): boolean =>
    LocalDateTimes.atZone(zone, options)(wall)._tag === 'Left'
  const why = isRefused({ gap: 'reject' })
    ? ': the time is skipped, and moves later by the gap'
    : isRefused({ overlap: 'reject' })
      ? ': the time is repeated, and the earlier counts'
      : ''
  return { shown: showGiven(millis) + why, accepts: (given) => given === millis, showGiven }
}

/**
 * Checks code that gives the epoch milliseconds at which a zone shows a time such as
 * `2024-03-31T02:30:00`.
 *
 * @category Check your code
 * @example
 * // Paris is not always an hour ahead.
 * fc.check(oracle.toInstant((wall) => Date.parse(`${wall}+01:00`), { zone: 'Europe/Paris' }), { seed: 1 }).failed
 * // => true
 */
export const toInstant = (code: (wall: string, zone: string) => number, options?: ZonedBounds) =>
  holding<readonly [string, string]>(
    'toInstant',
    wallsInZones(options).map(([wall, zone]) => [LocalDateTimes.toIso(wall), zone] as const),
    (wall, zone) => instantOf(orThrow(LocalDateTimes.fromIso(wall)), zone),
    code,
  )
