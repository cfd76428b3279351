import {
  DAY,
  hmsOf,
  LAST_MOMENT,
  MIDNIGHT,
  nanoOfDay,
  type Hms,
} from '../../data/calendar/clock.js'
import { epochDayOf, lastDayOf, weekdayOf, ymdOf, type Ymd } from '../../data/calendar/gregorian.js'
import { addDays, addMonths } from '../../data/calendar/months.js'
import {
  isExact,
  isOnClock,
  monthsIn,
  PLACES,
  ruleOf,
  unknownUnit,
  type PlaceRule,
  type Unit,
} from '../../data/calendar/units.js'
import { joinWall, type Wall } from '../../data/calendar/wall.js'
import { WEEKDAYS, weekOf, weekYearOf, weekYearStart } from '../../data/calendar/weeks.js'
import type { Failure } from '../../data/errors.js'
import { checkOptions, type Keys } from '../../data/keys.js'
import { quotient, remainder } from '../../data/math.js'
import { dayNumber } from '../../data/records/local.js'
import { NEAREST, readRounding, roundsAway, type Rounding, type RoundOptions } from './modes.js'

/** Options of `startOf` and `endOf`. */
export interface BoundaryOptions {
  /** The first day of a `'week'`, from 1 (Monday, the default) to 7. */
  readonly weekStart?: number | undefined
}

export type Side = 'start' | 'end'

/** Boundaries at every `increment` units, and how to choose between two. */
export interface Boundaries extends PlaceRule, Rounding {
  readonly _tag: 'Boundaries'
  readonly unit: Unit
  /** The months in a step, or 0 where it is not counted in months. */
  readonly months: number
  readonly weekStart: number
}

const boundariesOf = (unit: Unit, { increment, mode }: Rounding, weekStart: number): Boundaries => {
  const { counts, size, perLarger } = PLACES[unit]
  const months =
    isExact(PLACES[unit]) || unit === 'weekYear' ? 0 : monthsIn(PLACES[unit]) * increment
  return { _tag: 'Boundaries', unit, counts, size, perLarger, months, weekStart, increment, mode }
}

const plainBoundaries = (): Readonly<Record<string, Boundaries>> =>
  Object.fromEntries(
    (Object.keys(PLACES) as Unit[]).map((unit) => [unit, boundariesOf(unit, NEAREST, 1)]),
  )

const BOUNDARIES = /* @__PURE__ */ plainBoundaries()

export const readRound = (
  kinds: number,
  unit: Unit,
  options?: RoundOptions,
): Boundaries | Failure => {
  const boundaries = ruleOf(BOUNDARIES, unit, kinds) ?? unknownUnit(PLACES, unit, kinds)
  if (options === undefined || boundaries._tag === 'Left') return boundaries
  const rounding = readRounding(options, boundaries.perLarger)
  return rounding._tag === 'Left' ? rounding : boundariesOf(unit, rounding.right, 1)
}

const BOUNDARY_OPTIONS: Keys = { weekStart: WEEKDAYS }

export const readBoundary = (
  kinds: number,
  unit: Unit,
  options?: BoundaryOptions,
): Boundaries | Failure => {
  const boundaries = ruleOf(BOUNDARIES, unit, kinds) ?? unknownUnit(PLACES, unit, kinds)
  if (options === undefined || boundaries._tag === 'Left') return boundaries
  return (
    checkOptions(options, BOUNDARY_OPTIONS) ?? boundariesOf(unit, NEAREST, options.weekStart ?? 1)
  )
}

const startInDays = (date: Ymd, { unit, weekStart }: Boundaries, ahead: 0 | 1): Ymd => {
  if (unit === 'weekYear')
    return ymdOf(weekYearStart(epochDayOf, weekYearOf(epochDayOf, date) + ahead))
  return addDays(
    date,
    unit === 'day' ? ahead : ahead * 7 - ((weekdayOf(dayNumber(date)) - weekStart + 7) % 7),
  )
}

/** The start of a step of whole months or years. */
const startInMonths = ({ year, month }: Ymd, months: number): Ymd => {
  if (months < 12)
    return { year, month: months === 1 ? month : month - ((month - 1) % months), day: 1 }
  // Every step divides 1,200,000 years, which keep the count above zero.
  return { year: year - ((year + 1_200_000) % ((months / 12) | 0)), month: 1, day: 1 }
}

/** The first day of the unit that holds a date, or of the unit after it. */
export const startOfUnit = (date: Ymd, boundaries: Boundaries, ahead: 0 | 1): Ymd => {
  if (boundaries.months === 0) return startInDays(date, boundaries, ahead)
  const start = startInMonths(date, boundaries.months)
  return ahead ? addMonths(start, boundaries.months) : start
}

const endOfUnit = (date: Ymd, boundaries: Boundaries): Ymd => {
  if (boundaries.months === 0) return addDays(startInDays(date, boundaries, 1), -1)
  const { year, month } = addMonths(startInMonths(date, boundaries.months), boundaries.months - 1)
  return { year, month, day: lastDayOf(year, month) }
}

export const dateEdge = (date: Ymd, boundaries: Boundaries, side: Side): Ymd =>
  side === 'start' ? startOfUnit(date, boundaries, 0) : endOfUnit(date, boundaries)

export const clockEdge = (time: Hms, { size }: Boundaries, side: Side): Hms => {
  const start = quotient(nanoOfDay(time), size) * size
  return hmsOf(side === 'start' ? start : start + size - 1)
}

export const wallEdge = (wall: Wall, boundaries: Boundaries, side: Side): Wall =>
  isOnClock(boundaries)
    ? joinWall(wall, clockEdge(wall, boundaries, side))
    : joinWall(dateEdge(wall, boundaries, side), side === 'start' ? MIDNIGHT : LAST_MOMENT)

/** On the calendar, a tie goes to the boundary with an even number, as in Joda-Time. Noon stays in its day. */
export const tiesUp = (next: Ymd, { unit, months }: Boundaries): boolean => {
  if (unit === 'weekYear') return weekYearOf(epochDayOf, next) % 2 === 0
  if (months === 0) return unit === 'week' && weekOf(epochDayOf, next) % 2 === 0
  const isOfYears = unit !== 'month' && unit !== 'quarter'
  return (isOfYears ? (next.year * 12) / months : (next.month - 1) / months + 1) % 2 === 0
}

/** The first day of a unit, for the moment `nanos` into a date. */
export const roundDate = (date: Ymd, nanos: number, boundaries: Boundaries): Ymd => {
  const start = startOfUnit(date, boundaries, 0)
  const day = dayNumber(date)
  const gone = day - dayNumber(start)
  if (gone === 0 && nanos === 0) return start
  const next = startOfUnit(date, boundaries, 1)
  const pastHalf = (gone - (dayNumber(next) - day)) * DAY + 2 * nanos
  return roundsAway(boundaries.mode, pastHalf, pastHalf === 0 && tiesUp(next, boundaries))
    ? next
    : start
}

/** On the clock, steps count from the start of the next larger unit, as in Temporal. */
export const isOddStep = (steps: number, { perLarger, increment }: Boundaries): boolean =>
  remainder(steps, perLarger / increment) % 2 === 1

/** Nanoseconds since midnight, which may come to a whole day. */
export const roundClock = (nanos: number, boundaries: Boundaries): number => {
  const step = boundaries.size * boundaries.increment
  const steps = quotient(nanos, step)
  const rest = nanos - steps * step
  const away =
    rest > 0 &&
    roundsAway(boundaries.mode, 2 * rest - step, 2 * rest === step && isOddStep(steps, boundaries))
  return (away ? steps + 1 : steps) * step
}
