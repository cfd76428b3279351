import { ymdOf, type Ymd } from '../calendar/gregorian.js'
import { checkEach, checkInteger } from '../checks.js'
import { invalidArgument, mustBe } from '../errors.js'
import { record, type Brand } from './brand.js'
import { dayNumber, LOCAL_DATE, makeLocalDate, type LocalDate } from './local.js'
import { hasShape, type Shape } from './shape.js'

/** A working week with its holidays. Both lists are in order, with no repeats. */
export interface BusinessDays extends Brand {
  readonly _tag: 'BusinessDays'
  readonly weekend: readonly number[]
  readonly holidays: readonly LocalDate[]
}

export const makeBusinessDays = (
  weekend: readonly number[],
  holidays: readonly Ymd[],
): BusinessDays =>
  record<BusinessDays>({
    _tag: 'BusinessDays',
    weekend: Object.freeze([...new Set(weekend)].sort()),
    holidays: Object.freeze(
      Array.from(Int32Array.from(new Set(holidays.map(dayNumber))).sort(), (day) =>
        makeLocalDate(ymdOf(day)),
      ),
    ),
  })

export const BUSINESS_DAYS: Shape<BusinessDays> = {
  tag: 'BusinessDays',
  fields: ['weekend', 'holidays'],
  check: ({ weekend, holidays }) =>
    checkEach('weekend', weekend, (day) => checkInteger('weekend', day, 1, 7)) ??
    checkEach('holidays', holidays, (day) =>
      hasShape(LOCAL_DATE, day) ? undefined : mustBe('holidays', 'LocalDate records', day),
    ) ??
    (new Set(weekend as number[]).size < 7
      ? undefined
      : invalidArgument('weekend', 'a week needs at least one working day')),
  remake: ({ weekend, holidays }) => makeBusinessDays(weekend, holidays),
}
