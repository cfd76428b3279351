import type * as show from 'fp-ts/lib/Show.js'
import { ANY_UNITS } from '../data/calendar/unit-kinds.js'
import { asDateTime } from '../data/records/arguments.js'
import type { DateTime } from '../data/records/date-time.js'
import type { Zone } from '../data/records/zone.js'
import { insist, orThrow, prepared, type Result } from '../data/result.js'
import { unitsUntil } from '../ops/date-time.js'
import { readZone } from '../ops/zone/lookup.js'
import { seenIn } from '../ops/zone/seen-in.js'
import { printHttpDateTime, scanHttpDateTime } from './formats/http.js'
import { printRfc2822DateTime, scanRfc2822DateTime } from './formats/rfc2822.js'
import { printRfc3339DateTime, scanRfc3339DateTime } from './formats/rfc3339.js'
import { printSqlDateTime, scanSqlDateTime } from './formats/sql.js'
import { printUnixTime, readUnixTime } from './formats/unix-time.js'
import { extendedDateTime } from './iso/extended-form.js'
import type { IsDateTime, Literal } from './iso/literals.js'
import { temporalReader } from './iso/temporal.js'
import {
  printIsoDateTime,
  readIsoDateTime,
  readIsoOptions,
  type FromIsoOptions,
} from './iso/time.js'
import { datesToLocale } from './locale/dates.js'
import { relativeWriter } from './locale/relative-time.js'
import { looseDateTime } from './loose/date-time.js'
import { DATE_TIME_TARGET } from './pattern/date-time-target.js'
import { formatting } from './pattern/format.js'
import { parsing } from './pattern/parse.js'
import { dateTimeReader } from './shared/placing.js'
import type { Reader } from './shared/readers.js'
import {
  checkTimestampOptions,
  isoWriterWith,
  writer,
  writerWith,
  type TimestampOptions,
} from './shared/writers.js'

/**
 * Parses ISO 8601 text that has an offset, a time zone in brackets, or both if they agree. A date
 * with a zone is the start of that day.
 *
 * @category Parse text
 * @error ParseError The text is in another format, or the value does not exist.
 * @error TimeZoneError The zone is unknown, skips the time, or has another offset than the text.
 * @example
 * pipe(DateTime.fromIso('2023-02-17T16:30Z[Europe/Paris]'), E.map(DateTime.toIso))
 * // => E.right('2023-02-17T17:30:00+01:00[Europe/Paris]')
 */
export const fromIso: Reader<DateTime> = (text) =>
  extendedDateTime(text) ?? readIsoDateTime(text, {})

/**
 * `fromIso` with options. They give a time zone to text that has none, and say what to do with a
 * wrong offset, or with a skipped or repeated time.
 *
 * @category Parse text
 * @error ParseError The text is in another format, or the value does not exist.
 * @error TimeZoneError The zone is unknown, or an option says to reject a skipped time, a repeated
 *   time or a wrong offset.
 * @example
 * Result.pipe('2024-07-01T12:00+01:00[Europe/Paris]', DateTime.fromIsoWith({ mismatch: 'keepWall' }), DateTime.toIso)
 * // => E.right('2024-07-01T12:00:00+02:00[Europe/Paris]')
 */
export const fromIsoWith = (options: FromIsoOptions): Reader<DateTime> => {
  const chosen = readIsoOptions(options)
  return (text) => (chosen._tag === 'Left' ? chosen : readIsoDateTime(text, chosen.right))
}

/**
 * A timestamp from RFC 3339 text that the compiler checks. The seconds may be left out.
 *
 * @category Create
 * @example
 * DateTime.literal('2024-02-29T17:30+01:00').offsetSeconds
 * // => 3600
 */
export const literal = <S extends string>(
  text: Literal<S, IsDateTime<S>, 'a real timestamp as YYYY-MM-DDTHH:mm:ssZ, or with ±HH:mm'>,
): DateTime => orThrow(fromIso(text as string))

/**
 * ISO 8601 text with the exact offset, and the zone in brackets. It loses nothing.
 *
 * @category Format text
 */
export const toIso = /* @__PURE__ */ writer(asDateTime, printIsoDateTime)

/**
 * `toIso` with a fixed number of fraction digits, or with no seconds.
 *
 * @category Format text
 * @example
 * pipe(DateTime.literal('2024-02-29T12:00Z'), DateTime.toIsoWith({ fractionDigits: 3 }))
 * // => '2024-02-29T12:00:00.000Z'
 */
