import type * as show from 'fp-ts/lib/Show.js'
import { ANY_UNITS } from '../data/calendar/unit-kinds.js'
import { COUNTED } from '../data/calendar/units.js'
import { printWall } from '../data/characters/print.js'
import { asWall } from '../data/records/arguments.js'
import type { LocalDateTime } from '../data/records/local.js'
import { orThrow, type Result } from '../data/result.js'
import { unitsBetween } from '../ops/arithmetic/difference.js'
import { printRfc2822LocalDateTime, scanRfc2822LocalDateTime } from './formats/rfc2822.js'
import { scanRfc3339LocalDateTime } from './formats/rfc3339.js'
import { printSqlLocalDateTime, scanSqlLocalDateTime } from './formats/sql.js'
import { extendedLocalDateTime } from './iso/extended-form.js'
import type { IsLocalDateTime, Literal } from './iso/literals.js'
import { temporalReader } from './iso/temporal.js'
import { scanTaggedIsoLocalDateTime } from './iso/time.js'
import { datesToLocale } from './locale/dates.js'
import { relativeWriter } from './locale/relative-time.js'
import { looseLocalDateTime } from './loose/local.js'
import { php } from './pattern.js'
import { formatting } from './pattern/format.js'
import { parsing } from './pattern/parse.js'
import { LOCAL_DATE_TIME_TARGET } from './pattern/targets.js'
import { ISO_TAILS, RFC2822_TAILS, RFC3339_TAILS, SQL_TAILS } from './shared/advice.js'
import { localDateTimeReader, type Reader } from './shared/readers.js'
import { isoWriterWith, writer, writerWith } from './shared/writers.js'

const fromAnyIso = /* @__PURE__ */ localDateTimeReader(ISO_TAILS, scanTaggedIsoLocalDateTime)

/**
 * Reads an ISO 8601 date and time with no offset. A date alone is its midnight.
 *
 * @category Parse text
 * @error ParseError The text is in another format, or the value does not exist.
 * @example
 * pipe(LocalDateTime.fromIso('2000-01-01T24:00'), E.map(LocalDateTime.toIso))
 * // => E.right('2000-01-02T00:00:00')
 */
export const fromIso = (text: string): Result<LocalDateTime> =>
  extendedLocalDateTime(text) ?? fromAnyIso(text)

/**
 * `YYYY-MM-DDTHH:mm:ss`, with as much fraction as the value has.
 *
 * @category Format text
 */
export const toIso = /* @__PURE__ */ writer<LocalDateTime>(asWall, printWall)

/**
 * `toIso` with a fixed number of fraction digits, or with no seconds.
 *
 * @category Format text
 * @example
 * pipe(LocalDateTime.epoch, LocalDateTime.toIsoWith({ fractionDigits: 3 }))
 * // => '1970-01-01T00:00:00.000'
 */
export const toIsoWith = /* @__PURE__ */ isoWriterWith<LocalDateTime>(asWall, printWall)

/**
 * A date and time from ISO text that the compiler checks.
 *
 * @category Create
 * @example
 * LocalDateTime.literal('2024-02-29T17:30').hour
 * // => 17
 */
export const literal = <S extends string>(
  text: Literal<S, IsLocalDateTime<S>, 'a real date and time as YYYY-MM-DDTHH:mm'>,
): LocalDateTime => orThrow(fromIso(text as string))

const fromAnyRfc3339 = /* @__PURE__ */ localDateTimeReader(RFC3339_TAILS, scanRfc3339LocalDateTime)

/**
 * Reads RFC 3339's `full-date`, `T` and `partial-time`, and nothing else.
 *
 * @category Parse text
 * @error ParseError The text is in another format, or the value does not exist.
 */
export const fromRfc3339: Reader<LocalDateTime> = (text) =>
  extendedLocalDateTime(text) ?? fromAnyRfc3339(text)

/**
 * RFC 3339 text with no offset. A year outside 0 to 9999 takes ISO's expanded form.
 *
 * @category Format text
 */
export const toRfc3339 = toIso

/**
 * `toRfc3339` with a fixed number of fraction digits.
 *
 * @category Format text
 */
export const toRfc3339With = /* @__PURE__ */ writerWith<LocalDateTime>(asWall, printWall)

/**
 * Reads `Fri, 17 Feb 2023 17:30:09`. The weekday and the seconds may be left out.
 *
 * @category Parse text
 * @error ParseError The text is in another format, or the value does not exist.
 * @example
 * Result.pipe('Thu, 29 Feb 2024 17:30', LocalDateTime.fromRfc2822, LocalDateTime.toIso)
 * // => E.right('2024-02-29T17:30:00')
 */
export const fromRfc2822 = /* @__PURE__ */ localDateTimeReader(
  RFC2822_TAILS,
  scanRfc2822LocalDateTime,
)

/**
 * `Fri, 17 Feb 2023 17:30:09`. The fraction is cut off.
 *
 * @category Format text
 */
export const toRfc2822 = (value: LocalDateTime): string => printRfc2822LocalDateTime(asWall(value))

/**
 * Reads a SQL `timestamp` or `datetime`, ` BC` included.
 *
 * @category Parse text
 * @error ParseError The text is in another format, or the value does not exist.
 * @example
 * Result.pipe('2024-02-29 17:30:09.5', LocalDateTime.fromSql, LocalDateTime.toIso)
 * // => E.right('2024-02-29T17:30:09.5')
 */
export const fromSql = /* @__PURE__ */ localDateTimeReader(SQL_TAILS, scanSqlLocalDateTime)

/**
 * A SQL `timestamp`, cut to the microsecond.
 *
 * @category Format text
 */
export const toSql = /* @__PURE__ */ writer<LocalDateTime>(asWall, printSqlLocalDateTime)

