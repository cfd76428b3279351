import { oracle } from 'civil-ts/testing'
import fc from 'fast-check'
import { Temporal } from 'temporal-polyfill'
import { expect, test } from 'vitest'
import { failures, propertyOf, SEEDS, TEMPORAL } from '../support/oracles.js'

const CODES = {
  ...TEMPORAL,
  plusSecondsOnClock: (time, seconds) => `${Temporal.PlainTime.from(time).add({ seconds })}`,
}

test('every oracle is tried here', () => {
  expect(
    Object.keys(CODES)
      .map((key) => key.split(' ')[0])
      .sort(),
  ).toEqual(Object.keys(oracle).sort())
})

test.each(Object.entries(CODES))('%s passes right code, and fc.pre skips a case', (key, code) => {
  let calls = 0
  const skipping = (...input) => (fc.pre(calls++ % 2 === 0), code(...input))
  const { failed, numSkips } = fc.check(propertyOf(oracle, key, skipping), { numRuns: 100 })
  expect([failed, numSkips]).toEqual([false, 99])
})

test('a skipped case is no refusal', () => {
  const { numRuns } = fc.check(
    oracle.plusMonths(() => fc.pre(false), { overflow: 'reject' }),
    { maxSkipsPerRun: 1 },
  )
  expect(numRuns).toBe(0)
})

const placing = (disambiguation) => (wall, zone) =>
  Temporal.PlainDateTime.from(wall).toZonedDateTime(zone, { disambiguation })
const stepping = (disambiguation) => (text, days) => {
  const start = Temporal.ZonedDateTime.from(text)
  return days === 0
    ? text
    : `${placing(disambiguation)(start.toPlainDateTime().add({ days }), start.timeZoneId)}`
}
const anniversaries = (unit) => (start, end) => {
  const count = TEMPORAL[`${unit}Until`](start, end)
  return count + Number(`${Temporal.PlainDate.from(start).add({ [unit]: count + 1 })}` <= end)
}
const next = (date) => TEMPORAL.plusDays(date, 1)
const LEAP_YEARS = { min: '2020-02-29', max: '2023-03-01' }

/** Code that follows another convention, with the option that says so. */
const OTHER_WAYS = [
  ['toInstant', (...input) => placing('later')(...input).epochMilliseconds, { overlap: 'later' }],
  ['toInstant', (...input) => placing('earlier')(...input).epochMilliseconds, { gap: 'earlier' }],
  ['plusDaysInZone', stepping('later'), { overlap: 'later' }],
  ['plusDaysInZone', stepping('earlier'), { gap: 'earlier' }],
  [
    'startOfDayInZone',
    (text) => `${placing('later')(text.slice(0, 10), /\[(.*)]/.exec(text)[1])}`,
    { overlap: 'later' },
    { zone: 'America/Havana' },
  ],
  ['yearsUntil', anniversaries('years'), { leapDay: 'february28' }, LEAP_YEARS],
  ['monthsUntil', anniversaries('months'), { monthEnd: 'clamp' }],
  [
    'plusBusinessDays',
    (date, count) => TEMPORAL.plusBusinessDays(date, count, []),
    { holidays: false },
  ],
  [
    'businessDaysUntil',
    (start, end, off) => TEMPORAL.businessDaysUntil(next(start), next(end), off),
    { counts: 'end' },
  ],
  [
    'businessDaysUntil',
    (start, end, off) => TEMPORAL.businessDaysUntil(start, next(end), off),
    { counts: 'both' },
  ],
  ['isValidDate', (text) => TEMPORAL.isValidDate(text.replaceAll('/', '-')), { wellFormed: true }],
  [
    'isValidTimestamp',
    (text) => TEMPORAL.isValidTimestamp(text.replace(/:\d\d$/, '$&').replace(/x$/, '')),
    { wellFormed: true },
  ],
  [
    'startOf week',
    (date) => TEMPORAL.plusDays(TEMPORAL['startOf week'](next(date)), -1),
    { weekStart: 7 },
  ],
]

const optionIn = (message) => {
  const [, key, value] = /It is right under \{ (\w+): (.*) \}$/.exec(message) ?? []
  return key && { [key]: JSON.parse(value.replaceAll("'", '"')) }
}

test.each(OTHER_WAYS.map(([key, code, option, range]) => [key, option, code, range]))(
  '%s names %j, and passes under it',
  (key, option, code, range) => {
    const { errorInstance } = fc.check(propertyOf(oracle, key, code, range), { numRuns: 2000 })
    const [[name, value]] = Object.entries(option)
    expect(Object.keys(optionIn(errorInstance.message))).toEqual([name])
    for (const each of /overlap|gap|leapDay|monthEnd/.test(name) ? [value, 'either'] : [value])
      expect(fc.check(propertyOf(oracle, key, code, { ...range, [name]: each })).failed).toBe(false)
  },
)

test('a failure names an option only if that option accepts the answer', () => {
  const offByOne = [
    ['monthsUntil', (start, end) => TEMPORAL.monthsUntil(start, next(end))],
    ['businessDaysUntil', (...input) => TEMPORAL.businessDaysUntil(...input) + 1],
    ['toInstant', (...input) => TEMPORAL.toInstant(...input) + 36e5],
  ]
  const outcomes = [...OTHER_WAYS, ...offByOne].flatMap(([key, code, , range]) =>
    SEEDS.slice(0, 4).flatMap((seed) => {
      const { errorInstance, counterexample } = fc.check(propertyOf(oracle, key, code, range), {
        seed,
        endOnFailure: true,
      })
      const option = optionIn(errorInstance?.message)
      if (!option) return []
      const again = propertyOf(oracle, key, code, { ...range, ...option })
      return fc.check(again, { examples: [counterexample], numRuns: 1 }).failed
    }),
  )
  expect(outcomes.length).toBeGreaterThan(30)
  expect(outcomes).not.toContain(true)
})

