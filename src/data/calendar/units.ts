import { mustBe } from '../errors.js'
import { orThrow, right, type Result } from '../result.js'
import { DAY, HOUR, MINUTE, SECOND } from './clock.js'

// Each unit described once. A count of it has a plural name, and a place on the calendar a singular.

/** A count of years or months, whose length depends on where it starts. */
export type CalendarUnits = 'millennia' | 'centuries' | 'decades' | 'years' | 'quarters' | 'months'

/** A count of hours or anything smaller. */
export type ClockUnits =
  'hours' | 'minutes' | 'seconds' | 'milliseconds' | 'microseconds' | 'nanoseconds'

/** A count of weeks or anything smaller. A day is 24 hours. */
export type ExactUnits = 'weeks' | 'days' | ClockUnits

/** Any unit that is counted. */
export type Units = CalendarUnits | ExactUnits

/** A place on the calendar. */
export type DateUnit =
  'century' | 'decade' | 'year' | 'weekYear' | 'quarter' | 'month' | 'week' | 'day'

/** A place on the clock. */
export type TimeUnit =
  'halfday' | 'hour' | 'minute' | 'second' | 'millisecond' | 'microsecond' | 'nanosecond'

/** A place on the calendar or the clock. */
export type Unit = DateUnit | TimeUnit

export interface UnitRule {
  /** What the unit is counted in, and how many of those it makes. */
  readonly counts: 'years' | 'months' | 'days' | 'nanos'
  readonly size: number
  /** How many make the next larger unit, which an increment must divide. */
  readonly perLarger: number
}

const millennium: UnitRule = { counts: 'years', size: 1000, perLarger: 1 }
const century: UnitRule = { counts: 'years', size: 100, perLarger: 10 }
const decade: UnitRule = { counts: 'years', size: 10, perLarger: 10 }
const year: UnitRule = { counts: 'years', size: 1, perLarger: 100 }
const weekYear: UnitRule = { counts: 'years', size: 1, perLarger: 1 }
const quarter: UnitRule = { counts: 'months', size: 3, perLarger: 4 }
const month: UnitRule = { counts: 'months', size: 1, perLarger: 12 }
const week: UnitRule = { counts: 'days', size: 7, perLarger: 1 }
const day: UnitRule = { counts: 'days', size: 1, perLarger: 1 }
const halfday: UnitRule = { counts: 'nanos', size: 43_200e9, perLarger: 2 }
const hour: UnitRule = { counts: 'nanos', size: HOUR, perLarger: 24 }
const minute: UnitRule = { counts: 'nanos', size: MINUTE, perLarger: 60 }
const second: UnitRule = { counts: 'nanos', size: SECOND, perLarger: 60 }
const millisecond: UnitRule = { counts: 'nanos', size: 1e6, perLarger: 1000 }
const microsecond: UnitRule = { counts: 'nanos', size: 1e3, perLarger: 1000 }
const nanosecond: UnitRule = { counts: 'nanos', size: 1, perLarger: 1000 }

/** Largest first, as are the places. */
export const COUNTED: Readonly<Record<Units, UnitRule>> = {
  millennia: millennium,
  centuries: century,
  decades: decade,
  years: year,
  quarters: quarter,
  months: month,
  weeks: week,
  days: day,
  hours: hour,
  minutes: minute,
  seconds: second,
  milliseconds: millisecond,
  microseconds: microsecond,
  nanoseconds: nanosecond,
}

export const PLACES: Readonly<Record<Unit, UnitRule>> = {
  century,
  decade,
  year,
  weekYear,
  quarter,
  month,
  week,
  day,
  halfday,
  hour,
  minute,
  second,
  millisecond,
  microsecond,
  nanosecond,
}

export type UnitTest = (rule: UnitRule) => boolean

export const isAnyUnit: UnitTest = () => true
export const isOnClock: UnitTest = ({ counts }) => counts === 'nanos'
export const isOnCalendar: UnitTest = ({ counts }) => counts !== 'nanos'
export const isExact: UnitTest = ({ counts }) => counts === 'days' || counts === 'nanos'

/** The length of a week or any smaller unit. */
export const nanosIn = ({ counts, size }: UnitRule): number =>
  counts === 'days' ? size * DAY : size

/** The length of a month or any larger unit. */
export const monthsIn = ({ counts, size }: UnitRule, perYear = 12): number =>
  counts === 'years' ? size * perYear : size

export const singularOf = (units: Units): string | undefined =>
  Object.entries(PLACES).find(([, rule]) => rule === COUNTED[units])?.[0]

/** The rule of a unit in `COUNTED` or `PLACES`, among those that pass a test. */
export const readUnit = <U extends string>(
  table: Readonly<Record<U, UnitRule>>,
  unit: U,
  isFit: UnitTest,
  argument = 'unit',
): Result<UnitRule> => {
  if (typeof unit === 'string' && Object.hasOwn(table, unit) && isFit(table[unit]))
    return right(table[unit])
  const fit = Object.keys(table).filter((name) => isFit(table[name as U]))
  return mustBe(argument, `one of ${fit.join(', ')}`, unit)
}

/** For what cannot fail, and so has no `Left` for a unit that got past the types. */
export const countedUnit = (unit: Units, isFit: UnitTest): UnitRule =>
  orThrow(readUnit(COUNTED, unit, isFit))
