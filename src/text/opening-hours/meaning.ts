import { DAY, nanoOfDay } from '../../data/calendar/clock.js'
import { weekdayOf, ymdOf } from '../../data/calendar/gregorian.js'
import { WEEKDAYS } from '../../data/calendar/weeks.js'
import { refuse, type Cursor } from '../../data/characters/cursor.js'
import { bisect } from '../../data/math.js'
import { sortedDays, type BusinessDays } from '../../data/records/business-days.js'
import { type ExceptionDay, type WeekOfWindows } from '../../data/records/business-hours.js'
import { makeLocalDate } from '../../data/records/local.js'
import { nanosOpen, type TimeWindow } from '../../data/records/time-window.js'
import { orThrow } from '../../data/result.js'
import { almanacOf, isHoliday } from '../../ops/business-days/almanac.js'
import {
  dayAtPlace,
  DAYS_IN_ANY_YEAR,
  placeInYear,
  type Weeks,
} from '../../ops/business-hours/seasons.js'
import type { DateRange } from './dates.js'
import { windowBetween, type HoursRule } from './rules.js'

// What a list of rules means, as the npm package `opening_hours` has it. Each rule is applied to every
// kind of day that it names: a weekday, as a holiday or not, in each part of the year.

/** The windows of one kind of day so far. */
interface DayState {
  readonly windows: readonly TimeWindow[]
  /** The last rule for holidays or for a yearly date that replaced its windows. */
  readonly special?: HoursRule
}

const KINDS_OF_DAY = 14

const SHUT: DayState = { windows: [] }

/** It keeps reading linear: no real text comes near, and `toList` writes none that does. */
const MAX_STEPS = 2_000_000

/** Each date of a range with a year becomes an entry of the record. */
const MAX_DATES = 100_000

const endOfWindow = (window: TimeWindow): number => nanoOfDay(window.start) + nanosOpen(window)

const withBreak = (windows: readonly TimeWindow[], pause: TimeWindow): TimeWindow[] =>
  windows.flatMap((window) => {
    const [start, end] = [nanoOfDay(window.start), endOfWindow(window)]
    const parts = [
      [start, Math.min(end, nanoOfDay(pause.start))],
      [Math.max(start, endOfWindow(pause)), end],
    ] as const
    return parts.flatMap(([from, to]) => (from < to ? windowBetween(from, to) : []))
  })

const namesDays = (rule: HoursRule): boolean =>
  rule.namesWeekdays || rule.namesHolidays || rule.dates.length > 0

const isSpecial = ({ namesWeekdays, namesHolidays, dates }: HoursRule): boolean =>
  namesHolidays || (!namesWeekdays && dates.some(({ hasDay }) => hasDay))

/** Gives the function that applies each rule to one kind of day. */
const appliers = (c: Cursor, rules: readonly HoursRule[]) => {
  let steps = 0
  let latestEnd = DAY
  return rules.map((rule, index) => {
    const { at, isOff, isAdded } = rule
    const windows = rule.windows ?? [windowBetween(0, DAY)]
    const isBreak = isOff && rule.windows !== undefined
    const meetsNight = (pause: TimeWindow): boolean =>
      endOfWindow(pause) > DAY ||
      (latestEnd > DAY && (endOfWindow(pause) === DAY || nanoOfDay(pause.start) + DAY < latestEnd))
    if (isBreak && windows.some(meetsNight))
      refuse(
        c,
        `at position ${at}, breaks at or after midnight are not supported beside windows that cross it`,
        at,
      )
    if (!isOff) for (const window of windows) latestEnd = Math.max(latestEnd, endOfWindow(window))
    // Times with no days replace only a rule that had no days either.
    const previous = rules[index - 1]
    const replaces = isOff
      ? !isBreak
      : !isAdded && (namesDays(rule) || !previous || !namesDays(previous))
    const replaced: DayState = {
      windows: isOff ? [] : windows,
      ...(isSpecial(rule) && { special: rule }),
    }

    return (day: DayState, kind: number): DayState => {
      steps += replaces
        ? 1
        : (day.windows.length + 1) * (isBreak ? windows.length : 1) + windows.length
      if (steps > MAX_STEPS) refuse(c, 'it has too many rules that overlap', at)
      if (c.fault) return day
      const { special } = day
      const isByWeekday =
        rule.namesWeekdays && !rule.dates.some(({ hasDay, hasYear }) => hasDay || hasYear)
      if (
        special?.isOff &&
        isByWeekday &&
        !isOff &&
        !rule.namesHolidays &&
        (kind >= 7 || !special.namesHolidays)
      )
        refuse(
          c,
          `at position ${at}, this rule would open again what the rule at position ${special.at} closed: put that one last`,
          at,
        )
      if (replaces) return replaced
      return {
        ...day,
        windows: isBreak ? windows.reduce(withBreak, day.windows) : [...day.windows, ...windows],
      }
    }
  })
}

