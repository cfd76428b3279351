import { BusinessDays, Interval, LocalDate } from 'civil-ts'
import { expect, test } from 'vitest'
import { bad, date, ok } from '../support/values.js'

const SPAN = ok(Interval.of(date('2025-01-01'), date('2061-01-01')))
const daysOf = (calendar) =>
  Array.from(BusinessDays.holidaysWithin(SPAN)(calendar), LocalDate.toIso)

test('null means no holiday in that year, and a move of 0 is none', () => {
  const boxingDay = ok(
    BusinessDays.of({ rules: [{ month: 12, day: 26, moves: { 1: 0, 2: null, 6: null } }] }),
  )
  expect(daysOf(boxingDay).slice(0, 3)).toEqual(['2025-12-26', '2027-12-26', '2029-12-26'])
  expect(BusinessDays.toList(boxingDay)).toBe('6,7;; Dec 26 if Tue none if Sat none')
  expect(ok(BusinessDays.of({ rules: [{ month: 1, day: 1, moves: {} }] })).rules).toEqual([
    { month: 1, day: 1 },
  ])
})

test.each([{ 7: 8 }, { 0: 1 }, { 1: '1' }, { 1: 0.5 }, [1], null])(
  'moves of %j are refused',
  (moves) =>
    expect(bad(BusinessDays.of({ rules: [{ month: 1, day: 1, moves }] })).message).toContain(
      'moves',
    ),
)

test.each(['if Sun +8 days', 'if Sun none if Sun +1 day', 'if Xyz none'])(
  'the text %s is refused',
  (text) => expect(bad(BusinessDays.fromList(`6,7;; Jan 1 ${text}`)).message).toContain('moves'),
)
