import { nanoOfDay } from '../../data/calendar/clock.js'
import type { Wall } from '../../data/calendar/wall.js'
import { eat, expect, expected, match, refuse, type Cursor } from '../../data/characters/cursor.js'
import { isBetween } from '../../data/checks.js'
import { describe, type InvalidArgument } from '../../data/errors.js'
import type { Writable } from '../../data/records/brand.js'
import { epochSeconds } from '../../data/records/date-time.js'
import type { Endpoint } from '../../data/records/interval.js'
import { makeLocalDate, makeLocalDateTime } from '../../data/records/local.js'
import {
  FREQUENCIES,
  type NthDayOfWeek,
  type RecurrenceRule,
} from '../../data/records/recurrence.js'
import { orThrow } from '../../data/result.js'
import { rulesOfEnd } from '../../ops/recurrence/checked.js'
import { checkRule, nthOf, SKIPS, type RuleKey } from '../../ops/recurrence/rule.js'
import { secondOfEnd } from '../../ops/shared/endpoint.js'
import { atInstant, atWall } from '../../ops/zone/resolve.js'
import type { Rules } from '../../ops/zone/rules.js'
import { printICalValue, scanICalValue } from './values.js'

// The value of an `RRULE` line.

/** In the order in which they are written. */
const PART_NAMES: Readonly<Record<RuleKey, string>> = {
  frequency: 'FREQ',
  interval: 'INTERVAL',
  count: 'COUNT',
  until: 'UNTIL',
  weekStart: 'WKST',
  byMonth: 'BYMONTH',
  byWeek: 'BYWEEKNO',
  byDayOfYear: 'BYYEARDAY',
  byDayOfMonth: 'BYMONTHDAY',
  byDayOfWeek: 'BYDAY',
  byHour: 'BYHOUR',
  byMinute: 'BYMINUTE',
  bySecond: 'BYSECOND',
  byPosition: 'BYSETPOS',
  skip: 'SKIP',
}

const RULE_KEYS = /* @__PURE__ */ Object.keys(PART_NAMES) as readonly RuleKey[]

const DAY_CODES = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU']

const scanChoice = (c: Cursor, choices: readonly string[]): number => {
  const at = c.at
  const written = choices.map((choice) => choice.toUpperCase())
  const index = written.indexOf(match(c, /[a-z]+/iy).toUpperCase())
  if (index < 0) expected(c, `one of ${written.join(', ')}`, at)
  return index
}

const scanSigned = (c: Cursor): number => {
  const text = match(c, /[+-]?\d+/y)
  if (!text) expected(c, 'a whole number')
  return Number(text)
}

const scanRuleDay = (c: Cursor): number | NthDayOfWeek => {
  const n = match(c, /[+-]?\d+/y)
  const dayOfWeek = scanChoice(c, DAY_CODES) + 1
  return n ? { n: Number(n), dayOfWeek } : dayOfWeek
}

export const scanCommaList = <A>(c: Cursor, scanItem: (c: Cursor) => A): A[] => {
  const items = [scanItem(c)]
  while (!c.fault && eat(c, ',')) items.push(scanItem(c))
  return items
}

const scanPart = (c: Cursor, key: RuleKey): unknown => {
  switch (key) {
    case 'frequency':
      return FREQUENCIES[scanChoice(c, FREQUENCIES)]
    case 'skip':
      return SKIPS[scanChoice(c, SKIPS)]
    case 'interval':
    case 'count':
      return scanSigned(c)
    case 'until':
      return scanICalValue(c)
    case 'weekStart':
      return scanChoice(c, DAY_CODES) + 1
    default:
      return scanCommaList<unknown>(c, key === 'byDayOfWeek' ? scanRuleDay : scanSigned)
  }
}

/** A rule as it is written, with the position of each part by its name. */
export interface WrittenRule {
  readonly parts: Partial<Record<RuleKey, unknown>>
  readonly places: Readonly<Record<string, number>>
  /** Where its line starts. */
  readonly at: number
  /** Old versions of rrule.js write `DTSTART` and `TZID` as parts of the rule. */
  readonly start: Endpoint | undefined
  readonly zone: string | undefined
}

