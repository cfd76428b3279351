import {
  ChronoUnit,
  DateTimeFormatter,
  Duration,
  Instant,
  LocalDate,
  LocalDateTime,
  ZoneId,
  ZoneOffset,
  type ZonedDateTime,
} from '@js-joda/core'
import '@js-joda/timezone'
import { messageOf, PATTERN, ZONE, type Library } from '../library.js'

const pattern = DateTimeFormatter.ofPattern(PATTERN)
const zone = ZoneId.of(ZONE)

const readDate = (text: string) => LocalDate.ofEpochDay(Date.parse(text) / 86_400_000)
const instantOf = (text: string) => Instant.ofEpochMilli(Date.parse(text))

// Names of months and weekdays need a package of their own.
export default {
  readDate,
  readDateTime: (text) => LocalDateTime.ofInstant(instantOf(`${text}Z`), ZoneOffset.UTC),
  showDateTime: (value) => value.format(DateTimeFormatter.ISO_LOCAL_DATE_TIME),
  refuse: messageOf((text) => LocalDate.parse(text)),
  printDate: (date) => date.toString(),
  addDays: (date, days) => date.plusDays(days),
  addMonths: (date, months) => date.plusMonths(months),
  daysBetween: (start, end) => end.toEpochDay() - start.toEpochDay(),
  isoWeek: (date) => date.isoWeekOfWeekyear(),
  sort: (dates) => dates.toSorted((a, b) => a.compareTo(b)),
  printPattern: (value) => value.format(pattern),
  readPattern: (text) => LocalDateTime.parse(text, pattern),
  toInstant: (value) => value.atZone(zone).toInstant().toEpochMilli(),

  inZone: (millis) => Instant.ofEpochMilli(millis).atZone(zone),
  millisOf: (value) => value.toInstant().toEpochMilli(),
  secondsOf: (duration) => duration.seconds(),
  readTimestamp: (text) => instantOf(text).atZone(ZoneOffset.UTC),
  printTimestamp: (value) => value.toString(),
  hourInZone: (millis) => Instant.ofEpochMilli(millis).atZone(zone).hour(),
  addZonedDays: (value, days) => value.plusDays(days),
  addZonedHours: (value, hours) => value.plusHours(hours),
  startOfDay: (value) => value.toLocalDate().atStartOfDay(zone),
  secondsBetween: (start, end) =>
    (end.toInstant().toEpochMilli() - start.toInstant().toEpochMilli()) / 1000,
  sortTimestamps: (values) => values.toSorted((a, b) => a.compareTo(b)),
  fromFields: (f) => LocalDate.of(f[0], f[1], f[2]),
  withDay: (date, day) => date.withDayOfMonth(day),
  startOfMonth: (date) => date.withDayOfMonth(1),
  addMonthsAndDays: (date, n) => date.plusMonths(n[0]).plusDays(n[1]),
  addMinutes: (value, minutes) => value.plusMinutes(minutes),
  age: (born, today) => born.until(today, ChronoUnit.YEARS),
  readDuration: (text) => Duration.parse(text),
  checkedPipeline: (text, months) => readDate(text).plusMonths(months).toString(),
} satisfies Library<LocalDate, LocalDateTime, ZonedDateTime, Duration>
