import { useInstead } from '../../data/advice.js'
import { ISO } from '../../data/calendar/calendars.js'
import type { Hms } from '../../data/calendar/clock.js'
import { ordinalDate, weekDate } from '../../data/calendar/day-counts.js'
import { yearSpelled } from '../../data/calendar/eras.js'
import { FIELDS, type FieldName } from '../../data/calendar/fields.js'
import { MAX_YEAR, type Ymd } from '../../data/calendar/gregorian.js'
import { joinWall, type Wall } from '../../data/calendar/wall.js'
import { invalidArgument, withAdvice } from '../../data/errors.js'
import { checkDate, checkWeekday, outsideYears } from '../../data/records/local.js'
import { right, type Check, type Result } from '../../data/result.js'
import { faultAt, type Compiled } from './compile.js'
import type { Found } from './step.js'

// From the fields that a pattern found to a date and a time.

export const hourIn = ({
  hour,
  clockHour,
  halfday = 0,
  hourOfHalfday,
  clockHourOfHalfday = 0,
}: Found): number =>
  hour ??
  (clockHour === undefined
    ? halfday * 12 + (hourOfHalfday ?? clockHourOfHalfday % 12)
    : clockHour % 24)

export const timeIn = (found: Found): Hms => ({
  hour: hourIn(found),
  minute: found.minute ?? 0,
  second: found.second ?? 0,
  nanosecond: found.nanosecond ?? (found.microsecond ?? (found.millisecond ?? 0) * 1e3) * 1e3,
})

const dateIn = (found: Found): Result<Ymd> => {
  const { weekYear, week, dayOfWeek = 1, dayOfYear, month = 1, day } = found
  const year = yearSpelled(found)
  if (year !== undefined && dayOfYear !== undefined) return ordinalDate(year, dayOfYear)
  if (year === undefined || (day === undefined && weekYear !== undefined && week !== undefined))
    return weekDate(weekYear as number, week ?? 1, dayOfWeek)
  const date = { year, month, day: day ?? 1 }
  return checkDate(date) ?? right(date)
}

/** Every field that was read must be true of the result. */
export const checkAgreement = (names: readonly FieldName[], found: Found, wall: Wall): Check => {
  if (found.halfday !== undefined && (found.hour ?? found.clockHour ?? 0) > 12)
    return invalidArgument('hour', 'an hour over 12 cannot be used with AM or PM')
  for (const name of names) {
    const actual = FIELDS[name].get(wall, ISO)
    if (found[name] !== undefined && found[name] !== actual)
      return name === 'dayOfWeek'
        ? checkWeekday(wall, found[name])
        : invalidArgument(
            name,
            `its ${name} is ${found[name]}, but the other fields make it ${actual}`,
          )
  }
  return undefined
}

export const wallBuilder = ({ fields }: Compiled): ((found: Found) => Result<Wall>) => {
  // The plain fields need no second look unless another can override them.
  const onlyWallFields = [...fields].every((name) => FIELDS[name].needs.join() === name)
  const names = onlyWallFields ? [] : [...fields]
  return (found) => {
    const date = dateIn(found)
    if (date._tag === 'Left') return date
    const wall = joinWall(date.right, timeIn(found))
    return Math.abs(wall.year) > MAX_YEAR
      ? outsideYears()
      : (checkAgreement(names, found, wall) ?? right(wall))
  }
}

export const checkHalfday = (compiled: Compiled): Check => {
  const isTwelve = (field: unknown): boolean =>
    field === 'hourOfHalfday' || field === 'clockHourOfHalfday'
  return [...compiled.fields].some(isTwelve) && !compiled.fields.has('halfday')
    ? faultAt(
        compiled,
        'a 12-hour letter needs AM or PM beside it: add a, or use H for 24 hours',
        (step) => isTwelve(step.field),
      )
    : undefined
}

/** Whether the pattern's fields settle a date, once omitted smaller ones take their minimum. */
export const checkSettlesDate = (compiled: Compiled): Check => {
  const has = (name: FieldName): boolean => compiled.fields.has(name)
  const year = has('year') || has('yearOfEra')
  const byWeek = has('weekYear') && (has('week') || !year)
  const settled =
    (year && (has('dayOfYear') || (has('month') && has('day')))) || (has('weekYear') && has('week'))
  const unplaced = settled
    ? undefined
    : (['day', 'week', 'dayOfWeek', 'dayOfYear'] as const).find(has)
  // First, because `PartialDateTime.parse` would refuse it too.
  const failure = checkHalfday(compiled)
  if (failure) return failure
  if (!year && !byWeek)
    return withAdvice(faultAt(compiled, 'it has no year'), useInstead('PartialDateTime.parse'))
  return (
    unplaced &&
    withAdvice(
      faultAt(
        compiled,
        `it has a ${unplaced}, but not the larger fields that it needs`,
        (step) => step.field === unplaced,
      ),
      useInstead('PartialDateTime.parse'),
    )
  )
}
