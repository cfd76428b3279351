import { addDays } from '../../data/calendar/months.js'
import { eat, expect, match, readAll, refuse, type Cursor } from '../../data/characters/cursor.js'
import { invalidArgument } from '../../data/errors.js'
import type { Endpoint, Interval } from '../../data/records/interval.js'
import { localDateInRange } from '../../data/records/local.js'
import { flatMap, right, type Result } from '../../data/result.js'
import { checkedOpenInterval } from '../../ops/shared/open-ends.js'
import { placedAt, readUnlessOpen, type Reader } from '../shared/readers.js'

// PostgreSQL's ranges: `[2024-01-01,2024-02-01)`, with quotes around an end that needs them.

interface Bound {
  readonly text: string
  readonly at: number
  readonly isOpen: boolean
  /** Whether its bracket is not that of a half-open interval. */
  readonly isTurned: boolean
}

const scanEnd = (c: Cursor, infinity: RegExp): Omit<Bound, 'isTurned'> => {
  const isQuoted = eat(c, '"')
  const at = c.at
  const text = match(c, isQuoted ? /[^"\\]*/y : /[^",()[\]\\]*/y)
  if (isQuoted) expect(c, '"')
  return { text, at, isOpen: text ? infinity.test(text) : !isQuoted }
}

const scanRange = (c: Cursor): readonly [Bound, Bound] => {
  if (/^empty$/i.test(c.text)) refuse(c, 'an empty range has no start or end')
  const opens = eat(c, '(')
  if (!opens) expect(c, '[')
  const lower = scanEnd(c, /^-infinity$/i)
  expect(c, ',')
  const upper = scanEnd(c, /^\+?infinity$/i)
  const closes = eat(c, ']')
  if (!closes) expect(c, ')')
  return [
    { ...lower, isTurned: opens },
    { ...upper, isTurned: closes },
  ]
}

/** PostgreSQL writes seconds, but people who type a range for it leave them out. */
const withOptionalSeconds =
  <A>(readEnd: Reader<A>): Reader<A> =>
  (text) => {
    const asWritten = readEnd(text)
    if (asWritten._tag === 'Right') return asWritten
    const completed = readEnd(text.trim().replace(/(?<=\d[ T]\d\d:\d\d)(?![:\d])/, ':00'))
    return completed._tag === 'Right' ? completed : asWritten
  }

/** A date that is left out at the start, or taken in at the end, is the same as the next one. */
const readBound = <A extends Endpoint>(
  c: Cursor,
  readEnd: Reader<A>,
  { text, at, isOpen, isTurned }: Bound,
  open: A['_tag'] | undefined,
): Result<A | undefined> =>
  flatMap(readUnlessOpen(c, at, text, withOptionalSeconds(readEnd), isOpen, open), (end) => {
    if (!end || !isTurned) return right(end)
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
  open: A['_tag'] | undefined,
): Result<Interval<A>> =>
  readAll('a range', text, scanRange, (c, [lower, upper]) =>
    flatMap(readBound(c, readEnd, lower, open), (start) =>
      flatMap(readBound(c, readEnd, upper, open), (end) =>
        checkedOpenInterval(start, end, open ?? (start ?? end)?._tag),
      ),
    ),
  )

const quoted = (end: string): string => (/[\s,()[\]]/.test(end) ? `"${end}"` : end)

/** An open end is empty, and is never taken in. */
export const printSqlRange = (start: string, end: string): string =>
  `${start ? '[' : '('}${quoted(start)},${quoted(end)})`
