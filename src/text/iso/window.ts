import { MIDNIGHT, nanoOfDay } from '../../data/calendar/clock.js'
import { eat, expect, scanAll, type Cursor } from '../../data/characters/cursor.js'
import { makeLocalTime } from '../../data/records/local.js'
import { makeTimeWindow, type TimeWindow } from '../../data/records/time-window.js'
import { right } from '../../data/result.js'
import type { Reader } from '../shared/readers.js'
import { scanIsoTime } from './time.js'

/** Two times with a slash or a hyphen between them. The second may be `24:00`. */
const scanWindow = (c: Cursor): TimeWindow => {
  scanIsoTime(c, 23)
  const start = makeLocalTime(c)
  // With no colon, as in `0900-0500`, a hyphen more likely starts an offset.
  if (!(c.text.includes(':') && eat(c, '-'))) expect(c, '/')
  scanIsoTime(Object.assign(c, MIDNIGHT), 24)
  const endsDay = c.hour === 24
  return makeTimeWindow(
    start,
    makeLocalTime(endsDay ? MIDNIGHT : c),
    endsDay && nanoOfDay(start) === 0,
  )
}

export const readIsoWindow: Reader<TimeWindow> = (text) =>
  scanAll('a time window', text, scanWindow, (_, window) => right(window))
