import { forZoneRefusal } from '../../data/advice.js'
import { SECOND } from '../../data/calendar/clock.js'
import type { Wall } from '../../data/calendar/wall.js'
import { printOffset, printWall } from '../../data/characters/print.js'
import { arithmeticError, timeZoneError, withAdvice, type Failure } from '../../data/errors.js'
import { bisect } from '../../data/math.js'
import {
  isInstant,
  makeDateTime,
  wallOfSeconds,
  wallSeconds,
  type DateTime,
} from '../../data/records/date-time.js'
import { right, type Result } from '../../data/result.js'
import {
  offsetAfter,
  offsetBefore,
  offsetOfWall,
  unreadableZone,
  zoneText,
  type Rules,
} from './rules.js'

// Between instants and wall clocks.

/**
 * What to do with a local time that a zone skips (`gap`) or repeats (`overlap`), as when daylight
 * saving time (DST) starts or ends.
 */
export interface ZoneOptions {
  /** `'later'` and `'earlier'` move the time by the length of the gap. */
  readonly gap?: 'reject' | 'later' | 'earlier' | undefined
  readonly overlap?: 'earlier' | 'later' | 'reject' | undefined
}

export const ZONE_OPTIONS = {
  gap: ['reject', 'later', 'earlier'],
  overlap: ['earlier', 'later', 'reject'],
}

/** Beside the public choices: the first moment after the gap, or the last before it. */
type Gap = NonNullable<ZoneOptions['gap']> | 'first' | 'last'

/** Beside the public choices: an offset to keep if it still fits. */
type Overlap = NonNullable<ZoneOptions['overlap']> | number

export const outsideInstants = (): Failure => arithmeticError('the instants that a Date can hold')

/** Whole seconds in `nanos` carry. */
export const atInstant = (rules: Rules, seconds: number, nanos: number): Result<DateTime> => {
  const carry = Math.floor(nanos / SECOND)
  const whole = seconds + carry
  const nanosecond = (nanos - carry * SECOND) | 0
  if (!isInstant(whole, nanosecond)) return outsideInstants()
  const offset = rules.offsetAt(whole)
  if (Number.isNaN(offset)) return unreadableZone(String(rules.id))
  return right(makeDateTime(wallOfSeconds(whole + offset, nanosecond), offset, rules.id))
}

/** A wall time at an offset that is known to be right for it. */
export const atKnownOffset = (wall: Wall, offset: number, zone: string | null): Result<DateTime> =>
  // Only the first and the last year hold a bound.
  (wall.year > -271_821 && wall.year < 275_760) ||
  isInstant(wallSeconds(wall) - offset, wall.nanosecond)
    ? right(makeDateTime(wall, offset, zone))
    : outsideInstants()

const unresolved = (
  reason: 'gap' | 'overlap',
  rules: Rules,
  wall: Wall,
  before: number,
  after: number,
): Failure =>
  timeZoneError(
    reason,
    String(rules.id),
    `${reason === 'gap' ? 'skips' : 'repeats'} ${printWall(wall)} as it goes from ${printOffset(before)} to ${printOffset(after)}`,
  )

const endOfGap = (rules: Rules, local: number, before: number, after: number): number =>
  bisect(local - after, local - before, (at) => rules.offsetAt(at) === after)

/** The first instant whose wall clock is not before `local`. */
export const firstInstantAt = (rules: Rules, local: number): number => {
  const offset = offsetOfWall(rules, local)
  const actual = rules.offsetAt(local - offset)
  return actual === offset ? local - offset : endOfGap(rules, local, offset, actual)
}

export const atWall = (
  rules: Rules,
  wall: Wall,
  gap: Gap = 'later',
  overlap: Overlap = 'earlier',
): Result<DateTime> => {
  const local = wallSeconds(wall)
  const before = offsetBefore(rules, local)
  const after = offsetAfter(rules, local)
  if (before === after) return atKnownOffset(wall, before, rules.id)
  if (Number.isNaN(before + after)) return unreadableZone(String(rules.id))
  const fitsBefore = rules.offsetAt(local - before) === before
  const fitsAfter = rules.offsetAt(local - after) === after
  if (fitsBefore !== fitsAfter) return atKnownOffset(wall, fitsBefore ? before : after, rules.id)
  if ((fitsBefore ? overlap : gap) === 'reject')
    return unresolved(fitsBefore ? 'overlap' : 'gap', rules, wall, before, after)
  if (fitsBefore)
    return atKnownOffset(wall, overlap === 'later' || overlap === after ? after : before, rules.id)
  return gap === 'later' || gap === 'earlier'
    ? atInstant(rules, local - (gap === 'later' ? before : after), wall.nanosecond)
    : atInstant(rules, endOfGap(rules, local, before, after), gap === 'first' ? 0 : -1)
}

/** A wall time whose offset was stated too. */
export const atExactOffset = (rules: Rules, wall: Wall, stated: number): Result<DateTime> =>
  rules.offsetAt(wallSeconds(wall) - stated) === stated
    ? atKnownOffset(wall, stated, rules.id)
    : timeZoneError(
        'mismatch',
        zoneText(rules),
        `is not at ${printOffset(stated)} on ${printWall(wall)}`,
      )

/** `atExactOffset`, where an offset that was rounded to the minute agrees too, unless `exact`. */
export const atStatedOffset = (
  rules: Rules,
  wall: Wall,
  stated: number,
  exact: boolean,
): Result<DateTime> => {
  // An exact match wins: in an overlap of a few seconds, both offsets round to the same minute.
  const found = atExactOffset(rules, wall, stated)
  if (exact || found._tag === 'Right' || found.left._tag !== 'TimeZoneError') return found
  const local = wallSeconds(wall)
  const offset = [offsetBefore(rules, local), offsetAfter(rules, local)].find(
    (own) =>
      rules.offsetAt(local - own) === own &&
      Math.sign(own) * Math.round(Math.abs(own) / 60) * 60 === stated,
  )
  return offset === undefined ? found : atKnownOffset(wall, offset, rules.id)
}

/** For a function whose options can settle a zone's refusal, or for one whose sibling `where` can. */
export const namingOption = <A>(result: Result<A>, where = ''): Result<A> => {
  if (
    result._tag === 'Right' ||
    result.left._tag !== 'TimeZoneError' ||
    result.left.reason === 'unknown'
  )
    return result
  return withAdvice(result, forZoneRefusal(result.left.reason, where))
}
