import type * as t from 'io-ts'
import * as BusinessDays from '../BusinessDays.js'
import * as BusinessHours from '../BusinessHours.js'
import * as DateTime from '../DateTime.js'
import * as Duration from '../Duration.js'
import * as LocalDate from '../LocalDate.js'
import * as LocalDateTime from '../LocalDateTime.js'
import * as LocalTime from '../LocalTime.js'
import * as Locale from '../Locale.js'
import * as Offset from '../Offset.js'
import * as PartialDateTime from '../PartialDateTime.js'
import * as Period from '../Period.js'
import * as TimeWindow from '../TimeWindow.js'
import * as TimeZone from '../TimeZone.js'
import { MAX_LONG_TEXT } from '../data/checks.js'
import { mustBe, parseError } from '../data/errors.js'
import type { ZonedDateTime } from '../data/records/date-time.js'
import { readListed } from '../data/records/lists.js'
import type { DateStep } from '../data/records/period.js'
import { flatMap, map, orThrow, right, type Result } from '../data/result.js'
import { BUSINESS_HOURS } from '../ops/business-hours/checked.js'
import { inUtc } from '../ops/zone/utc.js'
import { readIsoOptions, type FromIsoOptions } from '../text/iso/time.js'
import { hasShortText } from '../text/opening-hours/print.js'
import type { TextFormName } from './schema/text-forms.js'
import { codec, narrowed, onlyWritable } from './shared/codec.js'

/** A codec that reads and writes text. */
export type TextCodec<A> = t.Type<A, string>

/**
 * A date as ISO 8601 text.
 *
 * @category ISO 8601 and RFC 3339
 * @example
 * C.LocalDateFromISOString.decode('1970-W01-4')
 * // => E.right(LocalDate.epoch)
 */
export const LocalDateFromISOString: TextCodec<LocalDate.LocalDate> = /* @__PURE__ */ codec(
  'LocalDateFromISOString',
  LocalDate.is,
  LocalDate.fromIso,
  LocalDate.toIso,
)

/**
 * A time as ISO 8601 text.
 *
 * @category ISO 8601 and RFC 3339
 */
export const LocalTimeFromISOString: TextCodec<LocalTime.LocalTime> = /* @__PURE__ */ codec(
  'LocalTimeFromISOString',
  LocalTime.is,
  LocalTime.fromIso,
  LocalTime.toIso,
)

/**
 * A date and time with no offset as ISO 8601 text.
 *
 * @category ISO 8601 and RFC 3339
 */
export const LocalDateTimeFromISOString: TextCodec<LocalDateTime.LocalDateTime> =
  /* @__PURE__ */ codec(
    'LocalDateTimeFromISOString',
    LocalDateTime.is,
    LocalDateTime.fromIso,
    LocalDateTime.toIso,
  )

/**
 * A timestamp as ISO 8601 text, with its zone in brackets.
 *
 * @category ISO 8601 and RFC 3339
 */
export const DateTimeFromISOString: TextCodec<DateTime.DateTime> = /* @__PURE__ */ codec(
  'DateTimeFromISOString',
  DateTime.is,
  DateTime.fromIso,
  DateTime.toIso,
)

/**
 * A timestamp as ISO 8601 text that has its zone in brackets.
 *
 * @category ISO 8601 and RFC 3339
 * @example
 * C.ZonedDateTimeFromISOString.decode('2024-02-29T12:00:00Z')._tag
 * // => 'Left'
 */
export const ZonedDateTimeFromISOString: TextCodec<ZonedDateTime> = /* @__PURE__ */ codec(
  'ZonedDateTimeFromISOString',
  DateTime.isZoned,
  /* @__PURE__ */ onlyWritable(
    'a timestamp',
    DateTime.fromIso,
    DateTime.isZoned,
    'expected a time zone in brackets at the end, such as [Europe/Paris]',
  ),
  DateTime.toIso,
)

/**
 * A duration as ISO 8601 text.
 *
 * @category ISO 8601 and RFC 3339
 */
export const DurationFromISOString: TextCodec<Duration.Duration> = /* @__PURE__ */ codec(
  'DurationFromISOString',
  Duration.is,
  Duration.fromIso,
  Duration.toIso,
)

/**
 * A period as ISO 8601 text.
 *
 * @category ISO 8601 and RFC 3339
 */
