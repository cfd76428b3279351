// For code that holds `Date`s, or needs the text that they write.
import type * as t from 'io-ts'
import * as DateTime from '../DateTime.js'
import * as LocalDate from '../LocalDate.js'
import { nanoOfDay } from '../data/calendar/clock.js'
import { isBetween } from '../data/checks.js'
import { invalidArgument, mustBe } from '../data/errors.js'
import { asDateTime } from '../data/records/arguments.js'
import { flatMap, orThrow, raise, right, type Result } from '../data/result.js'
import { timeOf } from '../ops/zone/js-date.js'
import { inUtc, wallInUtc } from '../ops/zone/utc.js'
import { hasFourDigitYear, printRfc3339DateTime } from '../text/formats/rfc3339.js'
import { checkTimestampOptions, type FractionOptions } from '../text/shared/writers.js'
import {
  codec,
  inFourDigitYears,
  narrowed,
  onlyWritable,
  OUTSIDE_YEARS,
  unwritable,
} from './shared/codec.js'
import type { TextCodec } from './text.js'

/** 0000-01-01 and 10000-01-01. */
const FIRST_MILLIS = -62_167_219_200_000
const END_MILLIS = 253_402_300_800_000

const isWritableDate = (value: unknown): value is Date =>
  isBetween(timeOf(value), FIRST_MILLIS, END_MILLIS - 1)

const isoStringOf = (date: Date): string => {
  if (isWritableDate(date)) return date.toISOString()
  return Number.isNaN(timeOf(date))
    ? raise(mustBe('value', 'a valid Date', date))
    : unwritable((date as Date).toISOString(), OUTSIDE_YEARS)
}

/**
 * RFC 3339 text as a `Date`, cut to the millisecond. It writes what `toISOString` writes. It can
 * replace `DateFromISOString` of io-ts-types, and refuses 30 February.
 *
 * @category ISO 8601 and RFC 3339
 * @example
 * C.DateFromRFC3339.decode('2024-02-29T13:00:00+01:00')
 * // => E.right(new Date('2024-02-29T12:00:00Z'))
 */
export const DateFromRFC3339: t.Type<Date, string> = /* @__PURE__ */ codec(
  'DateFromRFC3339',
  isWritableDate,
  /* @__PURE__ */ onlyWritable(
    'a timestamp',
    (text) => flatMap(DateTime.fromRfc3339(text), DateTime.toDate),
    isWritableDate,
    'in UTC, it is outside the years 0 to 9999',
  ),
  isoStringOf,
)

/**
 * A valid `Date`, such as an ORM gives, as a `DateTime` at the offset `Z`. It writes a `Date`, cut to
 * the millisecond.
 *
 * @category Databases
 * @example
 * C.DateTimeFromDate.decode(new Date(0))
 * // => E.right(DateTime.literal('1970-01-01T00:00Z'))
 */
export const DateTimeFromDate: t.Type<DateTime.DateTime, Date> = /* @__PURE__ */ codec(
  'DateTimeFromDate',
  /* @__PURE__ */ narrowed(DateTime.is, (value) => DateTime.toDate(value)._tag === 'Right'),
  /* @__PURE__ */ DateTime.fromDate('Z'),
  (value) => orThrow(DateTime.toDate(value)),
)

const readMidnight = (date: Date): Result<LocalDate.LocalDate> =>
  flatMap(DateTime.fromDate('Z')(date), (value) =>
    nanoOfDay(value) === 0
      ? right(DateTime.date(value))
      : invalidArgument(
          'date',
          `date must be at midnight in UTC, got ${DateTime.toRfc3339(value)}`,
        ),
  )

/**
 * A `Date` at midnight in UTC, as Prisma gives a `date` column. Any other time is refused, which
 * catches a driver that uses local midnight.
 *
 * @category Databases
 * @example
 * C.LocalDateFromDate.decode(new Date('2024-02-29T00:00:00Z'))
 * // => E.right(LocalDate.literal('2024-02-29'))
 */
export const LocalDateFromDate: t.Type<LocalDate.LocalDate, Date> = /* @__PURE__ */ codec(
  'LocalDateFromDate',
  /* @__PURE__ */ narrowed(LocalDate.is, (value) => LocalDate.toDate('Z')(value)._tag === 'Right'),
  readMidnight,
  (value) => orThrow(LocalDate.toDate('Z')(value)),
)

/** How `dateTimeFromRFC3339` writes. */
export interface Rfc3339Options {
  /** The fraction is cut or padded to exactly this many digits. By default it has as many as it needs. */
  readonly fractionDigits?: FractionOptions['fractionDigits'] | undefined
  /** Always write the time in UTC, with `Z`. */
  readonly utc?: boolean | undefined
}

/**
 * `DateTimeFromRFC3339`, with a choice of how it writes. With both options, the text sorts as the
 * instants do, and with 3 digits it is what `toISOString` writes.
 *
 * @category ISO 8601 and RFC 3339
 * @error OutOfRange `fractionDigits` is not 0 to 9.
 * @example
 * const Timestamp = orThrow(C.dateTimeFromRFC3339({ fractionDigits: 3, utc: true }))
 * Timestamp.encode(DateTime.literal('2024-02-29T13:00+01:00'))
 * // => '2024-02-29T12:00:00.000Z'
 */
export const dateTimeFromRFC3339 = (
  options: Rfc3339Options,
): Result<TextCodec<DateTime.DateTime>> => {
  const failure = checkTimestampOptions(options)
  if (failure) return failure
  const { fractionDigits, utc } = options
  const write = (value: DateTime.DateTime): string =>
    printRfc3339DateTime(utc ? inUtc(asDateTime(value)) : asDateTime(value), fractionDigits)
  const fits = (value: DateTime.DateTime): boolean => !utc || hasFourDigitYear(wallInUtc(value))
  const read = onlyWritable('a timestamp', DateTime.fromRfc3339, fits, `in UTC, ${OUTSIDE_YEARS}`)
  return right(inFourDigitYears('DateTimeFromRFC3339', DateTime.is, read, write))
}
