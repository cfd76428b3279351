import { pipe } from 'fp-ts/lib/function.js'
import * as RTE from 'fp-ts/lib/ReaderTaskEither.js'
import { Temporal } from 'temporal-polyfill'

export const callsLeft = (zone, limit) =>
  pipe(
    RTE.ask(),
    RTE.flatMapIO(({ clock }) => clock),
    RTE.map((millis) => {
      const first = Temporal.Instant.fromEpochMilliseconds(millis)
        .toZonedDateTimeISO(zone)
        .toPlainDate()
        .with({ day: 1 })
      return {
        start: first.toZonedDateTime(zone),
        end: first.add({ months: 1 }).toZonedDateTime(zone),
      }
    }),
    RTE.flatMap((month) =>
      pipe(
        ({ countCalls }) => countCalls(month),
        RTE.filterOrElseW(
          (used) => used < limit,
          () => ({ _tag: 'OverQuota', resets: month.end }),
        ),
      ),
    ),
    RTE.map((used) => limit - used),
  )
