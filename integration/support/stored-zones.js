// `store` prints values, intervals and series as each codec writes them under this Node's zone rules.
// `open` reads that from standard input, and prints what each opens as.
import { readFileSync } from 'node:fs'
import {
  DateTime,
  Interval,
  LocalDate,
  LocalDateTime,
  orThrow,
  Recurrence,
  toArray,
} from 'civil-ts'
import * as C from 'civil-ts/codecs'

const KEEP = { mismatch: 'keepInstant' }
const text = orThrow(C.dateTimeFromISOString(KEEP))

/** Each as the codec that stores it, and the one that opens it. */
const CODECS = {
  DateTime: [
    [C.DateTimeFromRecord],
    [C.DateTimeFromISOString, text],
    [C.ZonedDateTimeFromISOString, orThrow(C.zonedDateTimeFromISOString(KEEP))],
    [C.DateTimeFromRFC3339],
    [C.DateTimeFromSQL],
  ],
  Interval: [
    [C.IntervalFromRecord],
    [C.interval(C.DateTimeFromISOString), C.interval(text)],
    [C.intervalFromEnds(C.DateTimeFromISOString), C.intervalFromEnds(text)],
    [C.intervalFromSQL(C.DateTimeFromSQL)],
  ],
  Recurrence: [[C.recurrenceFromRecord(DateTime.is)], [C.recurrenceFromICal(DateTime.is)]],
}

/** What must stay: an instant, or the day of each occurrence. */
const meaningOf = (value) => {
  if (value._tag === 'DateTime') return DateTime.toEpochSeconds(value)
  if (value._tag === 'Interval') return [value.start, value.end].map(meaningOf)
  return toArray(Recurrence.occurrences(value))
    .map((each) => `${LocalDate.toIso(DateTime.date(each))} ${each.minute}`)
    .join()
}

const seriesAround = (zone, change, hour) => {
  const on = (days) =>
    orThrow(
      LocalDateTime.of({
        ...orThrow(LocalDate.plus({ days })(DateTime.date(change))),
        hour,
        minute: 30,
      }),
    )
  return [-200, -2, 0].flatMap((first) =>
    [{ count: 3 - first }, { until: on(2) }, { until: on(0) }].flatMap((end) =>
      [[], [on(0)], [on(1)]].map((exclude) =>
        orThrow(
          Recurrence.atZone(zone)(
            orThrow(
              Recurrence.of(
                on(first),
                { frequency: 'daily', ...end },
                { exclude, include: [on(9)] },
              ),
            ),
          ),
        ),
      ),
    ),
  )
}

const valuesIn = (zone) => {
  const changes = [orThrow(DateTime.fromIso(`2026-10-01T00:00[${zone}]`))]
  while (changes.length < 4) changes.push(DateTime.nextTransition(changes.at(-1)).value)
  return changes.flatMap((change) => {
    const values = [-1, 0, 30].map((hours) => orThrow(DateTime.plus({ hours })(change)))
    return [
      ...values,
      orThrow(Interval.of(values[0], values[2])),
      ...[1, 2, 3, 12].flatMap((hour) => seriesAround(zone, change, hour)),
    ]
  })
}

const store = () =>
  ['America/Vancouver', 'Africa/Casablanca'].flatMap(valuesIn).flatMap((value) =>
    CODECS[value._tag].map(([codec], at) => ({
      tag: value._tag,
      at,
      stored: codec.encode(value),
      meaning: meaningOf(value),
    })),
  )

const open = () =>
  JSON.parse(readFileSync(0, 'utf8')).map(({ tag, at, stored }) => {
    const opened = CODECS[tag][at].at(-1).decode(stored)
    const isStale = CODECS[tag][at][0].decode(stored)._tag === 'Left'
    return {
      isStale,
      meaning: opened._tag === 'Right' ? meaningOf(opened.right) : opened.left[0].message,
    }
  })

console.log(JSON.stringify(process.argv[2] === 'store' ? store() : open()))
