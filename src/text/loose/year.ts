import { forShortYear } from '../../data/advice.js'
import { right, type Result } from '../../data/result.js'
import {
  FIRST_BUDDHIST_YEAR,
  inOtherCalendar,
  isSurelyGregorian,
  type Reckoning,
} from '../locale/numerals.js'
import { fullYear } from '../shared/short-year.js'
import type { Meaning } from './lexicon.js'
import type { Part } from './parts.js'
import { unreadable } from './tokens.js'

export interface YearRules {
  readonly firstYear: number
  /** Whether nobody has said which century the years from 40 to 69 are in. */
  readonly doubtsCentury: boolean
  readonly reckoning: Reckoning
  readonly era: Meaning['era']
  readonly hasForeignDigits: boolean
}

const BUDDHIST_LEAD = 543

/** The years around the present in the calendars that go with Arabic, Persian and Thai digits. */
const OTHER_CALENDARS = /^(?:1[34]|2[456])\d\d$/

/** The Gregorian year that some digits stand for. A Gregorian name for the month vouches for it. */
export const yearOf = (
  digits: string,
  hasMonthName: boolean,
  { firstYear, doubtsCentury, reckoning, era, hasForeignDigits }: YearRules,
): Result<number> => {
  const { calendar, isCalendarNamed } = reckoning
  const written = Number(digits)
  const isShort = digits.length === 2
  if (
    era === 'buddhist' ||
    (calendar === 'buddhist' && !era && (isCalendarNamed || written >= FIRST_BUDDHIST_YEAR))
  )
    return right((isShort ? fullYear(written, firstYear + BUDDHIST_LEAD) : written) - BUDDHIST_LEAD)
  const isVouchedFor =
    era === 'common' || (hasMonthName && !isCalendarNamed && calendar !== 'buddhist')
  if (!isVouchedFor && !isSurelyGregorian(isShort ? Infinity : written, reckoning))
    return unreadable(inOtherCalendar(reckoning))
  if (hasForeignDigits && !era && OTHER_CALENDARS.test(digits))
    return unreadable(
      `in these digits, ${digits} may be a year of the Persian, Islamic or Buddhist calendar`,
    )
  if (isShort && !era && doubtsCentury && written >= 40 && written <= 69)
    return unreadable(`its year could be 19${digits} or 20${digits}`, forShortYear())
  // Beside an era, two digits are the whole year.
  return right(isShort && !era ? fullYear(written, firstYear) : written)
}

/** Why the number at `index` may belong to a range or a time, and so is not taken for a year. */
export const doubtAbout = (parts: readonly Part[], index: number): string | undefined => {
  const [, second, third] = parts as readonly [Part, Part, Part]
  const { digits, role, separator } = parts[index] as Part
  const isEven = second.separator === third.separator
  if (role === 'year') return undefined
  if (digits.length === 4)
    return digits.startsWith('0') &&
      !(isEven && (third.separator !== '' || parts.every(({ named }) => !named)))
      ? `${digits} looks more like a time than a year`
      : undefined
  return isEven || /[,']/.test(separator)
    ? undefined
    : 'a two-digit year needs the separator that the other parts have, a comma or an apostrophe'
}
