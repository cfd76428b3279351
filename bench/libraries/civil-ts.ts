import { DateTime, LocalDate, LocalDateTime, orThrow, Pattern } from 'civil-ts'
import { pipe } from 'fp-ts/lib/function.js'
import { PATTERN, ZONE, type Library } from '../library.js'

const pattern = Pattern.joda(PATTERN)
const format = LocalDateTime.format(pattern)
const parse = LocalDateTime.parse(pattern)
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
  pipeline: (text, months) =>
    pipe(text, LocalDate.fromIso, orThrow, LocalDate.plus({ months }), orThrow, LocalDate.toIso),
  printPattern: (value) => orThrow(format(value)),
  readPattern: (text) => orThrow(parse(text)),
  toInstant: (value) => DateTime.toEpochMilliseconds(orThrow(inZone(value))),
} satisfies Library<LocalDate, LocalDateTime>
