import { DateTime, Duration, LocalDate, LocalDateTime, orThrow, Pattern, Result } from 'civil-ts'

import { NAMES_IN, NAMES_OUT, PATTERN, ZONE, type Library } from '../library.js'

const pattern = Pattern.joda(PATTERN)
const format = LocalDateTime.format(pattern)
const parse = LocalDateTime.parse(pattern)
const [namesOut, namesIn] = [Pattern.joda(NAMES_OUT), Pattern.joda(NAMES_IN)]
const inZone = LocalDateTime.atZone(ZONE)

export default {
  readDate: (text) => orThrow(LocalDate.fromIso(text)),
  readDateTime: (text) => orThrow(LocalDateTime.fromIso(text)),
  showDateTime: LocalDateTime.toIso,
  refuse: (text) => {
    const result = LocalDate.fromIso(text)
    return result._tag === 'Left' && result.left.message
  },
  printDate: (date) => LocalDate.toIso(date),
  addDays: (date, days) => orThrow(LocalDate.plus({ days })(date)),
  addMonths: (date, months) => orThrow(LocalDate.plus({ months })(date)),
  daysBetween: (start, end) => LocalDate.daysUntil(end)(start),
  isoWeek: (date) => LocalDate.week(date),
  sort: (dates) => dates.toSorted(LocalDate.Ord.compare),

  printPattern: (value) => orThrow(format(value)),
  readPattern: (text) => orThrow(parse(text)),
  toInstant: (value) => DateTime.toEpochMilliseconds(orThrow(inZone(value))),

  inZone: (millis) => orThrow(DateTime.fromEpochMilliseconds(ZONE)(millis)),
  millisOf: DateTime.toEpochMilliseconds,
  secondsOf: Duration.total('seconds'),
  readTimestamp: (text) => orThrow(DateTime.fromRfc3339(text)),
  printTimestamp: (value) => DateTime.toRfc3339(value),
  hourInZone: (millis) => orThrow(DateTime.fromEpochMilliseconds(ZONE)(millis)).hour,
  addZonedDays: (value, days) => orThrow(DateTime.plus({ days })(value)),
  addZonedHours: (value, hours) => orThrow(DateTime.plus({ hours })(value)),
  startOfDay: (value) => orThrow(DateTime.startOf('day')(value)),
  secondsBetween: (start, end) =>
    (DateTime.toEpochMilliseconds(end) - DateTime.toEpochMilliseconds(start)) / 1000,
  sortTimestamps: (values) => values.toSorted(DateTime.Ord.compare),
  fromFields: (f) => orThrow(LocalDate.of({ year: f[0], month: f[1], day: f[2] })),
  withDay: (date, day) => orThrow(LocalDate.with({ day })(date)),
  startOfMonth: (date) => orThrow(LocalDate.startOf('month')(date)),
  addMonthsAndDays: (date, n) => orThrow(LocalDate.plus({ months: n[0], days: n[1] })(date)),
  addMinutes: (value, minutes) => orThrow(LocalDateTime.plus({ minutes })(value)),
  age: (born, today) => LocalDate.unitsUntil('years', today)(born),
  readDuration: (text) => orThrow(Duration.fromIso(text)),
  printNames: (date) => orThrow(LocalDate.format(namesOut)(date)),
  readNames: (text) => orThrow(LocalDate.parse(namesIn)(text)),
  checkedPipeline: (text, months) =>
    orThrow(Result.pipe(text, LocalDate.fromIso, LocalDate.plus({ months }), LocalDate.toIso)),
} satisfies Library<LocalDate, LocalDateTime, DateTime, Duration>
