import { CALENDARS, ISO, type Calendar } from '../../data/calendar/calendars.js'
import {
  FIELD_NAMES,
  FIELDS,
  isField,
  typeHas,
  type DateFieldName,
  type FieldName,
  type TimeFieldName,
} from '../../data/calendar/fields.js'
import type { Wall } from '../../data/calendar/wall.js'
import { checkChoice, checkInteger } from '../../data/checks.js'
import { invalidArgument } from '../../data/errors.js'
import { checkHasFields } from '../../data/records/arguments.js'
import type { Local, LocalDate, LocalDateTime, LocalTime } from '../../data/records/local.js'
import type { PartialDateTime } from '../../data/records/partial.js'
import { flatMap, right, type Check, type Result } from '../../data/result.js'
import { setField } from '../partial/arithmetic.js'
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

export const checkHasField = (name: FieldName, value: FieldHolder): Check =>
  (isField(name) ? checkHasFields(value) : checkChoice('name', name, FIELD_NAMES)) ??
  (hasField(name, value) ? undefined : invalidArgument('name', `this ${value._tag} has no ${name}`))

/** Of a field that the value has. */
export const fieldIn = (name: FieldName, value: FieldHolder): number =>
  value._tag === 'PartialDateTime'
    ? (value.values[name] as number)
    : FIELDS[name].get(value as Wall, ISO)

export const placeOf = (name: FieldName, value: FieldHolder): Result<Place> => {
  const failure = checkHasField(name, value)
  if (failure) return failure
  const { min, max, last } = FIELDS[name]
  const isPartial = value._tag === 'PartialDateTime'
  const calendar = isPartial ? CALENDARS[value.chronology] : ISO
  return right({
    now: fieldIn(name, value),
    calendar,
    min,
    max: last?.(isPartial ? value.values : boundsIn(name, value as Wall), calendar) ?? max,
  })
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
