import { checkInteger, isBag } from '../data/checks.js'
import { invalidArgument, mustBe } from '../data/errors.js'
import { bisect, floorMod } from '../data/math.js'
import { record, type Brand } from '../data/records/brand.js'
import { dayNumber, localDateAt, type LocalDate } from '../data/records/local.js'
import { right, type Check, type Result } from '../data/result.js'
import { checkOf } from './shared/field-bags.js'
import { isLocalDate } from './shared/wall.js'

/** A working week with its holidays, prepared for counting. It is not data to store. */
export interface BusinessDays extends Brand {
  readonly _tag: 'BusinessDays'
}

/** Working days are numbered in order, so that counting and moving are subtraction and addition. */
interface Numbered extends BusinessDays {
  /** The number of the first working day on or after an epoch day. */
  readonly numberOf: (epochDay: number) => number
  readonly dayOf: (number: number) => number
}

/** 1969-12-29, a Monday. */
const MONDAY = -3

const numbering = (workdays: readonly number[], holidays: readonly LocalDate[]): Numbered => {
  const earlier = [0, 1, 2, 3, 4, 5, 6].map(
    (day) => workdays.filter((workday) => workday < day).length,
  )
  // The numbering with weekends left out, but holidays still in.
  const workdayNumber = (day: number): number =>
    Math.floor((day - MONDAY) / 7) * workdays.length +
    (earlier[floorMod(day - MONDAY, 7)] as number)
  const lost = Int32Array.from(
    new Set(
      holidays
        .map(dayNumber)
        .filter((day) => workdayNumber(day + 1) > workdayNumber(day))
        .map(workdayNumber),
    ),
  ).sort()
  const countLost = (isPast: (number: number, index: number) => boolean): number =>
    bisect(-1, lost.length, (index) => isPast(lost[index] as number, index))
  return record<Numbered>({
    _tag: 'BusinessDays',
    numberOf: (day) => {
      const own = workdayNumber(day)
      return own - countLost((number) => number >= own)
    },
    dayOf: (wanted) => {
      const own = wanted + countLost((number, index) => number - index > wanted)
      return (
        MONDAY +
        Math.floor(own / workdays.length) * 7 +
        (workdays[floorMod(own, workdays.length)] as number)
      )
    },
  })
}

const checkEach = (argument: string, list: unknown, check: (item: unknown) => Check): Check => {
  if (!Array.isArray(list)) return mustBe(argument, 'an array', list)
  for (const item of list) {
    const failure = check(item)
    if (failure) return failure
  }
  return undefined
}

/** A calendar from the weekdays off (by default 6 and 7) and the holidays (by default none). */
export const of = (days: {
  readonly weekend?: readonly number[]
  readonly holidays?: readonly LocalDate[]
}): Result<BusinessDays> => {
  const { weekend = [6, 7], holidays = [] } = isBag(days) ? days : {}
  const failure =
    checkOf(days, { weekend: true, holidays: true }) ??
    checkEach('weekend', weekend, (day) => checkInteger('weekend', day, 1, 7)) ??
    checkEach('holidays', holidays, (day) =>
      isLocalDate(day) ? undefined : mustBe('holidays', 'LocalDate records', day),
    )
  if (failure) return failure
  const workdays = [0, 1, 2, 3, 4, 5, 6].filter((day) => !weekend.includes(day + 1))
  return workdays.length > 0
    ? right(numbering(workdays, holidays))
    : invalidArgument('weekend', 'a week needs at least one working day')
}

/** Whether a date is a working day. */
export const includes = (calendar: BusinessDays) => {
  const { numberOf } = calendar as Numbered
  return (date: LocalDate): boolean => numberOf(dayNumber(date) + 1) > numberOf(dayNumber(date))
}

/**
 * The `count`th working day after a date, or before it. A count of 0 gives the date itself.
 *
 * @example
 * const office = orThrow(BusinessDays.of({ holidays: [LocalDate.literal('2024-12-25')] }))
 * pipe(LocalDate.literal('2024-12-24'), BusinessDays.plus(office, 3), E.map(LocalDate.toIso))
 * // => E.right('2024-12-30')
 */
export const plus = (calendar: BusinessDays, count: number) => {
  const known =
    isBag(calendar) && calendar._tag === 'BusinessDays' && typeof calendar.dayOf === 'function'
  const failure = known
    ? checkInteger('count', count)
    : mustBe('calendar', 'made by BusinessDays.of', calendar)
  return (date: LocalDate): Result<LocalDate> => {
    if (failure || count === 0) return failure ?? right(date)
    const { numberOf, dayOf } = calendar as Numbered
    return localDateAt(
      dayOf(
        count > 0 ? numberOf(dayNumber(date) + 1) + count - 1 : numberOf(dayNumber(date)) + count,
      ),
    )
  }
}

/** The working days from a date up to, but not including, `end`; negative if `end` is earlier. */
export const until = (calendar: BusinessDays, end: LocalDate) => {
  const { numberOf } = calendar as Numbered
  const last = numberOf(dayNumber(end))
  return (start: LocalDate): number => last - numberOf(dayNumber(start))
}
