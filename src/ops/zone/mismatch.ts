import type { Wall } from '../../data/calendar/wall.js'
import { checkOptions, copyOf, type Keys } from '../../data/keys.js'
import { wallSeconds, type DateTime } from '../../data/records/date-time.js'
import { right, type Result } from '../../data/result.js'
import { atInstant, atStatedOffset, atWall, ZONE_OPTIONS, type ZoneOptions } from './resolve.js'
import type { Rules } from './rules.js'

/** Options of the readers and codecs that open stored timestamps. */
export interface MismatchOptions extends ZoneOptions {
  /**
   * What to keep where the offset is not that of the zone, as after a country has changed its
   * rules. For text the default is `'reject'`. A stored record keeps its instant, and a stored series its wall clock.
   */
  readonly mismatch?: 'reject' | 'keepInstant' | 'keepWall' | undefined
}

export const MISMATCH_OPTIONS: Keys = /* @__PURE__ */ Object.assign(
  { mismatch: ['reject', 'keepInstant', 'keepWall'] },
  ZONE_OPTIONS,
)

export const readMismatchOptions = (
  options: MismatchOptions | undefined,
): Result<MismatchOptions> => checkOptions(options, MISMATCH_OPTIONS) ?? right(copyOf(options))

/** A wall time with a stated offset, which need not be that of its zone. */
export const atClaimedOffset = (
  rules: Rules,
  wall: Wall,
  stated: number,
  exact: boolean,
  { mismatch = 'reject', gap = 'reject', overlap }: MismatchOptions,
): Result<DateTime> => {
  const agreed = atStatedOffset(rules, wall, stated, exact)
  if (agreed._tag === 'Right' || mismatch === 'reject') return agreed
  return mismatch === 'keepWall'
    ? atWall(rules, wall, gap, overlap)
    : atInstant(rules, wallSeconds(wall) - stated, wall.nanosecond)
}
