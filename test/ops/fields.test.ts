import { Chronology, Field, LocalDate, LocalDateTime, LocalTime, PartialDateTime } from 'civil-ts'
import * as O from 'fp-ts/lib/Option.js'
import { describe, expect, test } from 'vitest'
import { bad, date, instant, ok, partial, shown, time, wall } from '../support/values.js'

const P = PartialDateTime
const iso = (text) => ok(P.fromIso(text))
const rows = (...cases) =>
  test.each(cases)('%j is %s', (result, text) => expect(shown(result)).toBe(text))

describe('Field', () => {
  rows(
    [Field.set('quarter', 1)(date('2023-05-31')), '2023-02-28'],
    [Field.addWrapped('quarter', 1)(date('2023-12-31')), '2023-03-31'],
    [Field.set('millisecond', 5)(time('10:00:00.123456789')), '10:00:00.005'],
    [Field.set('second', 5)(time('10:00:00.123456789')), '10:00:05.123456789'],
    [Field.addWrapped('microsecond', 1)(time('10:00:00.999999789')), '10:00:00.000000789'],
    [Field.add('nanosecond', -1)(LocalTime.midnight), '23:59:59.999999999'],
    [Field.add('hour', 2 ** 53 - 1)(LocalTime.midnight), '07:00:00'],
    [Field.addWrapped('year', 1)(LocalDate.max), '-999999-12-31'],
    [Field.add('weekYear', 1e9)(LocalDate.epoch), 'ArithmeticError'],
    [Field.add('centuryOfEra', 2 ** 53 - 1)(LocalDate.epoch), 'ArithmeticError'],
    [Field.add('day', 0.5)(LocalDate.epoch), 'OutOfRange'],
    [Field.addWrapped('day', NaN)(LocalDate.epoch), 'OutOfRange'],
    [Field.withMaximum('day')(date('2024-02-01')), '2024-02-29'],
    [Field.withMaximum('yearOfEra')(date('2024-01-01')), '+999999-01-01'],
    [Field.withMinimum('dayOfWeek')(date('2024-02-01')), '2024-01-29'],
    [Field.set('hour', 1)(LocalDate.epoch), 'InvalidArgument'],
    [Field.set('year', 1)(iso('--02-29')), 'InvalidArgument'],
    [Field.setText('month', 'FÉVR.', { locale: 'fr' })(date('2024-01-31')), '2024-02-29'],
    [Field.setText('month', '2')(date('2024-01-31')), '2024-02-29'],
    [Field.setText('year', '-44')(date('2024-01-31')), '-000044-01-31'],
    [Field.setText('halfday', 'pm')(time('01:00')), '13:00:00'],
    [Field.setText('month', 'Febtember')(LocalDate.epoch), 'ParseError'],
    [Field.setText('month', '13')(LocalDate.epoch), 'OutOfRange'],
    [Field.setText('month', 'May', { locale: 'xx' })(LocalDate.epoch), 'InvalidArgument'],
    [
      Field.add('dayOfWeek', 1)(partial({ year: 2023, month: 12, day: 31, dayOfWeek: 7 })),
      '[year=2024, month=1, day=1, dayOfWeek=1]',
    ],
    [
      Field.add('quarter', 1)(partial({ year: 2023, quarter: 4, month: 11 })),
      '[year=2024, quarter=1, month=2]',
    ],
    [
      Field.add('centuryOfEra', 1)(partial({ centuryOfEra: 19, year: 1999 })),
      '[centuryOfEra=20, year=2099]',
    ],
    [
      Field.add('yearOfCentury', 1)(partial({ yearOfCentury: 99, year: 1999 })),
      '[year=2000, yearOfCentury=0]',
    ],
  )

  test('a month outside January to December has no name', () => {
    expect(ok(Field.getText('month')(partial({ month: 1 }, 'coptic')))).toBe('1')
    expect(ok(Field.getText('month', { locale: 'ru' })(partial({ month: 1 }, 'julian')))).toBe(
      'январь',
    )
  })

  test('isSupported', () => {
    const supported = (value) =>
      ['day', 'hour', 'weeks', 'decades', 'centuries', 'hours', 'months']
        .filter((name) => Field.isSupported(name)(value))
        .join()
    expect(
      [
        LocalDate.epoch,
        LocalTime.noon,
        LocalDateTime.epoch,
        iso('2024-02'),
        partial({ centuryOfEra: 20 }),
      ].map(supported),
    ).toEqual([
      'day,weeks,decades,centuries,months',
      'hour,hours',
      'day,hour,weeks,decades,centuries,hours,months',
      'decades,centuries,months',
      'centuries',
    ])
  })
})

