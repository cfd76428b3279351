// Nanoseconds for holidays by rule and for opening hours. A key is a job, a colon, and who does it.
import assert from 'node:assert/strict'
import {
  BusinessDays,
  BusinessHours,
  DateTime,
  Interval,
  LocalDate,
  orThrow,
  type HolidayRule,
} from 'civil-ts'
import Holidays from 'date-holidays'
import { CALENDAR, peerOf } from '../scripts/opening-hours-peer.js'
import { makeInputs } from './inputs.js'
import { time } from './timing.js'

const results: Record<string, number> = {}

/** Each way must give the same answers. */
const race = <A>(
  job: string,
  inputs: readonly A[],
  ways: Record<string, (input: A) => unknown>,
): void => {
  const [first] = Object.values(ways).map((way) => inputs.map(way))
  for (const [name, way] of Object.entries(ways)) {
    assert.deepEqual(inputs.map(way), first, `${job}: ${name}`)
    results[`${job}: ${name}`] = time(() => inputs.map(way), undefined, 200) / inputs.length
  }
}

const rules = CALENDAR.rules ?? []
const dates = makeInputs(2000).inputs.dates.map((text) => orThrow(LocalDate.fromIso(text)))
const years = orThrow(Interval.fromIso(LocalDate.fromIso)('1970-01-01/2031-01-01'))
const listed = orThrow(
  BusinessDays.of({ holidays: [...BusinessDays.holidaysWithin(years)(CALENDAR)] }),
)

race('plus, warm', dates, {
  'a dozen rules': (date) => BusinessDays.plus(CALENDAR, 10)(date),
  'listed dates': (date) => BusinessDays.plus(listed, 10)(date),
})
race('includes, warm', dates, {
  'a dozen rules': (date) => BusinessDays.includes(CALENDAR)(date),
  'listed dates': (date) => BusinessDays.includes(listed)(date),
})
race('make a calendar and ask once', ['2025-05-29', '2031-03-04', '2040-10-03'], {
  'civil-ts': (text) =>
    !BusinessDays.includes(orThrow(BusinessDays.of({ rules })))(orThrow(LocalDate.fromIso(text))),
  'date-holidays': (text) =>
    new Holidays('DE', 'BW', { types: ['public'] }).isHoliday(new Date(`${text}T12:00Z`)) !== false,
})

const read = BusinessHours.fromListWith({ zone: 'UTC', calendar: CALENDAR, holidays: 'open' })
const now = DateTime.literal('2025-05-28T10:30Z')
const nowAsDate = orThrow(DateTime.toDate(now))
const VALUES = {
  weekly: [
    'Mo-Fr 09:00-18:00; Sa 09:00-13:00',
    'Mo-Sa 08:00-20:00',
    '24/7',
    'Tu,Fr 08:30-12:30,14:30-18:00; Sa 08:00-12:00',
    'Fr 14:00-18:00',
  ],
  'with holidays or seasons': [
    'Mo-Fr 09:00-18:00; PH off',
    'Mo-Sa 07:00-19:00; Su,PH 08:00-11:00',
    'Apr-Sep: We,Sa 07:00-13:00; Oct-Mar: Sa 08:00-13:00',
    'Mo-Fr 08:00-12:00, We 14:00-18:00; Dec 24-Jan 02 off',
  ],
}
for (const [kind, texts] of Object.entries(VALUES))
  race(`read opening hours and ask once, ${kind}`, texts, {
    'civil-ts': (text) => BusinessHours.includes(orThrow(read(text)))(now),
    opening_hours: (text) => peerOf(text).getState(nowAsDate),
  })

const wholeSpan =
  (own: readonly HolidayRule[], weekend = [6, 7]) =>
  () =>
    BusinessDays.until(
      orThrow(BusinessDays.of({ rules: own, weekend })),
      LocalDate.max,
    )(LocalDate.min)
const everyDay = (count: number): HolidayRule[] =>
  Array.from({ length: count }, (_, at) => ({
    month: 7,
    day: 1,
    plusDays: at - 250,
    observed: 'next',
  }))
const days = Array.from({ length: 365 }, (_, at) => orThrow(LocalDate.fromEpochDay(at)))
const seasons = days.map(({ month, day }) => ({
  from: { month, day },
  to: { month, day },
  week: { 1: [`${10 + (day % 9)}:00-23:00`] },
}))
const opening = (text: string) => () => BusinessHours.nextOpening(orThrow(read(text)))(now)

const WORST: Record<string, () => unknown> = {
  'a dozen rules, over all years': wholeSpan(rules.map((rule) => ({ ...rule, observed: 'next' }))),
  '500 rules that leave no working day, over all years': wholeSpan(
    everyDay(500),
    [2, 3, 4, 5, 6, 7],
  ),
  'the next opening of hours that are never open': opening('Dec 25 09:00-10:00; PH off'),
  'the next opening on a Monday 29 February': opening('Feb 29 Mo 09:00-10:00'),
  '1,000 hours at one a year, which is refused': () =>
    BusinessHours.plus(orThrow(read('Dec 24 09:00-10:00; PH off')), { hours: 1000 })(now),
  '365 seasons, made and counted over 99 years': () =>
    BusinessHours.until(
      orThrow(BusinessHours.of({ zone: 'Europe/Berlin', week: {}, seasons })),
      DateTime.literal('2124-01-01T00:00Z'),
    )(now),
}
for (const [job, run] of Object.entries(WORST)) results[`${job}: civil-ts`] = time(run)

console.log(JSON.stringify(results))
