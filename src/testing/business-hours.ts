import fc from 'fast-check'
import { MINUTE } from '../data/calendar/clock.js'
import { addDays } from '../data/calendar/months.js'
import { printOffset } from '../data/characters/print.js'
import type { BusinessHours } from '../data/records/business-hours.js'
import type { DateTime } from '../data/records/date-time.js'
import { localTimeAt, makeLocalDate, type LocalTime } from '../data/records/local.js'
import { makeTimeWindow, type TimeWindow } from '../data/records/time-window.js'
import { orThrow } from '../data/result.js'
import { checkedHours, storedWindow } from '../ops/business-hours/make.js'
import { leaning } from './edges.js'

const QUARTER_HOUR = 15 * MINUTE

/** On quarter hours, leaning toward the night, when clocks change, and toward the whole day. */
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
