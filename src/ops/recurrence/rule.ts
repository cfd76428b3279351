import { SECONDS_PER_DAY } from '../../data/calendar/clock.js'
import { lastDayOf, weekdayOf } from '../../data/calendar/gregorian.js'
import type { Wall } from '../../data/calendar/wall.js'
import { checkChoice, checkEach, checkInteger, MAX_SAFE } from '../../data/checks.js'
import { invalidArgument } from '../../data/errors.js'
import { checkBag, copyOf, isBag, keysOf, type Bag, type Keys } from '../../data/keys.js'
import type { Endpoint } from '../../data/records/interval.js'
import { dayNumber } from '../../data/records/local.js'
import {
  FREQUENCIES,
  type Frequency,
  type NthDayOfWeek,
  type RecurrenceRule,
} from '../../data/records/recurrence.js'
import type { Check } from '../../data/result.js'
import { wallOf } from '../shared/wall.js'

// What a rule may say, and its one spelling.

export type RuleKey = keyof RecurrenceRule
export type RuleList = Extract<RuleKey, `by${string}`>

/** The bounds of each list. One that counts from both ends has no 0. Second 60 never comes. */
export const LIST_BOUNDS: Readonly<Record<RuleList, readonly [number, number]>> = {
  byMonth: [1, 12],
  byWeek: [-53, 53],
  byDayOfYear: [-366, 366],
  byDayOfMonth: [-31, 31],
  byDayOfWeek: [1, 7],
  byHour: [0, 23],
  byMinute: [0, 59],
  bySecond: [0, 60],
  byPosition: [-366, 366],
}

export const RULE_LISTS = /* @__PURE__ */ Object.keys(LIST_BOUNDS) as readonly RuleList[]

const CLOCK_LISTS: readonly RuleKey[] = ['byHour', 'byMinute', 'bySecond']

/** The seconds in a period that is shorter than a day. */
export const SHORT_PERIODS: Readonly<Partial<Record<Frequency, number>>> = {
  hourly: 3600,
  minutely: 60,
  secondly: 1,
}

const checkPlace = (name: string, value: unknown, [min, max]: readonly [number, number]): Check =>
  checkInteger(name, value, min, max) ??
  (min < 0 && value === 0
    ? invalidArgument(name, `${name} counts from 1 or from -1, got 0`)
    : undefined)

const checkList = (key: RuleList, name: string, list: unknown): Check =>
  checkEach(name, list, (item) =>
    key === 'byDayOfWeek' && isBag(item)
      ? (checkBag(name, item, { n: true, dayOfWeek: true }) ??
        checkPlace(name, item.n, LIST_BOUNDS.byWeek) ??
        checkPlace(name, item.dayOfWeek, LIST_BOUNDS[key]))
      : checkPlace(name, item, LIST_BOUNDS[key]),
  ) ?? ((list as unknown[]).length > 0 ? undefined : invalidArgument(name, `${name} is empty`))

const RULE_PARTS: Keys = /* @__PURE__ */ keysOf(
  /* @__PURE__ */ ['frequency', 'interval', 'count', 'until', 'weekStart', 'skip'].concat(
    RULE_LISTS,
  ),
)

export const SKIPS = ['omit', 'backward', 'forward']

/** Why the rest of a rule forbids one of its parts. */
const clashOf = (
  key: RuleKey,
  rule: RecurrenceRule,
  hasTime: boolean,
  nameOf: (key: RuleKey) => string,
): string | false | undefined => {
  const { frequency } = rule
  const onlyIn = (...allowed: Frequency[]): string | false =>
    !allowed.includes(frequency) &&
    `cannot be in a${frequency === 'hourly' ? 'n' : ''} ${frequency} rule`
  const beside = (other: RuleKey): string | undefined =>
    rule[other] ? `cannot be used with ${nameOf(other)}` : undefined
  const needsTime = !hasTime && 'needs a start with a time'
  switch (key) {
    case 'frequency':
      return frequency in SHORT_PERIODS && needsTime && `${frequency} ${needsTime}`
    case 'until':
      return beside('count')
    case 'byWeek':
      return onlyIn('yearly')
    case 'byDayOfYear':
      return !(frequency in SHORT_PERIODS) && onlyIn('yearly')
    case 'byDayOfMonth':
      return frequency === 'weekly' && onlyIn()
    case 'byDayOfWeek': {
      const why = rule[key]?.some(isBag) && (onlyIn('yearly', 'monthly') || beside('byWeek'))
      return why && `with a number ${why}`
    }
    case 'byPosition':
      return (
        RULE_LISTS.filter((list) => rule[list]).length < 2 && 'needs another list to choose from'
      )
    default:
      return CLOCK_LISTS.includes(key) && needsTime
  }
}

/** iCalendar's `BYDAY` means weekdays, so the name could be meant either way. */
const checkNoByDay = (rule: unknown): Check =>
  isBag(rule) && rule.byDay !== undefined
    ? invalidArgument(
        'byDay',
        'a rule has no byDay: write byDayOfMonth for days of the month, or byDayOfWeek for weekdays',
      )
    : undefined

