import { MIDNIGHT, nanoOfDay } from '../../data/calendar/clock.js'
import { expect, scanAll, type Cursor } from '../../data/characters/cursor.js'
import { makeLocalTime } from '../../data/records/local.js'
import { makeTimeWindow, type TimeWindow } from '../../data/records/time-window.js'
import { right } from '../../data/result.js'
import type { Reader } from '../shared/readers.js'
import { scanIsoTime } from './time.js'

/** Two times with a separator between them. The second may be `24:00`. */
export const scanWindow = (
  c: Cursor,
  separator: string,
  scanTime: (c: Cursor, lastHour: number) => void,
): TimeWindow => {
  scanTime(Object.assign(c, MIDNIGHT), 23)
  const start = makeLocalTime(c)
  expect(c, separator)
  scanTime(Object.assign(c, MIDNIGHT), 24)
  const endsDay = c.hour === 24
  return makeTimeWindow(
    start,
    makeLocalTime(endsDay ? MIDNIGHT : c),
    endsDay && nanoOfDay(start) === 0,
  )
}

export const readIsoWindow: Reader<TimeWindow> = (text) =>
  scanAll(
    'a time window',
    text,
    (c) => scanWindow(c, '/', scanIsoTime),
    (_, window) => right(window),
  )
