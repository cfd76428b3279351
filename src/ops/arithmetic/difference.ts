import { nanoOfDay } from '../../data/calendar/clock.js'
import { epochDayOf, lastDayOf, ymdOf } from '../../data/calendar/gregorian.js'
import { floorMod, quotient } from '../../data/math.js'
import { durationOf, totalNanos, type Duration } from '../../data/records/duration.js'
import { dayNumber, type Wall } from '../../data/records/local.js'
import { clockUnits, makePeriod, type Period } from '../../data/records/period.js'
import { insistOnUnit, nanosIn, UNITS, type ExactUnits, type Units } from './amount.js'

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
  const year = start.year + Math.floor((start.month - 1 + months) / 12)
  const month = floorMod(start.month - 1 + months, 12) + 1
  return makePeriod({
    years: quotient(months, 12),
    months: months % 12,
    days: lastDay - epochDayOf(year, month, Math.min(start.day, lastDayOf(year, month))),
    ...clockUnits(durationOf(borrowed, nanos)),
  })
}

export const unitsBetween = (unit: Units, start: Wall, end: Wall): number => {
  insistOnUnit(unit, () => true)
  const [counts, size] = UNITS[unit]
  if (counts === 'days' || counts === 'nanos')
    return Number(totalNanos(durationBetween(start, end)) / BigInt(nanosIn(unit as ExactUnits)))
  const { years, months } = periodBetween(start, end)
  return quotient(counts === 'years' ? years : years * 12 + months, size)
}
