import fc from 'fast-check'
import { WEEKDAYS } from '../data/calendar/weeks.js'
import { makeBusinessDays, type BusinessDays } from '../data/records/business-days.js'
import type { HolidayRule } from '../data/records/holiday-rule.js'
import { dayNumber, type LocalDate } from '../data/records/local.js'
import { leaning, sometimes } from './edges.js'

const holidayRules = (): fc.Arbitrary<HolidayRule> => {
  const [month, dayOfWeek] = [fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 7 })]
  // Around New Year, observed days collide and cross into another year.
  const date = leaning(
    [1, fc.record({ month, day: fc.integer({ min: 1, max: 28 }) })],
    [
      1,
      fc.constantFrom(
        { month: 12, day: 25 },
        { month: 12, day: 26 },
        { month: 12, day: 31 },
        { month: 1, day: 1 },
        { month: 1, day: 2 },
        { month: 2, day: 29 },
      ),
    ],
  )
  const days = leaning<HolidayRule>(
    [4, date],
    [1, fc.tuple(date, dayOfWeek).map(([from, weekday]) => ({ ...from, dayOfWeek: weekday }))],
    [1, fc.record({ month, n: fc.constantFrom(1, 2, 3, 4, 5, -1, -2, -5), dayOfWeek })],
    [1, fc.record({ easter: fc.constantFrom('western' as const, 'orthodox' as const) })],
  )
  const options = fc.record({
    plusDays: sometimes(
      leaning([3, fc.integer({ min: -3, max: 3 })], [1, fc.integer({ min: -366, max: 366 })]),
      3,
    ),
    firstYear: sometimes(fc.integer({ min: 1990, max: 2024 }), 6),
    lastYear: sometimes(fc.integer({ min: 2024, max: 2050 }), 6),
    observed: fc.constantFrom(undefined, 'next' as const, 'nearest' as const, 'ifSunday' as const),
  })
  return fc.tuple(days, options).map(([day, more]) => ({ ...day, ...more }))
}

/** Calendars with any weekend, and with rules, holidays and workdays. */
export const calendarsOver = (dates: fc.Arbitrary<LocalDate>): fc.Arbitrary<BusinessDays> =>
  fc
    .record({
      weekend: leaning<readonly number[]>(
        [1, fc.constant([6, 7])],
        [1, fc.subarray([...WEEKDAYS], { maxLength: 6 })],
      ),
      rules: fc.array(holidayRules(), { maxLength: 8 }),
      listed: fc.uniqueArray(fc.tuple(dates, fc.boolean()), {
        maxLength: 6,
        selector: ([date]) => dayNumber(date),
      }),
    })
    .map(({ weekend, rules, listed }) =>
      makeBusinessDays({
        weekend,
        rules,
        holidays: listed.flatMap(([date, isWorked]) => (isWorked ? [] : date)),
        workdays: listed.flatMap(([date, isWorked]) => (isWorked ? date : [])),
      }),
    )
