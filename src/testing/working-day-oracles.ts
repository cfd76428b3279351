import fc from 'fast-check'
import * as WorkingDays from '../BusinessDays.js'
import * as Dates from '../LocalDate.js'
import type { LocalDate } from '../data/records/local.js'
import { orThrow } from '../data/result.js'
import { localDate } from './arbitrary.js'
import type { Bounds } from './bounds.js'
import { byConvention } from './conventions.js'
import { leaning } from './edges.js'
import { rangeOf, read, spelled } from './date-cases.js'
import { exactly, holding, type Answer } from './verdict.js'
/** The dates to try, and whether the code knows of holidays. */
export interface WorkingDayOptions extends Bounds<LocalDate> {
  /** With `false`, the list of holidays is always empty. */
  readonly holidays?: boolean | undefined
}

const HOLIDAYS = { holidays: [true, false] }

/** A date, a number from `counts`, and some holidays near the date. */
const casesWith = (counts: fc.Arbitrary<number>, range: Bounds<LocalDate>, hasHolidays = true) => {
  const distances = fc.uniqueArray(fc.integer({ min: -12, max: 12 }), {
    maxLength: hasHolidays ? 6 : 0,
  })
  return fc.tuple(localDate(range), counts, distances).map(([date, count, near]) => {
    const holidays = near
      .sort((a, b) => a - b)
      .map((days) => Dates.plus({ days })(date))
      .flatMap((day) => (day._tag === 'Right' ? Dates.toIso(day.right) : []))
    return [Dates.toIso(date), count, holidays] as const
  })
}

const calendarOf = (holidays: string[], areKept: boolean) =>
  orThrow(WorkingDays.of({ holidays: areKept ? holidays.map(read) : [] }))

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
  options?: WorkingDayOptions,
) => {
  const counts = fc.integer({ min: -15, max: 14 }).map((count) => (count < 0 ? count : count + 1))
  return holding<readonly [string, number, string[]]>(
    'plusBusinessDays',
    casesWith(counts, rangeOf(options, HOLIDAYS), options?.holidays),
    (date, count, holidays) =>
      byConvention(HOLIDAYS, options, (chosen) =>
        spelled(WorkingDays.plus(calendarOf(holidays, chosen.holidays), count)(read(date)), Dates),
      ),
    (date, count, holidays) => code(date, count, [...holidays]),
  )
}

/** `WorkingDayOptions`, and which of the two dates the code counts. */
export interface CountingOptions extends WorkingDayOptions {
  readonly counts?: 'start' | 'end' | 'both' | undefined
}

const COUNTING = { counts: ['start', 'end', 'both'], holidays: [true, false] } as const

/**
 * Checks code that counts the working days from one date to the same or a later one. The start counts
 * and the end does not, unless `counts` says otherwise.
 *
 * @category Check your code
 * @example
 * // Not every stretch of days is five sevenths work.
 * const count = (start: string, end: string) => Math.round(((Date.parse(end) - Date.parse(start)) / 86_400_000 / 7) * 5)
 * fc.check(oracle.businessDaysUntil(count, { holidays: false }), { seed: 1 }).failed
 * // => true
 */
export const businessDaysUntil = (
  code: (start: string, end: string, holidays: string[]) => number,
  options?: CountingOptions,
) => {
  const range = rangeOf(options, COUNTING)
  const cases = casesWith(leaning([5, fc.nat(16)], [1, fc.nat(400)]), range, options?.holidays).map(
    ([start, length, holidays]) => {
      const days = Math.min(length, Dates.daysUntil(range.max)(read(start)))
      return [start, Dates.toIso(orThrow(Dates.plus({ days })(read(start)))), holidays] as const
    },
  )
  const answer = (start: string, end: string, holidays: string[]): Answer =>
    byConvention(COUNTING, options, (chosen) => {
      const calendar = calendarOf(holidays, chosen.holidays)
      const one = (date: string): number => Number(WorkingDays.includes(calendar)(read(date)))
      const more = { start: 0, end: one(end) - one(start), both: one(end) }[chosen.counts]
      return exactly(WorkingDays.until(calendar, read(end))(read(start)) + more)
    })
  return holding<readonly [string, string, string[]]>(
    'businessDaysUntil',
    cases,
    answer,
    (start, end, holidays) => code(start, end, [...holidays]),
  )
}
