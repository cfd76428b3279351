// Placing a series of local date-times in a zone.
import { SECONDS_PER_DAY } from '../../data/calendar/clock.js'
import type { Wall } from '../../data/calendar/wall.js'
import { isBetween } from '../../data/checks.js'
import { invalidArgument } from '../../data/errors.js'
import type { Bag } from '../../data/keys.js'
import { plain } from '../../data/records/brand.js'
import { epochSeconds, wallSeconds, type DateTime } from '../../data/records/date-time.js'
import type { Endpoint } from '../../data/records/interval.js'
import type { LocalDateTime } from '../../data/records/local.js'
import type { Recurrence, RecurrenceRule } from '../../data/records/recurrence.js'
import { flatMap, orThrow, right, type Result } from '../../data/result.js'
import { secondOfEnd } from '../shared/endpoint.js'
import { compareWalls } from '../shared/order.js'
import { wallOf } from '../shared/wall.js'
import { compareInstants } from '../zone/arithmetic.js'
import { atWall } from '../zone/resolve.js'
import { changeBetween, offsetAfter, offsetBefore, type Rules } from '../zone/rules.js'
import { checkedRecurrence, endLike } from './checked.js'
import { iterableOf, ruleSeek, seekOf, type Seek } from './occurrences.js'
import { ruleMovedFrom } from './rule.js'
import { areInStep } from './walls.js'

/** A start that its zone skips has moved, but the rule still goes by the wall clock that was written. */
export const ruleAsWritten = <A extends Endpoint>(
  rule: RecurrenceRule<A>,
  written: Wall,
  start: Endpoint,
): Result<RecurrenceRule<A>> => {
  if (compareWalls(written, wallOf(start)) === 0) return right(rule)
  return areInStep(rule, written, wallOf(start))
    ? right(ruleMovedFrom(rule, written, wallOf(start)))
    : invalidArgument('start', 'the zone skips the start, which would move the whole series')
}

/** The instants from `from`, for `length` seconds, on which the times of a gap land beside the real ones. */
interface Landing {
  readonly from: number
  readonly length: number
  /** The offset before the gap. */
  readonly before: number
}

const landingsOf = (rules: Rules, walls: readonly Wall[]): Landing[] => {
  const landings = new Map<number, Landing>()
  for (const local of walls.map(wallSeconds)) {
    const [before, after] = [offsetBefore(rules, local), offsetAfter(rules, local)]
    const length = after - before
    const from =
      length > 0 ? changeBetween(rules, local - after - length, local - before) : undefined
    if (from !== undefined) landings.set(from, { from, length, before })
  }
  return [...landings.values()]
}

const nanosOf = (value: DateTime): string => `${epochSeconds(value)} ${value.nanosecond}`

/**
 * A gap changes the order of the times around it, and puts two on one instant. Where the series
 * starts, ends or lists a value there, its lists are set to give just the local occurrences.
 */
const matchedAtGaps = (
  rules: Rules,
  local: Recurrence<LocalDateTime>,
  placed: Recurrence<DateTime>,
  edges: readonly Wall[],
): Result<Recurrence<DateTime>> => {
  const landings = landingsOf(rules, [...edges, ...local.include, ...local.exclude])
  if (landings.length === 0) return right(placed)
  const between = <A extends Endpoint>(seek: Seek<A>, like: A, first: number, end: number): A[] => [
    ...iterableOf(seek, endLike(like, first, 0, 0), endLike(like, end, 0, 0)),
  ]
  const [localSeek, placedSeek] = [seekOf(local), ruleSeek(placed)]
  const isElsewhere = (value: DateTime): boolean =>
    !landings.some(({ from, length }) => isBetween(epochSeconds(value), from, from + length - 1))
  const wanted = landings
    .flatMap(({ from, length, before }) =>
      between(localSeek, local.start, from + before, from + before + 2 * length),
    )
    .map((wall) => atWall(rules, wall, placed.gap === 'skip' ? 'reject' : 'later'))
    .flatMap((result) => (result._tag === 'Right' ? result.right : []))
  const byRule = landings.flatMap(({ from, length }) =>
    between(placedSeek, placed.start, from, from + length),
  )
  const lacking = (values: DateTime[], others: DateTime[]): DateTime[] => {
    const known = new Set(others.map(nanosOf))
    return values.filter((value) => !known.has(nanosOf(value)))
  }
  return checkedRecurrence({
    ...plain(placed),
    include: [...placed.include.filter(isElsewhere), ...lacking(wanted, byRule)],
    exclude: [...placed.exclude.filter(isElsewhere), ...lacking(byRule, wanted)],
  })
}

/** A count is compared in the zone only this far, since that takes the zone's rules for every year. */
const YEARS_COUNTED = 100

const lastCounted = <A extends Endpoint>(recurrence: Recurrence<A>): A | undefined => {
  const { start, rule } = recurrence
  if (!rule.count) return undefined
  const seek = ruleSeek(recurrence)
  const far = endLike(start, secondOfEnd(start) + YEARS_COUNTED * 366 * SECONDS_PER_DAY, 0, 0)
  return seek(far, 1, false) ? undefined : seek(far, -1, false)
}

export const placeRecurrence = (
  rules: Rules,
  local: Recurrence<LocalDateTime>,
  gap: unknown,
): Result<Recurrence<DateTime>> => {
  // Every year of a recurrence is within the range of instants.
  const place = (wall: Wall): DateTime => orThrow(atWall(rules, wall))
  const { start, rule } = local
  const last = rule.until ? wallOf(rule.until) : lastCounted(local)
  const endedBy = (end: Bag): Result<Recurrence<DateTime>> =>
    flatMap(ruleAsWritten(rule, start, place(start)), (own) =>
      checkedRecurrence({
        start: place(start),
        rule: { ...own, ...end },
        include: local.include.map(place),
        exclude: local.exclude.map(place),
        gap,
      }),
    )
  const byUntil = () => endedBy({ count: undefined, until: last && place(last) })
  // In a zone, a time that is dropped, or that lands on another, does not use up the count.
  const ended = rule.until
    ? byUntil()
    : flatMap(endedBy({}), (counted) => {
        const own = last && lastCounted(counted)
        return !last || (own && compareInstants(own, place(last)) === 0)
          ? right(counted)
          : byUntil()
      })
  return flatMap(ended, (placed) =>
    matchedAtGaps(rules, local, placed, last ? [start, last] : [start]),
  )
}
