import type * as show from 'fp-ts/lib/Show.js'
import { printTime } from '../data/characters/print.js'
import { asTime } from '../data/records/arguments.js'
import type { LocalTime } from '../data/records/local.js'
import { orThrow } from '../data/result.js'
import { timeFromClock, timeToClock } from './formats/clock.js'
import { scanRfc2822Time } from './formats/rfc2822.js'
import { scanPartialTime } from './formats/rfc3339.js'
import { printSqlTime, scanSqlTime } from './formats/sql.js'
import type { IsTime, Literal } from './iso/literals.js'
import { temporalReader } from './iso/temporal.js'
import { scanTaggedIsoTime } from './iso/time.js'
import { datesToLocale } from './locale/dates.js'
import { looseTime } from './loose/local.js'
import { php } from './pattern.js'
import { formatting } from './pattern/format.js'
import { parsing } from './pattern/parse.js'
import { LOCAL_TIME_TARGET } from './pattern/targets.js'
import { localTimeReader } from './shared/readers.js'
import { isoWriterWith, writer, writerWith } from './shared/writers.js'

/**
 * Reads an ISO 8601 time, extended or basic. Minutes, seconds and the fraction are optional.
 *
 * @category Parse text
 * @error ParseError The text is in another format, or the value does not exist.
 * @example
 * Result.pipe('T1730', LocalTime.fromIso, LocalTime.toIso)
 * // => E.right('17:30:00')
 */
export const fromIso = /* @__PURE__ */ localTimeReader(scanTaggedIsoTime)

/**
 * `HH:mm:ss`, with as much fraction as the time has.
 *
 * @category Format text
 */
export const toIso = /* @__PURE__ */ writer<LocalTime>(asTime, printTime)

/**
 * `toIso` with a fixed number of fraction digits, or with no seconds.
 *
 * @category Format text
 * @example
 * pipe(LocalTime.literal('09:30'), LocalTime.toIsoWith({ fractionDigits: 3 }))
 * // => '09:30:00.000'
 */
export const toIsoWith = /* @__PURE__ */ isoWriterWith<LocalTime>(asTime, printTime)

/**
 * A time from ISO text that the compiler checks.
 *
 * @category Create
 * @example
 * LocalTime.literal('17:30').minute
 * // => 30
 */
export const literal = <S extends string>(
  text: Literal<S, IsTime<S>, 'a time as HH:mm or HH:mm:ss'>,
): LocalTime => orThrow(fromIso(text as string))

/**
 * Reads RFC 3339's `partial-time` and nothing else.
 *
 * @category Parse text
 * @error ParseError The text is in another format, or the value does not exist.
 */
export const fromRfc3339 = /* @__PURE__ */ localTimeReader(scanPartialTime)

/**
 * RFC 3339's `partial-time`.
 *
 * @category Format text
 */
export const toRfc3339 = toIso

/**
 * `toRfc3339` with a fixed number of fraction digits.
 *
 * @category Format text
 */
export const toRfc3339With = /* @__PURE__ */ writerWith<LocalTime>(asTime, printTime)

/**
 * Reads `17:30:09` or `17:30`.
 *
 * @category Parse text
 * @error ParseError The text is in another format, or the value does not exist.
 */
export const fromRfc2822 = /* @__PURE__ */ localTimeReader(scanRfc2822Time)

/**
 * `17:30:09`. The fraction is cut off.
 *
 * @category Format text
 */
export const toRfc2822 = (time: LocalTime): string => printTime(asTime(time), 0)

/**
 * Reads a SQL `time`.
 *
 * @category Parse text
 * @error ParseError The text is in another format, or the value does not exist.
 */
export const fromSql = /* @__PURE__ */ localTimeReader(scanSqlTime)

/**
 * A SQL `time`, cut to the microsecond.
 *
 * @category Format text
 */
export const toSql = /* @__PURE__ */ writer<LocalTime>(asTime, printSqlTime)

/**
 * `toSql` with a fixed number of fraction digits.
 *
 * @category Format text
 */
export const toSqlWith = /* @__PURE__ */ writerWith<LocalTime>(asTime, printSqlTime)

/**
 * Hours, minutes and seconds with any separator.
 *
 * @category Format text
 * @example
 * pipe(LocalTime.literal('09:05:03.5'), LocalTime.toClock({ separator: '-', padded: false }))
 * // => '9-5-3.500000'
 */
export const toClock = timeToClock