type Apply = ReturnType<typeof appliers>[number]

const isFor = ({ days }: HoursRule, kind: number): boolean => ((days >> kind) & 1) === 1

const holds = ({ first, last }: DateRange, place: number): boolean =>
  first <= last ? place >= first && place <= last : place >= first || place <= last

/** The days of the year from `first` up to the next part. The part at -1 is for the rules with no dates. */
interface PartOfYear {
  readonly first: number
  readonly days: DayState[]
}

const partsOfYear = (
  c: Cursor,
  rules: readonly HoursRule[],
  applies: readonly Apply[],
  kinds: number,
): PartOfYear[] => {
  const yearly = rules.map(({ dates }) => dates.filter(({ hasYear }) => !hasYear))
  const cuts = yearly.flat().flatMap(({ first, last }) => [0, first, (last + 1) % DAYS_IN_ANY_YEAR])
  const parts = [-1, ...(cuts.length > 0 ? sortedDays(cuts) : [])].map((first) => ({
    first,
    days: new Array<DayState>(kinds).fill(SHUT),
  }))
  for (const [index, rule] of rules.entries()) {
    const [ranges = [], apply] = [yearly[index], applies[index] as Apply]
    if (c.fault || (rule.dates.length > 0 && ranges.length === 0)) continue
    for (const { first, days } of parts)
      if (ranges.length === 0 || (first >= 0 && ranges.some((range) => holds(range, first))))
        for (let kind = 0; kind < kinds; kind++)
          if (isFor(rule, kind)) days[kind] = apply(days[kind] as DayState, kind)
  }
  return parts
}

/** A date with a year wins over weekday rules wherever it stands, but not over a later special one. */
const exceptionsOf = (
  c: Cursor,
  rules: readonly HoursRule[],
  applies: readonly Apply[],
  parts: readonly PartOfYear[],
  calendar: BusinessDays | undefined,
): ExceptionDay[] => {
  const dated = new Map<number, DayState>()
  const almanac = calendar && orThrow(almanacOf(calendar))
  let count = 0
  for (const [index, rule] of rules.entries())
    for (const { hasYear, first, last } of rule.dates) {
      if (!hasYear) continue
      if ((count += last - first + 1) > MAX_DATES)
        refuse(c, `its dates with a year cover more than ${MAX_DATES} days`, rule.at)
      for (let day = first; day <= last && !c.fault; day++) {
        const kind = weekdayOf(day) - 1 + (almanac && isHoliday(almanac, day) ? 7 : 0)
        const place = placeInYear(ymdOf(day))
        const part =
          parts[bisect(0, parts.length, (at) => (parts[at] as PartOfYear).first > place) - 1]
        const usual = part?.days[kind] as DayState
        if (isFor(rule, kind) && rule.at > (usual.special?.at ?? -1))
          dated.set(day, (applies[index] as Apply)(dated.get(day) ?? usual, kind))
      }
    }
  return Array.from(dated, ([day, { windows }]) => ({ date: makeLocalDate(ymdOf(day)), windows }))
}

/** The fields of hours, but for their zone. `calendar` is given only if a rule names holidays. */
export const fieldsOfRules = (
  c: Cursor,
  rules: readonly HoursRule[],
  calendar: BusinessDays | undefined,
): Record<string, unknown> => {
  const applies = appliers(c, rules)
  const parts = partsOfYear(c, rules, applies, calendar ? KINDS_OF_DAY : 7)
  const weekFrom = ({ days }: PartOfYear, monday: number): WeekOfWindows => {
    const week: Record<number, readonly TimeWindow[]> = {}
    for (const day of WEEKDAYS) week[day] = (days[monday + day - 1] as DayState).windows
    return week
  }
  const weeksOf = (part: PartOfYear): Weeks => ({
    week: weekFrom(part, 0),
    onHolidays: calendar && weekFrom(part, 7),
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
    exceptions: exceptionsOf(c, rules, applies, parts, calendar),
  }
}
