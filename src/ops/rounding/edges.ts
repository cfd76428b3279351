import { DAY, nanoOfDay, NANOS_IN } from '../../data/calendar/clock.js'
import { epochDayOf, weekdayOf, ymdOf } from '../../data/calendar/gregorian.js'
import { weekOf, weekYearOf, weekYearStart } from '../../data/calendar/weeks.js'
import { checkChoice, checkOptions } from '../../data/checks.js'
import { floorMod } from '../../data/math.js'
import { dayNumber, type Local, type Wall } from '../../data/records/local.js'
import { prepared, right, type Result } from '../../data/result.js'
import { rebuild, wallOf } from '../shared/wall.js'
import { PER_LARGER, readRounding, roundsAway, type Rounding, type RoundOptions } from './modes.js'

export const DATE_UNITS = [
  'century',
  'decade',
  'year',
  'weekYear',
  'quarter',
  'month',
  'week',
  'day',
] as const

export const TIME_UNITS = [
  'halfday',
  'hour',
  'minute',
  'second',
  'millisecond',
  'microsecond',
  'nanosecond',
] as const

/** A place on the calendar. */
export type DateUnit = (typeof DATE_UNITS)[number]

/** A place on the clock. */
export type TimeUnit = (typeof TIME_UNITS)[number]

/** A place on the calendar or the clock. */
export type Unit = DateUnit | TimeUnit

export const ALL_UNITS = /* @__PURE__ */ (DATE_UNITS as readonly Unit[]).concat(TIME_UNITS)

/** Options of `startOf` and `endOf`. */
export interface BoundaryOptions {
  /** The first day of a `'week'`, from 1 (Monday, the default) to 7. */
  readonly weekStart?: number | undefined
}

/** An epoch day, and nanoseconds since its start. */
export type Point = readonly [day: number, nanos: number]

/** The unit around a value, and whether `halfEven` settles a tie on its end. */
export interface Edges {
  readonly start: Point
  readonly end: Point
  readonly odd: boolean
}

export const MONTHS_IN = { century: 1200, decade: 120, year: 12, quarter: 3, month: 1 }

const monthStart = (index: number): number =>
  epochDayOf(Math.floor(index / 12), floorMod(index, 12) + 1, 1)

// On the calendar, a tie goes to the boundary with an even number, as in Joda-Time.
const days = (start: number, end: number, numberOfEnd: number): Edges => ({
  start: [start, 0],
  end: [end, 0],
  odd: numberOfEnd % 2 === 0,
})

export const edgesOf = (wall: Wall, unit: Unit, increment = 1, weekStart = 1): Edges => {
  const day = dayNumber(wall)
  if (unit === 'weekYear') {
    const year = weekYearOf(epochDayOf, wall)
    return days(weekYearStart(epochDayOf, year), weekYearStart(epochDayOf, year + 1), year + 1)
  }
  if (unit === 'week') {
    const start = day - floorMod(weekdayOf(day) - weekStart, 7)
    return days(start, start + 7, weekOf(epochDayOf, ymdOf(start + 7)))
  }
  if (unit in MONTHS_IN) {
    const size = MONTHS_IN[unit as keyof typeof MONTHS_IN]
    const step = size * increment
    const end = (Math.floor((wall.year * 12 + wall.month - 1) / step) + 1) * step
    return days(
      monthStart(end - step),
      monthStart(end),
      size < 12 ? floorMod(end, 12) / step + 1 : end / step,
    )
  }
  // On the clock, steps count from the start of the next larger unit, as in Temporal.
  const step = NANOS_IN[unit as TimeUnit] * increment
  const steps = Math.floor(nanoOfDay(wall) / step)
  return {
    start: [day, steps * step],
    end: [day, (steps + 1) * step],
    odd: (steps % ((PER_LARGER[unit] ?? 1) / increment)) % 2 === 1,
  }
}

/** The boundary that `at` rounds to. */
export const nearest = (
  { start, end, odd }: Edges,
  [day, nanos]: Point,
  { mode }: Rounding,
): Point => {
  if (day === start[0] && nanos === start[1]) return start
  const pastHalf = (2 * day - start[0] - end[0]) * DAY + (2 * nanos - start[1] - end[1])
  return roundsAway(mode, pastHalf, odd) ? end : start
}

export const roundWall = (wall: Wall, unit: Unit, rounding: Rounding): Point =>
  nearest(edgesOf(wall, unit, rounding.increment), [dayNumber(wall), nanoOfDay(wall)], rounding)

export const readRound = (
  units: readonly Unit[],
  unit: Unit,
  options?: RoundOptions,
): Result<Rounding> =>
  checkChoice('unit', unit, units) ?? readRounding(options, PER_LARGER[unit] ?? 1)

/** Checks the arguments of `startOf` or `endOf`, and gives the first day of the week. */
export const readBoundary = (
  units: readonly Unit[],
  unit: Unit,
  options?: BoundaryOptions,
): Result<number> =>
  checkChoice('unit', unit, units) ??
  checkOptions(options, { weekStart: [1, 2, 3, 4, 5, 6, 7] }) ??
  right(options?.weekStart ?? 1)

export const localRounding =
  <A extends Local, U extends Unit>(units: readonly U[]) =>
  (unit: U, options?: RoundOptions): ((value: A) => Result<A>) =>
    prepared(readRound(units, unit, options), (how, value: A) =>
      rebuild(value, ...roundWall(wallOf(value), unit, how)),
    )

export const localEdge =
  <A extends Local, U extends Unit>(units: readonly U[], side: 'start' | 'end') =>
  (unit: U, options?: BoundaryOptions): ((value: A) => Result<A>) =>
    prepared(readBoundary(units, unit, options), (weekStart, value: A) => {
      const [day, nanos] = edgesOf(wallOf(value), unit, 1, weekStart)[side]
      return rebuild(value, day, side === 'end' ? nanos - 1 : nanos)
    })
