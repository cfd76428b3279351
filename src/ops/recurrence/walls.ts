import { SECONDS_PER_DAY } from '../../data/calendar/clock.js'
import { bisect, floorMod } from '../../data/math.js'
import { wallSeconds } from '../../data/records/date-time.js'
import { dayNumber, type Wall } from '../../data/records/local.js'
import type { RecurrenceRule } from '../../data/records/recurrence.js'
import { daysPicked, kindOfYear, yearsOfRule, type RuleYears } from './days.js'
import { SHORT_PERIODS, spelledOut } from './rule.js'
import { timesByBeat, timesByDay, type Times } from './times.js'

// When a rule fires on the wall clock, in seconds from 1970. Its start, its end and its zone are left out.

export type Direction = 1 | -1

/**
 * Visits the days on which a rule fires, from `from` to `to`, both included, until `visit` is true.
 * The cost is at most one step for each day that the rule's lists pick.
 */
export type DayWalk = (
  from: number,
  to: number,
  direction: Direction,
  visit: (epochDay: number, times: Times) => boolean,
) => void

/** A day that the lists pick. It and its period are counted from the start of their year. */
interface PickedDay {
  readonly day: number
  readonly period: number
  readonly times: Times
}

const pickedDays = (
  rule: RecurrenceRule,
  isInMonth: boolean,
  { firstDayOf, periodIn }: RuleYears,
): ((year: number) => readonly PickedDay[]) => {
  const timesOn = timesByDay(rule)
  const pick = (year: number): PickedDay[] => {
    const first = firstDayOf(year)
    const days = daysPicked(rule, isInMonth, first, firstDayOf(year + 1))
    const periods = days.map((day) => periodIn(year, day))
    const picked: PickedDay[] = []
    for (let from = 0, end = 0; from < days.length; from = end) {
      const period = periods[from] as number
      while (periods[end] === period) end++
      timesOn(end - from).forEach((times, index) => {
        if (times.length > 0)
          picked.push({ day: (days[from + index] as number) - first, period, times })
      })
    }
    return picked
  }
  const known: PickedDay[][] = []
  return (year) => (known[kindOfYear(year)] ??= pick(year))
}

/** The number of the period that holds a wall clock. */
export const periodAt = (rule: RecurrenceRule, wall: Wall): number => {
  const short = SHORT_PERIODS[rule.frequency]
  if (short) return Math.floor(wallSeconds(wall) / short)
  const { yearOfDay, firstPeriodOf, periodIn } = yearsOfRule(rule)
  const year = yearOfDay(dayNumber(wall))
  return firstPeriodOf(year) + periodIn(year, dayNumber(wall))
}

export const dayWalkOf = (given: RecurrenceRule, start: Wall): DayWalk => {
  const rule = spelledOut(given, start)
  const { frequency, interval = 1 } = rule
  const years = yearsOfRule(rule)
  const pickedIn = pickedDays(rule, frequency === 'monthly' || given.byMonth !== undefined, years)
  const short = SHORT_PERIODS[frequency]
  const perDay = short ? SECONDS_PER_DAY / short : 1
  const onBeat = short && timesByBeat(rule, short, timesByDay(rule)(1)[0] as Times)
  const startPeriod = periodAt(rule, start)

  return (from, to, direction, visit) => {
    for (let year = years.yearOfDay(from); ; year += direction) {
      const first = years.firstDayOf(year)
      if (direction > 0 ? first > to : years.firstDayOf(year + 1) <= to) return
      const picked = pickedIn(year)
      const lead = startPeriod - years.firstPeriodOf(year) * perDay
      const after = direction > 0 ? from - 1 : from
      const split = bisect(-1, picked.length, (at) => first + (picked[at] as PickedDay).day > after)
      for (
        let at = direction > 0 ? split : split - 1;
        at >= 0 && at < picked.length;
        at += direction
      ) {
        const { day, period, times: own } = picked[at] as PickedDay
        if ((first + day - to) * direction > 0) return
        const toBeat = floorMod(lead - period * perDay, interval)
        if (toBeat >= perDay) continue
        const times = onBeat ? onBeat(toBeat) : own
        if (times.length > 0 && visit(first + day, times)) return
      }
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

/** The firing nearest to `from`, itself included, or an infinity. It looks no further than the day of `to`. */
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
