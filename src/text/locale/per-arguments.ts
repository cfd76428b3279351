// Checking a locale and options takes several calls to `Intl`, and a table passes the same ones for every cell.
import { cached } from '../../data/cache.js'
import { isBag } from '../../data/keys.js'
import type { Locales } from './locales.js'

/** No sound list is longer. */
const MOST_ITEMS = 64

/** A list goes as its length and its items, and any other value after -1. */
const put = (parts: unknown[], value: unknown): void => {
  if (Array.isArray(value) && value.length <= MOST_ITEMS)
    parts.push(value.length, ...(value as unknown[]))
  else parts.push(-1, value)
}

const take = (parts: unknown[]): unknown => {
  const length = parts.shift() as number
  return length < 0 ? parts.shift() : parts.splice(0, length)
}

/** Does a set-up once for each locale and options, which it keeps as a flat list. */
export const perArguments = <O extends object, A>(
  setUp: (locale: Locales | undefined, options: O | undefined) => A,
): ((locale: Locales | undefined, options: O | undefined) => A) => {
  const known = cached(128, (key: readonly unknown[]) => {
    const parts = [...key]
    const [locale, entries] = [take(parts), [] as [string, unknown][]]
    while (parts.length > 0) entries.push([parts.shift() as string, take(parts)])
    return setUp(locale as Locales, Object.fromEntries(entries) as O)
  })
  return (locale, options) => {
    if (options !== undefined && !isBag(options)) return setUp(locale, options)
    const parts: unknown[] = []
    put(parts, locale)
    for (const key in options) {
      parts.push(key)
      put(parts, options[key])
    }
    return known(parts)
  }
}
