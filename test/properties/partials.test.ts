import { Chronology, Field, LocalDate, LocalDateTime, PartialDateTime } from 'civil-ts'
import { arbitrary } from 'civil-ts/testing'
import fc from 'fast-check'
import { expect } from 'vitest'
import { countedLaw, law, ok, partial } from '../support/values.js'

const locals = fc.oneof(arbitrary.localDate(), arbitrary.localTime(), arbitrary.localDateTime())
const ids = fc.constantFrom(
  'iso',
  'julian',
  'gregorianJulian',
  'buddhist',
  'coptic',
  'ethiopic',
  'islamic',
)
const { matches, next, previous } = PartialDateTime

/** Some fields of a value, as a partial. */
const cutFrom = (value, names) =>
  partial(Object.fromEntries(names.map((name) => [name, ok(Field.get(name)(value))])))

const search = (Type, wanted, from, amount, limit) => {
  for (let value = from; limit-- > 0;)
    if (matches(wanted)((value = ok(Type.plus(amount)(value))))) return value
  return undefined
}

law('a value matches the partial made from it, and the empty partial', locals, (value) => {
  expect([
    matches(PartialDateTime.from(value))(value),
    matches(PartialDateTime.empty)(value),
  ]).toEqual([true, true])
})

countedLaw(
  'a resolved value matches its partial',
  0.8,
  arbitrary.partialDateTime(),
  arbitrary.localDateTime(),
  (wanted, base) => {
    const resolved = PartialDateTime.resolve(wanted)(base)
    if (resolved._tag === 'Left') return false
    expect(matches(wanted)(resolved.right)).toBe(true)
    return true
  },
)

law(
  'a value that matches resolves to itself',
  arbitrary.localDateTime(),
  fc.subarray([
    'era',
    'year',
    'weekYear',
    'quarter',
    'month',
    'week',
    'dayOfYear',
    'day',
    'dayOfWeek',
    'clockHour',
    'nanosecond',
  ]),
  (value, names) => {
    expect(ok(PartialDateTime.resolve(cutFrom(value, names))(value))).toEqual(value)
  },
)

const DATE_FIELDS = [
  'era',
  'centuryOfEra',
  'year',
  'weekYear',
  'yearOfEra',
  'yearOfCentury',
  'quarter',
  'month',
  'week',
  'dayOfYear',
  'day',
  'dayOfWeek',
]
const starts = fc.oneof(
  arbitrary.localDate({ min: '-009000-01-01', max: '9000-01-01' }),
  arbitrary.localDate({ min: '-000003-01-01', max: '0003-01-01' }),
)

law(
  'next and previous equal a day-by-day search',
  starts,
  fc.integer({ min: -800, max: 800 }),
  fc.subarray(DATE_FIELDS, { maxLength: 3 }),
  (from, days, names) => {
    const wanted = cutFrom(ok(LocalDate.plus({ days })(from)), names)
    for (const [find, step] of [
      [next, 1],
      [previous, -1],
    ]) {
      const found = find(wanted)(from).value
      const near = found && Math.abs(LocalDate.daysUntil(found)(from)) <= 800
      expect(near ? found : undefined).toEqual(search(LocalDate, wanted, from, { days: step }, 800))
      if (found) expect(matches(wanted)(found)).toBe(true)
    }
  },
)

law(
  'next equals a day-by-day search in any calendar',
  ids,
  arbitrary.localDate({ min: '1581-01-01', max: '1584-01-01' }),
  fc.integer({ min: 1, max: 400 }),
  fc.subarray(['year', 'month', 'day']),
  (id, from, days, names) => {
    const fields = ok(Chronology.toFields(id)(ok(LocalDate.plus({ days })(from))))
    const wanted = partial(Object.fromEntries(names.map((name) => [name, fields[name]])), id)
    expect(next(wanted)(from).value).toEqual(search(LocalDate, wanted, from, { days: 1 }, 400))
  },
)

law(
  'next and previous equal a minute-by-minute search, for a partial that names its minute',
  arbitrary.localDateTime({ min: '2000-01-01', max: '2001-01-01' }),
  fc.integer({ min: 1, max: 1500 }),
  fc.constantFrom('minute', 'minuteOfDay'),
  fc.subarray(['dayOfWeek', 'halfday', 'hour', 'clockHourOfHalfday']),
  (value, minutes, minute, names) => {
    const from = ok(LocalDateTime.startOf('minute')(value))
    for (const [find, step] of [
      [next, 1],
      [previous, -1],
    ]) {
      const wanted = cutFrom(ok(LocalDateTime.plus({ minutes: step * minutes })(from)), [
        minute,
        ...names,
      ])
      expect(find(wanted)(from).value).toEqual(
        search(LocalDateTime, wanted, from, { minutes: step }, minutes),
      )
    }
  },
)

law(
  'a whole partial adds as its value does, while that is in range',
  arbitrary.localDateTime(),
  arbitrary.period(),
  (value, amount) => {
    const moved = LocalDateTime.plus(amount)(value)
    fc.pre(
      moved._tag === 'Right' &&
        Math.abs(value.year) < 990_000 &&
        Math.abs(amount.years) + Math.abs(amount.months) < 9000,
    )
    expect(ok(PartialDateTime.plus(amount)(PartialDateTime.from(value)))).toEqual(
      PartialDateTime.from(moved.right),
    )
  },
)

law('toFields and fromFields undo each other', ids, arbitrary.localDate(), (id, value) => {
  expect(ok(Chronology.fromFields(id)(ok(Chronology.toFields(id)(value))))).toEqual(value)
})

const YEAR_FIELDS = [
  ['year'],
  ['yearOfEra'],
  ['era', 'yearOfEra'],
  ['centuryOfEra', 'yearOfCentury'],
  ['yearOfCentury'],
]
const DAY_FIELDS = [
  ['month', 'day'],
  ['dayOfYear'],
  ['month', 'dayOfYear'],
  ['quarter', 'dayOfYear', 'day'],
  ['weekYear', 'week', 'month', 'day'],
]
const CLOCK_FIELDS = [
  [],
  ['hour', 'minuteOfDay'],
  ['halfday', 'secondOfDay'],
  ['clockHour', 'halfday', 'hourOfHalfday'],
]

law(
  'however a partial spells its day and its time, it moves as the full value does',
  arbitrary.localDateTime({ min: '1905-01-01', max: '1995-01-01' }),
  fc.tuple(
    ...[YEAR_FIELDS, DAY_FIELDS, CLOCK_FIELDS, [[], ['dayOfWeek']]].map((sets) =>
      fc.constantFrom(...sets),
    ),
  ),
  fc.integer({ min: -800, max: 800 }),
  (value, sets, count) => {
    const amount = sets[2].length > 0 ? { hours: count * 7 } : { days: count }
    const moved = ok(LocalDateTime.plus(amount)(value))
    expect(ok(PartialDateTime.plus(amount)(cutFrom(value, sets.flat())))).toEqual(
      cutFrom(moved, sets.flat()),
    )
  },
)
