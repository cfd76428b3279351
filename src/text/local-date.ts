import type * as show from 'fp-ts/lib/Show.js'
import { MIDNIGHT } from '../data/calendar/clock.js'
import { CALENDAR_UNITS } from '../data/calendar/unit-kinds.js'
import { COUNTED } from '../data/calendar/units.js'
import { joinWall } from '../data/calendar/wall.js'
import { readAll, scanAll } from '../data/characters/cursor.js'
import { printDate, printPair, printYear } from '../data/characters/print.js'
import { isText } from '../data/checks.js'
import { invalidArgument } from '../data/errors.js'
import { asDate } from '../data/records/arguments.js'
import { localDateInRange, type LocalDate } from '../data/records/local.js'
import { flatMap, orThrow, right, type Result } from '../data/result.js'
import { dateUnitsBetween } from '../ops/arithmetic/difference.js'
import { week, weekYear } from '../ops/shared/date-accessors.js'
import { printRfc2822Date, scanRfc2822Date } from './formats/rfc2822.js'
import { scanFullDate } from './formats/rfc3339.js'
import { printSqlDate, scanSqlDate } from './formats/sql.js'
import { scanIsoMonth, scanIsoWeek, scanTaggedIsoDate } from './iso/date.js'
import { extendedDate, isRealDate } from './iso/extended-form.js'
import type { IsDate, Literal } from './iso/literals.js'
import { temporalReader } from './iso/temporal.js'
import { datesToLocale } from './locale/dates.js'
import { readLocales, weekStartIn, type Locales } from './locale/locales.js'
import { relativeWriter } from './locale/relative-time.js'
import { orderOfColumn } from './loose/infer-order.js'
import { looseDate } from './loose/local.js'
import { php } from './pattern.js'
import { formatting } from './pattern/format.js'
import { parsing } from './pattern/parse.js'
import { LOCAL_DATE_TARGET } from './pattern/targets.js'
import { ISO_TAILS, RFC2822_TAILS, RFC3339_TAILS, SQL_TAILS } from './shared/advice.js'
import { localDateReader } from './shared/readers.js'

const fromAnyIso = /* @__PURE__ */ localDateReader(ISO_TAILS, scanTaggedIsoDate)

/**
 * Reads an ISO 8601 calendar, ordinal or week date, extended or basic.
 *
 * @category Parse text
 * @error ParseError The text is in another format, or the value does not exist.
 * @example
 * pipe(LocalDate.fromIso('2014-W01-1'), E.map(LocalDate.toIso))
 * // => E.right('2013-12-30')
 */
export const fromIso = (text: string): Result<LocalDate> => {
  if (isText(text) && text.length === 10) {
    const date = extendedDate(text)
    if (isRealDate(date)) return localDateInRange(date)
  }
  return fromAnyIso(text)
}

/**
 * `YYYY-MM-DD`, or `±YYYYYY-MM-DD` outside the years 0 to 9999.
 *
 * @category Format text
 */
export const toIso = (date: LocalDate): string => printDate(asDate(date))

/**
 * A date from ISO text that the compiler checks, leap years included.
 *
 * @category Create
 * @example
 * LocalDate.literal('2024-02-29').day
 * // => 29
 */
export const literal = <S extends string>(
  text: Literal<S, IsDate<S>, 'a real date as YYYY-MM-DD'>,
): LocalDate => orThrow(fromIso(text as string))

/**
 * The date's month, as HTML's month input wants it.
 *
 * @category Format text
 * @example
 * LocalDate.toIsoMonth(LocalDate.literal('2024-02-29'))
 * // => '2024-02'
 */
export const toIsoMonth = (date: LocalDate): string =>
  `${printYear(asDate(date).year)}-${printPair(date.month)}`

/**
 * Reads a year and a month, and nothing else. It gives the first day.
 *
 * @category Parse text
 * @error ParseError The text is in another format, or the value does not exist.
 * @example
 * Result.pipe('2024-02', LocalDate.fromIsoMonth, LocalDate.toIso)
 * // => E.right('2024-02-01')
 */