/** All but the value of `until`. A failure names its part as `nameOf` spells it. */
export const checkRule = (
  rule: unknown,
  hasTime: boolean,
  nameOf = (key: RuleKey): string => key,
): Check => {
  let failure = checkNoByDay(rule) ?? checkBag('rule', rule, RULE_PARTS)
  if (failure) return failure
  const parts = rule as Bag
  const given = Object.keys(copyOf(parts)).filter((key) => key in RULE_PARTS) as RuleKey[]
  failure = checkChoice(nameOf('frequency'), parts.frequency, FREQUENCIES)
  for (const key of given)
    if (key in LIST_BOUNDS) failure ??= checkList(key as RuleList, nameOf(key), parts[key])
    else if (key === 'skip') failure ??= checkChoice(nameOf(key), parts[key], SKIPS)
    else if (key !== 'frequency' && key !== 'until')
      failure ??= checkInteger(nameOf(key), parts[key], 1, key === 'weekStart' ? 7 : MAX_SAFE)
  for (const key of given) {
    const why = !failure && clashOf(key, rule as RecurrenceRule, hasTime, nameOf)
    if (why) failure = invalidArgument(nameOf(key), `${nameOf(key)} ${why}`)
  }
  return failure
}

/** A number for each item of a list, which puts those that count from the end last. */
const rankOfItem = (item: number | NthDayOfWeek): number => {
  if (typeof item !== 'number') return rankOfItem(item.n) * 8 + item.dayOfWeek
  return item < 0 ? 400 - item : item
}

const tidyList = (list: readonly (number | NthDayOfWeek)[]): readonly (number | NthDayOfWeek)[] =>
  Object.freeze(
    [...new Map(list.map((item) => [rankOfItem(item), item]))]
      .sort(([a], [b]) => a - b)
      .map(([, item]) =>
        typeof item === 'number'
          ? item | 0
          : Object.freeze({ n: item.n, dayOfWeek: item.dayOfWeek }),
      ),
  )

/** Whether the rule takes from its start a day that one of its months can lack. */
export const mayLackDay = (rule: RecurrenceRule, start: Endpoint): boolean => {
  if (start.day <= 28 || rule.byDayOfMonth) return false
  const { frequency, interval = 1, byMonth, byDayOfMonth } = spelledOut(rule, wallOf(start))
  const reached = Array.from(
    { length: 12 },
    (_, steps) =>
      ((start.month - 1 + steps * (frequency === 'monthly' ? interval % 12 : 1)) % 12) + 1,
  )
  // The year 1 is no leap year.
  return (
    byDayOfMonth !== undefined &&
    reached.some((month) => (byMonth?.includes(month) ?? true) && lastDayOf(1, month) < start.day)
  )
}

/** A frozen copy with no defaults in it, so that rules which say the same are equal. It keeps a `skip` that `of` would ask for. */
export const tidyRule = <A extends Endpoint>(
  rule: RecurrenceRule<A>,
  until: A | undefined,
  start: Endpoint,
): RecurrenceRule<A> => {
  const { frequency, interval = 1, count, weekStart = 1, skip = 'omit' } = rule
  const tidy: Record<string, unknown> = { frequency }
  if (interval !== 1) tidy.interval = interval
  if (count) tidy.count = count
  if (until) tidy.until = until
  if (weekStart !== 1) tidy.weekStart = weekStart
  for (const key of RULE_LISTS) if (rule[key]) tidy[key] = tidyList(rule[key])
  if (skip !== 'omit' || mayLackDay(rule, start)) tidy.skip = skip
  return Object.freeze(tidy) as unknown as RecurrenceRule<A>
}

/** The rule with all that it takes from the start spelled out, as RFC 8984 lists it. */
export const spelledOut = <A extends Endpoint>(
  rule: RecurrenceRule<A>,
  start: Wall,
): RecurrenceRule<A> => {
  const { frequency, byMonth, byWeek, byDayOfYear, byDayOfMonth, byDayOfWeek } = rule
  const isYearly = frequency === 'yearly' && !byDayOfYear
  const hasDay = byDayOfMonth ?? byDayOfWeek
  const period = SHORT_PERIODS[frequency] ?? SECONDS_PER_DAY
  const taken = (isTaken: unknown, value: number): number[] | undefined =>
    isTaken ? [value] : undefined
  return {
    ...rule,
    byMonth: byMonth ?? taken(isYearly && !byWeek && !byDayOfWeek, start.month),
    byDayOfMonth:
      byDayOfMonth ??
      taken(!hasDay && (frequency === 'monthly' || (isYearly && !byWeek)), start.day),
    byDayOfWeek:
      byDayOfWeek ??
      taken(
        !hasDay && (frequency === 'weekly' || (isYearly && byWeek)),
        weekdayOf(dayNumber(start)),
      ),
    byHour: rule.byHour ?? taken(period > 3600, start.hour),
    byMinute: rule.byMinute ?? taken(period > 60, start.minute),
    bySecond: rule.bySecond ?? taken(period > 1, start.second),
  }
}

/** The same rule for a new start, with those parts spelled out in which that differs from the old. */
export const ruleMovedFrom = <A extends Endpoint>(
  rule: RecurrenceRule<A>,
  old: Wall,
  start: Wall,
): RecurrenceRule<A> => {
  const [spelled, anew] = [spelledOut(rule, old), spelledOut(rule, start)]
  const differing = RULE_LISTS.filter((key) => `${spelled[key]}` !== `${anew[key]}`)
  return { ...rule, ...Object.fromEntries(differing.map((key) => [key, spelled[key]])) }
}

export const nthOf = (
  item: number | NthDayOfWeek,
): { readonly n?: number; readonly dayOfWeek: number } =>
  typeof item === 'number' ? { dayOfWeek: item } : item
