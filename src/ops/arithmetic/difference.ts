import { nanoOfDay } from '../../data/calendar/clock.js'
import { ymdOf } from '../../data/calendar/gregorian.js'
import { addMonths, clampDay } from '../../data/calendar/months.js'
import {
  countedUnit,
  isAnyUnit,
  isExact,
  monthsIn,
  nanosIn,
  type Units,
} from '../../data/calendar/units.js'
import { quotient } from '../../data/math.js'
import { durationOf, totalNanos, type Duration } from '../../data/records/duration.js'
import { dayNumber, type Wall } from '../../data/records/local.js'
import { clockUnits, makePeriod, type Period } from '../../data/records/period.js'

export const durationBetween = (start: Wall, end: Wall): Duration =>
  durationOf(dayNumber(end) - dayNumber(start), nanoOfDay(end) - nanoOfDay(start))

/** Temporal's difference: the most whole months that do not pass the end, then days, then time. */
export const periodBetween = (start: Wall, end: Wall): Period => {
  const nanos = nanoOfDay(end) - nanoOfDay(start)
  const sign = Math.sign(dayNumber(end) - dayNumber(start))
  // The last day is not whole until the start's time of day comes round.
  const borrowed = nanos * sign < 0 ? sign : 0
  const lastDay = dayNumber(end) - borrowed
  const last = ymdOf(lastDay)
  let months = (last.year - start.year) * 12 + last.month - start.month
  if ((start.day - last.day) * sign > 0) months -= sign

  return makePeriod({
    years: quotient(months, 12),
    months: months % 12,
    days: lastDay - dayNumber(clampDay(addMonths(start, months))),
    ...clockUnits(durationOf(borrowed, nanos)),
  })
}

export const unitsBetween = (unit: Units, start: Wall, end: Wall): number => {
  const rule = countedUnit(unit, isAnyUnit)
  if (isExact(rule)) return Number(totalNanos(durationBetween(start, end)) / BigInt(nanosIn(rule)))
  const { years, months } = periodBetween(start, end)
  return quotient(years * 12 + months, monthsIn(rule))
}
