import type * as show from 'fp-ts/lib/Show.js'
import { readAll, refuse, type Cursor } from '../data/characters/cursor.js'
import { printDate, printWall } from '../data/characters/print.js'
import { mustBe } from '../data/errors.js'
import type { Endpoint, Interval } from '../data/records/interval.js'
import { flatMap, right, type Result } from '../data/result.js'
import { readAmount } from '../ops/arithmetic/amount.js'
import { of } from '../ops/interval.js'
import { moveEnd } from '../ops/shared/endpoint.js'
import { scanAmount } from './iso/amount.js'
import { printIsoDateTime } from './iso/time.js'
import type { Reader } from './shared/readers.js'

const scanSides = (c: Cursor): readonly [string, string] => {
  // The slash in a bracketed zone is not the one between the ends.
  const [, start = '', end = ''] = /^((?:[^/[]|\[[^\]]*\])+)\/(.+)$/s.exec(c.text) ?? []
  if (!start) refuse(c, 'expected a start and an end with a slash between them')
  c.at = c.text.length
  return [start, end]
}

const isPeriod = (text: string): boolean => /^P/i.test(text)

const moved = <A extends Endpoint>(from: A, text: string, sign: number): Result<A> =>
  flatMap(
    readAll('a period', text, scanAmount, (_, amount) => right(readAmount(amount, sign))),
    (span) => (span._tag === 'Left' ? span : moveEnd(from, span)),
  )

const build = <A extends Endpoint>(
  c: Cursor,
  readEnd: Reader<A>,
  [first, second]: readonly [string, string],
): Result<Interval<A>> => {
  const placed = (result: Result<A>, at: number): Result<A> => {
    if (result._tag === 'Left')
      c.faultAt = at + (result.left._tag === 'ParseError' ? result.left.position : 0)
    return result
  }
  const secondAt = first.length + 1
  return isPeriod(first)
    ? flatMap(placed(readEnd(second), secondAt), (end) =>
        flatMap(placed(moved(end, first, -1), 0), (start) => of(start, end)),
      )
    : flatMap(placed(readEnd(first), 0), (start) =>
        flatMap(
          placed(isPeriod(second) ? moved(start, second, 1) : readEnd(second), secondAt),
          (end) => of(start, end),
        ),
      )
}

/**
 * Reads `start/end`, `start/period` or `period/end`, with `readEnd` for the ends.
 *
 * @example
 * pipe('2024-01-31/P1M', Interval.fromIso(LocalDate.fromIso), E.map(Interval.toIso))
 * // => E.right('2024-01-31/2024-02-29')
 */
export const fromIso =
  <A extends Endpoint>(readEnd: (text: string) => Result<A>) =>
  (text: string): Result<Interval<A>> =>
    typeof readEnd === 'function'
      ? readAll('an interval', text, scanSides, (c, sides) => build(c, readEnd, sides))
      : mustBe('readEnd', 'a reader such as LocalDate.fromIso', readEnd)

const printEnd = (end: Endpoint): string =>
  end._tag === 'LocalDate'
    ? printDate(end)
    : end._tag === 'DateTime'
      ? printIsoDateTime(end)
      : printWall(end)

/** The ISO text of both ends, with a slash between them. */
export const toIso = ({ start, end }: Interval): string => `${printEnd(start)}/${printEnd(end)}`

/** The fp-ts `Show` of intervals: ISO text. */
export const Show: show.Show<Interval> = { show: toIso }
