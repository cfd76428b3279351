import { hmsOfSecond, type Hms } from '../calendar/clock.js'
import type { Ymd } from '../calendar/gregorian.js'
import type { Wall } from '../calendar/wall.js'

// The digits that every text format and every message is made of.

export const pad = (value: number | string, width: number): string => {
  const text = `${value}`
  return text.length < width ? text.padStart(width, '0') : text
}

export const signed = (value: number, width: number): string =>
  value < 0 ? `-${pad(-value, width)}` : pad(value, width)

export const printYear = (year: number): string => {
  if (year < 0) return `-${pad(-year, 6)}`
  return year > 9999 ? `+${pad(year, 6)}` : pad(year, 4)
}

/** Every `-MM-DD`, at month × 32 + day, so that printing a date takes one join. */
const MONTH_DAYS = /* @__PURE__ */ Array.from(
  { length: 416 },
  (_, index) => `-${pad(index >> 5, 2)}-${pad(index & 31, 2)}`,
)

export const printDate = ({ year, month, day }: Ymd): string =>
  printYear(year) + (MONTH_DAYS[month * 32 + day] as string)

const tens = (value: number): number => 48 + ((value / 10) | 0)
const ones = (value: number): number => 48 + (value % 10)

/** The worth of each digit after a decimal point, from the 0th. */
export const NANOS_PER_DIGIT = [1e9, 1e8, 1e7, 1e6, 1e5, 1e4, 1e3, 100, 10, 1]

const digitsNeeded = (nanosecond: number): number => {
  let digits = 0
  while (digits < 9 && nanosecond % (NANOS_PER_DIGIT[digits] as number) !== 0) digits++
  return digits
}

/** With its point. It has `digits` digits, or else as many as it needs. */
export const printFraction = (nanosecond: number, digits = digitsNeeded(nanosecond)): string =>
  digits === 0 ? '' : `.${pad((nanosecond / (NANOS_PER_DIGIT[digits] as number)) | 0, digits)}`

export const printTime = ({ hour, minute, second, nanosecond }: Hms, digits?: number): string =>
  String.fromCharCode(
    tens(hour),
    ones(hour),
    58,
    tens(minute),
    ones(minute),
    58,
    tens(second),
    ones(second),
  ) + printFraction(nanosecond, digits)

/** For 0 to 99. Unlike `pad`, it needs no look at the length of a text. */
export const printPair = (value: number): string => (value < 10 ? '0' : '') + value

export const printOffset = (seconds: number, separator = ':'): string => {
  const { hour, minute, second } = hmsOfSecond(Math.abs(seconds), 0)
  const text = (seconds < 0 ? '-' : '+') + printPair(hour) + separator + printPair(minute)
  return second === 0 ? text : text + separator + printPair(second)
}

export const printWall = (wall: Wall, digits?: number): string =>
  `${printDate(wall)}T${printTime(wall, digits)}`
