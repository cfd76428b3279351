import fc from 'fast-check'
import { addDays } from '../data/calendar/months.js'
import { joinWall, type Wall } from '../data/calendar/wall.js'
import { isBetween } from '../data/checks.js'
import type { InvalidArgument } from '../data/errors.js'
import { floorMod } from '../data/math.js'
import { wallSeconds } from '../data/records/date-time.js'
import type { Endpoint } from '../data/records/interval.js'
import { FREQUENCIES, type Recurrence, type RecurrenceRule } from '../data/records/recurrence.js'
import { orThrow } from '../data/result.js'
import { checkedRecurrence, endLike, rulesOfEnd } from '../ops/recurrence/checked.js'
import { seekOf } from '../ops/recurrence/occurrences.js'
import { checkRule } from '../ops/recurrence/rule.js'
import { wallOf } from '../ops/shared/wall.js'
import { atWall } from '../ops/zone/resolve.js'
import { fixedRules } from '../ops/zone/rules.js'
import { leaning, sometimes } from './edges.js'

const placesUpTo = (max: number): fc.Arbitrary<number> =>
  leaning(
    [3, fc.integer({ min: 1, max })],
    [1, fc.integer({ min: -max, max: -1 })],
    [2, fc.constantFrom(1, -1, max, -max)],
  )

/** Any parts at all. Those that a frequency forbids are taken out afterwards. */
const anyRule = (withSkip: boolean): fc.Arbitrary<RecurrenceRule> => {
  const list = <A>(item: fc.Arbitrary<A>, oneIn: number) =>
    sometimes(fc.array(item, { minLength: 1, maxLength: 4 }), oneIn)
  const weekday = fc.integer({ min: 1, max: 7 })
  return fc.record({
    frequency: fc.constantFrom(...FREQUENCIES),
    interval: sometimes(
      leaning([3, fc.integer({ min: 2, max: 5 })], [1, fc.integer({ min: 6, max: 100 })]),
      2,
    ),
    count: sometimes(fc.integer({ min: 1, max: 40 }), 3),
    weekStart: sometimes(weekday, 3),
    byMonth: list(fc.integer({ min: 1, max: 12 }), 4),
    byWeek: list(placesUpTo(53), 3),
    byDayOfYear: list(placesUpTo(366), 8),
    byDayOfMonth: list(placesUpTo(31), 4),
    byDayOfWeek: leaning<RecurrenceRule['byDayOfWeek']>(
      [2, list(weekday, 2)],
      [1, list(fc.record({ n: placesUpTo(5), dayOfWeek: weekday }), 1)],
    ),
    byHour: list(leaning([1, fc.nat(3)], [1, fc.nat(23)]), 3),
    byMinute: list(leaning([1, fc.constantFrom(0, 30)], [1, fc.nat(59)]), 3),
    bySecond: list(fc.nat(59), 5),
    byPosition: list(placesUpTo(3), 4),
    ...(withSkip && {
      skip: sometimes(fc.constantFrom('backward' as const, 'forward' as const), 3),
    }),
  })
}

const allowedBeside = <A extends Endpoint>(
  start: A,
  rule: RecurrenceRule<A>,
): RecurrenceRule<A> => {
  const part = (checkRule(rule, start._tag !== 'LocalDate')?.left as InvalidArgument | undefined)
    ?.argument
  return part
    ? allowedBeside(start, { ...rule, [part]: part === 'frequency' ? 'daily' : undefined })
    : rule
}

/** The start nearest to a wall clock that iCalendar can write, of the type and the zone of a value. */
const writableStart = <A extends Endpoint>(value: A, near: Wall): A => {
  const wall = { ...near, nanosecond: 0 }
  if (value._tag !== 'DateTime') return endLike(value, wallSeconds(wall), 0, 0)
  return orThrow(atWall(value.zone === null ? fixedRules(0) : rulesOfEnd(value), wall)) as A
}

export const recurrencesOver = <A extends Endpoint>(
  starts: fc.Arbitrary<A>,
  withSkip: boolean,
): fc.Arbitrary<Recurrence<A>> => {
  const days = fc.integer({ min: -2, max: 40 })
  return fc
    .record({
      given: starts,
      rule: anyRule(withSkip),
      untilDays: sometimes(fc.nat(800), 3),
      include: sometimes(fc.array(days, { maxLength: 3 }), 3),
      exclude: sometimes(fc.array(fc.nat(5), { maxLength: 3 }), 3),
    })
    .map(({ given, rule, untilDays, include = [], exclude = [] }) => {
      // The Gregorian calendar repeats every 400 years, so any year has a like one that can recur.
      const year = isBetween(given.year, 1, 9990) ? given.year : 2000 + floorMod(given.year, 400)
      const start = writableStart(given, { ...wallOf(given), year })
      const after = (count: number): A =>
        writableStart(start, joinWall(addDays(start, count), wallOf(start)))
      const until = untilDays === undefined ? undefined : after(untilDays)
      const parts = {
        start,
        rule: allowedBeside(start, { ...rule, until }),
        include: include.map(after),
      }
      const seek = seekOf(orThrow(checkedRecurrence<A>(parts)))
      return orThrow(
        checkedRecurrence<A>({
          ...parts,
          exclude: exclude.flatMap((count) => seek(after(count), 1, false, after(400)) ?? []),
        }),
      )
    })
}
