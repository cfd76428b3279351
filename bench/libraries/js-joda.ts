import { ChronoUnit, DateTimeFormatter, LocalDate, LocalDateTime, ZoneId } from '@js-joda/core'
import '@js-joda/timezone'
import { messageOf, PATTERN, ZONE, type Library } from '../library.js'

const pattern = DateTimeFormatter.ofPattern(PATTERN)
const zone = ZoneId.of(ZONE)

export default {
  readDate: (text) => LocalDate.parse(text),
  readDateTime: (text) => LocalDateTime.parse(text),
  showDateTime: (value) => value.format(DateTimeFormatter.ISO_LOCAL_DATE_TIME),
  refuse: messageOf((text) => LocalDate.parse(text)),
  printDate: (date) => date.toString(),
  addDays: (date, days) => date.plusDays(days),
  addMonths: (date, months) => date.plusMonths(months),
  daysBetween: (start, end) => start.until(end, ChronoUnit.DAYS),
  isoWeek: (date) => date.isoWeekOfWeekyear(),
  sort: (dates) => dates.toSorted((a, b) => a.compareTo(b)),
  pipeline: (text, months) => LocalDate.parse(text).plusMonths(months).toString(),
  printPattern: (value) => value.format(pattern),
  readPattern: (text) => LocalDateTime.parse(text, pattern),
  toInstant: (value) => value.atZone(zone).toInstant().toEpochMilli(),
} satisfies Library<LocalDate, LocalDateTime>
