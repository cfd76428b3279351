import type * as show from 'fp-ts/lib/Show.js'
import { mustBe } from '../data/errors.js'
import { checkBag } from '../data/keys.js'
import { asInterval } from '../data/records/arguments.js'
import type { Endpoint, Interval } from '../data/records/interval.js'
import { insist, prepared, type Check, type Result } from '../data/result.js'
import { readOpen, writeEnds, type OpenOptions } from '../ops/shared/open-ends.js'
import { printSqlDate, printSqlDateTime, printSqlLocalDateTime } from './formats/sql.js'
import { printSqlRange, readSqlRange } from './formats/sql-range.js'
import { printIsoEnd, readIsoInterval } from './iso/interval.js'
import { intervalToLocale } from './locale/ranges.js'

const checkReader = (readEnd: unknown): Check =>
  typeof readEnd === 'function'
    ? undefined
    : mustBe('readEnd', 'a function that reads an end', readEnd)

/**
 * Reads `start/end`, `start/period` or `period/end`, with `readEnd` for the ends. An end may leave
 * out what it shares with the start, as in `2018-01-15/02-20`. With `open`, it may be `..` or
 * empty.
 *
 * @category Parse text
 * @error ParseError The text is in another format, an end cannot be read, or the end is before the
 *   start.
 * @error TimeZoneError `readEnd` does not accept the zone of an end.
 * @example
 * pipe('2024-01-31/P1M', Interval.fromIso(LocalDate.fromIso), E.map(Interval.toIso))
 * // => E.right('2024-01-31/2024-02-29')
 */
export const fromIso = <A extends Endpoint>(
  readEnd: (text: string) => Result<A>,
  options?: OpenOptions<A>,
): ((text: string) => Result<Interval<A>>) =>
  prepared(checkReader(readEnd) ?? readOpen(options), (open, text: string) =>
    readIsoInterval(readEnd, text, open),
  )

/** Options of `Interval.toIsoWith` . */
export interface OpenTextOptions {
  /** Whether an open end is written as open, and not as the `min` or `max` of its type. */
  readonly open?: boolean | undefined
}

/**
 * `toIso`, with a choice to write an open end as `..`.
 *
 * @category Format text
 * @example
 * pipe(Interval.upTo(LocalDate.epoch), Interval.toIsoWith({ open: true }))
 * // => '../1970-01-01'
 */
export const toIsoWith = (options: OpenTextOptions): ((value: Interval) => string) => {
  insist(checkBag('options', options, { open: [true, false] }))
  const ifOpen = options.open ? '..' : undefined
  return (value) => writeEnds(value, printIsoEnd, ifOpen).join('/')
}

/**
 * The ISO text of both ends, with a slash between them.
 *
 * @category Format text
 */
export const toIso = (value: Interval): string =>
  `${printIsoEnd(asInterval(value).start)}/${printIsoEnd(value.end)}`

/**
 * Reads PostgreSQL's `daterange`, `tsrange` or `tstzrange`, with `readEnd` for the ends. One end may be unbounded or infinite, and with `open`, both.
 *
 * @category Parse text
 * @error ParseError The text is in another format, an end cannot be read, or the end is before the
 *   start.
 * @example
 * Result.pipe('[2024-01-01,2024-02-01)', Interval.fromSql(LocalDate.fromSql), Interval.toIso)
 * // => E.right('2024-01-01/2024-02-01')
 */
export const fromSql = <A extends Endpoint>(
  readEnd: (text: string) => Result<A>,
  options?: OpenOptions<A>,
): ((text: string) => Result<Interval<A>>) =>
  prepared(checkReader(readEnd) ?? readOpen(options), (open, text: string) =>
    readSqlRange(readEnd, text, open),
  )

const printSqlEnd = (end: Endpoint): string => {
  if (end._tag === 'LocalDate') return printSqlDate(end)
  return end._tag === 'DateTime' ? printSqlDateTime(end) : printSqlLocalDateTime(end)
}

/**
 * A PostgreSQL range, in UTC and cut to the microsecond. An open end has no bound.
 * PostgreSQL keeps no ends for one that is empty.
 *
 * @category Format text
 * @example
 * const read = (text: string) => orThrow(Interval.fromIso(LocalDate.fromIso)(text))
 * Interval.toSql(read('2024-01-01/P1M'))
 * // => '[2024-01-01,2024-02-01)'
 */
export const toSql = (value: Interval): string =>
  printSqlRange(...writeEnds(value, printSqlEnd, ''))

/**
 * The fp-ts `Show` of intervals: ISO text.
 *
 * @category fp-ts instances
 */
export const Show: show.Show<Interval> = { show: toIso }

/**
 * Formats the range for a locale, through `Intl`. An interval of dates shows its last day, not its
 * end.
 *
 * @category Format text
 * @error ArithmeticError The date is outside the range that `Intl` can show.
 * @error InvalidArgument An end is open, or `Intl` does not accept the locale or the options.
 * @example
 * Result.pipe('2024-02-03/P5D', Interval.fromIso(LocalDate.fromIso), Interval.toLocaleString('de', { dateStyle: 'long' }))
 * // => E.right('3.–7. Februar 2024')
 */
export const toLocaleString = intervalToLocale
