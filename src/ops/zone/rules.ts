import { SECONDS_PER_DAY } from '../../data/calendar/clock.js'
import { printOffset } from '../../data/characters/print.js'
import { timeZoneError, type Failure } from '../../data/errors.js'
import { bisect } from '../../data/math.js'

/** A zone or a fixed offset, ready for use. */
export interface Rules {
  readonly id: string | null
  readonly offsetAt: (epochSeconds: number) => number
}

/**
 * The one assumption about zone data: two transitions of a zone are more than two days apart. So
 * equal offsets this far apart have no transition between them. `npm run check:zones` tests it.
 */
export const MIN_TRANSITION_GAP = 172_800

/** The change nearest to `from` on the way to `to`, as the first second of the offset after it. */
export const changeBetween = (
  { offsetAt }: Rules,
  from: number,
  to: number,
): number | undefined => {
  const step = to > from ? MIN_TRANSITION_GAP : -MIN_TRANSITION_GAP
  const offset = offsetAt(from)
  for (let at = from; (to - at) * step > 0; at += step) {
    // An offset that cannot be read is `NaN`, and is no change from another.
    if (Object.is(offsetAt(at + step), offset)) continue
    return step > 0
      ? bisect(at, at + step, (middle) => offsetAt(middle) !== offset)
      : bisect(at + step, at, (middle) => offsetAt(middle) === offset)
  }
  return undefined
}

export const fixedRules = (offset: number): Rules => ({ id: null, offsetAt: () => offset })

export const unreadableZone = (id: string): Failure =>
  timeZoneError('unknown', id, 'has offsets that cannot be read on this platform')

/** The offsets before and after the one transition, if any, that can bear on a local time. */
export const offsetBefore = (rules: Rules, local: number): number =>
  rules.offsetAt(local - SECONDS_PER_DAY)

export const offsetAfter = (rules: Rules, local: number): number =>
  rules.offsetAt(local + SECONDS_PER_DAY)

/** The offset that a wall time is reckoned by: the one before a transition, unless only the next fits. */
export const offsetOfWall = (rules: Rules, local: number): number => {
  const before = offsetBefore(rules, local)
  const after = offsetAfter(rules, local)
  if (before === after || rules.offsetAt(local - before) === before) return before
  return rules.offsetAt(local - after) === after ? after : before
}

/** An IANA name, or an offset such as `+01:00`. */
export const zoneText = (rules: Rules): string => rules.id ?? printOffset(rules.offsetAt(0))
