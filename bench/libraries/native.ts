import type { Library } from '../library.js'

const DAY = 86_400_000

// A reference, not a rival: `Date` cannot refuse 30 February, clamp a month or use a zone.
export default {
  readDate: (text) => new Date(text),
  readDateTime: (text) => new Date(text),
  showDateTime: (value) => value.toISOString().slice(0, 19),
  printDate: (date) => date.toISOString().slice(0, 10),
  addDays: (date, days) => new Date(date.getTime() + days * DAY),
  daysBetween: (start, end) => (end.getTime() - start.getTime()) / DAY,
  sort: (dates) => dates.toSorted((a, b) => a.getTime() - b.getTime()),
} satisfies Library<Date, Date>
