import { Duration, LocalDate, LocalDateTime, LocalTime, Period } from 'civil-ts'
import { arbitrary } from 'civil-ts/testing'
import fc from 'fast-check'
import { describe, expect } from 'vitest'
import { amounts, CLOCK, MODES, orRefused, roundings, Temporal } from '../support/temporal.js'
import { law, ok, shown } from '../support/values.js'

// Temporal's own range, which is narrower.
const RANGE = { min: '-271821-04-20', max: '+275760-09-13' }
const dates = arbitrary.localDate(RANGE)
const walls = arbitrary.localDateTime(RANGE)
const times = arbitrary.localTime()
const durations = arbitrary.duration()
const overflows = fc.constantFrom(
  [undefined, 'constrain'],
  ['clamp', 'constrain'],
  ['reject', 'reject'],
)
const DATE = ['years', 'months', 'weeks', 'days']

const theirs = (value) =>
  Temporal[value._tag.replace('Local', 'Plain')].from(
    value._tag === 'LocalDateTime' ? { ...value, ...fractions(value) } : shown(value),
  )
const fractions = ({ nanosecond }) => ({
  millisecond: Math.floor(nanosecond / 1e6),
  microsecond: Math.floor(nanosecond / 1e3) % 1000,
  nanosecond: nanosecond % 1000,
})

/** Our text, or `refused` for a `Left` or a value that Temporal cannot hold. */
const ours = (result) => orRefused(() => (theirs(ok(result)), shown(result)))

describe.each([
  ['LocalDate', LocalDate, dates, DATE],
  ['LocalDateTime', LocalDateTime, walls, [...DATE, ...CLOCK]],
  ['LocalTime', LocalTime, times, CLOCK],
])('%s', (name, Type, values, units) => {
  law('prints the same text, and reads it', values, (value) => {
    const made =
      name === 'LocalDate'
        ? Temporal.PlainDate.from({ ...value })
        : Temporal[name.replace('Local', 'Plain')].from({ ...value, ...fractions(value) })
    expect(Type.toIso(value)).toBe(made.toString())
    expect(ok(Type.fromTemporal(made))).toEqual(value)
    if (name !== 'LocalTime')
      expect(ok(Type.fromTemporal(made.withCalendar('gregory')))).toEqual(value)
  })

  law(
    'adds and subtracts alike',
    values,
    amounts(units),
    overflows,
    (value, amount, [overflow, named]) => {
      const their = (operation) =>
        orRefused(() => theirs(value)[operation](amount, { overflow: named }).toString())
      fc.pre(orRefused(() => Temporal.Duration.from(amount)) !== 'refused')
      expect(ours(Type.plus(amount, overflow && { overflow })(value))).toBe(their('add'))
      expect(ours(Type.minus(amount, overflow && { overflow })(value))).toBe(their('subtract'))
    },
  )

  law('compares alike', values, values, (a, b) => {
    expect(Type.compare(b)(a)).toBe(theirs(a).constructor.compare(theirs(a), theirs(b)))
  })

  if (name !== 'LocalTime') {
    law('has the same weeks and days', values, (value) => {
      const their = theirs(value)
      const names = ['dayOfWeek', 'dayOfYear', 'inLeapYear', 'daysInMonth', 'daysInYear']
      expect(names.map((each) => Type[each](value))).toEqual(names.map((each) => their[each]))
      fc.pre(Math.abs(value.year) < 271_000)
      expect([Type.weekYear(value), Type.week(value)]).toEqual([their.yearOfWeek, their.weekOfYear])
    })

    const nearby = fc
      .tuple(values, fc.integer({ min: -70, max: 70 }), values)
      .map(([start, days, other]) => {
        const near = Type.with(name === 'LocalDate' ? {} : LocalDateTime.time(other))(
          ok(Type.plus({ days })(start)),
        )
        return [start, days % 3 && Math.abs(start.year) < 271_000 ? ok(near) : other]
      })

    law('finds the same difference', nearby, fc.constantFrom(...units), ([start, end], unit) => {
      fc.pre(Math.abs(start.year) < 271_000 && Math.abs(end.year) < 271_000)
      expect(shown(Type.until(end)(start))).toBe(
        theirs(start).until(theirs(end), { largestUnit: 'years' }).toString(),
      )
      const count = orRefused(() => theirs(start).until(theirs(end), { largestUnit: unit })[unit])
      fc.pre(Number.isSafeInteger(count))
      expect(Type.unitsUntil(unit, end)(start)).toBe(count)
    })
  }

  if (name !== 'LocalDate') {
    law(
      'rounds alike',
      values,
      roundings(name === 'LocalDateTime'),
      (value, [unit, increment, mode]) => {
        expect(ours(Type.round(unit, { increment, mode })(value))).toBe(
          orRefused(() =>
            theirs(value)
              .round({ smallestUnit: unit, roundingIncrement: increment, roundingMode: mode })
              .toString(),
          ),
        )
      },
    )

    law('cuts fractions alike', values, fc.nat(9), (value, digits) => {
      expect(Type.toIsoWith({ fractionDigits: digits })(value)).toBe(
        theirs(value).toString({ fractionalSecondDigits: digits }),
      )
    })

    law('measures the same exact time', values, values, (a, b) => {
      expect(shown(Duration.toPeriod(Type.durationUntil(b)(a)))).toBe(
        theirs(a).until(theirs(b), { largestUnit: 'hours' }).toString(),
      )
    })
  }
})

