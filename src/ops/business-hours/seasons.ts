import { epochDayOf, ymdOf } from '../../data/calendar/gregorian.js'
import { invalidArgument, mustBe } from '../../data/errors.js'
import { checkBag, countKeys, type Bag } from '../../data/keys.js'
import type { MonthAndDay, Season, WeekOfWindows } from '../../data/records/business-hours.js'
import { checkMonthDay } from '../../data/records/holiday-rule.js'
import { flatMap, map, right, type Check, type Result } from '../../data/result.js'
import { areSameWeeks, readWeek, type ListReader } from './windows.js'

// The parts of the year that have their own windows. A day of the year is counted as in a leap year,
// from 0, so that 29 February has a place.

export const DAYS_IN_ANY_YEAR = 366

const LEAP_YEAR = 2000

export const placeInYear = ({ month, day }: MonthAndDay): number =>
  epochDayOf(LEAP_YEAR, month, day) - epochDayOf(LEAP_YEAR, 1, 1)

export const dayAtPlace = (place: number): MonthAndDay => {
  const { month, day } = ymdOf(epochDayOf(LEAP_YEAR, 1, 1) + place)
  return Object.freeze({ month, day })
}

/** What a season has of its own, and what the hours have outside any. */
export interface Weeks {
  readonly week: WeekOfWindows
  readonly onHolidays?: WeekOfWindows | undefined
}

/** For each day of the year, what the last season that holds it gives, or else `usual`. */
export const bySeason = <A>(
  seasons: readonly Season[],
  usual: A,
  of: (season: Season) => A,
): A[] => {
  const days = new Array<A>(DAYS_IN_ANY_YEAR).fill(usual)
  for (const season of seasons) {
    const [own, from, end] = [of(season), placeInYear(season.from), placeInYear(season.to) + 1]
    if (from < end) days.fill(own, from, end)
    else days.fill(own, from).fill(own, 0, end)
  }
  return days
}

const areAlike = (a: Weeks, b: Weeks): boolean =>
  a === b || (areSameWeeks(a.week, b.week) && areSameWeeks(a.onHolidays, b.onHolidays))

/** The fewest seasons that say the same, in order. So hours have one record, which text can give back. */
const tidySeasons = (seasons: readonly Season[], usual: Weeks): readonly Season[] => {
  const days = bySeason<Weeks>(seasons, usual, (season) => season)
  const changes: number[] = []
  for (let place = 0; place < DAYS_IN_ANY_YEAR; place++)
    if (!areAlike(days[place] as Weeks, days[(place || DAYS_IN_ANY_YEAR) - 1] as Weeks))
      changes.push(place)
  const starts = changes.length > 0 ? changes : [0]
  return Object.freeze(
    starts.flatMap((start, at) => {
      const { week, onHolidays } = days[start] as Weeks
      const end = starts[(at + 1) % starts.length] || DAYS_IN_ANY_YEAR
      const season = {
        from: dayAtPlace(start),
        to: dayAtPlace(end - 1),
        week,
        ...(onHolidays && { onHolidays }),
      }
      return areAlike(season, usual) ? [] : Object.freeze(season)
    }),
  )
}

const readWeeks = (
  { week, onHolidays }: Bag,
  hasCalendar: boolean,
  readList: ListReader,
): Result<Weeks> =>
  flatMap(readWeek('week', week, readList), (own) => {
    if (onHolidays === undefined) return right({ week: own })
    if (!hasCalendar)
      return invalidArgument(
        'onHolidays',
        'onHolidays needs a calendar, which says when the holidays are',
      )
    return map(readWeek('onHolidays', onHolidays, readList), (other) => ({
      week: own,
      onHolidays: countKeys(other) > 0 ? other : undefined,
    }))
  })

const checkSeasonEnd = (name: string, end: unknown): Check =>
  checkBag(name, end, { month: true, day: true }) ?? checkMonthDay(end as Bag)

const MAX_SEASONS = 1000

export const readYear = (
  parts: Bag,
  readList: ListReader,
): Result<Weeks & { readonly seasons: readonly Season[] }> =>
  flatMap(readWeeks(parts, parts.calendar !== undefined, readList), ({ week, onHolidays }) => {
    const { seasons = [] } = parts
    if (!Array.isArray(seasons) || seasons.length > MAX_SEASONS)
      return mustBe('seasons', `an array of at most ${MAX_SEASONS}`, seasons)
    const read: Season[] = []
    for (const season of seasons as Bag[]) {
      const weeks =
        checkBag('a season', season, { from: true, to: true, week: true, onHolidays: true }) ??
        checkSeasonEnd('from', season.from) ??
        checkSeasonEnd('to', season.to) ??
        readWeeks(season, parts.calendar !== undefined, readList)
      if (weeks._tag === 'Left')
        return invalidArgument('seasons', `season ${read.length + 1}: ${weeks.left.message}`)
      read.push({ from: season.from as MonthAndDay, to: season.to as MonthAndDay, ...weeks.right })
    }
    return right({
      week,
      onHolidays,
      seasons: read.length > 0 ? tidySeasons(read, { week, onHolidays }) : read,
    })
  })
