import { ISO, type Calendar } from '../../data/calendar/calendars.js'
import { eraOf, yearInEra } from '../../data/calendar/eras.js'
import {
  FIELDS,
  type DateFieldName,
  type FieldName,
  type FieldValues,
  type TimeFieldName,
} from '../../data/calendar/fields.js'
import { PLACES, type TimeUnit } from '../../data/calendar/units.js'
import type { Wall } from '../../data/calendar/wall.js'
import { weekDateDay, weeksIn } from '../../data/calendar/weeks.js'
import { right, type Result } from '../../data/result.js'
import { settleDay } from '../arithmetic/in-calendar.js'

// Setting one field of a full date or time, as Joda-Time does. The value is known to be in range.

/** As in Joda-Time, a year keeps its digits. The year 0 has no opposite, and becomes the year 1. */
const inOtherEra = (year: number): number => (year === 0 ? 1 : -year)

/** The year and month once a field of a month or more is set, or `undefined` for a smaller field. */
export const monthWith = (
  name: FieldName,
  value: number,
  wall: Wall,
  calendar: Calendar,
): Wall | undefined => {
  const { year, month } = wall
  const change = value - FIELDS[name].get(wall, calendar)
  // A century and its year are the digits of the year, whatever its sign.
  const outward = year < 0 ? -change : change
  switch (name) {
    case 'era':
      return change === 0 ? wall : { ...wall, year: inOtherEra(year) }
    case 'centuryOfEra':
      return { ...wall, year: year + outward * 100 }
    case 'yearOfCentury':
      return { ...wall, year: year + outward }
    case 'yearOfEra':
      return { ...wall, year: yearInEra(eraOf(year), value) }
    case 'year':
      return { ...wall, year: value }
    case 'quarter':
      return { ...wall, month: month + change * 3 }
    case 'month':
      return { ...wall, month: value }
    default:
      return undefined
  }
}

/** The epoch day once a date field is set. A day or week that no longer exists is clamped. */
export const dayWith = (
  name: DateFieldName,
  value: number,
  wall: Wall,
  calendar: Calendar,
): Result<number> => {
  const moved = monthWith(name, value, wall, calendar)
  if (moved) return settleDay(calendar, moved, 'clamp')
  const own = (field: FieldName): number => FIELDS[field].get(wall, calendar)
  return right(
    name === 'weekYear'
      ? weekDateDay(
          calendar.toDay,
          value,
          Math.min(own('week'), weeksIn(calendar.toDay, value)),
          own('dayOfWeek'),
        )
      : calendar.toDay(wall.year, wall.month, wall.day) +
          (value - own(name)) * (name === 'week' ? 7 : 1),
  )
}

/** A time field's length in nanoseconds, and how many values it has. */
export const dialOf = (name: TimeFieldName): readonly [size: number, count: number] => {
  const { unit, min, max } = FIELDS[name]
  return [PLACES[unit as TimeUnit].size, max - min + 1]
}

/** The nanosecond of the day once a time field is set. A fraction replaces the whole fraction. */
export const nanosWith = (name: TimeFieldName, value: number, nanos: number): number => {
  const [size, count] = dialOf(name)
  return (
    nanos +
    ((value % count) - (Math.floor(nanos / size) % count)) * size -
    (size < 1e9 ? nanos % size : 0)
  )
}

/** The fields of a full ISO date that bound a field. */
export const boundsIn = (name: FieldName, wall: Wall): FieldValues =>
  name === 'week'
    ? { weekYear: FIELDS.weekYear.get(wall, ISO) }
    : { era: eraOf(wall.year), year: wall.year, month: wall.month }
