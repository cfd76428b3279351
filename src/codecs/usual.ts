import { numberAt } from '../data/cursor.js'
import { lastDayOf, type Ymd } from '../data/gregorian.js'
import type { Wall } from '../data/local.js'

// The usual spelling of ISO text, read in one go. Anything else, and so every error, is left to
// the full grammar. `numberAt` gives a negative number for what is not digits.

export const isUsualDate = (year: number, month: number, day: number): boolean =>
  year >= 0 && month > 0 && month < 13 && day > 0 && day <= lastDayOf(year, month)

export const isUsualTime = (hour: number, minute: number, second: number): boolean =>
  (hour | minute | second) >= 0 && hour < 24 && minute < 60 && second < 60

/** `YYYY-MM-DD` at the start of a text. */
export const usualDate = (text: string): Ymd | false => {
  const year = numberAt(text, 0, 4)
  const month = numberAt(text, 5, 2)
  const day = numberAt(text, 8, 2)
  return text[4] === '-' && text[7] === '-' && isUsualDate(year, month, day) && { year, month, day }
}

/** `YYYY-MM-DDTHH:mm:ss` at the start of a text. */
export const usualWall = (text: string): Wall | false => {
  const date =
    text.length >= 19 && text[10] === 'T' && text[13] === ':' && text[16] === ':' && usualDate(text)
  if (!date) return false
  const hour = numberAt(text, 11, 2)
  const minute = numberAt(text, 14, 2)
  const second = numberAt(text, 17, 2)
  return (
    isUsualTime(hour, minute, second) && {
      year: date.year,
      month: date.month,
      day: date.day,
      hour,
      minute,
      second,
      nanosecond: 0,
    }
  )
}