test("a failure in a zone gives the platform's tz version", () => {
  expect(fc.check(oracle.toInstant(() => 0)).errorInstance.message).toContain(
    `by tz ${process.versions.tz}`,
  )
})

test('a wrong option or unit throws at once', () => {
  expect(() => oracle.toInstant(() => 0, { overlap: 'reject' })).toThrow('overlap')
  expect(() => oracle.startOf('hour', String)).toThrow('unit')
})

const at = Date.parse
const sorted = (pairs) => pairs.sort((a, b) => at(a[0]) - at(b[0]))
const merging = (order, endOf) => (pairs) =>
  order(pairs).reduce((merged, pair) => {
    const last = merged.at(-1)
    if (last && at(pair[0]) <= at(last[1])) last[1] = endOf(last[1], pair[1])
    else merged.push(pair)
    return merged
  }, [])
const later = (a, b) => (at(a) > at(b) ? a : b)
const earlier = (a, b) => (at(a) < at(b) ? a : b)
const utc = (date, change) => {
  const moved = new Date(date)
  change(moved)
  return moved.toISOString().slice(0, 10)
}
const fields = (date) => date.split('-').map(Number)

test.each([
  [
    'startOf week',
    'Sunday goes forward',
    (date) => utc(date, (it) => it.setUTCDate(it.getUTCDate() - it.getUTCDay() + 1)),
  ],
  [
    'startOf quarter',
    'the month is set before the day',
    (date) =>
      utc(
        date,
        (it) => (it.setUTCMonth(it.getUTCMonth() - (it.getUTCMonth() % 3)), it.setUTCDate(1)),
      ),
  ],
  [
    'endOf month',
    'the 31st spills over',
    (date) => utc(date, (it) => (it.setUTCMonth(it.getUTCMonth() + 1), it.setUTCDate(0))),
  ],
  [
    'endOf month',
    'no century rule',
    (date) =>
      date.includes('-02-')
        ? `${date.slice(0, 8)}${fields(date)[0] % 4 ? 28 : 29}`
        : TEMPORAL['endOf month'](date),
  ],
  [
    'monthsUntil',
    'the day is ignored',
    (a, b) => (fields(b)[0] - fields(a)[0]) * 12 + fields(b)[1] - fields(a)[1],
  ],
  ['monthsUntil', 'a mean month', (a, b) => Math.floor((at(b) - at(a)) / 2_629_746_000)],
  [
    'businessDaysUntil',
    'holidays at weekends count twice',
    (a, b, off) =>
      TEMPORAL.businessDaysUntil(a, b, []) - off.filter((date) => date >= a && date < b).length,
  ],
  [
    'businessDaysUntil',
    'the last part of a week is all work',
    (a, b) => Math.floor(TEMPORAL.daysUntil(a, b) / 7) * 5 + (TEMPORAL.daysUntil(a, b) % 7),
    { holidays: false },
  ],
  ['isValidTimestamp', 'Date.parse', (text) => !Number.isNaN(at(text)), { wellFormed: true }],
  [
    'isValidTimestamp',
    'the shape alone',
    (text) => /^[\d-]{10}T[\d:]{8}(\.\d+)?(Z|[+-]\d\d:\d\d)$/.test(text),
  ],
  ['overlaps', 'touching counts', (a, b) => at(a[0]) <= at(b[1]) && at(b[0]) <= at(a[1])],
  [
    'overlaps',
    'one inside the other is missed',
    (a, b) =>
      (at(a[0]) >= at(b[0]) && at(a[0]) < at(b[1])) ||
      (at(a[1]) > at(b[0]) && at(a[1]) <= at(b[1])),
  ],
  ['mergeIntervals', 'text is sorted', merging((pairs) => pairs.sort(), later)],
  ['mergeIntervals', 'the last end wins', merging(sorted, (_, end) => end)],
  [
    'subtractIntervals',
    'only the first cut',
    (pairs, cuts) => TEMPORAL.subtractIntervals(pairs, cuts.slice(0, 1)),
  ],
  [
    'subtractIntervals',
    'a touched interval is dropped',
    (pairs, cuts) => pairs.filter((pair) => !cuts.some((cut) => TEMPORAL.overlaps(pair, cut))),
  ],
  [
    'intersectIntervals',
    'reversed pairs are kept',
    (pairs, others) =>
      pairs.flatMap((a) => others.map((b) => [later(a[0], b[0]), earlier(a[1], b[1])])),
  ],
  [
    'intersectIntervals',
    'only the first match',
    (pairs, others) =>
      pairs.flatMap((a) =>
        TEMPORAL.intersectIntervals([a], others.filter((b) => TEMPORAL.overlaps(a, b)).slice(0, 1)),
      ),
  ],
])('%s finds that %s, in at least 19 of 20 seeds', (key, _, code, options) => {
  expect(failures(propertyOf(oracle, key, code, options))).toBeGreaterThanOrEqual(19)
})

test('a failure shrinks to what a person can read', () => {
  const { errorInstance } = fc.check(oracle.subtractIntervals((pairs) => pairs))
  expect(errorInstance.message).toMatch(
    /^subtractIntervals\(\[\["2000-01-01T0\d:00:00Z","2000-01-01T0\d:00:00Z"\]\], \[\[[^\]]*\]\]\) gave/,
  )
})
