import type * as t from 'io-ts'
import * as DateTime from '../DateTime.js'
import * as Duration from '../Duration.js'
import * as Interval from '../Interval.js'
import * as LocalDate from '../LocalDate.js'
import * as LocalDateTime from '../LocalDateTime.js'
import * as LocalTime from '../LocalTime.js'
import * as Offset from '../Offset.js'
import * as PartialDateTime from '../PartialDateTime.js'
import * as Period from '../Period.js'
import * as TimeWindow from '../TimeWindow.js'
import * as TimeZone from '../TimeZone.js'
import { codec } from './shared/codec.js'
import * as revive from './shared/revive.js'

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
  LocalDate.is,
  revive.reviveDate,
)

/** A stored `LocalTime`, checked and frozen again. */
export const LocalTimeFromRecord = /* @__PURE__ */ fromRecord(
  'LocalTime',
  LocalTime.is,
  revive.reviveTime,
)

/** A stored `LocalDateTime`, checked and frozen again. */
export const LocalDateTimeFromRecord = /* @__PURE__ */ fromRecord(
  'LocalDateTime',
  LocalDateTime.is,
  revive.reviveDateTime,
)

/** A stored `DateTime`, checked and frozen again. Its offset must be that of its zone. */
export const DateTimeFromRecord = /* @__PURE__ */ fromRecord(
  'DateTime',
  DateTime.is,
  revive.reviveInstant,
)

/** A stored `Duration`, checked and frozen again. */
export const DurationFromRecord = /* @__PURE__ */ fromRecord(
  'Duration',
  Duration.is,
  revive.reviveDuration,
)

/** A stored `Period`, checked and frozen again. */
export const PeriodFromRecord = /* @__PURE__ */ fromRecord('Period', Period.is, revive.revivePeriod)

/** A stored `Offset`, checked and frozen again. */
export const OffsetFromRecord = /* @__PURE__ */ fromRecord('Offset', Offset.is, revive.reviveOffset)

/** A stored `TimeZone`, checked and frozen again. */
export const TimeZoneFromRecord = /* @__PURE__ */ fromRecord(
  'TimeZone',
  TimeZone.is,
  revive.reviveZone,
)

/** A stored `PartialDateTime`, checked and frozen again. */
export const PartialDateTimeFromRecord = /* @__PURE__ */ fromRecord(
  'PartialDateTime',
  PartialDateTime.is,
  revive.revivePartial,
)

/** A stored `Interval` over any of its three types, checked and frozen again. */
export const IntervalFromRecord = /* @__PURE__ */ fromRecord(
  'Interval',
  Interval.is,
  revive.reviveInterval,
)

/** A stored `TimeWindow`, checked and frozen again. */
export const TimeWindowFromRecord = /* @__PURE__ */ fromRecord(
  'TimeWindow',
  TimeWindow.is,
  revive.reviveWindow,
)
