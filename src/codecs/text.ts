import * as t from 'io-ts'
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
import { namesIn } from '../data/calendar/fields.js'
import { MAX_LONG_TEXT } from '../data/checks.js'
import { mustBe, parseError } from '../data/errors.js'
import { asPartial } from '../data/records/arguments.js'
import type { ZonedDateTime } from '../data/records/date-time.js'
import { readListed } from '../data/records/lists.js'
import { suitsDates, type DateStep } from '../data/records/period.js'
import { map, orThrow, type Result } from '../data/result.js'
import { BUSINESS_HOURS } from '../ops/business-hours/checked.js'
import { readMismatchOptions, type MismatchOptions } from '../ops/zone/mismatch.js'
import { wallInUtc } from '../ops/zone/utc.js'
import { hasFourDigitYear } from '../text/formats/rfc3339.js'
import { printPartial } from '../text/iso/partial.js'
import { readIsoOptions, type FromIsoOptions } from '../text/iso/time.js'
import { hasShortText } from '../text/opening-hours/print.js'
import type { Reader } from '../text/shared/readers.js'
import type { TextFormName } from './schema/text-forms.js'
import {
  codec,
  inFourDigitYears,
  inRange,
  narrowed,
  onlyWritable,
  OUTSIDE_YEARS,
  unwritable,
  upTo1Mb,
  validatorOf,
  writingInRange,
} from './shared/codec.js'
import { described } from './shared/description.js'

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

