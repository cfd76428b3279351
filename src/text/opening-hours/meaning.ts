import { WEEKDAYS } from '../../data/calendar/weeks.js'
import type { Cursor } from '../../data/characters/cursor.js'
import type { BusinessDays } from '../../data/records/business-days.js'
import type { WeekOfWindows } from '../../data/records/business-hours.js'
import type { TimeWindow } from '../../data/records/time-window.js'
import { dayAtPlace, DAYS_IN_ANY_YEAR, type Weeks } from '../../ops/business-hours/seasons.js'
import { checkBreaks, effectOf, type DayState } from './effects.js'
import { exceptionsOf } from './exceptions.js'
import { HOLIDAY_MONDAY, KINDS_OF_DAY, type HoursRule } from './rules.js'
import { partsOfYear, type PartOfYear } from './year.js'

// What a list of rules means, as the npm package `opening_hours` has it. Each rule is applied to every
// kind of day that it names: a weekday, as a holiday or not, in each part of the year.

/** The fields of hours, but for their zone. `calendar` is given only if a rule names holidays. */
export const fieldsOfRules = (
  c: Cursor,
  rules: readonly HoursRule[],
  calendar: BusinessDays | undefined,
): Record<string, unknown> => {
  checkBreaks(c, rules)
  const reading = { c, steps: 0 }
  const effects = rules.map((rule, index) => effectOf(rule, rules[index - 1]))
  const parts = partsOfYear(reading, effects, calendar ? KINDS_OF_DAY : HOLIDAY_MONDAY)
  const weekFrom = ({ days }: PartOfYear, monday: number): WeekOfWindows => {
    const week: Record<number, readonly TimeWindow[]> = {}
    for (const day of WEEKDAYS) week[day] = (days[monday + day - 1] as DayState).windows
    return week
  }
  const weeksOf = (part: PartOfYear): Weeks => ({
    week: weekFrom(part, 0),
    onHolidays: calendar && weekFrom(part, HOLIDAY_MONDAY),
  })
  const { week, onHolidays } = weeksOf(parts[0] as PartOfYear)
  const seasons = parts.slice(1).map((part, at) => ({
    from: dayAtPlace(part.first),
    to: dayAtPlace((parts[at + 2]?.first ?? DAYS_IN_ANY_YEAR) - 1),
    ...weeksOf(part),
  }))
  return {
    week,
    onHolidays,
    seasons,
    calendar,
    holidays: [],
    exceptions: exceptionsOf(reading, effects, parts, calendar),
  }
}
