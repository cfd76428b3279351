import { CALENDARS, ISO, type Calendar } from '../data/calendar/calendars.js'
import {
  FIELD_NAMES,
  FIELDS,
  maxOf,
  namesIn,
  typeHas,
  type DateFieldName,
  type FieldName,
  type FieldValues,
  type TimeFieldName,
} from '../data/calendar/fields.js'
import { readAll, scanDigits, scanSign, type Cursor } from '../data/characters/cursor.js'
import { checkChoice, checkInteger, checkOptions } from '../data/checks.js'
import { invalidArgument } from '../data/errors.js'
import { floorMod } from '../data/math.js'
import type { Local, LocalDate, LocalDateTime, LocalTime } from '../data/records/local.js'
import type { PartialDateTime } from '../data/records/partial.js'
import { flatMap, map, right, type Result } from '../data/result.js'
import {
  isNamed,
  readVocabulary,
  scanName,
  type Names,
  type NameWidth,
} from '../text/locale/names.js'
import { UNITS, type Units } from './arithmetic/amount.js'
import { addLocal, setLocal } from './field/local.js'
import { boundsIn } from './field/setters.js'
import { addToField, setField } from './partial/arithmetic.js'
import { wallOf } from './shared/wall.js'

/** Any value whose fields can be asked for by name. */
export type FieldHolder = Local | PartialDateTime

/** The types that can have a field. Whether a partial does is known only at run time. */
export type Having<N extends FieldName> =
  | LocalDateTime
  | PartialDateTime
  | ([N] extends [TimeFieldName] ? never : LocalDate)
  | ([N] extends [DateFieldName] ? never : LocalTime)

/** A change to one field, which keeps the type of the value. */
export type Update<N extends FieldName> = <A extends Having<N>>(value: A) => Result<A>

/** The least and the greatest value of a field. */
export interface Range {
  readonly min: number
  readonly max: number
}

/** One field of one value. */
interface Place extends Range {
  readonly now: number
  readonly calendar: Calendar
}

const has = (name: FieldName, value: FieldHolder): boolean =>
  value._tag === 'PartialDateTime' ? value.values[name] !== undefined : typeHas(value._tag, name)

const placeOf = (name: FieldName, value: FieldHolder): Result<Place> => {
  const failure = checkChoice('name', name, FIELD_NAMES)
  if (failure) return failure
  if (!has(name, value)) return invalidArgument('name', `this ${value._tag} has no ${name}`)
  const [calendar, known, now]: [Calendar, FieldValues, number] =
    value._tag === 'PartialDateTime'
      ? [CALENDARS[value.chronology], value.values, value.values[name] as number]
      : [ISO, boundsIn(wallOf(value), ISO), FIELDS[name].get(wallOf(value), ISO)]
  return right({ now, calendar, min: FIELDS[name].min, max: maxOf(name, known, calendar) })
}

const update =
  <N extends FieldName>(
    name: N,
    change: (place: Place, value: FieldHolder) => Result<FieldHolder>,
  ): Update<N> =>
  (value) =>
    flatMap(placeOf(name, value), (place) => change(place, value)) as Result<typeof value>

const put = (
  name: FieldName,
  to: number,
  { min, max }: Place,
  value: FieldHolder,
): Result<FieldHolder> =>
  checkInteger(name, to, min, max) ??
  (value._tag === 'PartialDateTime' ? setField(name, to, value) : setLocal(name, to, value))

/**
 * The value of a field.
 *
 * @example
 * pipe(LocalTime.midnight, Field.get('clockHour'))
 * // => E.right(24)
 */
export const get =
  <N extends FieldName>(name: N) =>
  (value: Having<N>): Result<number> =>
    map(placeOf(name, value), (place) => place.now)

/** The least and greatest value that a field can be set to on this value. */
export const range =
  <N extends FieldName>(name: N) =>
  (value: Having<N>): Result<Range> =>
    map(placeOf(name, value), ({ min, max }) => Object.freeze({ min, max }))

/**
 * Sets a field. A smaller field that no longer fits is clamped.
 *
 * @example
 * pipe(LocalDate.literal('2024-01-31'), Field.set('month', 2), E.map(LocalDate.toIso))
 * // => E.right('2024-02-29')
 */
