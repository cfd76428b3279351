import { lastDayOf } from '../calendar/gregorian.js'
import { WEEKDAYS } from '../calendar/weeks.js'
import { checkEach, checkInteger } from '../checks.js'
import { invalidArgument } from '../errors.js'
import { checkBag, isBag, keysOf, notABag, type Bag, type Keys } from '../keys.js'
import type { Check } from '../result.js'

/** What any `HolidayRule` may have in addition to its day. */
export interface HolidayRuleOptions {
  /** Moves the day, by 366 at most either way. */
  readonly plusDays?: number | undefined
  /**
   * For each weekday on which the day may fall, the days by which it then moves, from -7 to 7, or
   * `null` for no holiday that year. It applies after `plusDays` and before `observed`.
   */
  readonly moves?:
    { readonly [Day in 1 | 2 | 3 | 4 | 5 | 6 | 7]?: number | null | undefined } | undefined
  readonly firstYear?: number | undefined
  readonly lastYear?: number | undefined
  /**
   * Where the day is on the weekend, one more day is a holiday: the `'next'` that is not already
   * off, or the `'nearest'` outside the weekend. `'ifSunday'` is `'next'` for a Sunday alone.
   */
  readonly observed?: 'next' | 'nearest' | 'ifSunday' | undefined
}

/**
 * A holiday in each year: a date, the first such weekday from a date on, the `n`th weekday of a
 * month, or Easter Sunday.
 */
export type HolidayRule = HolidayRuleOptions &
  (
    | {
        readonly month: number
        readonly day: number
        readonly dayOfWeek?: number | undefined
        readonly n?: undefined
        readonly easter?: undefined
      }
    | {
        readonly month: number
        readonly n: number
        readonly dayOfWeek: number
        readonly day?: undefined
        readonly easter?: undefined
      }
    | {
        readonly easter: 'western' | 'orthodox'
        readonly month?: undefined
        readonly day?: undefined
        readonly n?: undefined
        readonly dayOfWeek?: undefined
      }
  )

/** The first whole year of the Gregorian calendar, and the last with four digits. */
export const FIRST_RULE_YEAR = 1583
export const LAST_RULE_YEAR = 9999

export const MAX_RULES = 500

export const MAX_PLUS_DAYS = 366

export const MAX_MOVE = 7
export const EASTERS = ['western', 'orthodox']
export const OBSERVANCES = ['next', 'nearest', 'ifSunday']

const withOptions = (keys: Keys): Keys => ({
  ...keys,
  plusDays: true,
  moves: true,
  firstYear: true,
  lastYear: true,
  observed: OBSERVANCES,
})

const EASTER_KEYS = /* @__PURE__ */ withOptions({ easter: EASTERS })
const FIXED_KEYS = /* @__PURE__ */ withOptions({ month: true, day: true, dayOfWeek: WEEKDAYS })
const NTH_KEYS = /* @__PURE__ */ withOptions({
  month: true,
  n: [1, 2, 3, 4, 5, -1, -2, -3, -4, -5],
  dayOfWeek: true,
})

/** A month and a day of any year, so 29 February is one. */
export const checkMonthDay = ({ month, day }: Bag): Check =>
  checkInteger('month', month, 1, 12) ??
  checkInteger('day', day, 1, lastDayOf(2000, month as number))

const checkRuleDay = (rule: Bag): Check => {
  const checkKeys = (keys: Keys): Check => checkBag('this kind of rule', rule, keys)
  const { easter, n, dayOfWeek } = rule
  if (easter !== undefined) return checkKeys(EASTER_KEYS)
  if (n === undefined) return checkKeys(FIXED_KEYS) ?? checkMonthDay(rule)
  return (
    checkKeys(NTH_KEYS) ??
    checkInteger('month', rule.month, 1, 12) ??
    checkInteger('dayOfWeek', dayOfWeek, 1, 7)
  )
}

const checkMoves = (moves: unknown = {}): Check =>
  checkBag('moves', moves, keysOf(WEEKDAYS.map(String))) ??
  checkEach('moves', WEEKDAYS, (day) =>
    checkInteger(`moves[${day}]`, (moves as Bag)[day as number] ?? 0, -MAX_MOVE, MAX_MOVE),
  )

export const checkHolidayRule = (rule: unknown): Check => {
  if (!isBag(rule)) return notABag('a rule', rule)
  const { plusDays = 0, firstYear = FIRST_RULE_YEAR, lastYear = LAST_RULE_YEAR } = rule
  return (
    checkRuleDay(rule) ??
    checkInteger('plusDays', plusDays, -MAX_PLUS_DAYS, MAX_PLUS_DAYS) ??
    checkMoves(rule.moves) ??
    checkInteger('firstYear', firstYear, FIRST_RULE_YEAR, LAST_RULE_YEAR) ??
    checkInteger('lastYear', lastYear, firstYear as number, LAST_RULE_YEAR)
  )
}

export const checkHolidayRules = (rules: unknown): Check => {
  if (Array.isArray(rules) && rules.length > MAX_RULES)
    return invalidArgument(
      'rules',
      `a calendar may have ${MAX_RULES} rules at most, got ${rules.length}`,
    )
  let number = 0
  return checkEach('rules', rules, (rule) => {
    number++
    const failure = checkHolidayRule(rule)
    return failure && invalidArgument('rules', `rule ${number}: ${failure.left.message}`)
  })
}

const RULE_FIELDS = [
  'easter',
  'month',
  'day',
  'n',
  'dayOfWeek',
  'plusDays',
  'moves',
  'firstYear',
  'lastYear',
  'observed',
] as const

const tidyMoves = ({ moves = {} }: HolidayRule): HolidayRule['moves'] => {
  const own = WEEKDAYS.map((day) => [day, moves[day as 1]] as const).filter(
    ([, move]) => move || move === null,
  )
  return own.length > 0 ? Object.freeze(Object.fromEntries(own)) : undefined
}

/** Frozen copies in one order with no repeats, so that calendars which say the same are equal. */
export const tidyHolidayRules = (rules: readonly HolidayRule[]): readonly HolidayRule[] => {
  const tidy = rules.map((rule) => {
    const fields = RULE_FIELDS.map((key) => [key, key === 'moves' ? tidyMoves(rule) : rule[key]])
    return Object.fromEntries(fields.filter(([, value]) => value)) as HolidayRule
  })
  // Easter goes between March and April.
  const placeOf = ({ month = 3.5, day = 0, plusDays = 0 }: HolidayRule): number =>
    month * 31 + day + plusDays
  return Object.freeze(
    [...new Map(tidy.map((rule) => [JSON.stringify(rule), Object.freeze(rule)]))]
      .sort(([textA, a], [textB, b]) => placeOf(a) - placeOf(b) || (textA < textB ? -1 : 1))
      .map(([, rule]) => rule),
  )
}
