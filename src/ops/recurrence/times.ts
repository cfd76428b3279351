import { SECONDS_PER_DAY } from '../../data/calendar/clock.js'
import type { RecurrenceRule } from '../../data/records/recurrence.js'
import { SHORT_PERIODS } from './rule.js'

// The times of day that a spelled-out rule picks.

/** Seconds from the start of a day or of a shorter period, rising. Each list is made once and shared. */
export type Times = readonly number[]

export const NO_TIMES: Times = []

/** The times within one period, or one day of it. A list for a longer unit only filters. */
const timesWithin = ({ byHour, byMinute, bySecond }: RecurrenceRule, period: number): Times => {
  const steps = (list: readonly number[] = [], size: number): readonly number[] =>
    size < period ? list : [0]
  const times: number[] = []
  for (const hour of steps(byHour, 3600))
    for (const minute of steps(byMinute, 60))
      for (const second of steps(bySecond, 1))
        if (second < 60) times.push(hour * 3600 + minute * 60 + second)
  return times
}

/** For a period in which the rule picks `days` days, the times on each of them. */
export const timesByDay = (rule: RecurrenceRule): ((days: number) => readonly Times[]) => {
  const times = timesWithin(rule, SHORT_PERIODS[rule.frequency] ?? SECONDS_PER_DAY)
  const choose = (days: number, positions: readonly number[]): Times[] => {
    const chosen = Array.from({ length: days }, (): number[] => [])
    const indexes = positions.map((position) =>
      position > 0 ? position - 1 : days * times.length + position,
    )
    for (const index of new Set(indexes.sort((a, b) => a - b)))
      chosen[Math.floor(index / times.length)]?.push(times[index % times.length] as number)
    return chosen
  }
  const known: (readonly Times[])[] = []
  return (days) =>
    (known[days] ??= rule.byPosition
      ? choose(days, rule.byPosition)
      : new Array<Times>(days).fill(times))
}

/**
 * For a rule with periods shorter than a day: the times of a day, by the first period that is in
 * step. `within` is the same on every day.
 */
export const timesByFirstPeriod = (
  rule: RecurrenceRule,
  period: number,
): ((first: number, within: Times) => Times) => {
  const { interval = 1, byHour, byMinute, bySecond } = rule
  const fits = (list: readonly number[] | undefined, at: number, size: number): boolean =>
    size < period || !list || list.includes(Math.floor(at / size) % 60)
  const collect = (first: number, within: Times): Times => {
    const times: number[] = []
    for (let at = first * period; at < SECONDS_PER_DAY; at += interval * period)
      if (fits(byHour, at, 3600) && fits(byMinute, at, 60) && fits(bySecond, at, 1))
        for (const time of within) times.push(at + time)
    return times.length > 0 ? times : NO_TIMES
  }
  const known = new Array<Times>(Math.min(interval, SECONDS_PER_DAY / period))
  return (first, within) => (known[first] ??= collect(first, within))
}

/** No day has more times than this. */
export const mostInADay = ({ frequency, byHour, byMinute, bySecond }: RecurrenceRule): number =>
  [byHour, byMinute, bySecond].reduce(
    (product, list) => product * (list?.length ?? 1),
    SECONDS_PER_DAY / (SHORT_PERIODS[frequency] ?? SECONDS_PER_DAY),
  )
