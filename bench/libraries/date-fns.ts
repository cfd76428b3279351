import { TZDate, tzOffset } from '@date-fns/tz'
import {
  add,
  addDays,
  addHours,
  addMinutes,
  differenceInYears,
  format,
  setDate,
  startOfDay,
  startOfMonth,
  addMonths,
  differenceInCalendarDays,
  formatISO,
  getISOWeek,
  isValid,
  lightFormat,
  parse,
  parseISO,
} from 'date-fns'
import { NAMES_OUT, PATTERN, ZONE, type Library } from '../library.js'

const printDate = (date: Date) => formatISO(date, { representation: 'date' })
const byTime = (a: Date, b: Date) => a.getTime() - b.getTime()
const reference = new Date(0)

export default {
  readDate: (text) => new Date(text),
  readDateTime: (text) => new Date(text),
  showDateTime: (value) => lightFormat(value, "yyyy-MM-dd'T'HH:mm:ss"),
  // It gives no reason, so the message is all that an invalid `Date` has to say.
  refuse: (text) => isValid(parseISO(text)) || 'Invalid Date',
  printDate,
  addDays: (date, days) => addDays(date, days),
  addMonths: (date, months) => addMonths(date, months),
  daysBetween: (start, end) => differenceInCalendarDays(end, start),
  isoWeek: (date) => getISOWeek(date),
  sort: (dates) => dates.toSorted(byTime),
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

  inZone: (millis) => new TZDate(millis, ZONE),
  millisOf: (value) => value.getTime(),
  readTimestamp: (text) => new Date(text),
  printTimestamp: (value) => value.toISOString(),
  hourInZone: (millis) =>
    new Date(millis + tzOffset(ZONE, new Date(millis)) * 60_000).getUTCHours(),
  addZonedDays: (value, days) => addDays(value, days),
  addZonedHours: (value, hours) => addHours(value, hours),
  startOfDay: (value) => startOfDay(value),
  secondsBetween: (start, end) => (end.getTime() - start.getTime()) / 1000,
  sortTimestamps: (values) => values.toSorted(byTime),
  fromFields: (f) => new Date(f[0], f[1] - 1, f[2]),
  withDay: (date, day) => setDate(date, day),
  startOfMonth: (date) => startOfMonth(date),
  addMonthsAndDays: (date, n) => add(date, { months: n[0], days: n[1] }),
  addMinutes: (value, minutes) => addMinutes(value, minutes),
  age: (born, today) => differenceInYears(today, born),
  printNames: (date) => format(date, NAMES_OUT),
  readNames: (text) => new Date(text),
  checkedPipeline: (text, months) => printDate(addMonths(new Date(text), months)),
} satisfies Library<Date, Date, Date>
