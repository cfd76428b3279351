import fc from 'fast-check'
import { MINUTE } from '../data/calendar/clock.js'
import { addDays } from '../data/calendar/months.js'
import { printOffset } from '../data/characters/print.js'
import { plain } from '../data/records/brand.js'
import { makeBusinessDays } from '../data/records/business-days.js'
import type { BusinessHours, MonthAndDay } from '../data/records/business-hours.js'
import type { DateTime } from '../data/records/date-time.js'
import { localTimeAt, makeLocalDate, type LocalTime } from '../data/records/local.js'
import { makeTimeWindow, type TimeWindow } from '../data/records/time-window.js'
import { orThrow } from '../data/result.js'
import { checkedHours } from '../ops/business-hours/checked.js'
import { dayAtPlace, placeInYear, type Weeks } from '../ops/business-hours/seasons.js'
import { storedWindow } from '../ops/business-hours/windows.js'
import type { ZonedBounds } from './bounds.js'
import { leaning, sometimes } from './edges.js'

const QUARTER_HOUR = 15 * MINUTE

/** On quarter hours, favouring the night, when clocks change, and toward the whole day. */
const windows = (): fc.Arbitrary<TimeWindow> => {
  const quarters = leaning([2, fc.integer({ min: 32, max: 72 })], [3, fc.nat(16)], [2, fc.nat(95)])
  const at = (quarter: number): LocalTime => localTimeAt(quarter * QUARTER_HOUR)
  return leaning(
    [9, fc.tuple(quarters, quarters)],
    [1, fc.constant([0, 0] as [number, number])],
  ).map(([start, end]) =>
    start === end ? makeTimeWindow(at(0), at(0), true) : makeTimeWindow(at(start), at(end)),
  )
}

/** In the zone of a value, with holidays and exceptions on the days around it. */
export const hoursAround = (values: fc.Arbitrary<DateTime>): fc.Arbitrary<BusinessHours> => {
  const day = fc.array(windows(), { maxLength: 3 })
  return fc
    .record({
      value: values,
      days: fc.array(day, { minLength: 7, maxLength: 7 }),
      spare: windows(),
      dates: fc.uniqueArray(fc.tuple(fc.integer({ min: -3, max: 3 }), day), {
        maxLength: 3,
        selector: ([distance]) => distance,
      }),
    })
    .map(({ value, days, spare, dates }) => {
      const week = Object.fromEntries(days.map((list, at) => [at + 1, list]))
      if (days.flat().length === 0) week[1] = [spare]
      const exceptions = dates.map(([distance, list]) => ({
        date: makeLocalDate(addDays(value, distance)),
        windows: list,
      }))
      const zone = value.zone ?? printOffset(value.offsetSeconds)
      return orThrow(checkedHours({ zone, week, holidays: [], exceptions }, storedWindow))
    })
}

/** Options of `arbitrary.businessHours`. */
export interface HoursBounds extends ZonedBounds {
  /** Whether some have seasons, and weeks with no window. Default `true`. */
  readonly seasons?: boolean | undefined
  /** Whether some have a calendar of public holidays, with windows of their own. Default `true`. */
  readonly calendar?: boolean | undefined
}

/** Adds seasons and public holidays that start and end within three days of the value. */
export const yearlyHoursAround = (
  values: fc.Arbitrary<DateTime>,
  { seasons, calendar }: HoursBounds,
): fc.Arbitrary<BusinessHours> => {
  const week = fc
    .array(fc.array(windows(), { maxLength: 2 }), { minLength: 7, maxLength: 7 })
    .map((days) => Object.fromEntries(days.map((list, at) => [at + 1, list])))
  const weeks = fc.record({
    week: leaning([1, fc.constant({})], [5, week]),
    onHolidays: sometimes(week, 2),
  })
  const distance = fc.integer({ min: -3, max: 3 })
  const more = fc.record({
    usual: weeks,
    parts: fc.array(fc.tuple(distance, distance, weeks), { maxLength: seasons ? 3 : 0 }),
    rules: fc.array(fc.tuple(distance, fc.constantFrom(undefined, 'next' as const)), {
      maxLength: calendar ? 3 : 0,
    }),
  })
  return fc.tuple(values, more).chain(([value, { usual, parts, rules }]) => {
    const near = (days: number): MonthAndDay => dayAtPlace(placeInYear(addDays(value, days)))
    const holidays =
      rules.length > 0
        ? makeBusinessDays({
            rules: rules.map(([days, observed]) => ({ ...near(days), observed })),
          })
        : undefined
    const own = ({ week, onHolidays }: Weeks): Weeks => ({
      week,
      onHolidays: holidays && onHolidays,
    })
    return hoursAround(fc.constant(value)).map((hours) =>
      orThrow(
        checkedHours(
          {
            ...plain(hours),
            ...own(seasons ? usual : { ...usual, week: hours.week }),
            calendar: holidays,
            seasons: parts.map(([from, to, each]) => ({
              from: near(from),
              to: near(to),
              ...own(each),
            })),
          },
          storedWindow,
        ),
      ),
    )
  })
}
