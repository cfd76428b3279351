import { mustBe } from '../../data/errors.js'
import { type Result, right } from '../../data/result.js'

/** A BCP 47 tag such as `'fr-CA'`, or several in order of preference. */
export type Locales = string | readonly string[]

/** It exists in types alone. The compiler shows its name where a plain string is given. */
declare class CheckedWithLocaleOf {
  private readonly brand: unknown
}

/** A language tag that this platform supports. */
export type Locale = string & CheckedWithLocaleOf

const isTag = (tag: unknown): tag is string => typeof tag === 'string' && tag.length <= 128

/** A locale that `Intl` lacks is refused, since `Intl` would use the machine's in its place. */
export const readLocales = (locale: unknown): Result<readonly string[]> => {
  if (locale === undefined) return right([])
  const tags: readonly unknown[] = Array.isArray(locale) ? locale : [locale]
  try {
    const known =
      tags.length <= 64 && tags.every(isTag) ? Intl.DateTimeFormat.supportedLocalesOf(tags) : []
    if (known.length > 0) return right(known)
  } catch {
    // Not a well-formed tag.
  }
  return mustBe('locale', 'a language tag that Intl supports, such as en-GB', locale)
}

interface WeekInfo {
  readonly weekInfo?: { readonly firstDay: number }
  getWeekInfo?(): { readonly firstDay: number }
}

/** Engines differ in how they tell, and some do not. */
export const weekStartIn = (locale: string): number | undefined => {
  const known = (typeof Intl.Locale === 'function' ? new Intl.Locale(locale) : {}) as WeekInfo
  return (known.getWeekInfo?.() ?? known.weekInfo)?.firstDay
}
