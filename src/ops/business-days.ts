import type * as eq from 'fp-ts/lib/Eq.js'
import { ymdOf } from '../data/calendar/gregorian.js'
import { checkChoice, checkInteger } from '../data/checks.js'
import { mustBe } from '../data/errors.js'
import { checkFields, copyOf } from '../data/keys.js'
import { checkIsDate, checkIsInterval, passing } from '../data/records/arguments.js'
import { kept } from '../data/records/brand.js'
import {
  BUSINESS_DAYS,
  makeBusinessDays,
  type BusinessDays,
  type BusinessDaysFields,
} from '../data/records/business-days.js'
import type { Endpoint, Interval } from '../data/records/interval.js'
import { readListed } from '../data/records/lists.js'
import { dayNumber, localDateAt, makeLocalDate, type LocalDate } from '../data/records/local.js'
import { hasShape } from '../data/records/shape.js'
import { flatMap, insist, orThrow, prepared, right, type Result } from '../data/result.js'
import { reusable } from './arithmetic/steps.js'
import { almanacOf, holidayFrom, workdayFrom, type Almanac } from './business-days/almanac.js'
import { isWorked } from './business-days/numbering.js'
import { eqOfRemade } from './shared/order.js'
import { binary, type Relation } from './shared/two-forms.js'

/**
 * A calendar from the weekdays off (by default 6 and 7), holidays by date or by rule, and dates
 * that are worked in any case.
 *
 * @category Create
 * @error OutOfRange A day of the weekend is not 1 to 7.
 * @error InvalidArgument A rule is wrong, there are over 500, a date is both a holiday and a
 *   workday, or no weekday is worked.
 * @example
 * Result.pipe(BusinessDays.of({ weekend: [5, 6], holidays: [LocalDate.literal('2024-04-10')] }), BusinessDays.toList)
 * // => E.right('5,6;2024-04-10')
 */
export const of = (days: BusinessDaysFields): Result<BusinessDays> =>
  checkFields(days, { weekend: true, holidays: true, rules: true, workdays: true }) ??
  BUSINESS_DAYS.check({ weekend: [], holidays: [], ...copyOf(days) }) ??
  right(makeBusinessDays(days))

/**
 * Whether a date is a working day.
 *
 * @category Compare and test
 * @example
 * const office = orThrow(BusinessDays.of({ holidays: [LocalDate.literal('2024-12-25')] }))
 * pipe(LocalDate.literal('2024-12-25'), BusinessDays.includes(office))
 * // => false
 */
export const includes = (calendar: BusinessDays) => {
  const almanac = orThrow(almanacOf(calendar))
  return (date: LocalDate): boolean => {
    const day = dayNumber(passing(checkIsDate, date))
    return isWorked(almanac(day), day)
  }
}

/**
 * Adds working days (business days) to a date. A negative count goes back, and 0 gives the date
 * itself.
 *
 * @category Add and change
 * @error OutOfRange `count` is not a safe integer.
 * @error ArithmeticError The result is outside the years -999,999 to 999,999.
 * @example
 * const office = orThrow(BusinessDays.of({ holidays: [LocalDate.literal('2024-12-25')] }))
 * pipe(LocalDate.literal('2024-12-24'), BusinessDays.plus(office, 3), E.map(LocalDate.toIso))
 * // => E.right('2024-12-30')
 */
export const plus = (calendar: BusinessDays, count: number) =>
  prepared(
    flatMap(almanacOf(calendar), (almanac) => checkInteger('count', count) ?? right(almanac)),
    (almanac, date: LocalDate): Result<LocalDate> =>
      checkIsDate(date) ??
      (count === 0 ? right(kept(date)) : localDateAt(workdayFrom(almanac, dayNumber(date), count))),
  )

/** Where a day off moves to. A modified one goes the other way if it would leave its month. */
export type RollConvention = 'following' | 'preceding' | 'modifiedFollowing' | 'modifiedPreceding'

const CONVENTIONS = ['following', 'preceding', 'modifiedFollowing', 'modifiedPreceding']

/**
 * Moves a weekend or a holiday to a working day, by a date rolling convention. A working day stays
 * as it is.
 *
 * @category Add and change
 * @error ArithmeticError The result is outside the years -999,999 to 999,999.
 * @example
 * const bank = orThrow(BusinessDays.of({}))
 * Result.pipe(LocalDate.literal('2024-03-30'), BusinessDays.adjust(bank, 'modifiedFollowing'), LocalDate.toIso)
 * // => E.right('2024-03-29')
 */
