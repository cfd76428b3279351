// From unchecked parts to business hours.
import { nanoOfDay } from '../../data/calendar/clock.js'
import { WEEKDAYS } from '../../data/calendar/weeks.js'
import { WEEKDAY_NAMES } from '../../data/characters/english.js'
import { printDate, printOffset } from '../../data/characters/print.js'
import { checkEach } from '../../data/checks.js'
import { describe, invalidArgument, mustBe } from '../../data/errors.js'
import { checkBag, countKeys, isBag, keysOf, type Bag, type Keys } from '../../data/keys.js'
import { record } from '../../data/records/brand.js'
import type {
  BusinessHours,
  ExceptionDay,
  WeekOfWindows,
} from '../../data/records/business-hours.js'
import { dayNumber, LOCAL_DATE, makeLocalDate } from '../../data/records/local.js'
import { hasShape, revive, type Shape } from '../../data/records/shape.js'
import { nanosOpen, TIME_WINDOW, type TimeWindow } from '../../data/records/time-window.js'
import {
  failureOf,
  flatMap,
  map,
  orThrow,
  right,
  type Check,
  type Result,
} from '../../data/result.js'
import { compareDates } from '../shared/order.js'
import { readZone } from '../zone/lookup.js'

/** Takes one item of a list of windows. */
export type WindowReader = (item: unknown) => Result<TimeWindow>

export const storedWindow: WindowReader = (item) =>
  isBag(item) ? revive(TIME_WINDOW, item) : mustBe('window', 'a TimeWindow', item)

const byStart = (a: TimeWindow, b: TimeWindow): number =>
  nanoOfDay(a.start) - nanoOfDay(b.start) || nanosOpen(a) - nanosOpen(b)

export const areSameWindows = (a: readonly TimeWindow[], b: readonly TimeWindow[]): boolean =>
  a.length === b.length && a.every((window, at) => byStart(window, b[at] as TimeWindow) === 0)

export const EMPTY_WINDOW =
  'it is empty, since its ends are equal: a whole day runs from 00:00 to 24:00'

/** In order, with no repeats. A failure names the day and the window. */
const readWindows = (
  argument: string,
  day: string,
  list: unknown,
  readWindow: WindowReader,
): Result<readonly TimeWindow[]> => {
  if (!Array.isArray(list))
    return invalidArgument(
      argument,
      `the windows of ${day} must be an array, got ${describe(list)}`,
    )
  const windows: TimeWindow[] = []
  for (const item of list) {
    const window = readWindow(item)
    if (window._tag === 'Left' || nanosOpen(window.right) === 0) {
      const why = window._tag === 'Left' ? window.left.message : EMPTY_WINDOW
      const text = typeof item === 'string' ? `, ${describe(item)}` : ''
      return invalidArgument(argument, `window ${windows.length + 1} of ${day}${text}: ${why}`)
    }
    windows.push(window.right)
  }
  return right(
    Object.freeze(
      windows
        .sort(byStart)
        .filter((window, at) => at === 0 || byStart(windows[at - 1] as TimeWindow, window)),
    ),
  )
}

const WEEK_KEYS: Keys = /* @__PURE__ */ keysOf(/* @__PURE__ */ WEEKDAYS.map(String))

const readWeek = (given: unknown, readWindow: WindowReader): Result<WeekOfWindows> => {
  const failure = checkBag('week', given, WEEK_KEYS)
  if (failure) return failure
  const week: Record<number, readonly TimeWindow[]> = {}
  for (const day of WEEKDAYS) {
    const { [day]: list = [] } = given as Bag
    const windows = readWindows('week', WEEKDAY_NAMES[day - 1] as string, list, readWindow)
    if (windows._tag === 'Left') return windows
    if (windows.right.length > 0) week[day] = windows.right
  }
  return countKeys(week) > 0
    ? right(Object.freeze(week))
    : invalidArgument('week', 'a week needs at least one window')
}

/** Holidays and exceptions in one list, in order. A holiday has no windows. */
const readDates = (
  { holidays, exceptions }: Bag,
  readWindow: WindowReader,
): Result<ExceptionDay[]> => {
  const days = new Map<number, ExceptionDay>()
  const add = (argument: string, date: unknown, list: unknown): Check => {
    if (!hasShape(LOCAL_DATE, date)) return mustBe(argument, 'on LocalDate records', date)
    const windows = readWindows(argument, printDate(date), list, readWindow)
    if (windows._tag === 'Left') return windows
    const known = days.get(dayNumber(date))
    if (known && !areSameWindows(known.windows, windows.right))
      return invalidArgument(argument, `${printDate(date)} is given twice, with different windows`)
    days.set(dayNumber(date), Object.freeze({ date: makeLocalDate(date), windows: windows.right }))
    return undefined
  }
  return (
    checkEach('holidays', holidays, (date) => add('holidays', date, [])) ??
    checkEach(
      'exceptions',
      exceptions,
      (item) =>
        checkBag('exceptions', item, { date: true, windows: true }) ??
        add('exceptions', (item as Bag).date, (item as Bag).windows),
    ) ??
    right([...days.values()].sort((a, b) => compareDates(a.date, b.date)))
  )
}

export const checkedHours = (parts: Bag, readWindow: WindowReader): Result<BusinessHours> =>
  flatMap(readZone(parts.zone), (rules) =>
    flatMap(readWeek(parts.week, readWindow), (week) =>
      map(readDates(parts, readWindow), (days) =>
        record<BusinessHours>({
          _tag: 'BusinessHours',
          zone: rules.id ?? printOffset(rules.offsetAt(0)),
          week,
          holidays: Object.freeze(
            days.flatMap(({ date, windows }) => (windows.length > 0 ? [] : date)),
          ),
          exceptions: Object.freeze(days.filter(({ windows }) => windows.length > 0)),
        }),
      ),
    ),
  )

export const BUSINESS_HOURS: Shape<BusinessHours> = {
  tag: 'BusinessHours',
  fields: ['zone', 'week', 'holidays', 'exceptions'],
  check: (fields) =>
    typeof fields.zone === 'string'
      ? failureOf(checkedHours(fields, storedWindow))
      : mustBe('zone', 'the text of a zone', fields.zone),
  remake: (value) => orThrow(checkedHours({ ...value }, storedWindow)),
}

/** Holidays and exceptions together, in the order of their dates. */
export const specialDaysOf = ({ holidays, exceptions }: BusinessHours): ExceptionDay[] =>
  [...holidays.map((date) => ({ date, windows: [] })), ...exceptions].sort((a, b) =>
    compareDates(a.date, b.date),
  )
