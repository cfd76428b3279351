import type { Option } from 'fp-ts/lib/Option.js'
import type { DateTime } from '../../data/records/date-time.js'
import { optionOf, orThrow } from '../../data/result.js'
import { rulesOf } from './lookup.js'
import { atInstant } from './resolve.js'
import { changeBetween, type Rules } from './rules.js'

/** No zone changes before 1835, and from 2090 on each follows a yearly rule or has stopped. */
export const FIRST_CHANGE = -4_260_211_200
export const YEARLY_FROM = 3_786_912_000

/** More than the time between two changes of a yearly rule. */
const YEAR = 33_000_000

/** The first change after a second. */
export const changeAfter = (rules: Rules, seconds: number): number | undefined =>
  changeBetween(rules, Math.max(seconds, FIRST_CHANGE), Math.max(seconds, YEARLY_FROM) + YEAR)

/** The last change at or before a second. */
export const changeUpTo = (rules: Rules, seconds: number): number | undefined => {
  if (seconds <= FIRST_CHANGE) return undefined
  const recent = seconds > YEARLY_FROM ? changeBetween(rules, seconds, seconds - YEAR) : undefined
  return recent ?? changeBetween(rules, Math.min(seconds, YEARLY_FROM), FIRST_CHANGE)
}

/** A change that `find` finds in the value's zone. An offset has none. */
export const transitionBy = (
  value: DateTime,
  find: (rules: Rules) => number | undefined,
): Option<DateTime> => {
  const rules = orThrow(rulesOf(value))
  const seconds = rules.id === null ? undefined : find(rules)
  const found = seconds === undefined ? undefined : atInstant(rules, seconds, 0)
  return optionOf(found?._tag === 'Right' ? found.right : undefined)
}
