import { detached } from './errors.js'
import { isBag } from './keys.js'

type Branch = Map<unknown, unknown>

/** Longer text, and any object, is not worth keeping, and could be large. */
const isKeyPart = (part: unknown): boolean =>
  typeof part === 'string'
    ? part.length <= 1024
    : part === undefined || typeof part === 'number' || typeof part === 'boolean'

/** What is made may hold its key, as a zone holds its name. */
const ownCopy = <K>(part: K): K => (typeof part === 'string' ? (detached(part) as K) : part)

/** Where a branch keeps the value of the key that ends at it. */
const END = null

/**
 * The one cache. It remembers what `make` gave for up to `limit` keys, and when it is full it starts
 * afresh. A key is a string, a number, or a list of plain values, which is quicker to look up than to join.
 */
export const cached = <K extends string | number | readonly unknown[], A>(
  limit: number,
  make: (key: K) => A,
): ((key: K) => A) => {
  const root: Branch = new Map()
  let count = 0
  const makeRoom = (): void => {
    if (count++ % limit === 0) root.clear()
  }
  const keepAlone = (key: K): A => {
    if (!isKeyPart(key)) return make(key)
    const own = ownCopy(key)
    const made = make(own)
    makeRoom()
    root.set(own, made)
    return made
  }
  const keepList = (key: readonly unknown[]): A => {
    if (!key.every(isKeyPart)) return make(key as K)
    const parts: readonly unknown[] = key.map(ownCopy)
    const made = make(parts as K)
    makeRoom()
    parts
      .reduce<Branch>(
        (branch, part) => (branch.get(part) ?? branch.set(part, new Map()).get(part)) as Branch,
        root,
      )
      .set(END, made)
    return made
  }
  return (key) => {
    if (typeof key !== 'object') return (root.get(key) as A | undefined) ?? keepAlone(key)
    let branch: Branch | undefined = root
    for (let at = 0; branch && at < key.length; at++)
      branch = key[at] === END ? undefined : (branch.get(key[at]) as Branch | undefined)
    return (branch?.get(END) as A | undefined) ?? keepList(key)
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
