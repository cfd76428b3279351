import * as civil from 'civil-ts'
import { DateTime, Interval, Recurrence } from 'civil-ts'
import fc from 'fast-check'
import * as O from 'fp-ts/lib/Option.js'
import { beforeAll, expect } from 'vitest'
import { naiveOccurrences, placeOf, take, valueAt } from './naive-recurrence.js'
import { recordCodecOf, RECORDS } from './readers.js'
import { countedLaw, date, instant, law, ok } from './values.js'

const [HOUR, DAY] = [3_600_000, 86_400_000]
const REACH = {
  yearly: 2200 * DAY,
  monthly: 800 * DAY,
  weekly: 400 * DAY,
  daily: 400 * DAY,
  hourly: 20 * DAY,
  minutely: DAY,
  secondly: HOUR / 2,
}

const withAnyGap = (recurrences) =>
  fc
    .tuple(recurrences, fc.constantFrom('later', 'skip'))
    .map(([{ start, rule, include, exclude }, gap]) =>
      ok(Recurrence.of(start, rule, { include, exclude, gap })),
    )

/** Dense rules that start shortly before the clocks change, some in years that stand in for others. */
const nearChanges = fc
  .record({
    change: fc.constantFrom(
      ...[
        '2024-03-10T03:00[America/New_York]',
        '2024-11-03T01:59:59-04:00[America/New_York]',
        '2024-10-06T02:30[Australia/Lord_Howe]',
        '2024-04-07T01:59:59+11:00[Australia/Lord_Howe]',
        '2011-12-31T00:00[Pacific/Apia]',
        '2024-03-31T00:00[America/Nuuk]',
        '1867-10-19T15:00+14:58:47[America/Sitka]',
        '3000-03-09T03:00[America/New_York]',
        '9000-03-30T03:00[Europe/Paris]',
      ].map(instant),
    ),
    seconds: fc.oneof(
      fc.integer({ min: -600, max: 1500 }),
      fc.integer({ min: -4000, max: 90_000 }),
    ),
    rule: fc.record({
      frequency: fc.constantFrom('daily', 'hourly', 'minutely', 'secondly'),
      interval: fc.constantFrom(1, 1, 2, 7, 45),
      count: fc.option(fc.integer({ min: 1, max: 200 }), { nil: undefined }),
      byHour: fc.constantFrom(undefined, undefined, [2], [0, 2, 3, 23]),
      byMinute: fc.constantFrom(undefined, undefined, [0, 15, 30, 59]),
    }),
  })
  .map(({ change, seconds, rule }) =>
    ok(Recurrence.of(ok(DateTime.minus({ seconds })(change)), rule)),
  )

/** Rules that ask for days which some months lack. */
const atMonthEnds = fc
  .record({
    start: fc.constantFrom(
      ...['2023-01-31', '2024-02-29', '2023-03-01', '2023-08-30'].map(date),
      instant('2023-01-31T02:30[Australia/Sydney]'),
      instant('2021-12-31T00:30[America/Asuncion]'),
    ),
    rule: fc.record({
      frequency: fc.constantFrom('monthly', 'monthly', 'yearly'),
      skip: fc.constantFrom('backward', 'forward'),
      interval: fc.constantFrom(1, 1, 2, 5),
      count: fc.constantFrom(undefined, 7, 20),
      byDayOfMonth: fc.constantFrom(undefined, [31], [1, 31], [29, 30, 31], [-31, 15]),
      byMonth: fc.constantFrom(undefined, undefined, [2], [2, 3, 9]),
    }),
    byPosition: fc.constantFrom(undefined, undefined, [-1], [1, 3]),
    byHour: fc.constantFrom(undefined, [0, 2, 9]),
  })
  .map(({ start, rule, byPosition, byHour }) =>
    ok(
      Recurrence.of(start, {
        ...rule,
        byHour: start.zone && byHour,
        byPosition: rule.byDayOfMonth && byPosition,
      }),
    ),
  )

const recurrences = withAnyGap(fc.oneof(RECORDS.Recurrence, nearChanges, atMonthEnds))

const listOf = (recurrence, reach) => {
  const places = []
  for (const value of Recurrence.occurrences(recurrence)) {
    if (placeOf(value) >= placeOf(recurrence.start) + reach) break
    places.push(placeOf(value))
  }
  return places
}

