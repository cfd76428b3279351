import { SECONDS_PER_DAY } from '../../data/calendar/clock.js'
import { MAX_YEAR } from '../../data/calendar/gregorian.js'
import { readAll, refuse, type Cursor } from '../../data/characters/cursor.js'
import { invalidArgument } from '../../data/errors.js'
import { floorMod } from '../../data/math.js'
import { epochSeconds, wallSeconds, type DateTime } from '../../data/records/date-time.js'
import type { Wall } from '../../data/records/local.js'
import { flatMap, type Result } from '../../data/result.js'
import { readZone } from '../../ops/zone/lookup.js'
import { atInstant, atStatedOffset, atWall } from '../../ops/zone/resolve.js'
import { fixedRules } from '../../ops/zone/rules.js'
import { wallRead, type Reader } from './readers.js'

/** What a text says about where its wall time holds. It has an offset, a zone or both. */
export interface Placing {
  offset?: number
  /** How the offset was written: `Z` fixes the instant alone, and minutes may have been rounded. */
  written?: 'Z' | 'minutes' | 'seconds'
  zone?: string
}

export const place = (wall: Wall, { offset, written, zone }: Placing): Result<DateTime> =>
  zone === undefined
    ? atWall(fixedRules(offset as number), wall)
    : flatMap(readZone(zone), (rules) => {
        if (offset === undefined) return atWall(rules, wall, 'reject')
        return written === 'Z'
          ? atInstant(rules, wallSeconds(wall), wall.nanosecond)
          : atStatedOffset(rules, wall, offset, written === 'seconds')
      })

/** A leap second is read as the second before it, and only where one can fall. */
const build = (c: Cursor, placing: Placing): Result<DateTime> => {
  const leap = c.second === 60
  if (leap) c.second = 59
  const result = flatMap(wallRead(c), (wall) => place(wall, placing))
  return leap &&
    result._tag === 'Right' &&
    floorMod(epochSeconds(result.right) + 1, SECONDS_PER_DAY) !== 0
    ? invalidArgument('second', 'second 60 exists only at 23:59 UTC')
    : result
}

export const dateTimeReader =
  (scan: (c: Cursor) => Placing): Reader<DateTime> =>
  (text) =>
    readAll('a timestamp', text, scan, build)

/** Refuses a text that ends where its offset should begin. */
export const requireOffset = (c: Cursor, reader: string, end = c.text.length): void => {
  if (c.at !== end) return
  const isLocal = c.second < 60 && c.year < MAX_YEAR
  refuse(c, `it has no offset${isLocal ? `: use LocalDateTime.${reader}` : ''}`)
}