/**
 * `toSql` with a fixed number of fraction digits.
 *
 * @category Format text
 */
export const toSqlWith = /* @__PURE__ */ writerWith<LocalDateTime>(asWall, printSqlLocalDateTime)

/**
 * From a `Temporal.PlainDateTime` in any calendar.
 *
 * @category Convert
 * @error ParseError The value cannot be held by this type.
 * @error InvalidArgument The value is another kind of Temporal object.
 */
export const fromTemporal = /* @__PURE__ */ temporalReader(fromIso, 'PlainDateTime')

/**
 * Formats the date and time with a pattern.
 *
 * @category Format text
 * @error FormatError The pattern is wrong, or does not suit the type.
 * @example
 * pipe(LocalDateTime.literal('2024-02-29T17:05'), LocalDateTime.format(Pattern.php('d/m/Y H:i')))
 * // => E.right('29/02/2024 17:05')
 */
export const format = /* @__PURE__ */ formatting<LocalDateTime>('LocalDateTime')

/**
 * Reads a date and time with a pattern, or with the first of several that fits.
 *
 * @category Parse text
 * @error ParseError The text does not fit any pattern, or the value does not exist.
 * @error FormatError The pattern is wrong, or does not suit the type.
 * @error InvalidArgument The list of patterns is empty.
 * @example
 * Result.pipe('29/02/2024 17:05', LocalDateTime.parse(Pattern.php('d/m/Y H:i')), LocalDateTime.toIso)
 * // => E.right('2024-02-29T17:05:00')
 */
export const parse = /* @__PURE__ */ parsing(LOCAL_DATE_TIME_TARGET)

/**
 * Reads a date and time as people type them. A date alone is its midnight.
 *
 * @category Parse text
 * @error ParseError The text cannot be read, has two meanings, or gives a value that does not
 *   exist.
 * @error OutOfRange `firstYear` is not a valid year.
 * @error InvalidArgument The platform does not support the locale.
 * @example
 * Result.pipe('2008:07:31 10:38:11', LocalDateTime.parseLoose(), LocalDateTime.toIso)
 * // => E.right('2008-07-31T10:38:11')
 */
export const parseLoose = looseLocalDateTime

/**
 * Formats the value for a locale, through `Intl.DateTimeFormat`.
 *
 * @category Format text
 * @error ArithmeticError The date is outside the range that `Intl` can show.
 * @error InvalidArgument `Intl` does not accept the locale or the options.
 * @example
 * pipe(LocalDateTime.literal('2024-02-29T17:30'), LocalDateTime.toLocaleString('de', { dateStyle: 'medium', timeStyle: 'short' }))
 * // => E.right('29.02.2024, 17:30')
 */
export const toLocaleString = /* @__PURE__ */ datesToLocale<LocalDateTime>('LocalDateTime')

/**
 * The fp-ts `Show` of local date-times: ISO text.
 *
 * @category fp-ts instances
 */
export const Show: show.Show<LocalDateTime> = { show: toIso }

/**
 * The pattern `Y-m-d\TH:i:s`.
 *
 * @category Constants
 */
export const ISO8601 = /* @__PURE__ */ php('Y-m-d\\TH:i:s')

/**
 * The pattern `Y-m-d\TH:i:s.v`.
 *
 * @category Constants
 */
export const ISO8601_MILLISECONDS = /* @__PURE__ */ php('Y-m-d\\TH:i:s.v')

/**
 * The pattern `Y-m-d\TH:i:s.u`.
 *
 * @category Constants
 */
export const ISO8601_MICROSECONDS = /* @__PURE__ */ php('Y-m-d\\TH:i:s.u')

/**
 * The pattern `D, d M Y H:i:s`.
 *
 * @category Constants
 */
export const RFC2822 = /* @__PURE__ */ php('D, d M Y H:i:s')

/**
 * The pattern `Y-m-d\TH:i:s`.
 *
 * @category Constants
 */
export const RFC3339 = ISO8601

/**
 * The pattern `Y-m-d\TH:i:s.v`.
 *
 * @category Constants
 */
export const RFC3339_MILLISECONDS = ISO8601_MILLISECONDS

/**
 * The pattern `Y-m-d\TH:i:s.u`.
 *
 * @category Constants
 */
export const RFC3339_MICROSECONDS = ISO8601_MICROSECONDS

/**
 * The pattern `Y-m-d H:i:s`.
 *
 * @category Constants
 */
export const SQL = /* @__PURE__ */ php('Y-m-d H:i:s')

/**
 * The pattern `Y-m-d H:i:s.v`.
 *
 * @category Constants
 */
export const SQL_MILLISECONDS = /* @__PURE__ */ php('Y-m-d H:i:s.v')

/**
 * The pattern `Y-m-d H:i:s.u`.
 *
 * @category Constants
 */
export const SQL_MICROSECONDS = /* @__PURE__ */ php('Y-m-d H:i:s.u')

/**
 * The time relative to `base` in words, such as "3 hours ago", in the largest unit that is not
 * zero.
 *
 * @category Format text
 * @error InvalidArgument The locale is unknown, or `units` is empty or has a unit that does not
 *   suit the type.
 * @example
 * pipe(LocalDateTime.literal('2024-02-29T09:00'), LocalDateTime.toRelativeString(LocalDateTime.literal('2024-02-29T12:30'), 'en'))
 * // => E.right('3 hours ago')
 */
export const toRelativeString = /* @__PURE__ */ relativeWriter<LocalDateTime>({
  tag: 'LocalDateTime',
  kinds: ANY_UNITS,
  count: (unit, base, value) => unitsBetween(COUNTED[unit], base, value),
  seenFrom: (_, value) => value,
})
