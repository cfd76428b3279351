import { orthodoxEaster, westernEaster } from '../../data/calendar/easter.js'
import { epochDayOf, lastDayOf, weekdayOf } from '../../data/calendar/gregorian.js'
import { nthWeekdayIn, weekdayFrom } from '../../data/calendar/weeks.js'
import type { BusinessDays } from '../../data/records/business-days.js'
import {
  FIRST_RULE_YEAR,
  LAST_RULE_YEAR,
  type HolidayRule,
} from '../../data/records/holiday-rule.js'
import { dayNumber } from '../../data/records/local.js'

// The days that holiday rules give.

const baseDay = (rule: HolidayRule, year: number): number | undefined => {
  if (rule.easter) return rule.easter === 'western' ? westernEaster(year) : orthodoxEaster(year)
  if (rule.n !== undefined) {
    const day = nthWeekdayIn(year, rule.month, rule.n, rule.dayOfWeek)
    return day && epochDayOf(year, rule.month, day)
  }
  if (rule.day > lastDayOf(year, rule.month)) return undefined
  const day = epochDayOf(year, rule.month, rule.day)
  return rule.dayOfWeek ? weekdayFrom(day, rule.dayOfWeek) : day
}

const dayOfRule = (rule: HolidayRule, year: number): number | undefined => {
  const base = baseDay(rule, year)
  if (base === undefined) return undefined
  const day = base + (rule.plusDays ?? 0)
  const move = rule.moves?.[weekdayOf(day) as 1]
  return move === null ? undefined : day + (move ?? 0)
}

/** With `plusDays`, `moves` and `observed`, a rule's day lies within this many years of its own year. */
export const RULE_REACH = 2

/**
 * Days that are observed `'next'` queue for free days, so earlier years bear on later ones. This is
 * the most years that a queue can last: n years have at most n + 2 days of each rule, and 52 n
 * weeks.
 */
export const longestQueue = ({ weekend, holidays, rules = [] }: BusinessDays): number => {
  const spare = 52 * (7 - weekend.length) - rules.length
  return spare > 0 ? Math.ceil((2 * rules.length + holidays.length) / spare) : Infinity
}

/** The epoch days of all holidays from the start of one year to the end of another, in order. */
export const holidaysInYears = (calendar: BusinessDays, from: number, to: number): Int32Array => {
  const { weekend, holidays, rules = [] } = calendar
  const earliest = Math.max(FIRST_RULE_YEAR, from - RULE_REACH - longestQueue(calendar))
  const origin = epochDayOf(Math.min(from, earliest - RULE_REACH), 1, 1)
  // A mark beyond either end is dropped.
  const marks = new Uint8Array(epochDayOf(to + 1, 1, 1) - origin)
  const isWeekend = (day: number): boolean => weekend.includes(weekdayOf(day))
  const queued: number[] = []

  for (const date of holidays) marks[dayNumber(date) - origin] = 1
  for (const rule of rules) {
    const { firstYear = earliest, lastYear = LAST_RULE_YEAR, observed } = rule
    for (
      let year = Math.max(firstYear, earliest);
      year <= Math.min(lastYear, to + RULE_REACH);
      year++
    ) {
      const day = dayOfRule(rule, year)
      if (day === undefined) continue
      marks[day - origin] = 1
      if (!observed || !isWeekend(day)) continue
      if (observed === 'nearest')
        marks[
          day + ([1, -1, 2, -2, 3, -3].find((step) => !isWeekend(day + step)) as number) - origin
        ] = 1
      else if (observed === 'next' || weekdayOf(day) === 7) queued.push(day)
    }
  }

  let free = origin
  for (const day of Int32Array.from(queued).sort()) {
    free = Math.max(free, day)
    while (marks[free - origin] || isWeekend(free)) free++
    marks[free - origin] = 1
  }

  const first = epochDayOf(from, 1, 1)
  const own = marks.subarray(first - origin)
  const days = new Int32Array(own.length)
  let count = 0
  for (let at = 0; at < own.length; at++) if (own[at]) days[count++] = first + at
  return days.slice(0, count)
}
