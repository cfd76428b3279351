import type { Hms } from '../../data/calendar/clock.js'
import { lastDayOf, type Ymd } from '../../data/calendar/gregorian.js'
import type { Wall } from '../../data/calendar/wall.js'
import { numberAt, pairAt } from '../../data/characters/digits.js'
import { NANOS_PER_DIGIT } from '../../data/characters/print.js'
import { isText } from '../../data/checks.js'
import { makeDateTime, type DateTime } from '../../data/records/date-time.js'
import { makeLocalDateTime, type LocalDateTime } from '../../data/records/local.js'
import { right, type Result } from '../../data/result.js'

// `YYYY-MM-DD`, `THH:mm:ss.SSS` and `+HH:mm`, read in one go at a third of the cost of the full grammar, which takes
// anything else, and so every error. A field that is spelled otherwise is negative.

export const isRealDate = ({ year, month, day }: Ymd): boolean =>
  year >= 0 && month >= 1 && month <= 12 && day >= 1 && day <= lastDayOf(year, month)

export const isRealTime = ({ hour, minute, second, nanosecond }: Hms): boolean =>
  (hour | minute | second | nanosecond) >= 0 && hour < 24 && minute < 60 && second < 60

const pairAfter = (text: string, at: number, separator: string): number =>
  text.charCodeAt(at) === separator.charCodeAt(0) ? pairAt(text, at + 1) : -1

/** For a text of at least ten characters. */
export const extendedDate = (text: string): Ymd => {
  const century = pairAt(text, 0)
  const year = pairAt(text, 2)
  return {
    year: (century | year) < 0 ? -1 : century * 100 + year,
    month: pairAfter(text, 4, '-'),
    day: pairAfter(text, 7, '-'),
  }
}

const SECONDS_END = 19

const fractionUpTo = (text: string, end: number): number => {
  const digits = end - SECONDS_END - 1
  if (digits < 0) return 0
  const isFraction = text[SECONDS_END] === '.' && digits >= 1 && digits <= 9
  return isFraction
    ? numberAt(text, SECONDS_END + 1, digits) * (NANOS_PER_DIGIT[digits] as number)
    : -1
}

/** The date and time that take up a text as far as `end`, if they are real. */
const extendedWall = (text: string, end: number): Wall | undefined => {
  if (end < SECONDS_END) return undefined
  const { year, month, day } = extendedDate(text)
  const hour = pairAfter(text, 10, 'T')
  const minute = pairAfter(text, 13, ':')
  const second = pairAfter(text, 16, ':')
  const wall = { year, month, day, hour, minute, second, nanosecond: fractionUpTo(text, end) | 0 }
  return isRealDate(wall) && isRealTime(wall) ? wall : undefined
}

export const extendedLocalDateTime = (text: string): Result<LocalDateTime> | undefined => {
  const wall = isText(text) ? extendedWall(text, text.length) : undefined
  return wall && right(makeLocalDateTime(wall, wall))
}

const OFFSET_LENGTH = '+HH:mm'.length

/** Seconds, or `NaN`. */
const offsetFrom = (text: string, at: number): number => {
  const sign = text[at] === '+' ? 1 : text[at] === '-' ? -1 : NaN
  const hour = pairAt(text, at + 1)
  const minute = pairAfter(text, at + 3, ':')
  return (hour | minute) >= 0 && hour < 24 && minute < 60 ? sign * (hour * 3600 + minute * 60) : NaN
}

export const extendedDateTime = (text: string): Result<DateTime> | undefined => {
  if (!isText(text) || text.length <= SECONDS_END) return undefined
  const isUtc = text[text.length - 1] === 'Z'
  const end = text.length - (isUtc ? 1 : OFFSET_LENGTH)
  const offset = isUtc ? 0 : offsetFrom(text, end)
  const wall = Number.isNaN(offset) ? undefined : extendedWall(text, end)
  return wall && right(makeDateTime(wall, offset, null))
}
