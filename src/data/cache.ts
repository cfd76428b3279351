import { isBag } from './keys.js'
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

interface Branch<A> {
  kept?: Result<A>
  readonly next: Map<unknown, Branch<A>>
}

/** `cached`, for a key in several parts, which is cheaper than joining them. When full, it starts afresh. */
export const cachedByParts = <A>(limit: number) => {
  const root: Branch<A> = { next: new Map() }
  let count = 0
  const keep = (parts: readonly unknown[], made: Result<A>): Result<A> => {
    if (made._tag === 'Left') return made
    if (count++ % limit === 0) root.next.clear()
    const leaf = parts.reduce<Branch<A>>((branch, part) => {
      const next = branch.next.get(part) ?? { next: new Map() }
      branch.next.set(part, next)
      return next
    }, root)
    return (leaf.kept = made)
  }
  return (parts: readonly unknown[], make: () => Result<A>): Result<A> => {
    let branch: Branch<A> | undefined = root
    for (let index = 0; branch && index < parts.length; index++)
      branch = branch.next.get(parts[index])
    return branch?.kept ?? keep(parts, make())
  }
}

/** Does the set-up for a record once, for as long as it lives, unless something in it could change. */
export const oncePerRecord = <R, A>(
  setUp: (value: R) => A,
  isFixed: (value: R, made: A) => boolean = Object.isFrozen,
): ((value: R) => A) => {
  const known = new WeakMap<object, A>()
  return (value) => {
    const kept = known.get(value as object)
    if (kept !== undefined) return kept
    const made = setUp(value)
    if ((isBag(value) || Array.isArray(value)) && isFixed(value, made)) known.set(value, made)
    return made
  }
}

/** Works out each key's value once. It keeps them all, so it is for the length of one job. */
export const oncePerKey = <K, A>(make: (key: K) => A): ((key: K) => A) => {
  const known = new Map<K, A>()
  return (key) => {
    if (!known.has(key)) known.set(key, make(key))
    return known.get(key) as A
  }
}