describe('making and changing partials', () => {
  test.each([
    { month: 2, day: 30 },
    { year: 2023, month: 2, day: 29 },
    { weekYear: 2021, week: 53 },
    { month: 13 },
    { hour: '1' },
  ])('%j is out of range', (fields) => {
    expect(bad(P.of(fields))._tag).toBe('OutOfRange')
  })

  test.each([
    { month: 6, week: 1 },
    { year: 2023, month: 2, day: 17, dayOfWeek: 1 },
    { day: 13, dayOfYear: 5 },
    { era: 0, year: 1 },
    { quarter: 1, month: 4 },
    { yearOfCentury: 1, month: 2, day: 29 },
    { halfday: 0, hour: 12 },
    { second: 5, secondOfDay: 6 },
    { millisecond: 1, nanosecond: 1e6 },
  ])('no date has %j', (fields) => expect(bad(P.of(fields))._tag).toBe('InvalidArgument'))

  test('key order is irrelevant', () => {
    const [a, b] = [
      partial({ dayOfWeek: 5, day: 13 }),
      ok(P.with({ dayOfWeek: 5 })(partial({ day: 13 }))),
    ]
    expect([JSON.stringify(a), P.equals(a)(b), P.fields(a), P.values(a), P.size(a)]).toEqual([
      JSON.stringify(b),
      true,
      ['day', 'dayOfWeek'],
      [13, 5],
      2,
    ])
    expect([
      P.is({ ...a, values: { day: 32 } }),
      P.is({ ...a, chronology: undefined }),
      P.is({ ...a, values: { day: 1, _tag: 1 } }),
    ]).toEqual([false, false, false])
  })

  rows(
    [P.without('year')(P.from(date('2024-02-29'))), '--02-29'],
    [P.with({ year: 2023 })(iso('--02-29')), 'OutOfRange'],
    [P.with({ millisecond: 5, hour: undefined })(P.from(LocalTime.noon)), '12:00:00.005'],
    [
      P.withChronology('julian')(partial({ year: 1900, month: 2, day: 28 })),
      '[year=1900, month=2, day=28] julian',
    ],
    [P.withChronology('coptic')(iso('---31')), 'OutOfRange'],
    [
      P.of({ year: 1582, month: 10, day: 10 }, { chronology: 'gregorianJulian' }),
      'InvalidArgument',
    ],
    [P.of({}, { chronology: 'hebrew' }), 'InvalidArgument'],
    [P.plus({ days: 50 })(iso('--05-15')), '--07-04'],
    [P.plus({ weeks: 1 })(iso('--02-22')), '--02-29'],
    [P.plus({ days: 1 })(iso('--12-31')), 'ArithmeticError'],
    [P.plus({ months: 1 })(iso('--12')), 'ArithmeticError'],
    [P.plusWrapped({ days: 2 ** 53 - 1 })(iso('-W-1')), '-W-4'],
    [P.plusWrapped({ years: 1 })(iso('--12')), 'InvalidArgument'],
    [P.plusWrapped({ days: 1 })(iso('10:20')), 'InvalidArgument'],
    [P.plus({ seconds: 3600 })(iso('10:20')), '11:20'],
    [P.plus({ seconds: 1 })(iso('10:20')), 'InvalidArgument'],
    [P.minus({ months: 1 })(iso('2024')), 'InvalidArgument'],
    [P.plus({ years: 1, months: 1 })(iso('2024-02-29')), '2025-03-29'],
    [P.plus({ years: 44 })(partial({ era: 0, yearOfEra: 44 })), '[era=1, yearOfEra=1]'],
    [
      P.plus({ days: 1 })(partial({ era: 1, yearOfEra: 2023, month: 2, day: 28 })),
      '[era=1, yearOfEra=2023, month=3, day=1]',
    ],
    [P.plus({ days: 1e9 })(iso('2024-02-29')), 'ArithmeticError'],
    [P.plus({ days: 1 })(partial({ day: 13, dayOfWeek: 7 })), '[day=14, dayOfWeek=1]'],
    [
      P.plus({ hours: 1 })(partial({ halfday: 0, clockHourOfHalfday: 11 })),
      '[halfday=1, clockHourOfHalfday=12]',
    ],
    [P.plus({ days: 6 })(partial({ month: 12, day: 30 }, 'coptic')), '[month=13, day=6] coptic'],
  )

  test('only partials with the same fields compare', () => {
    const [a, b] = [iso('2024-02'), iso('2023-12')]
    expect([
      ok(P.compare(b)(a)),
      ok(P.compare(a)(a)),
      P.isBefore(a)(b),
      P.isAfter(a)(b),
      P.isAfter(b)(a),
      P.isBefore(a)(a),
    ]).toEqual([1, 0, true, false, true, false])
    for (const relation of [P.isBefore, P.isAfter])
      expect(() => relation(a, iso('--02'))).toThrow('same calendar and fields')
    expect(
      [iso('--02'), ok(P.withChronology('julian')(a))].map((other) => shown(P.compare(other)(a))),
    ).toEqual(Array(2).fill('InvalidArgument'))
  })
})

