import { addDays } from '../../data/calendar/months.js'
import { eat, expect, match, readAll, refuse, type Cursor } from '../../data/characters/cursor.js'
import { invalidArgument } from '../../data/errors.js'
import type { Endpoint, Interval } from '../../data/records/interval.js'
import { localDateInRange } from '../../data/records/local.js'
import { flatMap, right, type Result } from '../../data/result.js'
import { checkedInterval } from '../../ops/shared/endpoint.js'
import { placedAt, type Reader } from '../shared/readers.js'

// PostgreSQL's ranges: `[2024-01-01,2024-02-01)`, with quotes around an end that needs them.

interface Bound {
  readonly text: string
  readonly at: number
  /** Whether its bracket is not that of a half-open interval. */
  readonly isTurned: boolean
}

const scanEnd = (c: Cursor, side: string): Omit<Bound, 'isTurned'> => {
  const isQuoted = eat(c, '"')
  const at = c.at
  const text = match(c, isQuoted ? /[^"\\]*/y : /[^",()[\]\\]*/y)
  if (isQuoted) expect(c, '"')
  if (!text) refuse(c, `its ${side} is unbounded, and an interval has two ends`, at)
  return { text, at }
}

const scanRange = (c: Cursor): readonly [Bound, Bound] => {
  if (/^empty$/i.test(c.text)) refuse(c, 'an empty range has no ends to keep')
  const opens = eat(c, '(')
  if (!opens) expect(c, '[')
  const lower = scanEnd(c, 'start')
  expect(c, ',')
  const upper = scanEnd(c, 'end')
  const closes = eat(c, ']')
  if (!closes) expect(c, ')')
  return [
    { ...lower, isTurned: opens },
    { ...upper, isTurned: closes },
  ]
}

/** A date that is left out at the start, or taken in at the end, is the same as the next one. */
const readBound = <A extends Endpoint>(
  c: Cursor,
  readEnd: Reader<A>,
  { text, at, isTurned }: Bound,
): Result<A> =>
  flatMap(placedAt(c, at, readEnd(text)), (end) => {
    if (!isTurned) return right(end)
    if (end._tag === 'LocalDate') return localDateInRange(addDays(end, 1)) as Result<A>
    return placedAt(
      c,
      at,
      invalidArgument(
        'text',
        'its bounds must be [ and ): an interval holds its start but not its end',
      ),
    )
  })

export const readSqlRange = <A extends Endpoint>(
  readEnd: Reader<A>,
  text: string,
): Result<Interval<A>> =>
  readAll('a range', text, scanRange, (c, [lower, upper]) =>
    flatMap(readBound(c, readEnd, lower), (start) =>
      flatMap(readBound(c, readEnd, upper), (end) => checkedInterval(start, end)),
    ),
  )

const quoted = (end: string): string => (/[\s,()[\]]/.test(end) ? `"${end}"` : end)

export const printSqlRange = (start: string, end: string): string =>
  `[${quoted(start)},${quoted(end)})`
