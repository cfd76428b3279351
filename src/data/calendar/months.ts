import { lastDayOf, type Ymd } from './gregorian.js'

/** The same day number, some months on. It may lie past the end of its new month. */
export const addMonths = ({ year, month, day }: Ymd, months: number, perYear = 12): Ymd => {
  const index = month - 1 + months
  const years = Math.floor(index / perYear)
  return { year: year + years, month: index - years * perYear + 1, day }
}

/** A day past the end of its Gregorian month becomes the last. */
export const clampDay = ({ year, month, day }: Ymd): Ymd => ({
  year,
  month,
  day: day > 28 ? Math.min(day, lastDayOf(year, month)) : day,
})
