// RFC 5545 the slow way: every day is asked whether it fits. It counts with `Date`, in UTC.
import { DateTime, LocalDate, LocalDateTime } from 'civil-ts'
import { ok } from './values.js'

const DAY = 86_400_000
const SIZES = { hourly: 3_600_000, minutely: 60_000, secondly: 1000 }

const millisOf = ({ year, month, day, hour = 0, minute = 0, second = 0 }) =>
  new Date(0).setUTCFullYear(year, month - 1, day) + ((hour * 60 + minute) * 60 + second) * 1000

const upTo = (size) => Array.from({ length: size }, (_, index) => index)

const factsOf = (millis, weekStart) => {
  const date = new Date(millis)
  const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()]
  const dayOfWeek = date.getUTCDay() || 7
  const days = (y, m) => millisOf({ year: y, month: m, day: 1 }) / DAY
  const number = Math.floor(millis / DAY)
  // A week belongs to the year of its fourth day.
  const fourth = number - ((dayOfWeek - weekStart + 7) % 7) + 3
  const weekYear = new Date(fourth * DAY).getUTCFullYear()
  return {
    year,
    month,
    day,
    dayOfWeek,
    number,
    fourth,
    weekYear,
    // Each place counted from the front, and from the back.
    inMonth: [day, number - days(year, month + 1)],
    inYear: [number - days(year, 1) + 1, number - days(year + 1, 1)],
    week: [
      Math.floor((fourth - days(weekYear, 1)) / 7) + 1,
      Math.floor((fourth - days(weekYear + 1, 1)) / 7),
    ],
  }
}

const has = (list, ...values) => !list || values.some((value) => list.includes(value))

const fitsDay = (rule, facts, first) => {
  const { frequency, byMonth, byWeek, byDayOfYear, byDayOfMonth, byDayOfWeek } = rule
  const [front, back] = frequency === 'monthly' || byMonth ? facts.inMonth : facts.inYear
  const fitsWeekday = (item) =>
    item === facts.dayOfWeek ||
    (item.dayOfWeek === facts.dayOfWeek &&
      [Math.ceil(front / 7), Math.floor(back / 7)].includes(item.n))
  const same = (field) => facts[field] === first[field]
  const namesDays = byDayOfMonth || byDayOfWeek || byDayOfYear
  const fitsStart = {
    weekly: namesDays || same('dayOfWeek'),
    monthly: namesDays || same('day'),
    yearly:
      (namesDays || same(byWeek ? 'dayOfWeek' : 'day')) &&
      (byMonth || byWeek || byDayOfYear || byDayOfWeek || same('month')),
  }
  return (
    (fitsStart[frequency] ?? true) &&
    has(byMonth, facts.month) &&
    has(byWeek, ...facts.week) &&
    has(byDayOfYear, ...facts.inYear) &&
    has(byDayOfMonth, ...facts.inMonth) &&
    (!byDayOfWeek || byDayOfWeek.some(fitsWeekday))
  )
}

/** The days that this one stands for: itself, and under RFC 7529 those that a month lacks. */
const sourcesOf = (rule, facts, first) => {
  const own = fitsDay(rule, facts, first) ? [facts] : []
  const last = rule.skip === 'forward' ? factsOf((facts.number - 1) * DAY, 1) : facts
  if (
    (rule.skip ?? 'omit') === 'omit' ||
    last.inMonth[1] !== -1 ||
    !['monthly', 'yearly'].includes(rule.frequency)
  )
    return own
  const lacking = [29, 30, 31].filter((day) => day > last.day)
  const hasDays = rule.byDayOfMonth || !(rule.byDayOfWeek || rule.byDayOfYear || rule.byWeek)
  const asked = (rule.byDayOfMonth ?? [first.day]).some((day) => lacking.includes(Math.abs(day)))
  // The other lists are asked of the day that it moves to.
  const moved = { ...facts, month: last.month, day: first.day }
  const fits = fitsDay({ ...rule, byDayOfMonth: rule.byDayOfMonth && [facts.day] }, moved, first)
  return hasDays && asked && fits ? [...own, moved] : own
}

const periodOf = ({ frequency, byWeek }, facts, millis) =>
  ({
    yearly: byWeek ? facts.weekYear : facts.year,
    monthly: facts.year * 12 + facts.month,
    weekly: Math.floor(facts.fourth / 7),
    daily: facts.number,
  })[frequency] ?? Math.floor(millis / SIZES[frequency])

