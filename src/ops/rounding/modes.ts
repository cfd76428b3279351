import { checkInteger } from '../../data/checks.js'
import { mustBe } from '../../data/errors.js'
import { checkOptions, type Keys } from '../../data/keys.js'
import { right, type Result } from '../../data/result.js'

export const MODES = [
  'ceil',
  'floor',
  'expand',
  'trunc',
  'halfCeil',
  'halfFloor',
  'halfExpand',
  'halfTrunc',
  'halfEven',
] as const

/** Temporal's nine rounding modes. */
export type RoundingMode = (typeof MODES)[number]

/** Options of `round`. */
export interface RoundOptions {
  /** Default 1. It must divide the next larger unit. */
  readonly increment?: number | undefined
  /** Default `'halfExpand'`. */
  readonly mode?: RoundingMode | undefined
}

export interface Rounding {
  readonly increment: number
  readonly mode: RoundingMode
}

export const NEAREST: Rounding = { increment: 1, mode: 'halfExpand' }

const ROUND_OPTIONS: Keys = { increment: true, mode: MODES }

/** Every increment divides a `whole` of 0. */
export const readRounding = (
  options: RoundOptions | undefined,
  whole: number,
): Result<Rounding> => {
  if (options === undefined) return right(NEAREST)
  const failure = checkOptions(options, ROUND_OPTIONS)
  if (failure) return failure
  const { increment = 1, mode = 'halfExpand' } = options
  return (
    checkInteger('increment', increment, 1, whole || 1e9) ??
    (whole % increment
      ? mustBe('increment', `a divisor of ${whole}`, increment)
      : right({ increment, mode }))
  )
}

/**
 * Whether a value between two steps goes to the one further from zero. `pastHalf` has the sign of
 * its distance beyond the middle, and `odd` is the parity of the step nearer to zero.
 */
export const roundsAway = (
  mode: RoundingMode,
  pastHalf: number,
  odd: boolean,
  negative = false,
): boolean => {
  if (mode === 'ceil' || mode === 'floor') return negative === (mode === 'floor')
  if (mode === 'expand' || mode === 'trunc') return mode === 'expand'
  if (pastHalf !== 0) return pastHalf > 0
  if (mode === 'halfCeil' || mode === 'halfFloor') return negative === (mode === 'halfFloor')
  return mode === 'halfEven' ? odd : mode === 'halfExpand'
}

/** A signed count, rounded to a multiple of `step`. */
export const roundNanos = (nanos: bigint, step: bigint, mode: RoundingMode): bigint => {
  const negative = nanos < 0n
  const size = negative ? -nanos : nanos
  const steps = size / step
  const rest = size % step
  const away = rest > 0n && roundsAway(mode, Number(2n * rest - step), steps % 2n === 1n, negative)
  return (away ? steps + 1n : steps) * (negative ? -step : step)
}
