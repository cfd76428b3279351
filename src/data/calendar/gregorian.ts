// The proleptic Gregorian calendar in 32-bit integers. Days and years are shifted by whole cycles
// of 400 years so that nothing is negative, and years start in March so that a leap day comes last.

/** A year, a month from 1 and a day from 1. */
export interface Ymd {
  readonly year: number
  readonly month: number
  readonly day: number
}

export const MAX_YEAR = 999_999

export const isLeapYear = (year: number): boolean => !(year % 100 ? year & 3 : year % 400)

export const lastDayOf = (year: number, month: number): number =>
  month === 2 ? (isLeapYear(year) ? 29 : 28) : 30 + ((month + (month >> 3)) & 1)

/** Days since 1970-01-01, for years within ±2,000,000. A day past the month's end counts on. */
export const epochDayOf = (year: number, month: number, day: number): number => {
  const early = (month - 3) >> 31 // -1 in January and February, else 0
  const years = (year + 2_000_000 + early) >>> 0 // [0, 4e6]
  const centuries = (years / 100) >>> 0 // [0, 40000]
  const monthStart = (979 * (month + (early & 12)) - 2919) >> 5 // [0, 337]
  return years * 365 + (years >> 2) - centuries + (centuries >> 2) + monthStart + day - 731_204_469
}

/** For years within ±1,200,000. */
export const ymdOf = (epochDay: number): Ymd => {
  const quarters = (4 * epochDay + 1_756_041_875) >>> 0 // quarter days, [3, 3.6e9]
  const centuries = (quarters / 146_097) >>> 0 // [0, 24000]
  const inCentury = (quarters % 146_097) | 3 // quarter days, [3, 146099]
  const inYear = (inCentury % 1461) >> 2 // days since 1 March, [0, 365]
  const month = ((5 * inYear + 461) / 153) | 0 // [3, 14]
  const early = (12 - month) >> 31
  return {
    year: centuries * 100 + ((inCentury / 1461) | 0) - early - 1_200_000,
    month: month - (early & 12),
    day: inYear - ((979 * month - 2919) >> 5) + 1,
  }
}

/** 1 for Monday to 7 for Sunday. The shift is whole weeks and three days: day 0 was a Thursday. */
export const weekdayOf = (epochDay: number): number => ((epochDay + 735_000_003) % 7) + 1
