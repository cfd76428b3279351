import { CALENDARS, ISO, type Calendar } from '../../data/calendar/calendars.js'
import {
  FIELD_NAMES,
  FIELDS,
  maxOf,
  typeHas,
  type DateFieldName,
  type FieldName,
  type FieldValues,
  type TimeFieldName,
} from '../../data/calendar/fields.js'
import { checkChoice, checkInteger } from '../../data/checks.js'
import { invalidArgument } from '../../data/errors.js'
import { checkHasFields } from '../../data/records/arguments.js'
import type { Local, LocalDate, LocalDateTime, LocalTime } from '../../data/records/local.js'
import type { PartialDateTime } from '../../data/records/partial.js'
import { flatMap, right, type Result } from '../../data/result.js'
import { setField } from '../partial/arithmetic.js'
import { wallOf } from '../shared/wall.js'
import { setLocal } from './local.js'
import { boundsIn } from './setters.js'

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
export interface Place extends Range {
  readonly now: number
  readonly calendar: Calendar
}

export const hasField = (name: FieldName, value: FieldHolder): boolean =>
  value._tag === 'PartialDateTime' ? value.values[name] !== undefined : typeHas(value._tag, name)

export const placeOf = (name: FieldName, value: FieldHolder): Result<Place> => {
  const failure = checkChoice('name', name, FIELD_NAMES) ?? checkHasFields(value)
  if (failure) return failure
  if (!hasField(name, value)) return invalidArgument('name', `this ${value._tag} has no ${name}`)
  const [calendar, known, now]: [Calendar, FieldValues, number] =
    value._tag === 'PartialDateTime'
      ? [CALENDARS[value.chronology], value.values, value.values[name] as number]
      : [ISO, boundsIn(wallOf(value), ISO), FIELDS[name].get(wallOf(value), ISO)]
  return right({ now, calendar, min: FIELDS[name].min, max: maxOf(name, known, calendar) })
}

export const updateField =
  <N extends FieldName>(
    name: N,
    change: (place: Place, value: FieldHolder) => Result<FieldHolder>,
  ): Update<N> =>
  (value) =>
    flatMap(placeOf(name, value), (place) => change(place, value)) as Result<typeof value>

export const putField = (
  name: FieldName,
  to: number,
  { min, max }: Place,
  value: FieldHolder,
): Result<FieldHolder> =>
  checkInteger(name, to, min, max) ??
  (value._tag === 'PartialDateTime' ? setField(name, to, value) : setLocal(name, to, value))
