import { DateTime, Interval, LocalDate, LocalDateTime, Period, TimeWindow } from 'civil-ts'
import { arbitrary } from 'civil-ts/testing'
import fc from 'fast-check'
import { expect } from 'vitest'
import { intervalsOf } from '../support/readers.js'
import { amounts, CLOCK, MODES, orRefused, Temporal } from '../support/temporal.js'
import { countedLaw, law, ok } from '../support/values.js'

const UNITS = ['years', 'months', 'weeks', 'days', ...CLOCK]
const zoned = arbitrary
  .dateTime({ min: '1900-01-01T00:00Z', max: '2030-01-01T00:00Z' })
  .filter(({ zone }) => zone !== null)
const their = (value) => {
  if (value._tag === 'DateTime')
    return new Temporal.ZonedDateTime(DateTime.toEpochNanoseconds(value), value.zone)
  return Temporal.PlainDate.from(LocalDate.toIso(value))
}
const small = amounts(UNITS).filter((amount) =>
  Object.values(amount).every((count) => Math.abs(count) <= 40),
)

/** Two values, of which one lies near a transition. */
const pairs = fc
  .tuple(
    zoned,
    fc.oneof(
      small,
      amounts(['days', 'hours', 'minutes']).map((amount) =>
        Object.fromEntries(Object.entries(amount).map(([unit, count]) => [unit, count % 27])),
      ),
    ),
    fc.boolean(),
  )
  .map(([near, amount, swap]) => {
    const other = ok(DateTime.plus(amount)(near))
    return swap ? [other, near] : [near, other]
  })

/** From the second occurrence of a repeated time, Temporal's own difference does not lead to the end. */
const startsInRepeat = (start) =>
  !DateTime.equals(start)(ok(DateTime.with({}, { overlap: 'earlier' })(start)))

law(
  'start + until = end, in whatever zone the end is given',
  pairs,
  arbitrary.timeZone(),
  ([start, end], zone) => {
    const period = DateTime.until(ok(DateTime.inZone(zone)(end)))(start)
    expect(ok(DateTime.plus(period)(start))).toEqual(end)
  },
)

countedLaw(
  'until and unitsUntil are those of Temporal',
  0.8,
  pairs,
  fc.constantFrom(...UNITS),
  ([start, end], unit) => {
    const expected = orRefused(() => their(start).until(their(end), { largestUnit: 'years' }))
    if (startsInRepeat(start)) return false
    expect(DateTime.until(end)(start)).toEqual(ok(Period.fromTemporal(expected)))
    expect(DateTime.unitsUntil(unit, end)(start)).toBe(
      their(start).until(their(end), { largestUnit: unit })[unit],
    )
    return true
  },
)

const courses = fc.oneof(
  fc.tuple(
    arbitrary.localDate({ min: '1900-01-01', max: '2100-01-01' }),
    small.map((amount) => ok(Period.of(amount))),
  ),
  pairs.map(([start, end]) => [start, DateTime.until(end)(start)]),
)
const isSound = (from) => from._tag !== 'DateTime' || !startsInRepeat(from)

countedLaw(
  'Period.total is that of Temporal',
  0.8,
  courses,
  fc.constantFrom(...UNITS),
  ([from, period], unit) => {
    const total = ok(Period.total(unit, from)(period))
    const expected = orRefused(() =>
      Temporal.Duration.from(Period.toIso(period)).total({ unit, relativeTo: their(from) }),
    )
    if (!isSound(from) || expected === 'refused') return false
    // The polyfill rounds twice.
    expect(Math.abs(total - expected)).toBeLessThanOrEqual(Math.abs(expected) * 1e-15)
    return true
  },
)

const roundings = fc.nat(UNITS.length - 1).chain((index) =>
  fc.record({
    unit: fc.constant(UNITS[index]),
    largest: fc.option(fc.constantFrom(...UNITS.slice(0, Math.min(index, 6) + 1)), {
      nil: undefined,
      freq: 3,
    }),
    increment: fc.constantFrom(1, 1, 2, 4),
    mode: fc.constantFrom(...MODES),
  }),
)

