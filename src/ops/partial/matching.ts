import type { Option } from 'fp-ts/lib/Option.js'
import { CALENDARS, ISO } from '../../data/calendar/calendars.js'
import { DAY, nanoOfDay } from '../../data/calendar/clock.js'
import { isTimeField, namesIn, typeHas } from '../../data/calendar/fields.js'
import { checkOptions } from '../../data/keys.js'
import {
  asPartial,
  checkHasFields,
  checkIsDateOrTime,
  checkIsDateTime,
  checkIsLocalDated,
  checkIsPartial,
  passing,
} from '../../data/records/arguments.js'
import type { DateTime } from '../../data/records/date-time.js'
import {
  dayNumber,
  makeLocalDateTime,
  type Local,
  type LocalDate,
  type LocalDateTime,
} from '../../data/records/local.js'
import type { PartialDateTime } from '../../data/records/partial.js'
import { flatMap, insist, optionOf, type Result } from '../../data/result.js'
import { WITH_OPTIONS, type WithOptions } from '../shared/field-bags.js'
import { rebuild, wallAt, wallOf } from '../shared/wall.js'
import { rulesOf } from '../zone/lookup.js'
import { atWall } from '../zone/resolve.js'
import { resolveOn } from './resolve.js'
import { findDay, findTime, fits } from './search.js'

// A partial held against full values.

/**
 * Whether a value has every field of the partial, with the same number.
 *
 * @category Compare and test
 * @example
 * pipe(LocalDate.literal('2024-02-29'), PartialDateTime.matches(orThrow(PartialDateTime.fromIso('2024-02'))))
 * // => true
 */
export const matches = (partial: PartialDateTime) => {
  const { values: wanted, chronology } = asPartial(partial)
  const [names, calendar] = [namesIn(wanted), CALENDARS[chronology]]
  return (value: Local | DateTime | PartialDateTime): boolean => {
    insist(value?._tag === 'DateTime' ? checkIsDateTime(value) : checkHasFields(value))
    if (value._tag === 'PartialDateTime')
      return names.every(
        (name) =>
          value.values[name] === wanted[name] &&
          (value.chronology === chronology || isTimeField(name)),
      )
    const wall = wallOf(value)
    return (
      names.every((name) => typeHas(value._tag, name)) &&
      fits(
        wanted,
        names,
        calendar === ISO ? wall : wallAt(dayNumber(wall), nanoOfDay(wall), calendar.fromDay),
        calendar,
      )
    )
  }
}

/**
 * Sets the partial's fields on a base value. A `DateTime` keeps its zone, and a gap is refused.
 *
 * @category Add and change
 * @error OutOfRange The month lacks the day, and `overflow` is not `'clamp'`.
 * @error TimeZoneError The zone of a `DateTime` skips the resulting time.
 * @error ArithmeticError The result is out of range.
 * @error InvalidArgument The base value lacks a field, or the fields cannot all be set on it.
 * @example
 * Result.pipe(LocalDate.literal('2025-01-01'), PartialDateTime.resolve(orThrow(PartialDateTime.fromIso('--02-29')), { overflow: 'clamp' }), LocalDate.toIso)
 * // => E.right('2025-02-28')
 */
export const resolve = (value: PartialDateTime, options?: WithOptions) => {
  const [failure, clamp] = [
    checkIsPartial(value) ?? checkOptions(options, WITH_OPTIONS),
    options?.overflow === 'clamp',
  ]
  const onto = (base: Local | DateTime): Result<Local | DateTime> =>
    base._tag === 'DateTime'
      ? flatMap(resolveOn(value, clamp, makeLocalDateTime(base, base)), (wall) =>
          flatMap(rulesOf(base), (rules) => atWall(rules, wall, 'reject', base.offsetSeconds)),
        )
      : resolveOn(value, clamp, base)
  return <A extends Local | DateTime>(base: A): Result<A> =>
    failure ?? checkIsDateOrTime(base) ?? (onto(base) as Result<A>)
}

const nearest =
  ({ values: wanted, chronology }: PartialDateTime, step: number) =>
  <A extends LocalDate | LocalDateTime>(start: A): Option<A> => {
    insist(checkIsLocalDated(start))
    if (!namesIn(wanted).every((name) => typeHas(start._tag, name))) return optionOf<A>(undefined)
    const [calendar, today] = [CALENDARS[chronology], dayNumber(start)]
    const laterToday = findTime(wanted, nanoOfDay(wallOf(start)) + step, step)
    const day = findDay(wanted, calendar, laterToday === undefined ? today + step : today, step)
    const nanos = day === today ? laterToday : findTime(wanted, step > 0 ? 0 : DAY - 1, step)
    const found = day === undefined ? undefined : rebuild(start, day, nanos as number)
    return optionOf(found?._tag === 'Right' ? found.right : undefined)
  }

/**
 * The nearest later value that matches. Time fields that are smaller than all of the partial's are
 * zero.
 *
 * @category Find and list
 * @example
 * const friday13 = orThrow(PartialDateTime.of({ day: 13, dayOfWeek: 5 }))
 * pipe(LocalDate.literal('2024-01-01'), PartialDateTime.next(friday13), O.map(LocalDate.toIso))
 * // => O.some('2024-09-13')
 */
export const next = (value: PartialDateTime) => nearest(passing(checkIsPartial, value), 1)

/**
 * The nearest earlier value that matches. Time fields that are smaller than all of the partial's
 * are zero.
 *
 * @category Find and list
 * @example
 * pipe(LocalDate.literal('2024-01-01'), PartialDateTime.previous(orThrow(PartialDateTime.fromIso('--02-29'))), O.map(LocalDate.toIso))
 * // => O.some('2020-02-29')
 */
export const previous = (value: PartialDateTime) => nearest(passing(checkIsPartial, value), -1)
