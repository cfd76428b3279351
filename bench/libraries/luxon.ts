import { DateTime, Duration } from 'luxon'
import { NAMES_OUT, PATTERN, ZONE, type Library } from '../library.js'

const UTC = { zone: 'utc' }
const read = (text: string) => DateTime.fromMillis(Date.parse(text), UTC)
const parser = DateTime.buildFormatParser(PATTERN)

export default {
  readDate: read,
  readDateTime: read,
  showDateTime: (value) => value.toISO({ includeOffset: false, suppressMilliseconds: true }),
  refuse: (text) => DateTime.fromISO(text, UTC).invalidExplanation,
  printDate: (date) => date.toISODate(),
  addDays: (date, days) => date.plus({ days }),
  addMonths: (date, months) => date.plus({ months }),
  daysBetween: (start, end) => (end.toMillis() - start.toMillis()) / 86_400_000,
  isoWeek: (date) => date.weekNumber,
  sort: (dates) => dates.toSorted((a, b) => a.toMillis() - b.toMillis()),
  printPattern: (value) => value.toFormat(PATTERN),
  readPattern: (text) => DateTime.fromFormatParser(text, parser, UTC),
  toInstant: (value) => value.setZone(ZONE, { keepLocalTime: true }).toMillis(),

  inZone: (millis) => DateTime.fromMillis(millis, { zone: ZONE }),
  millisOf: (value) => value.toMillis(),
  secondsOf: (duration) => duration.as('seconds'),
  readTimestamp: read,
  printTimestamp: (value) => value.toISO(),
  hourInZone: (millis) => DateTime.fromMillis(millis, { zone: ZONE }).hour,
  addZonedDays: (value, days) => value.plus({ days }),
  addZonedHours: (value, hours) => value.plus({ hours }),
  startOfDay: (value) => value.startOf('day'),
  secondsBetween: (start, end) => (end.toMillis() - start.toMillis()) / 1000,
  sortTimestamps: (values) => values.toSorted((a, b) => a.toMillis() - b.toMillis()),
  fromFields: (f) => DateTime.utc(f[0], f[1], f[2]),
  withDay: (date, day) => date.set({ day }),
  startOfMonth: (date) => date.startOf('month'),
  addMonthsAndDays: (date, n) => date.plus({ months: n[0], days: n[1] }),
  addMinutes: (value, minutes) => value.plus({ minutes }),
  age: (born, today) => Math.floor(today.diff(born, 'years').years),
  readDuration: (text) => Duration.fromISO(text),
  printNames: (date) => date.toFormat(NAMES_OUT),
  readNames: read,
  checkedPipeline: (text, months) => read(text).plus({ months }).toISODate(),
} satisfies Library<DateTime, DateTime, DateTime, Duration>
