import { nanoOfDay } from '../../data/calendar/clock.js'
import { WEEKDAYS } from '../../data/calendar/weeks.js'
import { WEEKDAY_NAMES } from '../../data/characters/english.js'
import { describe, invalidArgument, mustBe } from '../../data/errors.js'
import { checkBag, isBag, keysOf, type Bag, type Keys } from '../../data/keys.js'
import type { WeekOfWindows } from '../../data/records/business-hours.js'
import { revive } from '../../data/records/shape.js'
import { TIME_WINDOW, nanosOpen, type TimeWindow } from '../../data/records/time-window.js'
import { right, type Result } from '../../data/result.js'

// Lists and weeks of windows, from unchecked parts.

/** Takes one item of a list of windows. */
export type WindowReader = (item: unknown) => Result<TimeWindow>

export const storedWindow: WindowReader = (item) =>
  isBag(item) ? revive(TIME_WINDOW, item) : mustBe('window', 'a TimeWindow', item)

const byStart = (a: TimeWindow, b: TimeWindow): number =>
  nanoOfDay(a.start) - nanoOfDay(b.start) || nanosOpen(a) - nanosOpen(b)

export const areSameWindows = (a: readonly TimeWindow[], b: readonly TimeWindow[]): boolean =>
  a === b ||
  (a.length === b.length && a.every((window, at) => byStart(window, b[at] as TimeWindow) === 0))

export const EMPTY_WINDOW =
  'it is empty, since its ends are equal: a whole day runs from 00:00 to 24:00'

/** Gives a list in order, with no repeats. A failure names the day and the window. */
export type ListReader = (
  argument: string,
  day: () => string,
  list: unknown,
) => Result<readonly TimeWindow[]>

const readWindows = (
  readWindow: WindowReader,
  ...[argument, day, list]: Parameters<ListReader>
) => {
  if (!Array.isArray(list))
    return invalidArgument(
      argument,
      `the windows of ${day()} must be an array, got ${describe(list)}`,
    )
  const windows: TimeWindow[] = []
  for (const item of list) {
    const window = readWindow(item)
    if (window._tag === 'Left' || nanosOpen(window.right) === 0) {
      const why = window._tag === 'Left' ? window.left.message : EMPTY_WINDOW
      const text = typeof item === 'string' ? `, ${describe(item)}` : ''
      return invalidArgument(argument, `window ${windows.length + 1} of ${day()}${text}: ${why}`)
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

/** Days that are given one list share what is made of it, so that a short text stays a small record. */
export const listReader = (readWindow: WindowReader): ListReader => {
  const known = new Map<unknown, Result<readonly TimeWindow[]>>()
  return (argument, day, list) => {
    const windows = known.get(list) ?? readWindows(readWindow, argument, day, list)
    known.set(list, windows)
    return windows
  }
}

const WEEK_KEYS: Keys = /* @__PURE__ */ keysOf(/* @__PURE__ */ WEEKDAYS.map(String))

export const readWeek = (
  argument: string,
  given: unknown,
  readList: ListReader,
): Result<WeekOfWindows> => {
  const failure = checkBag(argument, given, WEEK_KEYS)
  if (failure) return failure
  const week: Record<number, readonly TimeWindow[]> = {}
  for (const day of WEEKDAYS) {
    const { [day]: list = [] } = given as Bag
    const windows = readList(argument, () => WEEKDAY_NAMES[day - 1] as string, list)
    if (windows._tag === 'Left') return windows
    if (windows.right.length > 0) week[day] = windows.right
  }
  return right(Object.freeze(week))
}

export const areSameWeeks = (a: WeekOfWindows = {}, b: WeekOfWindows = {}): boolean =>
  a === b || WEEKDAYS.every((day) => areSameWindows(a[day as 1] ?? [], b[day as 1] ?? []))
