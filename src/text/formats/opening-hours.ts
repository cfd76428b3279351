// A part of OpenStreetMap's `opening_hours`, with ISO dates and a zone:
//   Mo-Fr 09:00-12:30,13:30-17:30; Sa 10:00-14:00; 2024-12-25 off [Europe/Berlin]
import { DAY, MIDNIGHT, nanoOfDay, type Hms } from '../../data/calendar/clock.js'
import { weekdayOf } from '../../data/calendar/gregorian.js'
import { WEEKDAYS } from '../../data/calendar/weeks.js'
import {
  cursorOn,
  eat,
  expect,
  expected,
  match,
  refuse,
  scanAll,
  sees,
  verify,
  type Cursor,
} from '../../data/characters/cursor.js'
import { scanDigits, scanFraction, seesDigit } from '../../data/characters/digits.js'
import { printDate, printTime } from '../../data/characters/print.js'
import { describe } from '../../data/errors.js'
import { floorMod } from '../../data/math.js'
import type { BusinessHours, ExceptionDay } from '../../data/records/business-hours.js'
import { checkTime, dayNumber, localDateInRange, makeLocalTime } from '../../data/records/local.js'
import { makeTimeWindow, nanosOpen, type TimeWindow } from '../../data/records/time-window.js'
import { failureOf, type Result } from '../../data/result.js'
import {
  checkedHours,
  EMPTY_WINDOW,
  specialDaysOf,
  storedWindow,
} from '../../ops/business-hours/make.js'
import { readZone } from '../../ops/zone/lookup.js'
import { scanIsoDate } from '../iso/date.js'
import { scanWindow } from '../iso/window.js'

const DAY_NAMES = ['Mo', 'Tu', 'We', 'Th', 'Fr', 'Sa', 'Su']

const WHOLE_DAY = /* @__PURE__ */ makeTimeWindow(
  /* @__PURE__ */ makeLocalTime(MIDNIGHT),
  /* @__PURE__ */ makeLocalTime(MIDNIGHT),
  true,
)

