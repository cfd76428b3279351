import type * as eq from 'fp-ts/lib/Eq.js'
import { checkInteger } from '../data/checks.js'
import { checkFields } from '../data/keys.js'
import { asDate, checkIsDate } from '../data/records/arguments.js'
import { kept } from '../data/records/brand.js'
import {
  BUSINESS_DAYS,
  makeBusinessDays,
  type BusinessDays,
} from '../data/records/business-days.js'
import { dayNumber, localDateAt, type LocalDate } from '../data/records/local.js'
import { hasShape } from '../data/records/shape.js'
import { flatMap, orThrow, prepared, right, type Result } from '../data/result.js'
import { numberingOf } from './arithmetic/workdays.js'
import { eqOfShape, type Relation } from './shared/order.js'

/**
 * A calendar from the weekdays off (by default 6 and 7) and the holidays (by default none).
 *
 * @example
 * Result.pipe(BusinessDays.of({ weekend: [5, 6], holidays: [LocalDate.literal('2024-04-10')] }), BusinessDays.toList)
 * // => E.right('5,6;2024-04-10')
 */
export const of = (days: {
  readonly weekend?: readonly number[]
  readonly holidays?: readonly LocalDate[]
}): Result<BusinessDays> => {
  const failure = checkFields(days, { weekend: true, holidays: true })
  if (failure) return failure
  const { weekend = [6, 7], holidays = [] } = days
  return BUSINESS_DAYS.check({ weekend, holidays }) ?? right(makeBusinessDays(weekend, holidays))
}

/**
 * Whether a date is a working day.
 *
 * @example
 * const office = orThrow(BusinessDays.of({ holidays: [LocalDate.literal('2024-12-25')] }))
 * pipe(LocalDate.literal('2024-12-25'), BusinessDays.includes(office))
 * // => false
 */
export const includes = (calendar: BusinessDays) => {
  const { numberOf } = orThrow(numberingOf(calendar))
  return (date: LocalDate): boolean =>
    numberOf(dayNumber(asDate(date)) + 1) > numberOf(dayNumber(date))
}

/**
 * The `count`th working day after a date, or before it. A count of 0 gives the date itself.
 *
 * @example
 * const office = orThrow(BusinessDays.of({ holidays: [LocalDate.literal('2024-12-25')] }))
 * pipe(LocalDate.literal('2024-12-24'), BusinessDays.plus(office, 3), E.map(LocalDate.toIso))
 * // => E.right('2024-12-30')
 */
export const plus = (calendar: BusinessDays, count: number) =>
  prepared(
    flatMap(numberingOf(calendar), (numbering) => checkInteger('count', count) ?? right(numbering)),
    ({ numberOf, dayOf }, date: LocalDate): Result<LocalDate> => {
      const wrong = checkIsDate(date)
      if (wrong) return wrong

      if (count === 0) return right(kept(date))
      const day = dayNumber(date)
      return localDateAt(dayOf(count > 0 ? numberOf(day + 1) + count - 1 : numberOf(day) + count))
    },
  )

/**
 * The working days from a date up to, but not including, `end`; negative if `end` is earlier.
 *
 * @example
 * const office = orThrow(BusinessDays.of({ holidays: [LocalDate.literal('2024-12-25')] }))
 * pipe(LocalDate.literal('2024-12-23'), BusinessDays.until(office, LocalDate.literal('2024-12-30')))
 * // => 4
 */
export const until = (calendar: BusinessDays, end: LocalDate) => {
  const { numberOf } = orThrow(numberingOf(calendar))
  const last = numberOf(dayNumber(asDate(end)))
  return (start: LocalDate): number => last - numberOf(dayNumber(asDate(start)))
}

/** Whether a value is a `BusinessDays` record with a working day in its week. */
export const is = (value: unknown): value is BusinessDays => hasShape(BUSINESS_DAYS, value)

/** The fp-ts `Eq` of calendars: the same days off and the same holidays. */
export const Eq: eq.Eq<BusinessDays> = /* @__PURE__ */ eqOfShape(BUSINESS_DAYS)

/** Whether the days off and the holidays are those of `that`. */
export const equals: Relation<BusinessDays> = (that) => (calendar) => Eq.equals(calendar, that)
