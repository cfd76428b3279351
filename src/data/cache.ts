import type { Result } from './result.js'

/** Remembers up to `limit` successes, then starts afresh. A failure is never kept. */
export const cached = <A>(limit: number) => {
  const known = new Map<string, Result<A>>()
  return (key: string, make: (key: string) => Result<A>): Result<A> => {
    let result = known.get(key)
    if (!result && (result = make(key))._tag === 'Right') {
      if (known.size >= limit) known.clear()
      known.set(key, result)
    }
    return result
  }
}
