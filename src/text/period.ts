import type * as show from 'fp-ts/lib/Show.js'
import { ANY_UNITS } from '../data/calendar/unit-kinds.js'
import { readAll } from '../data/characters/cursor.js'
import { asPeriod, checkIsPeriod } from '../data/records/arguments.js'
import { periodOf, type Period } from '../data/records/period.js'
import { orThrow, type Result } from '../data/result.js'
import { of } from '../ops/period.js'
import { printSqlPeriod, scanSqlAmount } from './formats/sql-amount.js'
import { printAmount, scanAmount } from './iso/amount.js'
import type { IsAmount, Literal } from './iso/literals.js'
import { temporalReader } from './iso/temporal.js'
import { amountToLocale } from './locale/amounts.js'
import { printCompact, scanLooseAmount } from './loose/amount.js'
import { withAsciiDigits } from './shared/any-digits.js'
import type { Reader } from './shared/readers.js'

/**
 * Reads an ISO 8601 duration, with a sign in front, on any count, or both.
 *
 * @category Parse text
 * @error ParseError The text is in another format, or the amount is too large.
 * @example
 * Result.pipe('P1Y2W', Period.fromIso, Period.toIso)
 * // => E.right('P1Y14D')
 */
export const fromIso = (text: string): Result<Period> =>
  readAll('a period', text, scanAmount, (_, counts) => periodOf(counts))

/**
 * ISO 8601 text. Mixed signs are kept, as in `P6M-3D`.
 *
 * @category Format text
 */
export const toIso = (value: Period): string => printAmount(asPeriod(value))

/**
 * A period from ISO text that the compiler checks.
 *
 * @category Create
 * @example
 * Period.literal('P1Y6M').months
 * // => 6
 */
export const literal = <S extends string>(
  text: Literal<S, IsAmount<S, 'YMWD'>, 'a period such as P1Y2M3D'>,
): Period => orThrow(fromIso(text as string))

/**
 * From a `Temporal.Duration`.
 *
 * @category Convert
 * @error ParseError The value cannot be held by this type.
 * @error InvalidArgument The value is another kind of Temporal object.
 */
export const fromTemporal = /* @__PURE__ */ temporalReader(fromIso, 'Duration')

/**
 * The period in words, through `Intl`.
 *
 * @category Format text
 * @error InvalidArgument The locale is unknown, or `units` is empty or cannot show the months.
 * @example
 * pipe(Period.literal('P1Y2M'), Period.toLocaleString('de'))
 * // => E.right('1 Jahr, 2 Monate')
 */
export const toLocaleString = /* @__PURE__ */ amountToLocale<Period>(
  checkIsPeriod,
  (value) => value,
  ANY_UNITS,
)

/**
 * The fp-ts `Show` of periods: ISO text.
 *
 * @category fp-ts instances
 */
export const Show: show.Show<Period> = { show: toIso }

/**
 * Reads PostgreSQL's `interval`, in the style `postgres` or `iso_8601`.
 *
 * @category Parse text
 * @error ParseError The text is in another format, or the amount is too large.
 * @example
 * Result.pipe('1 year 2 mons -3 days +04:05:06', Period.fromSql, Period.toIso)
 * // => E.right('P1Y2M-3DT4H5M6S')
 */
export const fromSql: Reader<Period> = (text) =>
  readAll('a period', text, scanSqlAmount, (_, counts) => periodOf(counts))

/**
 * Text that PostgreSQL takes under every style, cut to the microsecond.
 *
 * @category Format text
 */
export const toSql = (value: Period): string => printSqlPeriod(asPeriod(value))

/**
 * Reads a period in English units, short or long, such as `1y 2mo`. `m` is minutes.
 *
 * @category Parse text
 * @error ParseError The text is no amount, has two meanings, or is too large.
 * @example
 * Result.pipe('1 year 2 months', Period.parseLoose(), Period.toIso)
 * // => E.right('P1Y2M')
 */
export const parseLoose = (): Reader<Period> => (text) =>
  readAll(
    'a period',
    withAsciiDigits(text),
    (c) => scanLooseAmount(c, { isExact: false }),
    (_, counts) => of(counts),
  )

/**
 * `1y2mo3d`, with a sign wherever it changes. `parseLoose` reads it back.
 *
 * @category Format text
 * @example
 * Period.toCompact(Period.literal('P1Y2M3D'))
 * // => '1y2mo3d'
 */
export const toCompact = (value: Period): string => printCompact(asPeriod(value))
