import { ymdOf, type Ymd } from '../calendar/gregorian.js'
import { printDate } from '../characters/print.js'
import { checkEach, checkInteger } from '../checks.js'
import { invalidArgument, mustBe } from '../errors.js'
import type { Check } from '../result.js'
import { record, type Brand, type NoOperators } from './brand.js'
import { checkHolidayRules, tidyHolidayRules, type HolidayRule } from './holiday-rule.js'
import { vouchFor } from './lists.js'
import { dayNumber, LOCAL_DATE, makeLocalDate, type LocalDate } from './local.js'
import { hasShape, type Shape } from './shape.js'

/** A working week with its holidays. Every list is in order, with no repeats. */
export type BusinessDays = NoOperators<BusinessDaysRecord>

/** The fields of a `BusinessDays`. */
export interface BusinessDaysRecord extends Brand {
  readonly _tag: 'BusinessDays'
  readonly weekend: readonly number[]
  readonly holidays: readonly LocalDate[]
  /** Holidays that come every year. Absent if there are none. */
  readonly rules?: readonly HolidayRule[]
  /** Dates that are worked whatever the weekend and the rules say. Absent if there are none. */
  readonly workdays?: readonly LocalDate[]
}

/** What `BusinessDays.of` takes. */
export interface BusinessDaysFields {
  /** Default 6 and 7, Saturday and Sunday. */
  readonly weekend?: readonly number[]
  readonly holidays?: readonly LocalDate[]
  readonly rules?: readonly HolidayRule[]
  readonly workdays?: readonly LocalDate[]
}

export const sortedDays = (days: Iterable<number>): Int32Array =>
  Int32Array.from(new Set(days)).sort()

const tidyDates = (dates: readonly Ymd[]): readonly LocalDate[] =>
  Object.freeze(Array.from(sortedDays(dates.map(dayNumber)), (day) => makeLocalDate(ymdOf(day))))

export const makeBusinessDays = ({
  weekend = [6, 7],
  holidays = [],
  rules = [],
  workdays = [],
}: BusinessDaysFields): BusinessDays =>
  vouchFor(
    record<BusinessDays>({
      _tag: 'BusinessDays',
      weekend: Object.freeze([...new Set(weekend)].sort()),
      holidays: tidyDates(holidays),
      ...(rules.length > 0 && { rules: tidyHolidayRules(rules) }),
      ...(workdays.length > 0 && { workdays: tidyDates(workdays) }),
    }),
  )

const checkDates = (argument: string, dates: unknown): Check =>
  checkEach(argument, dates, (date) =>
    hasShape(LOCAL_DATE, date) ? undefined : mustBe(argument, 'LocalDate records', date),
  )

const checkApart = (holidays: readonly Ymd[], workdays: readonly Ymd[]): Check => {
  const worked = new Set(workdays.map(dayNumber))
  const both = worked.size > 0 && holidays.find((date) => worked.has(dayNumber(date)))
  return both
    ? invalidArgument('workdays', `${printDate(both)} is in both holidays and workdays`)
    : undefined
}

export const BUSINESS_DAYS: Shape<BusinessDays> = {
  tag: 'BusinessDays',
  fields: ['weekend', 'holidays'],
  optional: ['rules', 'workdays'],
  check: ({ weekend, holidays, rules = [], workdays = [] }) =>
    checkHolidayRules(rules) ??
    checkEach('weekend', weekend, (day) => checkInteger('weekend', day, 1, 7)) ??
    checkDates('holidays', holidays) ??
    checkDates('workdays', workdays) ??
    checkApart(holidays as Ymd[], workdays as Ymd[]) ??
    (new Set(weekend as number[]).size < 7
      ? undefined
      : invalidArgument('weekend', 'a week needs at least one working day')),
  remake: makeBusinessDays,
}
