import type * as eq from 'fp-ts/lib/Eq.js'
import { MIDNIGHT, nanoOfDay } from '../data/calendar/clock.js'
import { asTime, asTimeWindow, checkIsDate, checkIsTimeWindow } from '../data/records/arguments.js'
import { durationOf, type Duration } from '../data/records/duration.js'
import { makeInterval, type Interval } from '../data/records/interval.js'
import {
  dayNumber,
  localDateTimeAt,
  localTimeAt,
  makeLocalDateTime,
  makeLocalTime,
  type LocalDate,
  type LocalDateTime,
  type LocalTime,
} from '../data/records/local.js'
import { hasShape } from '../data/records/shape.js'
import {
  makeTimeWindow,
  nanosAhead,
  nanosOpen,
  TIME_WINDOW,
  type TimeWindow,
} from '../data/records/time-window.js'
import { map, type Result } from '../data/result.js'
import { compareTimes } from './shared/order.js'
import { binary, type Relation } from './shared/two-forms.js'

/**
 * From `start` up to `end`, across midnight if `end` is earlier. Equal ends make it empty.
 *
 * @category Create
 * @example
 * pipe(TimeWindow.of(LocalTime.literal('22:00'), LocalTime.literal('06:00')), TimeWindow.toIso)
 * // => '22:00:00/06:00:00'
 */
export const of = (start: LocalTime, end: LocalTime): TimeWindow =>
  makeTimeWindow(makeLocalTime(asTime(start)), makeLocalTime(asTime(end)))

/**
 * The whole day, from midnight to midnight.
 *
 * @category Constants
 */
export const allDay: TimeWindow = /* @__PURE__ */ makeTimeWindow(
  /* @__PURE__ */ makeLocalTime(MIDNIGHT),
  /* @__PURE__ */ makeLocalTime(MIDNIGHT),
  true,
)

/**
 * Whether a value is a `TimeWindow` record with valid ends.
 *
 * @category Compare and test
 */
export const is = (value: unknown): value is TimeWindow => hasShape(TIME_WINDOW, value)

/**
 * Whether it contains a time. Its start is included, and its end is not.
 *
 * @category Compare and test
 * @example
 * const night = TimeWindow.of(LocalTime.literal('22:00'), LocalTime.literal('06:00'))
 * pipe(night, TimeWindow.contains(LocalTime.midnight))
 * // => true
 */
export const contains =
  (time: LocalTime) =>
  (window: TimeWindow): boolean =>
    nanosAhead(asTimeWindow(window).start, asTime(time)) < nanosOpen(window)

/**
 * How long it lasts on the clock.
 *
 * @category Differences and lengths
 * @example
 * pipe(TimeWindow.literal('22:00/06:00'), TimeWindow.duration, Duration.toIso)
 * // => 'PT8H'
 */
export const duration = (window: TimeWindow): Duration =>
  durationOf(0, nanosOpen(asTimeWindow(window)))

/**
 * The times that it shares with `that`: up to two windows, in the order of their starts.
 *
 * @category Combine
 * @example
 * pipe(TimeWindow.literal('22:00/06:00'), TimeWindow.intersection(TimeWindow.literal('05:00/23:00'))).map(TimeWindow.toIso)
 * // => ['05:00:00/06:00:00', '22:00:00/23:00:00']
 */
export const intersection =
  (that: TimeWindow) =>
  (window: TimeWindow): readonly TimeWindow[] => {
    if ([window, that].map(asTimeWindow).some(({ allDay }) => allDay))
      return Object.freeze(
        [TIME_WINDOW.remake(window.allDay ? that : window)].filter((other) => nanosOpen(other) > 0),
      )
    // Every shared stretch begins at one of the two starts.
    const starts = new Set(
      [window.start, that.start]
        .filter((start) => contains(start)(window) && contains(start)(that))
        .map(nanoOfDay),
    )
    return Object.freeze(
      [...starts]
        .sort((a, b) => a - b)
        .map(localTimeAt)
        .map((start) =>
          of(
            start,
            nanosAhead(start, window.end) < nanosAhead(start, that.end) ? window.end : that.end,
          ),
        ),
    )
  }

/**
 * Whether it shares a time with `that`.
 *
 * @category Compare and test
 * @example
 * pipe(TimeWindow.literal('22:00/06:00'), TimeWindow.overlaps(TimeWindow.literal('06:00/14:00')))
 * // => false
 */
export const overlaps: Relation<TimeWindow> = /* @__PURE__ */ binary((window, that) => {
  const [own, other] = [nanosOpen(asTimeWindow(window)), nanosOpen(asTimeWindow(that))]
  // Every shared stretch begins at one of the two starts.
  return (
    own > 0 &&
    other > 0 &&
    (nanosAhead(window.start, that.start) < own || nanosAhead(that.start, window.start) < other)
  )
})

/**
 * The interval in which it is open when it starts on a date.
 *
 * @category Convert
 * @error ArithmeticError The result is outside the years -999,999 to 999,999.
 * @example
 * Result.pipe(TimeWindow.literal('22:00/06:00'), TimeWindow.on(LocalDate.literal('2024-02-29')), Interval.toIso)
 * // => E.right('2024-02-29T22:00:00/2024-03-01T06:00:00')
 */
export const on =
  (date: LocalDate) =>
  (window: TimeWindow): Result<Interval<LocalDateTime>> =>
    checkIsDate(date) ??
    checkIsTimeWindow(window) ??
    map(localDateTimeAt(dayNumber(date), nanoOfDay(window.start) + nanosOpen(window)), (end) =>
      makeInterval(makeLocalDateTime(date, window.start), end),
    )

/**
 * The fp-ts `Eq` of windows: by both ends.
 *
 * @category fp-ts instances
 */
export const Eq: eq.Eq<TimeWindow> = {
  equals: (a, b) =>
    asTimeWindow(a).allDay === asTimeWindow(b).allDay &&
    compareTimes(a.start, b.start) === 0 &&
    compareTimes(a.end, b.end) === 0,
}

/**
 * Whether both ends are those of `that`.
 *
 * @category Compare and test
 */
export const equals: Relation<TimeWindow> = /* @__PURE__ */ binary((value, that) =>
  Eq.equals(value, that),
)