export const fromIsoMonth = (text: string): Result<LocalDate> =>
  scanAll('a month', text, scanIsoMonth, localDateInRange)

/**
 * The date's ISO week, as HTML's week input wants it.
 *
 * @category Format text
 * @example
 * LocalDate.toIsoWeek(LocalDate.literal('2021-01-01'))
 * // => '2020-W53'
 */
export const toIsoWeek = (date: LocalDate): string =>
  `${printYear(weekYear(asDate(date)))}-W${printPair(week(date))}`

/**
 * Reads a week-year and a week, and nothing else. It gives the Monday.
 *
 * @category Parse text
 * @error ParseError The text is in another format, or the value does not exist.
 * @example
 * Result.pipe('2020-W53', LocalDate.fromIsoWeek, LocalDate.toIso)
 * // => E.right('2020-12-28')
 */
export const fromIsoWeek = (text: string): Result<LocalDate> =>
  readAll('a week', text, scanIsoWeek, localDateInRange)

/**
 * The weekday on which a locale's week starts, from 1 for Monday to 7.
 *
 * @category Fields
 * @error InvalidArgument The platform does not support the locale.
 * @example
 * LocalDate.weekStartOf('en-US')
 * // => E.right(7)
 */
export const weekStartOf = (locale: Locales): Result<number> =>
  flatMap(readLocales(locale ?? null), ([tag = '']) => {
    const day = weekStartIn(tag)
    return day
      ? right(day)
      : invalidArgument('locale', 'this platform does not say when a week starts')
  })

/**
 * Reads RFC 3339's `full-date` and nothing else.
 *
 * @category Parse text
 * @error ParseError The text is in another format, or the value does not exist.
 */
export const fromRfc3339 = /* @__PURE__ */ localDateReader(RFC3339_TAILS, scanFullDate)

/**
 * RFC 3339's `full-date`. A year outside 0 to 9999 takes ISO's expanded form.
 *
 * @category Format text
 */
export const toRfc3339 = (date: LocalDate): string => printDate(asDate(date))

/**
 * Reads `Fri, 17 Feb 2023`. The weekday may be left out, but not wrong.
 *
 * @category Parse text
 * @error ParseError The text is in another format, or the value does not exist.
 * @example
 * Result.pipe('Thu, 29 Feb 2024', LocalDate.fromRfc2822, LocalDate.toIso)
 * // => E.right('2024-02-29')
 */
export const fromRfc2822 = /* @__PURE__ */ localDateReader(RFC2822_TAILS, scanRfc2822Date)

/**
 * `Fri, 17 Feb 2023`.
 *
 * @category Format text
 */
export const toRfc2822 = (date: LocalDate): string => printRfc2822Date(asDate(date))

/**
 * Reads a SQL `date`, ` BC` included.
 *
 * @category Parse text
 * @error ParseError The text is in another format, or the value does not exist.
 * @example
 * Result.pipe('0044-03-15 BC', LocalDate.fromSql, LocalDate.toIso)
 * // => E.right('-000043-03-15')
 */
export const fromSql = /* @__PURE__ */ localDateReader(SQL_TAILS, scanSqlDate)

/**
 * A SQL `date`, with ` BC` before the year 1.
 *
 * @category Format text
 */
export const toSql = (date: LocalDate): string => printSqlDate(asDate(date))

/**
 * From a `Temporal.PlainDate` in any calendar.
 *
 * @category Convert
 * @error ParseError The value cannot be held by this type.
 * @error InvalidArgument The value is another kind of Temporal object.
 */
export const fromTemporal = /* @__PURE__ */ temporalReader(fromIso, 'PlainDate')

/**
 * Formats a date with a pattern, such as `dd/MM/yyyy`.
 *
 * @category Format text
 * @error FormatError The pattern is wrong, or does not suit the type.
 * @example
 * pipe(LocalDate.literal('2023-02-17'), LocalDate.format(Pattern.joda('d MMMM yyyy', { locale: 'fr' })))
 * // => E.right('17 février 2023')
 */
