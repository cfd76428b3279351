import { digitsOf, formatFor } from './intl.js'

/** How a locale writes its numbers and counts its years. */
export interface Reckoning {
  /** Turns the locale's digits into ASCII. */
  readonly toAscii: (text: string) => string
  readonly calendar: string
  /** Whether the tag itself names the calendar. */
  readonly isCalendarNamed: boolean
}

export const GREGORIAN: Reckoning = {
  toAscii: (text) => text,
  calendar: 'gregory',
  isCalendarNamed: false,
}

export const reckoningOf = (locale: string): Reckoning => {
  const format = formatFor(locale, { timeZone: 'UTC' })
  if (format._tag === 'Left') return GREGORIAN
  const { numberingSystem, calendar } = format.right.resolvedOptions()
  const digits = numberingSystem === 'latn' ? [] : digitsOf(numberingSystem)
  const ascii = (char: string): string => (digits.includes(char) ? `${digits.indexOf(char)}` : char)
  return {
    toAscii: (text) => (digits.length > 0 ? text.replace(/[^ -~]/gu, ascii) : text),
    calendar: calendar === 'iso8601' ? 'gregory' : calendar,
    isCalendarNamed: /-u(-\w{2,8})*-ca-/i.test(locale),
  }
}

/**
 * Where a locale has another calendar by default, people use both. These years are far from the
 * present in the Buddhist and the Persian, and so are taken as Gregorian.
 */
export const FIRST_BUDDHIST_YEAR = 2400
const FIRST_GREGORIAN_YEAR = 1800

export const isSurelyGregorian = (
  year: number,
  { calendar, isCalendarNamed }: Reckoning,
): boolean =>
  calendar === 'gregory' ||
  (!isCalendarNamed &&
    year < FIRST_BUDDHIST_YEAR &&
    (calendar === 'buddhist' || year >= FIRST_GREGORIAN_YEAR))

export const inOtherCalendar = ({ calendar }: Reckoning): string =>
  `its year may be one of the ${calendar.replace(/^./, (letter) => letter.toUpperCase())} calendar, which this locale uses`
