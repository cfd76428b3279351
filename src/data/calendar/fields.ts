import { daysInYear, type Calendar } from './calendars.js'
import { nanoOfDay, secondOfDay } from './clock.js'
import { eraOf, yearOfEraOf } from './eras.js'
import { MAX_YEAR, weekdayOf } from './gregorian.js'
import type { Unit } from './units.js'
import type { Wall } from './wall.js'
import { weekOf, weeksIn, weekYearOf } from './weeks.js'

// Each field described once, for `Field`, the partials and the patterns.

/** A field of a date. */
export type DateFieldName =
  | 'era'
  | 'centuryOfEra'
  | 'year'
  | 'weekYear'
  | 'yearOfEra'
  | 'yearOfCentury'
  | 'quarter'
  | 'month'
  | 'week'
  | 'dayOfYear'
  | 'day'
  | 'dayOfWeek'

/** A field of a time. */
export type TimeFieldName =
  | 'halfday'
  | 'hour'
  | 'clockHour'
  | 'hourOfHalfday'
  | 'clockHourOfHalfday'
  | 'minuteOfDay'
  | 'minute'
  | 'secondOfDay'
  | 'second'
  | 'millisecondOfDay'
  | 'millisecond'
  | 'microsecond'
  | 'nanosecond'

/** Any field. */
export type FieldName = DateFieldName | TimeFieldName

/** Some fields with their values. */
export type FieldValues = { readonly [K in FieldName]?: number }

export type FieldUnit = Unit | 'era'

export interface FieldRule {
  /** What the field counts. */
  readonly unit: FieldUnit
  /** The larger unit with which the count starts again. */
  readonly within: FieldUnit | undefined
  /** The fields of a wall clock that settle its value. */
  readonly needs: readonly (keyof Wall)[]
  readonly min: number
  /** Its largest value in any calendar. */
  readonly max: number
  readonly get: (wall: Wall, calendar: Calendar) => number
  /** Its largest value beside other fields, where that varies. */
  readonly last: ((known: FieldValues, calendar: Calendar) => number) | undefined
}

const field = (
  unit: FieldRule['unit'],
  within: FieldRule['within'],
  needs: FieldRule['needs'],
  min: number,
  max: number,
  get: FieldRule['get'],
  last?: FieldRule['last'],
): FieldRule => ({ unit, within, needs, min, max, get, last })

const describeFields = (): Readonly<Record<FieldName, FieldRule>> => {
  const [YEAR, MONTH, HOUR, FRACTION] = [['year'], ['month'], ['hour'], ['nanosecond']] as const
  const DATE = ['year', 'month', 'day'] as const
  const dayOf = (w: Wall, calendar: Calendar): number => calendar.toDay(w.year, w.month, w.day)
  // Largest first.
  // prettier-ignore
  return {
    era: field('era', undefined, YEAR, 0, 1, (w) => eraOf(w.year)),
    centuryOfEra: field('century', 'era', YEAR, 0, 9999, (w) => Math.floor(Math.abs(w.year) / 100)),
    year: field('year', undefined, YEAR, -MAX_YEAR, MAX_YEAR, (w) => w.year),
    weekYear: field('weekYear', undefined, DATE, -MAX_YEAR, MAX_YEAR, (w, c) => weekYearOf(c.toDay, w)),
    yearOfEra: field('year', 'era', YEAR, 1, MAX_YEAR + 1, (w) => yearOfEraOf(w.year),
      ({ era = 0 }) => MAX_YEAR + 1 - era),
    yearOfCentury: field('year', 'century', YEAR, 0, 99, (w) => Math.abs(w.year) % 100),
    quarter: field('quarter', 'year', MONTH, 1, 4, (w) => Math.min(4, Math.ceil(w.month / 3))),
    month: field('month', 'year', MONTH, 1, 13, (w) => w.month, (_, c) => c.months),
    week: field('week', 'weekYear', DATE, 1, 53, (w, c) => weekOf(c.toDay, w),
      ({ weekYear }, c) => weekYear === undefined ? Math.ceil(daysInYear(c, c.longYear) / 7) : weeksIn(c.toDay, weekYear)),
    dayOfYear: field('day', 'year', DATE, 1, 366, (w, c) => dayOf(w, c) - c.toDay(w.year, 1, 1) + 1,
      ({ year }, c) => daysInYear(c, year ?? c.longYear)),
    day: field('day', 'month', ['day'], 1, 31, (w) => w.day,
      ({ year, month = 1 }, c) => c.lastDay(year ?? c.longYear, month)),
    dayOfWeek: field('day', 'week', DATE, 1, 7, (w, c) => weekdayOf(dayOf(w, c))),
    halfday: field('halfday', 'day', HOUR, 0, 1, (w) => (w.hour < 12 ? 0 : 1)),
    hour: field('hour', 'day', HOUR, 0, 23, (w) => w.hour),
    clockHour: field('hour', 'day', HOUR, 1, 24, (w) => w.hour || 24),
    hourOfHalfday: field('hour', 'halfday', HOUR, 0, 11, (w) => w.hour % 12),
    clockHourOfHalfday: field('hour', 'halfday', HOUR, 1, 12, (w) => w.hour % 12 || 12),
    minuteOfDay: field('minute', 'day', ['hour', 'minute'], 0, 1439, (w) => w.hour * 60 + w.minute),
    minute: field('minute', 'hour', ['minute'], 0, 59, (w) => w.minute),
    secondOfDay: field('second', 'day', ['hour', 'minute', 'second'], 0, 86_399, secondOfDay),
    second: field('second', 'minute', ['second'], 0, 59, (w) => w.second),
    millisecondOfDay: field('millisecond', 'day', ['hour', 'minute', 'second', 'nanosecond'], 0, 86_399_999,
      (w) => Math.floor(nanoOfDay(w) / 1e6)),
    millisecond: field('millisecond', 'second', FRACTION, 0, 999, (w) => Math.floor(w.nanosecond / 1e6)),
    microsecond: field('microsecond', 'second', FRACTION, 0, 999_999, (w) => Math.floor(w.nanosecond / 1e3)),
    nanosecond: field('nanosecond', 'second', FRACTION, 0, 999_999_999, (w) => w.nanosecond),
  }
}

