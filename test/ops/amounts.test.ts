import { Duration, Period } from 'civil-ts'
import { expect, test } from 'vitest'
import { bad, duration, ok, period, shown } from '../support/values.js'

const MAX = Number.MAX_SAFE_INTEGER

test.each([
  [Duration.of({ seconds: 17, milliseconds: 548 }), 'PT17.548S'],
  [Duration.of({ hours: 25, seconds: 5 }), 'PT25H5S'],
  [Duration.of({ days: 1, nanoseconds: -1 }), 'PT23H59M59.999999999S'],
  [Duration.of({ days: -1, nanoseconds: 1 }), '-PT23H59M59.999999999S'],
  [Duration.of(period('P1DT-1H')), 'PT23H'],
  [Duration.of({ months: 1 }), 'InvalidArgument'],
  [Duration.max, 'PT2501999792983H36M31.999999999S'],
  [Duration.plus({ nanoseconds: 1 })(Duration.max), 'ArithmeticError'],
  [Duration.minus({ nanoseconds: 1 })(Duration.min), 'ArithmeticError'],
  [Duration.plus(Duration.min)(Duration.max), 'PT0S'],
  [Duration.times(-3)(duration('PT0.4S')), '-PT1.2S'],
  [Duration.times(2)(Duration.max), 'ArithmeticError'],
  [Duration.times(NaN)(Duration.zero), 'OutOfRange'],
  [Duration.divide(3)(duration('-PT1S')), '-PT0.333333333S'],
  [Duration.divide(0)(Duration.max), 'InvalidArgument'],
  [Duration.divide(0.5)(Duration.max), 'ArithmeticError'],
  [Duration.sum([]), 'PT0S'],
  [Duration.sum([Duration.max, Duration.max, Duration.min, Duration.min]), 'PT0S'],
  [Duration.sum([Duration.max, Duration.max]), 'ArithmeticError'],
  [Duration.sum([Period.zero]), 'InvalidArgument'],
  [Duration.round('weeks')(duration('P11D')), 'PT336H'],
  [Duration.round('days', { increment: 10 })(duration('-P15D')), '-PT480H'],
  [Duration.round('days', { mode: 'ceil' })(Duration.max), 'ArithmeticError'],
  [Duration.round('minutes', { increment: 7 })(Duration.max), 'InvalidArgument'],
  [Duration.round('minute')(Duration.max), 'InvalidArgument'],
  [Duration.truncate('hours')(duration('-PT59M')), 'PT0S'],
  [Duration.toPeriod(duration('-P1DT1M')), '-PT24H1M'],
  [
    Period.of({
      millennia: 1,
      centuries: 1,
      decades: 1,
      quarters: 1,
      weeks: 1,
      days: 1,
      milliseconds: 1500,
      microseconds: 1,
    }),
    'P1110Y3M8DT1.500001S',
  ],
  [Period.of({ seconds: 1, nanoseconds: -1, minutes: -90 }), 'PT-90M0.999999999S'],
  [Period.of({ days: 1, milliseconds: -500 }), 'P1DT-0.5S'],
  [Period.of({ seconds: MAX, milliseconds: 1000 }), 'ArithmeticError'],
  [Period.plus({ days: 1 })(ok(Period.of({ days: MAX }))), 'ArithmeticError'],
  [Period.minus({ months: 13 })(period('P1Y')), 'P1Y-13M'],
  [Period.times(-2)(period('P1M-1DT0.6S')), 'P-2M2DT-1.2S'],
  [Period.times(0.5)(period('P1M')), 'OutOfRange'],
  [Period.with({ days: 0, hours: 2, years: undefined })(period('P1Y3D')), 'P1YT2H'],
  [Period.with({ weeks: 1 })(Period.zero), 'InvalidArgument'],
  [Period.with({ days: '1' })(Period.zero), 'OutOfRange'],
  [Period.normalize(period('P1Y-1M45DT-1H1500M61S')), 'P11M45DT24H1M1S'],
  [Period.datePart(period('P1Y2M3DT4H')), 'P1Y2M3D'],
  [Period.timePart(period('P1Y2M3DT4H5.5S')), 'PT4H5.5S'],
  [Period.toDuration(period('P1M')), 'InvalidArgument'],
  [Duration.literal('P1W'), 'PT168H'],
  [Period.literal('P1W'), 'P7D'],
])('%j is %s', (result, text) => expect(shown(result)).toBe(text))

test('questions', () => {
  const values = [Duration.zero, duration('-PT0.5S'), duration('PT1S')]
  expect([
    values.map(Duration.isZero),
    values.map(Duration.isNegative),
    values.map(Duration.toNanoseconds),
  ]).toEqual([
    [true, false, false],
    [false, true, false],
    [0n, -500_000_000n, 10n ** 9n],
  ])
  expect([
    Period.isZero(Period.zero),
    Period.isZero(period('P1M-1D')),
    Period.equals(period('PT1H'))(period('PT60M')),
  ]).toEqual([true, false, false])
  expect([
    Duration.is({ ...Duration.max, nanoseconds: -1 }),
    Duration.is({ ...Duration.min, nanoseconds: 1 }),
    Period.is({ ...Period.zero, days: 0.5 }),
  ]).toEqual([false, false, false])
  expect([
    Duration.total('weeks')(duration('P3DT12H')),
    Duration.total('seconds')(duration('PT17.548S')),
  ]).toEqual([0.5, 17.548])
})

test("the worked examples of tokei's durations", () => {
  const a = ok(Duration.of({ microseconds: 3_661_500_000 }))
  const b = Duration.truncate('minutes')(a)
  const c = Duration.negate(b)
  const d = ok(Duration.plus({ minutes: -10 })(c))
  expect([a, b, c, Duration.abs(c), ok(Duration.sum([a, b, c, d]))].map(Duration.toClock)).toEqual([
    '1:01:01.500000',
    '1:01:00',
    '-1:01:00',
    '1:01:00',
    '-0:09:58.500000',
  ])
  expect(Duration.parts(ok(Duration.of({ microseconds: 3_661_234_000 })))).toEqual({
    inverted: false,
    hours: 1,
    minutes: 1,
    seconds: 1,
    nanoseconds: 234e6,
  })
  expect(['P2WT3H', '-P2W'].map((text) => shown(Duration.fromIso(text)))).toEqual([
    'PT339H',
    '-PT336H',
  ])
  expect(bad(Duration.fromIso('-P2YT3H'))).toMatchObject({
    _tag: 'ParseError',
    message: expect.stringContaining('Period'),
  })
  expect(Duration.isLongerThan(duration('PT1H1S'))(a)).toBe(true)
})

test('a record has nanoseconds under a second, of the sign of its seconds', () => {
  const holds = (seconds, nanoseconds) => Duration.is({ _tag: 'Duration', seconds, nanoseconds })
  expect([holds(0, 999_999_999), holds(0, -999_999_999), holds(1, 1), holds(-1, -1)]).toEqual(
    Array(4).fill(true),
  )
  expect([holds(0, 1e9), holds(0, -1e9), holds(1, -1), holds(-1, 1), holds(MAX + 1, 0)]).toEqual(
    Array(5).fill(false),
  )
  expect(Duration.negate(duration('PT0.5S')).seconds).toBe(0)
})

test('an overflow names the range', () => {
  expect(
    [Duration.times(2)(Duration.max), Period.of({ weeks: MAX })].map(
      (result) => bad(result).message,
    ),
  ).toEqual([
    'the result is outside ±9007199254740991 seconds',
    'the result is outside ±9007199254740991',
  ])
})
