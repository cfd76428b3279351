import { DateTime, Duration, LocalDate, LocalDateTime, LocalTime, Period } from 'civil-ts'
import { arbitrary } from 'civil-ts/testing'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { date, duration, law, ok, shown } from '../support/values.js'

const [times, durations, periods] = [
  arbitrary.localTime(),
  arbitrary.duration(),
  arbitrary.period(),
]
const INNER = { min: '-990000-01-01', max: '+990000-01-01' }

describe('wrap-around', () => {
  law(
    'whole days change no time',
    times,
    fc.maxSafeInteger(),
    fc.integer(),
    (time, days, fewer) => {
      expect(ok(LocalTime.plus({ days })(time))).toEqual(time)
      expect(ok(LocalTime.plus({ hours: 24 * fewer })(time))).toEqual(time)
    },
  )

  law('minus undoes plus', times, durations, (time, amount) => {
    expect(ok(LocalTime.minus(amount)(ok(LocalTime.plus(amount)(time))))).toEqual(time)
  })

  law(
    'any amount adds exactly',
    times,
    fc.array(fc.maxSafeInteger(), { minLength: 6, maxLength: 6 }),
    (time, counts) => {
      const sizes = {
        hours: 3600e9,
        minutes: 60e9,
        seconds: 1e9,
        milliseconds: 1e6,
        microseconds: 1e3,
        nanoseconds: 1,
      }
      const total = Object.values(sizes).reduce(
        (sum, size, index) => sum + BigInt(size) * BigInt(counts[index]),
        BigInt(LocalTime.toNanoOfDay(time)),
      )
      const amount = Object.fromEntries(
        Object.keys(sizes).map((unit, index) => [unit, counts[index]]),
      )
      const day = 86_400n * 10n ** 9n
      expect(LocalTime.toNanoOfDay(ok(LocalTime.plus(amount)(time)))).toBe(
        Number(((total % day) + day) % day),
      )
    },
  )

  law('shifts compose, while their sum is in range', times, durations, durations, (time, a, b) => {
    const sum = Duration.plus(b)(a)
    fc.pre(sum._tag === 'Right')
    expect(LocalTime.shift(b)(LocalTime.shift(a)(time))).toEqual(LocalTime.shift(sum.right)(time))
  })

  law('shifting by the distance reaches the other time', times, times, (a, b) => {
    expect(LocalTime.shift(LocalTime.distance(b)(a))(a)).toEqual(b)
  })

  law('the two distances of different times make 24 hours', times, times, (a, b) => {
    fc.pre(!LocalTime.equals(a)(b))
    expect(ok(Duration.sum([LocalTime.distance(b)(a), LocalTime.distance(a)(b)]))).toEqual(
      duration('PT24H'),
    )
  })

  law('with never wraps', times, fc.integer({ min: -30, max: 60 }), (time, hour) => {
    expect(LocalTime.with({ hour })(time)).toMatchObject(
      hour >= 0 && hour < 24 ? { right: { ...time, hour } } : { left: { _tag: 'OutOfRange' } },
    )
  })
})

describe('month overflow, while the result is in range', () => {
  const [dates, counts] = [arbitrary.localDate(INNER), fc.integer({ min: -5000, max: 5000 })]
  const plus = (months, overflow, value) => LocalDate.plus({ months }, { overflow })(value)

  law('clamp stays in the target month', dates, counts, (value, months) => {
    const { year, month, day } = ok(plus(months, 'clamp', value))
    expect(year * 12 + month).toBe(value.year * 12 + value.month + months)
    expect(day).toBe(Math.min(value.day, LocalDate.daysInMonth(ok(LocalDate.of({ year, month })))))
  })

  law('clamp keeps order', dates, fc.nat(40), counts, (value, days, months) => {
    const later = ok(LocalDate.plus({ days })(value))
    expect(
      LocalDate.isBeforeOrEqual(ok(plus(months, 'clamp', later)))(ok(plus(months, 'clamp', value))),
    ).toBe(true)
  })

  law(
    'roll exceeds clamp by the days clamped, and reject fails just when they differ',
    dates,
    counts,
    (value, months) => {
      const [clamped, rolled] = [ok(plus(months, 'clamp', value)), ok(plus(months, 'roll', value))]
      expect(LocalDate.daysUntil(rolled)(clamped)).toBe(value.day - clamped.day)
      expect(shown(plus(months, 'reject', value))).toBe(
        LocalDate.equals(rolled)(clamped) ? shown(clamped) : 'OutOfRange',
      )
    },
  )

  test('not laws: a month and back, and one month twice', () => {
    const next = ok(plus(1, 'clamp', date('2023-01-31')))
    expect(shown(plus(-1, 'clamp', next))).toBe('2023-01-28')
    expect([shown(plus(1, 'clamp', next)), shown(plus(2, 'clamp', date('2023-01-31')))]).toEqual([
      '2023-03-28',
      '2023-03-31',
    ])
  })
})

