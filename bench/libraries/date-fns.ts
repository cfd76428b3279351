import { TZDate } from '@date-fns/tz'
import {
  addDays,
  addMonths,
  compareAsc,
  differenceInCalendarDays,
  formatISO,
  getISOWeek,
  isValid,
  lightFormat,
  parse,
  parseISO,
} from 'date-fns'
import { PATTERN, ZONE, type Library } from '../library.js'

const printDate = (date: Date) => formatISO(date, { representation: 'date' })
const reference = new Date(0)

export default {
  readDate: (text) => parseISO(text),
  readDateTime: (text) => parseISO(text),
  showDateTime: (value) => lightFormat(value, "yyyy-MM-dd'T'HH:mm:ss"),
  // It gives no reason, so the message is all that an invalid `Date` has to say.
  refuse: (text) => isValid(parseISO(text)) || 'Invalid Date',
  printDate,
  addDays: (date, days) => addDays(date, days),
  addMonths: (date, months) => addMonths(date, months),
  daysBetween: (start, end) => differenceInCalendarDays(end, start),
  isoWeek: (date) => getISOWeek(date),
  sort: (dates) => dates.toSorted(compareAsc),
  pipeline: (text, months) => printDate(addMonths(parseISO(text), months)),
  printPattern: (value) => lightFormat(value, PATTERN),
  readPattern: (text) => parse(text, PATTERN, reference),
  toInstant: (d) =>
    new TZDate(
      d.getFullYear(),
      d.getMonth(),
      d.getDate(),
      d.getHours(),
      d.getMinutes(),
      d.getSeconds(),
      ZONE,
    ).getTime(),
} satisfies Library<Date, Date>
