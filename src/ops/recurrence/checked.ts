import { SECONDS_PER_DAY } from '../../data/calendar/clock.js'
import { checkChoice, checkEach, isBetween } from '../../data/checks.js'
import { mustBe, outOfRange } from '../../data/errors.js'
import { checkDefined, isBag, type Bag } from '../../data/keys.js'
import { record } from '../../data/records/brand.js'
import { makeDateTime, wallOfSeconds } from '../../data/records/date-time.js'
import { remakeEnd, type Endpoint } from '../../data/records/interval.js'
import { readListed, vouchFor } from '../../data/records/lists.js'
import { LOCAL_DATE, makeLocalDate, makeLocalDateTime } from '../../data/records/local.js'
import {
  LAST_RECURRING_SECOND,
  LAST_RECURRING_YEAR,
  type Recurrence,
  type RecurrenceRule,
} from '../../data/records/recurrence.js'
import { checkShape, hasShape, type Shape } from '../../data/records/shape.js'
import {
  failureOf,
  flatMap,
  map,
  orThrow,
  right,
  type Check,
  type Result,
} from '../../data/result.js'
import {
  checkEndRecord,
  compareEnds,
  isEarlier,
  nanoOfEnd,
  secondOfEnd,
  shapeOfEnd,
} from '../shared/endpoint.js'
import { rulesOf } from '../zone/lookup.js'
import { firstInstantAt } from '../zone/resolve.js'
import { fixedRules, type Rules } from '../zone/rules.js'
import { checkRule, tidyRule } from './rule.js'

// From unchecked parts to a recurrence.

/** Local values are reckoned as if they were in UTC. */
export const rulesOfEnd = (value: Endpoint): Rules =>
  value._tag === 'DateTime' ? orThrow(rulesOf(value)) : fixedRules(0)

/** A value of the type and the zone of `like`. */
export const endLike = <A extends Endpoint>(
  like: A,
  second: number,
  nanos: number,
  offset: number,
): A => {
  const wall = wallOfSeconds(second + offset, nanos)
  if (like._tag === 'DateTime') return makeDateTime(wall, offset, like.zone) as A
  return (like._tag === 'LocalDate' ? makeLocalDate(wall) : makeLocalDateTime(wall, wall)) as A
}

export const checkRecurringYear = (name: string, { year }: Endpoint): Check =>
  isBetween(year, 0, LAST_RECURRING_YEAR)
    ? undefined
    : outOfRange(name, year, 0, LAST_RECURRING_YEAR, ' in its year')

const checkLike = (name: string, start: Endpoint, value: unknown): Check =>
  isBag(value) && value._tag === start._tag
    ? checkShape(shapeOfEnd(value), value)
    : mustBe(name, `a ${start._tag}, as start is`, value)

/** In order, with no repeats, and in the zone of the start. */
const readValues = <A extends Endpoint>(
  name: string,
  start: A,
  list: unknown,
): Result<readonly A[]> => {
  const failure = checkEach(name, list, (value) => checkLike(name, start, value))
  if (failure) return failure
  const { offsetAt } = rulesOfEnd(start)
  const values = (list as A[])
    .map((value) =>
      endLike(start, secondOfEnd(value), nanoOfEnd(value), offsetAt(secondOfEnd(value))),
    )
    .sort(compareEnds)
    .filter((value, index, all) => index === 0 || isEarlier(all[index - 1] as A, value))
  return (
    checkEach(name, values, (value) => checkRecurringYear(name, value as A)) ??
    right(Object.freeze(values))
  )
}

/** The whole second of the start's type that ends a rule at the same occurrence, as text needs. */
const readUntil = <A extends Endpoint>(start: A, given: unknown): Result<A | undefined> => {
  if (given === undefined) return right(undefined)
  const failure = hasShape(LOCAL_DATE, given) ? undefined : checkLike('until', start, given)
  if (failure) return failure
  const until = given as Endpoint
  const rules = rulesOfEnd(start)
  const isWholeDay = until._tag !== start._tag
  const last = isWholeDay
    ? firstInstantAt(rules, secondOfEnd(until) + SECONDS_PER_DAY) - 1
    : secondOfEnd(until)
  const fraction = nanoOfEnd(start)
  const second = last + Number(fraction > 0 && (isWholeDay || nanoOfEnd(until) >= fraction))
  const offset = rules.offsetAt(second)
  if (second + offset > LAST_RECURRING_SECOND) return right(undefined)
  const value = endLike(start, second, 0, offset)
  return checkRecurringYear('until', value) ?? right(value)
}

export const checkStart = (start: unknown): Check =>
  checkEndRecord('start', start) ?? checkRecurringYear('start', start as Endpoint)

export const checkedRecurrence = <A extends Endpoint>(parts: Bag): Result<Recurrence<A>> => {
  const start = parts.start as A
  const rule = parts.rule as RecurrenceRule<A>
  const { include = [], exclude = [], gap = 'later' } = parts
  return (
    checkStart(start) ??
    checkRule(rule, start._tag !== 'LocalDate') ??
    checkChoice('gap', gap, ['later', 'skip']) ??
    flatMap(readUntil(start, rule.until), (until) =>
      flatMap(readValues('include', start, include), (included) =>
        map(readValues('exclude', start, exclude), (excluded) => {
          const recurrence = record<Recurrence<A>>({
            _tag: 'Recurrence',
            start: remakeEnd(start),
            rule: tidyRule(rule, until, start),
            include: included,
            exclude: excluded,
            // Only a named zone has gaps.
            gap: gap === 'skip' && rulesOfEnd(start).id ? gap : 'later',
          })
          return vouchFor(recurrence)
        }),
      ),
    )
  )
}

/** One that only passed the guard, as after JSON, may have its lists in any order, and may change. */
export const readRecurrence = <A extends Endpoint>(recurrence: Recurrence<A>) =>
  readListed(RECURRENCE, recurrence) as Result<Recurrence<A>>

export const RECURRENCE: Shape<Recurrence> = {
  tag: 'Recurrence',
  fields: ['start', 'rule', 'include', 'exclude', 'gap'],
  // A stored record has no defaults.
  check: ({ start, rule, include, exclude, gap }) =>
    checkDefined({ include, exclude, gap }) ??
    failureOf(checkedRecurrence({ start, rule, include, exclude, gap })),
  remake: (value) => orThrow(checkedRecurrence(value as unknown as Bag)),
}
