// Opening a stored series after the rules of its zone have changed.
import type { Wall } from '../../data/calendar/wall.js'
import { isPlain } from '../../data/keys.js'
import { plain } from '../../data/records/brand.js'
import {
  epochSeconds,
  wallOfSeconds,
  wallSeconds,
  type DateTime,
} from '../../data/records/date-time.js'
import { dayNumber } from '../../data/records/local.js'
import type { Recurrence, RecurrenceRule } from '../../data/records/recurrence.js'
import { hasShape, revive } from '../../data/records/shape.js'
import { flatMap, orThrow, right, type Result } from '../../data/result.js'
import { rulesOf } from '../zone/lookup.js'
import { atClaimedOffset, type MismatchOptions } from '../zone/mismatch.js'
import { atWall } from '../zone/resolve.js'
import { offsetOfWall, type Rules } from '../zone/rules.js'
import { dateTimeShape } from '../zone/shapes.js'
import { checkedRecurrence, RECURRENCE } from './checked.js'
import { ruleSeek } from './occurrences.js'
import { checkRule, SHORT_PERIODS } from './rule.js'
import { ruleAsWritten } from './zones.js'

/** A `DateTime` record, whether or not its offset is still that of its zone. */
const STORED_DATE_TIME = /* @__PURE__ */ dateTimeShape((_, value) => right(value))

/** Every month has this day. */
const LAST_COMMON_DAY = 28

/** Whether every instance moves on the wall clock as the start does, or else the rule holds some in place. */
const movesWithStart = (rule: RecurrenceRule, from: Wall, to: Wall): boolean => {
  const shift = wallSeconds(to) - wallSeconds(from)
  const isWithinDay = rule.frequency in SHORT_PERIODS
  if (rule.byHour || (rule.byMinute && shift % 3600) || (rule.bySecond && shift % 60)) return false
  if (dayNumber(from) === dayNumber(to) && !isWithinDay) return true
  if (rule.byMonth ?? rule.byWeek ?? rule.byDayOfYear ?? rule.byDayOfMonth ?? rule.byDayOfWeek)
    return false
  const isByMonth = rule.frequency === 'monthly' || rule.frequency === 'yearly'
  return !isByMonth || (from.month === to.month && Math.max(from.day, to.day) <= LAST_COMMON_DAY)
}

/** Whether a value's wall clock still gives its instant, as does one that was written in a gap. */
const keepsItsTime = (rules: Rules, value: DateTime): boolean =>
  rules.offsetAt(epochSeconds(value)) === value.offsetSeconds ||
  offsetOfWall(rules, wallSeconds(value)) === value.offsetSeconds

/** Clocks go forward at night, by an hour at most, so a time that a gap moved shows less than this. */
const HOUR_AFTER_GAPS = 5

/**
 * `mismatch` says what its start and its added values keep, unless the rule fixes the wall clock. An
 * exclusion and the end of the rule belong to occurrences, so they move as those do.
 */
export const reopenRecurrence = (
  stored: unknown,
  asked: NonNullable<MismatchOptions['mismatch']>,
): Result<Recurrence> => {
  const asStored = revive(RECURRENCE, stored)
  if (asStored._tag === 'Right' || !isPlain(stored)) return asStored
  const { start, rule, include, exclude } = stored
  if (
    !hasShape(STORED_DATE_TIME, start) ||
    !isPlain(rule) ||
    checkRule(rule, true) ||
    !Array.isArray(include) ||
    !Array.isArray(exclude)
  )
    return asStored
  const rules = orThrow(rulesOf(start))
  const hasChanged = [start, rule.until, ...include, ...exclude].some(
    (value) =>
      hasShape(STORED_DATE_TIME, value) && value.zone === start.zone && !keepsItsTime(rules, value),
  )
  if (hasChanged && asked === 'reject') return asStored
  const chosen = hasChanged ? asked : 'keepWall'
  const kept = (value: DateTime, mismatch = chosen): Result<DateTime> =>
    atClaimedOffset(rules, value, value.offsetSeconds, true, { mismatch, gap: 'later' })
  const asAsked = kept(start)
  const followsStart =
    chosen === 'keepInstant' &&
    asAsked._tag === 'Right' &&
    movesWithStart(rule as unknown as RecurrenceRule, start, asAsked.right)
  return flatMap(followsStart ? asAsked : kept(start, 'keepWall'), (first) => {
    const shift = followsStart ? wallSeconds(first) - wallSeconds(start) : 0
    const moved = (value: DateTime, more = 0): Result<DateTime> =>
      shift + more === 0
        ? kept(value, 'keepWall')
        : atWall(rules, wallOfSeconds(wallSeconds(value) + shift + more, value.nanosecond))
    // What is no `DateTime`, or cannot be placed, is left for the check of the whole to name.
    const by =
      (place: (value: DateTime) => Result<DateTime>) =>
      (value: unknown): unknown => {
        const placed =
          hasShape(STORED_DATE_TIME, value) && value.zone === start.zone ? place(value) : undefined
        return placed?._tag === 'Right' ? placed.right : value
      }
    const parts = { ...stored, start: first, rule: { ...rule, until: by(moved)(rule.until) } }
    const bare = flatMap(revive(RECURRENCE, { ...parts, include: [], exclude: [] }), (made) =>
      flatMap(ruleAsWritten(made.rule, shift === 0 ? start : first, first), (own) =>
        checkedRecurrence({ ...plain(made), rule: own }),
      ),
    )
    return flatMap(bare, (series) => {
      const seek = ruleSeek(series)
      const ifInstance = (found: Result<DateTime>): Result<DateTime> | undefined =>
        found._tag === 'Right' && seek(found.right, 1, false, found.right) ? found : undefined
      const instanceOf = (value: DateTime): Result<DateTime> | undefined =>
        ifInstance(moved(value)) ??
        // Format 1 has the time to which a gap moved it, and that gap may be gone.
        (hasChanged && value.hour < HOUR_AFTER_GAPS
          ? ((shift === 0 ? ifInstance(kept(value, 'keepInstant')) : undefined) ??
            ifInstance(moved(value, -3600)))
          : undefined)
      const added = new Set(
        include.filter((value) => hasShape(STORED_DATE_TIME, value)).map(epochSeconds),
      )
      return revive(RECURRENCE, {
        ...plain(series),
        include: include.map(by((value) => ifInstance(moved(value)) ?? kept(value))),
        exclude: exclude.map(
          by((value) =>
            added.has(epochSeconds(value))
              ? (ifInstance(moved(value)) ?? kept(value))
              : (instanceOf(value) ?? moved(value)),
          ),
        ),
      })
    })
  })
}
