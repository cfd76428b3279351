import type * as t from 'io-ts'
import type { Duration } from '../../data/duration.js'
import { parseError } from '../../data/errors.js'
import type { Endpoint, Interval } from '../../data/interval.js'
import type { LocalDate, LocalDateTime, LocalTime } from '../../data/local.js'
import type { PartialDateTime } from '../../data/partial.js'
import type { Period } from '../../data/period.js'
import { flatMap, right, type Result } from '../../data/result.js'
import type { DateTime, Offset, TimeZone } from '../../data/zoned.js'
import { isLocalDate, isLocalDateTime, isLocalTime } from '../../ops/any-local.js'
import * as instants from '../../ops/date-time.js'
import { is as isDuration } from '../../ops/duration.js'
import { is as isInterval } from '../../ops/interval.js'
import * as partials from '../../ops/partial-date-time.js'
import { is as isPeriod } from '../../ops/period.js'
import * as zones from '../../ops/time-zone.js'
import { isOffset } from '../../ops/zone/lookup.js'
import { inWholeMinutes } from '../../ops/zone/utc.js'
import * as dateTime from '../date-time.js'
import * as duration from '../duration.js'
import { fromIso as intervalFromIso } from '../interval.js'
import * as localDateTime from '../local-date-time.js'
import * as localDate from '../local-date.js'
import * as localTime from '../local-time.js'
import * as offset from '../offset.js'
import * as partial from '../partial-date-time.js'
import { printPartial } from '../partial-iso.js'
import * as period from '../period.js'
import { codec, narrowed } from './codec.js'
import { causeOf } from './errors.js'

type Text<A> = t.Type<A, string>

/** A date as ISO 8601 text. */
export const LocalDateFromISOString: Text<LocalDate> = /* @__PURE__ */ codec(
  'LocalDateFromISOString',
  isLocalDate,
  localDate.fromIso,
  localDate.toIso,
)

/** A time as ISO 8601 text. */
export const LocalTimeFromISOString: Text<LocalTime> = /* @__PURE__ */ codec(
  'LocalTimeFromISOString',
  isLocalTime,
  localTime.fromIso,
  localTime.toIso,
)

/** A date and time with no offset as ISO 8601 text. */
export const LocalDateTimeFromISOString: Text<LocalDateTime> = /* @__PURE__ */ codec(
  'LocalDateTimeFromISOString',
  isLocalDateTime,
  localDateTime.fromIso,
  localDateTime.toIso,
)

/** A timestamp as ISO 8601 text, with its zone in brackets. */
export const DateTimeFromISOString: Text<DateTime> = /* @__PURE__ */ codec(
  'DateTimeFromISOString',
  instants.is,
  dateTime.fromIso,
  dateTime.toIso,
)

/** A duration as ISO 8601 text. */
export const DurationFromISOString: Text<Duration> = /* @__PURE__ */ codec(
  'DurationFromISOString',
  isDuration,
  duration.fromIso,
  duration.toIso,
)

/** A period as ISO 8601 text. */
export const PeriodFromISOString: Text<Period> = /* @__PURE__ */ codec(
  'PeriodFromISOString',
  isPeriod,
  period.fromIso,
  period.toIso,
)

/** An offset as ISO 8601 text. */
export const OffsetFromISOString: Text<Offset> = /* @__PURE__ */ codec(
  'OffsetFromISOString',
  isOffset,
  offset.fromIso,
  offset.toIso,
)

/** A zone as its IANA name. */
export const TimeZoneFromString: Text<TimeZone> = /* @__PURE__ */ codec(
  'TimeZoneFromString',
  zones.is,
  zones.of,
  (zone) => zone.id,
)

const partialCodec = (
  name: string,
  only?: readonly [fields: string, example: string],
): Text<PartialDateTime> => {
  const fits = (value: PartialDateTime): boolean =>
    printPartial(value) !== undefined && (!only || partials.fields(value).join() === only[0])
  const read = (text: string): Result<PartialDateTime> =>
    flatMap(partial.fromIso(text), (value) =>
      fits(value)
        ? right(value)
        : parseError('a partial date', text, 0, `expected the form ${only?.[1]}`),
    )
  return codec(name, narrowed(partials.is, fits), read, partial.Show.show)
}

/** A partial that has an ISO 8601 form, as that text. */
export const PartialDateTimeFromISOString = /* @__PURE__ */ partialCodec(
  'PartialDateTimeFromISOString',
)

/** A year and a month, as in `2024-02`. */
export const YearMonthFromISOString = /* @__PURE__ */ partialCodec('YearMonthFromISOString', [
  'year,month',
  '2024-02',
])

/** A month and a day, as in `--02-29`. */
export const MonthDayFromISOString = /* @__PURE__ */ partialCodec('MonthDayFromISOString', [
  'month,day',
  '--02-29',
])

