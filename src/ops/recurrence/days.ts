import {
  epochDayOf,
  isLeapYear,
  lastDayOf,
  weekdayOf,
  ymdOf,
} from '../../data/calendar/gregorian.js'
import { weekYearOf, weekYearStart } from '../../data/calendar/weeks.js'
import type { RecurrenceRule } from '../../data/records/recurrence.js'
import { rankOfItem } from './rule.js'

// The days that a rule picks, a year at a time. Its interval is left to the caller.

/** A year of a rule holds whole periods. So where weeks count, it is a week-year. */
export interface RuleYears {
  readonly firstDayOf: (year: number) => number
  readonly yearOfDay: (epochDay: number) => number
  /** The number of a year's first period. Periods shorter than a day are numbered by their day. */
  readonly firstPeriodOf: (year: number) => number
  /** The period of a day, counted from the first of its year. */
  readonly periodIn: (year: number, epochDay: number) => number
}

export const yearsOfRule = ({ frequency, byWeek, weekStart }: RecurrenceRule): RuleYears => {
  const inWeeks = frequency === 'weekly' || byWeek !== undefined
  const firstDayOf = (year: number): number =>
    inWeeks ? weekYearStart(epochDayOf, year, weekStart) : epochDayOf(year, 1, 1)
  const daysInPeriod = frequency === 'weekly' ? 7 : 1
  return {
    firstDayOf,
    yearOfDay: (day) => (inWeeks ? weekYearOf(epochDayOf, ymdOf(day), weekStart) : ymdOf(day).year),
    firstPeriodOf: (year) => {
      if (frequency === 'yearly') return year
      return frequency === 'monthly' ? year * 12 : Math.floor(firstDayOf(year) / daysInPeriod)
    },
    periodIn: (year, day) => {
      if (frequency === 'yearly') return 0
      return frequency === 'monthly'
        ? ymdOf(day).month - 1
        : Math.floor((day - firstDayOf(year)) / daysInPeriod)
    },
  }
}

/** Years of one kind have the same days, and so have the weeks that reach into their neighbours. */
export const kindOfYear = (year: number): number =>
  weekdayOf(epochDayOf(year, 1, 1)) + 8 * [year - 1, year, year + 1].findIndex(isLeapYear) + 8

/** Whether a list, if there is one, has a place among `size`, counted from either end. */
const placeTest = (list: readonly number[] | undefined) => {
  const places = new Set(list)
  return (place: number, size: number): boolean =>
    !list || places.has(place) || places.has(place - size - 1)
}

const weekdayTest = (list: RecurrenceRule['byDayOfWeek']) => {
  const ranks = new Set(list?.map(rankOfItem))
  return (dayOfWeek: number, place: number, size: number): boolean =>
    !list ||
    ranks.has(dayOfWeek) ||
    ranks.has(rankOfItem({ n: Math.ceil(place / 7), dayOfWeek })) ||
    ranks.has(rankOfItem({ n: Math.floor((place - size - 1) / 7), dayOfWeek }))
}

/** The days from `first` up to `end` that fit a spelled-out rule. A numbered weekday is in its month or its year. */
export const daysPicked = (
  rule: RecurrenceRule,
  isInMonth: boolean,
  first: number,
  end: number,
): number[] => {
  const fitsMonth = placeTest(rule.byMonth)
  const fitsWeek = placeTest(rule.byWeek)
  const fitsDayOfYear = placeTest(rule.byDayOfYear)
  const fitsDay = placeTest(rule.byDay)
  const fitsWeekday = weekdayTest(rule.byDayOfWeek)
  const days: number[] = []
  for (let epochDay = first; epochDay < end; epochDay++) {
    const { year, month, day } = ymdOf(epochDay)
    const dayOfYear = epochDay - epochDayOf(year, 1, 0)
    const [monthSize, yearSize] = [lastDayOf(year, month), isLeapYear(year) ? 366 : 365]
    if (
      fitsMonth(month, 12) &&
      fitsWeek(Math.floor((epochDay - first) / 7) + 1, (end - first) / 7) &&
      fitsDayOfYear(dayOfYear, yearSize) &&
      fitsDay(day, monthSize) &&
      fitsWeekday(
        weekdayOf(epochDay),
        isInMonth ? day : dayOfYear,
        isInMonth ? monthSize : yearSize,
      )
    )
      days.push(epochDay)
  }
  return days
}