export const adjust = (calendar: BusinessDays, convention: RollConvention) =>
  prepared(
    checkChoice('convention', convention, CONVENTIONS) ?? almanacOf(calendar),
    (almanac, date: LocalDate): Result<LocalDate> => {
      const wrong = checkIsDate(date)
      if (wrong) return wrong
      const roll = (step: number) => localDateAt(workdayFrom(almanac, dayNumber(date) - step, step))
      const step = convention === 'following' || convention === 'modifiedFollowing' ? 1 : -1
      const rolled = roll(step)
      const staysInMonth =
        rolled._tag === 'Right' &&
        rolled.right.month === date.month &&
        rolled.right.year === date.year
      return staysInMonth || !convention.startsWith('modified') ? rolled : roll(-step)
    },
  )

const listing =
  (firstFrom: (almanac: Almanac, day: number, end: number) => number) =>
  (interval: Interval<LocalDate>) =>
  (calendar: BusinessDays): Iterable<LocalDate> => {
    const { start, end } = passing(checkIsInterval, interval)
    if ((start as Endpoint)._tag !== 'LocalDate') insist(mustBe('interval', 'one of dates', start))
    const [almanac, first, last] = [orThrow(almanacOf(calendar)), dayNumber(start), dayNumber(end)]
    return reusable(function* () {
      for (
        let day = firstFrom(almanac, first, last);
        day < last;
        day = firstFrom(almanac, day + 1, last)
      )
        yield makeLocalDate(ymdOf(day))
    })
  }

/**
 * The working days in an interval. The result is a lazy iterable that can be used many times.
 * In a `pipe`, `toArray` makes it an array.
 *
 * @category Find and list
 * @example
 * const days = orThrow(Interval.fromIso(LocalDate.fromIso)('2024-03-01/2024-03-05'))
 * Array.from(BusinessDays.within(days)(orThrow(BusinessDays.of({}))), LocalDate.toIso)
 * // => ['2024-03-01', '2024-03-04']
 */
export const within = /* @__PURE__ */ listing((almanac, day) => workdayFrom(almanac, day - 1, 1))

/**
 * The holidays in an interval, by date or by rule, on a weekend or not. The result is a lazy iterable that can be used many times.
 * In a `pipe`, `toArray` makes it an array.
 *
 * @category Find and list
 * @example
 * const office = orThrow(BusinessDays.of({ rules: [{ month: 12, day: 25, observed: 'next' }] }))
 * Result.pipe('2022-01-01/P1Y', Interval.fromIso(LocalDate.fromIso), (year) => Array.from(BusinessDays.holidaysWithin(year)(office), LocalDate.toIso))
 * // => E.right(['2022-12-25', '2022-12-26'])
 */
export const holidaysWithin = /* @__PURE__ */ listing(holidayFrom)

/**
 * Counts the working days between the date and `end`. The earlier of the two counts, and the later
 * does not. The result is negative if `end` is the earlier.
 *
 * @category Differences and lengths
 * @example
 * const office = orThrow(BusinessDays.of({ holidays: [LocalDate.literal('2024-12-25')] }))
 * pipe(LocalDate.literal('2024-12-23'), BusinessDays.until(office, LocalDate.literal('2024-12-30')))
 * // => 4
 */
export const until = (calendar: BusinessDays, end: LocalDate) => {
  const [almanac, last] = [orThrow(almanacOf(calendar)), dayNumber(passing(checkIsDate, end))]
  return (start: LocalDate): number => {
    const first = dayNumber(passing(checkIsDate, start))
    const { numberOf } = almanac(first, last)
    return numberOf(last) - numberOf(first)
  }
}

/**
 * Whether a value is a `BusinessDays` record with a working day in its week.
 *
 * @category Compare and test
 */
export const is = (value: unknown): value is BusinessDays => hasShape(BUSINESS_DAYS, value)

/**
 * The fp-ts `Eq` of calendars: the same weekend, holidays, rules and workdays.
 *
 * @category fp-ts instances
 */
export const Eq: eq.Eq<BusinessDays> = /* @__PURE__ */ eqOfRemade((calendar) =>
  readListed(BUSINESS_DAYS, calendar),
)

/**
 * Whether its weekend, holidays, rules and workdays are those of `that`.
 *
 * @category Compare and test
 */
export const equals: Relation<BusinessDays> = /* @__PURE__ */ binary((value, that) =>
  Eq.equals(value, that),
)
