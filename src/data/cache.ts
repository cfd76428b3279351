import { isBag } from './checks.js'
import type { Result } from './result.js'

/** Remembers the latest `limit` successes. A failure is never kept. */
export const cached = <A>(limit: number) => {
  const known = new Map<string, Result<A>>()
  return (key: string, make: (key: string) => Result<A>): Result<A> => {
    const kept = known.get(key)
    if (kept) return kept
    const made = make(key)
    if (made._tag === 'Left') return made
    // A map lists its keys oldest first.
    if (known.size >= limit) known.delete(known.keys().next().value as string)
    known.set(key, made)
    return made
  }
}

/** Does the set-up for a frozen record once, for as long as it lives. Anything else could change. */
export const oncePerRecord = <R, A>(setUp: (value: R) => A): ((value: R) => A) => {
  const known = new WeakMap<object, A>()
  return (value) => {
    const kept = known.get(value as object)
    if (kept !== undefined) return kept
    const made = setUp(value)
    if (isBag(value) && Object.isFrozen(value)) known.set(value, made)
    return made
  }
}