export const toIsoWith = /* @__PURE__ */ isoWriterWith(asDateTime, printIsoDateTime)

const fromAnyRfc3339 = /* @__PURE__ */ dateTimeReader(scanRfc3339DateTime)

/**
 * Reads RFC 3339's `date-time` and nothing else.
 *
 * @category Parse text
 * @error ParseError The text is in another format, or the value does not exist.
 * @example
 * Result.pipe('2024-02-29T17:30:00.5+01:00', DateTime.fromRfc3339, DateTime.toEpochMilliseconds)
 * // => E.right(Date.UTC(2024, 1, 29, 16, 30, 0, 500))
 */
export const fromRfc3339: Reader<DateTime> = (text) =>
  extendedDateTime(text) ?? fromAnyRfc3339(text)

/**
 * RFC 3339's `date-time`, without the zone, and in UTC if the offset has seconds, or if only UTC gives the year four digits.
 *
 * @category Format text
 */
export const toRfc3339 = /* @__PURE__ */ writer(asDateTime, printRfc3339DateTime)

/**
 * `toRfc3339` with a fixed number of fraction digits.
 *
 * @category Format text
 */
export const toRfc3339With = /* @__PURE__ */ writerWith(asDateTime, printRfc3339DateTime)

/**
 * Reads the date of an e-mail or a feed, such as `Fri, 17 Feb 2023 17:30:09 +0100`.
 *
 * @category Parse text
 * @error ParseError The text is in another format, or the value does not exist.
 * @example
 * Result.pipe('Thu, 29 Feb 2024 17:30:00 +0100', DateTime.fromRfc2822, DateTime.toIso)
 * // => E.right('2024-02-29T17:30:00+01:00')
 */
export const fromRfc2822 = /* @__PURE__ */ dateTimeReader(scanRfc2822DateTime)

/**
 * `Fri, 17 Feb 2023 17:30:09 +0100`. The fraction and the zone are cut off.
 *
 * @category Format text
 */
export const toRfc2822 = (value: DateTime): string => printRfc2822DateTime(asDateTime(value))

/**
 * Reads a SQL `timestamptz`, such as `2023-02-17 17:30:09+01`.
 *
 * @category Parse text
 * @error ParseError The text is in another format, or the value does not exist.
 * @example
 * Result.pipe('2024-02-29 17:30:00+01', DateTime.fromSql, DateTime.toIso)
 * // => E.right('2024-02-29T17:30:00+01:00')
 */
export const fromSql = /* @__PURE__ */ dateTimeReader(scanSqlDateTime)

/**
 * A SQL `timestamptz` in UTC, cut to the microsecond. It sorts as text, and suits a `timestamp` column too.
 *
 * @category Format text
 */
export const toSql = /* @__PURE__ */ writer(asDateTime, printSqlDateTime)

/**
 * `toSql` with a fixed number of fraction digits, or with the value's own offset if `utc` is `false`.
 *
 * @category Format text
 */
export const toSqlWith = (options: TimestampOptions): ((value: DateTime) => string) => {
  insist(checkTimestampOptions(options))
  const { fractionDigits, utc } = options
  return (value) => printSqlDateTime(asDateTime(value), fractionDigits, utc)
}

/**
 * From a `Temporal.ZonedDateTime` in any calendar, or a `Temporal.Instant` in UTC.
 *
 * @category Convert
 * @error ParseError The value cannot be held by this type.
 * @error TimeZoneError The zone is unknown, skips the time, or has another offset than the text.
 * @error InvalidArgument The value is another kind of Temporal object.
 */
export const fromTemporal = /* @__PURE__ */ temporalReader(fromIso, 'ZonedDateTime', 'Instant')

/**
 * Formats the date and time with a pattern.
 *
 * @category Format text
 * @error FormatError The pattern is wrong, or does not suit the type.
 * @example
 * pipe(DateTime.literal('2024-02-29T17:05+01:00'), DateTime.format(Pattern.joda('d MMM yyyy HH:mm ZZ')))
 * // => E.right('29 Feb 2024 17:05 +01:00')
 */
export const format = /* @__PURE__ */ formatting<DateTime>('DateTime')

/**
 * Reads with a pattern that has an offset or a zone, or with the first of several that fits.
 *
 * @category Parse text
 * @error ParseError The text does not fit any pattern, or the value does not exist.
 * @error FormatError The pattern is wrong, or does not suit the type.
 * @error TimeZoneError The zone is unknown, skips the time, or has another offset than the text.
 * @error InvalidArgument The list of patterns is empty.
 * @example
 * Result.pipe('29/Feb/2024:17:05:00 +0100', DateTime.parse(Pattern.joda('dd/MMM/yyyy:HH:mm:ss Z')), DateTime.toIso)
 * // => E.right('2024-02-29T17:05:00+01:00')
 */
