import type * as t from 'io-ts'
import { isLocalDate, isLocalDateTime, isLocalTime } from '../../ops/any-local.js'
import { is as isDateTime } from '../../ops/date-time.js'
import { is as isDuration } from '../../ops/duration.js'
import { is as isInterval } from '../../ops/interval.js'
import { is as isPartial } from '../../ops/partial-date-time.js'
import { is as isPeriod } from '../../ops/period.js'
import * as revive from '../../ops/revive.js'
import { is as isWindow } from '../../ops/time-window.js'
import { is as isZone } from '../../ops/time-zone.js'
import { isOffset } from '../../ops/zone/lookup.js'
import { codec } from './codec.js'

const fromRecord = <A>(
  tag: string,
  is: (value: unknown) => value is A,
  read: revive.Revive<A>,
): t.Type<A, A> => codec<A, A>(`${tag}FromRecord`, is, read, (value) => value)

/**
 * A `LocalDate` that went through JSON or `structuredClone`, checked and frozen again.
 *
 * @example
 * C.LocalDateFromRecord.decode(JSON.parse(JSON.stringify(LocalDate.epoch)))
 * // => E.right(LocalDate.epoch)
 */
export const LocalDateFromRecord = /* @__PURE__ */ fromRecord(
  'LocalDate',
  isLocalDate,
  revive.reviveDate,
)

/** A stored `LocalTime`, checked and frozen again. */
export const LocalTimeFromRecord = /* @__PURE__ */ fromRecord(
  'LocalTime',
  isLocalTime,
  revive.reviveTime,
)

/** A stored `LocalDateTime`, checked and frozen again. */
export const LocalDateTimeFromRecord = /* @__PURE__ */ fromRecord(
  'LocalDateTime',
  isLocalDateTime,
  revive.reviveDateTime,
)

/** A stored `DateTime`, checked and frozen again. Its offset must be that of its zone. */
export const DateTimeFromRecord = /* @__PURE__ */ fromRecord(
  'DateTime',
  isDateTime,
  revive.reviveInstant,
)

/** A stored `Duration`, checked and frozen again. */
export const DurationFromRecord = /* @__PURE__ */ fromRecord(
  'Duration',
  isDuration,
  revive.reviveDuration,
)

/** A stored `Period`, checked and frozen again. */
export const PeriodFromRecord = /* @__PURE__ */ fromRecord('Period', isPeriod, revive.revivePeriod)

/** A stored `Offset`, checked and frozen again. */
export const OffsetFromRecord = /* @__PURE__ */ fromRecord('Offset', isOffset, revive.reviveOffset)

/** A stored `TimeZone`, checked and frozen again. */
export const TimeZoneFromRecord = /* @__PURE__ */ fromRecord('TimeZone', isZone, revive.reviveZone)

/** A stored `PartialDateTime`, checked and frozen again. */
export const PartialDateTimeFromRecord = /* @__PURE__ */ fromRecord(
  'PartialDateTime',
  isPartial,
  revive.revivePartial,
)

/** A stored `Interval` over any of its three types, checked and frozen again. */
export const IntervalFromRecord = /* @__PURE__ */ fromRecord(
  'Interval',
  isInterval,
  revive.reviveInterval,
)

/** A stored `TimeWindow`, checked and frozen again. */
export const TimeWindowFromRecord = /* @__PURE__ */ fromRecord(
  'TimeWindow',
  isWindow,
  revive.reviveWindow,
)