/** How far the clocks move in the two days around a start. */
const shiftNear = (start) => {
  const offsetAt = (days) =>
    start.zone ? ok(DateTime.plus({ hours: 24 * days })(start)).offsetSeconds : 0
  return Math.abs(offsetAt(1) - offsetAt(-1)) * 1000
}

/** The wall times of a rule from a day before its start to `reach` milliseconds after. */
const wallsOf = (rule, start, reach) => {
  const { interval = 1, weekStart = 1, byPosition } = rule
  const [from, size] = [millisOf(start), SIZES[rule.frequency] ?? DAY]
  const first = factsOf(from, weekStart)
  const firstPeriod = periodOf(rule, first, from)
  const clock = (list, unit, count, own) =>
    unit < size ? (list ?? [own]) : upTo(count).filter((value) => has(list, value))
  // Far enough on both sides to hold whole periods.
  const margin =
    ({ yearly: 372, monthly: 31, weekly: 7 }[rule.frequency] ?? 0) * DAY +
    Math.max(Math.min(size * 7200, DAY), shiftNear(start))
  const periods = new Map()
  for (let day = Math.floor((from - margin) / DAY) * DAY; day < from + reach + margin; day += DAY) {
    const facts = factsOf(day, weekStart)
    for (const source of sourcesOf(rule, facts, first))
      for (const hour of clock(rule.byHour, 3_600_000, 24, start.hour ?? 0))
        for (const minute of clock(rule.byMinute, 60_000, 60, start.minute ?? 0))
          for (const second of clock(rule.bySecond, 1000, 60, start.second ?? 0)) {
            const at = day + ((hour * 60 + minute) * 60 + second) * 1000
            if (
              at < from - margin - DAY * Number(size === DAY) ||
              at > from + reach + margin + size
            )
              continue
            const period = periodOf(rule, source, at)
            if (
              (period - firstPeriod) % interval !== 0 ||
              (source !== facts && period < firstPeriod)
            )
              continue
            if (!periods.has(period)) periods.set(period, new Set())
            periods.get(period).add(at)
          }
  }
  return [...periods.values()].flatMap((all) =>
    [...all].filter((_, index) => has(byPosition, index + 1, index - all.size)),
  )
}

/** Milliseconds on a value's own time line. */
export const placeOf = (value) => millisOf(value) - (value.offsetSeconds ?? 0) * 1000

/** The place of each occurrence that is less than `reach` after the start. */
export const naiveOccurrences = ({ start, rule, include, exclude, gap }, reach) => {
  const place = (millis) => {
    if (!start.zone) return millis
    const wall = DateTime.local(ok(DateTime.fromEpochMilliseconds('Z')(millis)))
    const found = LocalDateTime.atZone(start.zone, {
      gap: gap === 'skip' ? 'reject' : 'later',
      overlap: 'earlier',
    })(wall)
    return found._tag === 'Right' ? DateTime.toEpochMilliseconds(found.right) : []
  }
  const inOrder = (list) => [...new Set(list)].sort((a, b) => a - b)
  const last = rule.until ? placeOf(rule.until) : Infinity
  // Times that a gap skipped are before a start just after it, unless the start may be one of them.
  const walls = wallsOf(rule, start, reach)
  const periodAt = (at) => periodOf(rule, factsOf(at, rule.weekStart ?? 1), at)
  const own = millisOf(start)
  const isOwn =
    walls.includes(own) ||
    (periodAt(own) - periodAt(own - shiftNear(start))) % (rule.interval ?? 1) !== 0
  const fired = inOrder(walls.filter((at) => !isOwn || at >= own).flatMap(place))
    .filter((at) => at >= placeOf(start) && at <= last)
    .slice(0, rule.count)
  const excluded = exclude.map(placeOf)
  return inOrder([...fired, ...include.map(placeOf)]).filter(
    (at) => !excluded.includes(at) && at < placeOf(start) + reach,
  )
}

/** The value of a start's type at a place. */
export const valueAt = (start, millis) => {
  const value = ok(DateTime.fromEpochMilliseconds(start.zone ?? 'Z')(millis))
  if (LocalDate.is(start)) return DateTime.date(value)
  return DateTime.is(start) ? value : DateTime.local(value)
}

export const take = (iterable, count) => {
  const taken = []
  for (const value of iterable) if (taken.push(value) === count) break
  return taken
}
