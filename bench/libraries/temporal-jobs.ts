import type { Temporal as T } from 'temporal-polyfill'
import { messageOf, ZONE, type Library } from '../library.js'

// Temporal has no patterns.
export const temporalJobs = ({
  Duration,
  Instant,
  PlainDate,
  PlainDateTime,
}: typeof T): Library<T.PlainDate, T.PlainDateTime, T.Instant | T.ZonedDateTime, T.Duration> => ({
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
  toInstant: (value) => value.toZonedDateTime(ZONE).epochMilliseconds,

  inZone: (millis) => Instant.fromEpochMilliseconds(millis).toZonedDateTimeISO(ZONE),
  millisOf: (value) => value.epochMilliseconds,
  secondsOf: (duration) => duration.total('seconds'),
  readTimestamp: (text) => Instant.fromEpochMilliseconds(Date.parse(text)),
  printTimestamp: (value) => value.toString(),
  hourInZone: (millis) => Instant.fromEpochMilliseconds(millis).toZonedDateTimeISO(ZONE).hour,
  addZonedDays: (value, days) => value.add({ days }),
  addZonedHours: (value, hours) => value.add({ hours }),
  startOfDay: (value: T.ZonedDateTime) => value.startOfDay(),
  secondsBetween: (start, end) => (end.epochMilliseconds - start.epochMilliseconds) / 1000,
  sortTimestamps: (values: T.Instant[]) => values.toSorted(Instant.compare),
  fromFields: (f) => new PlainDate(f[0], f[1], f[2]),
  withDay: (date, day) => date.with({ day }),
  startOfMonth: (date) => date.with({ day: 1 }),
  addMonthsAndDays: (date, n) => date.add({ months: n[0], days: n[1] }),
  addMinutes: (value, minutes) => value.add({ minutes }),
  age: (born, today) => born.until(today, { largestUnit: 'years' }).years,
  readDuration: (text) => Duration.from(text),
  checkedPipeline: (text, months) => PlainDate.from(text).add({ months }).toString(),
})
