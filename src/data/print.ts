import type { Hms } from './clock.js'
import type { Ymd } from './gregorian.js'

// The digits that every text format and every message is made of.

export const pad = (value: number, width: number, fill = '0'): string =>
  `${value}`.padStart(width, fill)

export const signed = (value: number, width: number): string =>
  (value < 0 ? '-' : '') + pad(Math.abs(value), width)

const tens = (value: number): number => 48 + ((value / 10) | 0)
const ones = (value: number): number => 48 + (value % 10)

export const printYear = (year: number): string =>
  year >= 0 && year <= 9999 ? pad(year, 4) : (year < 0 ? '-' : '+') + pad(Math.abs(year), 6)

export const printDate = ({ year, month, day }: Ymd): string => {
  if (year < 0 || year > 9999) return printYear(year) + printDate({ year: 0, month, day }).slice(4)
  const century = (year / 100) | 0
  // One flat string: joining pieces would allocate each of them.
  // prettier-ignore
  return String.fromCharCode(
    tens(century), ones(century), tens(year % 100), ones(year),
    45, tens(month), ones(month), 45, tens(day), ones(day),
  )
}

/** With its point. It has `digits` digits, or else as many as it needs. */
export const printFraction = (nanosecond: number, digits?: number): string => {
  if (digits === undefined)
    for (digits = nanosecond && 9; digits > 0 && nanosecond % 10 === 0; digits--)
      nanosecond = (nanosecond / 10) | 0
  else nanosecond = Math.floor(nanosecond / 10 ** (9 - digits))
  return digits > 0 ? `.${pad(nanosecond, digits)}` : ''
}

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

export const printOffset = (seconds: number, separator = ':'): string => {
  const size = Math.abs(seconds)
  const parts = [(size / 3600) | 0, ((size / 60) | 0) % 60, size % 60].slice(0, size % 60 ? 3 : 2)
  return (seconds < 0 ? '-' : '+') + parts.map((part) => pad(part, 2)).join(separator)
}
