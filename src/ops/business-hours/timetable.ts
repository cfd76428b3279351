// Business hours laid out by day. A window that crosses midnight is cut there, and its rest goes to
// the next day, so that the days tile the time line and no time counts twice.
import { oncePerShape } from '../../data/cache.js'
import { DAY, nanoOfDay, SECOND, SECONDS_PER_DAY } from '../../data/calendar/clock.js'
import { weekdayOf } from '../../data/calendar/gregorian.js'
import { WEEKDAYS } from '../../data/calendar/weeks.js'
import { bisect } from '../../data/math.js'
import type { BusinessHours } from '../../data/records/business-hours.js'
import { dayNumber } from '../../data/records/local.js'
import { nanosOpen, type TimeWindow } from '../../data/records/time-window.js'
import { orThrow } from '../../data/result.js'
import { readZone } from '../zone/lookup.js'
import { firstInstantAt } from '../zone/resolve.js'
import { offsetAfter, offsetBefore, type Rules } from '../zone/rules.js'
import { BUSINESS_HOURS, specialDaysOf } from './make.js'

/** Nanoseconds at which it opens, closes, opens again and so on. They rise strictly. */
export type Edges = readonly number[]

/** The open time of a day. With `lead` added, its edges count from that day's midnight in UTC. */
export interface OpenDay {
  readonly edges: Edges
  readonly lead: number
  readonly total: number
}

export interface Timetable {
  readonly rules: Rules
  readonly on: (epochDay: number) => OpenDay
  /** The first day from this one on which it may be closed for a moment. */
  readonly nextBreak: (epochDay: number) => number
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
  return { ...openDayOf(edges), spill }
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

const layOut = (given: BusinessHours): Timetable => {
  const hours = BUSINESS_HOURS.remake(given)
  const rules = orThrow(readZone(hours.zone))
  const weekly = WEEKDAYS.map((day) => ownWindowsOf(hours.week[day as 1]))
  const usual = weekly.map((own, at) => withSpill(weekly.at(at - 1) as OwnWindows, own))
  const special = new Map(
    specialDaysOf(hours).map(({ date, windows }) => [dayNumber(date), ownWindowsOf(windows)]),
  )
  const specialDays = [...special.keys()]
  const neverCloses = usual.every(({ total }) => total === DAY)
  const ownOn = (day: number): OwnWindows =>
    special.get(day) ?? (weekly[weekdayOf(day) - 1] as OwnWindows)
  return {
    rules,
    on: (day) => {
      const onWall =
        special.has(day) || special.has(day - 1)
          ? withSpill(ownOn(day - 1), ownOn(day))
          : (usual[weekdayOf(day) - 1] as OpenDay)
      return onWall.total === 0 ? onWall : placeDay(rules, day, onWall)
    },
    nextBreak: (day) => {
      if (!neverCloses) return day
      const next = bisect(-1, specialDays.length, (at) => (specialDays[at] as number) >= day - 1)
      return Math.max(day, specialDays[next] ?? Infinity)
    },
  }
}

/** Hours are checked and laid out once, for as long as they live. */
export const timetableOf = /* @__PURE__ */ oncePerShape(BUSINESS_HOURS, layOut)
