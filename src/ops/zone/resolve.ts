import { hmsOfSecond, SECOND, SECONDS_PER_DAY } from '../../data/calendar/clock.js'
import { ymdOf } from '../../data/calendar/gregorian.js'
import { printDate, printOffset, printTime } from '../../data/characters/print.js'
import { arithmeticError, timeZoneError, withAdvice } from '../../data/errors.js'
import { bisect } from '../../data/math.js'
import {
  isInstant,
  makeDateTime,
  wallSeconds,
  type DateTime,
} from '../../data/records/date-time.js'
import type { Wall } from '../../data/records/local.js'
import { right, type Failure, type Result } from '../../data/result.js'
import { offsetsAround, unreadableZone, type Rules } from './rules.js'

// Between instants and wall clocks.

/** What to do with a local time that a zone skips (`gap`) or repeats (`overlap`). */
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

const outsideInstants = (): Failure => arithmeticError('the instants that a Date can hold')

/** Whole seconds in `nanos` carry. */
export const atInstant = (rules: Rules, seconds: number, nanos: number): Result<DateTime> => {
  const carry = Math.floor(nanos / SECOND)
  seconds += carry
  nanos -= carry * SECOND
  if (!isInstant(seconds, nanos)) return outsideInstants()
  const offset = rules.offsetAt(seconds)
  if (Number.isNaN(offset)) return unreadableZone(String(rules.id))
  const day = Math.floor((seconds + offset) / SECONDS_PER_DAY)
  const time = hmsOfSecond((seconds + offset - day * SECONDS_PER_DAY) | 0, nanos)
  return right(makeDateTime(ymdOf(day), time, offset, rules.id))
}

/** A wall time at an offset that is known to be right for it. */
export const atKnownOffset = (wall: Wall, offset: number, zone: string | null): Result<DateTime> =>
  // Only the first and the last year hold a bound.
  (wall.year > -271_821 && wall.year < 275_760) ||
  isInstant(wallSeconds(wall) - offset, wall.nanosecond)
    ? right(makeDateTime(wall, wall, offset, zone))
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
    `${reason === 'gap' ? 'skips' : 'repeats'} ${printDate(wall)}T${printTime(wall)} as it goes from ${printOffset(before)} to ${printOffset(after)}`,
  )

// Apart from `atWall`, where a closure would cost an allocation on every call.
const endOfGap = (rules: Rules, local: number, before: number, after: number): number =>
  bisect(local - after, local - before, (at) => rules.offsetAt(at) === after)

export const atWall = (
  rules: Rules,
  wall: Wall,
  gap: Gap = 'later',
  overlap: Overlap = 'earlier',
): Result<DateTime> => {
  const local = wallSeconds(wall)
  const { before, after } = offsetsAround(rules, local)
  let offset = before
  if (before !== after) {
    if (Number.isNaN(before + after)) return unreadableZone(String(rules.id))
    const fitsBefore = rules.offsetAt(local - before) === before
    const fitsAfter = rules.offsetAt(local - after) === after
    if (!fitsBefore && !fitsAfter) {
      if (gap === 'reject') return unresolved('gap', rules, wall, before, after)
      if (gap === 'later' || gap === 'earlier')
        return atInstant(rules, local - (gap === 'later' ? before : after), wall.nanosecond)
      return atInstant(rules, endOfGap(rules, local, before, after), gap === 'first' ? 0 : -1)
    }
    if (fitsBefore && fitsAfter && overlap === 'reject')
      return unresolved('overlap', rules, wall, before, after)
    if (fitsAfter && (!fitsBefore || overlap === 'later' || overlap === after)) offset = after
  }
  return atKnownOffset(wall, offset, rules.id)
}

/** A wall time whose offset was stated too. One rounded to the minute agrees, unless `exact`. */
export const atStatedOffset = (
  rules: Rules,
  wall: Wall,
  stated: number,
  exact: boolean,
): Result<DateTime> => {
  const local = wallSeconds(wall)
  const fitting = Object.values(offsetsAround(rules, local)).filter(
    (own) => rules.offsetAt(local - own) === own,
  )
  // An exact match wins: in an overlap of a few seconds, both offsets round to the same minute.
  const offset = fitting.includes(stated)
    ? stated
    : fitting.find(
        (own) => !exact && Math.sign(own) * Math.round(Math.abs(own) / 60) * 60 === stated,
      )
  return offset === undefined
    ? timeZoneError(
        'mismatch',
        rules.id ?? printOffset(rules.offsetAt(0)),
        `is not at ${printOffset(stated)} on ${printDate(wall)}T${printTime(wall)}`,
      )
    : atInstant(rules, local - offset, wall.nanosecond)
}

/** For a function that takes `gap` and `overlap`: its refusal says so. */
export const namingOption = <A>(result: Result<A>): Result<A> => {
  if (result._tag === 'Right' || result.left._tag !== 'TimeZoneError') return result
  const { reason } = result.left
  return reason in ZONE_OPTIONS
    ? withAdvice(result, `set ${reason} to 'earlier' or 'later'`)
    : result
}
