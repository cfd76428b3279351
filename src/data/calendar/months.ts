import { epochDayOf, lastDayOf, ymdOf, type Ymd } from './gregorian.js'

/** The same day number, some months on. It may lie past the end of its new month. */
export const addMonths = ({ year, month, day }: Ymd, months: number, perYear = 12): Ymd => {
  const index = month - 1 + months
  const years = Math.floor(index / perYear)
  return { year: year + years, month: (index - years * perYear + 1) | 0, day }
}

/** A day past the end of its Gregorian month becomes the last. */
export const clampDay = ({ year, month, day }: Ymd): Ymd => ({
  year,
  month,
  day: day > 28 ? Math.min(day, lastDayOf(year, month)) : day,
})

/** 31 January and a month is the last day of February. */
export const monthsLater = (date: Ymd, months: number): Ymd => clampDay(addMonths(date, months))

/** A day past the month's end counts on. Past the years that the calendar counts, it gives some year past them. */
export const addDays = ({ year, month, day }: Ymd, days: number): Ymd => {
  // Every month has these days, so no calendar is needed.
  if (day + days >= 1 && day + days <= 28) return { year, month, day: (day + days) | 0 }
  const epochDay = epochDayOf(year, month, day) + days
  return ymdOf(Math.abs(year) < 2e6 && Math.abs(epochDay) < 4e8 ? epochDay | 0 : 4e8)
}
