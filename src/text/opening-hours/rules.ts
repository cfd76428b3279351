import { DAY, MIDNIGHT, nanoOfDay } from '../../data/calendar/clock.js'
import {
  eat,
  expect,
  expected,
  match,
  refuse,
  sees,
  type Cursor,
} from '../../data/characters/cursor.js'
import { scanDigits, scanFraction, seesDigit } from '../../data/characters/digits.js'
import { checkInteger } from '../../data/checks.js'
import { floorMod } from '../../data/math.js'
import { localTimeAt } from '../../data/records/local.js'
import { makeTimeWindow, type TimeWindow } from '../../data/records/time-window.js'
import { EMPTY_WINDOW } from '../../ops/business-hours/windows.js'
import { scanDates, type DateRange } from './dates.js'
import { anyOf, continuesList, DASH, refuseFeature, takeToken, unexpected } from './tokens.js'

// The rules of an `opening_hours` value, as they are written: dates, then days, then times.

export interface HoursRule {
  readonly at: number
  /** Whether a comma led to it, so that it adds to earlier rules and replaces nothing. */
  readonly isAdded: boolean
  readonly dates: readonly DateRange[]
  /** A bit for each kind of day. */
  readonly days: number
  readonly namesWeekdays: boolean
  readonly namesHolidays: boolean
  readonly windows: readonly TimeWindow[] | undefined
  readonly isOff: boolean
}

/** The kinds of day are Monday to Sunday from 0, and then the same days when they are holidays. */
export const HOLIDAY_MONDAY = 7
export const KINDS_OF_DAY = 14

export const isFor = ({ days }: HoursRule, kind: number): boolean => ((days >> kind) & 1) === 1

const ALL_WEEKDAYS = 0b111_1111

const WEEKDAY =
  /(?:Mo(?:n|nday)?|Tu(?:es?|esday)?|We(?:d|dnesday)?|Th(?:u|urs?|ursday)?|Fr(?:i|iday)?|Sa(?:t|turday)?|Su(?:n|nday)?)(?![a-z])/iy
const HOLIDAY = /PH(?![a-z])/iy
const ANY_DAY = /* @__PURE__ */ anyOf(WEEKDAY, HOLIDAY)

/** From 0 for Monday, or -1 for none. */
const scanWeekday = (c: Cursor): number => {
  const name = takeToken(c, WEEKDAY)
  return name ? 'mo tu we th fr sa su'.indexOf(name.slice(0, 2).toLowerCase()) / 3 : -1
}

const scanDayList = (c: Cursor): { weekdays: number; holidays: boolean } => {
  let [weekdays, holidays] = [0, false]
  do {
    const first = scanWeekday(c)
    if (first < 0) {
      holidays = takeToken(c, HOLIDAY) !== '' || holidays
      continue
    }
    const last = takeToken(c, DASH) ? scanWeekday(c) : first
    if (last < 0) unexpected(c, 'a weekday such as Fr')
    for (let step = 0; step <= floorMod(last - first, 7); step++)
      weekdays |= 1 << ((first + step) % 7)
  } while ((weekdays || holidays) && continuesList(c, ANY_DAY))
  return { weekdays, holidays }
}

/** `Su,PH` is Sundays and holidays, and `PH Su` is the holidays that fall on a Sunday. */
const scanDays = (c: Cursor): Pick<HoursRule, 'days' | 'namesWeekdays' | 'namesHolidays'> => {
  const { weekdays, holidays } = scanDayList(c)
  if (!holidays)
    return {
      days: (weekdays || ALL_WEEKDAYS) * 0b1000_0001,
      namesWeekdays: weekdays > 0,
      namesHolidays: false,
    }
  const at = c.at
  const narrowed = weekdays ? undefined : scanDayList(c)
  if (narrowed?.holidays) expected(c, 'weekdays after PH', at)
  return {
    days: weekdays | ((narrowed?.weekdays || ALL_WEEKDAYS) << HOLIDAY_MONDAY),
    namesWeekdays: weekdays > 0,
    namesHolidays: true,
  }
}

