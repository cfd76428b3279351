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
}

const isOffsetAfter = ({ before, time, after, hasLongDash }: TimeInText): boolean => {
  const [, space, offset = ''] = /^( ?)-(\d[\d:]*)/.exec(after) ?? []
  const hasSeconds = /^\d+[:.]\d\d[:.]\d\d/.test(time)
  if (/^\d{4}$/.test(offset))
    return hasSeconds || WESTERN_OFFSET.test(offset) || /\dT$/i.test(before)
  if (hasLongDash || !offset) return false
  if (space) return hasSeconds ? offset.length <= 5 : WESTERN_OFFSET.test(offset)
  if (!/\d$/.test(time)) return false
  // ISO's own form, in which an offset has seconds only if they are not zero.
  if (/\d ?T ?$/i.test(before)) return !/:\d\d:00$/.test(offset)
  return hasSeconds && WESTERN_OFFSET.test(offset)
}

/** Whether numbers with dots between them, taken for a time, could as well be a date. */
const couldBeDate = (time: string): boolean => {
  const [first = 0, second = 0, third] = /^[\d.]+$/.test(time) ? time.split('.').map(Number) : []
  return second >= 1 && (second <= 12 || (third !== undefined && first <= 12 && second <= 31))
}

export const checkNoRange = (around: TimeInText): Check => {
  const { before, time, after } = around
  if (/ -$/.test(before)) return unreadable('it has an offset with no time, or a time with a sign')
  if (/- ?$/.test(before) && couldBeDate(time)) return unreadable('it has a range of dates')
  // A dash with a space after it may lead from a time to its date.
  const isJoined = /\d/.test(before) ? /^ ?- ?\d/ : /^ ?-\d/
  return isJoined.test(after) && !isOffsetAfter(around)
    ? unreadable('it has a range of times')
    : undefined
}