export const scanRRule = (c: Cursor, lineAt = 0): WrittenRule => {
  const parts: WrittenRule['parts'] = {}
  const places: Record<string, number> = { FREQ: c.at }
  let start, zone
  do {
    const at = c.at
    const name = match(c, /[\w-]+/y).toUpperCase()
    const key = RULE_KEYS.find((each) => PART_NAMES[each] === name)
    if (!name) expected(c, 'a part such as FREQ=DAILY')
    else if (name === 'EXRULE') refuse(c, NO_EXRULE, at)
    else if (name === 'RSCALE') {
      if (!match(c, /=GREGORIAN(?![\w-])/iy)) refuse(c, 'RSCALE must be GREGORIAN', at)
      places[name] = at
    } else if ((name === 'DTSTART' || name === 'TZID') && !(name in places) && eat(c, '=')) {
      places[name] = at
      if (name === 'TZID') zone = match(c, /[^;\s]+/y)
      else start = scanICalValue(c)
    } else if (!key) refuse(c, `${describe(name)} is not a part of a rule`, at)
    else if (key in parts) refuse(c, `it has ${name} twice`, at)
    else {
      expect(c, '=')
      parts[key] = scanPart(c, key)
      places[name] = at
    }
    // Some programs end the last part with a semicolon too.
  } while (!c.fault && eat(c, ';') && !/^\s?$/.test(c.text.charAt(c.at)))
  if (!parts.frequency) refuse(c, 'it has no FREQ', places.FREQ)
  if (parts.skip && !('RSCALE' in places))
    refuse(c, 'SKIP needs RSCALE=GREGORIAN beside it', places.SKIP)
  if (zone && !start) refuse(c, 'TZID needs DTSTART beside it', places.TZID)
  return { parts, places, at: lineAt, start, zone }
}

export const NO_EXRULE = 'EXRULE is not supported'

/** Exchange writes a day of an all-day series as its midnight, in whatever zone. It means the date as written. */
export const isMidnightBesideDate = (start: Endpoint, wall: Wall): boolean =>
  start._tag === 'LocalDate' && nanoOfDay(wall) === 0

/**
 * Real feeds give `UNTIL` in any form beside any start. With no `zone` to see it in, it is taken on
 * the start's wall clock.
 */
export const valueBeside = (
  start: Endpoint,
  given: Endpoint,
  zone: Rules | undefined,
): Endpoint => {
  if (given._tag === 'LocalDate' || given._tag === start._tag) return given
  if (isMidnightBesideDate(start, given)) return makeLocalDate(given)
  const until =
    zone && given._tag === 'DateTime' ? orThrow(atInstant(zone, epochSeconds(given), 0)) : given
  if (start._tag === 'LocalDate') return makeLocalDate(until)
  return start._tag === 'DateTime'
    ? orThrow(atWall(rulesOfEnd(start), until))
    : makeLocalDateTime(until, until)
}

/** The furthest that a zone is ahead of UTC. */
const MOST_AHEAD = 14 * 3600

/** Exchange ends a single all-day event at its own midnight, which in UTC may be on the day before. */
const isMidnightOf = (start: Endpoint, until: Endpoint): boolean => {
  const ahead = secondOfEnd(start) - secondOfEnd(until)
  return (
    start._tag === 'LocalDate' &&
    until._tag === 'DateTime' &&
    ahead % 900 === 0 &&
    isBetween(ahead, 0, MOST_AHEAD)
  )
}

/** Turns the parts, in place, into the rule for a start. A fault is placed at the part that has it. */
export const ruleBeside = (
  c: Cursor,
  { parts, places }: WrittenRule,
  start: Endpoint,
  zone?: Rules,
): RecurrenceRule => {
  const rule = parts as Writable<RecurrenceRule>
  const check = (hasTime: boolean): void => {
    const error = checkRule(rule, hasTime, (key) => PART_NAMES[key])?.left
    const name = error?._tag === 'OutOfRange' ? error.field : (error as InvalidArgument)?.argument
    if (error) refuse(c, error.message, places[name])
  }
  check(true)
  if (start._tag === 'LocalDate') {
    // RFC 5545 says to ignore these beside a date.
    rule.byHour = rule.byMinute = rule.bySecond = undefined
    check(false)
  }
  if (!c.fault && rule.until)
    rule.until =
      !zone && isMidnightOf(start, rule.until) ? start : valueBeside(start, rule.until, zone)
  return rule
}

const printItem = (key: RuleKey, item: unknown): string => {
  if (key !== 'byDayOfWeek' && key !== 'weekStart') return String(item).toUpperCase()
  const { n = '', dayOfWeek } = nthOf(item as number | NthDayOfWeek)
  return `${n}${DAY_CODES[dayOfWeek - 1]}`
}

export const printRRule = (rule: RecurrenceRule, printUntil = printICalValue): string =>
  RULE_KEYS.filter((key) => rule[key] !== undefined && rule[key] !== 'omit')
    .map(
      (key) =>
        `${key === 'skip' ? 'RSCALE=GREGORIAN;' : ''}${PART_NAMES[key]}=${[rule[key]]
          .flat()
          .map((item) => (key === 'until' ? printUntil(item as Endpoint) : printItem(key, item)))
          .join()}`,
    )
    .join(';')
