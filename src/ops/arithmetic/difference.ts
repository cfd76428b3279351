import { nanoOfDay, SECOND, SECONDS_PER_DAY } from '../../data/calendar/clock.js'
import { ymdOf, type Ymd } from '../../data/calendar/gregorian.js'
import { monthsLater } from '../../data/calendar/months.js'
import { IN_DAYS, IN_YEARS } from '../../data/calendar/unit-kinds.js'
import { isOnClock, nanosIn, type UnitRule } from '../../data/calendar/units.js'
import type { Wall } from '../../data/calendar/wall.js'
import { quotient } from '../../data/math.js'
import { wallSeconds } from '../../data/records/date-time.js'
import {
  durationOf,
  secondsOf,
  totalNanos,
  type Duration,
  type Seconds,
} from '../../data/records/duration.js'
import { dayNumber } from '../../data/records/local.js'
import { clockUnits, makePeriod, type Period } from '../../data/records/period.js'
import { compareDates } from '../shared/order.js'
import type { Largest } from '../shared/two-forms.js'

export const durationBetween = (start: Wall, end: Wall): Duration =>
  durationOf(
    (dayNumber(end) - dayNumber(start)) * SECONDS_PER_DAY,
    nanoOfDay(end) - nanoOfDay(start),
  )

/** The most whole months that do not pass the end. One is whole when the start's day comes round. */
export const monthsBetween = (start: Ymd, end: Ymd): number => {
  const months = (end.year - start.year) * 12 + end.month - start.month
  if (months > 0 && end.day < start.day) return months - 1
  return months < 0 && end.day > start.day ? months + 1 : months
}

export const dayAfterMonths = (start: Ymd, months: number): number =>
  dayNumber(monthsLater(start, months))

/** A difference, cut after the last whole day. */
export interface WholeDays {
  /** The date on which the start's time of day last came round. */
  readonly last: Ymd
  /** From then to the end. */
  readonly rest: Seconds
}

export const wholeDaysBetween = (start: Wall, end: Wall): WholeDays => {
  const nanos = nanoOfDay(end) - nanoOfDay(start)
  const sign = compareDates(end, start)
  const borrowed = nanos * sign < 0 ? sign : 0
  return {
    last: borrowed ? ymdOf(dayNumber(end) - borrowed) : end,
    rest: secondsOf(borrowed * SECONDS_PER_DAY, nanos),
  }
}

/** Temporal's difference: whole months, then days, then time. */
export const periodFrom = (start: Ymd, { last, rest }: WholeDays, largest: Largest): Period => {
  const months = largest === 'days' ? 0 : monthsBetween(start, last)
  const years = largest === 'years' ? (months / 12) | 0 : 0
  const { hours, minutes, seconds, nanoseconds } = clockUnits(rest)
  const days = dayNumber(last) - dayAfterMonths(start, months)
  return makePeriod({
    years,
    months: months - years * 12,
    days,
    hours,
    minutes,
    seconds,
    nanoseconds,
  })
}

/** Whole days or larger units between two dates, toward zero. */
export const dateUnitsBetween = ({ counts, size }: UnitRule, start: Ymd, last: Ymd): number => {
  const count = counts === IN_DAYS ? dayNumber(last) - dayNumber(start) : monthsBetween(start, last)
  return (count / (counts === IN_YEARS ? size * 12 : size)) | 0
}

/** Whole units in a length, toward zero. A count past 2^53 is the nearest number. */
export const wholeUnitsIn = (rule: UnitRule, length: Seconds): number => {
  const size = nanosIn(rule)
  if (size >= SECOND) return quotient(length.seconds, size / SECOND)
  const count = length.seconds * (SECOND / size) + quotient(length.nanoseconds, size)
  return Number.isSafeInteger(count) ? count : Number(totalNanos(length) / BigInt(size))
}

export const unitsBetween = (rule: UnitRule, start: Wall, end: Wall): number =>
  isOnClock(rule)
    ? wholeUnitsIn(
        rule,
        secondsOf(wallSeconds(end) - wallSeconds(start), end.nanosecond - start.nanosecond),
      )
    : dateUnitsBetween(rule, start, wholeDaysBetween(start, end).last)
