import { SECONDS_PER_DAY } from '../../data/calendar/clock.js'
import { weekdayOf } from '../../data/calendar/gregorian.js'
import type { Wall } from '../../data/calendar/wall.js'
import { bisect, floorMod } from '../../data/math.js'
import { wallSeconds } from '../../data/records/date-time.js'
import { dayNumber } from '../../data/records/local.js'
import type { RecurrenceRule } from '../../data/records/recurrence.js'
import {
  dayTest,
  kindOfYear,
  movesForward,
  nthsByWeekday,
  periodAround,
  periodOfDay,
  ruleYearAt,
  type RuleYear,
} from './days.js'
import { SHORT_PERIODS, spelledOut } from './rule.js'
import { NO_TIMES, timesByDay, timesByFirstPeriod, type Times } from './times.js'

// A rule's instances on the wall clock, in seconds from 1970. Its start, its end and its zone are left out.

export type Direction = 1 | -1

/** Visits the days on which a rule has instances, from `from` to `to`, both included, until `visit` is true. */
export type DayWalk = (
  from: number,
  to: number,
  direction: Direction,
  visit: (epochDay: number, times: Times) => boolean,
) => void

const LAST_RECURRING_DAY = 2_932_896

/** The number of the period that holds a wall clock. */
const periodAt = (rule: RecurrenceRule, wall: Wall): number => {
  const short = SHORT_PERIODS[rule.frequency]
  const day = dayNumber(wall)
  return short
    ? Math.floor(wallSeconds(wall) / short)
    : periodOfDay(rule.frequency, ruleYearAt(rule, day), day)
}

/** Whether a rule would have instances in the same periods from either of two starts. */
export const areInStep = (rule: RecurrenceRule, a: Wall, b: Wall): boolean =>
  (periodAt(rule, a) - periodAt(rule, b)) % (rule.interval ?? 1) === 0

/** The times that the lists pick on each day of a year, by its place in the year, as far as they are worked out. */
interface YearTimes {
  readonly own: (Times | undefined)[]
  /** Those that `skip: 'forward'` moves to a day from the month before. */
  readonly moved: (Times | undefined)[]
}

/** The longest year has 53 weeks. */
const MOST_DAYS = 371

/** Works out a day. Where positions count or a day is moved forward, that takes its whole period. */
const dayFiller = (rule: RecurrenceRule, isInMonth: boolean) => {
  const fits = dayTest(rule, isInMonth)
  const timesOn = timesByDay(rule)
  return ({ own, moved }: YearTimes, year: RuleYear, day: number): Times => {
    if (!rule.byPosition && !movesForward(rule))
      return (own[day - year.first] = fits(year, day) ? (timesOn(1)[0] as Times) : NO_TIMES)
    const [first, end] = periodAround(rule.frequency, year, day)
    const days: number[] = []
    for (let at = first; at < end; at++) {
      own[at - year.first] = NO_TIMES
      if (fits(year, at)) days.push(at)
    }
    if (movesForward(rule) && end < year.end && fits(year, end, true)) days.push(end)
    timesOn(days.length).forEach((times, index) => {
      const at = days[index] as number
      ;(at < end ? own : moved)[at - year.first] = times
    })
    return own[day - year.first] as Times
  }
}

/** A day is worked out once for each kind of year, so a walk through all 10,000 only looks days up. */
export const dayWalkOf = (given: RecurrenceRule, start: Wall): DayWalk => {
  const rule = spelledOut(given, start)
  const { frequency, interval = 1 } = rule
  const fill = dayFiller(rule, frequency === 'monthly' || given.byMonth !== undefined)
  const short = SHORT_PERIODS[frequency]
  const perDay = short ? SECONDS_PER_DAY / short : 1
  const timesInStep = short && timesByFirstPeriod(rule, short)
  const startPeriod = periodAt(rule, start)
  const kinds: YearTimes[] = []
  let year: RuleYear = { year: 0, first: 0, end: 0 }
  let known: YearTimes = { own: [], moved: [] }
  const moves = movesForward(rule)
  const nths = nthsByWeekday(rule)
  /** The times of a day with those that are moved to it from the month before. */
  const withMoved = (day: number, own: Times): Times => {
    if (day > year.first && !known.own[day - year.first - 1]) fill(known, year, day - 1)
    const moved = known.moved[day - year.first]
    const periods = moved ? periodOfDay(frequency, year, day) - 1 - startPeriod : -1
    if (!moved || periods < 0 || periods % interval > 0) return own
    return own.length > 0 ? [...new Set([...own, ...moved])].sort((a, b) => a - b) : moved
  }

  return (from, to, direction, visit) => {
    const last = Math.min(to, LAST_RECURRING_DAY) | 0
    for (
      let day = (direction > 0 ? from : Math.min(from, LAST_RECURRING_DAY)) | 0;
      (last - day) * direction >= 0;
      day += direction
    ) {
      // Most rules name a weekday or two, so most days need no more work.
      if (rule.byDayOfWeek && !nths[weekdayOf(day)]) continue
      if (day < year.first || day >= year.end) {
        year = ruleYearAt(rule, day)
        known = kinds[kindOfYear(year.year)] ??= { own: new Array<Times>(MOST_DAYS), moved: [] }
      }
      const picked = known.own[day - year.first] ?? fill(known, year, day)
      if (picked.length === 0 && !moves) continue
      const toStep =
        interval > 1
          ? floorMod(startPeriod - periodOfDay(frequency, year, day) * perDay, interval)
          : 0
      const own = toStep >= perDay ? NO_TIMES : timesInStep ? timesInStep(toStep, picked) : picked
      const times = moves ? withMoved(day, own) : own
      if (times.length > 0 && visit(day, times)) return
    }
  }
}

export const dayOfSecond = (second: number): number => Math.floor(second / SECONDS_PER_DAY)

/** How many of a day's times are before a second. */
export const timesBefore = (epochDay: number, times: Times, second: number): number => {
  const time = second - epochDay * SECONDS_PER_DAY
  if (time <= 0) return 0
  return time >= SECONDS_PER_DAY
    ? times.length
    : bisect(-1, times.length, (at) => (times[at] as number) >= time)
}

/** The instance nearest to `from`, itself included, or an infinity. It looks no further than the day of `to`. */
export const nearestWall = (
  walk: DayWalk,
  from: number,
  to: number,
  direction: Direction,
): number => {
  let found = direction * Infinity
  walk(dayOfSecond(from), dayOfSecond(to), direction, (day, times) => {
    const at = direction > 0 ? timesBefore(day, times, from) : timesBefore(day, times, from + 1) - 1
    if (at < 0 || at === times.length) return false
    found = day * SECONDS_PER_DAY + (times[at] as number)
    return true
  })
  return found
}
