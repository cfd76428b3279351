// The proleptic Gregorian calendar in 32-bit integers. Years are shifted by 5,000 cycles of 400 so
// that nothing is negative, which makes all of this hold for two million years either side of 0.

export interface Ymd {
  readonly year: number
  readonly month: number
  readonly day: number
}

export const MAX_YEAR = 999_999

export const isLeapYear = (year: number): boolean =>
  (year & 3) === 0 && (year % 25 !== 0 || (year & 15) === 0)

export const lastDayOf = (year: number, month: number): number =>
  month === 2 ? (isLeapYear(year) ? 29 : 28) : 30 + ((month + (month >> 3)) & 1)

/** Days since 1970-01-01. A day past the end of its month counts on into the next. */
export const epochDayOf = (year: number, month: number, day: number): number => {
  // Years start in March here, so that a leap day comes last.
  const early = (month - 3) >> 31 // -1 in January and February, else 0
  const years = year + 2_000_000 + early // [0, 4e6]
  const centuries = (years / 100) | 0 // [0, 40000]
  const monthStart = (979 * (month + (early & 12)) - 2919) >> 5 // [0, 337]
  return years * 365 + (years >> 2) - centuries + (centuries >> 2) + monthStart + day - 731_204_469
}

export const ymdOf = (epochDay: number): Ymd => {
  const days = (epochDay + 731_204_468) | 0 // [0, 1.5e9]
  const cycle = (days / 146_097) | 0 // [0, 10000]
  const inCycle = 4 * (days - cycle * 146_097) + 3 // quarter days, [3, 584387]
  const century = (inCycle / 146_097) | 0 // [0, 3]
  const inCentury = (inCycle - century * 146_097) | 3 // quarter days, [3, 146099]
  const years = (inCentury / 1461) | 0 // [0, 99]
  const inYear = (inCentury - years * 1461) >> 2 // days since 1 March, [0, 365]
  const month = ((5 * inYear + 461) / 153) | 0 // [3, 14]
  const early = (12 - month) >> 31
  return {
    year: cycle * 400 + century * 100 + years - early - 2_000_000,
    month: month - (early & 12),
    day: inYear - ((979 * month - 2919) >> 5) + 1,
  }
}

/** 1 for Monday to 7 for Sunday. The shift is whole weeks and three days: day 0 was a Thursday. */
export const weekdayOf = (epochDay: number): number => ((epochDay + 735_000_003) % 7) + 1

export const MONTH_NAMES =
  /* @__PURE__ */ 'January February March April May June July August September October November December'.split(
    ' ',
  )

export const WEEKDAY_NAMES =
  /* @__PURE__ */ 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ')
