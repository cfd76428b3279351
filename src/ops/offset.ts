import { checkInteger } from '../data/checks.js'
import { invalidArgument } from '../data/errors.js'
import { checkFields } from '../data/keys.js'
import { asOffset } from '../data/records/arguments.js'
import { hasShape } from '../data/records/shape.js'
import { makeOffset, OFFSET, type Offset } from '../data/records/zone.js'
import { right, type Result } from '../data/result.js'
import { clamping, eqOf, ordOf, signOf, when, type Compare } from './shared/order.js'
import { binary } from './shared/two-forms.js'

/**
 * The offset of UTC.
 *
 * @category Constants
 */
export const zero: Offset = /* @__PURE__ */ makeOffset(0)

/**
 * Whether a value is an `Offset` record in range.
 *
 * @category Compare and test
 */
export const is = (value: unknown): value is Offset => hasShape(OFFSET, value)

/**
 * An offset from parts of one sign.
 *
 * @category Create
 * @error OutOfRange A field is not an integer, or is out of range.
 * @error InvalidArgument The parts have different signs, or a key is `undefined`.
 * @example
 * pipe(Offset.of({ hours: -3, minutes: -30 }), E.map(Offset.toIso))
 * // => E.right('-03:30')
 */
export const of = (parts: {
  readonly hours?: number
  readonly minutes?: number
  readonly seconds?: number
}): Result<Offset> => {
  const failure = checkFields(parts, { hours: true, minutes: true, seconds: true })
  if (failure) return failure
  const { hours = 0, minutes = 0, seconds = 0 } = parts
  return (
    checkInteger('hours', hours, -23, 23) ??
    checkInteger('minutes', minutes, -59, 59) ??
    checkInteger('seconds', seconds, -59, 59) ??
    (Math.min(hours, minutes, seconds) < 0 && Math.max(hours, minutes, seconds) > 0
      ? invalidArgument(
          'parts',
          'the parts of an offset must share one sign: -03:30 is { hours: -3, minutes: -30 }',
        )
      : right(makeOffset(hours * 3600 + minutes * 60 + seconds)))
  )
}

const westToEast: Compare<Offset> = (a, b) =>
  signOf(asOffset(a).totalSeconds - asOffset(b).totalSeconds)

/**
 * -1, 0 or 1 as the offset lies west of, at or east of `that`.
 *
 * @category Compare and test
 * @example
 * Result.pipe(Offset.fromIso('+05:30'), Offset.compare(Offset.zero))
 * // => E.right(1)
 */
export const compare = /* @__PURE__ */ binary(westToEast)

/**
 * Whether the offset is the same as `that`.
 *
 * @category Compare and test
 */
export const equals = /* @__PURE__ */ when(westToEast, 0)

/**
 * The nearest offset between two bounds, given in either order.
 *
 * @category Compare and test
 * @example
 * Result.pipe(Offset.fromIso('+05:30'), Offset.clamp(Offset.zero, Offset.zero))
 * // => E.right(Offset.zero)
 */
export const clamp = /* @__PURE__ */ clamping(westToEast)

/**
 * The fp-ts `Eq` of offsets.
 *
 * @category fp-ts instances
 */
export const Eq = /* @__PURE__ */ eqOf(westToEast)

/**
 * The fp-ts `Ord` of offsets, from west to east.
 *
 * @category fp-ts instances
 */
export const Ord = /* @__PURE__ */ ordOf(westToEast)
