import { MIDNIGHT } from '../../data/calendar/clock.js'
import { addDays } from '../../data/calendar/months.js'
import type { Wall } from '../../data/calendar/wall.js'
import {
  type Cursor,
  eat,
  expect,
  expected,
  refuse,
  scanAll,
  sees,
} from '../../data/characters/cursor.js'
import { scanBounded, scanFraction, seesDigit } from '../../data/characters/digits.js'
import { scanOffset } from '../../data/characters/offset.js'
import { printOffset, printWall } from '../../data/characters/print.js'
import { checkOptions, copyOf } from '../../data/keys.js'
import type { DateTime } from '../../data/records/date-time.js'
import type { Zone } from '../../data/records/zone.js'
import { map, type Result } from '../../data/result.js'
import { readOptionalZone } from '../../ops/zone/lookup.js'
import { MISMATCH_OPTIONS, type MismatchOptions } from '../../ops/zone/mismatch.js'
import { namingOption } from '../../ops/zone/resolve.js'
import { zoneText } from '../../ops/zone/rules.js'
import { place, placeRead, type Placing, requireOffset } from '../shared/placing.js'
import { scanIsoDate, skipTags } from './date.js'

// ISO 8601 times and timestamps, with RFC 9557's bracketed zone.

const scanAnyFraction = (c: Cursor): void => {
  if (eat(c, '.') || eat(c, ',')) c.nanosecond = scanFraction(c)
}

const scanClock = (c: Cursor, lastHour: number, lastSecond: number): void => {
  const at = c.at
  c.hour = scanBounded(c, 'hour', lastHour)
  const extended = eat(c, ':')
  if (extended || seesDigit(c)) {
    c.minute = scanBounded(c, 'minute', 59)
    if (extended ? eat(c, ':') : seesDigit(c)) {
      c.second = scanBounded(c, 'second', lastSecond)
      scanAnyFraction(c)
    }
  }
  if (c.hour === 24 && c.minute + c.second + c.nanosecond > 0)
    refuse(c, 'hour 24 exists only as 24:00:00', at)
}

export const scanIsoTime = (c: Cursor, lastHour = 23): void => {
  if (!eat(c, 'T')) eat(c, 't')
  scanClock(c, lastHour, 59)
}

export const scanTaggedIsoTime = (c: Cursor): void => {
  scanIsoTime(c)
  skipTags(c)
}

/** Whether there was a time after the date. */
export const scanIsoLocalDateTime = (c: Cursor, lastSecond = 59): boolean => {
  scanIsoDate(c)
  const timed = eat(c, 'T') || eat(c, ' ') || eat(c, 't')
  if (timed) scanClock(c, 24, lastSecond)
  // Hour 24 is the next midnight.
  if (c.hour === 24) Object.assign(c, addDays(c, 1), MIDNIGHT)
  return timed
}

/** An offset as ISO 8601 writes it, noting how exactly it was written. */
export const scanPlacedOffset = (c: Cursor): Placing => {
  const start = c.at
  const offset = scanOffset(c)
  const length = c.at - start
  return { offset, written: length === 1 ? 'Z' : length > 6 ? 'seconds' : 'minutes' }
}

/** A name in brackets, unless it is a tag. */
const scanZone = (c: Cursor, placing: Placing): void => {
  const end = c.text.indexOf(']', c.at)
  const zone = c.text.slice(c.text[c.at + 1] === '!' ? c.at + 2 : c.at + 1, end)
  if (end < 0) return expected(c, '"]"', c.text.length)
  if (zone.includes('=')) return
  placing.zone = zone
  c.at = end + 1
}

/** `zone` is for text that has no offset or zone of its own. */
const scanIsoDateTime = (c: Cursor, zone: string | undefined): Placing => {
  const timed = scanIsoLocalDateTime(c, 60)
  if (zone !== undefined) skipTags(c)
  if (zone !== undefined && c.at === c.text.length) return { zone, wholeDay: !timed }
  requireOffset(c, 'fromIso')
  if (!timed && !sees(c, '[')) expect(c, 'T')
  const placing: Placing = sees(c, '[') ? { wholeDay: !timed } : scanPlacedOffset(c)
  if (sees(c, '[')) scanZone(c, placing)
  if ((placing.zone ?? placing.offset) !== undefined) skipTags(c)
  if (sees(c, '[')) refuse(c, 'expected a zone or the ISO calendar in brackets')
  return placing
}

/** `Z` stands for a zero offset that belongs to no zone. */
const printIsoOffset = ({ offsetSeconds, zone }: DateTime): string =>
  offsetSeconds === 0 && zone === null ? 'Z' : printOffset(offsetSeconds)

export const printIsoDateTime = (value: DateTime, digits?: number): string =>
  printWall(value, digits) + printIsoOffset(value) + (value.zone === null ? '' : `[${value.zone}]`)

/** Options of `DateTime.fromIsoWith` and of the codec `dateTimeFromISOString`. */
export interface FromIsoOptions extends MismatchOptions {
  /** The zone of text that has no offset or zone of its own. */
  readonly zone?: Zone | undefined
}

type IsoSettings = MismatchOptions & { readonly zone?: string | undefined }

export const readIsoOptions = (options: FromIsoOptions | undefined): Result<IsoSettings> =>
  checkOptions(options, { ...MISMATCH_OPTIONS, zone: true }) ??
  map(readOptionalZone(options?.zone), (rules) => ({
    ...copyOf(options),
    zone: rules && zoneText(rules),
  }))

export const readIsoDateTime = (text: string, options: IsoSettings): Result<DateTime> => {
  const placeWall = (wall: Wall, placing: Placing): Result<DateTime> =>
    place(wall, placing, options)
  const result = scanAll(
    'a timestamp',
    text,
    (c) => scanIsoDateTime(c, options.zone),
    (c, placing) => placeRead(c, placing, placeWall),
  )
  return namingOption(result, ' in DateTime.fromIsoWith')
}

export const scanTaggedIsoLocalDateTime = (c: Cursor): void => {
  scanIsoLocalDateTime(c)
  skipTags(c)
}
