import { CALENDARS, type ChronologyId } from '../../data/calendar/calendars.js'
import {
  FIELD_NAMES,
  FIELDS,
  maxOf,
  namesIn,
  type FieldValues,
} from '../../data/calendar/fields.js'
import { checkInteger } from '../../data/checks.js'
import { invalidArgument } from '../../data/errors.js'
import { checkBag, checkDefined, keysOf } from '../../data/keys.js'
import { listOf, makePartial, type PartialDateTime } from '../../data/records/partial.js'
import type { Shape } from '../../data/records/shape.js'
import { failureOf, right, type Check, type Result } from '../../data/result.js'
import { checkChronology } from '../arithmetic/in-calendar.js'
import { checkOneFraction } from '../shared/field-bags.js'
import { findDay, findTime } from './search.js'

export const checkFieldBag = (fields: unknown): Check =>
  checkBag('fields', fields, keysOf(FIELD_NAMES))

/** A partial, if each value is in range and some date and time has them all. */
export const checkedPartial = (
  values: FieldValues,
  chronology: ChronologyId,
): Result<PartialDateTime> => {
  const calendar = CALENDARS[chronology]
  // Largest first, so that a field is sound before it bounds another.
  for (const name of namesIn(values)) {
    const failure = checkInteger(
      name,
      values[name],
      FIELDS[name].min,
      maxOf(name, values, calendar),
    )
    if (failure) return failure
  }
  return (
    checkOneFraction(values) ??
    (findTime(values, 0, 1) === undefined ||
    (findDay(values, calendar, 0, 1) ?? findDay(values, calendar, 0, -1)) === undefined
      ? invalidArgument('fields', `no date and time has ${listOf(values)}`)
      : right(makePartial(values, chronology)))
  )
}

export const PARTIAL_DATE_TIME: Shape<PartialDateTime> = {
  tag: 'PartialDateTime',
  fields: ['values', 'chronology'],
  check: ({ values, chronology }) =>
    checkFieldBag(values) ??
    checkDefined(values) ??
    checkChronology(chronology) ??
    failureOf(checkedPartial(values as FieldValues, chronology as ChronologyId)),
  remake: ({ values, chronology }) => makePartial(values, chronology),
}
