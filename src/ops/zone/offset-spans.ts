import { cached } from '../../data/cache.js'
import { SECONDS_PER_DAY } from '../../data/calendar/clock.js'
import { epochDayOf, isLeapYear, weekdayOf, ymdOf } from '../../data/calendar/gregorian.js'
import { orThrow } from '../../data/result.js'
import { namedRules } from './lookup.js'
import { changeBetween, type Rules } from './rules.js'
import { FIRST_CHANGE, YEARLY_FROM } from './transitions.js'

/**
 * A span of instants, from `from` up to `end`, at one offset. Just after a change, for as long as
 * the clocks moved, `before` is the old offset: a wall time there was skipped to, or is being
 * repeated.
 */
export interface OffsetSpan {
  readonly from: number
  readonly end: number
  readonly offset: number
  readonly before: number
}

const newYear = (year: number): number => epochDayOf(year, 1, 1) * SECONDS_PER_DAY

const yearAt = (seconds: number): number => ymdOf(Math.floor(seconds / SECONDS_PER_DAY)).year

/** The spans of a year in UTC, counted from its start. */
const spansOfYear = (rules: Rules, year: number): OffsetSpan[] => {
  const [first, last] = [newYear(year), newYear(year + 1)]
  const spans: OffsetSpan[] = []
  const add = (from: number, end: number, before?: number): void => {
    const offset = rules.offsetAt(from)
    spans.push({
      from: Math.max(from, first) - first,
      end: Math.min(end, last) - first,
      offset,
      before: before ?? offset,
    })
  }
  // Clocks never move by more than a day.
  for (let from = first - SECONDS_PER_DAY; from < last;) {
    const change = changeBetween(rules, from, last)
    add(from, change ?? last)
    if (change === undefined) break
    const before = rules.offsetAt(change - 1)
    from = change + Math.abs(rules.offsetAt(change) - before)
    add(change, from, before)
  }
  return spans
}

/** Where changes are yearly or there are none, one year stands for all that have its calendar. */
const standInFor = (year: number): number => {
  const oldest = yearAt(FIRST_CHANGE) - 41
  const newest = yearAt(YEARLY_FROM) + 1
  if (year > oldest + 40 && year < newest) return year
  const calendarOf = (each: number): number =>
    weekdayOf(epochDayOf(each, 1, 1)) * (isLeapYear(each) ? -1 : 1)
  const calendar = calendarOf(year)
  let standIn = year < newest ? oldest : newest
  while (calendarOf(standIn) !== calendar) standIn++
  return standIn
}

const MAX_ZONE_YEARS = 8192
const knownSpans = /* @__PURE__ */ cached(MAX_ZONE_YEARS, ([id, year]: readonly [string, number]) =>
  spansOfYear(orThrow(namedRules(id)), year),
)

/** Finds the span of an instant, at a cost that does not grow with its year. */
export const spanFinder = (rules: Rules): ((seconds: number) => OffsetSpan) => {
  const offset = rules.id === null ? rules.offsetAt(0) : 0
  let latest: OffsetSpan = {
    from: -Infinity,
    end: rules.id === null ? Infinity : -Infinity,
    offset,
    before: offset,
  }
  return (seconds) => {
    if (seconds >= latest.from && seconds < latest.end) return latest

    const year = yearAt(seconds)
    const [first, standIn] = [newYear(year), standInFor(year)]
    const spans = knownSpans([rules.id as string, standIn])
    const span = spans.find(({ end }) => first + end > seconds) as OffsetSpan
    latest = { ...span, from: first + span.from, end: first + span.end }
    return latest
  }
}
