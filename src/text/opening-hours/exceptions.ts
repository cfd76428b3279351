// What the rules with a year give. Such a rule wins over later rules for weekdays that open, and loses
// to a later one that replaces a holiday or a yearly date. A range that opens also gives way to any other.
import { oncePerKey } from '../../data/cache.js'
import { weekdayOf, ymdOf } from '../../data/calendar/gregorian.js'
import { refuse } from '../../data/characters/cursor.js'
import { bisect } from '../../data/math.js'
import type { BusinessDays } from '../../data/records/business-days.js'
import type { ExceptionDay } from '../../data/records/business-hours.js'
import { makeLocalDate } from '../../data/records/local.js'
import { orThrow } from '../../data/result.js'
import { almanacOf, isHoliday } from '../../ops/business-days/almanac.js'
import { placeInYear } from '../../ops/business-hours/seasons.js'
import { MAX_DATES } from './dates.js'
import { applied, spend, type DayState, type Effect, type Reading } from './effects.js'
import { HOLIDAY_MONDAY, isFor } from './rules.js'
import { holdsIn, type PartOfYear } from './year.js'

/** Many dates share one, so that a long range is worked out once for each kind of day. */
interface Listed {
  readonly state: DayState
  /** The index of the first rule with no year that has yet to apply, unless it wins over all that follow. */
  readonly pending: number | undefined
}

/** Where a date lies, for the rules with no year. Many dates share one. */
interface Setting {
  readonly part: PartOfYear
  readonly kind: number
}

const settingsIn = (parts: readonly PartOfYear[], calendar: BusinessDays | undefined) => {
  const almanac = calendar && orThrow(almanacOf(calendar))
  const settings = parts.map((part) => part.days.map((_, kind) => ({ part, kind })))
  return (day: number): Setting => {
    const place = placeInYear(ymdOf(day))
    const index = bisect(0, parts.length, (at) => (parts[at] as PartOfYear).first > place) - 1
    const kind = weekdayOf(day) - 1 + (almanac && isHoliday(almanac, day) ? HOLIDAY_MONDAY : 0)
    return settings[index]?.[kind] as Setting
  }
}

type Change = (listed: Listed | undefined, setting: Setting) => Listed | undefined

const remembering = (change: Change): Change => {
  const bySetting = oncePerKey((setting: Setting) =>
    oncePerKey((listed: Listed | undefined) => change(listed, setting)),
  )
  return (listed, setting) => bySetting(setting)(listed)
}

/** Applies the pending rules with no year, up to an index. After one that replaces, the date is a usual one. */
const catchingUp =
  (reading: Reading, yearly: readonly Effect[], end: number): Change =>
  (listed, { part, kind }) => {
    if (listed?.pending === undefined) return listed
    let { state } = listed
    for (let index = listed.pending; index < end && !reading.c.fault; index++) {
      const effect = yearly[index] as Effect
      const { rule } = effect
      spend(reading, 1 + rule.dates.length, rule)
      if ((rule.namesWeekdays && !rule.isOff) || !isFor(rule, kind) || !holdsIn(rule, part))
        continue
      if (effect.replaced) return undefined
      state = applied(reading, effect, state, kind)
    }
    return { state, pending: end }
  }

/** `before` and `after` are the indexes, among the rules with no year, at which it starts and ends. */
const applying =
  (
    reading: Reading,
    yearly: readonly Effect[],
    effect: Effect,
    [before, after]: readonly [number, number],
    isRange: boolean,
  ): Change =>
  (earlier, setting) => {
    const { rule, replaced, isBreak } = effect
    const usual = setting.part.days[setting.kind] as DayState
    if (!isFor(rule, setting.kind) || rule.at < (usual.special?.at ?? -1)) return earlier
    const listed = replaced ? undefined : catchingUp(reading, yearly, before)(earlier, setting)
    const givesWay = isBreak ? listed?.pending !== undefined : isRange && !rule.isOff
    return {
      state: applied(reading, effect, listed?.state ?? usual, setting.kind),
      pending: givesWay ? after : undefined,
    }
  }

export const exceptionsOf = (
  reading: Reading,
  effects: readonly Effect[],
  parts: readonly PartOfYear[],
  calendar: BusinessDays | undefined,
): ExceptionDay[] => {
  const settingOf = settingsIn(parts, calendar)
  const dates = new Map<number, Listed | undefined>()
  let count = 0
  // Only these can apply to a date that they do not name, so a long list of dates takes linear time.
  const isYearly = ({ rule }: Effect): boolean =>
    rule.dates.length === 0 || rule.dates.some(({ hasYear }) => !hasYear)
  const yearly = effects.filter(isYearly)
  let passed = 0
  for (const effect of effects) {
    const { rule } = effect
    const place = [passed, (passed += Number(isYearly(effect)))] as const
    for (const { hasYear, first, last } of rule.dates) {
      if (!hasYear) continue
      if ((count += last - first + 1) > MAX_DATES)
        refuse(reading.c, `its dates with a year cover more than ${MAX_DATES} days`, rule.at)
      const change = remembering(applying(reading, yearly, effect, place, last > first))
      for (let day = first; day <= last && !reading.c.fault; day++)
        dates.set(day, change(dates.get(day), settingOf(day)))
    }
  }
  const finish = remembering(catchingUp(reading, yearly, yearly.length))
  const exceptions: ExceptionDay[] = []
  dates.forEach((listed, day) => {
    const windows = finish(listed, settingOf(day))?.state.windows
    if (windows) exceptions.push({ date: makeLocalDate(ymdOf(day)), windows })
  })
  return exceptions
}
