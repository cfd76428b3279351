import { FIELDS, namesIn, type FieldName } from '../data/calendar/fields.js'
import { IN_YEARS } from '../data/calendar/unit-kinds.js'
import { COUNTED, isOnClock, singularOf, type Units } from '../data/calendar/units.js'
import { checkInteger } from '../data/checks.js'
import { invalidArgument } from '../data/errors.js'
import { floorMod } from '../data/math.js'
import { checkHasFields } from '../data/records/arguments.js'
import type { Local, LocalDate } from '../data/records/local.js'
import { insist, map, right, type Result } from '../data/result.js'
import { addLocal } from './field/local.js'
import {
  checkHasField,
  fieldIn,
  hasField,
  placeOf,
  putField,
  updateField,
  type FieldHolder,
  type Having,
  type Range,
  type Update,
} from './field/place.js'
import { addToField } from './partial/arithmetic.js'

/**
 * The value of a field.
 *
 * @category Fields
 * @error InvalidArgument The value has no such field.
 * @example
 * pipe(LocalTime.midnight, Field.get('clockHour'))
 * // => E.right(24)
 */
export const get =
  <N extends FieldName>(name: N) =>
  (value: Having<N>): Result<number> =>
    checkHasField(name, value) ?? right(fieldIn(name, value))

/**
 * The least and greatest value that a field can be set to on this value.
 *
 * @category Fields
 * @error InvalidArgument The value has no such field.
 * @example
 * pipe(LocalDate.literal('2024-02-10'), Field.range('day'))
 * // => E.right({ min: 1, max: 29 })
 */
export const range =
  <N extends FieldName>(name: N) =>
  (value: Having<N>): Result<Range> =>
    map(placeOf(name, value), ({ min, max }) => Object.freeze({ min, max }))

/**
 * Sets a field. A smaller field that no longer fits is clamped.
 *
 * @category Add and change
 * @error OutOfRange The value is out of range for that field.
 * @error InvalidArgument The value has no such field.
 * @example
 * pipe(LocalDate.literal('2024-01-31'), Field.set('month', 2), E.map(LocalDate.toIso))
 * // => E.right('2024-02-29')
 */
export const set = <N extends FieldName>(name: N, to: number): Update<N> =>
  updateField(name, (place, value) => putField(name, to, place, value))

/**
 * Sets a field to its least value.
 *
 * @category Add and change
 * @error InvalidArgument The value has no such field.
 * @example
 * Result.pipe(LocalDate.literal('2024-02-29'), Field.withMinimum('dayOfWeek'), LocalDate.toIso)
 * // => E.right('2024-02-26')
 */
export const withMinimum = <N extends FieldName>(name: N): Update<N> =>
  updateField(name, (place, value) => putField(name, place.min, place, value))

/**
 * Sets a field to its greatest value, such as the last day of the month.
 *
 * @category Add and change
 * @error ArithmeticError The result is out of range.
 * @error InvalidArgument The value has no such field.
 * @example
 * Result.pipe(LocalDate.literal('2024-02-10'), Field.withMaximum('day'), LocalDate.toIso)
 * // => E.right('2024-02-29')
 */
export const withMaximum = <N extends FieldName>(name: N): Update<N> =>
  updateField(name, (place, value) => putField(name, place.max, place, value))

/**
 * Adds to a field, and carries into larger ones. Eras cannot be added.
 *
 * @category Add and change
 * @error OutOfRange `count` is not a safe integer.
 * @error ArithmeticError The result is out of range.
 * @error InvalidArgument The value has no such field, or the field is `era`.
 * @example
 * Result.pipe(LocalDate.literal('2023-12-31'), Field.add('month', 2), LocalDate.toIso)
 * // => E.right('2024-02-29')
 */
export const add =
  <N extends FieldName>(name: N, count: number): Update<N> =>
  (value) =>
    checkHasField(name, value) ??
    checkInteger('count', count) ??
    (name === 'era'
      ? invalidArgument('name', 'eras have no length, so they cannot be added')
      : ((value._tag === 'PartialDateTime'
          ? addToField(name, count, value)
          : addLocal(name, count, value as Local)) as Result<typeof value>))

/**
 * Adds to a field, and wraps around inside its range. Larger fields do not change.
 *
 * @category Add and change
 * @error OutOfRange `count` is not a safe integer.
 * @error ArithmeticError The result is out of range.
 * @error InvalidArgument The value has no such field, or the field is `era`.
 * @example
 * Result.pipe(LocalDate.literal('2023-12-31'), Field.addWrapped('month', 2), LocalDate.toIso)
 * // => E.right('2023-02-28')
 */
export const addWrapped = <N extends FieldName>(name: N, count: number): Update<N> =>
  updateField(name, (place, value) => {
    const failure = checkInteger('count', count)
    if (failure) return failure
    // As in Joda-Time, the year of the era runs on through the year 0.
    if (name === 'yearOfEra' && value._tag !== 'PartialDateTime')
      return addWrapped('year', count)(value as LocalDate)
    const size = place.max - place.min + 1
    const to = place.min + floorMod(place.now - place.min + (count % size), size)
    // Setting a millisecond would drop the nanoseconds below it.
    return value._tag !== 'PartialDateTime' && FIELDS[name].unit.endsWith('second')
      ? addLocal(name, to - place.now, value)
      : putField(name, to, place, value)
  })

/**
 * Whether a value has a field, such as `'day'`, or can be moved by a unit, such as `'days'`.
 *
 * @category Compare and test
 * @example
 * pipe(LocalDate.epoch, Field.isSupported('hour'))
 * // => false
 */
export const isSupported =
  (nameOrUnit: FieldName | Units) =>
  (value: FieldHolder): boolean => {
    insist(checkHasFields(value))
    if (Object.hasOwn(FIELDS, nameOrUnit)) return hasField(nameOrUnit as FieldName, value)
    if (!Object.hasOwn(COUNTED, nameOrUnit)) return false
    const rule = COUNTED[nameOrUnit as Units]
    if (value._tag !== 'PartialDateTime')
      return value._tag !== (isOnClock(rule) ? 'LocalDate' : 'LocalTime')
    return namesIn(value.values).some((name) => {
      const { unit } = FIELDS[name]
      return (
        unit !== 'era' &&
        (unit === singularOf(nameOrUnit as Units) || (unit === 'year' && rule.counts === IN_YEARS))
      )
    })
  }
