import { CALENDARS, daysInYear, type Calendar } from '../../data/calendar/calendars.js'
import { DAY } from '../../data/calendar/clock.js'
import { yearSpelled } from '../../data/calendar/eras.js'
import {
  bagOf,
  derive,
  FIELDS,
  isPlainField,
  isTimeField,
  maxOf,
  namesIn,
  type FieldName,
  type FieldUnit,
} from '../../data/calendar/fields.js'
import { MAX_YEAR } from '../../data/calendar/gregorian.js'
import { addMonths } from '../../data/calendar/months.js'
import { isExact, monthsIn, nanosIn, PLACES, type Unit } from '../../data/calendar/units.js'
import { weekDateDay } from '../../data/calendar/weeks.js'
import { arithmeticError, invalidArgument, type Failure } from '../../data/errors.js'
import { countKeys } from '../../data/keys.js'
import { isEpochDay } from '../../data/records/local.js'
import { makeYearMonth, type PartialDateTime } from '../../data/records/partial.js'
import { right, type Check, type Result } from '../../data/result.js'
import type { Delta } from '../arithmetic/amount.js'
import { wallAt } from '../shared/wall.js'
import { checkedPartial } from './checked.js'
import { overrunField, withImplied } from './implied.js'

/** A partial in the course of a change. Counts are bigints, so that any amount wraps exactly. */
interface Draft {
  readonly values: Partial<Record<FieldName, number>>
  /** The keys of `values`, which no step changes. */
  readonly names: readonly FieldName[]
  readonly calendar: Calendar
  readonly wraps: boolean
}

const wrap = (count: bigint, size: number): number =>
  Number(((count % BigInt(size)) + BigInt(size)) % BigInt(size))

const pastLargest = (name: FieldName): Failure =>
  arithmeticError(`the range of ${name}, which has no larger field to carry into`)

const counts = (names: readonly FieldName[], unit: FieldUnit | undefined): boolean =>
  names.some((name) => FIELDS[name].unit === unit)

/** The epoch day that a day or week stands on, where its larger fields place it on the calendar. */
const anchorOf = (name: FieldName, { values, calendar }: Draft): number | undefined => {
  const { year, weekYear, month, week = 1, dayOfYear = 1, day = 1 } = values
  if (name === 'day' && month !== undefined)
    return calendar.toDay(year ?? calendar.longYear, month, day)
  if (name === 'dayOfYear' && year !== undefined) return calendar.toDay(year, 1, 1) + dayOfYear - 1
  return name === 'week' && weekYear !== undefined
    ? weekDateDay(calendar.toDay, weekYear, week, 4)
    : undefined
}

const moveOnCalendar = (
  name: FieldName,
  count: bigint,
  anchor: number,
  { values, calendar, wraps }: Draft,
): Check => {
  let day = anchor + Number(name === 'week' ? count * 7n : count)
  if (name === 'day' && values.year === undefined) {
    const first = calendar.toDay(calendar.longYear, 1, 1)
    const wrapped =
      first + wrap(BigInt(anchor - first) + count, daysInYear(calendar, calendar.longYear))
    if (wrapped !== day && !wraps) return pastLargest('month')
    day = wrapped
  }
  if (!isEpochDay(day)) return pastLargest('year')
  const wall = wallAt(day, 0, calendar.fromDay)
  const moved: FieldName[] =
    name === 'week' ? [name, 'weekYear'] : name === 'day' ? [name, 'month', 'year'] : [name, 'year']
  for (const field of moved)
    if (values[field] !== undefined) values[field] = FIELDS[field].get(wall, calendar)
  return undefined
}

/** Adds to one field and carries into the next larger. A field that `follows` another just wraps. */
const carry = (name: FieldName, count: bigint, draft: Draft, follows = false): Check => {
  const { values, calendar } = draft
  const anchor = follows ? undefined : anchorOf(name, draft)
  if (anchor !== undefined) return moveOnCalendar(name, count, anchor, draft)
  const { min, within } = FIELDS[name]
  const size = maxOf(name, values, calendar) - min + 1
  // On a clock, 12 comes before 1.
  const first = isTimeField(name) ? 0 : min
  const total = BigInt(((values[name] as number) - first) % size) + count
  const index = wrap(total, size)
  values[name] = first + index < min ? size : first + index
  const turns = (total - BigInt(index)) / BigInt(size)
  if (turns === 0n || follows) return undefined
  if (within !== 'era' && counts(draft.names, within)) return addUnits(within, turns, draft)
  return draft.wraps && draft.names[0] === name ? undefined : pastLargest(name)
}

const addUnits = (unit: FieldUnit | undefined, count: bigint, draft: Draft): Check =>
  draft.names
    .filter((name) => FIELDS[name].unit === unit)
    .map((name, index) => carry(name, count, draft, index > 0))
    .find(Boolean)

/** After a larger field has changed, as 31 January becomes 28 February. */
const clampSmaller = ({ values, names, calendar }: Omit<Draft, 'wraps'>): void => {
  const year = yearSpelled(values)
  const known = year === values.year ? values : { ...values, year: year as number }
  for (const name of names)
    if (FIELDS[name].last)
      values[name] = Math.min(values[name] as number, maxOf(name, known, calendar))
}