export const PeriodFromISOString: TextCodec<Period.Period> = /* @__PURE__ */ codec(
  'PeriodFromISOString',
  Period.is,
  Period.fromIso,
  Period.toIso,
)

/**
 * A step of years, months, weeks and days as ISO 8601 text, such as a billing period.
 *
 * @category ISO 8601 and RFC 3339
 * @example
 * C.DateStepFromISOString.decode('PT12H')._tag
 * // => 'Left'
 */
export const DateStepFromISOString: TextCodec<DateStep> = /* @__PURE__ */ codec(
  'DateStepFromISOString',
  Period.isDateStep,
  /* @__PURE__ */ onlyWritable(
    'a period',
    Period.fromIso,
    Period.isDateStep,
    'expected years, months, weeks or days, none negative, from P1D to P1000Y',
  ),
  Period.toIso,
)

/**
 * An offset as ISO 8601 text.
 *
 * @category ISO 8601 and RFC 3339
 */
export const OffsetFromISOString: TextCodec<Offset.Offset> = /* @__PURE__ */ codec(
  'OffsetFromISOString',
  Offset.is,
  Offset.fromIso,
  Offset.toIso,
)

/**
 * A zone as its IANA name.
 *
 * @category ISO 8601 and RFC 3339
 */
export const TimeZoneFromString: TextCodec<TimeZone.TimeZone> = /* @__PURE__ */ codec(
  'TimeZoneFromString',
  TimeZone.is,
  TimeZone.of,
  (zone) => TimeZone.Show.show(zone),
)

/** `Locale.of` would take a list too. */
const readLocale = (tag: string): Result<Locale.Locale> =>
  typeof tag === 'string' ? Locale.of(tag) : mustBe('locale', 'a language tag such as en-GB', tag)

/**
 * A language tag that this platform supports, read as `Intl` spells it.
 *
 * @category Patterns and typed text
 */
export const LocaleFromString: TextCodec<Locale.Locale> = /* @__PURE__ */ codec(
  'LocaleFromString',
  /* @__PURE__ */ narrowed(Locale.is, (tag) => orThrow(Locale.of(tag)) === tag),
  readLocale,
  (tag): string => orThrow(readLocale(tag)),
)

const partialCodec = (
  name: TextFormName,
  only?: readonly [fields: string, example: string],
): TextCodec<PartialDateTime.PartialDateTime> => {
  const fits = (value: PartialDateTime.PartialDateTime): boolean =>
    PartialDateTime.toIso(value)._tag === 'Some' &&
    (!only || PartialDateTime.fields(value).join() === only[0])
  const read = (text: string): Result<PartialDateTime.PartialDateTime> =>
    flatMap(PartialDateTime.fromIso(text), (value) =>
      fits(value)
        ? right(value)
        : parseError('a partial date', text, 0, `expected the form ${only?.[1]}`),
    )
  return codec(name, narrowed(PartialDateTime.is, fits), read, PartialDateTime.Show.show)
}

/**
 * A partial that has an ISO 8601 form, as that text.
 *
 * @category ISO 8601 and RFC 3339
 */
export const PartialDateTimeFromISOString = /* @__PURE__ */ partialCodec(
  'PartialDateTimeFromISOString',
)

/**
 * A year and a month, as in `2024-02`.
 *
 * @category ISO 8601 and RFC 3339
 */
export const YearMonthFromISOString = /* @__PURE__ */ partialCodec('YearMonthFromISOString', [
  'year,month',
  '2024-02',
])

/**
 * A month and a day, as in `--02-29`.
 *
 * @category ISO 8601 and RFC 3339
 */
export const MonthDayFromISOString = /* @__PURE__ */ partialCodec('MonthDayFromISOString', [
  'month,day',
  '--02-29',
])

const hasFourDigitYear = ({ year }: { readonly year: number }): boolean => year >= 0 && year <= 9999

/**
 * OpenAPI's and JSON Schema's `date`.
 *
 * @category ISO 8601 and RFC 3339
 */
export const LocalDateFromRFC3339: TextCodec<LocalDate.LocalDate> = /* @__PURE__ */ codec(
  'LocalDateFromRFC3339',
  /* @__PURE__ */ narrowed(LocalDate.is, hasFourDigitYear),
  LocalDate.fromRfc3339,
  LocalDate.toRfc3339,
)