export const FIELDS = /* @__PURE__ */ describeFields()

export const FIELD_NAMES = /* @__PURE__ */ Object.keys(FIELDS) as readonly FieldName[]

/** Each field's place among them. */
const RANKS = /* @__PURE__ */ new Map<string, number>(
  /* @__PURE__ */ FIELD_NAMES.map((name, rank) => [name, rank]),
)
const FIRST_OF_TIME = /* @__PURE__ */ FIELD_NAMES.indexOf('halfday')

export const isField = (name: string): name is FieldName => RANKS.has(name)

export const isTimeField = (name: FieldName): name is TimeFieldName =>
  (RANKS.get(name) as number) >= FIRST_OF_TIME

export const isLarger = (name: FieldName, other: FieldName): boolean =>
  (RANKS.get(name) as number) < (RANKS.get(other) as number)

/** Whether a wall clock holds the field as it is. None of these follows from other fields. */
const PLAIN = /* @__PURE__ */ new Set<FieldName>([
  'year',
  'month',
  'day',
  'hour',
  'minute',
  'second',
  'millisecond',
  'microsecond',
  'nanosecond',
])

/** Whether a wall clock holds the field as it is. None of these follows from other fields. */
export const isPlainField = (name: FieldName): boolean => PLAIN.has(name)

/** The names in a bag, largest first. Asking for all 25 is slow, and most bags are in order. */
export const namesIn = (values: FieldValues): FieldName[] => {
  const names: FieldName[] = []
  let last = -1
  for (const key in values) {
    const rank = RANKS.get(key)
    if (rank === undefined || values[key as FieldName] === undefined) continue
    if (rank < last) return FIELD_NAMES.filter((name) => values[name] !== undefined)
    names.push(key as FieldName)
    last = rank
  }
  return names
}

/** A bag of some fields, in the order given. */
export const bagOf = (
  names: readonly FieldName[],
  valueOf: (name: FieldName) => number | undefined,
): Partial<Record<FieldName, number>> => {
  const bag: Partial<Record<FieldName, number>> = {}
  for (const name of names) bag[name] = valueOf(name) as number
  return bag
}

export const maxOf = (name: FieldName, known: FieldValues, calendar: Calendar): number =>
  FIELDS[name].last?.(known, calendar) ?? FIELDS[name].max

/** Whether a local type, or `DateTime`, has a field. */
export const typeHas = (tag: string, name: FieldName): boolean =>
  tag !== (isTimeField(name) ? 'LocalDate' : 'LocalTime')

/** Whether a field follows from others in the bag. `millisecond` settles `nanosecond`. */
export const derive = (
  name: FieldName,
  values: FieldValues,
  calendar: Calendar,
): number | undefined => {
  const {
    year,
    month,
    day,
    hour,
    minute,
    second,
    millisecond,
    microsecond = millisecond && millisecond * 1e3,
    nanosecond = microsecond && microsecond * 1e3,
  } = values
  const wall = { year, month, day, hour, minute, second, nanosecond }
  return FIELDS[name].needs.every((need) => wall[need] !== undefined)
    ? FIELDS[name].get(wall as Wall, calendar)
    : undefined
}
