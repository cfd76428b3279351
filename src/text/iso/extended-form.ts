import type { Hms } from '../../data/calendar/clock.js'
import { lastDayOf, type Ymd } from '../../data/calendar/gregorian.js'
import { numberAt } from '../../data/characters/digits.js'

// `YYYY-MM-DD` and `THH:mm:ss`, read in one go at half the cost of the full grammar, which takes
// anything else, and so every error. A field that is spelled otherwise is negative: an object that
// is always made can be optimised away, where one that may be `false` cannot.

export const isRealDate = ({ year, month, day }: Ymd): boolean =>
  year >= 0 && month >= 1 && month <= 12 && day >= 1 && day <= lastDayOf(year, month)

export const isRealTime = ({ hour, minute, second }: Hms): boolean =>
  Math.min(hour, minute, second) >= 0 && hour < 24 && minute < 60 && second < 60

const pairAfter = (text: string, at: number, separator: string): number =>
  text[at] === separator ? numberAt(text, at + 1, 2) : -1

export const extendedDate = (text: string): Ymd => ({
  year: numberAt(text, 0, 4),
  month: pairAfter(text, 4, '-'),
  day: pairAfter(text, 7, '-'),
})

/** After such a date. */
export const extendedTime = (text: string): Hms => ({
  hour: pairAfter(text, 10, 'T'),
  minute: pairAfter(text, 13, ':'),
  second: pairAfter(text, 16, ':'),
  nanosecond: 0,
})
