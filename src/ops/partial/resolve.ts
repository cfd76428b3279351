import { CALENDARS, ISO } from '../../data/calendar/calendars.js'
import { nanoOfDay } from '../../data/calendar/clock.js'
import { isTimeField, namesIn, typeHas } from '../../data/calendar/fields.js'
import { invalidArgument } from '../../data/errors.js'
import { dayNumber, type Local } from '../../data/records/local.js'
import { listOf, type PartialDateTime } from '../../data/records/partial.js'
import { flatMap, type Result } from '../../data/result.js'
import { settleDay } from '../arithmetic/in-calendar.js'
import { dayWith, monthWith, nanosWith } from '../field/setters.js'
import { rebuild, wallAt, wallOf } from '../shared/wall.js'
import { fits } from './search.js'

/** Sets the year, month and day together, so that none is clamped on the way; then the rest. */
export const resolveOn = <A extends Local>(
  { values, chronology }: PartialDateTime,
  clamp: boolean,
  base: A,
): Result<A> => {
  const calendar = CALENDARS[chronology]
  const names = namesIn(values)
  const missing = names.find((name) => !typeHas(base._tag, name))
  if (missing) return invalidArgument('base', `a ${base._tag} has no ${missing}`)

  const own = wallOf(base)
  let nanos = nanoOfDay(own)
  if (
    calendar === ISO &&
    names.every((name) => name === 'year' || name === 'month' || name === 'day')
  ) {
    const { year = own.year, month = own.month, day = own.day } = values
    return flatMap(settleDay(ISO, { year, month, day }, clamp ? 'clamp' : 'reject'), (at) =>
      rebuild(base, at, nanos),
    )
  }
  const on = (day: number) => wallAt(day, nanos, calendar.fromDay)
  let wall = on(dayNumber(own))
  const later = names.filter((name) => {
    const moved = monthWith(name, values[name] as number, wall, calendar)
    wall = moved ?? wall
    return !moved && name !== 'day'
  })
  // The base's own day of the month does not matter where another field will move it.
  const movesDay = values.day === undefined && later.some((name) => !isTimeField(name))
  let day = settleDay(
    calendar,
    { ...wall, day: values.day ?? wall.day },
    clamp || movesDay ? 'clamp' : 'reject',
  )
  for (const name of later) {
    const value = values[name] as number
    if (isTimeField(name)) nanos = nanosWith(name, value, nanos)
    else if (values.day === undefined)
      day = flatMap(day, (at) => dayWith(name, value, on(at), calendar))
  }
  return flatMap(day, (at) =>
    fits(
      values,
      names.filter((name) => !clamp || name !== 'day'),
      on(at),
      calendar,
    )
      ? rebuild(base, at, nanos)
      : invalidArgument('base', `${listOf(values)} cannot all be set on this base`),
  )
}
