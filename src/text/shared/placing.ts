import { forNoOffset } from '../../data/advice.js'
import { SECONDS_PER_DAY } from '../../data/calendar/clock.js'
import { MAX_YEAR } from '../../data/calendar/gregorian.js'
import type { Wall } from '../../data/calendar/wall.js'
import { blamingText, refuse, scanAll, sees, type Cursor } from '../../data/characters/cursor.js'
import { seesDigit } from '../../data/characters/digits.js'
import { invalidArgument } from '../../data/errors.js'
import { epochSeconds, wallSeconds, type DateTime } from '../../data/records/date-time.js'
import type { Result } from '../../data/result.js'
import { readZone } from '../../ops/zone/lookup.js'
import { atClaimedOffset, type MismatchOptions } from '../../ops/zone/mismatch.js'
import { atInstant, atKnownOffset, atWall } from '../../ops/zone/resolve.js'
import type { Reader } from './readers.js'

/** What a text says about where its wall time holds. It has an offset, a zone or both. */
export interface Placing {
  offset?: number
  /** How the offset was written: `Z` fixes the instant alone, and minutes may have been rounded. */
  written?: 'Z' | 'minutes' | 'seconds'
  zone?: string
  /** Whether the text had a date alone, which stands for the start of that day. */
  wholeDay?: boolean
}

export const place = (
  wall: Wall,
  placing: Placing,
  options: MismatchOptions = {},
): Result<DateTime> => {
  const { offset, written, zone } = placing
  if (zone === undefined) return atKnownOffset(wall, offset as number, null)
  const rules = readZone(zone)
  if (rules._tag === 'Left') return rules
  if (offset === undefined)
    return atWall(
      rules.right,
      wall,
      placing.wholeDay ? 'first' : (options.gap ?? 'reject'),
      placing.wholeDay ? 'earlier' : options.overlap,
    )
  return written === 'Z'
    ? atInstant(rules.right, wallSeconds(wall), wall.nanosecond)
    : atClaimedOffset(rules.right, wall, offset, written === 'seconds', options)
}

/** A leap second is read as the second before it, and only where one can fall. */
export const placeRead = <P>(
  c: Cursor,
  placing: P,
  placeWall: (wall: Wall, placing: P) => Result<DateTime>,
): Result<DateTime> => {
  const isLeap = c.second === 60
  if (isLeap) c.second = 59
  const result = placeWall(c, placing)
  const isMisplaced =
    isLeap && result._tag === 'Right' && (epochSeconds(result.right) + 1) % SECONDS_PER_DAY !== 0
  return blamingText(
    'a timestamp',
    c,
    isMisplaced ? invalidArgument('second', 'second 60 exists only at 23:59 UTC') : result,
  )
}

const atOffsetRead = (wall: Wall, offset: number): Result<DateTime> =>
  atKnownOffset(wall, offset, null)

const buildAtOffset = (c: Cursor, offset: number): Result<DateTime> =>
  placeRead(c, offset, atOffsetRead)

/** For a format with no zones, whose `scan` gives the offset. */
export const dateTimeReader =
  (scan: (c: Cursor) => number): Reader<DateTime> =>
  (text) =>
    scanAll('a timestamp', text, scan, buildAtOffset)

/** Refuses a text that ends where its offset should begin, or whose offset has lost its plus sign. */
export const requireOffset = (c: Cursor, reader: string, end = c.text.length): void => {
  if (c.at === end) {
    const isLocal = c.second < 60 && c.year <= MAX_YEAR
    refuse(
      c,
      'it has no offset',
      c.at,
      isLocal ? forNoOffset(`LocalDateTime.${reader}`) : undefined,
    )
  } else if (sees(c, ' ') && seesDigit(c, 1) && /^ \d\d(:?\d\d)?(\[|$)/.test(c.text.slice(c.at)))
    refuse(c, 'its offset has a space for its sign: in a URL, a + must be written as %2B')
}
