import type * as eq from 'fp-ts/lib/Eq.js'
import type { Option } from 'fp-ts/lib/Option.js'
import { invalidArgument, mustBe } from '../data/errors.js'
import { checkIsDateTime, checkIsInterval, passing } from '../data/records/arguments.js'
import type { BusinessHours } from '../data/records/business-hours.js'
import { epochSeconds, type DateTime } from '../data/records/date-time.js'
import type { Duration } from '../data/records/duration.js'
import type { Interval } from '../data/records/interval.js'
import { readListed } from '../data/records/lists.js'
import { hasShape } from '../data/records/shape.js'
import {
  insist,
  optionOf,
  orThrow,
  prepared,
  right,
  type Check,
  type Result,
} from '../data/result.js'
import { readAmount, type ClockAmount, type Delta } from './arithmetic/amount.js'
import { walking } from './arithmetic/steps.js'
import { BUSINESS_HOURS } from './business-hours/checked.js'
import { afterOpenTime, isOpenAt, openTimeBetween } from './business-hours/open-time.js'
import { nearestChange, openingsBetween } from './business-hours/openings.js'
import { timetableOf } from './business-hours/timetable.js'
import type { EndSide } from './shared/open-ends.js'
import { eqOfRemade } from './shared/order.js'
import { binary, type Relation } from './shared/two-forms.js'
import { atInstant } from './zone/resolve.js'

/** A local value has no instant, and would give nonsense. */
const checkInstant = (argument: string, value: DateTime): Check =>
  value?._tag === 'DateTime' ? checkIsDateTime(value) : mustBe(argument, 'a DateTime', value)

/**
 * Whether a value is a `BusinessHours` record with a known zone and valid windows.
 *
 * @category Compare and test
 */
export const is = (value: unknown): value is BusinessHours => hasShape(BUSINESS_HOURS, value)

/**
 * Whether it is open at an instant. A window includes its start, but not its end.
 *
 * @category Compare and test
 * @example
 * const shop = orThrow(BusinessHours.fromList('Mo-Fr 09:00-17:00 [Europe/Berlin]'))
 * pipe(DateTime.literal('2024-07-01T07:30Z'), BusinessHours.includes(shop))
 * // => true
 */
export const includes = (hours: BusinessHours) => {
  const table = orThrow(timetableOf(hours))
  return (value: DateTime): boolean => {
    insist(checkInstant('value', value))
    return isOpenAt(table, value)
  }
}

const readOpenTime = (amount: unknown): Result<Delta> => {
  const delta = readAmount(amount, 1)
  if (delta._tag === 'Left') return delta
  return delta.years || delta.months || delta.days
    ? invalidArgument(
        'amount',
        'give open time in hours or smaller units: a day could mean one working day, or 24 open hours',
      )
    : right(delta)
}

/**
 * Adds open time to an instant, which gives a deadline. It is the nearest instant at which that
 * much open time has passed, in the zone of the hours. A negative amount goes back. More than 100
 * years away is refused.
 *
 * @category Add and change
 * @error OutOfRange A count is not a safe integer.
 * @error ArithmeticError The open time is not reached within 100 years, or within the range of
 *   `DateTime`.
 * @example
 * const support = orThrow(BusinessHours.fromList('Mo-Fr 09:00-17:00 [Europe/Berlin]'))
 * Result.pipe('2024-03-29T15:00+01:00', DateTime.fromIso, BusinessHours.plus(support, { hours: 8 }), DateTime.toIso)
 * // => E.right('2024-04-01T15:00:00+02:00[Europe/Berlin]')
 */
export const plus = (
  hours: BusinessHours,
  amount: ClockAmount,
): ((value: DateTime) => Result<DateTime>) => {
  const delta = readOpenTime(amount)
  return prepared(timetableOf(hours), (table, value: DateTime) =>
    delta._tag === 'Left'
      ? delta
      : (checkInstant('value', value) ?? afterOpenTime(table, value, delta.right)),
  )
}

/**
 * The open time from the value to `end`; negative if `end` is earlier. More than 100 years are
 * refused.
 *
 * @category Differences and lengths
 * @error ArithmeticError The two values are more than 100 years apart.
 * @example
 * const support = orThrow(BusinessHours.fromList('Mo-Fr 09:00-17:00 [UTC]'))
 * Result.pipe(DateTime.literal('2024-03-29T15:00Z'), BusinessHours.until(support, DateTime.literal('2024-04-01T10:30Z')), Duration.toIso)
 * // => E.right('PT3H30M')
 */
export const until = (
  hours: BusinessHours,
  end: DateTime,
): ((start: DateTime) => Result<Duration>) =>
  prepared(
    timetableOf(hours),
    (table, start: DateTime) =>
      checkInstant('start', start) ??
      checkInstant('end', end) ??
      openTimeBetween(table, start, end),
  )

