import { ISO } from '../../data/calendar/calendars.js'
import { DAY, nanoOfDay } from '../../data/calendar/clock.js'
import { FIELDS, isTimeField, type FieldName } from '../../data/calendar/fields.js'
import { MAX_YEAR } from '../../data/calendar/gregorian.js'
import { IN_DAYS } from '../../data/calendar/unit-kinds.js'
import { isExact, monthsIn, PLACES, type Unit } from '../../data/calendar/units.js'
import { quotient } from '../../data/math.js'
import { dayNumber, outsideYears, type Local } from '../../data/records/local.js'
import { flatMap, type Result } from '../../data/result.js'
import { addMonthsIn } from '../arithmetic/in-calendar.js'
import { rebuild, wallOf } from '../shared/wall.js'
import { dayWith, nanosWith } from './setters.js'

export const setLocal = <A extends Local>(name: FieldName, to: number, value: A): Result<A> => {
  const wall = wallOf(value)
  return isTimeField(name)
    ? rebuild(value, dayNumber(wall), nanosWith(name, to, nanoOfDay(wall)))
    : flatMap(dayWith(name, to, wall, ISO), (day) => rebuild(value, day, nanoOfDay(wall)))
}

/** For any field but the era, which has no length. */
export const addLocal = <A extends Local>(name: FieldName, count: number, value: A): Result<A> => {
  const { unit, get } = FIELDS[name]
  const wall = wallOf(value)
  if (unit === 'weekYear') {
    const weekYear = get(wall, ISO) + count
    return Math.abs(weekYear) > MAX_YEAR ? outsideYears() : setLocal(name, weekYear, value)
  }
  const rule = PLACES[unit as Unit]
  const nanos = nanoOfDay(wall)
  if (!isExact(rule))
    return flatMap(addMonthsIn(ISO, wall, 0, count * monthsIn(rule), 'clamp'), (day) =>
      rebuild(value, day, nanos),
    )
  if (rule.counts === IN_DAYS) return rebuild(value, dayNumber(wall) + count * rule.size, nanos)
  const perDay = DAY / rule.size
  return rebuild(
    value,
    dayNumber(wall) + quotient(count, perDay),
    nanos + (count % perDay) * rule.size,
  )
}
