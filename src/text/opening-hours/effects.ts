// What one rule does to the windows of one kind of day: a weekday, as a holiday or not.
import { DAY, nanoOfDay } from '../../data/calendar/clock.js'
import { refuse, type Cursor } from '../../data/characters/cursor.js'
import { nanosOpen, type TimeWindow } from '../../data/records/time-window.js'
import { HOLIDAY_MONDAY, windowBetween, type HoursRule } from './rules.js'

/** The windows of one kind of day so far. */
export interface DayState {
  readonly windows: readonly TimeWindow[]
  /** The last rule for holidays or for a yearly date that replaced its windows. */
  readonly special?: HoursRule
}

/** A rule, with what its place in the list means for it. */
export interface Effect {
  readonly rule: HoursRule
  readonly windows: readonly TimeWindow[]
  readonly isBreak: boolean
  /** What a day becomes, if the rule replaces its windows. */
  readonly replaced: DayState | undefined
}

/** The text that is being read, and the work that it has taken so far. */
export interface Reading {
  readonly c: Cursor
  steps: number
}

/** It keeps reading linear: no real text comes near, and `toList` writes none that does. */
const MAX_STEPS = 2_000_000

export const spend = (reading: Reading, steps: number, { at }: HoursRule): void => {
  if ((reading.steps += steps) > MAX_STEPS)
    refuse(reading.c, 'it has too many rules that overlap', at)
}

const endOfWindow = (window: TimeWindow): number => nanoOfDay(window.start) + nanosOpen(window)

const withBreak = (windows: readonly TimeWindow[], pause: TimeWindow): TimeWindow[] => {
  const [from, to] = [nanoOfDay(pause.start), endOfWindow(pause)]
  const rest: TimeWindow[] = []
  for (const window of windows) {
    const [start, end] = [nanoOfDay(window.start), endOfWindow(window)]
    if (end <= from || start >= to) rest.push(window)
    else {
      if (start < from) rest.push(windowBetween(start, from))
      if (end > to) rest.push(windowBetween(to, end))
    }
  }
  return rest
}

const namesDays = (rule: HoursRule): boolean =>
  rule.namesWeekdays || rule.namesHolidays || rule.dates.length > 0

const isSpecial = ({ namesWeekdays, namesHolidays, dates }: HoursRule): boolean =>
  namesHolidays || (!namesWeekdays && dates.some(({ hasDay }) => hasDay))

const meetsNight = (pause: TimeWindow, latestEnd: number): boolean =>
  endOfWindow(pause) > DAY ||
  (latestEnd > DAY && (endOfWindow(pause) === DAY || nanoOfDay(pause.start) + DAY < latestEnd))

export const checkBreaks = (c: Cursor, rules: readonly HoursRule[]): void => {
  let latestEnd = DAY
  for (const { at, isOff, windows = [] } of rules)
    for (const window of windows)
      if (!isOff) latestEnd = Math.max(latestEnd, endOfWindow(window))
      else if (meetsNight(window, latestEnd))
        refuse(
          c,
          `at position ${at}, breaks at or after midnight are not supported beside windows that cross it`,
          at,
        )
}

const WHOLE_DAY = [/* @__PURE__ */ windowBetween(0, DAY)]

export const effectOf = (rule: HoursRule, previous: HoursRule | undefined): Effect => {
  const { isOff, isAdded, windows = WHOLE_DAY } = rule
  const isBreak = isOff && rule.windows !== undefined
  // Times with no days replace only a rule that had no days either.
  const replaces = isOff
    ? !isBreak
    : !isAdded && (namesDays(rule) || !previous || !namesDays(previous))
  const replaced = { windows: isOff ? [] : windows, ...(isSpecial(rule) && { special: rule }) }
  return { rule, windows, isBreak, replaced: replaces ? replaced : undefined }
}

/** Whether a rule for weekdays would open a holiday or a yearly date that is `off`. */
const reopens = (rule: HoursRule, special: HoursRule, kind: number): boolean =>
  special.isOff &&
  !rule.isOff &&
  rule.namesWeekdays &&
  !rule.namesHolidays &&
  (kind >= HOLIDAY_MONDAY || !special.namesHolidays) &&
  !rule.dates.some(({ hasDay, hasYear }) => hasDay || hasYear)

export const applied = (
  reading: Reading,
  effect: Effect,
  day: DayState,
  kind: number,
): DayState => {
  const { rule, windows, isBreak, replaced } = effect
  const work = (day.windows.length + 1) * (isBreak ? windows.length : 1) + windows.length
  spend(reading, replaced ? 1 : work, rule)
  if (reading.c.fault) return day
  if (day.special && reopens(rule, day.special, kind))
    refuse(
      reading.c,
      `at position ${rule.at}, this rule would open again what the rule at position ${day.special.at} closed: put that one last`,
      rule.at,
    )
  return (
    replaced ?? {
      ...day,
      windows: isBreak ? windows.reduce(withBreak, day.windows) : [...day.windows, ...windows],
    }
  )
}
