import { Ajv } from 'ajv'
import { BusinessDays, Interval, LocalDate } from 'civil-ts'
import * as C from 'civil-ts/codecs'
import { arbitrary } from 'civil-ts/testing'
import fc from 'fast-check'
import { expect } from 'vitest'
import { dayOf, naiveCalendar } from '../support/naive-holidays.js'
import { law, ok } from '../support/values.js'

const CODECS = [C.BusinessDaysFromList, C.BusinessDaysFromRecord].map((codec) => [
  codec,
  new Ajv({ strict: false }).compile(ok(C.toJsonSchema(codec, { target: 'draft-07' }))),
])

const dateAt = (day) => ok(LocalDate.fromEpochDay(day))
const moves = fc.dictionary(
  fc.constantFrom(...'1234567'),
  fc.option(fc.integer({ min: -7, max: 7 })),
  { noNullPrototype: true },
)
const calendars = fc
  .tuple(
    arbitrary.businessDays({ min: '2021-11-01', max: '2023-02-01' }),
    fc.array(moves, { maxLength: 4 }),
  )
  .map(([{ rules = [], ...rest }, some]) =>
    ok(
      BusinessDays.of({ ...rest, rules: rules.map((rule, at) => ({ ...rule, moves: some[at] })) }),
    ),
  )
const days = arbitrary.localDate({ min: '2021-01-01', max: '2024-01-01' }).map(dayOf)

law(
  'includes, within, holidaysWithin and until agree with a walk',
  calendars,
  days,
  fc.nat(500),
  (calendar, first, length) => {
    const { isHoliday, isWorked } = naiveCalendar(calendar, 2021, 2026)
    const all = Array.from({ length }, (_, at) => first + at)
    const [start, end] = [first, first + length].map(dateAt)
    const span = ok(Interval.of(start, end))
    const worked = all.filter(isWorked)
    expect(Array.from(BusinessDays.within(span)(calendar), dayOf)).toEqual(worked)
    expect(Array.from(BusinessDays.holidaysWithin(span)(calendar), dayOf)).toEqual(
      all.filter(isHoliday),
    )
    expect(all.map(dateAt).filter(BusinessDays.includes(calendar)).map(dayOf)).toEqual(worked)
    expect([
      BusinessDays.until(calendar, end)(start),
      0 - BusinessDays.until(calendar, start)(end),
    ]).toEqual([worked.length, worked.length])
  },
)

law(
  'plus agrees with a walk',
  calendars,
  days,
  fc.integer({ min: -150, max: 150 }),
  (calendar, first, count) => {
    const { isWorked } = naiveCalendar(calendar, 2015, 2030)
    let day = first
    for (let left = Math.abs(count); left > 0; left -= Number(isWorked(day)))
      day += Math.sign(count)
    expect(dayOf(ok(BusinessDays.plus(calendar, count)(dateAt(first))))).toBe(day)
  },
)

law('its text and its JSON read back, and fit their schemas', calendars, (calendar) => {
  for (const [codec, isValid] of CODECS) {
    const written = JSON.parse(JSON.stringify(codec.encode(calendar)))
    expect([ok(codec.decode(written)), isValid(written)]).toEqual([calendar, true])
  }
})