/**
 * RFC 3339's `partial-time`.
 *
 * @category ISO 8601 and RFC 3339
 */
export const LocalTimeFromRFC3339: TextCodec<LocalTime.LocalTime> = /* @__PURE__ */ codec(
  'LocalTimeFromRFC3339',
  LocalTime.is,
  LocalTime.fromRfc3339,
  LocalTime.toRfc3339,
)

/**
 * RFC 3339's `full-date` and `partial-time`, with no offset.
 *
 * @category ISO 8601 and RFC 3339
 */
export const LocalDateTimeFromRFC3339: TextCodec<LocalDateTime.LocalDateTime> =
  /* @__PURE__ */ codec(
    'LocalDateTimeFromRFC3339',
    /* @__PURE__ */ narrowed(LocalDateTime.is, hasFourDigitYear),
    LocalDateTime.fromRfc3339,
    LocalDateTime.toRfc3339,
  )

/**
 * OpenAPI's and JSON Schema's `date-time`. The zone is cut off.
 *
 * @category ISO 8601 and RFC 3339
 * @example
 * t.type({ at: C.DateTimeFromRFC3339 }).encode({ at: DateTime.literal('2024-02-29T12:00Z') })
 * // => { at: '2024-02-29T12:00:00Z' }
 */
export const DateTimeFromRFC3339: TextCodec<DateTime.DateTime> = /* @__PURE__ */ codec(
  'DateTimeFromRFC3339',
  /* @__PURE__ */ narrowed(DateTime.is, (value) => /^\d/.test(DateTime.toRfc3339(value))),
  DateTime.fromRfc3339,
  DateTime.toRfc3339,
)

/**
 * A date as `Fri, 17 Feb 2023`.
 *
 * @category Mail and HTTP
 */
export const LocalDateFromRFC2822: TextCodec<LocalDate.LocalDate> = /* @__PURE__ */ codec(
  'LocalDateFromRFC2822',
  LocalDate.is,
  LocalDate.fromRfc2822,
  LocalDate.toRfc2822,
)

/**
 * A time as `17:30:09`. The fraction is cut off.
 *
 * @category Mail and HTTP
 */
export const LocalTimeFromRFC2822: TextCodec<LocalTime.LocalTime> = /* @__PURE__ */ codec(
  'LocalTimeFromRFC2822',
  LocalTime.is,
  LocalTime.fromRfc2822,
  LocalTime.toRfc2822,
)

/**
 * A date and time as `Fri, 17 Feb 2023 17:30:09`. The fraction is cut off.
 *
 * @category Mail and HTTP
 */
export const LocalDateTimeFromRFC2822: TextCodec<LocalDateTime.LocalDateTime> =
  /* @__PURE__ */ codec(
    'LocalDateTimeFromRFC2822',
    LocalDateTime.is,
    LocalDateTime.fromRfc2822,
    LocalDateTime.toRfc2822,
  )

/**
 * The date of an e-mail or a feed. The fraction and the zone are cut off.
 *
 * @category Mail and HTTP
 */
export const DateTimeFromRFC2822: TextCodec<DateTime.DateTime> = /* @__PURE__ */ codec(
  'DateTimeFromRFC2822',
  DateTime.is,
  DateTime.fromRfc2822,
  DateTime.toRfc2822,
)

/**
 * A SQL `date`.
 *
 * @category Databases
 */
export const LocalDateFromSQL: TextCodec<LocalDate.LocalDate> = /* @__PURE__ */ codec(
  'LocalDateFromSQL',
  LocalDate.is,
  LocalDate.fromSql,
  LocalDate.toSql,
)

/**
 * A SQL `time`, cut to the microsecond.
 *
 * @category Databases
 */
export const LocalTimeFromSQL: TextCodec<LocalTime.LocalTime> = /* @__PURE__ */ codec(
  'LocalTimeFromSQL',
  LocalTime.is,
  LocalTime.fromSql,
  LocalTime.toSql,
)

/**
 * A SQL `timestamp`, cut to the microsecond.
 *
 * @category Databases
 */
export const LocalDateTimeFromSQL: TextCodec<LocalDateTime.LocalDateTime> = /* @__PURE__ */ codec(
  'LocalDateTimeFromSQL',
  LocalDateTime.is,
  LocalDateTime.fromSql,
  LocalDateTime.toSql,
)