export const set = <N extends FieldName>(name: N, to: number): Update<N> =>
  update(name, (place, value) => put(name, to, place, value))

/** Sets a field to its least value. */
export const withMinimum = <N extends FieldName>(name: N): Update<N> =>
  update(name, (place, value) => put(name, place.min, place, value))

/** Sets a field to its greatest value, such as the last day of the month. */
export const withMaximum = <N extends FieldName>(name: N): Update<N> =>
  update(name, (place, value) => put(name, place.max, place, value))

/** Adds to a field, carrying into larger ones. Eras cannot be added. */
export const add = <N extends FieldName>(name: N, count: number): Update<N> =>
  update(
    name,
    (_, value) =>
      checkInteger('count', count) ??
      (name === 'era'
        ? invalidArgument('name', 'eras have no length, so they cannot be added')
        : value._tag === 'PartialDateTime'
          ? addToField(name, count, value)
          : addLocal(name, count, value)),
  )

/** Adds to a field, wrapping inside its range and leaving larger fields alone. */
export const addWrapped = <N extends FieldName>(name: N, count: number): Update<N> =>
  update(name, (place, value) => {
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
      : put(name, to, place, value)
  })

const namesFor = (
  name: FieldName,
  calendar: Calendar,
  locale: string | undefined,
): Result<Names | undefined> =>
  map(readVocabulary(locale), (vocabulary) =>
    isNamed(name, calendar) ? vocabulary.names(name) : undefined,
  )

/** Options of `Field.getText`. */
export interface TextOptions {
  /** Default English. */
  readonly locale?: string | undefined
  /** Default `'long'`. */
  readonly width?: NameWidth | undefined
}

/**
 * The name of a month, weekday, era or half day, or the digits of any other field.
 *
 * @example
 * pipe(LocalDate.literal('2024-03-01'), Field.getText('month', { locale: 'de' }))
 * // => E.right('März')
 */
export const getText = <N extends FieldName>(name: N, options?: TextOptions) => {
  const failure = checkOptions(options, { locale: true, width: ['long', 'short'] })
  const { locale, width = 'long' } = options ?? {}
  return (value: Having<N>): Result<string> =>
    failure ??
    flatMap(placeOf(name, value), ({ now, calendar }) =>
      map(namesFor(name, calendar, locale), (names) => names?.of(now, width) ?? `${now}`),
    )
}

const scanInteger = (c: Cursor): number => (scanSign(c) || 1) * scanDigits(c, 1, 9)

/** Sets a field from its name, long or short and in any letter case, or from its digits. */
export const setText = <N extends FieldName>(
  name: N,
  text: string,
  options?: { readonly locale?: string | undefined },
): Update<N> => {
  const failure = checkOptions(options, { locale: true })
  const locale = options?.locale
  return update(
    name,
    (place, value) =>
      failure ??
      flatMap(namesFor(name, place.calendar, locale), (names) => {
        const scan = (c: Cursor): number =>
          names && !/^\d+$/.test(c.text) ? scanName(c, names, name) : scanInteger(c)
        return flatMap(
          readAll(`a value of ${name}`, text, scan, (_, to) => right(to)),
          (to) => put(name, to, place, value),
        )
      }),
  )
}

/** Whether a value has a field, such as `'day'`, or can be moved by a unit, such as `'days'`. */
export const isSupported =
  (nameOrUnit: FieldName | Units) =>
  (value: FieldHolder): boolean => {
    if (Object.hasOwn(FIELDS, nameOrUnit)) return has(nameOrUnit as FieldName, value)
    if (!Object.hasOwn(UNITS, nameOrUnit)) return false
    const [counts] = UNITS[nameOrUnit as Units]
    if (value._tag !== 'PartialDateTime')
      return value._tag !== (counts === 'nanos' ? 'LocalDate' : 'LocalTime')
    const unit = counts === 'years' ? 'years' : nameOrUnit
    return namesIn(value.values).some(
      (name) =>
        `${FIELDS[name].unit}s` === unit || (name === 'centuryOfEra' && nameOrUnit === 'centuries'),
    )
  }
