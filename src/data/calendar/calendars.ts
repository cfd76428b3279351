import { floorMod } from '../math.js'
import { epochDayOf, lastDayOf, ymdOf, type Ymd } from './gregorian.js'

/** A calendar, as Joda-Time defines it. Each of them has a year 0. */
export type ChronologyId =
  'iso' | 'julian' | 'gregorianJulian' | 'buddhist' | 'coptic' | 'ethiopic' | 'islamic'

export interface Calendar {
  readonly months: number
  /** Whether its months are January to December. */
  readonly roman: boolean
  /** Whether its eras are BC and AD. */
  readonly christian: boolean
  /** Years after which dates, weekdays and years of the century all repeat. */
  readonly cycle: number
  /** A year with every day that any year has. */
  readonly longYear: number
  readonly lastDay: (year: number, month: number) => number
  /** `backward` says from which side a day that the calendar skipped was reached. */
  readonly toDay: (year: number, month: number, day: number, backward?: boolean) => number
  readonly fromDay: (epochDay: number) => Ymd
}

export const ISO: Calendar = {
  months: 12,
  roman: true,
  christian: true,
  cycle: 400,
  longYear: 2000,
  lastDay: lastDayOf,
  toDay: epochDayOf,
  fromDay: ymdOf,
}

export const daysInYear = (calendar: Calendar, year: number): number =>
  calendar.toDay(year + 1, 1, 1) - calendar.toDay(year, 1, 1)

/** A calendar from the first day of each year and the length of each month. */
const counted = (
  facts: Omit<Calendar, 'toDay' | 'fromDay'>,
  yearStart: (year: number) => number,
): Calendar => ({
  ...facts,
  toDay: (year, month, day) => {
    while (--month > 0) day += facts.lastDay(year, month)
    return yearStart(year) + day - 1
  },
  fromDay: (epochDay) => {
    const meanYear = (yearStart(facts.cycle) - yearStart(0)) / facts.cycle
    let year = Math.floor((epochDay - yearStart(0)) / meanYear) + 1
    while (yearStart(year) > epochDay) year--
    let month = 1
    let day = epochDay - yearStart(year) + 1
    while (day > facts.lastDay(year, month)) day -= facts.lastDay(year, month++)
    return { year, month, day }
  },
})

const JULIAN = /* @__PURE__ */ counted(
  {
    months: 12,
    roman: true,
    christian: true,
    cycle: 700,
    longYear: 2000,
    lastDay: (year, month) => (month === 2 && year % 4 === 0 ? 29 : lastDayOf(year, month)),
  },
  (year) => 365 * year + Math.floor((year + 3) / 4) - 719_530,
)

/** 15 October 1582, the first Gregorian day. The day before it was 4 October. */
export const CUTOVER = -141_427

const cutover = (yearsAhead: number): Calendar => ({
  ...ISO,
  christian: yearsAhead === 0,
  cycle: 700,
  longYear: 2000 + yearsAhead,
  lastDay: (year, month) =>
    (year - yearsAhead > 1582 ? ISO : JULIAN).lastDay(year - yearsAhead, month),
  toDay: (year, month, day, backward) => {
    const gregorian = epochDayOf(year - yearsAhead, month, day)
    return gregorian >= (backward ? CUTOVER - 10 : CUTOVER)
      ? gregorian
      : JULIAN.toDay(year - yearsAhead, month, day)
  },
  fromDay: (epochDay) => {
    const { year, month, day } = (epochDay < CUTOVER ? JULIAN : ISO).fromDay(epochDay)
    return { year: year + yearsAhead, month, day }
  },
})

/** Twelve months of 30 days and one of five, or of six in the year before a multiple of four. */
const alexandrian = (epoch: number): Calendar =>
  counted(
    {
      months: 13,
      roman: false,
      christian: false,
      cycle: 700,
      longYear: 3,
      lastDay: (year, month) => (month < 13 ? 30 : floorMod(year, 4) === 3 ? 6 : 5),
    },
    (year) => epoch + 365 * (year - 1) + Math.floor(year / 4),
  )

/** The tabular calendar whose leap years include the 16th of every 30, from 16 July 622. */
const ISLAMIC = /* @__PURE__ */ counted(
  {
    months: 12,
    roman: false,
    christian: false,
    cycle: 2100,
    longYear: 2,
    lastDay: (year, month) =>
      month % 2 === 1 || (month === 12 && floorMod(11 * year + 14, 30) < 11) ? 30 : 29,
  },
  (year) => 354 * (year - 1) + Math.floor((11 * year + 3) / 30) - 492_148,
)

export const CALENDARS: Readonly<Record<ChronologyId, Calendar>> = {
  iso: ISO,
  julian: JULIAN,
  gregorianJulian: /* @__PURE__ */ cutover(0),
  buddhist: /* @__PURE__ */ cutover(543),
  coptic: /* @__PURE__ */ alexandrian(-615_558),
  ethiopic: /* @__PURE__ */ alexandrian(-716_367),
  islamic: ISLAMIC,
}