export const format = /* @__PURE__ */ formatting<LocalDate>('LocalDate')

/**
 * Reads a date with a pattern, or with the first of several that fits.
 *
 * @category Parse text
 * @error ParseError The text does not fit any pattern, or the value does not exist.
 * @error FormatError The pattern is wrong, or does not suit the type.
 * @error InvalidArgument The list of patterns is empty.
 * @example
 * Result.pipe('29.02.2024', LocalDate.parse(Pattern.joda('dd.MM.yyyy')), LocalDate.toIso)
 * // => E.right('2024-02-29')
 */
export const parse = /* @__PURE__ */ parsing(LOCAL_DATE_TARGET)

/**
 * Reads a date as people type it. Ambiguous text, such as `03/04/2023`, is refused unless you set
 * `order`.
 *
 * @category Parse text
 * @error ParseError The text cannot be read, has two meanings, or gives a value that does not
 *   exist.
 * @error OutOfRange `firstYear` is not a valid year.
 * @error InvalidArgument The platform does not support the locale.
 * @example
 * pipe('17th February 2023', LocalDate.parseLoose(), E.map(LocalDate.toIso))
 * // => E.right('2023-02-17')
 */
export const parseLoose = looseDate

/**
 * The `order` under which every date of a column can be read. Cells that are not a date in any
 * order are ignored.
 *
 * @category Parse text
 * @error OutOfRange `firstYear` is not a valid year.
 * @error InvalidArgument No order reads the column, several orders give different dates, or the
 *   locale is unknown.
 * @example
 * pipe(['03/04/2023', '17/02/2023 09:30', 'n/a'], LocalDate.inferOrder())
 * // => E.right('dmy')
 */
export const inferOrder = orderOfColumn

/**
 * Formats the date for a locale, through `Intl.DateTimeFormat`.
 *
 * @category Format text
 * @error ArithmeticError The date is outside the range that `Intl` can show.
 * @error InvalidArgument `Intl` does not accept the locale or the options.
 * @example
 * pipe(LocalDate.literal('2024-02-29'), LocalDate.toLocaleString('en-US', { dateStyle: 'long' }))
 * // => E.right('February 29, 2024')
 */
export const toLocaleString = /* @__PURE__ */ datesToLocale<LocalDate>('LocalDate')

/**
 * The fp-ts `Show` of dates: ISO text.
 *
 * @category fp-ts instances
 */
export const Show: show.Show<LocalDate> = { show: toIso }

/**
 * The pattern `Y-m-d`.
 *
 * @category Constants
 */
export const ISO8601 = /* @__PURE__ */ php('Y-m-d')

/**
 * The pattern `D, d M Y`.
 *
 * @category Constants
 */
export const RFC2822 = /* @__PURE__ */ php('D, d M Y')

/**
 * The pattern `Y-m-d`.
 *
 * @category Constants
 */
export const RFC3339 = ISO8601

/**
 * The pattern `Y-m-d`.
 *
 * @category Constants
 */
export const SQL = ISO8601

/**
 * The date relative to `base` in words, such as "3 days ago", in the largest unit that is not zero.
 *
 * @category Format text
 * @error InvalidArgument The locale is unknown, or `units` is empty or has a unit that does not
 *   suit the type.
 * @example
 * pipe(LocalDate.literal('1970-01-04'), LocalDate.toRelativeString(LocalDate.epoch, 'en'))
 * // => E.right('in 3 days')
 */
export const toRelativeString = /* @__PURE__ */ relativeWriter<LocalDate>({
  tag: 'LocalDate',
  kinds: CALENDAR_UNITS,
  count: (unit, base, value) => dateUnitsBetween(COUNTED[unit], base, value),
  seenFrom: (_, value) => joinWall(value, MIDNIGHT),
})