/**
 * Reads what `toClock` writes. Seconds are optional.
 *
 * @category Parse text
 * @error ParseError The text is in another format, or the value does not exist.
 * @error InvalidArgument The separator is empty, too long, or has a digit.
 * @example
 * Result.pipe('17.30.09', LocalTime.fromClock({ separator: '.' }), LocalTime.toIso)
 * // => E.right('17:30:09')
 */
export const fromClock = timeFromClock

/**
 * From a `Temporal.PlainTime`.
 *
 * @category Convert
 * @error ParseError The value cannot be held by this type.
 * @error InvalidArgument The value is another kind of Temporal object.
 */
export const fromTemporal = /* @__PURE__ */ temporalReader(fromIso, 'PlainTime')

/**
 * Formats a time with a pattern, such as `HH:mm`.
 *
 * @category Format text
 * @error FormatError The pattern is wrong, or does not suit the type.
 * @example
 * pipe(LocalTime.literal('17:05'), LocalTime.format(Pattern.joda('h:mm a')))
 * // => E.right('5:05 PM')
 */
export const format = /* @__PURE__ */ formatting<LocalTime>('LocalTime')

/**
 * Reads a time with a pattern, or with the first of several that fits.
 *
 * @category Parse text
 * @error ParseError The text does not fit any pattern, or the value does not exist.
 * @error FormatError The pattern is wrong, or does not suit the type.
 * @error InvalidArgument The list of patterns is empty.
 * @example
 * Result.pipe('5:05 PM', LocalTime.parse(Pattern.joda('h:mm a')), LocalTime.toIso)
 * // => E.right('17:05:00')
 */
export const parse = /* @__PURE__ */ parsing(LOCAL_TIME_TARGET)

/**
 * Reads a time as people type it, such as `5:30 pm` or `17h30`.
 *
 * @category Parse text
 * @error ParseError The text cannot be read, has two meanings, or gives a value that does not
 *   exist.
 * @error OutOfRange `firstYear` is not a valid year.
 * @error InvalidArgument The platform does not support the locale.
 * @example
 * Result.pipe('5:30 p.m.', LocalTime.parseLoose(), LocalTime.toIso)
 * // => E.right('17:30:00')
 */
export const parseLoose = looseTime

/**
 * Formats the time for a locale, through `Intl.DateTimeFormat`.
 *
 * @category Format text
 * @error InvalidArgument `Intl` does not accept the locale or the options.
 * @example
 * pipe(LocalTime.literal('17:30'), LocalTime.toLocaleString('de', { timeStyle: 'short' }))
 * // => E.right('17:30')
 */
export const toLocaleString = /* @__PURE__ */ datesToLocale<LocalTime>('LocalTime')

/**
 * The fp-ts `Show` of times: ISO text.
 *
 * @category fp-ts instances
 */
export const Show: show.Show<LocalTime> = { show: toIso }

/**
 * The pattern `H:i:s`.
 *
 * @category Constants
 */
export const ISO8601 = /* @__PURE__ */ php('H:i:s')

/**
 * The pattern `H:i:s.v`.
 *
 * @category Constants
 */
export const ISO8601_MILLISECONDS = /* @__PURE__ */ php('H:i:s.v')

/**
 * The pattern `H:i:s.u`.
 *
 * @category Constants
 */
export const ISO8601_MICROSECONDS = /* @__PURE__ */ php('H:i:s.u')

/**
 * The pattern `H:i:s`.
 *
 * @category Constants
 */
export const RFC2822 = ISO8601

/**
 * The pattern `H:i:s`.
 *
 * @category Constants
 */
export const RFC3339 = ISO8601

/**
 * The pattern `H:i:s.v`.
 *
 * @category Constants
 */
export const RFC3339_MILLISECONDS = ISO8601_MILLISECONDS

/**
 * The pattern `H:i:s.u`.
 *
 * @category Constants
 */
export const RFC3339_MICROSECONDS = ISO8601_MICROSECONDS

/**
 * The pattern `H:i:s`.
 *
 * @category Constants
 */
export const SQL = ISO8601

/**
 * The pattern `H:i:s.v`.
 *
 * @category Constants
 */
export const SQL_MILLISECONDS = ISO8601_MILLISECONDS

/**
 * The pattern `H:i:s.u`.
 *
 * @category Constants
 */
export const SQL_MICROSECONDS = ISO8601_MICROSECONDS
