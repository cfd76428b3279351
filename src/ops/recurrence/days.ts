import {
  epochDayOf,
  isLeapYear,
  lastDayOf,
  weekdayOf,
  ymdOf,
} from '../../data/calendar/gregorian.js'
import { weekYearOf, weekYearStart } from '../../data/calendar/weeks.js'
import { floorMod } from '../../data/math.js'
import type { Frequency, RecurrenceRule } from '../../data/records/recurrence.js'
import { nthOf } from './rule.js'

// The days that a rule's lists pick. Its interval is left to the caller.

/** A year of a rule holds whole periods. So where weeks count, it is a week-year. */
export interface RuleYear {
  readonly year: number
  readonly first: number
  readonly end: number
}

const countsWeeks = (rule: RecurrenceRule): boolean =>
  rule.frequency === 'weekly' || rule.byWeek !== undefined

export const ruleYearAt = (rule: RecurrenceRule, epochDay: number): RuleYear => {
  const inWeeks = countsWeeks(rule)
  const year = inWeeks
    ? weekYearOf(epochDayOf, ymdOf(epochDay), rule.weekStart)
    : ymdOf(epochDay).year
  const firstOf = (each: number): number =>
    inWeeks ? weekYearStart(epochDayOf, each, rule.weekStart) : epochDayOf(each, 1, 1)
  return { year, first: firstOf(year), end: firstOf(year + 1) }
}

/**
 * Years of one kind have the same days, and so have the weeks that reach into their neighbours. The
 * kind, from 0 to 27, says on which weekday the year starts, and whether it or a neighbour is a
 * leap year.
 */
export const kindOfYear = (year: number): number => {
  const leap = isLeapYear(year) ? 1 : isLeapYear(year - 1) ? 2 : isLeapYear(year + 1) ? 3 : 0
  return leap * 7 + weekdayOf(epochDayOf(year, 1, 1)) - 1
}

/** The first day of the period that holds a day, and the first of the next. */
export const periodAround = (
  frequency: Frequency,
  { first, end }: RuleYear,
  epochDay: number,
): readonly [first: number, end: number] => {
  if (frequency === 'yearly') return [first, end]
  if (frequency === 'monthly') {
    const { year, month, day } = ymdOf(epochDay)
    return [epochDay - day + 1, epochDay - day + 1 + lastDayOf(year, month)]
  }
  const size = frequency === 'weekly' ? 7 : 1
  const start = epochDay - ((epochDay - first) % size)
  return [start, start + size]
}

/** A number that rises by one from each period to the next. Those shorter than a day go by their day. */
export const periodOfDay = (
  frequency: Frequency,
  { year, first }: RuleYear,
  epochDay: number,
): number => {
  if (frequency === 'yearly') return year
  if (frequency === 'monthly') return year * 12 + ymdOf(epochDay).month
  return frequency === 'weekly' ? Math.floor((epochDay - floorMod(first, 7)) / 7) : epochDay
}

/** Whether a list, if there is one, has a place among `size`, counted from either end. */
const hasPlace = (list: readonly number[] | undefined, place: number, size: number): boolean =>
  !list || list.includes(place) || list.includes(place - size - 1)

/** Whether the first of a month may stand for a day of the period before. */
export const movesForward = ({ frequency, skip }: RecurrenceRule): boolean =>
  skip === 'forward' && frequency === 'monthly'

/** The numbers that go with each weekday that a rule names, where 0 stands for all. */
export const nthsByWeekday = ({ byDayOfWeek = [] }: RecurrenceRule): number[][] => {
  const nths: number[][] = []
  for (const item of byDayOfWeek) {
    const { n = 0, dayOfWeek } = nthOf(item)
    ;(nths[dayOfWeek] ??= []).push(n)
  }
  return nths
}

/**
 * Whether a day fits a spelled-out rule; with `isFromBefore`, as a day of the month before. A
 * numbered weekday is counted in its month, or else its year.
 */
export const dayTest = (rule: RecurrenceRule, isInMonth: boolean) => {
  const { frequency, byMonth, byWeek, byDayOfYear, byDayOfMonth, byDayOfWeek } = rule
  // A rule that names no days need not look at the calendar.
  if (!(byMonth ?? byWeek ?? byDayOfYear ?? byDayOfMonth ?? byDayOfWeek)) return () => true
  // In a more frequent rule, the lists only filter days that exist.
  const skip = (frequency === 'monthly' || frequency === 'yearly') && rule.skip
  const lacksDay = (year: number, month: number): boolean =>
    hasPlace(byMonth, month, 12) &&
    !!byDayOfMonth?.some((day) => Math.abs(day) > lastDayOf(year, month))
  const nths = nthsByWeekday(rule)
  return ({ first, end }: RuleYear, epochDay: number, isFromBefore = false): boolean => {
    const wanted = nths[weekdayOf(epochDay)]
    if (byDayOfWeek && !wanted) return false
    const { year, month, day } = ymdOf(epochDay)
    const dayOfYear = epochDay - epochDayOf(year, 1, 0)
    const monthSize = lastDayOf(year, month)
    const yearSize = isLeapYear(year) ? 366 : 365
    const place = isInMonth ? day : dayOfYear
    const nth = Math.ceil(place / 7)
    const isMoved =
      skip === 'backward'
        ? day === monthSize && lacksDay(year, month)
        : skip === 'forward' &&
          day === 1 &&
          month > 1 &&
          isFromBefore === movesForward(rule) &&
          lacksDay(year, month - 1)
    return (
      (isMoved ||
        (!isFromBefore &&
          hasPlace(byMonth, month, 12) &&
          hasPlace(byDayOfMonth, day, monthSize))) &&
      hasPlace(byWeek, Math.floor((epochDay - first) / 7) + 1, (end - first) / 7) &&
      hasPlace(byDayOfYear, dayOfYear, yearSize) &&
      (wanted?.includes(0) ||
        hasPlace(wanted, nth, nth + Math.floor(((isInMonth ? monthSize : yearSize) - place) / 7)))
    )
  }
}
