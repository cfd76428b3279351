import type * as t from 'io-ts'
import { BUSINESS_DAYS } from '../data/records/business-days.js'
import type { DateTime } from '../data/records/date-time.js'
import { DURATION } from '../data/records/duration.js'
import { LOCAL_DATE, LOCAL_DATE_TIME, LOCAL_TIME } from '../data/records/local.js'
import { PERIOD } from '../data/records/period.js'
import { hasShape, revive, type Shape } from '../data/records/shape.js'
import { TIME_WINDOW } from '../data/records/time-window.js'
import { OFFSET } from '../data/records/zone.js'
import { map, type Result } from '../data/result.js'
import { BUSINESS_HOURS } from '../ops/business-hours/checked.js'
import { PARTIAL_DATE_TIME } from '../ops/partial/checked.js'
import { INTERVAL } from '../ops/shared/endpoint.js'
import { atClaimedOffset, readMismatchOptions, type MismatchOptions } from '../ops/zone/mismatch.js'
import { namingOption } from '../ops/zone/resolve.js'
import { DATE_TIME, dateTimeShape, TIME_ZONE } from '../ops/zone/shapes.js'
import type { RecordName } from './schema/names.js'
import { recordCodec } from './shared/codec.js'

const fromRecord = <A extends { readonly _tag: RecordName }>(
  shape: Shape<A>,
  read = (value: unknown): Result<A> => revive(shape, value),
): t.Type<A, A> => recordCodec(shape.tag, (value): value is A => hasShape(shape, value), read)

/**
 * A `LocalDate` that went through JSON or `structuredClone`, checked and frozen again.
 *
 * @category Stored records
 * @example
 * C.LocalDateFromRecord.decode(JSON.parse(JSON.stringify(LocalDate.epoch)))
 * // => E.right(LocalDate.epoch)
 */
export const LocalDateFromRecord = /* @__PURE__ */ fromRecord(LOCAL_DATE)

/**
 * A stored `LocalTime`, checked and frozen again.
 *
 * @category Stored records
 */
export const LocalTimeFromRecord = /* @__PURE__ */ fromRecord(LOCAL_TIME)

/**
 * A stored `LocalDateTime`, checked and frozen again.
 *
 * @category Stored records
 */
export const LocalDateTimeFromRecord = /* @__PURE__ */ fromRecord(LOCAL_DATE_TIME)

const reviveDateTime = (options: MismatchOptions) => {
  const shape = dateTimeShape((rules, value) =>
    atClaimedOffset(rules, value, value.offsetSeconds, true, options),
  )
  return (value: unknown): Result<DateTime> => namingOption(revive(shape, value))
}

/**
 * A stored `DateTime`, checked and frozen again. Its offset must be that of its zone.
 *
 * @category Stored records
 */
export const DateTimeFromRecord = /* @__PURE__ */ fromRecord(
  DATE_TIME,
  /* @__PURE__ */ reviveDateTime({}),
)

/**
 * A stored `Duration`, checked and frozen again.
 *
 * @category Stored records
 */
export const DurationFromRecord = /* @__PURE__ */ fromRecord(DURATION)

/**
 * A stored `Period`, checked and frozen again.
 *
 * @category Stored records
 */
export const PeriodFromRecord = /* @__PURE__ */ fromRecord(PERIOD)

/**
 * A stored `Offset`, checked and frozen again.
 *
 * @category Stored records
 */
export const OffsetFromRecord = /* @__PURE__ */ fromRecord(OFFSET)

/**
 * A stored `TimeZone`, checked and frozen again.
 *
 * @category Stored records
 */
export const TimeZoneFromRecord = /* @__PURE__ */ fromRecord(TIME_ZONE)

/**
 * A stored `PartialDateTime`, checked and frozen again.
 *
 * @category Stored records
 */
export const PartialDateTimeFromRecord = /* @__PURE__ */ fromRecord(PARTIAL_DATE_TIME)

/**
 * A stored `Interval` over any of its three types, checked and frozen again.
 *
 * @category Stored records
 */
export const IntervalFromRecord = /* @__PURE__ */ fromRecord(INTERVAL)

/**
 * A stored `TimeWindow`, checked and frozen again.
 *
 * @category Stored records
 */
export const TimeWindowFromRecord = /* @__PURE__ */ fromRecord(TIME_WINDOW)

/**
 * `DateTimeFromRecord`, with the options of `DateTime.fromIsoWith`.
 *
 * @category Stored records
 * @error InvalidArgument An option is unknown.
 * @example
 * const stored = { ...DateTime.literal('2024-07-01T12:00+01:00'), zone: 'Europe/Paris' }
 * Result.pipe(orThrow(C.dateTimeFromRecord({ mismatch: 'keepInstant' })).decode(stored), DateTime.toRfc3339)
 * // => E.right('2024-07-01T13:00:00+02:00')
 */
export const dateTimeFromRecord = (options: MismatchOptions): Result<t.Type<DateTime, DateTime>> =>
  map(readMismatchOptions(options), (chosen) => fromRecord(DATE_TIME, reviveDateTime(chosen)))

/**
 * A stored `BusinessDays`, checked and frozen again.
 *
 * @category Stored records
 */
export const BusinessDaysFromRecord = /* @__PURE__ */ fromRecord(BUSINESS_DAYS)

/**
 * Stored `BusinessHours`, checked and frozen again.
 *
 * @category Stored records
 */
export const BusinessHoursFromRecord = /* @__PURE__ */ fromRecord(BUSINESS_HOURS)
