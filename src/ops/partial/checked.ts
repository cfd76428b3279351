import { CALENDARS, ISO, type Calendar, type ChronologyId } from '../../data/calendar/calendars.js'
import {
  FIELD_NAMES,
  FIELDS,
  isPlainField,
  maxOf,
  namesIn,
  type FieldName,
  type FieldValues,
} from '../../data/calendar/fields.js'
import { lastDayOf, MAX_YEAR } from '../../data/calendar/gregorian.js'
import { checkInteger, isBetween } from '../../data/checks.js'
import { invalidArgument } from '../../data/errors.js'
import { checkBag, checkDefined, countKeys, keysOf } from '../../data/keys.js'
import {
  listOf,
  makeMonthDay,
  makePartial,
  makeYearMonth,
  type PartialDateTime,
} from '../../data/records/partial.js'
import type { Shape } from '../../data/records/shape.js'
import { failureOf, right, type Check, type Result } from '../../data/result.js'
import { checkChronology } from '../arithmetic/in-calendar.js'
import { checkOneFraction } from '../shared/field-bags.js'
import { findDay, findTime } from './search.js'

const FIELD_KEYS = /* @__PURE__ */ keysOf(FIELD_NAMES)

export const checkFieldBag = (fields: unknown): Check => checkBag('fields', fields, FIELD_KEYS)

/** Of fields that are each in range. Plain ones cannot clash, unless the calendar skips days or ends sooner. */
const occurs = (values: FieldValues, names: readonly FieldName[], calendar: Calendar): boolean =>
  (calendar === ISO && names.every(isPlainField)) ||
  (findTime(values, 0, 1) !== undefined &&
    (findDay(values, calendar, 0, 1) ?? findDay(values, calendar, 0, -1)) !== undefined)

/** The short route: a sound year and month, or month and day, in the ISO calendar. */
const usualPartial = (
  values: FieldValues,
  chronology: unknown,
): Result<PartialDateTime> | undefined => {
  if (chronology !== 'iso' || countKeys(values) !== 2) return undefined
  const { year, month, day } = values
  if (!isBetween(month, 1, 12)) return undefined
  if (isBetween(year, -MAX_YEAR, MAX_YEAR)) return right(makeYearMonth(year, month))
  return isBetween(day, 1, lastDayOf(ISO.longYear, month))
    ? right(makeMonthDay(month, day))
    : undefined
}

/** A partial, if each value is in range and some date and time has them all. */
export const checkedPartial = (
  values: FieldValues,
  chronology: ChronologyId,
): Result<PartialDateTime> => {
  const usual = usualPartial(values, chronology)
  if (usual) return usual
  const calendar = CALENDARS[chronology]
  const names = namesIn(values)
  // Largest first, so that a field is sound before it bounds another.
  for (const name of names) {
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
    (occurs(values, names, calendar)
      ? right(makePartial(values, chronology, names))
      : invalidArgument('fields', `no date and time has ${listOf(values)}`))
  )
}

/** `checkedPartial`, of anything. */
export const partialFrom = (values: unknown, chronology: unknown): Result<PartialDateTime> =>
  usualPartial(values as FieldValues, chronology) ??
  checkFieldBag(values) ??
  checkDefined(values) ??
  checkChronology(chronology) ??
  checkedPartial(values as FieldValues, chronology as ChronologyId)

export const PARTIAL_DATE_TIME: Shape<PartialDateTime> = {
  tag: 'PartialDateTime',
  fields: ['values', 'chronology'],
  check: ({ values, chronology }) => failureOf(partialFrom(values, chronology)),
  remake: ({ values, chronology }) => makePartial(values, chronology),
}
