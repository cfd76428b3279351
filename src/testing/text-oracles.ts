import fc from 'fast-check'
import * as DateTimes from '../DateTime.js'
import * as Dates from '../LocalDate.js'
import { printTime } from '../data/characters/print.js'
import { checkInteger } from '../data/checks.js'
import type { LocalDate } from '../data/records/local.js'
import { insist, orThrow } from '../data/result.js'
import { invalidIsoDate, localDate, localTime } from './arbitrary.js'
import type { Bounds } from './bounds.js'
import { byConvention } from './conventions.js'
import { rangeOf } from './date-cases.js'
import { leaning } from './edges.js'
import { exactly, holding } from './verdict.js'
/** The dates to try, and which text. */
export interface ValidityOptions extends Bounds<LocalDate> {
  /** Try only text whose digits are in the right places, so a lenient parser is judged on the calendar alone. */
  readonly wellFormed?: boolean | undefined
}

const WELL_FORMED = { wellFormed: [false, true] }

const validating = (
  name: string,
  form: RegExp,
  isValid: (text: string) => boolean,
  texts: fc.Arbitrary<string>,
  code: (text: string) => boolean,
  options: ValidityOptions | undefined,
) =>
  holding<readonly [string]>(
    name,
    fc.tuple(options?.wellFormed ? texts.filter((text) => form.test(text)) : texts),
    (text) =>
      byConvention(WELL_FORMED, options, ({ wellFormed }) =>
        wellFormed && !form.test(text)
          ? { shown: 'any', accepts: () => true }
          : exactly(isValid(text)),
      ),
    code,
  )

/**
 * Checks code that says whether a text is a real date in the form `YYYY-MM-DD`.
 *
 * @category Check your code
 * @example
 * // `Date` takes 30 February.
 * fc.check(oracle.isValidDate((text) => !Number.isNaN(Date.parse(text))), { seed: 1 }).failed
 * // => true
 */
export const isValidDate = (code: (text: string) => boolean, options?: ValidityOptions) => {
  const range = rangeOf(options, WELL_FORMED)
  const texts = leaning([1, localDate(range).map(Dates.toIso)], [2, invalidIsoDate(range)])
  const isValid = (text: string): boolean => Dates.fromIso(text)._tag === 'Right'
  return validating('isValidDate', /^(\d{4}|[+-]\d{6})-\d\d-\d\d$/, isValid, texts, code, options)
}

// Left out, since sound readers differ on them: a leap second, lower case, and a space for the T.
const GOOD_TIMES = [
  '00:00:00',
  '12:30:45',
  '23:59:59',
  '12:30:45.5',
  '23:59:59.999',
  '09:05:00.123456',
]
const BAD_TIMES = ['24:00:00', '25:00:00', '12:60:00', '12:30:61', '12:30', '9:05:00', '12:30:45.']
const GOOD_OFFSETS = ['Z', '+00:00', '+05:45', '-08:00', '+14:00']
const BAD_OFFSETS = ['', '+24:00', '+01:60', '+0100', '+01', 'Zx']

/** No timestamp has another year, so there would be nothing to try. */
const checkFourDigitYears = ({ min, max }: { min: LocalDate; max: LocalDate }): void =>
  insist(
    checkInteger('the year of min', min.year, 0, 9999) ??
      checkInteger('the year of max', max.year, 0, 9999),
  )

/**
 * Checks code that says whether a text is a timestamp of RFC 3339, such as `2024-02-29T12:00:00Z`.
 *
 * @category Check your code
 * @example
 * fc.check(oracle.isValidTimestamp((text) => !Number.isNaN(Date.parse(text))), { seed: 1 }).failed
 * // => true
 */
export const isValidTimestamp = (code: (text: string) => boolean, options?: ValidityOptions) => {
  const range = rangeOf(options, WELL_FORMED)
  const dates = localDate(range).map(Dates.toIso)
  const joined = (days: fc.Arbitrary<string>, times: string[], offsets: string[]) =>
    fc
      .tuple(days, fc.noBias(fc.constantFrom(...times)), fc.noBias(fc.constantFrom(...offsets)))
      .map(([date, time, offset]) => `${date}T${time}${offset}`)
  const texts = fc.noBias(
    leaning(
      [3, joined(dates, GOOD_TIMES, GOOD_OFFSETS)],
      [3, joined(invalidIsoDate(range), GOOD_TIMES, GOOD_OFFSETS)],
      [3, joined(dates, BAD_TIMES, GOOD_OFFSETS)],
      [3, joined(dates, GOOD_TIMES, BAD_OFFSETS)],
      [1, dates],
    ),
  )
  const form = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/
  const isValid = (text: string): boolean => DateTimes.fromRfc3339(text)._tag === 'Right'
  checkFourDigitYears(range)
  return validating('isValidTimestamp', form, isValid, texts, code, options)
}

const FRACTIONS = ['', '', '.5', '.05', '.25', '.123', '.007', '.999', '.123456', '.999999999']

const OFFSETS = [...GOOD_OFFSETS, '+01:00', '-03:30', '-00:30', '+05:30']

/**
 * Judges `(text) => epochMilliseconds` on valid RFC 3339 text, with offsets and fractions. Digits past
 * the millisecond are cut.
 *
 * @category Check your code
 * @example
 * fc.check(oracle.readTimestamp(Date.parse), { seed: 1 }).failed
 * // => false
 */
export const readTimestamp = (code: (text: string) => number, options?: Bounds<LocalDate>) => {
  const range = rangeOf(options, {})
  checkFourDigitYears(range)
  const anyOf = (texts: string[]) => fc.noBias(fc.constantFrom(...texts))
  const texts = fc
    .tuple(localDate(range), localTime(), anyOf(FRACTIONS), anyOf(OFFSETS))
    .map(
      ([date, time, fraction, offset]) =>
        `${Dates.toIso(date)}T${printTime(time, 0)}${fraction}${offset}`,
    )
  return holding<readonly [string]>(
    'readTimestamp',
    fc.tuple(texts),
    (text) => exactly(DateTimes.toEpochMilliseconds(orThrow(DateTimes.fromRfc3339(text)))),
    code,
  )
}
