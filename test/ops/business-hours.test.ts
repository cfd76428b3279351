// The expected values were worked out by hand.
import {
  BusinessHours,
  DateTime,
  Interval,
  LocalDate,
  LocalDateTime,
  Offset,
  TimeWindow,
} from 'civil-ts'
import { describe, expect, test } from 'vitest'
import { take } from '../support/naive-recurrence.js'
import { bad, date, instant, ok, shown, wall } from '../support/values.js'

const read = (text) => ok(BusinessHours.fromList(text))
const inBerlin = (text) => instant(`${text}[Europe/Berlin]`)
const SHOP =
  'Mo-Fr 09:00-12:30,13:30-17:30; Sa 10:00-14:00; 2024 Dec 24 09:00-12:00; 2024 Dec 25 off [Europe/Berlin]'

test.each([
  [SHOP, SHOP],
  ['24/7 [UTC]', '24/7 [UTC]'],
  ['Mo,We 9:00 - 24:00;[+01:00]', 'Mo,We 09:00-24:00 [+01:00]'],
  ['fr-mo 22:00-06:00 [europe/berlin]', 'Mo,Fr-Su 22:00-06:00 [Europe/Berlin]'],
  [
    '09:00-17:00;\nSu closed; We 13:00-14:00, 08:00-12:00 [UTC]',
    'Mo-Tu,Th-Sa 09:00-17:00; We 08:00-12:00,13:00-14:00 [UTC]',
  ],
  [
    '2024-12-25 off; 2024-12-28 off; Mo-Fr 09:00:30.5-17:00 [UTC]',
    'Mo-Fr 09:00:30.5-17:00; 2024 Dec 25 off; 2024 Dec 28 off [UTC]',
  ],
  ['24/7; 2024-12-25 off; 2024-12-25 10:00-11:00 [UTC]', '24/7; 2024 Dec 25 10:00-11:00 [UTC]'],
])('%j is written as %j', (text, written) => expect(BusinessHours.toList(read(text))).toBe(written))

test.each([
  ['Mo-Fr 09:00-17:00; ^PH off [UTC]', 'set calendar'],
  ['Mo,^SH 09:00-17:00 [UTC]', '"SH"'],

  ['Mo 09:00-^sunset [UTC]', '"sunset"'],
  ['^week 1-9 Mo 09:00-17:00 [UTC]', 'numbered weeks'],
  ['Mo^[1] 09:00-17:00 [UTC]', 'nth weekday'],
  ['Mo 18:00^+ [UTC]', 'no end'],
  ['Mo 09:00-17:00 ^|| "call" [UTC]', 'fallback'],

  ['Mo 22:00-^49:00 [UTC]', 'hour must be'],
  ['Mo ^24:00-06:00 [UTC]', '24:00 or later'],
  ['Mo ^09:00-09:00 [UTC]', 'empty'],
  ['Mo 09:00-17:00; ^2023-02-29 off [UTC]', 'February 2023'],
  ['Mo 09:00-17:00^', 'zone in brackets'],
  ['Mo 09:00-17:00 [^Mars/Base]', 'unknown'],
  ['Mo 09:00-17:00 [UTC] ^x', 'the end'],

  ['^', 'a weekday'],
])('%j is refused at the mark', (marked, cause) => {
  expect(bad(BusinessHours.fromList(marked.replace('^', '')))).toMatchObject({
    position: marked.indexOf('^'),
    message: expect.stringContaining(cause),
  })
})

const christmas = date('2024-12-25')
test.each([
  [{ week: { 2: ['09:00/12:00', '13:00/25:00'] } }, 'window 2 of Tuesday, "13:00/25:00"'],
  [{ week: { 7: ['09:00/09:00'] } }, 'window 1 of Sunday, "09:00/09:00": it is empty'],
  [{ week: { 1: '09:00/12:00' } }, 'the windows of Monday must be an array'],
  [{ week: { 1: [9] } }, 'window 1 of Monday'],
  [{ week: { 0: ['09:00/12:00'] } }, 'unknown key "0"'],

  [{ zone: 'Mars/Base' }, 'unknown'],
  [{ holidays: ['2024-12-25'] }, 'LocalDate records'],
  [{ exceptions: [{ date: christmas, windows: ['9'] }] }, 'window 1 of 2024-12-25'],
  [
    { holidays: [christmas], exceptions: [{ date: christmas, windows: ['09:00/12:00'] }] },
    '2024-12-25 is given twice',
  ],
])('of refuses %j', (fields, cause) => {
  expect(
    bad(BusinessHours.of({ zone: 'UTC', week: { 1: ['09:00/17:00'] }, ...fields })).message,
  ).toContain(cause)
})