describe('matching and resolving', () => {
  test('matches is false where a value lacks a field', () => {
    const values = [
      date('2024-02-29'),
      instant('2024-02-29T23:00-05:00'),
      iso('2024-02-29'),
      LocalTime.noon,
      iso('2024-02'),
      partial({ month: 2, day: 29 }, 'julian'),
    ]
    expect(values.map(P.matches(iso('--02-29')))).toEqual([true, true, true, false, false, false])
    expect(P.matches(partial({ month: 12, day: 25 }, 'julian'))(date('2024-01-07'))).toBe(true)
  })

  rows(
    [P.resolve(iso('--02-29'))(date('2023-06-01')), 'OutOfRange'],
    [P.resolve(iso('--02-29'), { overflow: 'clamp' })(date('2023-06-01')), '2023-02-28'],
    [P.resolve(iso('2023-03'))(date('2024-02-29')), '2023-03-29'],
    [P.resolve(iso('2023-100'))(date('2024-02-29')), '2023-04-10'],
    [P.resolve(iso('2020-W53-5'))(date('2024-02-29')), '2021-01-01'],
    [P.resolve(iso('-W53'))(date('2024-02-29')), 'InvalidArgument'],
    [P.resolve(iso('-W-5T12:20'))(wall('2024-02-26T08:00:30')), '2024-03-01T12:20:30'],
    [P.resolve(partial({ day: 13, dayOfWeek: 5 }))(date('2024-02-01')), 'InvalidArgument'],
    [P.resolve(iso('10:20'))(date('2024-02-01')), 'InvalidArgument'],
    [P.resolve(iso('10:20'))(time('23:59:01')), '10:20:01'],
    [
      P.resolve(iso('10:20'))(instant('2024-03-31T00:00[Europe/Paris]')),
      '2024-03-31T10:20:00+02:00[Europe/Paris]',
    ],
    [P.resolve(iso('02:20'))(instant('2024-03-31T00:00[Europe/Paris]')), 'TimeZoneError'],
    [P.resolve(partial({ month: 12, day: 25 }, 'julian'))(date('2023-06-01')), '2024-01-07'],
    [P.resolve(P.empty, { overflow: 'roll' })(LocalDate.epoch), 'InvalidArgument'],
  )

  test.each([
    ['next', iso('--02-29'), date('2096-02-29'), '2104-02-29'],
    ['next', iso('-W-5T12:20'), wall('2024-03-01T12:20'), '2024-03-08T12:20:00'],
    ['previous', iso('-W-5T12:20'), wall('2024-03-01T12:20:30'), '2024-03-01T12:20:00'],
    ['next', iso('---01'), wall('2024-03-01T00:00'), '2024-04-01T00:00:00'],
    ['next', iso('+900000'), LocalDate.min, '+900000-01-01'],
    ['next', partial({ era: 1 }), LocalDate.min, '0001-01-01'],
    ['previous', partial({ era: 0 }), LocalDate.max, '0000-12-31'],
    ['next', iso('2020-02'), date('2020-02-29'), undefined],
    ['next', partial({ era: 0, dayOfWeek: 1 }), LocalDate.epoch, undefined],
    ['next', iso('10:20'), LocalDate.epoch, undefined],
    ['next', P.empty, LocalDate.max, undefined],
    ['previous', P.empty, LocalDateTime.min, undefined],
  ])('%s %j from %j is %s', (name, wanted, from, text) =>
    expect(O.toUndefined(O.map(shown)(P[name](wanted)(from)))).toBe(text),
  )
})

