import { cached } from '../../data/cache.js'
import { CUTOVER } from '../../data/calendar/calendars.js'
import type { Ymd } from '../../data/calendar/gregorian.js'
import type { Wall } from '../../data/calendar/wall.js'
import { arithmeticError } from '../../data/errors.js'
import { checkIsA } from '../../data/records/arguments.js'
import {
  epochSeconds,
  forIntl,
  isInstant,
  wallSeconds,
  type DateTime,
} from '../../data/records/date-time.js'
import { dayNumber, type Local } from '../../data/records/local.js'
import { flatMap, map, right, type Result } from '../../data/result.js'
import { wallOf } from '../../ops/shared/wall.js'
import { epochMilliseconds } from '../../ops/zone/js-date.js'
import { mayShowWeekYear, soundCalendar, withTrueYear, yearShown } from './calendar-faults.js'
import { askIntl, formatFor } from './intl.js'
import { readLocales, type Locales } from './locales.js'
import { readLocaleOptions, showsDate, withEra, type LocaleOptions } from './options.js'
import { perArguments } from './per-arguments.js'
import { showsZone, withOffsetName, withoutZoneName } from './zone-names.js'

/** What is asked of `Intl`, checked, as JSON: the locales and the options. */
export type Settings = string

/** Equal settings have equal text, which is their key in the caches. */
export const settingsOf = (locales: readonly string[], options: LocaleOptions): Settings =>
  JSON.stringify([locales, options])

/** A format under which the day that `Intl` writes is the right one, and what may need mending. */
interface Plan {
  readonly format: Intl.DateTimeFormat
  readonly calendar: string
  readonly numberingSystem: string
  readonly hasDate: boolean
  readonly hasYear: boolean
  readonly hasZone: boolean
}

const newPlan = ([settings, timeZone, year]: readonly [Settings, string, number]): Result<Plan> => {
  const [locales, options] = JSON.parse(settings) as [string[], LocaleOptions]
  const date = { year, month: 1, day: 1 }
  const wanted = { ...(date.year < 1 ? withEra(options) : options), timeZone }
  return flatMap(formatFor(locales, wanted), (first) => {
    const { calendar: own, numberingSystem } = first.resolvedOptions()
    const calendar = soundCalendar(first, own, wanted, date)
    return map(
      calendar === own ? right(first) : formatFor(locales, { ...wanted, calendar }),
      (format) => ({
        format,
        calendar,
        numberingSystem,
        hasDate: showsDate(wanted),
        hasYear: Boolean(wanted.dateStyle ?? wanted.year),
        hasZone: showsZone(wanted),
      }),
    )
  })
}

/** For each of some settings and zones. */
const plans = /* @__PURE__ */ cached(512, newPlan)

/** A plan depends on the date only through its era, and whether it is before the Gregorian reform, so three years stand for all. */
const planFor = (settings: Settings, timeZone: string, date: Ymd): Result<Plan> =>
  plans([
    settings,
    timeZone,
    date.year < 1 ? 0 : date.year < 1583 && dayNumber(date) < CUTOVER ? 1 : 2000,
  ])

/** A value made ready for `Intl`. */
export interface Showing {
  readonly plan: Plan
  readonly value: Local | DateTime
  readonly wall: Wall
  readonly millis: number
  /** The year in the plan's calendar. */
  readonly year: number
}

export const showing = (settings: Settings, value: Local | DateTime): Result<Showing> => {
  const wall = wallOf(value)
  const zone = value._tag === 'DateTime' ? value.zone : null
  const seconds = zone === null ? wallSeconds(wall) : epochSeconds(value as DateTime)
  if (!isInstant(seconds, wall.nanosecond)) return arithmeticError('the dates that Intl can show')
  const millis = seconds * 1000 + Math.floor(wall.nanosecond / 1e6)
  const planned = planFor(settings, zone ?? 'UTC', wall)
  if (planned._tag === 'Left') return planned
  const plan = planned.right
  const year = plan.hasDate ? yearShown(plan.calendar, wall, millis, zone ?? 'UTC') : right(0)
  return year._tag === 'Left' ? year : right({ plan, value, wall, millis, year: year.right })
}

export const mendYear = ({ plan, wall, year }: Showing, text: string): string =>
  plan.hasYear && mayShowWeekYear(plan.calendar, wall)
    ? withTrueYear(text, plan.numberingSystem, year, wall.year)
    : text

/** It must be done to a text only once. */
export const mendZone = ({ plan, value }: Showing, text: string): string => {
  if (!plan.hasZone) return text
  if (value._tag !== 'DateTime') return withoutZoneName(text, plan.format)
  return value.zone !== null || value.offsetSeconds === 0
    ? text
    : withOffsetName(text, plan.format, value.offsetSeconds)
}

export const printShowing = (shown: Showing): string =>
  mendZone(shown, mendYear(shown, shown.plan.format.format(forIntl(shown.millis))))

type Writer = (value: Local | DateTime) => Result<string>

/** Whether the Gregorian calendar's text for a value in a named zone needs no mending. */
const isOrdinary = (value: Local | DateTime): value is DateTime =>
  value._tag === 'DateTime' && value.year > 1582 && !mayShowWeekYear('gregory', value)

/** A table shows one zone row after row, so the format of the latest zone is kept at hand. */
const writerOf = (settings: Settings): Writer => {
  let latest: { readonly zone: string; readonly format: Intl.DateTimeFormat } | undefined
  const write = (shown: Showing): string => {
    const { plan, value } = shown
    if (plan.calendar === 'gregory' && isOrdinary(value) && value.zone !== null)
      latest = { zone: value.zone, format: plan.format }
    return printShowing(shown)
  }
  const writeAny: Writer = (value) => askIntl(() => map(showing(settings, value), write))
  return (value) =>
    isOrdinary(value) && latest !== undefined && value.zone === latest.zone
      ? right(latest.format.format(forIntl(epochMilliseconds(value))))
      : writeAny(value)
}

export const datesToLocale = <A extends Local | DateTime>(tag: A['_tag']) => {
  const writerFor = perArguments(
    (locale: Locales | undefined, options: LocaleOptions | undefined) =>
      flatMap(readLocales(locale), (locales) =>
        map(readLocaleOptions(tag, locales, options), (chosen) =>
          writerOf(settingsOf(locales, chosen)),
        ),
      ),
  )
  return (locale?: Locales, options?: LocaleOptions): ((value: A) => Result<string>) => {
    const writer = writerFor(locale, options)
    return writer._tag === 'Left'
      ? () => writer
      : (value) => checkIsA(tag, value) ?? writer.right(value)
  }
}