test('hours have one spelling, and can be made again from their own fields', () => {
  const hours = ok(
    BusinessHours.of({
      zone: 'UTC',
      week: { 1: ['13:00/17:00', TimeWindow.literal('09:00/12:00'), '13:00/17:00'], 2: [] },
      holidays: [christmas, christmas],
      exceptions: [{ date: christmas, windows: [] }],
    }),
  )
  expect([hours, ok(BusinessHours.of(hours))]).toEqual([
    read('Mo 09:00-12:00,13:00-17:00; 2024-12-25 off [UTC]'),
    hours,
  ])
})

test.each([
  [SHOP, '2024-12-23T16:30', { hours: 4 }, '2024-12-24T12:00'],
  [SHOP, '2024-12-23T16:30', { hours: 4, nanoseconds: 1 }, '2024-12-26T09:00:00.000000001'],
  [SHOP, '2024-12-26T10:00', { hours: -1 }, '2024-12-26T09:00'],
  [SHOP, '2024-12-25T03:00', {}, '2024-12-25T03:00'],
  [
    'Fr 22:00-06:00; 2024-12-28 off [Europe/Berlin]',
    '2024-12-27T12:00',
    { hours: 8 },
    '2024-12-28T06:00',
  ],
  ['Su 00:00-24:00 [Europe/Berlin]', '2024-03-30T12:00', { hours: 23 }, '2024-04-01T00:00'],
  ['Su 00:00-24:00 [Europe/Berlin]', '2024-10-26T12:00', { hours: 25 }, '2024-10-28T00:00'],
  ['Su 02:30:00.5-03:30 [Europe/Berlin]', '2024-03-30T12:00', { minutes: 10 }, '2024-03-31T03:10'],
])('under %s, from %s, %j ends at %s', (text, start, amount, end) => {
  expect(ok(BusinessHours.plus(read(text), amount)(inBerlin(start)))).toEqual(inBerlin(end))
})

describe('it always ends', () => {
  const start = inBerlin('2024-01-01T00:00')
  const always = read('Mo-Su 06:00-18:00,18:00-06:00 [Europe/Berlin]')

  test('hours that never close', () => {
    const changes = (hours) =>
      [BusinessHours.nextOpening, BusinessHours.nextClosing].map((next) => next(hours)(start).value)
    expect(changes(always)).toEqual([undefined, undefined])
    expect(changes(read('24/7; 9000-01-01 off [Europe/Berlin]'))).toEqual(
      ['9000-01-02', '9000-01-01'].map(inBerlin),
    )
    const whole = Interval.from(DateTime.min)
    expect([...BusinessHours.within(whole)(always)].map(Interval.equals(whole))).toEqual([true])
    expect(take(BusinessHours.within(Interval.from(start))(read(SHOP)), 1)[0].start).toEqual(
      inBerlin('2024-01-01T09:00'),
    )
  })

  test('a hundred years, and no more', () => {
    const end = inBerlin('2124-01-01T00:00')
    const century = DateTime.durationUntil(end)(start)
    expect([
      ok(BusinessHours.until(always, end)(start)),
      ok(BusinessHours.plus(always, century)(start)),
    ]).toEqual([century, end])
    for (const result of [
      BusinessHours.until(always, start)(inBerlin('2124-01-01T00:01')),
      BusinessHours.plus(always, { ...century, nanoseconds: 1 })(start),
      BusinessHours.plus(always, { hours: -1e9 })(start),
      BusinessHours.plus(read('Mo 09:00-09:01 [UTC]'), { hours: 100 })(start),
    ])
      expect(bad(result).message).toContain('100 years')
  })

  test('more than a hundred years are refused beyond the range of DateTime too', () => {
    const [first, last] = [LocalDateTime.min, LocalDateTime.max].map(
      LocalDateTime.atOffset(Offset.zero),
    )
    for (const [from, to] of [
      [DateTime.max, last],
      [last, DateTime.max],
      [first, start],
      [first, last],
    ])
      expect(bad(BusinessHours.until(always, to)(from)).message).toContain('100 years')
  })

  test('10,000 holidays in a row', () => {
    const holidays = Array.from({ length: 10_000 }, (_, days) =>
      ok(LocalDate.plus({ days })(date('2024-01-01'))),
    )
    const hours = ok(BusinessHours.of({ ...read('09:00-17:00 [UTC]'), holidays }))
    expect(shown(BusinessHours.nextOpening(hours)(instant('2024-01-01T00:00Z')).value)).toBe(
      '2051-05-19T09:00:00+00:00[UTC]',
    )
  })
})

test('days, and values with no instant, are refused', () => {
  const [hours, local] = [read(SHOP), wall('2024-01-01T00:00')]
  expect(bad(BusinessHours.plus(hours, { days: 1 })(inBerlin('2024-01-01'))).message).toContain(
    'one working day',
  )
  expect(bad(BusinessHours.plus(hours, { hours: 1 })(local)).message).toContain(
    'got a LocalDateTime',
  )
  expect(() => BusinessHours.includes(hours)(local)).toThrow('value must be a DateTime')
  expect(() => BusinessHours.includes({})).toThrow('expected a BusinessHours')
})
