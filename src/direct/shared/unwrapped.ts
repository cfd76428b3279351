// Each function here is the root's. The type that it is given rules out what could fail, which the
// compiler cannot prove: test/direct holds every one of them to its type.
import { orThrow, type Result } from '../../data/result.js'
import type { PlusOptions } from '../../ops/arithmetic/move.js'
import type { ZoneOptions } from '../../ops/zone/resolve.js'

/** A function of the root, with a narrower type. It is the same function. */
export const narrowed = <Direct>(root: (...values: never[]) => unknown): Direct => root as Direct

/** A curried function of the root, which gives its value or throws. */
export const unwrapped = <Direct>(
  root: (a: never, b: never, c: never) => (value: never) => Result<unknown>,
): Direct =>
  ((a: never, b: never, c: never) => {
    const run = root(a, b, c)
    return (value: never) => orThrow(run(value))
  }) as Direct

const rejects = (options: (PlusOptions & ZoneOptions) | undefined): boolean =>
  options?.overflow === 'reject' || options?.gap === 'reject' || options?.overlap === 'reject'

/** `unwrapped`, but where its options, which come last, say `'reject'`, it gives the root's `Result`. */
export const unwrappedUnlessRejecting = <Direct>(
  root: (a: never, b: never, c: never) => (value: never) => Result<unknown>,
): Direct =>
  ((a: never, b: never, c: never) => {
    const run = root(a, b, c)
    return rejects(c ?? b) ? run : (value: never) => orThrow(run(value))
  }) as Direct
