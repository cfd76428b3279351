import { SECONDS_PER_DAY } from '../../data/calendar/clock.js'
import { MAX_YEAR } from '../../data/calendar/gregorian.js'
import { blamingText, refuse, scanAll, type Cursor } from '../../data/characters/cursor.js'
import { invalidArgument } from '../../data/errors.js'
import { floorMod } from '../../data/math.js'
import { epochSeconds, wallSeconds, type DateTime } from '../../data/records/date-time.js'
import type { Wall } from '../../data/records/local.js'
import { flatMap, right, type Result } from '../../data/result.js'
import { readZone } from '../../ops/zone/lookup.js'
import { atClaimedOffset, type MismatchOptions } from '../../ops/zone/mismatch.js'
import { atInstant, atKnownOffset, atWall } from '../../ops/zone/resolve.js'
import { wallRead, type Reader } from './readers.js'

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
  options?: MismatchOptions,
): Result<DateTime> => {
  const { offset, written, zone } = placing
  if (zone === undefined) return atKnownOffset(wall, offset as number, null)
  return flatMap(readZone(zone), (rules) => {
    if (placing.wholeDay) return atWall(rules, wall, 'first')
    if (offset === undefined) return atWall(rules, wall, options?.gap ?? 'reject', options?.overlap)
    return written === 'Z'
      ? atInstant(rules, wallSeconds(wall), wall.nanosecond)
      : atClaimedOffset(rules, wall, offset, written === 'seconds', options ?? {})
  })
}

/** A leap second is read as the second before it, and only where one can fall. */
const build = (c: Cursor, placing: Placing, options?: MismatchOptions): Result<DateTime> => {
  if (c.hour === 24) return flatMap(wallRead(c), (wall) => place(wall, placing, options))
  if (c.second < 60) return place(c, placing, options)
  c.second = 59
  return flatMap(place(c, placing, options), (value) =>
    floorMod(epochSeconds(value) + 1, SECONDS_PER_DAY) === 0
      ? right(value)
      : invalidArgument('second', 'second 60 exists only at 23:59 UTC'),
  )
}

export const dateTimeReader = (
  scan: (c: Cursor) => Placing,
  options?: MismatchOptions,
): Reader<DateTime> => {
  const finish = (c: Cursor, placing: Placing): Result<DateTime> =>
    blamingText('a timestamp', c, build(c, placing, options))
  return (text) => scanAll('a timestamp', text, scan, finish)
}

/** Refuses a text that ends where its offset should begin. */
export const requireOffset = (c: Cursor, reader: string, end = c.text.length): void => {
  if (c.at !== end) return
  const isLocal = c.second < 60 && c.year < MAX_YEAR
  refuse(c, `it has no offset${isLocal ? `: use LocalDateTime.${reader}` : ''}`)
}
