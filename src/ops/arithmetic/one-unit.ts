import type { Ymd } from '../../data/calendar/gregorian.js'
import { addDays, monthsLater } from '../../data/calendar/months.js'
import { IN_DAYS, IN_YEARS } from '../../data/calendar/unit-kinds.js'
import type { UnitRule, Units } from '../../data/calendar/units.js'
import { COUNTED } from '../../data/calendar/units.js'
import { isBag } from '../../data/keys.js'

// The short route of `plus` and `minus` on all four types: any one unit, and no options. It is kept
// small, because the engine inlines only so much code into a caller.

/** `rule` is missing for any other amount, which is then for `readAmount`. */
export interface OneUnit {
  readonly rule: UnitRule | undefined
  readonly count: number
}

/** It always makes its object, which the engine can then leave out. */
export const oneUnitOf = (amount: unknown, options: unknown): OneUnit => {
  let unit, count
  let keys = 0
  if (options === undefined && isBag(amount))
    for (const key in amount) {
      unit = key
      count = amount[key]
      keys++
    }
  return {
    rule: keys === 1 && Number.isSafeInteger(count) ? COUNTED[unit as Units] : undefined,
    count: count as number,
  }
}

/**
 * Up to 52 days of a clock unit, for which a sum with a time of day is exact. A name such as
 * `constructor` has no size, and does not fit.
 */
export const fitsOne = (rule: UnitRule | undefined, count: number): rule is UnitRule =>
  rule !== undefined && Math.abs(count * rule.size) < 2 ** 52

/** A count of days or weeks in days, and of any larger unit in months. */
export const daysOrMonths = ({ counts, size }: UnitRule, count: number): number =>
  // `| 0` keeps the sums in integers: the sizes of clock units make every size a float.
  count * (size | 0) * (counts === IN_YEARS ? 12 : 1)

/** For days and larger units. The year may be out of range. */
export const dateAfterOne = (date: Ymd, rule: UnitRule, count: number): Ymd =>
  rule.counts === IN_DAYS
    ? addDays(date, daysOrMonths(rule, count))
    : monthsLater(date, daysOrMonths(rule, count))
