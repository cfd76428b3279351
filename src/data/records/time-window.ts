import { DAY, nanoOfDay, type Hms } from '../calendar/clock.js'
import { checkChoice } from '../checks.js'
import { invalidArgument } from '../errors.js'
import type { Check } from '../result.js'
import { record, type Brand, type NoOperators } from './brand.js'
import { LOCAL_TIME, makeLocalTime, type LocalTime } from './local.js'
import { checkShape, type Shape } from './shape.js'

/** A range of times of day from `start` up to `end`, which may cross midnight. */
export type TimeWindow = NoOperators<TimeWindowRecord>

/** The fields of a `TimeWindow`. */
export interface TimeWindowRecord extends Brand {
  readonly _tag: 'TimeWindow'
  readonly start: LocalTime
  readonly end: LocalTime
  readonly allDay: boolean
}

export const makeTimeWindow = (start: LocalTime, end: LocalTime, allDay = false): TimeWindow =>
  record<TimeWindow>({ _tag: 'TimeWindow', start, end, allDay })

/** It reads the fields itself: `nanoOfDay` meets every kind of record, so its reads are slower. */
const nanosOf = ({ hour, minute, second, nanosecond }: Hms): number =>
  nanoOfDay({ hour, minute, second, nanosecond })

/** How long the clock runs from one time until it shows another. */
export const nanosAhead = (from: Hms, to: Hms): number => {
  const nanos = nanosOf(to) - nanosOf(from)
  return nanos < 0 ? nanos + DAY : nanos
}

export const nanosOpen = (window: TimeWindow): number =>
  window.allDay ? DAY : nanosAhead(window.start, window.end)

const checkAllDay = ({ start, end, allDay }: TimeWindow): Check =>
  allDay && nanoOfDay(start) + nanoOfDay(end) > 0
    ? invalidArgument('allDay', 'an all-day window starts and ends at midnight')
    : undefined

export const TIME_WINDOW: Shape<TimeWindow> = {
  tag: 'TimeWindow',
  fields: ['start', 'end', 'allDay'],
  check: (fields) =>
    checkChoice('allDay', fields.allDay, [false, true]) ??
    checkShape(LOCAL_TIME, fields.start) ??
    checkShape(LOCAL_TIME, fields.end) ??
    checkAllDay(fields as unknown as TimeWindow),
  remake: ({ start, end, allDay }) =>
    makeTimeWindow(makeLocalTime(start), makeLocalTime(end), allDay),
}
