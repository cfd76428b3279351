import { oracle } from 'civil-ts/testing'
import * as fns from 'date-fns'
import { fromZonedTime, toZonedTime } from 'date-fns-tz'
import dayjs from 'dayjs'
import isoWeek from 'dayjs/plugin/isoWeek.js'
import timezone from 'dayjs/plugin/timezone.js'
import utc from 'dayjs/plugin/utc.js'
import fc from 'fast-check'
import { DateTime, Interval } from 'luxon'
import moment from 'moment-timezone'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { failures, propertyOf, SEEDS, TEMPORAL } from '../test/support/oracles.js'
import { textOf } from '../test/support/docs.js'

for (const plugin of [utc, timezone, isoWeek]) dayjs.extend(plugin)
beforeAll(() => void vi.stubEnv('TZ', 'UTC'))
afterAll(() => void vi.unstubAllEnvs())

const split = (text) => /^(.*)\[(.*)]$/.exec(text).slice(1)

/** Day.js copies Moment's methods. */
const likeMoment = (make, inZone) => {
  const moved = (unit) => (date, count) => make.utc(date).add(count, unit).format('YYYY-MM-DD')
  const between = (unit) => (start, end) => make.utc(end).diff(make.utc(start), unit)
  return {
    plusDays: moved('day'),
    plusMonths: moved('month'),
    plusYears: moved('year'),
    daysUntil: between('day'),
    monthsUntil: between('month'),
    yearsUntil: between('year'),
    isoWeek: (date) => make.utc(date).isoWeek(),
    'startOf week': (date) => make.utc(date).startOf('isoWeek').format('YYYY-MM-DD'),
    'endOf month': (date) => make.utc(date).endOf('month').format('YYYY-MM-DD'),
    isValidDate: (text) => make.utc(text, make.ISO_8601).isValid(),
    toInstant: (wall, zone) => +make.tz(wall, zone),
    plusDaysInZone: (text, days) =>
      inZone(...split(text))
        .add(days, 'day')
        .toISOString(),
    startOfDayInZone: (text) =>
      inZone(...split(text))
        .startOf('day')
        .toISOString(),
  }
}

const fnsDate = (date) => fns.lightFormat(date, 'yyyy-MM-dd')
const fnsMoved = (move) => (date, count) => fnsDate(move(fns.parseISO(date), count))
const fnsBetween = (count) => (start, end) => count(fns.parseISO(end), fns.parseISO(start)) + 0
const fnsOnWall = (change) => (text, count) => {
  const [instant, zone] = split(text)
  return fromZonedTime(change(toZonedTime(instant, zone), count), zone).toISOString()
}

const luxon = (text) => DateTime.fromISO(text, { zone: 'UTC', setZone: true })
const luxonZoned = (text) => luxon(split(text)[0]).setZone(split(text)[1])
const luxonMoved = (unit) => (date, count) =>
  luxon(date)
    .plus({ [unit]: count })
    .toISODate()
const luxonBetween = (unit) => (start, end) => Math.floor(luxon(end).diff(luxon(start), unit)[unit])
const interval = (pair) => Interval.fromDateTimes(...pair.map(luxon))
const pairsOf = (intervals) =>
  intervals.filter(Boolean).map(({ start, end }) => [start.toISO(), end.toISO()])