export const parse = /* @__PURE__ */ parsing(DATE_TIME_TARGET)

/**
 * Formats the value for a locale, in its own zone, through `Intl.DateTimeFormat`.
 *
 * @category Format text
 * @error ArithmeticError The date is outside the range that `Intl` can show.
 * @error InvalidArgument `Intl` does not accept the locale or the options.
 * @example
 * Result.pipe('2024-02-29T17:30[Europe/Berlin]', DateTime.fromIso, DateTime.toLocaleString('de', { dateStyle: 'medium', timeStyle: 'long' }))
 * // => E.right('29.02.2024, 17:30:00 MEZ')
 */
export const toLocaleString = /* @__PURE__ */ datesToLocale<DateTime>('DateTime')

/**
 * The fp-ts `Show` of date-times: ISO text.
 *
 * @category fp-ts instances
 */
export const Show: show.Show<DateTime> = { show: toIso }

/**
 * Reads any of RFC 9110's three forms. Two-digit years count from 1970.
 *
 * @category Parse text
 * @error ParseError The text is in another format, or the value does not exist.
 * @example
 * Result.pipe('Thu, 29 Feb 2024 16:30:00 GMT', DateTime.fromHttp, DateTime.toIso)
 * // => E.right('2024-02-29T16:30:00Z')
 */
export const fromHttp = /* @__PURE__ */ dateTimeReader(scanHttpDateTime)

/**
 * `Fri, 17 Feb 2023 16:30:09 GMT`, for an HTTP header. The fraction and the offset are cut off.
 *
 * @category Format text
 * @example
 * DateTime.toHttp(DateTime.literal('2024-02-29T17:30+01:00'))
 * // => 'Thu, 29 Feb 2024 16:30:00 GMT'
 */
export const toHttp = (value: DateTime): string => printHttpDateTime(asDateTime(value))

/**
 * Seconds since 1970 with a decimal fraction, from text or from a number as it prints.
 *
 * @category Parse text
 * @error ParseError The text is not a decimal number in the range of `DateTime`, or the zone is an
 *   offset that cannot be read.
 * @error TimeZoneError The zone is unknown.
 * @example
 * Result.pipe(1676651409.123, DateTime.fromUnixTime('Z'), DateTime.toIso)
 * // => E.right('2023-02-17T16:30:09.123Z')
 */
export const fromUnixTime = (zone: Zone): ((seconds: number | string) => Result<DateTime>) =>
  prepared(readZone(zone), readUnixTime)

/**
 * Seconds since 1970 as exact decimal text.
 *
 * @category Format text
 * @example
 * DateTime.toUnixTime(DateTime.literal('1970-01-01T00:01:00.25Z'))
 * // => '60.25'
 */
export const toUnixTime = (value: DateTime): string => printUnixTime(asDateTime(value))

/**
 * Reads a timestamp as people and programs write it, with an offset, `UTC` or an IANA name.
 *
 * @category Parse text
 * @error ParseError The text cannot be read, has two meanings, or gives a value that does not
 *   exist.
 * @error OutOfRange `firstYear` is not a valid year.
 * @error TimeZoneError The zone is unknown, skips the time, or has another offset than the text.
 * @error InvalidArgument The platform does not support the locale.
 * @example
 * Result.pipe('Tue Mar 7 17:30:09 2023 +0100', DateTime.parseLoose(), DateTime.toIso)
 * // => E.right('2023-03-07T17:30:09+01:00')
 */
export const parseLoose = looseDateTime

/**
 * The time relative to `base` in words, such as "3 days ago". Days are those of the base's zone.
 *
 * @category Format text
 * @error InvalidArgument The locale is unknown, or `units` is empty or has a unit that does not
 *   suit the type.
 * @example
 * pipe(DateTime.literal('2024-02-29T12:59:50Z'), DateTime.toRelativeString(DateTime.literal('2024-02-29T12:00Z'), 'en', { mode: 'halfExpand' }))
 * // => E.right('in 1 hour')
 */
export const toRelativeString = /* @__PURE__ */ relativeWriter<DateTime>({
  tag: 'DateTime',
  kinds: ANY_UNITS,
  count: (unit, base, value) => unitsUntil(unit, base, value),
  seenFrom: seenIn,
})
