import {
  parseDate,
  parseDateTime,
  toZoned,
  type CalendarDate,
  type CalendarDateTime,
} from '@internationalized/date'
import { messageOf, ZONE, type Library } from '../library.js'

// It has no ISO weeks and no patterns.
export default {
  readDate: (text) => parseDate(text),
  readDateTime: (text) => parseDateTime(text),
  showDateTime: (value) => value.toString(),
  refuse: messageOf(parseDate),
  printDate: (date) => date.toString(),
  addDays: (date, days) => date.add({ days }),
  addMonths: (date, months) => date.add({ months }),
  daysBetween: (start, end) => end.compare(start),
  sort: (dates) => dates.toSorted((a, b) => a.compare(b)),
  pipeline: (text, months) => parseDate(text).add({ months }).toString(),
  toInstant: (value) => toZoned(value, ZONE).toDate().getTime(),
} satisfies Library<CalendarDate, CalendarDateTime>
