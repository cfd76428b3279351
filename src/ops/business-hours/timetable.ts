// Business hours laid out by day. A window that crosses midnight is cut there, and its rest goes to
// the next day, so that the days tile the time line and no time counts twice.
import { oncePerKey } from '../../data/cache.js'
import { DAY, nanoOfDay, SECOND, SECONDS_PER_DAY } from '../../data/calendar/clock.js'
import { weekdayOf, ymdOf } from '../../data/calendar/gregorian.js'
import { WEEKDAYS } from '../../data/calendar/weeks.js'
import type { BusinessHours, WeekOfWindows } from '../../data/records/business-hours.js'
import { oncePerShape } from '../../data/records/lists.js'
import { dayNumber } from '../../data/records/local.js'
import { nanosOpen, type TimeWindow } from '../../data/records/time-window.js'
import { orThrow } from '../../data/result.js'
import { almanacOf, isHoliday } from '../business-days/almanac.js'
import { readZone } from '../zone/lookup.js'
import { firstInstantAt } from '../zone/resolve.js'
import { offsetAfter, offsetBefore, type Rules } from '../zone/rules.js'
import { BUSINESS_HOURS, specialDaysOf } from './checked.js'
import { runFinder } from './runs.js'
import { bySeason, placeInYear, type Weeks } from './seasons.js'
import { areSameWeeks } from './windows.js'

/** Nanoseconds at which it opens, closes, opens again and so on. They rise strictly. */
export type Edges = readonly number[]

/** The open time of a day. With `lead` added, its edges count from that day's midnight in UTC. */
export interface OpenDay {
  readonly edges: Edges
  readonly lead: number
  readonly total: number
}

export interface Timetable {
  readonly zone: Rules
  readonly on: (epochDay: number) => OpenDay
  /**
   * Skips the days that are closed all day, or open all day, from this one to `last`. It gives the
   * first that differs from this one. A day that is open in part is not skipped, nor one that the
   * zone leaves out.
   */
  readonly skipAlike: (epochDay: number, last: number) => number
}

/** Adds a stretch that starts no earlier than any before it. */
const extend = (edges: number[], start: number, end: number): void => {
  const last = edges.at(-1) ?? -Infinity
  if (start >= end) return
  if (start > last) edges.push(start, end)
  else edges[edges.length - 1] = Math.max(last, end)
}

const openDayOf = (edges: Edges): OpenDay => ({
  edges,
  lead: 0,
  total: edges.reduce((sum, edge, at) => (at % 2 ? sum + edge : sum - edge), 0),
})

/** The windows that start on one day, and how far the last of them reaches into the next. */
interface OwnWindows extends OpenDay {
  readonly spill: number
}

const ownWindowsOf = (windows: readonly TimeWindow[] = []): OwnWindows => {
  const edges: number[] = []
  let spill = 0
  for (const window of windows) {
    const end = nanoOfDay(window.start) + nanosOpen(window)
    extend(edges, nanoOfDay(window.start), Math.min(end, DAY))
    spill = Math.max(spill, end - DAY)
  }
  const { lead, total } = openDayOf(edges)
  return { edges, lead, total, spill }
}

const rebuilt = (first: number[], edges: Edges, place: (edge: number) => number): OpenDay => {
  for (let at = 0; at < edges.length; at += 2)
    extend(first, place(edges[at] as number), place(edges[at + 1] as number))
  return openDayOf(first)
}

const withSpill = ({ spill }: OwnWindows, own: OwnWindows): OpenDay =>
  spill > 0 ? rebuilt([0, spill], own.edges, (edge) => edge) : own

/** Each edge becomes the first instant whose wall clock is not before it, as in `Interval.atZone`. */
const placeDay = (rules: Rules, epochDay: number, { edges, total }: OpenDay): OpenDay => {
  const midnight = epochDay * SECONDS_PER_DAY
  const offset = offsetBefore(rules, midnight)
  if (
    offset === offsetAfter(rules, midnight) &&
    offset === offsetAfter(rules, midnight + SECONDS_PER_DAY)
  )
    return { edges, lead: -offset * SECOND, total }
  return rebuilt([], edges, (edge) => {
    const second = Math.floor(edge / SECOND)
    const placed = firstInstantAt(rules, midnight + second)
    const isSkipped = placed + rules.offsetAt(placed) !== midnight + second
    return (placed - midnight) * SECOND + (isSkipped ? 0 : edge - second * SECOND)
  })
}

type Lay = (windows: readonly TimeWindow[] | undefined) => OwnWindows

/** The windows of a day that is in neither `holidays` nor `exceptions`. */
const usualWindows = (hours: BusinessHours, lay: Lay): ((epochDay: number) => OwnWindows) => {
  const daysOf = (week: WeekOfWindows = {}) => WEEKDAYS.map((day) => lay(week[day as 1]))
  const layWeeks = ({ week, onHolidays }: Weeks) => ({
    week: daysOf(week),
    onHolidays: daysOf(onHolidays),
  })
  const own = layWeeks(hours)
  const seasonal = hours.seasons && bySeason(hours.seasons, own, layWeeks)
  const almanac = hours.calendar && orThrow(almanacOf(hours.calendar))
  return (day) => {
    const { week, onHolidays } = seasonal?.[placeInYear(ymdOf(day))] ?? own
    return (almanac && isHoliday(almanac, day) ? onHolidays : week)[
      weekdayOf(day) - 1
    ] as OwnWindows
  }
}

/** Every date falls on the same weekday again after 400 years. */
const DAYS_IN_CYCLE = 146_097

const periodOf = ({ seasons, calendar, week, onHolidays }: BusinessHours): number =>
  seasons || (calendar && !areSameWeeks(week, onHolidays)) ? DAYS_IN_CYCLE : 7

const layOut = (hours: BusinessHours): Timetable => {
  const zone = orThrow(readZone(hours.zone))
  let hasNights = false
  const lay: Lay = oncePerKey((windows) => {
    const own = ownWindowsOf(windows)
    hasNights ||= own.spill > 0
    return own
  })
  const usualOn = usualWindows(hours, lay)
  const special = new Map<number, OwnWindows>()
  for (const { date, windows } of specialDaysOf(hours)) special.set(dayNumber(date), lay(windows))
  const ownOn = (day: number): OwnWindows => special.get(day) ?? usualOn(day)
  const onWall = hasNights ? (day: number) => withSpill(ownOn(day - 1), ownOn(day)) : ownOn
  const on = (day: number): OpenDay => {
    const open = onWall(day)
    return open.total === 0 ? open : placeDay(zone, day, open)
  }
  const firstUnlike = runFinder(
    (day) => onWall(day).total,
    Int32Array.from(special.keys()),
    periodOf(hours),
  )
  const isWhole = (day: number, { total } = onWall(day)): boolean =>
    total === 0 || (total === DAY && on(day).total > 0)
  return { zone, on, skipAlike: (from, last) => (isWhole(from) ? firstUnlike(from, last) : from) }
}

/** Hours are checked and laid out once. */
export const timetableOf = /* @__PURE__ */ oncePerShape(BUSINESS_HOURS, layOut)
