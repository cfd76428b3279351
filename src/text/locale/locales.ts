import { cached } from '../../data/cache.js'
import { mustBe } from '../../data/errors.js'
import { right, type Result } from '../../data/result.js'

/** A BCP 47 tag such as `'fr-CA'`, or several in order of preference. */
export type Locales = string | readonly string[]

/** It exists in types alone. The compiler shows its name where a plain string is given. */
declare class CheckedWithLocaleOf {
  private readonly brand: unknown
}

/** A language tag that this platform supports. */
export type Locale = string & CheckedWithLocaleOf

const isTag = (tag: unknown): tag is string => typeof tag === 'string' && tag.length <= 128

/** Asking `Intl` takes microseconds. */
const supportedAmong = /* @__PURE__ */ cached(256, (tags: readonly string[]): readonly string[] => {
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(tags)
  } catch {
    // Not a well-formed tag.
    return []
  }
})

/** A locale that `Intl` lacks is refused, since `Intl` would use the machine's in its place. */
export const readLocales = (locale: unknown): Result<readonly string[]> => {
  if (locale === undefined) return right([])
  const tags: readonly unknown[] = Array.isArray(locale) ? locale : [locale]
  const known = tags.length <= 64 && tags.every(isTag) ? supportedAmong(tags) : []
  return known.length > 0
    ? right(known)
    : mustBe('locale', 'a language tag that Intl supports, such as en-GB', locale)
}

interface WeekInfo {
  readonly weekInfo?: { readonly firstDay: number }
  getWeekInfo?(): { readonly firstDay: number }
}

/** Engines differ in how they tell, and some do not. */
export const weekStartIn = /* @__PURE__ */ cached(64, (locale: string): number | undefined => {
  const known = (typeof Intl.Locale === 'function' ? new Intl.Locale(locale) : {}) as WeekInfo
  return (known.getWeekInfo?.() ?? known.weekInfo)?.firstDay
})