const changeOf = (hours: BusinessHours, side: EndSide, step: 1 | -1) => {
  const table = orThrow(timetableOf(hours))
  return (value: DateTime): Option<DateTime> => {
    insist(checkInstant('value', value))
    return optionOf(nearestChange(table, value, side, step))
  }
}

/**
 * The first strictly later instant at which it opens, in the zone of the hours.
 *
 * @category Find and list
 * @example
 * const shop = orThrow(BusinessHours.fromList('Mo-Fr 09:00-17:00 [UTC]'))
 * pipe(DateTime.literal('2024-03-30T12:00Z'), BusinessHours.nextOpening(shop), O.map(DateTime.toRfc3339))
 * // => O.some('2024-04-01T09:00:00Z')
 */
export const nextOpening = (hours: BusinessHours) => changeOf(hours, 'start', 1)

/**
 * The same instant if it is open then, or else the next opening, in the zone of the hours.
 *
 * @category Find and list
 * @example
 * const desk = orThrow(BusinessHours.fromList('Mo-Fr 09:00-17:00 [UTC]'))
 * pipe(DateTime.literal('2024-01-06T12:00Z'), BusinessHours.whenOpen(desk), O.map(DateTime.toRfc3339))
 * // => O.some('2024-01-08T09:00:00Z')
 */
export const whenOpen = (hours: BusinessHours) => {
  const table = orThrow(timetableOf(hours))
  return (value: DateTime): Option<DateTime> => {
    insist(checkInstant('value', value))
    if (!isOpenAt(table, value)) return optionOf(nearestChange(table, value, 'start', 1))
    const same = atInstant(table.zone, epochSeconds(value), value.nanosecond)
    return optionOf(same._tag === 'Right' ? same.right : undefined)
  }
}

/**
 * The first strictly later instant at which it closes. Windows that touch do not close between
 * them.
 *
 * @category Find and list
 * @example
 * const bar = orThrow(BusinessHours.fromList('Fr 22:00-06:00 [UTC]'))
 * pipe(DateTime.literal('2024-03-29T23:00Z'), BusinessHours.nextClosing(bar), O.map(DateTime.toRfc3339))
 * // => O.some('2024-03-30T06:00:00Z')
 */
export const nextClosing = (hours: BusinessHours) => changeOf(hours, 'end', 1)

/**
 * The last strictly earlier instant at which it opened, in the zone of the hours.
 *
 * @category Find and list
 * @example
 * const shop = orThrow(BusinessHours.fromList('Mo-Fr 09:00-17:00 [UTC]'))
 * pipe(DateTime.literal('2024-03-30T12:00Z'), BusinessHours.previousOpening(shop), O.map(DateTime.toRfc3339))
 * // => O.some('2024-03-29T09:00:00Z')
 */
export const previousOpening = (hours: BusinessHours) => changeOf(hours, 'start', -1)

/**
 * The last strictly earlier instant at which it closed, in the zone of the hours.
 *
 * @category Find and list
 * @example
 * const shop = orThrow(BusinessHours.fromList('Mo-Fr 09:00-17:00 [UTC]'))
 * pipe(DateTime.literal('2024-03-30T12:00Z'), BusinessHours.previousClosing(shop), O.map(DateTime.toRfc3339))
 * // => O.some('2024-03-29T17:00:00Z')
 */
export const previousClosing = (hours: BusinessHours) => changeOf(hours, 'end', -1)

/**
 * The open intervals, merged, cut to an interval, and in the zone of the hours. The result is a
 * lazy iterable that can be used many times.
 * In a `pipe`, `toArray` makes it an array.
 *
 * @category Find and list
 * @example
 * const shop = orThrow(BusinessHours.fromList('Mo-Fr 09:00-17:00 [+01:00]'))
 * Result.pipe('2024-03-29T12:00+01:00/P2D', Interval.fromIso(DateTime.fromIso), (days) => Array.from(BusinessHours.within(days)(shop), Interval.toIso))
 * // => E.right(['2024-03-29T12:00:00+01:00/2024-03-29T17:00:00+01:00'])
 */
export const within =
  (interval: Interval<DateTime>) =>
  (hours: BusinessHours): Iterable<Interval<DateTime>> => {
    insist(checkInstant('interval', passing(checkIsInterval, interval).start))
    const table = orThrow(timetableOf(hours))
    return walking(interval, ({ start, end }) => openingsBetween(table, start, end))
  }

/**
 * The fp-ts `Eq` of hours: the same zone, windows, dates, calendar and seasons.
 *
 * @category fp-ts instances
 */
export const Eq: eq.Eq<BusinessHours> = /* @__PURE__ */ eqOfRemade((hours) =>
  readListed(BUSINESS_HOURS, hours),
)

/**
 * Whether its fields equal those of `that`. Hours that differ may still be open at the same times.
 *
 * @category Compare and test
 */
export const equals: Relation<BusinessHours> = /* @__PURE__ */ binary((value, that) =>
  Eq.equals(value, that),
)