/** `fromIso` takes a date alone as the start of that day, which in a request is more likely a mistake. */
const needingTime =
  <A>(what: string, read: Reader<A>): Reader<A> =>
  (text) => {
    const result = read(text)
    return result._tag === 'Left' || text[10] === 'T' || /^[^[]*\d[T ]\d/i.test(text)
      ? result
      : parseError(what, text, text.search(/\[|$/), 'it has no time, such as T09:30')
  }

/**
 * A date and time with no offset as ISO 8601 text.
 *
 * @category ISO 8601 and RFC 3339
 */
export const LocalDateTimeFromISOString: TextCodec<LocalDateTime.LocalDateTime> =
  /* @__PURE__ */ codec(
    'LocalDateTimeFromISOString',
    LocalDateTime.is,
    /* @__PURE__ */ needingTime('a date and time', LocalDateTime.fromIso),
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
  /* @__PURE__ */ needingTime('a timestamp', DateTime.fromIso),
  /* @__PURE__ */ writingInRange(DateTime.toIso),
)

const NO_ZONE = 'expected a time zone in brackets at the end, such as [Europe/Paris]'

const hasZone = (value: DateTime.DateTime): value is ZonedDateTime => value.zone !== null

const zonedCodec = (read: Reader<DateTime.DateTime>): TextCodec<ZonedDateTime> =>
  codec(
    'ZonedDateTimeFromISOString',
    DateTime.isZoned,
    onlyWritable('a timestamp', needingTime('a timestamp', read), hasZone, NO_ZONE),
    (value: DateTime.DateTime) => {
      const text = DateTime.toIso(inRange(value))
      return hasZone(value) ? text : unwritable(text, 'it has no zone')
    },
  )

/**
 * A timestamp as ISO 8601 text that has its zone in brackets.
 *
 * @category ISO 8601 and RFC 3339
 * @example
 * C.ZonedDateTimeFromISOString.decode('2024-02-29T12:00:00Z')._tag
 * // => 'Left'
 */
export const ZonedDateTimeFromISOString: TextCodec<ZonedDateTime> = /* @__PURE__ */ zonedCodec(
  DateTime.fromIso,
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

const NO_STEP = 'expected years, months, weeks or days, none negative, from P1D to P1000Y'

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
  /* @__PURE__ */ onlyWritable('a period', Period.fromIso, suitsDates, NO_STEP),
  (value: Period.Period) => {
    const text = Period.toIso(value)
    return suitsDates(value) ? text : unwritable(text, NO_STEP)
  },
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
export const LocaleFromString: TextCodec<Locale.Locale> = /* @__PURE__ */ described(
  /* @__PURE__ */ new t.Type(
    'LocaleFromString',
    /* @__PURE__ */ narrowed(Locale.is, (tag) => orThrow(Locale.of(tag)) === tag),
    /* @__PURE__ */ validatorOf(readLocale),
    (tag): string => orThrow(readLocale(tag)),
  ),
  { form: 'LocaleFromString' },
)

const partialCodec = (
  name: TextFormName,
  only?: readonly [fields: string, example: string],
): TextCodec<PartialDateTime.PartialDateTime> => {
  const expectation = `expected ${only ? `the form ${only[1]}` : 'fields that ISO 8601 has a form for'}`
  const hasFields = ({ values }: PartialDateTime.PartialDateTime): boolean =>
    !only || namesIn(values).join() === only[0]
  const print = (value: PartialDateTime.PartialDateTime): string | undefined =>
    hasFields(asPartial(value)) ? printPartial(value) : undefined
  return codec(
    name,
    narrowed(PartialDateTime.is, (value) => print(value) !== undefined),
    onlyWritable('a partial date', PartialDateTime.fromIso, hasFields, expectation),
    (value) => print(value) ?? unwritable(PartialDateTime.Show.show(value), expectation),
  )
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

/**
 * OpenAPI's and JSON Schema's `date`.
 *
 * @category ISO 8601 and RFC 3339
 */
export const LocalDateFromRFC3339: TextCodec<LocalDate.LocalDate> =
  /* @__PURE__ */ inFourDigitYears(
    'LocalDateFromRFC3339',
    LocalDate.is,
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
  /* @__PURE__ */ inFourDigitYears(
    'LocalDateTimeFromRFC3339',
    LocalDateTime.is,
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
export const DateTimeFromRFC3339: TextCodec<DateTime.DateTime> = /* @__PURE__ */ inFourDigitYears(
  'DateTimeFromRFC3339',
  DateTime.is,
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
  /* @__PURE__ */ writingInRange(DateTime.toRfc2822),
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
  /* @__PURE__ */ writingInRange(DateTime.toSql),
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
  (value) => upTo1Mb('a calendar', BusinessDays.toList(value)),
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
  (value) => upTo1Mb('a schedule', BusinessHours.toList(value)),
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
      needingTime('a timestamp', DateTime.fromIsoWith(chosen)),
      writingInRange(DateTime.toIso),
      'DateTimeFromISOString',
    ),
  )

/**
 * `ZonedDateTimeFromISOString`, which with `mismatch` opens text that was stored before its zone's rules changed.
 *
 * @category ISO 8601 and RFC 3339
 * @error InvalidArgument An option is unknown.
 * @example
 * const Stored = orThrow(C.zonedDateTimeFromISOString({ mismatch: 'keepWall' }))
 * pipe(Stored.decode('2024-07-01T12:00:00+01:00[Europe/Paris]'), E.map(Stored.encode))
 * // => E.right('2024-07-01T12:00:00+02:00[Europe/Paris]')
 */
export const zonedDateTimeFromISOString = (
  options: MismatchOptions,
): Result<TextCodec<ZonedDateTime>> =>
  map(readMismatchOptions(options), (chosen) => zonedCodec(DateTime.fromIsoWith(chosen)))

const fitsHttp = (value: DateTime.DateTime): boolean =>
  (value.year > 0 && value.year < 9999) || hasFourDigitYear(wallInUtc(value))

/**
 * The date of an HTTP header. The fraction, the offset and the zone are cut off.
 *
 * @category Mail and HTTP
 */
export const DateTimeFromHTTP: TextCodec<DateTime.DateTime> = /* @__PURE__ */ codec(
  'DateTimeFromHTTP',
  /* @__PURE__ */ narrowed(DateTime.is, fitsHttp),
  DateTime.fromHttp,
  (value) => {
    const text = DateTime.toHttp(value)
    return fitsHttp(value) ? text : unwritable(text, OUTSIDE_YEARS)
  },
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
