import { invalidArgument, mustBe } from '../data/errors.js'
import { checkOptions, type Keys } from '../data/keys.js'
import type { DateTime } from '../data/records/date-time.js'
import type { Zone } from '../data/records/zone.js'
import { orThrow, right, type Result } from '../data/result.js'

/** The least and greatest value to generate, both included, as values or as ISO text. */
export interface Bounds<A> {
  readonly min?: A | string | undefined
  readonly max?: A | string | undefined
}

export interface Kind<A> {
  readonly is: (value: unknown) => value is A
  readonly fromIso: (text: string) => Result<A>
  readonly Ord: { readonly compare: (a: A, b: A) => number }
  readonly min: A
  readonly max: A
}

/** Bad bounds throw, as they do in fast-check: there is no `Result` to put the error in. */
export const readBounds = <A>(
  kind: Kind<A>,
  bounds: Bounds<A> | undefined,
  more?: Keys,
): readonly [A, A] => {
  const read = (name: 'min' | 'max'): A => {
    const { [name]: bound = kind[name] } = bounds ?? {}
    if (typeof bound === 'string') return orThrow(kind.fromIso(bound))
    return orThrow(
      kind.is(bound)
        ? right(bound)
        : mustBe(name, 'a value of the type to generate, or its ISO text', bound),
    )
  }
  const ends = orThrow(
    checkOptions(bounds, { min: true, max: true, ...more }) ??
      right([read('min'), read('max')] as const),
  )
  return orThrow(
    kind.Ord.compare(...ends) > 0
      ? invalidArgument('max', 'max must not be less than min')
      : right(ends),
  )
}

/** Bounds on instants, and the one zone to keep to. */
export interface ZonedBounds extends Bounds<DateTime> {
  readonly zone?: Zone | undefined
}
