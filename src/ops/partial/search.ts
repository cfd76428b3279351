import { CUTOVER, type Calendar } from '../../data/calendar/calendars.js'
import { DAY } from '../../data/calendar/clock.js'
import { yearInEra } from '../../data/calendar/eras.js'
import {
  FIELDS,
  isTimeField,
  namesIn,
  type FieldName,
  type FieldValues,
} from '../../data/calendar/fields.js'
import { weekdayOf } from '../../data/calendar/gregorian.js'
import type { Wall } from '../../data/calendar/wall.js'
import { weekDateDay } from '../../data/calendar/weeks.js'
import { floorMod } from '../../data/math.js'
import { isEpochDay } from '../../data/records/local.js'
import { dialOf } from '../field/setters.js'
import { wallAt } from '../shared/wall.js'

// The nearest day and time that have some fields. `step` is 1 to look ahead and -1 to look back.

export const fits = (
  values: FieldValues,
  names: readonly FieldName[],
  wall: Wall,
  calendar: Calendar,
): boolean => names.every((name) => FIELDS[name].get(wall, calendar) === values[name])

/** The nearest start of a matching time, from `from` on and within the day. */
export const findTime = (values: FieldValues, from: number, step: number): number | undefined => {
  const dials = namesIn(values)
    .filter(isTimeField)
    .map((name) => [...dialOf(name), values[name] as number] as const)
  const grain = dials.at(-1)?.[0] ?? DAY
  let at = (step > 0 ? Math.ceil(from / grain) : Math.floor(from / grain)) * grain
  while (at >= 0 && at < DAY) {
    const wrong = dials.find(
      ([size, count, value]) => Math.floor(at / size) % count !== value % count,
    )
    if (!wrong) return at
    const [size, count, value] = wrong
    const index = Math.floor(at / size)
    at =
      (index + step * floorMod(step * (value - index), count)) * size +
      (step > 0 ? 0 : size - grain)
  }
  return undefined
}

type Years = readonly [first: number, last: number]

/** Ascending runs of years that hold every match. Within each, the calendar only repeats itself. */
const yearsFor = (
  { year, weekYear, yearOfEra, centuryOfEra }: FieldValues,
  calendar: Calendar,
): Years[] => {
  if (year !== undefined) return [[year, year]]
  if (weekYear !== undefined) return [[weekYear - 1, weekYear + 1]]
  if (yearOfEra !== undefined)
    return [0, 1].map((era) => [yearInEra(era, yearOfEra), yearInEra(era, yearOfEra)])
  if (centuryOfEra !== undefined)
    return [
      [-100 * centuryOfEra - 99, -100 * centuryOfEra],
      [100 * centuryOfEra, 100 * centuryOfEra + 99],
    ]
  const reform = calendar.fromDay(CUTOVER).year
  return [
    [-Infinity, -1],
    [0, 0],
    [1, reform - 1],
    [reform, reform],
    [reform + 1, Infinity],
  ]
}

/** The days of a week, among a year's own: its first and last may belong to the years beside it. */
const daysOfWeek = (week: number, year: number, calendar: Calendar): number[] => {
  const [first, next] = [calendar.toDay(year, 1, 1), calendar.toDay(year + 1, 1, 1)]
  return [year - 1, year, year + 1]
    .flatMap((weekYear) =>
      [1, 2, 3, 4, 5, 6, 7].map((day) => weekDateDay(calendar.toDay, weekYear, week, day)),
    )
    .filter((day) => day >= first && day < next)
    .sort((a, b) => a - b)
}

/** Ascending days of a year among which every match lies. */
const daysFor = (
  { dayOfYear, quarter, month, week, day }: FieldValues,
  year: number,
  calendar: Calendar,
): number[] => {
  if (dayOfYear !== undefined) return [calendar.toDay(year, 1, 1) + dayOfYear - 1]
  if (week !== undefined) return daysOfWeek(week, year, calendar)
  const days: number[] = []
  const last = month ?? (quarter && quarter < 4 ? quarter * 3 : calendar.months)
  for (let m = month ?? (quarter ?? 1) * 3 - 2; m <= last; m++) {
    const end = calendar.toDay(year, m, calendar.lastDay(year, m))
    if (day === undefined) for (let at = calendar.toDay(year, m, 1); at <= end; at++) days.push(at)
    else days.push(calendar.toDay(year, m, day))
  }
  return days
}

/** Years of one shape have the same dates on the same weekdays, in the same weeks. */
const shapeOf = (year: number, calendar: Calendar): number => {
  const first = calendar.toDay(year, 1, 1)
  const length = calendar.toDay(year + 1, 1, 1) - first
  const lengthBefore = first - calendar.toDay(year - 1, 1, 1)
  return (length * 400 + lengthBefore) * 8 + weekdayOf(first)
}

/** The nearest matching epoch day from `from` on. One cycle of each run of years is enough. */
export const findDay = (
  values: FieldValues,
  calendar: Calendar,
  from: number,
  step: number,
): number | undefined => {
  const names = namesIn(values).filter((name) => !isTimeField(name))
  const ofYear = names.filter((name) => FIELDS[name].needs.every((need) => need === 'year'))
  const inOrder = <A>(ascending: A[]): A[] => (step > 0 ? ascending : ascending.reverse())
  const start = calendar.fromDay(from).year
  const barren = new Set<number>()
  const findIn = (year: number): number | undefined => {
    const newYear = { year, month: 1, day: 1, hour: 0, minute: 0, second: 0, nanosecond: 0 }
    if (!fits(values, ofYear, newYear, calendar)) return undefined
    const shape = shapeOf(year, calendar)
    if (barren.has(shape)) return undefined
    // If the search goes on, this shape has no match. The first year is searched only in part.
    if (year !== start && values.weekYear === undefined) barren.add(shape)
    return inOrder(daysFor(values, year, calendar)).find(
      (day) =>
        (day - from) * step >= 0 && fits(values, names, wallAt(day, 0, calendar.fromDay), calendar),
    )
  }
  for (const [first, last] of inOrder(yearsFor(values, calendar))) {
    const nearest = step > 0 ? Math.max(first, start) : Math.min(last, start)
    const count = Math.min(calendar.cycle, step > 0 ? last - nearest : nearest - first)
    for (let index = 0; index <= count; index++) {
      const found = findIn(nearest + index * step)
      if (found !== undefined) return isEpochDay(found) ? found : undefined
    }
  }
  return undefined
}
