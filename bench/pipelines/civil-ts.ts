import type * as Civil from 'civil-ts'
import { PATTERN, ZONE } from '../library.js'
import type { Pipelines } from './jobs.js'

/** It takes the library, so that an earlier release can run the same code. */
export const pipelinesOf = ({
  DateTime,
  LocalDate,
  LocalDateTime,
  orThrow,
  Pattern,
  Result,
}: typeof Civil): Pipelines => {
  const parse = LocalDateTime.parse(Pattern.joda(PATTERN))
  const dateIn = (text: string) =>
    orThrow(Result.pipe(text, DateTime.fromRfc3339, DateTime.inZone(ZONE), DateTime.date))
  return {
    monthEnd: (text, months) =>
      orThrow(
        Result.pipe(
          text,
          LocalDate.fromIso,
          LocalDate.plus({ months }),
          LocalDate.endOf('month'),
          LocalDate.toIso,
        ),
      ),
    dayStart: (text, days) =>
      orThrow(
        Result.pipe(
          text,
          DateTime.fromRfc3339,
          DateTime.inZone(ZONE),
          DateTime.plus({ days }),
          DateTime.startOf('day'),
          DateTime.toEpochMilliseconds,
        ),
      ),
    weekKey: (millis) =>
      orThrow(
        Result.pipe(
          millis,
          DateTime.fromEpochMilliseconds(ZONE),
          DateTime.date,
          LocalDate.startOf('week'),
          LocalDate.toIso,
        ),
      ),
    reminder: (text, days) =>
      orThrow(
        Result.pipe(
          text,
          LocalDateTime.fromIso,
          LocalDateTime.plus({ days }),
          LocalDateTime.with({ hour: 9 }),
          LocalDateTime.atZone(ZONE),
          DateTime.toEpochMilliseconds,
        ),
      ),
    nights: (from, to) => LocalDate.daysUntil(dateIn(to))(dateIn(from)),
    invoice: (text, days) =>
      orThrow(
        Result.pipe(text, parse, LocalDateTime.date, LocalDate.plus({ days }), LocalDate.toIso),
      ),
  }
}
