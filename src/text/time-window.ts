import type * as show from 'fp-ts/lib/Show.js'
import { MIDNIGHT, nanoOfDay } from '../data/calendar/clock.js'
import { expect, scanAll, type Cursor } from '../data/characters/cursor.js'
import { printTime } from '../data/characters/print.js'
import { makeLocalTime } from '../data/records/local.js'
import { makeTimeWindow, type TimeWindow } from '../data/records/time-window.js'
import { right } from '../data/result.js'
import { scanIsoTime } from './iso/time.js'
import type { Reader } from './shared/readers.js'

const scanWindow = (c: Cursor): TimeWindow => {
  scanIsoTime(c)
  const start = makeLocalTime(c)
  expect(c, '/')
  Object.assign(c, MIDNIGHT)
  scanIsoTime(c, 24)
  const endsDay = c.hour === 24
  return makeTimeWindow(
    start,
    makeLocalTime(endsDay ? MIDNIGHT : c),
    endsDay && nanoOfDay(start) === 0,
  )
}

/**
 * Reads two ISO 8601 times with a slash between them. The end may be `24:00`.
 *
 * @example
 * TimeWindow.fromIso('00:00/24:00')
 * // => E.right(TimeWindow.allDay)
 */
export const fromIso: Reader<TimeWindow> = (text) =>
  scanAll('a time window', text, scanWindow, (_, window) => right(window))

/** `22:00:00/06:00:00`. The whole day ends at `24:00:00`. */
export const toIso = ({ start, end, allDay }: TimeWindow): string =>
  `${printTime(start)}/${allDay ? '24:00:00' : printTime(end)}`

/** The fp-ts `Show` of windows: ISO text. */
export const Show: show.Show<TimeWindow> = { show: toIso }
