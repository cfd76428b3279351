import {
  BusinessDays,
  DateTime,
  Interval,
  LocalDate,
  LocalDateTime,
  LocalTime,
  TimeWindow,
} from 'civil-ts'
import { expect, test } from 'vitest'
import { bad, date, instant, ok, shown } from '../support/values.js'

const read = (Type, text) => {
  const result = Interval.fromIso(Type.fromIso)(text)
  return result._tag === 'Left' ? result.left._tag : Interval.toIso(result.right)
}

test.each([
  [LocalDate, '2024-01-01/2024-01-01', '2024-01-01/2024-01-01'],
  [LocalDate, 'P1M/2024-03-31', '2024-02-29/2024-03-31'],
  [LocalDateTime, '2024-01-01T22:00/PT8H', '2024-01-01T22:00:00/2024-01-02T06:00:00'],
  [
    DateTime,
    '2024-03-30T12:00[Europe/Paris]/P1D',
    '2024-03-30T12:00:00+01:00[Europe/Paris]/2024-03-31T12:00:00+02:00[Europe/Paris]',
  ],
  ...[
    '2024-01-02/2024-01-01',
    '2024-01-01',
    '2024-01-01/',
    '2024-01-01/2024-02-30',
    'P1D/P1D',
    '2024-01-01/PT1H',
    '2024-01-01/P1X',
  ].map((text) => [LocalDate, text, 'ParseError']),
])('reading %#', (Type, text, answer) => expect(read(Type, text)).toBe(answer))

test('an error in the second end is placed in the whole text', () => {
  expect(bad(Interval.fromIso(LocalDate.fromIso)('2024-01-01/2024-02-30'))).toMatchObject({
    input: '2024-01-01/2024-02-30',
    position: 19,
    message: expect.stringContaining('day must be 1 to 29'),
  })
})

test('the ends are of one type that has a calendar', () => {
  const pairs = [
    [LocalDate.epoch, LocalDateTime.epoch],
    [LocalTime.midnight, LocalTime.noon],
    [LocalDate.max, LocalDate.min],
  ]
  expect(pairs.map((ends) => bad(Interval.of(...ends)).argument)).toEqual(['end', 'start', 'end'])
})

test.each([{}, { days: -1 }, { months: 1, days: -1 }, { hours: 1 }, { day: 1 }])(
  'dates take no step of %j',
  (amount) => {
    expect(bad(Interval.steps(amount)(ok(Interval.of(LocalDate.min, LocalDate.max))))._tag).toBe(
      'InvalidArgument',
    )
  },
)

test('steps are lazy, stop at the end of the range, and give no duplicate for a skipped day', () => {
  const all = ok(Interval.of(LocalDateTime.min, LocalDateTime.max))
  const [, second] = ok(Interval.steps({ nanoseconds: 1 })(all))
  expect(shown(second)).toBe('-999999-01-01T00:00:00.000000001')
  expect([...ok(Interval.steps({ millennia: 1000 })(all))].map(({ year }) => year)).toEqual([
    -999_999, 1,
  ])
  const apia = ok(
    Interval.of(
      instant('2011-12-29T12:00[Pacific/Apia]'),
      instant('2012-01-02T00:00[Pacific/Apia]'),
    ),
  )
  expect([...ok(Interval.steps({ days: 1 })(apia))].map(({ day }) => day)).toEqual([29, 31, 1])
})

test('a window cannot run past the last date', () => {
  expect(shown(TimeWindow.on(LocalDate.max)(TimeWindow.allDay))).toBe('ArithmeticError')
})

test.each([
  [{ weekend: [1, 2, 3, 4, 5, 6, 7] }, 'weekend'],
  [{ weekend: [0] }, 'weekend'],
  [{ weekend: 6 }, 'weekend'],
  [{ holidays: ['2024-01-01'] }, 'holidays'],
  [null, 'fields'],
])('%j is no calendar', (days, name) => {
  const error = bad(BusinessDays.of(days))
  expect(error.argument ?? error.field).toBe(name)
})

test('a million working days are 200,000 weeks', () => {
  const [calendar, monday] = [ok(BusinessDays.of({})), date('2024-01-01')]
  const end = ok(BusinessDays.plus(calendar, 1e6)(monday))
  expect([LocalDate.daysUntil(end)(monday), BusinessDays.until(calendar, end)(monday)]).toEqual([
    1.4e6, 1e6,
  ])
  expect(
    [
      BusinessDays.plus(calendar, 2 ** 53 - 1),
      BusinessDays.plus(calendar, 0.5),
      BusinessDays.plus({}, 1),
    ].map((plus) => shown(plus(monday))),
  ).toEqual(['ArithmeticError', 'OutOfRange', 'InvalidArgument'])
})

test('working days are equal whatever the order of their lists', () => {
  const office = ok(BusinessDays.of({ holidays: [date('2024-01-01'), date('2024-12-25')] }))
  const shuffled = { ...office, weekend: [7, 6], holidays: office.holidays.toReversed() }
  expect(BusinessDays.is(shuffled)).toBe(true)
  expect(BusinessDays.equals(office)(shuffled)).toBe(true)
  expect(BusinessDays.equals(office)(ok(BusinessDays.of({})))).toBe(false)
})

test.each([
  ['2010-11-06T12:00[America/St_Johns]', 'day', 'PT24H'],
  ['2010-11-07T12:00[America/St_Johns]', 'day', 'PT25H'],
  ['2010-11-06T23:30-03:30[America/St_Johns]', 'day', 'PT25H'],
  ['2024-04-07T01:15[Australia/Lord_Howe]', 'hour', 'PT1H30M'],
  ['2024-11-03T01:15-05:00[America/New_York]', 'hour', 'PT1H'],
  ['2024-11-03T01:15:00.0015Z', 'millisecond', 'PT0.001S'],
])('around %s, the %s lasts %s', (text, unit, length) => {
  const around = ok(Interval.containing(unit)(instant(text)))
  expect([shown(Interval.duration(around)), Interval.contains(instant(text))(around)]).toEqual([
    length,
    true,
  ])
})