/** The rest of that grammar, which is refused by name. */
const UNSUPPORTED: readonly (readonly [RegExp, string])[] = [
  [/[PS]H\b/y, 'public and school holidays are not known here: list their dates'],
  [
    /(?:\d{4} )?(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec|easter)\b/iy,
    'months and yearly days are not supported: list dates such as 2024-12-25',
  ],
  [/\(?(?:sunrise|sunset|dawn|dusk)/iy, 'times that follow the sun are not supported'],
  [/week\b/iy, 'numbered weeks are not supported'],
  [/\[-?\d(?!\d:)/y, 'the nth weekday of a month is not supported'],
  [/\+(?!\d)/y, 'a window with no end is not supported'],
  [/\|\|/y, 'fallback rules are not supported'],
  [/"|unknown\b/y, 'comments and unknown hours are not supported'],
]

const skipBlanks = (c: Cursor): string => match(c, /\s*/y)

/** Refuses what stands at the cursor, by its name if it has one. */
const unexpected = (c: Cursor, what: string): void => {
  const at = c.at
  for (const [syntax, why] of UNSUPPORTED) {
    const found = match(c, syntax)
    if (found) return refuse(c, `at position ${at}, ${describe(found)}: ${why}`, at)
  }
  expected(
    c,
    `${what}, got ${at < c.text.length ? describe(c.text.slice(at, at + 16)) : 'the end'}`,
  )
}

const scanWeekday = (c: Cursor): number => {
  const name = match(c, /(?:Mo|Tu|We|Th|Fr|Sa|Su)(?![a-z])/iy).toLowerCase()
  if (!name) unexpected(c, 'a weekday such as Mo, or a date such as 2024-12-25')
  return DAY_NAMES.findIndex((each) => each.toLowerCase() === name) + 1
}

const scanWeekdays = (c: Cursor): number[] => {
  const days = new Set<number>()
  do {
    const first = scanWeekday(c)
    const last = match(c, /\s*-\s*/y) ? scanWeekday(c) : first
    for (let step = 0; step <= floorMod(last - first, 7); step++)
      days.add(((first + step - 1) % 7) + 1)
  } while (!c.fault && match(c, /\s*,\s*/y))
  return [...days]
}

const scanClockTime = (c: Cursor, lastHour: number): void => {
  skipBlanks(c)
  const at = c.at
  if (!seesDigit(c)) return unexpected(c, 'a time such as 09:00')
  c.hour = scanDigits(c, 1, 2)
  expect(c, ':')
  c.minute = scanDigits(c, 2)
  if (eat(c, ':')) c.second = scanDigits(c, 2)
  if (c.text[c.at - 6] === ':' && eat(c, '.')) c.nanosecond = scanFraction(c)
  const failure =
    lastHour === 24 && nanoOfDay(c) === DAY && c.hour === 24 ? undefined : checkTime(c)
  if (failure) refuse(c, `at position ${at}, ${failure.left.message}`, at)
  if (sees(c, '+')) unexpected(c, '"-"')
  skipBlanks(c)
}

const scanWindows = (c: Cursor): TimeWindow[] => {
  const windows: TimeWindow[] = []
  if (match(c, /(?:off|closed)\b/iy)) return windows
  do {
    const at = c.at
    const window = scanWindow(c, '-', scanClockTime)
    if (nanosOpen(window) === 0) refuse(c, `at position ${at}, ${EMPTY_WINDOW}`, at)
    windows.push(window)
  } while (!c.fault && eat(c, ','))
  return windows
}

/** The latest rule for each weekday and each date, with its position, so that a later one wins. */
interface RulesRead {
  readonly week: Record<number, TimeWindow[]>
  readonly weekdayAt: number[]
  readonly dates: Map<number, ExceptionDay & { readonly at: number }>
}

const scanRule = (c: Cursor, { week, weekdayAt, dates }: RulesRead): void => {
  const at = c.at
  const written = match(c, /(?:\d{4}|[+-]\d{6})-\d\d-\d\d/y)
  if (written) {
    const date = scanAll('a date', written, scanIsoDate, localDateInRange)
    if (date._tag === 'Left') return refuse(c, `at position ${at}, ${date.left.message}`, at)
    dates.set(dayNumber(date.right), {
      date: date.right,
      at,
      windows: (skipBlanks(c), scanWindows(c)),
    })
    return
  }
  const isAlways = match(c, /24\/7/y)
  // Times with no days are those of every day.
  const days = isAlways || (seesDigit(c) && !seesDigit(c, 2)) ? WEEKDAYS : scanWeekdays(c)
  skipBlanks(c)
  const windows = isAlways ? [WHOLE_DAY] : scanWindows(c)
  for (const day of days) [week[day], weekdayAt[day]] = [windows, at]
}

const scanZoneInBrackets = (c: Cursor): string => {
  const at = c.at
  const zone = match(c, /\[(?!\d)[^\]]*\]/y).slice(1, -1)
  if (c.at === at) unexpected(c, '";", or the zone in brackets, as in [Europe/Berlin]')
  verify(c, at + 1, failureOf(readZone(zone)))
  skipBlanks(c)
  if (c.at < c.text.length) unexpected(c, 'the end')
  return zone
}

export const scanOpeningHours = (
  text: string,
): readonly [Cursor, Result<BusinessHours> | undefined] => {
  const c = cursorOn(text)
  const read: RulesRead = { week: {}, weekdayAt: [], dates: new Map() }
  skipBlanks(c)
  do scanRule(c, read)
  while (!c.fault && match(c, /\s*;\s*/y) && !sees(c, '['))
  skipBlanks(c)
  const zone = c.fault ? '' : scanZoneInBrackets(c)
  if (c.fault) return [c, undefined]
  const exceptions = [...read.dates]
    .filter(([day, { at }]) => at > (read.weekdayAt[weekdayOf(day)] ?? -1))
    .map(([, { date, windows }]) => ({ date, windows }))
  return [c, checkedHours({ zone, week: read.week, holidays: [], exceptions }, storedWindow)]
}

const printClockTime = (time: Hms): string => printTime(time).replace(/:00$/, '')

const printWindows = (windows: readonly TimeWindow[]): string =>
  windows
    .map(
      ({ start, end }) =>
        `${printClockTime(start)}-${nanoOfDay(end) ? printClockTime(end) : '24:00'}`,
    )
    .join() || 'off'

const printWeekdays = (days: readonly number[]): string =>
  days
    .filter((day) => !days.includes(day - 1))
    .map((first) => {
      const last = days.find((day) => day >= first && !days.includes(day + 1)) as number
      return DAY_NAMES[first - 1] + (last > first ? `-${DAY_NAMES[last - 1]}` : '')
    })
    .join()

export const printOpeningHours = (hours: BusinessHours): string => {
  const daysByText = new Map<string, number[]>()
  for (const [day, windows = []] of Object.entries(hours.week)) {
    const text = printWindows(windows)
    daysByText.set(text, [...(daysByText.get(text) ?? []), Number(day)])
  }
  const rules = [
    ...Array.from(daysByText, ([text, days]) =>
      `${printWeekdays(days)} ${text}`.replace(/^Mo-Su 00:00-24:00$/, '24/7'),
    ),
    ...specialDaysOf(hours).map(
      ({ date, windows }) => `${printDate(date)} ${printWindows(windows)}`,
    ),
  ]
  return `${rules.join('; ')} [${hours.zone}]`
}
