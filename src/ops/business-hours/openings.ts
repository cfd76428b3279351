// The stretches in which it stays open, however many days each one takes.
import { DAY, SECONDS_PER_DAY } from '../../data/calendar/clock.js'
import type { DateTime } from '../../data/records/date-time.js'
import { makeInterval, type Interval } from '../../data/records/interval.js'
import { orThrow } from '../../data/result.js'
import type { EndSide } from '../shared/open-ends.js'
import { compareInstants } from '../zone/arithmetic.js'
import { atInstant } from '../zone/resolve.js'
import { isOpenAtMoment, nanosInto, utcDayOf } from './open-time.js'
import type { Timetable } from './timetable.js'

/** Nanoseconds from the midnight of a day in UTC, which may lie outside that day. */
type Moment = readonly [epochDay: number, nanos: number]

const isAfterValue = ([day, nanos]: Moment, value: DateTime): boolean =>
  nanos > nanosInto(day, value)

const isBeforeValue = ([day, nanos]: Moment, value: DateTime): boolean =>
  nanos < nanosInto(day, value)

/** A leap over like days stops this far short: the change may be at the edge of the last, or the zone may skip that. */
const LAST_OF_RUN = 2

/** Those that reach into the days from `first` to `last`, cut to those days. */
function* stretchesOn(
  { on, skipAlike }: Timetable,
  first: number,
  last: number,
): Generator<readonly [start: Moment, end: Moment], void> {
  let open: [start: Moment, end: Moment] | undefined
  for (let day = first; day <= last; day++) {
    const { edges, lead } = on(day)
    for (let at = 0; at < edges.length; at += 2) {
      const start: Moment = [day, lead + (edges[at] as number)]
      const end: Moment = [day, lead + (edges[at + 1] as number)]
      if (open && (day - open[1][0]) * DAY + start[1] === open[1][1]) open[1] = end
      else {
        if (open) yield open
        open = [start, end]
      }
    }
    const leap = skipAlike(day, last) - LAST_OF_RUN
    if (leap <= day) continue
    const isOpenAllDay = edges.length > 0
    // No zone skips two days in a row.
    const isSkippedByZone = isOpenAllDay && on(leap).total === 0
    day = isSkippedByZone ? leap - 1 : leap
    if (open && isOpenAllDay) open[1] = [day, on(day).lead + (on(day).edges.at(-1) as number)]
  }
  if (open) yield open
}

/** The open intervals between two instants, in the zone of the hours. */
export function* openingsBetween(
  table: Timetable,
  from: DateTime,
  to: DateTime,
): Generator<Interval<DateTime>, void> {
  const place = ([day, nanos]: Moment): DateTime =>
    orThrow(atInstant(table.zone, day * SECONDS_PER_DAY, nanos))
  const momentOf = (value: DateTime): Moment => [utcDayOf(value), nanosInto(utcDayOf(value), value)]
  if (compareInstants(from, to) >= 0) return
  for (const [start, end] of stretchesOn(table, utcDayOf(from) - 1, utcDayOf(to) + 1)) {
    if (!isBeforeValue(start, to)) return
    if (isAfterValue(end, from))
      yield makeInterval(
        place(isAfterValue(start, from) ? start : momentOf(from)),
        place(isBeforeValue(end, to) ? end : momentOf(to)),
      )
  }
}

/** The first and the last day that hold an instant, and one more for the offset. */
const LAST_OPEN_DAY = 100_000_001

/** The nearest start or end of an opening, strictly later than a value or strictly earlier. */
export const nearestChange = (
  table: Timetable,
  value: DateTime,
  side: EndSide,
  step: 1 | -1,
): DateTime | undefined => {
  const [isBeyond, last] = [step > 0 ? isAfterValue : isBeforeValue, step * LAST_OPEN_DAY]
  for (let day = utcDayOf(value) - step; (last - day) * step >= 0;) {
    const { edges, lead } = table.on(day)
    const own = edges.filter((_, at) => at % 2 === Number(side === 'end'))
    for (const edge of step > 0 ? own : own.reverse()) {
      const nanos = lead + edge
      // Where it is open on the other side too, two days only meet.
      if (
        !isBeyond([day, nanos], value) ||
        isOpenAtMoment(table, day, side === 'start' ? nanos - 1 : nanos)
      )
        continue
      const found = atInstant(table.zone, day * SECONDS_PER_DAY, nanos)
      return found._tag === 'Right' ? found.right : undefined
    }
    day += step * Math.max(1, (table.skipAlike(day, last) - day) * step - LAST_OF_RUN)
  }
  return undefined
}
