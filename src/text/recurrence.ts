import type * as show from 'fp-ts/lib/Show.js'
import { useInstead } from '../data/advice.js'
import { cursorOn, expected, match, refuse } from '../data/characters/cursor.js'
import { describe } from '../data/errors.js'
import type { Endpoint } from '../data/records/interval.js'
import type { Recurrence } from '../data/records/recurrence.js'
import { flatMap, orThrow, prepared, right, type Result } from '../data/result.js'
import { checkedRecurrence, checkStart, readRecurrence } from '../ops/recurrence/checked.js'
import { compareEnds } from '../ops/shared/endpoint.js'
import { readICalOptions, type ICalOptions } from './ical/options.js'
import { scanICal } from './ical/read.js'
import { printRRule, ruleBeside, scanRRule } from './ical/rrule.js'
import { printAlignedICal } from './ical/write.js'
import { printIsoEnd } from './iso/interval.js'
import { scanLong } from './shared/long-text.js'
import type { Reader } from './shared/readers.js'

/**
 * Reads a rule for a start, with or without `RRULE:`.
 *
 * @category Parse text
 * @error ParseError The text is not valid, uses a part that is not supported, or does not suit the
 *   type of the start.
 * @error OutOfRange The start is outside the years 0 to 9999.
 * @error InvalidArgument The start is beyond the range of `DateTime`.
 * @example
 * Result.pipe('freq=weekly;byday=th,tu', Recurrence.fromRRule(LocalDate.epoch), Recurrence.toRRule)
 * // => E.right('FREQ=WEEKLY;BYDAY=TU,TH')
 */
export const fromRRule = <A extends Endpoint>(start: A): Reader<Recurrence<A>> =>
  prepared(checkStart(start) ?? right(start), (_, text: string) =>
    scanLong('a rule', text, () => {
      const c = cursorOn(text)
      match(c, /\s*(RRULE:)?/iy)
      const written = scanRRule(c)
      match(c, /\s*/y)
      if (c.at < text.length) expected(c, `";" or the end, got ${describe(text.slice(c.at))}`)
      if (
        written.start &&
        (written.zone !== undefined ||
          written.start._tag !== start._tag ||
          compareEnds(written.start, start) !== 0)
      )
        refuse(
          c,
          'it has a start of its own',
          written.places.DTSTART,
          useInstead('Recurrence.fromICal'),
        )
      const rule = ruleBeside(c, written, start)
      return [c, c.fault ? undefined : checkedRecurrence<A>({ start, rule })]
    }),
  )

/**
 * The rule alone, without `RRULE:`, the start or the lists.
 *
 * @category Format text
 * @example
 * const mondays = orThrow(Recurrence.of(LocalDate.literal('2024-01-01'), { frequency: 'weekly', count: 3 }))
 * Recurrence.toRRule(mondays)
 * // => 'FREQ=WEEKLY;COUNT=3'
 */
export const toRRule = (recurrence: Recurrence): string =>
  printRRule(orThrow(readRecurrence(recurrence)).rule)

/**
 * Reads the lines `DTSTART`, `RRULE`, `RDATE` and `EXDATE`. The guard, such as `DateTime.is`, picks
 * the type.
 *
 * @category Parse text
 * @error ParseError The text is not valid, uses a part that is not supported, does not suit the type of the start, or needs `keepStart`.
 * @error TimeZoneError A `TZID` or a zone in the options is unknown.
 * @example
 * const read = Recurrence.fromICal(DateTime.is, { zones: { 'W. Europe Standard Time': 'Europe/Berlin' } })
 * Result.pipe('DTSTART;TZID=W. Europe Standard Time:20260221T090000\nRRULE:FREQ=DAILY', read, ({ start }) => start.zone)
 * // => E.right('Europe/Berlin')
 */
export const fromICal = <A extends Endpoint>(
  is: (value: unknown) => value is A,
  options?: ICalOptions,
): Reader<Recurrence<A>> =>
  prepared(
    readICalOptions(is, options),
    (settings, text: string) =>
      scanLong('a recurrence', text, () => scanICal(text, settings)) as Result<Recurrence<A>>,
  )

/**
 * The lines that `fromICal` reads, folded and joined by CRLF. Calendar programs always count `DTSTART`, so the rule's first occurrence is written there.
 * What iCalendar cannot express is a
 * `Left`.
 *
 * @category Format text
 * @error InvalidArgument The start has a fraction of a second, has an offset but no zone, or is the
 *   second of two repeated times; or `gap` is `'skip'`.
 * @example
 * const mondays = orThrow(Recurrence.of(LocalDate.literal('2024-01-01'), { frequency: 'weekly', count: 3 }))
 * Recurrence.toICal(mondays)
 * // => E.right('DTSTART;VALUE=DATE:20240101\r\nRRULE:FREQ=WEEKLY;COUNT=3')
 */
export const toICal = (recurrence: Recurrence): Result<string> =>
  flatMap(readRecurrence(recurrence), printAlignedICal)

/**
 * The fp-ts `Show` of recurrences: the start in ISO text, the rule, and whatever else it has.
 *
 * @category fp-ts instances
 */
export const Show: show.Show<Recurrence> = {
  show: (recurrence) => {
    const { start, rule, include, exclude, gap } = orThrow(readRecurrence(recurrence))
    return [
      printIsoEnd(start),
      printRRule(rule),
      ...include.map((value) => `+${printIsoEnd(value)}`),
      ...exclude.map((value) => `-${printIsoEnd(value)}`),
      ...(gap === 'skip' ? [gap] : []),
    ].join(' ')
  },
}