/** Node 26 rounds P1Y to the nearest month as P1Y1M. The polyfill covers such cases on Node 20. */
const misleadsNative = (unit, truncated) =>
  'Temporal' in globalThis && !CLOCK.includes(unit) && truncated[unit] === 0 && !truncated.blank

countedLaw(
  'Period.round is that of Temporal',
  0.6,
  courses,
  roundings,
  ([from, period], { unit, largest, increment, mode }) => {
    const rounded = Period.round(unit, { from, largest, increment, mode })(period)
    const theirs = (roundingMode) =>
      Temporal.Duration.from(Period.toIso(period)).round({
        smallestUnit: unit,
        largestUnit: largest,
        roundingIncrement: increment,
        roundingMode,
        relativeTo: their(from),
      })
    const expected = orRefused(() => theirs(mode))
    if (!isSound(from) || expected === 'refused' || misleadsNative(unit, theirs('trunc')))
      return false
    expect(rounded).toEqual(Period.fromTemporal(expected))
    return true
  },
)

const ODD = ['America/New_York', 'Australia/Lord_Howe', 'Pacific/Apia', 'Asia/Kathmandu']

law(
  'transitions are those of Temporal',
  fc.oneof(
    ...ODD.map((zone) =>
      arbitrary.dateTime({ zone, min: '1870-01-01T00:00Z', max: '2037-01-01T00:00Z' }),
    ),
  ),
  (value) => {
    for (const direction of ['next', 'previous'])
      expect(DateTime[`${direction}Transition`](value).value).toEqual(
        DateTime.fromTemporal(their(value).getTimeZoneTransition(direction)).right,
      )
  },
)

law(
  'the unit around a value holds it, and abuts the next',
  fc.oneof(zoned, arbitrary.localDateTime({ max: '9000-01-01', min: '0000-01-01' })),
  fc.constantFrom('year', 'month', 'week', 'day'),
  (value, unit) => {
    const around = ok(Interval.containing(unit)(value))
    expect(Interval.contains(value)(around)).toBe(true)
    expect(Interval.contains(around.end)(ok(Interval.containing(unit)(around.end)))).toBe(true)
    expect(around.start).toEqual(ok({ DateTime, LocalDateTime }[value._tag].startOf(unit)(value)))
  },
)

law(
  'an interval keeps its order in any zone',
  zoned.chain((value) =>
    fc.tuple(
      fc.constant(value.zone),
      intervalsOf(
        fc
          .integer({ min: -90, max: 90 })
          .map((minutes) => ok(LocalDateTime.plus({ minutes })(DateTime.local(value)))),
        LocalDateTime,
      ),
    ),
  ),
  ([zone, local]) => {
    const placed = ok(Interval.atZone(zone)(local))
    expect(Interval.is(placed)).toBe(true)
    for (const side of ['start', 'end']) {
      const justBefore = ok(DateTime.minus({ nanoseconds: 1 })(placed[side]))
      expect(
        [placed[side], justBefore].map((each) =>
          LocalDateTime.isBefore(local[side])(DateTime.local(each)),
        ),
      ).toEqual([false, true])
    }
  },
)

law('a window reads back', arbitrary.localTime(), arbitrary.localTime(), (start, end) => {
  expect(ok(TimeWindow.fromIso(TimeWindow.toIso(TimeWindow.of(start, end))))).toEqual(
    TimeWindow.of(start, end),
  )
})

law(
  'weeks under any rules are counted as by hand',
  arbitrary.localDate({ min: '1900-01-01', max: '2100-01-01' }),
  fc.integer({ min: 1, max: 7 }),
  fc.integer({ min: 1, max: 7 }),
  (date, weekStart, minimalDays) => {
    // A week belongs to the year of the day that has `minimalDays` of the week from it on.
    let day = their(date)
    while (day.dayOfWeek !== weekStart) day = day.subtract({ days: 1 })
    day = day.add({ days: 7 - minimalDays })
    expect(LocalDate.weekWith({ weekStart, minimalDays })(date)).toEqual({
      weekYear: day.year,
      week: Math.ceil(day.dayOfYear / 7),
    })
  },
)
