import type * as show from 'fp-ts/lib/Show.js'
import { scanAll } from '../data/characters/cursor.js'
import { printDate } from '../data/characters/print.js'
import { MAX_LONG_TEXT, whyNoText } from '../data/checks.js'
import { parseError } from '../data/errors.js'
import { BUSINESS_DAYS, type BusinessDays } from '../data/records/business-days.js'
import { localDateInRange, type LocalDate } from '../data/records/local.js'
import { remade } from '../data/records/shape.js'
import type { Failure } from '../data/result.js'
import { of } from '../ops/business-days.js'
import { scanIsoDate } from './iso/date.js'
import type { Reader } from './shared/readers.js'

/**
 * The weekdays off, a semicolon and the holidays. No standard has a form for this.
 *
 * @example
 * Result.pipe(BusinessDays.of({ holidays: [LocalDate.literal('2024-12-25')] }), BusinessDays.toList)
 * // => E.right('6,7;2024-12-25')
 */
export const toList = (calendar: BusinessDays): string => {
  const { weekend, holidays } = remade(BUSINESS_DAYS, calendar)
  return `${weekend.join()};${holidays.map(printDate).join()}`
}

/**
 * Reads what `toList` writes, up to 1 MB.
 *
 * @example
 * Result.pipe('6,7;2024-12-25', BusinessDays.fromList, ({ weekend }) => weekend)
 * // => E.right([6, 7])
 */
export const fromList: Reader<BusinessDays> = (text) => {
  const fail = (why: string, at = 0): Failure => parseError('working days', text, at, why)
  if (typeof text !== 'string') return fail(whyNoText('a calendar', text))
  if (text.length > MAX_LONG_TEXT) return fail('expected at most 1 MB')
  const [head, weekend] = /^((?:[1-7](?:,[1-7]){0,6})?);/.exec(text) ?? []
  if (head === undefined)
    return fail('expected the weekdays off and a semicolon, as in 6,7;2024-12-25')
  const holidays: LocalDate[] = []
  let at = head.length
  for (const item of at < text.length ? text.slice(at).split(',') : []) {
    const date = scanAll('a date', item, scanIsoDate, localDateInRange)
    if (date._tag === 'Left') return fail(date.left.message, at)
    holidays.push(date.right)
    at += item.length + 1
  }
  const calendar = of({ weekend: weekend ? weekend.split(',').map(Number) : [], holidays })
  return calendar._tag === 'Left' ? fail(calendar.left.message) : calendar
}

/** The fp-ts `Show` of calendars: the text of `toList`. */
export const Show: show.Show<BusinessDays> = { show: toList }
