import type { Option } from 'fp-ts/lib/Option.js'
import type * as show from 'fp-ts/lib/Show.js'
import { mustBe } from '../data/errors.js'
import { asPartial } from '../data/records/arguments.js'
import { listOf, type PartialDateTime } from '../data/records/partial.js'
import { optionOf, type Result } from '../data/result.js'
import { partialFromIso, printPartial } from './iso/partial.js'
import { readTemporal, type TemporalValue } from './iso/temporal.js'
import { parsing } from './pattern/parse.js'
import { formatPartial, PARTIAL_TARGET } from './pattern/partial.js'
import type { Reader } from './shared/readers.js'

/**
 * ISO 8601 text, if the calendar is ISO and some form holds exactly these fields.
 *
 * @category Format text
 * @example
 * pipe(PartialDateTime.of({ dayOfWeek: 5, hour: 12, minute: 20 }), E.map(PartialDateTime.toIso))
 * // => E.right(O.some('-W-5T12:20'))
 */
export const toIso = (value: PartialDateTime): Option<string> =>
  optionOf(printPartial(asPartial(value)))

/**
 * Reads every form that `toIso` writes, and a month and a day as `12-15`.
 *
 * @category Parse text
 * @error ParseError The text is in another format, or the value does not exist.
 * @example
 * Result.pipe('2020-W53', PartialDateTime.fromIso, ({ values }) => values)
 * // => E.right({ weekYear: 2020, week: 53 })
 */
export const fromIso: (text: string) => Result<PartialDateTime> = partialFromIso

/**
 * Its fields as a list, such as `[day=13, dayOfWeek=5]`.
 *
 * @category Format text
 * @example
 * Result.pipe(PartialDateTime.of({ day: 13, dayOfWeek: 5 }), PartialDateTime.toList)
 * // => E.right('[day=13, dayOfWeek=5]')
 */
export const toList = (value: PartialDateTime): string => listOf(asPartial(value).values)

/**
 * Formats the partial with a pattern whose fields it has or can work out.
 *
 * @category Format text
 * @error FormatError The pattern is wrong, or does not suit the type.
 * @example
 * Result.pipe(PartialDateTime.fromIso('2028-02'), PartialDateTime.format(Pattern.joda('MM/yy')))
 * // => E.right('02/28')
 */
export const format = formatPartial

/**
 * Reads just the fields of a pattern, or of the first of several that fits.
 *
 * @category Parse text
 * @error ParseError The text does not fit any pattern, or the value does not exist.
 * @error FormatError The pattern is wrong, or does not suit the type.
 * @error InvalidArgument The list of patterns is empty.
 * @example
 * Result.pipe('02/28', PartialDateTime.parse(Pattern.joda('MM/yy')), PartialDateTime.values)
 * // => E.right([2028, 2])
 */
export const parse = /* @__PURE__ */ parsing(PARTIAL_TARGET)

/**
 * The fp-ts `Show` of partials: ISO text where there is one, or else the list and the calendar.
 *
 * @category fp-ts instances
 */
export const Show: show.Show<PartialDateTime> = {
  show: (value) =>
    printPartial(asPartial(value)) ??
    toList(value) + (value.chronology === 'iso' ? '' : ` ${value.chronology}`),
}

/** Temporal writes a whole date and a tag where the calendar is not ISO's. */
const fromTemporalText =
  (fields: RegExp, prefix: string): Reader<PartialDateTime> =>
  (text) => {
    const [, calendar = 'iso8601'] = /\[u-ca=(.*)\]/.exec(text) ?? []
    return calendar === 'iso8601' || calendar === 'gregory'
      ? partialFromIso(prefix + (fields.exec(text)?.[0] ?? text))
      : mustBe('calendar', 'iso8601 or gregory', calendar)
  }

/**
 * From a `Temporal.PlainYearMonth` or a `Temporal.PlainMonthDay` with Gregorian months.
 *
 * @category Convert
 * @error ParseError The value cannot be held by this type.
 * @error InvalidArgument The value is another kind of Temporal object.
 */
export const fromTemporal = (value: TemporalValue): Result<PartialDateTime> =>
  readTemporal(value, {
    PlainYearMonth: (each) => fromTemporalText(/^[+-]?\d+-\d\d/, '')(`${each}`),
    PlainMonthDay: (each) => fromTemporalText(/\d\d-\d\d(?=\[|$)/, '--')(`${each}`),
  })
