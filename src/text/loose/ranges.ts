// A dash beside a time may join it to its date, start its offset, or make it one end of a range.
import type { Check } from '../../data/result.js'
import { unreadable } from './tokens.js'

/** The offsets west of Greenwich that are in use. Others are more likely the end of a range. */
const WESTERN_OFFSET = /^(?:(?:0\d|1[0-2])(?::?00)?|0[2349]:?30)$/

/** A time, and the text around it. */
export interface TimeInText {
  readonly before: string
  readonly time: string
  readonly after: string
  /** Whether the text was typed with a dash that is no hyphen or minus sign. */
  readonly hasLongDash: boolean
  /** Whether it was written as in the name of a file, which often ends in a counter or a second time. */
  readonly isFileName: boolean
}

/** Whether the digits after a dash could be the end of a range that starts at this time. */
const isLaterHour = (time: string, digits: string): boolean =>
  parseInt(digits.slice(0, 2)) >= parseInt(time)

/** Local mean time, as old dates have it: an offset whose seconds are not zero. */
const MEAN_TIME = /^(?:0\d|1[0-5]):\d\d:(?!00)\d\d$/

const isOffsetAfter = ({ before, time, after, hasLongDash, isFileName }: TimeInText): boolean => {
  const [, space, written = ''] = /^( ?)-(\d[\d:]*)/.exec(after) ?? []
  const hasSeconds = /^\d+[:.]\d\d[:.]\d\d/.test(time)
  // After a time with seconds, an offset may lack its leading zero.
  const offset = hasSeconds ? written.replace(/^(?=\d:\d\d$)/, '0') : written
  const isWestern = WESTERN_OFFSET.test(offset)
  if (isFileName)
    return isWestern && offset.length > 2 && (hasSeconds || !isLaterHour(time, offset))
  if (/^\d{4}$/.test(offset)) return hasSeconds || isWestern || /\dT$/i.test(before)
  if (hasLongDash || !offset) return false
  // The two ends of a range are padded alike.
  const isPaddedUnlike = offset.startsWith('0') && /^\d\D/.test(time)
  if (
    MEAN_TIME.test(offset) &&
    (isPaddedUnlike || !isLaterHour(time, offset) || /\b1[0-8]\d\d\b/.test(before))
  )
    return true
  if (space) return isWestern || (hasSeconds && offset.length <= 5 && parseInt(offset) <= 12)

  if (!/\d$/.test(time)) return isWestern && /m\.?$/i.test(time) && (hasSeconds || isPaddedUnlike)
  // ISO's own form, in which an offset has seconds only if they are not zero.
  if (/\d ?T ?$/i.test(before)) return !/:\d\d:00$/.test(offset)
  if (hasSeconds) return isWestern
  // `22:00-06:00` may be a night shift, unless its date is a program's.
  if (offset.includes(':') && !/\d{4}-\d\d-\d\d\W*$/.test(before)) return false
  // `09:00-11:00` and `09:00-11` are ranges, but `14:07-05:00` and `03:07-05` are not.
  return isWestern && !(isLaterHour(time, offset) && (offset.length > 2 || /[03]0$/.test(time)))
}

/** Whether numbers with dots between them, taken for a time, could as well be a date. */
const couldBeDate = ({ before, time, after, hasLongDash }: TimeInText): boolean => {
  const [first = 0, second = 0, third] = /^[\d.]+$/.test(time) ? time.split('.').map(Number) : []
  const isDateLike = third !== undefined || after.startsWith('.') || hasLongDash
  if (!isDateLike || !/\d\.\d|\d\. /.test(before)) return false
  return second >= 1 && (second <= 12 || (third !== undefined && first <= 12 && second <= 31))
}

export const checkNoRange = (around: TimeInText): Check => {
  const { before, after } = around
  if (/(?:[ ,([]|\dT)-$/i.test(before))
    return unreadable('it has an offset with no time, or a time with a sign')
  if (/- ?$/.test(before) && couldBeDate(around)) return unreadable('it has a range of dates')
  // A dash with a space after it may lead from a time to its date.
  const isJoined = /\d/.test(before) ? /^ ?- ?\d/ : /^ ?-\d/
  return isJoined.test(after) && !isOffsetAfter(around)
    ? unreadable('it has a range of times')
    : undefined
}