describe('Duration', () => {
  const inHours = (value) => value.round({ largestUnit: 'hours' }).toString()
  const their = ({ seconds, nanoseconds }) => Temporal.Duration.from({ seconds, nanoseconds })

  law('balances and prints alike', amounts(['days', ...CLOCK]), (amount) => {
    expect(shown(Duration.of(amount)).replace('ArithmeticError', 'refused')).toBe(
      orRefused(() => inHours(Temporal.Duration.from(amount))),
    )
  })

  law('adds and compares alike', durations, durations, (a, b) => {
    const sum = orRefused(() =>
      inHours(Temporal.Duration.from(inHours(their(a))).add(inHours(their(b)))),
    )
    expect(shown(Duration.plus(b)(a)).replace('ArithmeticError', 'refused')).toBe(sum)
    expect(Duration.compare(b)(a)).toBe(Temporal.Duration.compare(their(a), their(b)))
  })

  law(
    'rounds alike',
    arbitrary.duration({ min: '-P9999999D', max: 'P9999999D' }),
    roundings(true),
    (value, [unit, increment, mode]) => {
      expect(shown(Duration.round(`${unit}s`, { increment, mode })(value))).toBe(
        inHours(
          their(value).round({
            largestUnit: 'days',
            smallestUnit: unit,
            roundingIncrement: increment,
            roundingMode: mode,
          }),
        ),
      )
    },
  )

  law(
    'rounds a tie alike',
    fc.integer({ min: -9, max: 9 }),
    fc.constantFrom(...MODES),
    (minutes, mode) => {
      const value = ok(Duration.of({ seconds: minutes * 60 + 30 }))
      expect(shown(Duration.round('minutes', { mode })(value))).toBe(
        their(value).round({ smallestUnit: 'minute', roundingMode: mode }).toString(),
      )
    },
  )

  law('totals alike', durations, fc.constantFrom('days', ...CLOCK), (value, unit) => {
    const total = their(value).total(unit)
    expect(Math.abs(Duration.total(unit)(value) - total)).toBeLessThanOrEqual(
      Math.abs(total) * 2 * Number.EPSILON,
    )
  })
})

law(
  'a Period of one sign prints and reads alike',
  amounts(['years', 'months', 'days', ...CLOCK]),
  (amount) => {
    const made = orRefused(() => Temporal.Duration.from(amount))
    fc.pre(made !== 'refused')
    expect(shown(Period.of(amount))).toBe(made.toString())
    expect(Period.fromTemporal(made)).toEqual(Period.of(amount))
  },
)

law(
  'a fraction of hours or minutes is spread alike',
  fc.nat(99),
  fc.nat(999_999_999),
  fc.constantFrom('H', 'M', 'S'),
  fc.constantFrom('', '-'),
  (whole, fraction, letter, sign) => {
    const text = `${sign}PT${whole}.${fraction}${letter}`
    expect(shown(Period.fromIso(text))).toBe(Temporal.Duration.from(text).toString())
  },
)