const LIBRARIES = {
  'Day.js': {
    code: likeMoment(dayjs, (instant, zone) => dayjs(instant).tz(zone)),
    bugs: ['isValidDate', 'toInstant', 'plusDaysInZone', 'startOfDayInZone'],
  },
  Moment: { code: likeMoment(moment, moment.tz), bugs: [] },
  'date-fns': {
    code: {
      plusDays: fnsMoved(fns.addDays),
      plusMonths: fnsMoved(fns.addMonths),
      plusYears: fnsMoved(fns.addYears),
      plusBusinessDays: fnsMoved(fns.addBusinessDays),
      daysUntil: fnsBetween(fns.differenceInDays),
      monthsUntil: fnsBetween(fns.differenceInMonths),
      yearsUntil: fnsBetween(fns.differenceInYears),
      businessDaysUntil: fnsBetween(fns.differenceInBusinessDays),
      isoWeek: (date) => fns.getISOWeek(fns.parseISO(date)),
      'startOf week': fnsMoved(fns.startOfISOWeek),
      'endOf month': fnsMoved(fns.endOfMonth),
      isValidDate: (text) => fns.isValid(fns.parseISO(text)),
      overlaps: (...pairs) =>
        fns.areIntervalsOverlapping(...pairs.map(([start, end]) => ({ start, end }))),
      toInstant: (wall, zone) => +fromZonedTime(wall, zone),
      plusDaysInZone: fnsOnWall(fns.addDays),
      startOfDayInZone: fnsOnWall(fns.startOfDay),
    },
    bugs: ['monthsUntil', 'startOfDayInZone'],
  },
  Luxon: {
    code: {
      plusDays: luxonMoved('days'),
      plusMonths: luxonMoved('months'),
      plusYears: luxonMoved('years'),
      daysUntil: luxonBetween('days'),
      monthsUntil: luxonBetween('months'),
      yearsUntil: luxonBetween('years'),
      isoWeek: (date) => luxon(date).weekNumber,
      'startOf week': (date) => luxon(date).startOf('week').toISODate(),
      'endOf month': (date) => luxon(date).endOf('month').toISODate(),
      isValidDate: (text) => luxon(text).isValid,
      overlaps: (a, b) => interval(a).overlaps(interval(b)),
      mergeIntervals: (pairs) => pairsOf(Interval.merge(pairs.map(interval))),
      subtractIntervals: (pairs, cuts) =>
        pairsOf(
          pairs.flatMap((pair) => interval(pair).difference(...Interval.merge(cuts.map(interval)))),
        ),
      intersectIntervals: (pairs, others) =>
        pairsOf(pairs.flatMap((a) => others.map((b) => interval(a).intersection(interval(b))))),
      toInstant: (wall, zone) => +DateTime.fromISO(wall, { zone }),
      plusDaysInZone: (text, days) => luxonZoned(text).plus({ days }).toISO(),
      startOfDayInZone: (text) => luxonZoned(text).startOf('day').toISO(),
    },
    bugs: ['toInstant'],
  },
  'temporal-polyfill': { code: TEMPORAL, bugs: [] },
}

const OPTIONS_OF = {
  monthsUntil: ['monthEnd'],
  yearsUntil: ['leapDay'],
  isValidDate: ['wellFormed'],
  plusBusinessDays: ['holidays'],
  businessDaysUntil: ['holidays'],
  toInstant: ['overlap', 'gap'],
  plusDaysInZone: ['overlap', 'gap'],
  startOfDayInZone: ['overlap', 'gap'],
}

/** The options are those that the manual's table gives for the library. */
const optionsFor = (library, key) => {
  const row = textOf('docs/testing.md')
    .split('\n')
    .find((line) => line.startsWith(`| ${library} `))
  const listed = [...row.matchAll(/`(\w+): (.*?)`/g)].map(([, name, value]) => [
    name,
    JSON.parse(value.replaceAll("'", '"')),
  ])
  // Moment has zone rules of its own, and the newest years are where two releases of them differ.
  const range =
    library === 'Moment' && OPTIONS_OF[key]?.includes('gap') ? { max: '2023-01-01T00:00Z' } : {}
  return {
    ...range,
    ...Object.fromEntries(listed.filter(([name]) => OPTIONS_OF[key]?.includes(name))),
  }
}

describe.each(Object.entries(LIBRARIES))('%s', (library, { code, bugs }) => {
  test.each(Object.keys(code))('%s fails only on a real bug', (key) => {
    const options = optionsFor(library, key)
    const found = SEEDS.slice(0, 5)
      .map((seed) =>
        fc.check(propertyOf(oracle, key, code[key], options), {
          seed,
          numRuns: 200,
          endOnFailure: true,
        }),
      )
      .filter(({ failed }) => failed)
    for (const { counterexample, errorInstance } of found) {
      expect(errorInstance.message).not.toContain('It is right under')
      // Temporal has the default conventions, and gives the answer that the library missed.
      const once = { examples: [counterexample], numRuns: 1 }
      expect(
        [TEMPORAL[key], code[key]].map(
          (each) => fc.check(propertyOf(oracle, key, each), once).failed,
        ),
      ).toEqual([false, true])
    }
    expect(found.length > 0, `${found.length} ${found[0]?.errorInstance.message}`).toBe(
      bugs.includes(key),
    )
  })
})

test("date-fns-tz's usual start of day is caught in at least 19 of 20 seeds", () => {
  const code = LIBRARIES['date-fns'].code.startOfDayInZone
  expect(
    failures(oracle.startOfDayInZone(code, optionsFor('date-fns', 'startOfDayInZone'))),
  ).toBeGreaterThanOrEqual(19)
})
