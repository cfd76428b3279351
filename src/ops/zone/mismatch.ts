import { checkOptions } from '../../data/checks.js'
import { withAdvice } from '../../data/errors.js'
import { wallSeconds, type DateTime } from '../../data/records/date-time.js'
import type { Wall } from '../../data/records/local.js'
import { right, type Failure, type Result } from '../../data/result.js'
import { atInstant, atStatedOffset, atWall, ZONE_OPTIONS, type ZoneOptions } from './resolve.js'
import type { Rules } from './rules.js'

/** Options of `DateTime.fromIsoWith` and of the codecs that open stored timestamps. */
export interface MismatchOptions extends ZoneOptions {
  /**
   * What to keep where the offset is not that of the zone, as after a country has changed its
   * rules. Default `'reject'`.
   */
  readonly mismatch?: 'reject' | 'keepInstant' | 'keepWall' | undefined
}

export const readMismatchOptions = (
  options: MismatchOptions | undefined,
): Result<MismatchOptions> =>
  checkOptions(options, { mismatch: ['reject', 'keepInstant', 'keepWall'], ...ZONE_OPTIONS }) ??
  right({ ...options })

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

const REMEDIES = {
  mismatch: ['keepInstant', 'keepWall'],
  gap: ['earlier', 'later'],
  overlap: ['earlier', 'later'],
}

/** Adds to a zone's refusal the values of the option of `reader` under which `retry` succeeds. */
export const namingRemedy = (
  failure: Failure,
  reader: string,
  retry: (options: MismatchOptions) => Result<unknown>,
): Failure => {
  if (failure.left._tag !== 'TimeZoneError' || failure.left.reason === 'unknown') return failure
  const { reason } = failure.left
  const working = REMEDIES[reason].filter((choice) => retry({ [reason]: choice })._tag === 'Right')
  if (working.length === 0) return failure
  return withAdvice(failure, `set ${reason} to '${working.join("' or '")}' in ${reader}`)
}
