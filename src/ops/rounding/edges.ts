import { DAY, nanoOfDay } from '../../data/calendar/clock.js'
import { epochDayOf, weekdayOf, ymdOf } from '../../data/calendar/gregorian.js'
import { addMonths } from '../../data/calendar/months.js'
import {
  isExact,
  monthsIn,
  nanosIn,
  PLACES,
  readUnit,
  type Unit,
  type UnitTest,
} from '../../data/calendar/units.js'
import { weekOf, weekYearOf, weekYearStart } from '../../data/calendar/weeks.js'
import { checkOptions } from '../../data/checks.js'
import { floorMod } from '../../data/math.js'
import { dayNumber, type Local, type Wall } from '../../data/records/local.js'
import { flatMap, prepared, right, type Result } from '../../data/result.js'
import { rebuild, wallOf } from '../shared/wall.js'
import { readRounding, roundsAway, type Rounding, type RoundOptions } from './modes.js'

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

const monthStart = (index: number): number =>
  dayNumber(addMonths({ year: 0, month: 1, day: 1 }, index))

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
  const rule = PLACES[unit]
  if (!isExact(rule)) {
    const size = monthsIn(rule)
    const step = size * increment
    const end = (Math.floor((wall.year * 12 + wall.month - 1) / step) + 1) * step
    return days(
      monthStart(end - step),
      monthStart(end),
      size < 12 ? floorMod(end, 12) / step + 1 : end / step,
    )
  }
  // On the clock, steps count from the start of the next larger unit, as in Temporal.
  const step = nanosIn(rule) * increment
  const steps = Math.floor(nanoOfDay(wall) / step)
  return {
    start: [day, steps * step],
    end: [day, (steps + 1) * step],
    odd: (steps % (rule.perLarger / increment)) % 2 === 1,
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

export const readRound = (isFit: UnitTest, unit: Unit, options?: RoundOptions): Result<Rounding> =>
  flatMap(readUnit(PLACES, unit, isFit), (rule) => readRounding(options, rule.perLarger))

/** Checks the arguments of `startOf` or `endOf`, and gives the first day of the week. */
export const readBoundary = (
  isFit: UnitTest,
  unit: Unit,
  options?: BoundaryOptions,
): Result<number> =>
  flatMap(
    readUnit(PLACES, unit, isFit),
    () =>
      checkOptions(options, { weekStart: [1, 2, 3, 4, 5, 6, 7] }) ?? right(options?.weekStart ?? 1),
  )

export const localRounding =
  <A extends Local, U extends Unit>(isFit: UnitTest) =>
  (unit: U, options?: RoundOptions): ((value: A) => Result<A>) =>
    prepared(readRound(isFit, unit, options), (how, value: A) =>
      rebuild(value, ...roundWall(wallOf(value), unit, how)),
    )

export const localEdge =
  <A extends Local, U extends Unit>(isFit: UnitTest, side: 'start' | 'end') =>
  (unit: U, options?: BoundaryOptions): ((value: A) => Result<A>) =>
    prepared(readBoundary(isFit, unit, options), (weekStart, value: A) => {
      const [day, nanos] = edgesOf(wallOf(value), unit, 1, weekStart)[side]
      return rebuild(value, day, side === 'end' ? nanos - 1 : nanos)
    })
