import * as civil from 'civil-ts'
import { arbitrary } from 'civil-ts/testing'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { take } from '../support/naive-recurrence.js'
import { MODES, Temporal } from '../support/temporal.js'
import { bad, date, instant, law, ok, shown } from '../support/values.js'

const { DateTime, Interval } = civil

const ON_CALENDAR = [
  { days: 1 },
  { weeks: 2 },
  { months: 1 },
  { quarters: 1 },
  { years: 1 },
  { months: 1, days: 3 },
]
const ON_CLOCK = [{ minutes: 15 }, { hours: 5 }, { days: 1, hours: 1 }, { nanoseconds: 7 }]
const YEARS = { min: '1900-01-01', max: '2100-01-01' }

/** An anchor, which leans toward month ends and changes of the clocks, and an amount that suits it. */
const anchored = fc.oneof(
  fc.tuple(arbitrary.localDate(YEARS), fc.constantFrom(...ON_CALENDAR)),
  fc.tuple(
    fc.oneof(
      arbitrary.localDateTime(YEARS),
      arbitrary.dateTime({ min: '1970-01-01T00:00Z', max: '2037-01-01T00:00Z' }),
      fc
        .constantFrom(
          '2011-12-27T12:00[Pacific/Apia]',
          '2024-03-08T02:30[America/New_York]',
          '2024-01-31T01:30[Europe/London]',
        )
        .map(instant),
    ),
    fc.constantFrom(...ON_CALENDAR, ...ON_CLOCK),
  ),
)

const after = (anchor, amount, count) =>
  ok(
    civil[anchor._tag].plus(
      Object.fromEntries(Object.entries(amount).map(([unit, size]) => [unit, size * count])),
    )(anchor),
  )

const nudged = (value, steps) =>
  ok(
    civil[value._tag].plus(value._tag === 'LocalDate' ? { days: steps } : { nanoseconds: steps })(
      value,
    ),
  )

law(
  'the pieces of split tile the interval',
  anchored,
  fc.nat(12),
  fc.nat(1),
  ([start, amount], count, extra) => {
    const whole = ok(Interval.of(start, nudged(after(start, amount, count), extra)))
    const split = ok(Interval.split(amount)(whole))
    const pieces = [...split]
    expect(pieces.map((piece) => piece.start)).toEqual([...ok(Interval.steps(amount)(whole))])
    expect([start, ...pieces.map(({ end }) => end)]).toEqual([
      ...pieces.map((piece) => piece.start),
      whole.end,
    ])
    expect([...split]).toEqual(pieces)
    const isWhole = (piece) =>
      Interval.equals(piece)(ok(Interval.stepContaining(start, amount)(piece.start)))
    expect([...ok(Interval.split(amount, { remainder: 'drop' })(whole))]).toEqual(
      pieces.filter(isWhole),
    )
  },
)

law(
  'stepContaining holds its value, and agrees with a walk from the anchor either way',
  anchored,
  fc.integer({ min: -30, max: 30 }),
  fc.constantFrom(-1, 0, 1),
  ([anchor, amount], count, nudge) => {
    const Type = civil[anchor._tag]
    const value = nudged(after(anchor, amount, count), nudge)
    const walk = [
      ...Array.from({ length: 35 }, (_, index) => after(anchor, amount, index - 35)),
      ...take(ok(Interval.steps(amount)(Interval.from(anchor))), 35),
    ]
    const found = ok(
      Interval.stepContaining(
        anchor,
        amount,
      )(value.zone ? ok(DateTime.inZone('Asia/Tokyo')(value)) : value),
    )
    expect(Interval.contains(value)(found)).toBe(true)
    expect([found.start, found.end]).toEqual([
      walk.findLast(Type.isBeforeOrEqual(value)),
      walk.find(Type.isAfter(value)),
    ])
  },
)

test.each([
  [date('2024-01-31'), { months: 1 }, date('+085357-05-30'), '+085357-04-30/+085357-05-31'],
  [date('2024-03-30'), { months: 1 }, date('2023-03-01'), '2023-02-28/2023-03-30'],
  [
    instant('1970-01-01T00:00Z'),
    { nanoseconds: 10 },
    instant('2024-01-01T00:00:00.000000015Z'),
    '2024-01-01T00:00:00.00000001Z/2024-01-01T00:00:00.00000002Z',
  ],
  [date('2024-01-01'), { years: 1e15 }, date('2025-01-01'), 'ArithmeticError'],
  [date('2024-01-01'), { years: 1e15 }, date('2023-01-01'), 'ArithmeticError'],
  [date('2024-01-01'), { hours: 1 }, date('2025-01-01'), 'InvalidArgument'],
  [date('2024-01-01'), { days: 1 }, instant('2025-01-01T00:00Z'), 'InvalidArgument'],
])('the step around a far or unfit value %#', (anchor, amount, value, text) => {
  expect(shown(Interval.stepContaining(anchor, amount)(value))).toBe(text)
})

test.each([{}, { days: 0 }, { days: -1 }, { months: 1, days: -1 }, { hours: 1, minutes: -60 }])(
  '%j is no step',
  (amount) => {
    const value = instant('2024-01-01T00:00Z')
    for (const result of [
      Interval.split(amount)(Interval.from(value)),
      Interval.stepContaining(value, amount)(value),
    ])
      expect(bad(result).argument).toBe('amount')
  },
)

law(
  'a rounded relative time is the count that Temporal rounds to, in the largest unit that it fills',
  fc.tuple(
    fc.constantFrom(60, 3600, 86_400, 7200, 0),
    fc.integer({ min: -2000, max: 2000 }),
    fc.constantFrom(1, -1),
  ),
  fc.constantFrom(...MODES),
  ([near, off, sign], mode) => {
    const [base, seconds] = [instant('2024-01-01T00:00Z'), sign * (near + off)]
    const SIZES = { days: 86_400, hours: 3600, minutes: 60, seconds: 1 }
    const unitFor = (length) =>
      Object.keys(SIZES).find((unit) => Math.abs(length) >= SIZES[unit]) ?? 'seconds'
    const rounded = Temporal.Duration.from({ seconds })
      .round({ smallestUnit: unitFor(seconds), roundingMode: mode })
      .total('seconds')
    const write = DateTime.toRelativeString(base, 'en', { mode, units: Object.keys(SIZES) })
    expect(ok(write(ok(DateTime.plus({ seconds })(base))))).toBe(
      new Intl.RelativeTimeFormat('en').format(
        rounded / SIZES[unitFor(rounded)] + 0,
        unitFor(rounded),
      ),
    )
  },
)

test("a value that the anchor's zone or offset cannot show gets a Left at once", () => {
  const [first, last] = [
    [civil.LocalDateTime.min, '+14:00'],
    [civil.LocalDateTime.max, '-12:00'],
  ].map(([wall, offset]) => civil.LocalDateTime.atOffset(ok(civil.Offset.fromIso(offset)))(wall))
  for (const anchor of ['2024-01-01T00:00[Europe/Paris]', '2024-01-01T00:00Z'].map(instant))
    for (const amount of [{ days: 1 }, { nanoseconds: 1 }])
      for (const find of [Interval.stepContaining, Interval.stepIndex])
        expect([first, last].map(find(anchor, amount)).map(({ left }) => left?._tag)).toEqual([
          'ArithmeticError',
          'ArithmeticError',
        ])
})
