// Cutting a recurrence in two. The later part starts anew, which must not change its rule's instances.
import type { Option } from 'fp-ts/lib/Option.js'
import { SECONDS_PER_DAY } from '../../data/calendar/clock.js'
import type { Bag } from '../../data/keys.js'
import { plain } from '../../data/records/brand.js'
import type { Endpoint } from '../../data/records/interval.js'
import { dayNumber } from '../../data/records/local.js'
import type { Recurrence } from '../../data/records/recurrence.js'
import { optionOf, orThrow } from '../../data/result.js'
import { isEarlier, nanoOfEnd, secondOfEnd } from '../shared/endpoint.js'
import { wallOf } from '../shared/wall.js'
import { firstInstantAt } from '../zone/resolve.js'
import { checkedRecurrence, endLike, readRecurrence, rulesOfEnd } from './checked.js'
import { countInstances } from './count.js'
import { movesForward } from './days.js'
import { scheduleOf, TWO_DAYS } from './instances.js'
import { iterableOf, ruleSeek, seekOf, type Seek } from './occurrences.js'
import { ruleMovedFrom } from './rule.js'
import { areInStep, type Direction } from './walls.js'

/** Two recurrences that are together exactly the one that was cut. A part with no occurrence is `None`. */
export interface RecurrenceParts<A extends Endpoint = Endpoint> {
  readonly before: Option<Recurrence<A>>
  readonly after: Option<Recurrence<A>>
}

type Lists<A> = Readonly<Record<'include' | 'exclude', readonly A[]>>

const remade = <A extends Endpoint>(recurrence: Recurrence<A>, changes: Bag): Recurrence<A> =>
  orThrow(checkedRecurrence<A>({ ...plain(recurrence), ...changes }))

/** A part in which the rule has no instance, and so has only what was added. */
const addedOnly = <A extends Endpoint>(whole: Recurrence<A>, lists: Lists<A>): Recurrence<A> => {
  const [start] = lists.include
  return remade(whole, { ...lists, start, rule: { frequency: 'daily', until: start } })
}

const instancesBefore = (whole: Recurrence, value: Endpoint): number =>
  countInstances(scheduleOf(whole), secondOfEnd(whole.start), secondOfEnd(value))

const partUpTo = <A extends Endpoint>(
  whole: Recurrence<A>,
  last: A,
  lists: Lists<A>,
): Recurrence<A> => {
  const { rule } = whole
  const end = rule.count ? { count: instancesBefore(whole, last) + 1 } : { until: last }
  return remade(whole, { ...lists, rule: { ...rule, ...end } })
}

/** Whether the rule goes on from this start as it did. It may not where an instance has been moved there. */
const canStartAt = <A extends Endpoint>(whole: Recurrence<A>, start: A): boolean => {
  const from = secondOfEnd(start)
  const soon = (recurrence: Recurrence): number =>
    countInstances(scheduleOf(recurrence), from, from + TWO_DAYS)
  return (
    areInStep(whole.rule, wallOf(whole.start), wallOf(start)) &&
    soon(whole) ===
      soon({
        ...plain(whole),
        start,
        rule: ruleMovedFrom(whole.rule, wallOf(whole.start), wallOf(start)),
      } as Recurrence<A>)
  )
}

/** A start on the near side of what moved an instance: a gap, or the end of a month that is too short. */
const startBefore = <A extends Endpoint>(whole: Recurrence<A>, seek: Seek<A>, value: A): A => {
  const second = secondOfEnd(value)
  const { offsetAt } = rulesOfEnd(value)
  const at = (each: number): A => endLike(value, each, nanoOfEnd(value), offsetAt(each))
  const { from, offset, before } = scheduleOf(whole).spanAt(second)
  if (value.day === 1 && movesForward(whole.rule))
    return at(firstInstantAt(rulesOfEnd(value), (dayNumber(value) - 1) * SECONDS_PER_DAY))
  return seek(before < offset ? at(from) : value, -1, true) ?? whole.start
}

const partFrom = <A extends Endpoint>(
  whole: Recurrence<A>,
  seek: Seek<A>,
  first: A,
  lists: Lists<A>,
): Recurrence<A> => {
  let start = first
  while (isEarlier(whole.start, start) && !canStartAt(whole, start))
    start = startBefore(whole, seek, start)
  if (!isEarlier(whole.start, start)) start = whole.start
  const { count } = whole.rule
  return remade(whole, {
    start,
    rule: {
      ...ruleMovedFrom(whole.rule, wallOf(whole.start), wallOf(start)),
      count: count && count - instancesBefore(whole, start),
    },
    include: lists.include,
    // An instance between an earlier start and the cut belongs to the other part.
    exclude: [...iterableOf(seek, start, first), ...lists.exclude],
  })
}

export const splitRecurrence = <A extends Endpoint>(
  given: Recurrence<A>,
  value: A,
): RecurrenceParts<A> => {
  const occurrence = seekOf(given, 'value', value)
  const whole = orThrow(readRecurrence(given))
  const seek = ruleSeek(whole)
  const part = (direction: Direction, make: (instance: A, lists: Lists<A>) => Recurrence<A>) => {
    const isBefore = direction < 0
    if (!occurrence(value, direction, isBefore)) return optionOf<Recurrence<A>>(undefined)
    const own = (list: readonly A[]): A[] =>
      list.filter((each) => isEarlier(each, value) === isBefore)
    const lists = { include: own(whole.include), exclude: own(whole.exclude) }
    const instance = seek(value, direction, isBefore)
    return optionOf(instance ? make(instance, lists) : addedOnly(whole, lists))
  }
  return Object.freeze({
    before: part(-1, (last, lists) => partUpTo(whole, last, lists)),
    after: part(1, (first, lists) => partFrom(whole, seek, first, lists)),
  })
}

/** The same occurrences, from a start that is the first of the rule's own, and with no value listed in vain. */
export const startingAtFirst = <A extends Endpoint>(whole: Recurrence<A>): Recurrence<A> => {
  const [byRule, occurrence] = [ruleSeek(whole), seekOf(whole)]
  const isAmong = (seek: Seek<A>, value: A): boolean => seek(value, 1, false, value) !== undefined
  const include = whole.include.filter(
    (value) => isAmong(occurrence, value) && !isAmong(byRule, value),
  )
  const first = ruleSeek(whole, whole.exclude)(whole.start, 1, false)
  if (first) {
    const exclude = whole.exclude.filter(
      (value) => isEarlier(first, value) && isAmong(byRule, value),
    )
    return partFrom(whole, byRule, first, { include, exclude })
  }
  const [start = whole.start, ...rest] = include
  const exclude = include.length > 0 ? [] : [start]
  return remade(whole, { start, rule: { frequency: 'daily', count: 1 }, include: rest, exclude })
}
