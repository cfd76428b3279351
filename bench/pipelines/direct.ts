// As an fp-ts codebase writes them: read once, and then `pipe` over plain values.
import { DateTime, LocalDate, LocalDateTime, orThrow, Pattern, TimeZone } from 'civil-ts/direct'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { PATTERN, ZONE } from '../library.js'
import type { Pipelines } from './jobs.js'

const zone = TimeZone.literal(ZONE)
const parse = LocalDateTime.parse(Pattern.joda(PATTERN))
const dateIn = (text: string) =>
  pipe(text, DateTime.fromRfc3339, E.map(DateTime.dateIn(zone)), orThrow)

export default {
  monthEnd: (text, months) =>
    pipe(
      LocalDate.fromIso(text),
      E.map((date) =>
        pipe(date, LocalDate.plus({ months }), LocalDate.endOf('month'), LocalDate.toIso),
      ),
      orThrow,
    ),
  dayStart: (text, days) =>
    pipe(
      DateTime.fromRfc3339(text),
      E.map((value) =>
        pipe(
          value,
          DateTime.inZone(zone),
          DateTime.plus({ days }),
          DateTime.startOf('day'),
          DateTime.toEpochMilliseconds,
        ),
      ),
      orThrow,
    ),
  weekKey: (millis) =>
    pipe(
      DateTime.fromEpochMilliseconds(zone)(millis),
      E.map((value) => pipe(value, DateTime.date, LocalDate.startOf('week'), LocalDate.toIso)),
      orThrow,
    ),
  reminder: (text, days) =>
    pipe(
      LocalDateTime.fromIso(text),
      E.map((wall) =>
        pipe(
          wall,
          LocalDateTime.plus({ days }),
          LocalDateTime.with({ hour: 9 }),
          LocalDateTime.atZone(zone, { gap: 'later' }),
          DateTime.toEpochMilliseconds,
        ),
      ),
      orThrow,
    ),
  nights: (from, to) => pipe(dateIn(from), LocalDate.daysUntil(dateIn(to))),
  invoice: (text, days) =>
    pipe(
      parse(text),
      E.map((wall) => pipe(wall, LocalDateTime.date, LocalDate.plus({ days }), LocalDate.toIso)),
      orThrow,
    ),
} satisfies Pipelines