/**
 * A SQL `timestamptz`, cut to the microsecond. The zone is cut off.
 *
 * @category Databases
 */
export const DateTimeFromSQL: TextCodec<DateTime.DateTime> = /* @__PURE__ */ codec(
  'DateTimeFromSQL',
  DateTime.is,
  DateTime.fromSql,
  DateTime.toSql,
)

/**
 * A range of times of day, as in `22:00:00/06:00:00`.
 *
 * @category ISO 8601 and RFC 3339
 */
export const TimeWindowFromISOString: TextCodec<TimeWindow.TimeWindow> = /* @__PURE__ */ codec(
  'TimeWindowFromISOString',
  TimeWindow.is,
  TimeWindow.fromIso,
  TimeWindow.toIso,
)

/**
 * Working days, as in `6,7;2024-12-25`. `is` excludes those whose text would pass 1 MB.
 *
 * @category Intervals and schedules
 */
export const BusinessDaysFromList: TextCodec<BusinessDays.BusinessDays> = /* @__PURE__ */ codec(
  'BusinessDaysFromList',
  /* @__PURE__ */ narrowed(
    BusinessDays.is,
    (value) => BusinessDays.toList(value).length <= MAX_LONG_TEXT,
  ),
  BusinessDays.fromList,
  BusinessDays.toList,
)

const isShortEnough = (hours: BusinessHours.BusinessHours): boolean =>
  hasShortText(orThrow(readListed(BUSINESS_HOURS, hours)))

/**
 * Business hours, as in `Mo-Fr 09:00-17:00 [Europe/Berlin]`. `is` excludes those whose text would
 * pass 1 MB.
 *
 * @category Intervals and schedules
 */
export const BusinessHoursFromList: TextCodec<BusinessHours.BusinessHours> = /* @__PURE__ */ codec(
  'BusinessHoursFromList',
  /* @__PURE__ */ narrowed(BusinessHours.is, isShortEnough),
  /* @__PURE__ */ onlyWritable(
    'business hours',
    BusinessHours.fromList,
    isShortEnough,
    'they would be over 1 MB when they are written',
  ),
  BusinessHours.toList,
)

/**
 * `DateTimeFromISOString`, with the options of `DateTime.fromIsoWith`.
 *
 * @category ISO 8601 and RFC 3339
 * @error ParseError The zone is an offset that cannot be read.
 * @error TimeZoneError The zone is unknown.
 * @example
 * const Stored = orThrow(C.dateTimeFromISOString({ mismatch: 'keepWall' }))
 * Result.pipe(Stored.decode('2024-07-01T12:00+01:00[Europe/Paris]'), DateTime.toRfc3339)
 * // => E.right('2024-07-01T12:00:00+02:00')
 */
export const dateTimeFromISOString = (
  options: FromIsoOptions,
): Result<TextCodec<DateTime.DateTime>> =>
  map(readIsoOptions(options), (chosen) =>
    codec(
      chosen.zone ? 'DateTimeFromISOStringInZone' : 'DateTimeFromISOString',
      DateTime.is,
      DateTime.fromIsoWith(chosen),
      DateTime.toIso,
      'DateTimeFromISOString',
    ),
  )

/**
 * The date of an HTTP header. The fraction, the offset and the zone are cut off.
 *
 * @category Mail and HTTP
 */
export const DateTimeFromHTTP: TextCodec<DateTime.DateTime> = /* @__PURE__ */ codec(
  'DateTimeFromHTTP',
  /* @__PURE__ */ narrowed(DateTime.is, (value) => hasFourDigitYear(inUtc(value))),
  DateTime.fromHttp,
  DateTime.toHttp,
)

/**
 * PostgreSQL's `interval`, cut to the microsecond.
 *
 * @category Databases
 */
export const PeriodFromSQL: TextCodec<Period.Period> = /* @__PURE__ */ codec(
  'PeriodFromSQL',
  Period.is,
  Period.fromSql,
  Period.toSql,
)

/**
 * PostgreSQL's `interval` with no months, or MySQL's `TIME`, cut to the microsecond.
 *
 * @category Databases
 */
export const DurationFromSQL: TextCodec<Duration.Duration> = /* @__PURE__ */ codec(
  'DurationFromSQL',
  Duration.is,
  Duration.fromSql,
  Duration.toSql,
)