/** Fields that follow from others are set aside during a change, and worked out again after it. */
const changing = (
  value: PartialDateTime,
  wraps: boolean,
  change: (draft: Draft) => Check,
): Result<PartialDateTime> => {
  const calendar = CALENDARS[value.chronology]
  const own = namesIn(value.values)
  const isPlain = own.every(isPlainField)
  const known = isPlain ? value.values : withImplied(value.values, calendar)
  const names = isPlain
    ? own
    : namesIn(known).filter(
        (name) => isPlainField(name) || derive(name, known, calendar) === undefined,
      )
  const values = bagOf(names, (name) => known[name])
  const failure = change({ values, names, calendar, wraps })
  if (failure) return failure
  const overrun = overrunField(value.values, known.year ?? 0, values.year ?? 0)
  if (overrun && !wraps) return pastLargest(overrun)
  return checkedPartial(
    isPlain ? values : bagOf(own, (name) => values[name] ?? derive(name, values, calendar)),
    value.chronology,
  )
}

/** Largest first. */
const EXACT_PLACES = /* @__PURE__ */ /* @__PURE__ */ (Object.keys(PLACES) as Unit[]).filter(
  (unit) => isExact(PLACES[unit]),
)

/** Smallest first: one count in the smallest unit held, so that the day is clamped once. */
const MONTH_PLACES = ['month', 'quarter', 'year', 'weekYear', 'century'] as const

/** In nanoseconds, or in months. */
const sizeOf = (unit: Unit, { calendar }: Draft): bigint =>
  BigInt(isExact(PLACES[unit]) ? nanosIn(PLACES[unit]) : monthsIn(PLACES[unit], calendar.months))

/** Spreads a total over those of some units that the partial has. */
const spread = (total: bigint, units: readonly Unit[], what: string, draft: Draft): Check => {
  for (const unit of units) {
    if (total === 0n) break
    const count = counts(draft.names, unit) ? total / sizeOf(unit, draft) : 0n
    if (count === 0n) continue
    total -= count * sizeOf(unit, draft)
    const failure = addUnits(unit, count, draft)
    if (failure) return failure
    clampSmaller(draft)
  }
  return total === 0n
    ? undefined
    : invalidArgument('amount', `the partial has no field that can take these ${what}`)
}

const lacks = (
  value: PartialDateTime,
  count: number,
  unit: string,
  ...units: FieldUnit[]
): Check =>
  count !== 0 && !namesIn(value.values).some((name) => units.includes(FIELDS[name].unit))
    ? invalidArgument(unit, `the partial has no field that counts ${unit}`)
    : undefined

/** The short route: years and months on an ISO year and month. A failure is left to the general one. */
const laterMonth = (
  { years, months, days, clockDays, nanos }: Delta,
  { values, chronology }: PartialDateTime,
): Result<PartialDateTime> | undefined => {
  const { year, month } = values
  if (year === undefined || month === undefined || chronology !== 'iso' || countKeys(values) !== 2)
    return undefined
  if (days || clockDays || nanos || Math.abs(years) + Math.abs(months) > MAX_YEAR) return undefined
  const to = addMonths({ year: year + years, month, day: 1 }, months, 12)
  return Math.abs(to.year) > MAX_YEAR ? undefined : right(makeYearMonth(to.year, to.month))
}

export const addDelta = (
  delta: Delta,
  wraps: boolean,
  value: PartialDateTime,
): Result<PartialDateTime> =>
  laterMonth(delta, value) ??
  changing(value, wraps, (draft) => {
    const months = BigInt(delta.years) * sizeOf('year', draft) + BigInt(delta.months)
    const nanos = (BigInt(delta.days) + BigInt(delta.clockDays)) * BigInt(DAY) + BigInt(delta.nanos)
    return (
      lacks(value, delta.years, 'years', 'century', 'year', 'weekYear') ??
      lacks(value, delta.days, 'days', 'week', 'day') ??
      spread(months, MONTH_PLACES, 'months', draft) ??
      spread(nanos, EXACT_PLACES, 'days or time units', draft)
    )
  })

/** For any field but the era, which has no length. */
export const addToField = (
  name: FieldName,
  count: number,
  value: PartialDateTime,
): Result<PartialDateTime> =>
  changing(value, false, (draft) => {
    const unit = FIELDS[name].unit as Unit
    if (draft.values[name] === undefined)
      return spread(
        BigInt(count) * sizeOf(unit, draft),
        isExact(PLACES[unit]) ? EXACT_PLACES : MONTH_PLACES,
        unit,
        draft,
      )
    const failure = addUnits(unit, BigInt(count), draft)
    clampSmaller(draft)
    return failure
  })

export const setField = (
  name: FieldName,
  to: number,
  value: PartialDateTime,
): Result<PartialDateTime> => {
  const values = { ...value.values, [name]: to }
  clampSmaller({ values, names: namesIn(values), calendar: CALENDARS[value.chronology] })
  return checkedPartial(values, value.chronology)
}
