// The stretches in which it stays open, however many days each one takes.
import { DAY, SECONDS_PER_DAY } from '../../data/calendar/clock.js'
import type { DateTime } from '../../data/records/date-time.js'
import { makeInterval, type Interval } from '../../data/records/interval.js'
import { orThrow } from '../../data/result.js'
import { isOpenEnd, openEnd, type EndSide } from '../shared/open-ends.js'
import { compareInstants } from '../zone/arithmetic.js'
import { atInstant } from '../zone/resolve.js'
import { nanosInto, utcDayOf } from './open-time.js'
import type { Timetable } from './timetable.js'

/** Nanoseconds from the midnight of a day in UTC, which may lie outside that day. */
type Moment = readonly [epochDay: number, nanos: number]

const isAfterValue = ([day, nanos]: Moment, value: DateTime): boolean =>
  nanos > nanosInto(day, value)

const isBeforeValue = ([day, nanos]: Moment, value: DateTime): boolean =>
  nanos < nanosInto(day, value)

/** Those that reach into the days from `first` to `last`, cut to those days. */
function* stretchesOn(
  { on, nextBreak }: Timetable,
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
    // Days on which it cannot close are passed in one leap. No zone skips two days in a row.
    const leap = Math.min(nextBreak(day), last) - 2
    if (open && leap > day) {
      day = leap
      const reached = on(day).total > 0 ? day : --day
      const { edges: whole, lead: ahead } = on(reached)
      open[1] = [reached, ahead + (whole.at(-1) as number)]
    }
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
    orThrow(atInstant(table.rules, day * SECONDS_PER_DAY, nanos))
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

/** The first start or end of an opening that is later than a value. */
export const nextChange = (
  table: Timetable,
  value: DateTime,
  side: EndSide,
): DateTime | undefined => {
  for (const opening of openingsBetween(table, value, openEnd<DateTime>('DateTime', 'end')))
    if (compareInstants(opening[side], value) > 0)
      return isOpenEnd(opening[side], 'end') ? undefined : opening[side]
  return undefined
}
