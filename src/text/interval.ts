import type * as show from 'fp-ts/lib/Show.js'
import { mustBe } from '../data/errors.js'
import type { Endpoint, Interval } from '../data/records/interval.js'
import type { Check, Result } from '../data/result.js'
import { printSqlRange, readSqlRange } from './formats/sql-range.js'
import { printSqlDate, printSqlDateTime, printSqlLocalDateTime } from './formats/sql.js'
import { printIsoEnd, readIsoInterval } from './iso/interval.js'
import { intervalToLocale } from './locale/ranges.js'

const checkReader = (readEnd: unknown): Check =>
  typeof readEnd === 'function'
    ? undefined
    : mustBe('readEnd', 'a function that reads an end', readEnd)

/**
 * Reads `start/end`, `start/period` or `period/end`, with `readEnd` for the ends. An end may leave
 * out what it shares with the start, as in `2018-01-15/02-20`.
 *
 * @example
 * pipe('2024-01-31/P1M', Interval.fromIso(LocalDate.fromIso), E.map(Interval.toIso))
 * // => E.right('2024-01-31/2024-02-29')
 */
export const fromIso =
  <A extends Endpoint>(readEnd: (text: string) => Result<A>) =>
  (text: string): Result<Interval<A>> =>
    checkReader(readEnd) ?? readIsoInterval(readEnd, text)

/** The ISO text of both ends, with a slash between them. */
export const toIso = ({ start, end }: Interval): string =>
  `${printIsoEnd(start)}/${printIsoEnd(end)}`

/**
 * Reads PostgreSQL's `daterange`, `tsrange` or `tstzrange`, with `readEnd` for the ends.
 *
 * @example
 * Result.pipe('[2024-01-01,2024-02-01)', Interval.fromSql(LocalDate.fromSql), Interval.toIso)
 * // => E.right('2024-01-01/2024-02-01')
 */
export const fromSql =
  <A extends Endpoint>(readEnd: (text: string) => Result<A>) =>
  (text: string): Result<Interval<A>> =>
    checkReader(readEnd) ?? readSqlRange(readEnd, text)

const printSqlEnd = (end: Endpoint): string => {
  if (end._tag === 'LocalDate') return printSqlDate(end)
  return end._tag === 'DateTime' ? printSqlDateTime(end) : printSqlLocalDateTime(end)
}

/** A PostgreSQL range, cut to the microsecond. PostgreSQL keeps no ends for one that is empty. */
export const toSql = ({ start, end }: Interval): string =>
  printSqlRange(printSqlEnd(start), printSqlEnd(end))

/** The fp-ts `Show` of intervals: ISO text. */
export const Show: show.Show<Interval> = { show: toIso }

/**
 * Writes a range for people, through `Intl`. An interval of dates shows its last day, not its end.
 *
 * @example
 * Result.pipe('2024-02-03/P5D', Interval.fromIso(LocalDate.fromIso), Interval.toLocaleString('de', { dateStyle: 'long' }))
 * // => E.right('3.–7. Februar 2024')
 */
export const toLocaleString = intervalToLocale
