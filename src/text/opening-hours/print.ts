import { oncePerRecord } from '../../data/cache.js'
import { DAY, nanoOfDay, type Hms } from '../../data/calendar/clock.js'
import { weekdayOf, ymdOf, type Ymd } from '../../data/calendar/gregorian.js'
import { WEEKDAYS } from '../../data/calendar/weeks.js'
import { MONTH_NAMES } from '../../data/characters/english.js'
import { printDate, printPair, printTime } from '../../data/characters/print.js'
import { MAX_LONG_TEXT } from '../../data/checks.js'
import type {
  BusinessHours,
  ExceptionDay,
  MonthAndDay,
  Season,
  WeekOfWindows,
} from '../../data/records/business-hours.js'
import { dayNumber } from '../../data/records/local.js'
import { nanosOpen, type TimeWindow } from '../../data/records/time-window.js'
import { specialDaysOf } from '../../ops/business-hours/checked.js'
import { areSameWeeks } from '../../ops/business-hours/windows.js'
import { printCalendar } from '../formats/calendar-list.js'
import { MAX_DATES } from './dates.js'

const DAY_NAMES = ['Mo', 'Tu', 'We', 'Th', 'Fr', 'Sa', 'Su']

const printClockTime = (time: Hms): string => printTime(time).replace(/:00$/, '')

/** Many days may share one frozen list. */
const printWindows = /* @__PURE__ */ oncePerRecord(
  (windows: readonly TimeWindow[]): string =>
    windows
      .map(
        ({ start, end }) =>
          `${printClockTime(start)}-${nanoOfDay(end) ? printClockTime(end) : '24:00'}`,
      )
      .join() || 'off',
)

const printWeekdays = (days: readonly number[]): string =>
  days
    .filter((day) => !days.includes(day - 1))
    .map((first) => {
      const last = days.find((day) => day >= first && !days.includes(day + 1)) as number
      return DAY_NAMES[first - 1] + (last > first ? `-${DAY_NAMES[last - 1]}` : '')
    })
    .join()

const crossesMidnight = (window: TimeWindow): boolean =>
  nanoOfDay(window.start) + nanosOpen(window) > DAY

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
  const rules = Array.from(daysByText, ([text, own]) => {
    if (own.length === 7 && prefix) return prefix + text
    return own.length === 7 && text === '00:00-24:00'
      ? '24/7'
      : `${prefix}${printWeekdays(own)} ${text}`
  })
  if (rules.length < 2 || !Object.values(week).some((windows) => windows?.some(crossesMidnight)))
    return rules
  // In `opening_hours`, a rule after a semicolon ends the night before its days. One after a comma only adds.
  return [
    [...(prefix ? [`${prefix}off`] : []), ...rules.filter((rule) => !rule.endsWith('off'))].join(
      ', ',
    ),
  ]
}

const printDayOfYear = ({ month, day }: MonthAndDay): string =>
  `${MONTH_NAMES[month - 1]?.slice(0, 3)} ${printPair(day)}`

/** OpenStreetMap's syntax has only the years from 1900 on, in four digits. */
const printListedDate = (date: Ymd): string =>
  date.year >= 1900 && date.year <= 9999 ? `${date.year} ${printDayOfYear(date)}` : printDate(date)

const seasonPrefix = ({ from, to }: Season): string =>
  `${[...new Set([from, to].map(printDayOfYear))].join('-')} `

/** Dates from `first` to `last`, on some weekdays. */
interface DateRun {
  readonly first: number
  last: number
  readonly weekdays: number[]
}

/** The first week of a run sets its weekdays, and it lasts while the dates keep to them. */
const runsOf = (days: readonly number[]): DateRun[] => {
  const runs: DateRun[] = []
  for (const [index, day] of days.entries()) {
    const run = runs.at(-1)
    const isInFirstWeek = run && day < run.first + 7
    if (isInFirstWeek) run.weekdays.push(weekdayOf(day))
    if (run && (isInFirstWeek || day === (days[index - run.weekdays.length] as number) + 7))
      run.last = day
    else runs.push({ first: day, last: day, weekdays: [weekdayOf(day)] })
  }
  return runs
}

const addTo = <A>(lists: Map<string, A[]>, key: string, item: A): void =>
  void (lists.get(key)?.push(item) ?? lists.set(key, [item]))

/** The same dates as lists of ranges, unless those would cover more days than can be read. */
const rangeRules = (dates: readonly ExceptionDay[]): string[] | undefined => {
  const daysByText = new Map<string, number[]>()
  for (const { date, windows } of dates) addTo(daysByText, printWindows(windows), dayNumber(date))
  let covered = 0
  const rules: string[] = []
  for (const [text, days] of daysByText) {
    const rangesByDays = new Map<string, string[]>()
    for (const { first, last, weekdays } of runsOf(days)) {
      covered += last - first + 1
      const range = [...new Set([first, last])]
        .map((day) => printListedDate(ymdOf(day)))
        .join(' - ')
      addTo(rangesByDays, printWeekdays(weekdays.sort()), range)
    }
    for (const [weekdays, ranges] of rangesByDays)
      rules.push(`${ranges.join()} ${weekdays} ${text}`)
  }
  return covered > MAX_DATES ? undefined : rules
}

const totalLength = (pieces: readonly string[]): number =>
  pieces.reduce((sum, { length }) => sum + length, 0)

/** The text in pieces, which share their windows, so that its length is known without writing it. */
const piecesOf = (hours: BusinessHours): string[] => {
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
  ]
  const ending = ` [${zone}]${calendar ? ` [PH ${printCalendar(calendar)}]` : ''}`
  const withDates = (dated: readonly string[]): string[] => {
    const [first = 'off', ...rest] = [...rules, ...dated]
    return [first, ...rest.map((rule) => `; ${rule}`), ending]
  }
  const dates = specialDaysOf(hours)
  const length = dates.reduce(
    (sum, { date, windows }) =>
      sum + '; '.length + printListedDate(date).length + 1 + printWindows(windows).length,
    totalLength([...rules.map((rule) => `; ${rule}`), ending]) - '; '.length,
  )
  const ranges = length > MAX_LONG_TEXT && rangeRules(dates)
  return withDates(
    ranges || dates.map(({ date, windows }) => `${printListedDate(date)} ${printWindows(windows)}`),
  )
}

export const printOpeningHours = (hours: BusinessHours): string => piecesOf(hours).join('')

export const hasShortText = (hours: BusinessHours): boolean =>
  totalLength(piecesOf(hours)) <= MAX_LONG_TEXT
