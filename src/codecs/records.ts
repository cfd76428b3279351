import type * as t from 'io-ts'
import { BUSINESS_DAYS } from '../data/records/business-days.js'
import type { DateTime } from '../data/records/date-time.js'
import { DURATION } from '../data/records/duration.js'
import type { Interval } from '../data/records/interval.js'
import { LOCAL_DATE, LOCAL_DATE_TIME, LOCAL_TIME } from '../data/records/local.js'
import { PERIOD } from '../data/records/period.js'
import { hasShape, revive, type Shape } from '../data/records/shape.js'
import { TIME_WINDOW } from '../data/records/time-window.js'
import { OFFSET } from '../data/records/zone.js'
import { map, type Result } from '../data/result.js'
import { BUSINESS_HOURS } from '../ops/business-hours/checked.js'
import { PARTIAL_DATE_TIME } from '../ops/partial/checked.js'
import { INTERVAL, intervalShape } from '../ops/shared/endpoint.js'
import { atClaimedOffset, readMismatchOptions, type MismatchOptions } from '../ops/zone/mismatch.js'
import { namingOption } from '../ops/zone/resolve.js'
import { DATE_TIME, dateTimeShape, TIME_ZONE } from '../ops/zone/shapes.js'
import type { RecordName } from './schema/names.js'
import { inRange, recordCodec } from './shared/codec.js'

const fromRecord = <A extends { readonly _tag: RecordName }>(
  shape: Shape<A>,
  read = (value: unknown): Result<A> => revive(shape, value),
  write?: (value: A) => A,
): t.Type<A, A> =>
  recordCodec(shape.tag, (value): value is A => hasShape(shape, value), read, write)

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

/** A stored value keeps its instant, unless the options say otherwise. */
const storedDateTime = ({
  mismatch = 'keepInstant',
  ...options
}: MismatchOptions): Shape<DateTime> => {
  const chosen = { ...options, mismatch }
  return dateTimeShape((rules, value) =>
    atClaimedOffset(rules, value, value.offsetSeconds, true, chosen),
  )
}

const dateTimeCodec = (options: MismatchOptions): t.Type<DateTime, DateTime> => {
  const shape = storedDateTime(options)
  return fromRecord(DATE_TIME, (value) => namingOption(revive(shape, value)), inRange)
}

const intervalCodec = (options: MismatchOptions): t.Type<Interval, Interval> => {
  const shape = intervalShape(storedDateTime(options))
  return fromRecord(
    INTERVAL,
    (value) => namingOption(revive(shape, value)),
    (value) => {
      inRange(value.start)
      inRange(value.end)
      return value
    },
  )
}

/**
 * A stored `DateTime`, checked and frozen again. If its zone's rules have changed, it keeps its instant.
 *
 * @category Stored records
 */
export const DateTimeFromRecord = /* @__PURE__ */ dateTimeCodec({})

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
 * A stored `Interval` over any of its three types, checked and frozen again. If its zone's rules have changed, it keeps its instants.
 *
 * @category Stored records
 */
export const IntervalFromRecord = /* @__PURE__ */ intervalCodec({})

/**
 * A stored `TimeWindow`, checked and frozen again.
 *
 * @category Stored records
 */
export const TimeWindowFromRecord = /* @__PURE__ */ fromRecord(TIME_WINDOW)

/**
 * `DateTimeFromRecord`, with a choice of `mismatch`. For a caller's input, choose `'reject'`.
 *
 * @category Stored records
 * @error InvalidArgument An option is unknown.
 * @example
 * const stored = { ...JSON.parse(JSON.stringify(DateTime.literal('2024-07-01T12:00+01:00'))), zone: 'Europe/Paris' }
 * Result.pipe(orThrow(C.dateTimeFromRecord({ mismatch: 'keepInstant' })).decode(stored), DateTime.toRfc3339)
 * // => E.right('2024-07-01T13:00:00+02:00')
 */
export const dateTimeFromRecord = (options: MismatchOptions): Result<t.Type<DateTime, DateTime>> =>
  map(readMismatchOptions(options), dateTimeCodec)

/**
 * `IntervalFromRecord`, with a choice of `mismatch`. For a caller's input, choose `'reject'`.
 *
 * @category Stored records
 * @error InvalidArgument An option is unknown.
 * @example
 * const Booking = orThrow(C.intervalFromRecord({ mismatch: 'keepWall' }))
 * const day = orThrow(LocalDate.toInterval('Europe/Paris')(LocalDate.epoch))
 * Booking.decode(JSON.parse(JSON.stringify(day)))
 * // => E.right(day)
 */
export const intervalFromRecord = (options: MismatchOptions): Result<t.Type<Interval, Interval>> =>
  map(readMismatchOptions(options), intervalCodec)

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
