import { SECONDS_PER_DAY } from '../../data/calendar/clock.js'
import { weekdayOf } from '../../data/calendar/gregorian.js'
import {
  checkBag,
  checkChoice,
  checkEach,
  checkInteger,
  isBag,
  keysOf,
  type Bag,
} from '../../data/checks.js'
import { invalidArgument } from '../../data/errors.js'
import type { Endpoint } from '../../data/records/interval.js'
import { dayNumber, type Wall } from '../../data/records/local.js'
import {
  FREQUENCIES,
  type Frequency,
  type NthDayOfWeek,
  type RecurrenceRule,
} from '../../data/records/recurrence.js'
import type { Check } from '../../data/result.js'

// What a rule may say, and its one spelling.

export type RuleKey = keyof RecurrenceRule
export type RuleList = Extract<RuleKey, `by${string}`>

/** The bounds of each list. One that counts from both ends has no 0. Second 60 never comes. */
export const LIST_BOUNDS: Readonly<Record<RuleList, readonly [number, number]>> = {
  byMonth: [1, 12],
  byWeek: [-53, 53],
  byDayOfYear: [-366, 366],
  byDay: [-31, 31],
  byDayOfWeek: [1, 7],
  byHour: [0, 23],
  byMinute: [0, 59],
  bySecond: [0, 60],
  byPosition: [-366, 366],
}

export const RULE_LISTS = /* @__PURE__ */ Object.keys(LIST_BOUNDS) as readonly RuleList[]

export const CLOCK_LISTS: readonly RuleList[] = ['byHour', 'byMinute', 'bySecond']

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

/** The first part that the rest of a rule forbids, and why. */
const clashIn = (
  rule: RecurrenceRule,
  hasTime: boolean,
  nameOf: (key: RuleKey) => string,
): readonly [RuleKey, string] | undefined => {
  const { frequency } = rule
  const hasNth = rule.byDayOfWeek?.some((day) => typeof day !== 'number')
  const inRule = `cannot be in a ${frequency} rule`.replace('a hourly', 'an hourly')
  const clashes: readonly (readonly [RuleKey, unknown, string])[] = [
    ['until', rule.count, `cannot stand beside ${nameOf('count')}`],
    ['byWeek', frequency !== 'yearly', inRule],
    ['byDayOfYear', ['monthly', 'weekly', 'daily'].includes(frequency), inRule],
    ['byDay', frequency === 'weekly', inRule],
    [
      'byDayOfWeek',
      hasNth && !['yearly', 'monthly'].includes(frequency),
      `with a number ${inRule}`,
    ],
    ['byDayOfWeek', hasNth && rule.byWeek, `with a number cannot stand beside ${nameOf('byWeek')}`],
    [
      'byPosition',
      RULE_LISTS.filter((key) => rule[key]).length < 2,
      'needs another list to choose from',
    ],
    ['frequency', !hasTime && SHORT_PERIODS[frequency], `${frequency} needs a start with a time`],
    ...CLOCK_LISTS.map((key) => [key, !hasTime, 'needs a start with a time'] as const),
  ]
  const [key, , why] = clashes.find(([part, clashes]) => rule[part] && clashes) ?? []
  return key && [key, `${nameOf(key)} ${why}`]
}

/** All but the value of `until`. A failure names its part as `nameOf` spells it. */
export const checkRule = (
  rule: unknown,
  hasTime: boolean,
  nameOf = (key: RuleKey): string => key,
): Check => {
  const keys = keysOf(['frequency', 'interval', 'count', 'until', 'weekStart', ...RULE_LISTS])
  let failure = checkBag('rule', rule, keys)
  if (failure) return failure
  const parts = rule as Bag
  const { frequency, interval = 1, count = 1, weekStart = 1 } = parts
  failure =
    checkChoice(nameOf('frequency'), frequency, FREQUENCIES) ??
    checkInteger(nameOf('interval'), interval, 1) ??
    checkInteger(nameOf('count'), count, 1) ??
    checkInteger(nameOf('weekStart'), weekStart, 1, 7)
  for (const key of RULE_LISTS)
    if (parts[key] !== undefined) failure ??= checkList(key, nameOf(key), parts[key])
  const clash = failure ? undefined : clashIn(rule as RecurrenceRule, hasTime, nameOf)
  return clash ? invalidArgument(nameOf(clash[0]), clash[1]) : failure
}

/** A number for each item of a list, which puts those that count from the end last. */
export const rankOfItem = (item: number | NthDayOfWeek): number => {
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

/** A frozen copy with no defaults in it, so that rules which say the same are equal. */
export const tidyRule = <A extends Endpoint>(
  rule: RecurrenceRule<A>,
  until: A | undefined,
): RecurrenceRule<A> => {
  const { frequency, interval = 1, count, weekStart = 1 } = rule
  const tidy: Record<string, unknown> = { frequency }
  if (interval !== 1) tidy.interval = interval
  if (count) tidy.count = count
  if (until) tidy.until = until
  if (weekStart !== 1) tidy.weekStart = weekStart
  for (const key of RULE_LISTS) if (rule[key]) tidy[key] = tidyList(rule[key])
  return Object.freeze(tidy) as unknown as RecurrenceRule<A>
}

/** The rule with all that it takes from the start spelled out, as RFC 8984 lists it. */
export const spelledOut = <A extends Endpoint>(
  rule: RecurrenceRule<A>,
  start: Wall,
): RecurrenceRule<A> => {
  const { frequency, byMonth, byWeek, byDayOfYear, byDay, byDayOfWeek } = rule
  const isYearly = frequency === 'yearly' && !byDayOfYear
  const hasDay = byDay ?? byDayOfWeek
  const period = SHORT_PERIODS[frequency] ?? SECONDS_PER_DAY
  const taken = (isTaken: unknown, value: number): number[] | undefined =>
    isTaken ? [value] : undefined
  return {
    ...rule,
    byMonth: byMonth ?? taken(isYearly && !byWeek && (byDay ?? !byDayOfWeek), start.month),
    byDay: byDay ?? taken(!hasDay && (frequency === 'monthly' || (isYearly && !byWeek)), start.day),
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
