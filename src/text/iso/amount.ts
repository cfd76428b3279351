import type { Units } from '../../data/calendar/units.js'
import { eat, expected, refuse, type Cursor } from '../../data/characters/cursor.js'
import { scanDigits, scanFraction, scanSign } from '../../data/characters/digits.js'
import { printFraction } from '../../data/characters/print.js'
import { MAX_SAFE } from '../../data/checks.js'
import { durationOf } from '../../data/records/duration.js'
import { clockUnits, type PeriodFields } from '../../data/records/period.js'

// ISO 8601 durations, which `Duration` and `Period` share.

type Counts = Partial<Record<Units, number>>

const DATE_PART = [
  ['Y', 'years', 0],
  ['M', 'months', 0],
  ['W', 'weeks', 0],
  ['D', 'days', 0],
] as const

/** The number is the unit's length in seconds, for the units that may have a fraction. */
const TIME_PART = [
  ['H', 'hours', 3600],
  ['M', 'minutes', 60],
  ['S', 'seconds', 1],
] as const

const eatLetter = (c: Cursor, letter: string): boolean =>
  eat(c, letter) || eat(c, letter.toLowerCase())

const scanPart = (
  c: Cursor,
  part: typeof DATE_PART | typeof TIME_PART,
  outer: number,
  counts: Counts,
): void => {
  let later: readonly (readonly [string, Units, number])[] = part
  do {
    const at = c.at
    const direction = outer * (scanSign(c) || 1)
    const whole = scanDigits(c, 1, 1024)
    if (whole > MAX_SAFE) refuse(c, `a count must be at most ${MAX_SAFE}`, at)
    const nanos = eat(c, '.') || eat(c, ',') ? scanFraction(c) : undefined
    const found = later.find(([letter]) => eatLetter(c, letter))
    if (!found) return expected(c, later.map(([letter]) => letter).join(' or '))
    const [, unit, seconds] = found
    later = later.slice(later.indexOf(found) + 1)
    if (nanos !== undefined) {
      if (!seconds || c.at < c.text.length)
        refuse(c, 'only the last of hours, minutes and seconds may have a fraction', at)
      const rest = clockUnits(durationOf(0, direction * nanos * seconds))
      Object.assign(counts, {
        minutes: counts.minutes ?? rest.minutes,
        seconds: rest.seconds,
        nanoseconds: rest.nanoseconds,
      })
    }
    counts[unit] = direction * whole
  } while (later.length > 0 && /[\d+-]/.test(c.text.charAt(c.at)))
}

export const scanAmount = (c: Cursor): Counts => {
  const counts: Counts = {}
  const outer = scanSign(c) || 1
  if (!eatLetter(c, 'P')) expected(c, '"P"')
  if (!/t/i.test(c.text.charAt(c.at))) scanPart(c, DATE_PART, outer, counts)
  if (eatLetter(c, 'T')) scanPart(c, TIME_PART, outer, counts)
  return counts
}

/** One sign in front where all fields share it, or else a sign on each negative field. */
export const printAmount = (fields: PeriodFields): string => {
  const {
    years = 0,
    months = 0,
    days = 0,
    hours = 0,
    minutes = 0,
    seconds = 0,
    nanoseconds = 0,
  } = fields
  const all = [years, months, days, hours, minutes, seconds, nanoseconds]
  const outer = Math.max(...all) <= 0 && Math.min(...all) < 0 ? -1 : 1
  const unit = (count: number, letter: string): string => (count ? outer * count + letter : '')
  const date = unit(years, 'Y') + unit(months, 'M') + unit(days, 'D')
  const time =
    unit(hours, 'H') +
    unit(minutes, 'M') +
    (seconds || nanoseconds ? `${printSeconds(outer * seconds, outer * nanoseconds)}S` : '')
  return `${outer < 0 ? '-' : ''}P${date}${time ? `T${time}` : date ? '' : 'T0S'}`
}

export const printSeconds = (seconds: number, nanoseconds: number): string =>
  (seconds < 0 || nanoseconds < 0 ? '-' : '') +
  Math.abs(seconds) +
  printFraction(Math.abs(nanoseconds))
