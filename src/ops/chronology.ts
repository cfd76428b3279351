import { CALENDARS, type Calendar, type ChronologyId } from '../data/calendar/calendars.js'
import { nanoOfDay } from '../data/calendar/clock.js'
import type { Ymd } from '../data/calendar/gregorian.js'
import { checkFields } from '../data/keys.js'
import { checkIsLocalDated } from '../data/records/arguments.js'
import {
  dayNumber,
  localDateAt,
  type LocalDate,
  type LocalDateTime,
} from '../data/records/local.js'
import { flatMap, map, prepared, right, type Result } from '../data/result.js'
import type { Amount } from './arithmetic/amount.js'
import { addMonthsIn, checkChronology, dayOfFields } from './arithmetic/in-calendar.js'
import { checkWholeDays, readMove, type PlusOptions } from './arithmetic/move.js'
import {
  clamps,
  DATE_KEYS,
  mergeDate,
  readWith,
  type DateFields,
  type WithOptions,
} from './shared/field-bags.js'
import { rebuild, wallOf } from './shared/wall.js'

/** A local value that has a date. */
export type LocalDated = LocalDate | LocalDateTime

/** A function that gives back the type it was given. */
export type DateUpdate = <A extends LocalDated>(value: A) => Result<A>

const readCalendar = (id: ChronologyId): Result<Calendar> =>
  checkChronology(id) ?? right(CALENDARS[id])

const fieldsIn = (calendar: Calendar, value: LocalDated): Ymd => calendar.fromDay(dayNumber(value))

/**
 * The year, month and day of a date in a calendar.
 *
 * @category Convert
 * @error InvalidArgument The name of the calendar is unknown.
 * @example
 * pipe(LocalDate.literal('2024-01-07'), Chronology.toFields('julian'))
 * // => E.right({ year: 2023, month: 12, day: 25 })
 */
export const toFields = (id: ChronologyId): ((value: LocalDated) => Result<Ymd>) =>
  prepared(
    readCalendar(id),
    (calendar, value: LocalDated) =>
      checkIsLocalDated(value) ?? right(Object.freeze(fieldsIn(calendar, value))),
  )

/**
 * The date that has this year, month and day in a calendar. All three are needed.
 *
 * @category Create
 * @error OutOfRange A field is not an integer, or is out of range.
 * @error ArithmeticError The result is outside the years -999,999 to 999,999.
 * @example
 * Result.pipe({ year: 2024, month: 12, day: 25 }, Chronology.fromFields('julian'), LocalDate.toIso)
 * // => E.right('2025-01-07')
 */
export const fromFields = (id: ChronologyId): ((fields: Ymd) => Result<LocalDate>) =>
  prepared(
    readCalendar(id),
    (calendar, fields: Ymd) =>
      checkFields(fields, DATE_KEYS) ??
      flatMap(dayOfFields(calendar, fields, 'reject'), localDateAt),
  )

const adding = (
  id: ChronologyId,
  amount: Amount,
  options: PlusOptions | undefined,
  sign: number,
): DateUpdate => {
  const delta = checkChronology(id) ?? readMove(amount, options, sign)
  if (delta._tag === 'Left') return () => delta
  const [calendar, overflow] = [CALENDARS[id], options?.overflow ?? 'clamp']
  return (value) =>
    checkIsLocalDated(value) ??
    (value._tag === 'LocalDate' ? checkWholeDays(delta) : undefined) ??
    flatMap(
      addMonthsIn(calendar, fieldsIn(calendar, value), delta.years, delta.months, overflow),
      (day) =>
        rebuild(
          value,
          day + (delta.days + delta.clockDays),
          nanoOfDay(wallOf(value)) + delta.nanos,
        ),
    )
}

/**
 * Adds an amount, counting years and months in a calendar.
 *
 * @category Add and change
 * @error OutOfRange A count is not a safe integer, or the month lacks the day and `overflow` is
 *   `'reject'`.
 * @error ArithmeticError The result is outside the years -999,999 to 999,999.
 * @error InvalidArgument Hours and smaller units do not add up to whole days.
 * @example
 * Result.pipe(LocalDate.literal('2025-03-01'), Chronology.plus('islamic', { months: 1 }), LocalDate.toIso)
 * // => E.right('2025-03-31')
 */
export const plus = (id: ChronologyId, amount: Amount, options?: PlusOptions): DateUpdate =>
  adding(id, amount, options, 1)

/**
 * Subtracts an amount, counting years and months in a calendar.
 *
 * @category Add and change
 * @error OutOfRange A count is not a safe integer, or the month lacks the day and `overflow` is
 *   `'reject'`.
 * @error ArithmeticError The result is outside the years -999,999 to 999,999.
 * @error InvalidArgument Hours and smaller units do not add up to whole days.
 * @example
 * Result.pipe(LocalDate.literal('2025-03-31'), Chronology.minus('islamic', { months: 1 }), LocalDate.toIso)
 * // => E.right('2025-03-01')
 */
export const minus = (id: ChronologyId, amount: Amount, options?: PlusOptions): DateUpdate =>
  adding(id, amount, options, -1)

/**
 * Replaces the year, month or day that a value has in a calendar.
 *
 * @category Add and change
 * @error OutOfRange A field is not an integer, or is out of range.
 * @error ArithmeticError The result is outside the years -999,999 to 999,999.
 * @example
 * Result.pipe(LocalDate.literal('2025-01-07'), Chronology.with('julian', { day: 1 }), LocalDate.toIso)
 * // => E.right('2024-12-14')
 */
const withFields = (id: ChronologyId, fields: DateFields, options?: WithOptions): DateUpdate => {
  const change = checkChronology(id) ?? readWith(fields, 'date', options)
  const overflow = clamps(options) ? 'clamp' : 'reject'
  return (value) =>
    change._tag === 'Left'
      ? change
      : (checkIsLocalDated(value) ??
        flatMap(
          dayOfFields(CALENDARS[id], mergeDate(fieldsIn(CALENDARS[id], value), change), overflow),
          (epochDay) => rebuild(value, epochDay, nanoOfDay(wallOf(value))),
        ))
}
export { withFields as with }

/**
 * The number of the last day in the value's month in a calendar.
 *
 * @category Fields
 * @error InvalidArgument The name of the calendar is unknown.
 * @example
 * pipe(LocalDate.literal('1900-02-20'), Chronology.daysInMonth('julian'))
 * // => E.right(29)
 */
export const daysInMonth =
  (id: ChronologyId) =>
  (value: LocalDated): Result<number> =>
    map(toFields(id)(value), ({ year, month }) => CALENDARS[id].lastDay(year, month))
