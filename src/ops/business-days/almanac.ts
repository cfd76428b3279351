import { epochDayOf, ymdOf } from '../../data/calendar/gregorian.js'
import { BUSINESS_DAYS, sortedDays, type BusinessDays } from '../../data/records/business-days.js'
import { FIRST_RULE_YEAR, LAST_RULE_YEAR } from '../../data/records/holiday-rule.js'
import { oncePerShape } from '../../data/records/lists.js'
import { dayNumber } from '../../data/records/local.js'
import { countBelow, keptDays, numberDays, type Numbering } from './numbering.js'
import { holidaysInYears, longestQueue, RULE_REACH } from './rules.js'

// A calendar, worked out for the years that it is asked about. Those grow by doubling, up to all the
// years in which rules hold, so one question is cheap and memory is bounded.

/** It is right from the epoch day `first` to `last`. */
interface KnownDays extends Numbering {
  readonly first: number
  readonly last: number
  readonly holidays: Int32Array
}

/** Gives what is known, after making sure that it covers two epoch days. */
export type Almanac = (day: number, other?: number) => KnownDays

const ruleYearOf = (epochDay: number): number => {
  const [min, max] = [FIRST_RULE_YEAR - RULE_REACH, LAST_RULE_YEAR + RULE_REACH]
  return ymdOf(Math.max(epochDayOf(min, 1, 1), Math.min(epochDayOf(max, 1, 1), epochDay))).year
}

const knownIn = (
  calendar: BusinessDays,
  first: number,
  last: number,
  byRule: Int32Array,
): KnownDays => {
  const workdays = sortedDays(calendar.workdays?.map(dayNumber) ?? [])
  const worked = new Set(workdays)
  const all = new Int32Array(byRule.length + calendar.holidays.length)
  all.set(byRule)
  all.set(calendar.holidays.map(dayNumber), byRule.length)
  // Those by rule are in order already.
  if (calendar.holidays.length > 0) all.sort()
  const holidays = keptDays(all, (day, at) => day !== all[at - 1] && !worked.has(day))
  const { numberOf, dayOf } = numberDays(calendar.weekend, holidays, workdays)
  return { first, last, holidays, numberOf, dayOf }
}

/** For a calendar that cannot change. */
const openAlmanac = (calendar: BusinessDays): Almanac => {
  let known = calendar.rules ? undefined : knownIn(calendar, -Infinity, Infinity, new Int32Array())
  const grown = (days: readonly number[]): KnownDays => {
    const years = days.map(ruleYearOf)
    // Where days may queue without end, each growth starts from the first year, so the second takes all.
    const takesAll = known && longestQueue(calendar) === Infinity
    const margin = takesAll ? Infinity : Math.ceil((Math.max(...years) - Math.min(...years)) / 2)
    const [min, max] = [ruleYearOf(-Infinity), ruleYearOf(Infinity)]
    const [from, to] = [
      Math.max(min, Math.min(...years) - margin),
      Math.min(max, Math.max(...years) + margin),
    ]
    return knownIn(
      calendar,
      from > min ? epochDayOf(from, 1, 1) : -Infinity,
      to < max ? epochDayOf(to, 12, 31) : Infinity,
      holidaysInYears(calendar, from, to),
    )
  }
  return (day, other = day) => {
    if (known && Math.min(day, other) >= known.first && Math.max(day, other) <= known.last)
      return known
    return (known = grown(known ? [day, other, known.first, known.last] : [day, other]))
  }
}

/** A calendar is checked once, and its almanac is kept for as long as it lives. */
export const almanacOf = /* @__PURE__ */ oncePerShape(BUSINESS_DAYS, openAlmanac)

/** The `count`th working day after an epoch day, or before it. The count is not 0. */
export const workdayFrom = (almanac: Almanac, day: number, count: number): number => {
  // Holidays that are not known yet can only put it further away.
  for (let reach = day; ;) {
    const { numberOf, dayOf, first, last } = almanac(day, reach)
    reach = dayOf(count > 0 ? numberOf(day + 1) + count - 1 : numberOf(day) + count)
    if (reach >= first && reach <= last) return reach
  }
}

/** The first holiday that is not before an epoch day. It looks no further than it must to reach `end`. */
export const holidayFrom = (almanac: Almanac, day: number, end: number): number => {
  for (let reach = day; ;) {
    const { holidays, last } = almanac(day, reach)
    const found = holidays[countBelow(holidays, day)] ?? Infinity
    if (Math.min(found, end) <= last) return found
    reach = last + 1
  }
}

export const isHoliday = (almanac: Almanac, day: number): boolean =>
  holidayFrom(almanac, day, day) === day
