import { invalidArgument } from '../../data/errors.js'
import { isPlain } from '../../data/keys.js'
import {
  epochSeconds,
  wallOfSeconds,
  wallSeconds,
  type DateTime,
} from '../../data/records/date-time.js'
import type { Endpoint } from '../../data/records/interval.js'
import { type LocalDateTime, type Wall } from '../../data/records/local.js'
import { type Recurrence, type RecurrenceRule } from '../../data/records/recurrence.js'
import { hasShape, revive } from '../../data/records/shape.js'
import { flatMap, orThrow, right, type Result } from '../../data/result.js'
import { compareWalls } from '../shared/order.js'
import { wallOf } from '../shared/wall.js'
import { rulesOf } from '../zone/lookup.js'
import { atClaimedOffset, type MismatchOptions } from '../zone/mismatch.js'
import { atWall } from '../zone/resolve.js'
import type { Rules } from '../zone/rules.js'
import { dateTimeShape } from '../zone/shapes.js'
import { checkedRecurrence, RECURRENCE } from './checked.js'
import { spelledOut } from './rule.js'
import { areInStep } from './walls.js'

// Placing a series in a zone, or in its zone again after the rules of that have changed.

/** A start that its zone skips has moved, but the rule still goes by the wall clock that was written. */
export const ruleAsWritten = <A extends Endpoint>(
  rule: RecurrenceRule<A>,
  written: Wall,
  start: Endpoint,
): Result<RecurrenceRule<A>> => {
  if (compareWalls(written, wallOf(start)) === 0) return right(rule)
  return areInStep(rule, written, wallOf(start))
    ? right(spelledOut(rule, written))
    : invalidArgument('start', 'the zone skips the start, which would move the whole series')
}

export const placeRecurrence = (
  rules: Rules,
  { start, rule, include, exclude }: Recurrence<LocalDateTime>,
  gap: unknown,
): Result<Recurrence<DateTime>> => {
  // Every year of a recurrence is within the range of instants.
  const place = (wall: Wall): DateTime => orThrow(atWall(rules, wall))
  const until = rule.until && place(wallOf(rule.until))
  return flatMap(ruleAsWritten(rule, start, place(start)), (own) =>
    checkedRecurrence({
      start: place(start),
      rule: { ...own, until },
      include: include.map(place),
      exclude: exclude.map(place),
      gap,
    }),
  )
}

/** A `DateTime` record, whether or not its offset is still that of its zone. */
const STORED_DATE_TIME = /* @__PURE__ */ dateTimeShape((_, value) => right(value))

/**
 * A stored series whose offsets may be out of date. `mismatch` says what its start and its added
 * values keep. An exclusion and the end of the rule belong to occurrences, so they move as those
 * do.
 */
export const reopenRecurrence = (stored: unknown, options: MismatchOptions): Result<Recurrence> => {
  const asStored = revive(RECURRENCE, stored)
  if (asStored._tag === 'Right' || (options.mismatch ?? 'reject') === 'reject' || !isPlain(stored))
    return asStored
  const { start, rule, include, exclude } = stored
  if (
    !hasShape(STORED_DATE_TIME, start) ||
    !isPlain(rule) ||
    !Array.isArray(include) ||
    !Array.isArray(exclude)
  )
    return asStored
  const rules = orThrow(rulesOf(start))
  const kept = (value: DateTime, mismatch = options.mismatch): Result<DateTime> =>
    atClaimedOffset(rules, value, value.offsetSeconds, true, { mismatch, gap: 'later' })
  return flatMap(kept(start), (first) => {
    const shift = options.mismatch === 'keepInstant' ? wallSeconds(first) - wallSeconds(start) : 0
    const added = new Set(
      include.filter((value) => hasShape(STORED_DATE_TIME, value)).map(epochSeconds),
    )
    const moved = (value: DateTime): Result<DateTime> =>
      shift === 0
        ? kept(value, 'keepWall')
        : atWall(rules, wallOfSeconds(wallSeconds(value) + shift, value.nanosecond))
    // What is no `DateTime`, or cannot be placed, is left for the check of the whole to name.
    const by =
      (place: (value: DateTime) => Result<DateTime>) =>
      (value: unknown): unknown => {
        const placed =
          hasShape(STORED_DATE_TIME, value) && value.zone === start.zone ? place(value) : undefined
        return placed?._tag === 'Right' ? placed.right : value
      }
    const whole = revive(RECURRENCE, {
      ...stored,
      start: first,
      rule: { ...rule, until: by(moved)(rule.until) },
      include: include.map(by((value) => kept(value))),
      exclude: exclude.map(
        by((value) => (added.has(epochSeconds(value)) ? kept(value) : moved(value))),
      ),
    })
    return flatMap(whole, (made) =>
      flatMap(ruleAsWritten(made.rule, shift === 0 ? start : first, first), (own) =>
        checkedRecurrence({ ...made, rule: own }),
      ),
    )
  })
}
