import { nanoOfDay, type Hms } from '../../data/calendar/clock.js'
import { WEEKDAYS } from '../../data/calendar/weeks.js'
import { MONTH_NAMES } from '../../data/characters/english.js'
import { printDate, printPair, printTime } from '../../data/characters/print.js'
import {
  type BusinessHours,
  type MonthAndDay,
  type Season,
  type WeekOfWindows,
} from '../../data/records/business-hours.js'
import type { TimeWindow } from '../../data/records/time-window.js'
import { specialDaysOf } from '../../ops/business-hours/checked.js'
import { areSameWeeks } from '../../ops/business-hours/windows.js'
import { printCalendar } from '../formats/calendar-list.js'

const DAY_NAMES = ['Mo', 'Tu', 'We', 'Th', 'Fr', 'Sa', 'Su']

const printClockTime = (time: Hms): string => printTime(time).replace(/:00$/, '')

const printWindows = (windows: readonly TimeWindow[]): string =>
  windows
    .map(
      ({ start, end }) =>
        `${printClockTime(start)}-${nanoOfDay(end) ? printClockTime(end) : '24:00'}`,
    )
    .join() || 'off'

const printWeekdays = (days: readonly number[]): string =>
  days
    .filter((day) => !days.includes(day - 1))
    .map((first) => {
      const last = days.find((day) => day >= first && !days.includes(day + 1)) as number
      return DAY_NAMES[first - 1] + (last > first ? `-${DAY_NAMES[last - 1]}` : '')
    })
    .join()

/** A rule for each set of days with the same windows. `prefix` limits it to a season or to holidays. */
const weekRules = (
  prefix: string,
  week: WeekOfWindows = {},
  days = Object.keys(week).map(Number),
): string[] => {
  const daysByText = new Map<string, number[]>()
  for (const day of days) {
    const text = printWindows(week[day as 1] ?? [])
    daysByText.set(text, [...(daysByText.get(text) ?? []), day])
  }
  return Array.from(daysByText, ([text, own]) =>
    prefix && own.length === 7
      ? prefix + text
      : `${prefix}${printWeekdays(own)} ${text}`.replace(/^Mo-Su 00:00-24:00$/, '24/7'),
  )
}

const printDayOfYear = ({ month, day }: MonthAndDay): string =>
  `${MONTH_NAMES[month - 1]?.slice(0, 3)} ${printPair(day)}`

const seasonPrefix = ({ from, to }: Season): string =>
  `${[...new Set([from, to].map(printDayOfYear))].join('-')} `

export const printOpeningHours = (hours: BusinessHours): string => {
  const { zone, week, calendar, onHolidays, seasons = [] } = hours
  const all = [...WEEKDAYS]
  // A rule for a season replaces the holidays too, so those come last.
  const holidayRules = calendar
    ? [
        ...weekRules('PH ', onHolidays, all),
        ...seasons.flatMap((season) =>
          areSameWeeks(season.onHolidays, onHolidays)
            ? []
            : weekRules(`${seasonPrefix(season)}PH `, season.onHolidays, all),
        ),
      ]
    : []
  const rules = [
    ...weekRules('', week),
    ...seasons.flatMap((season) => weekRules(seasonPrefix(season), season.week, all)),
    ...holidayRules,
    ...specialDaysOf(hours).map(
      ({ date, windows }) => `${printDate(date)} ${printWindows(windows)}`,
    ),
  ]
  return `${rules.join('; ') || 'off'} [${zone}]${calendar ? ` [PH ${printCalendar(calendar)}]` : ''}`
}
