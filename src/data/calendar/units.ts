import { mustBe, type Failure } from '../errors.js'
import { raise, right, type Result } from '../result.js'
import { DAY, HOUR, MINUTE, SECOND } from './clock.js'
import { ANY_UNITS, EXACT_UNITS, IN_DAYS, IN_MONTHS, IN_NANOS, IN_YEARS } from './unit-kinds.js'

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

/** A unit of the calendar, for `startOf`, `endOf` and `round`. */
export type DateUnit =
  'century' | 'decade' | 'year' | 'weekYear' | 'quarter' | 'month' | 'week' | 'day'

/** A unit of the clock, for `startOf`, `endOf` and `round`. */
export type TimeUnit =
  'halfday' | 'hour' | 'minute' | 'second' | 'millisecond' | 'microsecond' | 'nanosecond'

/** A unit of the calendar or the clock, for `startOf`, `endOf` and `round`. */
export type Unit = DateUnit | TimeUnit

export interface UnitRule {
  /** What the unit is counted in, and how many of those it makes. */
  readonly counts: number
  readonly size: number
}

/** Largest first, as are the places. */
export const COUNTED: Readonly<Record<Units, UnitRule>> = {
  millennia: { counts: IN_YEARS, size: 1000 },
  centuries: { counts: IN_YEARS, size: 100 },
  decades: { counts: IN_YEARS, size: 10 },
  years: { counts: IN_YEARS, size: 1 },
  quarters: { counts: IN_MONTHS, size: 3 },
  months: { counts: IN_MONTHS, size: 1 },
  weeks: { counts: IN_DAYS, size: 7 },
  days: { counts: IN_DAYS, size: 1 },
  hours: { counts: IN_NANOS, size: HOUR },
  minutes: { counts: IN_NANOS, size: MINUTE },
  seconds: { counts: IN_NANOS, size: SECOND },
  milliseconds: { counts: IN_NANOS, size: 1e6 },
  microseconds: { counts: IN_NANOS, size: 1e3 },
  nanoseconds: { counts: IN_NANOS, size: 1 },
}

export interface PlaceRule extends UnitRule {
  /** How many make the next larger unit, which an increment must divide. */
  readonly perLarger: number
}

const describePlaces = (): Readonly<Record<Unit, PlaceRule>> => {
  const place = (rule: UnitRule, perLarger = incrementLimit(rule)): PlaceRule => ({
    counts: rule.counts,
    size: rule.size,
    perLarger,
  })
  return {
    century: place(COUNTED.centuries, 10),
    decade: place(COUNTED.decades, 10),
    year: place(COUNTED.years, 100),
    weekYear: place(COUNTED.years, 1),
    quarter: place(COUNTED.quarters, 4),
    month: place(COUNTED.months, 12),
    week: place(COUNTED.weeks, 1),
    day: place(COUNTED.days, 1),
    halfday: place({ counts: IN_NANOS, size: 12 * HOUR }, 2),
    hour: place(COUNTED.hours),
    minute: place(COUNTED.minutes),
    second: place(COUNTED.seconds),
    millisecond: place(COUNTED.milliseconds),
    microsecond: place(COUNTED.microseconds),
    nanosecond: place(COUNTED.nanoseconds),
  }
}

export const isOnClock = ({ counts }: UnitRule): boolean => counts === IN_NANOS
export const isOnCalendar = ({ counts }: UnitRule): boolean => counts !== IN_NANOS
export const isExact = ({ counts }: UnitRule): boolean => (counts & EXACT_UNITS) !== 0

/** The length of a week or any smaller unit. */
export const nanosIn = ({ counts, size }: UnitRule): number =>
  counts === IN_DAYS ? size * DAY : size

/** The length of a month or any larger unit. */
export const monthsIn = ({ counts, size }: UnitRule, perYear = 12): number =>
  (counts === IN_YEARS ? size * perYear : size) | 0

/** The first place that is as long as a counted unit. */
export const singularOf = (units: Units): Unit | undefined =>
  (Object.keys(PLACES) as Unit[]).find(
    (unit) =>
      PLACES[unit].counts === COUNTED[units].counts && PLACES[unit].size === COUNTED[units].size,
  )

/** What an increment of a counted unit must divide: the next larger unit on the clock, and else 0. */
export const incrementLimit = (rule: UnitRule): number =>
  isOnCalendar(rule) ? 0 : rule.size === HOUR ? 24 : rule.size >= SECOND ? 60 : 1000

export const PLACES = /* @__PURE__ */ describePlaces()

type UnitTable<R> = Readonly<Record<string, R>>

/** A rule that is counted in one of `kinds`. A name such as `constructor` finds no `counts`. */
export const ruleOf = <R extends UnitRule>(
  table: UnitTable<R>,
  unit: unknown,
  kinds: number,
): R | undefined => {
  const rule = typeof unit === 'string' ? table[unit] : undefined
  return rule !== undefined && rule.counts & kinds ? rule : undefined
}

export const unknownUnit = (table: UnitTable<UnitRule>, unit: unknown, kinds: number): Failure =>
  mustBe(
    'unit',
    `one of ${Object.keys(table)
      .filter((name) => ruleOf(table, name, kinds))
      .join(', ')}`,
    unit,
  )

export const readCounted = (unit: Units, kinds: number): Result<UnitRule> => {
  const rule = ruleOf(COUNTED, unit, kinds)
  return rule ? right(rule) : unknownUnit(COUNTED, unit, kinds)
}

/** A switch folds away for a literal unit, where a look-up doubles the cost of an age in years. */
const countedRule = (unit: Units): UnitRule | undefined => {
  switch (unit) {
    case 'years':
      return COUNTED.years
    case 'months':
      return COUNTED.months
    case 'days':
      return COUNTED.days
    default:
      return ruleOf(COUNTED, unit, ANY_UNITS)
  }
}

/** For what cannot fail, and so has no `Left` for a unit that got past the types. */
export const countedUnit = (unit: Units, kinds: number): UnitRule => {
  const rule = countedRule(unit)
  return rule && rule.counts & kinds ? rule : raise(unknownUnit(COUNTED, unit, kinds))
}
