import type { Calendar } from '../../data/calendar/calendars.js'
import { hmsOf } from '../../data/calendar/clock.js'
import { eraOf, yearSpelled } from '../../data/calendar/eras.js'
import { namesIn, type FieldName, type FieldValues } from '../../data/calendar/fields.js'
import { quotient } from '../../data/math.js'
import { FRACTIONS } from '../shared/field-bags.js'
import { findDay, findTime } from './search.js'

// Fields that a partial lacks, but that its others settle. Arithmetic moves these, and the others
// follow, so that fields which spell one thing in two ways stay in step.

/** Far from both ends of the range, and a multiple of 400. */
const STAND_IN_CENTURY = 500_000

const has = (values: FieldValues, ...names: FieldName[]): boolean =>
  names.some((name) => values[name] !== undefined)

/** Whether the fields pick one day of a year, in a way that has to be held to its month. */
const picksDayTwice = (values: FieldValues): boolean => {
  const byMonth = has(values, 'month') && has(values, 'day')
  const byWeek = has(values, 'week') && has(values, 'dayOfWeek') && has(values, 'weekYear', 'year')
  if (has(values, 'dayOfYear')) return has(values, 'quarter', 'month', 'day', 'week', 'weekYear')
  return byMonth
    ? has(values, 'week', 'weekYear')
    : byWeek && has(values, 'year', 'quarter', 'month', 'day')
}

const impliedDate = (values: FieldValues, calendar: Calendar): FieldValues => {
  const spelled = yearSpelled(values)
  const { yearOfCentury } = values
  const inCentury = yearOfCentury === undefined ? undefined : STAND_IN_CENTURY + yearOfCentury
  const twice = picksDayTwice(values)
  const needsYear =
    twice || has(values, 'dayOfYear') || (has(values, 'month') && has(values, 'day'))
  // An era and its year count forward, even before the year 1.
  if (!needsYear) return spelled !== undefined && has(values, 'era') ? { year: spelled } : {}
  if (!twice && (spelled ?? inCentury) === undefined) return {}
  const from = calendar.toDay(spelled ?? values.weekYear ?? inCentury ?? calendar.longYear, 1, 1)
  const day = findDay(values, calendar, from, 1) ?? findDay(values, calendar, from, -1)
  const date = calendar.fromDay(day as number)
  return twice ? date : { year: date.year }
}

const impliedTime = (values: FieldValues): FieldValues => {
  const { hour, minute, second, nanosecond } = hmsOf(findTime(values, 0, 1) as number)
  if (has(values, 'millisecondOfDay'))
    return {
      hour,
      minute,
      second,
      ...(!has(values, ...FRACTIONS) && { millisecond: nanosecond / 1e6 }),
    }
  if (has(values, 'secondOfDay')) return { hour, minute, second }
  if (has(values, 'minuteOfDay')) return { hour, minute }
  const ofHalfday = has(values, 'halfday') && has(values, 'hourOfHalfday', 'clockHourOfHalfday')
  return ofHalfday || has(values, 'clockHour') ? { hour } : {}
}

export const withImplied = (values: FieldValues, calendar: Calendar): FieldValues => ({
  ...impliedDate(values, calendar),
  ...impliedTime(values),
  ...values,
})

/** The largest field of the year that a partial has, if a move between two years runs past it. */
export const overrunField = (
  values: FieldValues,
  from: number,
  to: number,
): FieldName | undefined => {
  if (from === to || has(values, 'year', 'weekYear')) return undefined
  const inCenturies = has(values, 'yearOfEra', 'centuryOfEra')
  const staysIn = inCenturies
    ? has(values, 'era') || eraOf(from) === eraOf(to)
    : has(values, 'yearOfCentury') && quotient(from, 100) === quotient(to, 100)
  return staysIn ? undefined : namesIn(values)[0]
}