/** The laws of occurrences, on a share of the usual number of cases. */
export const occurrenceLaws = (share) => {
  beforeAll(() => {
    const usual = fc.readConfigureGlobal()
    fc.configureGlobal({ ...usual, numRuns: Math.ceil(usual.numRuns * share) })
    return () => fc.configureGlobal(usual)
  })

  countedLaw('occurrences are those of a day-by-day filter', 0.6, recurrences, (recurrence) => {
    const reach = REACH[recurrence.rule.frequency]
    const expected = naiveOccurrences(recurrence, reach)
    expect(listOf(recurrence, reach).join()).toBe(expected.join())
    return expected.length > 0
  })

  countedLaw(
    'the parts of splitAt are together exactly the whole, and survive their codec',
    0.5,
    recurrences,
    fc.nat(39),
    fc.constantFrom(0, 0, 1, -1, -1000, HOUR, -DAY),
    (recurrence, index, distance) => {
      const list = take(Recurrence.occurrences(recurrence), 60)
      const near = list[index % list.length] ?? recurrence.start
      const cut = valueAt(recurrence.start, placeOf(near) + distance)
      const { before, after } = Recurrence.splitAt(cut)(recurrence)
      const isBefore = civil[cut._tag].isBefore(cut)
      fc.pre(list.length < 60 || !isBefore(list[59]))
      const [early, late] = [list.filter(isBefore), list.filter((value) => !isBefore(value))]
      const listed = (part, most) =>
        O.isSome(part) ? take(Recurrence.occurrences(part.value), most) : []
      expect([listed(before, 61), listed(after, list.length < 60 ? 61 : late.length)]).toEqual([
        early,
        late,
      ])
      expect([O.isSome(before), O.isSome(after)]).toEqual([early.length > 0, late.length > 0])
      if (O.isSome(before)) expect(Recurrence.last(before.value)).toEqual(O.some(early.at(-1)))
      if (O.isSome(after) && (recurrence.rule.count ?? recurrence.rule.until))
        expect(Recurrence.last(after.value)).toEqual(Recurrence.last(recurrence))
      for (const { value } of [before, after].filter(O.isSome))
        expect(ok(recordCodecOf('Recurrence').decode(JSON.parse(JSON.stringify(value))))).toEqual(
          value,
        )
      return early.length > 0 && late.length > 0
    },
  )

  law(
    'occurrences rise strictly, and are sound values in the zone of the start',
    recurrences,
    (recurrence) => {
      const values = take(Recurrence.occurrences(recurrence), 30)
      expect(
        values.every((value, at) => at === 0 || placeOf(values[at - 1]) < placeOf(value)),
      ).toBe(true)
      expect(values).toEqual(values.map((value) => valueAt(recurrence.start, placeOf(value))))
    },
  )

  countedLaw(
    'next, previous, includes and within agree with the list',
    0.6,
    recurrences,
    fc.array(fc.tuple(fc.nat(59), fc.constantFrom(0, 0, 1, -1, 1000, -1000, HOUR, -HOUR, -DAY)), {
      minLength: 2,
      maxLength: 4,
    }),
    (recurrence, probes) => {
      const list = take(Recurrence.occurrences(recurrence), 60)
      // A copy has counted nothing yet, so it must seek.
      const fresh = ok(
        Recurrence.of(recurrence.start, recurrence.rule, {
          include: recurrence.include,
          exclude: recurrence.exclude,
          gap: recurrence.gap,
        }),
      )
      const exact = (value) => placeOf(value) + (value.nanosecond ?? 0) / 1e6
      const values = probes
        .map(([index, shift]) =>
          valueAt(recurrence.start, placeOf(list[index % list.length] ?? recurrence.start) + shift),
        )
        .filter((value) => list.length < 60 || exact(value) < exact(list[59]))
      for (const value of values)
        expect([
          Recurrence.previous(value)(fresh),
          Recurrence.next(value)(fresh),
          Recurrence.includes(value)(fresh),
        ]).toEqual([
          O.fromNullable(list.findLast((each) => exact(each) < exact(value))),
          O.fromNullable(list.find((each) => exact(each) > exact(value))),
          list.some((each) => exact(each) === exact(value)),
        ])
      if (values.length < 2) return false
      const interval = ok(Interval.of(...values.slice(0, 2).sort((a, b) => exact(a) - exact(b))))
      expect([...Recurrence.within(interval)(fresh)]).toEqual(
        list.filter(
          (each) => exact(each) >= exact(interval.start) && exact(each) < exact(interval.end),
        ),
      )
      return list.length > 0
    },
  )
}
