// From unchecked parts to business hours.
import { printDate } from '../../data/characters/print.js'
import { checkEach } from '../../data/checks.js'
import { invalidArgument, mustBe } from '../../data/errors.js'
import { checkBag, type Bag, type Keys } from '../../data/keys.js'
import { record } from '../../data/records/brand.js'
import { BUSINESS_DAYS, type BusinessDays } from '../../data/records/business-days.js'
import type { BusinessHours, ExceptionDay } from '../../data/records/business-hours.js'
import { oncePerShape, vouchFor } from '../../data/records/lists.js'
import { LOCAL_DATE, makeLocalDate } from '../../data/records/local.js'
import { checkShape, hasShape, type Shape } from '../../data/records/shape.js'
import type { TimeWindow } from '../../data/records/time-window.js'
import { failureOf, map, orThrow, right, type Check, type Result } from '../../data/result.js'
import { compareDates } from '../shared/order.js'
import { readZone } from '../zone/lookup.js'
import { zoneText } from '../zone/rules.js'
import { readYear } from './seasons.js'
import {
  areSameWindows,
  listReader,
  storedWindow,
  type ListReader,
  type WindowReader,
} from './windows.js'

const NO_WINDOWS: readonly TimeWindow[] = []

const EXCEPTION_KEYS: Keys = { date: true, windows: true }

const withoutRepeats = (sorted: readonly ExceptionDay[]): Result<ExceptionDay[]> => {
  const days: ExceptionDay[] = []
  for (const day of sorted) {
    const last = days.at(-1)
    if (!last || compareDates(last.date, day.date) !== 0) days.push(day)
    else if (!areSameWindows(last.windows, day.windows))
      return invalidArgument(
        'exceptions',
        `${printDate(day.date)} is given twice, with different windows`,
      )
  }
  return right(days)
}

/** Holidays and exceptions in one list, in order. A holiday has no windows. */
const readDates = ({ holidays, exceptions }: Bag, readList: ListReader): Result<ExceptionDay[]> => {
  const days: ExceptionDay[] = []
  const add = (argument: string, date: unknown, list: unknown): Check => {
    if (!hasShape(LOCAL_DATE, date)) return mustBe(argument, 'on LocalDate records', date)
    const windows = readList(argument, () => printDate(date), list)
    if (windows._tag === 'Left') return windows
    days.push(Object.freeze({ date: makeLocalDate(date), windows: windows.right }))
    return undefined
  }
  return (
    checkEach('holidays', holidays, (date) => add('holidays', date, NO_WINDOWS)) ??
    checkEach(
      'exceptions',
      exceptions,
      (item) =>
        checkBag('exceptions', item, EXCEPTION_KEYS) ??
        add('exceptions', (item as Bag).date, (item as Bag).windows),
    ) ??
    withoutRepeats(days.sort((a, b) => compareDates(a.date, b.date)))
  )
}

/** Many shops share one calendar, which then keeps the holidays that it has worked out. */
const sharedCalendar = /* @__PURE__ */ oncePerShape(BUSINESS_DAYS, (calendar) => calendar)

export const readCalendarOf = (calendar: unknown): Result<BusinessDays | undefined> => {
  if (calendar === undefined) return right(undefined)
  return (calendar as Bag | null)?._tag === 'BusinessDays'
    ? sharedCalendar(calendar as BusinessDays)
    : mustBe('calendar', 'a BusinessDays', calendar)
}

export const checkedHours = (parts: Bag, readWindow: WindowReader): Result<BusinessHours> => {
  const rules = readZone(parts.zone)
  if (rules._tag === 'Left') return rules
  const calendar = readCalendarOf(parts.calendar)
  if (calendar._tag === 'Left') return calendar
  const readList = listReader(readWindow)
  const year = readYear(parts, readList)
  if (year._tag === 'Left') return year
  const { week, onHolidays, seasons } = year.right
  return map(readDates(parts, readList), (days) => {
    const hours = record<BusinessHours>({
      _tag: 'BusinessHours',
      zone: zoneText(rules.right),
      week,
      holidays: Object.freeze(
        days.filter(({ windows }) => windows.length === 0).map(({ date }) => date),
      ),
      exceptions: Object.freeze(days.filter(({ windows }) => windows.length > 0)),
      ...(calendar.right && { calendar: calendar.right }),
      ...(onHolidays && { onHolidays }),
      ...(seasons.length > 0 && { seasons }),
    })
    return vouchFor(hours)
  })
}

export const BUSINESS_HOURS: Shape<BusinessHours> = {
  tag: 'BusinessHours',
  fields: ['zone', 'week', 'holidays', 'exceptions'],
  optional: ['calendar', 'onHolidays', 'seasons'],
  check: (fields) =>
    typeof fields.zone === 'string'
      ? (failureOf(checkedHours(fields, storedWindow)) ??
        (fields.calendar === undefined ? undefined : checkShape(BUSINESS_DAYS, fields.calendar)))
      : mustBe('zone', 'the text of a zone', fields.zone),
  remake: (value) => orThrow(checkedHours(value as unknown as Bag, storedWindow)),
}

/** Holidays and exceptions together, in the order of their dates. */
export const specialDaysOf = ({ holidays, exceptions }: BusinessHours): ExceptionDay[] =>
  [...holidays.map((date) => ({ date, windows: NO_WINDOWS })), ...exceptions].sort((a, b) =>
    compareDates(a.date, b.date),
  )