/** An interval as `start/end`, each end in the text of `end`, which must have no slash of its own. */
export const interval = <A extends Endpoint>(end: Text<A>): Text<Interval<A>> =>
  codec(
    `Interval<${end.name}>`,
    (value): value is Interval<A> => isInterval(value) && end.is(value.start) && end.is(value.end),
    intervalFromIso((text) => {
      const result = end.decode(text)
      if (result._tag === 'Right') return result
      const cause = causeOf(result.left)
      return cause
        ? { _tag: 'Left', left: cause }
        : parseError(end.name, text, 0, 'its codec refuses it')
    }),
    (value) => `${end.encode(value.start)}/${end.encode(value.end)}`,
  )

const hasFourDigitYear = ({ year }: { readonly year: number }): boolean => year >= 0 && year <= 9999

/** OpenAPI's and JSON Schema's `date`. */
export const LocalDateFromRFC3339: Text<LocalDate> = /* @__PURE__ */ codec(
  'LocalDateFromRFC3339',
  /* @__PURE__ */ narrowed(isLocalDate, hasFourDigitYear),
  localDate.fromRfc3339,
  localDate.toRfc3339,
)

/** RFC 3339's `partial-time`. */
export const LocalTimeFromRFC3339: Text<LocalTime> = /* @__PURE__ */ codec(
  'LocalTimeFromRFC3339',
  isLocalTime,
  localTime.fromRfc3339,
  localTime.toRfc3339,
)

/** RFC 3339's `full-date` and `partial-time`, with no offset. */
export const LocalDateTimeFromRFC3339: Text<LocalDateTime> = /* @__PURE__ */ codec(
  'LocalDateTimeFromRFC3339',
  /* @__PURE__ */ narrowed(isLocalDateTime, hasFourDigitYear),
  localDateTime.fromRfc3339,
  localDateTime.toRfc3339,
)

/** OpenAPI's and JSON Schema's `date-time`. The zone is cut off. */
export const DateTimeFromRFC3339: Text<DateTime> = /* @__PURE__ */ codec(
  'DateTimeFromRFC3339',
  /* @__PURE__ */ narrowed(instants.is, (value) => hasFourDigitYear(inWholeMinutes(value))),
  dateTime.fromRfc3339,
  dateTime.toRfc3339,
)

/** A date as `Fri, 17 Feb 2023`. */
export const LocalDateFromRFC2822: Text<LocalDate> = /* @__PURE__ */ codec(
  'LocalDateFromRFC2822',
  isLocalDate,
  localDate.fromRfc2822,
  localDate.toRfc2822,
)

/** A time as `17:30:09`. The fraction is cut off. */
export const LocalTimeFromRFC2822: Text<LocalTime> = /* @__PURE__ */ codec(
  'LocalTimeFromRFC2822',
  isLocalTime,
  localTime.fromRfc2822,
  localTime.toRfc2822,
)

/** A date and time as `Fri, 17 Feb 2023 17:30:09`. The fraction is cut off. */
export const LocalDateTimeFromRFC2822: Text<LocalDateTime> = /* @__PURE__ */ codec(
  'LocalDateTimeFromRFC2822',
  isLocalDateTime,
  localDateTime.fromRfc2822,
  localDateTime.toRfc2822,
)

/** The date of an e-mail or an HTTP header. The fraction and the zone are cut off. */
export const DateTimeFromRFC2822: Text<DateTime> = /* @__PURE__ */ codec(
  'DateTimeFromRFC2822',
  instants.is,
  dateTime.fromRfc2822,
  dateTime.toRfc2822,
)

/** A SQL `date`. */
export const LocalDateFromSQL: Text<LocalDate> = /* @__PURE__ */ codec(
  'LocalDateFromSQL',
  isLocalDate,
  localDate.fromSql,
  localDate.toSql,
)

/** A SQL `time`, cut to the microsecond. */
export const LocalTimeFromSQL: Text<LocalTime> = /* @__PURE__ */ codec(
  'LocalTimeFromSQL',
  isLocalTime,
  localTime.fromSql,
  localTime.toSql,
)

/** A SQL `timestamp`, cut to the microsecond. */
export const LocalDateTimeFromSQL: Text<LocalDateTime> = /* @__PURE__ */ codec(
  'LocalDateTimeFromSQL',
  isLocalDateTime,
  localDateTime.fromSql,
  localDateTime.toSql,
)

/** A SQL `timestamptz`, cut to the microsecond. The zone is cut off. */
export const DateTimeFromSQL: Text<DateTime> = /* @__PURE__ */ codec(
  'DateTimeFromSQL',
  instants.is,
  dateTime.fromSql,
  dateTime.toSql,
)
