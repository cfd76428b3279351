import { ISO } from '../../data/calendar/calendars.js'
import { DAY, nanoOfDay, NANOS_IN } from '../../data/calendar/clock.js'
import { FIELDS, isTimeField, type FieldName } from '../../data/calendar/fields.js'
import { MAX_YEAR } from '../../data/calendar/gregorian.js'
import { quotient } from '../../data/math.js'
import { dayNumber, outsideYears, type Local } from '../../data/records/local.js'
import { flatMap, type Result } from '../../data/result.js'
import { addMonthsIn } from '../arithmetic/in-calendar.js'
import { MONTHS_IN } from '../rounding/edges.js'
import { rebuild, wallOf } from '../shared/wall.js'
import { dayWith, nanosWith } from './setters.js'

export const setLocal = <A extends Local>(name: FieldName, to: number, value: A): Result<A> => {
  const wall = wallOf(value)
  return isTimeField(name)
    ? rebuild(value, dayNumber(wall), nanosWith(name, to, nanoOfDay(wall)))
    : flatMap(dayWith(name, to, wall, ISO), (day) => rebuild(value, day, nanoOfDay(wall)))
}

export const addLocal = <A extends Local>(name: FieldName, count: number, value: A): Result<A> => {
  const { unit, get } = FIELDS[name]
  const wall = wallOf(value)
  if (unit === 'weekYear') {
    const weekYear = get(wall, ISO) + count
    return Math.abs(weekYear) > MAX_YEAR ? outsideYears() : setLocal(name, weekYear, value)
  }
  if (unit in MONTHS_IN)
    return flatMap(
      addMonthsIn(ISO, wall, 0, count * MONTHS_IN[unit as keyof typeof MONTHS_IN], 'clamp'),
      (day) => rebuild(value, day, nanoOfDay(wall)),
    )
  const size = NANOS_IN[unit as keyof typeof NANOS_IN]
  return size >= DAY
    ? rebuild(value, dayNumber(wall) + count * (size / DAY), nanoOfDay(wall))
    : rebuild(
        value,
        dayNumber(wall) + quotient(count, DAY / size),
        nanoOfDay(wall) + (count % (DAY / size)) * size,
      )
}
