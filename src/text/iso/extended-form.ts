import type { Hms } from '../../data/calendar/clock.js'
import { lastDayOf, type Ymd } from '../../data/calendar/gregorian.js'
import { numberAt } from '../../data/characters/digits.js'

// The usual spelling of ISO text, read in one go. Anything else, and so every error, is left to
// the full grammar. A field that is spelled otherwise is negative: an object that is always made
// can be optimised away, where one that may be `false` cannot.

export const isRealDate = ({ year, month, day }: Ymd): boolean =>
  year >= 0 && month > 0 && month < 13 && day > 0 && day <= lastDayOf(year, month)

export const isRealTime = ({ hour, minute, second }: Hms): boolean =>
  (hour | minute | second) >= 0 && hour < 24 && minute < 60 && second < 60

const pairAfter = (text: string, at: number, separator: string): number =>
  text[at] === separator ? numberAt(text, at + 1, 2) : -1

/** `YYYY-MM-DD` at the start of a text. */
export const extendedDate = (text: string): Ymd => ({
  year: numberAt(text, 0, 4),
  month: pairAfter(text, 4, '-'),
  day: pairAfter(text, 7, '-'),
})

/** `THH:mm:ss` after such a date. */
export const extendedTime = (text: string): Hms => ({
  hour: pairAfter(text, 10, 'T'),
  minute: pairAfter(text, 13, ':'),
  second: pairAfter(text, 16, ':'),
  nanosecond: 0,
})