describe('Chronology', () => {
  rows(
    [Chronology.fromFields('gregorianJulian')({ year: 1582, month: 10, day: 4 }), '1582-10-14'],
    [
      Chronology.fromFields('gregorianJulian')({ year: 1582, month: 10, day: 10 }),
      'InvalidArgument',
    ],
    [Chronology.fromFields('coptic')({ year: 1740, month: 13, day: 6 }), 'OutOfRange'],
    [Chronology.fromFields('islamic')({ year: 1445, month: 13, day: 1 }), 'OutOfRange'],
    [Chronology.fromFields('iso')({ year: 2024, month: 1 }), 'OutOfRange'],
    [Chronology.fromFields('julian')({ year: 999_999, month: 1, day: 1 }), 'ArithmeticError'],
    // Julian 31 January 1500 to its 29 February, which Joda-Time misses when it comes from 1600.
    [Chronology.minus('gregorianJulian', { months: 1199 })(date('1600-01-31')), '1500-03-10'],
    [
      Chronology.plus(
        'iso',
        { months: 1, hours: 1 },
        { overflow: 'roll' },
      )(wall('2023-01-31T23:30')),
      '2023-03-04T00:30:00',
    ],
    [
      Chronology.plus('iso', { months: 1 }, { overflow: 'reject' })(date('2023-01-31')),
      'OutOfRange',
    ],
    [Chronology.plus('coptic', { hours: 1 })(LocalDate.epoch), 'InvalidArgument'],
    [Chronology.plus('coptic', { years: 2 ** 53 - 1 })(LocalDate.epoch), 'ArithmeticError'],
    [Chronology.with('buddhist', { year: 2567 })(wall('2000-02-29T10:00')), '2024-02-29T10:00:00'],
  )
})

describe('fields that stand for others', () => {
  const moved = (fields, update) => {
    const result = update(partial(fields))
    return result._tag === 'Left' ? result.left._tag : result.right.values
  }
  const { plus, plusWrapped } = PartialDateTime

  test.each([
    [
      { yearOfEra: 2023, month: 2, day: 28 },
      plus({ days: 2 }),
      { yearOfEra: 2023, month: 3, day: 2 },
    ],
    [
      { yearOfEra: 2024, month: 2, day: 29 },
      plus({ years: 1 }),
      { yearOfEra: 2025, month: 2, day: 28 },
    ],
    [
      { yearOfEra: 2024, month: 2, day: 29 },
      Field.set('yearOfEra', 2023),
      { yearOfEra: 2023, month: 2, day: 28 },
    ],
    [{ yearOfEra: 1, month: 1, day: 1 }, plus({ days: -1 }), 'ArithmeticError'],
    [{ yearOfCentury: 99, month: 12, day: 31 }, plus({ days: 1 }), 'ArithmeticError'],
    [
      { yearOfCentury: 99, month: 12, day: 31 },
      plusWrapped({ days: 1 }),
      { yearOfCentury: 0, month: 1, day: 1 },
    ],
    [
      { year: 2024, month: 1, dayOfYear: 31 },
      plus({ days: 1 }),
      { year: 2024, month: 2, dayOfYear: 32 },
    ],
    [{ month: 1, dayOfYear: 31 }, plus({ days: 1 }), { month: 2, dayOfYear: 32 }],
    [{ month: 12, dayOfYear: 366 }, plus({ days: 1 }), 'ArithmeticError'],
    [{ hour: 10, minuteOfDay: 630 }, plus({ minutes: 45 }), { hour: 11, minuteOfDay: 675 }],
  ])('%j', (fields, update, expected) => expect(moved(fields, update)).toEqual(expected))

  test('no week 20 lies in the fourth quarter', () =>
    expect(PartialDateTime.of({ quarter: 4, week: 20 })._tag).toBe('Left'))
})
