import { mustBe } from '../data/errors.js'
import { orThrow, right, type Result } from '../data/result.js'
import type { Literal } from './iso/literals.js'
import { readLocales, type Locale, type Locales } from './locale/locales.js'

/** The tag as `Intl` spells it, if it supports it. */
const supported = (tag: unknown): Locale | undefined => {
  const known = typeof tag === 'string' ? readLocales(tag) : undefined
  return known?._tag === 'Right' ? (known.right[0] as Locale) : undefined
}

/**
 * The first of some language tags that this platform supports, as `Intl` spells it.
 *
 * @category Create
 * @error InvalidArgument The platform supports none of the tags.
 * @example
 * Locale.of(['tlh', '*', 'fr-ca', 'en'])
 * // => E.right('fr-CA')
 */
export const of = (tags: Locales): Result<Locale> => {
  for (const tag of Array.isArray(tags) ? tags : [tags]) {
    const locale = supported(tag)
    if (locale) return right(locale)
  }
  return mustBe('locale', 'a language tag that this platform supports, such as en-GB', tags)
}

/**
 * A locale from a language tag that is written in the source. It throws if this platform lacks it.
 *
 * @category Create
 * @example
 * Locale.literal('en-us')
 * // => 'en-US'
 */
export const literal = <S extends string>(
  tag: Literal<
    S,
    string extends S ? false : true,
    'a tag in the source: for any other, use Locale.of'
  >,
): Locale => orThrow(of(tag as string))

/**
 * Whether a value is a language tag that this platform supports.
 *
 * @category Compare and test
 */
export const is = (value: unknown): value is Locale => supported(value) !== undefined