/** Nanoseconds from midnight. The end of a window may be as late as 48:00. */
const scanClockTime = (c: Cursor): number => {
  const at = c.at
  if (!seesDigit(c)) unexpected(c, 'a time such as 09:00')
  const time = { ...MIDNIGHT, hour: scanDigits(c, 1, 2) }
  expect(c, ':')
  time.minute = scanDigits(c, 2)
  if (seesDigit(c, 1) && eat(c, ':')) time.second = scanDigits(c, 2)
  if (c.text[c.at - 6] === ':' && eat(c, '.')) time.nanosecond = scanFraction(c)
  const failure =
    checkInteger('hour', time.hour, 0, 48) ??
    checkInteger('minute', time.minute, 0, 59) ??
    checkInteger('second', time.second, 0, 59)
  if (failure) refuse(c, `at position ${at}, ${failure.left.message}`, at)
  match(c, /\s*/y)
  return nanoOfDay(time)
}

export const windowBetween = (start: number, end: number): TimeWindow =>
  makeTimeWindow(localTimeAt(start), localTimeAt(end), end - start === DAY)

const scanClockWindow = (c: Cursor): TimeWindow => {
  const at = c.at
  const start = scanClockTime(c)
  if (sees(c, '+')) unexpected(c, '"-"')
  if (!takeToken(c, DASH)) refuseFeature(c, 'points in time', at)
  const written = scanClockTime(c)
  // 00:00-00:00 is a common spelling of the whole day.
  const end = start + written === 0 ? DAY : written
  if (start === end) refuse(c, `at position ${at}, ${EMPTY_WINDOW}`, at)
  else if (start >= DAY) refuseFeature(c, 'windows that start at 24:00 or later', at)
  else if (end - start > (start > 0 ? DAY - 1 : DAY))
    refuseFeature(c, 'windows of 24 hours or more, other than 00:00-24:00,', at)
  return windowBetween(start, end)
}

const STARTS_TIME = /\d\d?(?!\d)|\(?(?:sunrise|sunset|dawn|dusk)/iy

const scanWindows = (c: Cursor): TimeWindow[] | undefined => {
  if (takeToken(c, /24\/7/y) || !seesDigit(c) || (seesDigit(c, 2) && seesDigit(c, 1)))
    return undefined
  const windows = [scanClockWindow(c)]
  while (continuesList(c, STARTS_TIME)) windows.push(scanClockWindow(c))
  return windows
}

const scanRule = (c: Cursor, isAdded: boolean): HoursRule => {
  const at = c.at
  const dates = scanDates(c)
  if (dates.length > 0) takeToken(c, /:/y)
  const { days, namesWeekdays, namesHolidays } = scanDays(c)
  if (namesWeekdays || namesHolidays) takeToken(c, /:/y)
  const timesAt = c.at
  const windows = scanWindows(c)
  const state = takeToken(c, /(?:off|closed|open)\b/iy)
  if (c.at === at) unexpected(c, 'a weekday such as Mo, a date such as Dec 25, or a time')
  // In `Mo,Fr, 09:00-17:00`, the comma would make Monday and Friday open all day.
  if (c.at === timesAt && takeToken(c, /,/y)) unexpected(c, 'another day after the comma')
  return {
    at,
    isAdded,
    dates,
    days,
    namesWeekdays,
    namesHolidays,
    windows,
    isOff: /^(?:off|c)/i.test(state),
  }
}

export const scanRules = (c: Cursor): HoursRule[] => {
  match(c, /\s*/y)
  const rules = [scanRule(c, false)]
  while (!c.fault) {
    const separator = takeToken(c, /[;,]/y)
    if (!separator || (separator === ';' && (c.at === c.text.length || sees(c, '[')))) break
    rules.push(scanRule(c, separator === ','))
  }
  return rules
}
