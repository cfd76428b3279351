import { CALENDARS, daysInYear, type Calendar } from '../../data/calendar/calendars.js'
import { DAY } from '../../data/calendar/clock.js'
import { yearSpelled } from '../../data/calendar/eras.js'
import {
  derive,
  FIELDS,
  isTimeField,
  maxOf,
  namesIn,
  type FieldName,
  type FieldUnit,
  type FieldValues,
} from '../../data/calendar/fields.js'
import { isExact, monthsIn, nanosIn, PLACES, type Unit } from '../../data/calendar/units.js'
import { weekDateDay } from '../../data/calendar/weeks.js'
import { arithmeticError, invalidArgument, type Failure } from '../../data/errors.js'
import { isEpochDay } from '../../data/records/local.js'
import type { PartialDateTime } from '../../data/records/partial.js'
import type { Check, Result } from '../../data/result.js'
import type { Delta } from '../arithmetic/amount.js'
import { wallAt } from '../shared/wall.js'
import { checkedPartial } from './checked.js'
import { overrunField, withImplied } from './implied.js'

/** A partial in the course of a change. Counts are bigints, so that any amount wraps exactly. */
interface Draft {
  readonly values: Partial<Record<FieldName, number>>
  readonly calendar: Calendar
  readonly wraps: boolean
}

const wrap = (count: bigint, size: number): number =>
  Number(((count % BigInt(size)) + BigInt(size)) % BigInt(size))

const pastLargest = (name: FieldName): Failure =>
  arithmeticError(`the range of ${name}, which has no larger field to carry into`)

const counting = (
  { values }: { readonly values: FieldValues },
  unit: FieldUnit | undefined,
): FieldName[] => namesIn(values).filter((name) => FIELDS[name].unit === unit)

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
  if (within !== 'era' && counting(draft, within).length > 0) return addUnits(within, turns, draft)
  return draft.wraps && namesIn(values)[0] === name ? undefined : pastLargest(name)
}

const addUnits = (unit: FieldUnit | undefined, count: bigint, draft: Draft): Check =>
  counting(draft, unit)
    .map((name, index) => carry(name, count, draft, index > 0))
    .find(Boolean)

/** After a larger field has changed, as 31 January becomes 28 February. */
const clampSmaller = ({ values, calendar }: Pick<Draft, 'values' | 'calendar'>): void => {
  const year = yearSpelled(values)
  const known = year === undefined ? values : { ...values, year }
  for (const name of namesIn(values))
    values[name] = Math.min(values[name] as number, maxOf(name, known, calendar))
}

/** Fields that follow from others are set aside during a change, and worked out again after it. */
const changing = (
  value: PartialDateTime,
  wraps: boolean,
  change: (draft: Draft) => Check,
): Result<PartialDateTime> => {
  const calendar = CALENDARS[value.chronology]
  const known = withImplied(value.values, calendar)
  const values = Object.fromEntries(
    namesIn(known)
      .filter((name) => derive(name, { ...known, [name]: undefined }, calendar) === undefined)
      .map((name) => [name, known[name]]),
  )
  const failure = change({ values, calendar, wraps })
  if (failure) return failure
  const overrun = overrunField(value.values, known.year ?? 0, values.year ?? 0)
  if (overrun && !wraps) return pastLargest(overrun)
  return checkedPartial(
    Object.fromEntries(
      namesIn(value.values).map((name) => [name, values[name] ?? derive(name, values, calendar)]),
    ),
    value.chronology,
  )
}

/** Largest first. */
const exactPlaces = (): Unit[] =>
  (Object.keys(PLACES) as Unit[]).filter((unit) => isExact(PLACES[unit]))

/** Smallest first: one count in the smallest unit held, so that the day is clamped once. */
const MONTH_PLACES = ['month', 'quarter', 'year', 'weekYear', 'century'] as const

/** In nanoseconds, or in months. */
const sizeOf = (unit: Unit, { calendar }: Draft): bigint =>
  BigInt(isExact(PLACES[unit]) ? nanosIn(PLACES[unit]) : monthsIn(PLACES[unit], calendar.months))

/** Spreads a total over those of some units that the partial has. */
const spread = (total: bigint, units: readonly Unit[], what: string, draft: Draft): Check => {
  for (const unit of units) {
    const count = total / sizeOf(unit, draft)
    if (count === 0n || counting(draft, unit).length === 0) continue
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
  count !== 0 && units.every((held) => counting(value, held).length === 0)
    ? invalidArgument(unit, `the partial has no field that counts ${unit}`)
    : undefined

export const addDelta = (
  delta: Delta,
  wraps: boolean,
  value: PartialDateTime,
): Result<PartialDateTime> =>
  changing(value, wraps, (draft) => {
    const months = BigInt(delta.years) * sizeOf('year', draft) + BigInt(delta.months)
    const nanos = (BigInt(delta.days) + BigInt(delta.clockDays)) * BigInt(DAY) + BigInt(delta.nanos)
    return (
      lacks(value, delta.years, 'years', 'century', 'year', 'weekYear') ??
      lacks(value, delta.days, 'days', 'week', 'day') ??
      spread(months, MONTH_PLACES, 'months', draft) ??
      spread(nanos, exactPlaces(), 'days or time units', draft)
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
        isExact(PLACES[unit]) ? exactPlaces() : MONTH_PLACES,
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
  clampSmaller({ values, calendar: CALENDARS[value.chronology] })
  return checkedPartial(values, value.chronology)
}
