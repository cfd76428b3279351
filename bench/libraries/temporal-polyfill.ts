import { Temporal } from 'temporal-polyfill'
import { messageOf, ZONE, type Library } from '../library.js'

const { PlainDate, PlainDateTime } = Temporal

// Temporal has no patterns.
export default {
  readDate: (text) => PlainDate.from(text),
  readDateTime: (text) => PlainDateTime.from(text),
  showDateTime: (value) => value.toString(),
  refuse: messageOf((text) => PlainDate.from(text)),
  printDate: (date) => date.toString(),
  addDays: (date, days) => date.add({ days }),
  addMonths: (date, months) => date.add({ months }),
  daysBetween: (start, end) => start.until(end).days,
  isoWeek: (date) => date.weekOfYear,
  sort: (dates) => dates.toSorted(PlainDate.compare),
  pipeline: (text, months) => PlainDate.from(text).add({ months }).toString(),
  toInstant: (value) => value.toZonedDateTime(ZONE).epochMilliseconds,
} satisfies Library<Temporal.PlainDate, Temporal.PlainDateTime>
