import {
  eat,
  expected,
  refuse,
  sees,
  seesLetter,
  verify,
  type Cursor,
} from '../../data/characters/cursor.js'
import { scanDigits, scanFraction, scanSign, seesDigit } from '../../data/characters/digits.js'
import { printFraction } from '../../data/characters/print.js'
import { MAX_SAFE } from '../../data/checks.js'
import { integer } from '../../data/math.js'
import { secondsOf } from '../../data/records/duration.js'
import { clockUnits, outsideSafeIntegers, type PeriodCounts } from '../../data/records/period.js'

// ISO 8601 durations, which `Duration` and `Period` share.

/** In the order of the text. The T of the time comes before the fifth. */
const LETTERS = 'YMWDHMS'
const FIRST_ON_CLOCK = 4

/** The seconds in an hour, a minute and a second, which alone may have a fraction. */
const SECONDS_IN = [3600, 60, 1]

const NO_FRACTION = { hours: 0, minutes: 0, seconds: 0, nanoseconds: 0 }

/** A letter is taken in either case. */
const eatLetter = (c: Cursor, letters: string, index = 0): boolean => {
  const found = seesLetter(c, letters.charCodeAt(index))
  if (found) c.at++
  return found
}

/** Reads counts for the letters from `first` up to `end`. Gives the nanoseconds of a fraction. */
const scanPart = (
  c: Cursor,
  first: number,
  end: number,
  outer: number,
  counts: number[],
): number => {
  let index = first
  do {
    const at = c.at
    const direction = seesDigit(c) ? outer : outer * (scanSign(c) || 1)
    const whole = scanDigits(c, 1, 1024)
    if (whole > MAX_SAFE) refuse(c, `a count must be at most ${MAX_SAFE}`, at)
    const nanos = eat(c, '.') || eat(c, ',') ? scanFraction(c) : undefined
    const next = index
    while (index < end && !eatLetter(c, LETTERS, index)) index++
    if (index === end) expected(c, [...LETTERS.slice(next, end)].join(' or '))
    counts[index] = integer(direction * whole)
    if (nanos !== undefined) {
      if (index < FIRST_ON_CLOCK || c.at < c.text.length)
        refuse(c, 'only the last of hours, minutes and seconds may have a fraction', at)
      return direction * nanos * (SECONDS_IN[index - FIRST_ON_CLOCK] ?? 0)
    }
    index++
  } while (index < end && c.at < c.text.length && (seesDigit(c) || sees(c, '-') || sees(c, '+')))
  return 0
}

export const scanAmount = (c: Cursor): PeriodCounts => {
  const counts: [number, number, number, number, number, number, number] = [0, 0, 0, 0, 0, 0, 0]
  const outer = scanSign(c) || 1
  if (!eatLetter(c, 'P')) expected(c, '"P"')
  let onClock = eatLetter(c, 'T')
  if (!onClock) {
    scanPart(c, 0, FIRST_ON_CLOCK, outer, counts)
    onClock = eatLetter(c, 'T')
  }
  const nanos = onClock ? scanPart(c, FIRST_ON_CLOCK, LETTERS.length, outer, counts) : 0
  const fraction = nanos ? clockUnits(secondsOf(0, nanos)) : NO_FRACTION
  const days = integer(counts[2] * 7 + counts[3])
  if (!Number.isSafeInteger(counts[2] * 7) || !Number.isSafeInteger(days))
    verify(c, 0, outsideSafeIntegers())
  return {
    years: integer(counts[0]),
    months: integer(counts[1]),
    days,
    hours: integer(counts[4]),
    minutes: integer(counts[5] + fraction.minutes),
    seconds: integer(counts[6] + fraction.seconds),
    nanoseconds: fraction.nanoseconds,
  }
}

const printCount = (count: number, letter: string): string => (count === 0 ? '' : count + letter)

/** Each count with its own sign, after it has been multiplied by `outer`. */
export const printCounts = (
  { years, months, days, hours, minutes, seconds, nanoseconds }: PeriodCounts,
  outer: number,
): string => {
  const date =
    printCount(outer * years, 'Y') + printCount(outer * months, 'M') + printCount(outer * days, 'D')
  const time =
    printCount(outer * hours, 'H') +
    printCount(outer * minutes, 'M') +
    (seconds || nanoseconds ? `${printSeconds(outer * seconds, outer * nanoseconds)}S` : '')
  if (time) return `P${date}T${time}`
  return date ? `P${date}` : 'PT0S'
}

/** Whether some count is negative, and none is positive. */
export const isAllNegative = ({
  years,
  months,
  days,
  hours,
  minutes,
  seconds,
  nanoseconds,
}: PeriodCounts): boolean =>
  Math.max(years, months, days, hours, minutes, seconds, nanoseconds) <= 0 &&
  Math.min(years, months, days, hours, minutes, seconds, nanoseconds) < 0

/** One sign in front where all counts share it, or else a sign on each negative one. */
export const printAmount = (counts: PeriodCounts): string =>
  isAllNegative(counts) ? `-${printCounts(counts, -1)}` : printCounts(counts, 1)

export const printSeconds = (seconds: number, nanoseconds: number): string =>
  (seconds < 0 || nanoseconds < 0 ? '-' : '') +
  Math.abs(seconds) +
  printFraction(Math.abs(nanoseconds))
