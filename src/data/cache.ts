import type { Result } from './result.js'

/** Remembers up to `limit` successes. A failure is never kept. */
export const cached = <A>(limit: number) => {
  const known = new Map<string, Result<A>>()
  let made = 0
  return (key: string, make: (key: string) => Result<A>): Result<A> => {
    let result = known.get(key)
    if (!result && (result = make(key))._tag === 'Right') {
      // When full it starts afresh only now and then. A flood of keys so dies young, which
      // matters because `Intl` objects hold memory that the collector does not see.
      if (++made % (32 * limit) === 0) known.clear()
      if (known.size < limit) known.set(key, result)
    }
    return result
  }
}