describe.each([
  ['LocalDate', LocalDate, arbitrary.localDate],
  ['LocalDateTime', LocalDateTime, arbitrary.localDateTime],
])('%s', (_, Type, values) => {
  law('start + until = end', values(), values(), (start, end) => {
    expect(ok(Type.plus(Type.until(end)(start))(start))).toEqual(end)
  })

  const units = fc.constantFrom(
    'century',
    'decade',
    'year',
    'weekYear',
    'quarter',
    'month',
    'week',
    'day',
  )
  law(
    'a value lies in its unit, and rounds to an edge of it',
    values(INNER),
    units,
    (value, unit) => {
      const [start, end] = [ok(Type.startOf(unit)(value)), ok(Type.endOf(unit)(value))]
      const next = ok(Type.plus(Type === LocalDate ? { days: 1 } : { nanoseconds: 1 })(end))
      expect(Type.clamp(start, end)(value)).toBe(value)
      expect([ok(Type.startOf(unit)(end)), ok(Type.startOf(unit)(next))]).toEqual([start, next])
      expect(ok(Type.round(unit, { mode: 'floor' })(value))).toEqual(start)
      expect(ok(Type.round(unit, { mode: 'ceil' })(value))).toEqual(
        Type.equals(start)(value) ? start : next,
      )
    },
  )
})

describe('DateTime', () => {
  const values = arbitrary.dateTime({ min: '-200000-01-01T00:00Z', max: '+200000-01-01T00:00Z' })

  law('start + durationUntil = end', values, values, (start, end) => {
    expect(DateTime.equals(end)(ok(DateTime.plus(DateTime.durationUntil(end)(start))(start)))).toBe(
      true,
    )
  })

  law(
    'a value lies in its unit',
    values,
    fc.constantFrom('month', 'day', 'halfday', 'hour', 'minute'),
    (value, unit) => {
      expect([
        DateTime.isBeforeOrEqual(value)(ok(DateTime.startOf(unit)(value))),
        DateTime.isAfterOrEqual(value)(ok(DateTime.endOf(unit)(value))),
      ]).toEqual([true, true])
    },
  )
})

describe('amounts', () => {
  law(
    'dividing undoes multiplying, while the product is in range',
    durations,
    fc.integer({ min: -999, max: 999 }),
    (value, factor) => {
      const product = Duration.times(factor)(value)
      fc.pre(factor !== 0 && product._tag === 'Right')
      expect(ok(Duration.divide(factor)(product.right))).toEqual(value)
    },
  )

  law('a duration survives being a period', durations, (value) => {
    expect(ok(Period.toDuration(Duration.toPeriod(value)))).toEqual(value)
  })

  law('minus undoes plus on periods, while the sum is in range', periods, periods, (a, b) => {
    const sum = Period.plus(b)(a)
    fc.pre(sum._tag === 'Right')
    expect(ok(Period.minus(b)(sum.right))).toEqual(a)
  })

  law(
    'a normalised period moves a value just as far',
    periods,
    arbitrary.localDateTime(),
    (amount, value) => {
      const normal = Period.normalize(amount)
      fc.pre(normal._tag === 'Right')
      expect(LocalDateTime.plus(normal.right)(value)).toEqual(LocalDateTime.plus(amount)(value))
    },
  )
})
