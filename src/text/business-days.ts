import type * as show from 'fp-ts/lib/Show.js'
import { cursorOn } from '../data/characters/cursor.js'
import { BUSINESS_DAYS, type BusinessDays } from '../data/records/business-days.js'
import { readListed } from '../data/records/lists.js'
import { orThrow, right } from '../data/result.js'
import { printCalendar, scanCalendar } from './formats/calendar-list.js'
import { scanLong } from './shared/long-text.js'
import type { Reader } from './shared/readers.js'

/**
 * The weekdays off, a semicolon, the holidays, and then any rules and workdays. No standard has a
 * form for this.
 *
 * @category Format text
 * @example
 * Result.pipe(BusinessDays.of({ holidays: [LocalDate.literal('2024-12-25')] }), BusinessDays.toList)
 * // => E.right('6,7;2024-12-25')
 */
export const toList = (calendar: BusinessDays): string =>
  printCalendar(orThrow(readListed(BUSINESS_DAYS, calendar)))

/**
 * Reads what `toList` writes, up to 1 MB.
 *
 * @category Parse text
 * @error ParseError The text is in another format, or the value does not exist.
 * @example
 * Result.pipe('6,7;2024-12-25', BusinessDays.fromList, ({ weekend }) => weekend)
 * // => E.right([6, 7])
 */
export const fromList: Reader<BusinessDays> = (text) =>
  scanLong('working days', text, () => {
    const c = cursorOn(text)
    const calendar = scanCalendar(c)
    return [c, calendar && right(calendar)]
  })

/**
 * The fp-ts `Show` of calendars: the text of `toList`.
 *
 * @category fp-ts instances
 */
export const Show: show.Show<BusinessDays> = { show: toList }
