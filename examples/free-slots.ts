// The free slots of a room that opens overnight, in the week when the clocks go forward in Paris.
import {
  BusinessDays,
  DateTime,
  Duration,
  Interval,
  LocalDate,
  LocalDateTime,
  LocalTime,
  orThrow,
  Pattern,
  TimeWindow,
} from 'civil-ts'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'

const inParis = LocalDateTime.atZone('Europe/Paris', { gap: 'later' })
const opening = TimeWindow.of(LocalTime.literal('22:00'), LocalTime.literal('06:00'))
const calendar = orThrow(
  BusinessDays.of({
    weekend: [2, 3],
    holidays: [LocalDate.literal('2024-03-29'), LocalDate.literal('2024-04-01')],
  }),
)

const placed = ({ start, end }: Interval<LocalDateTime>) =>
  pipe(
    E.Do,
    E.apS('from', inParis(start)),
    E.apS('to', inParis(end)),
    E.flatMap(({ from, to }) => Interval.of(from, to)),
  )

const bookings = pipe(
  [
    '2024-03-28T22:00/PT3H',
    '2024-03-29T00:30/2024-03-29T04:00',
    '2024-03-30T23:00/2024-03-31T01:00',
  ],
  E.traverseArray((text) => pipe(text, Interval.fromIso(LocalDateTime.fromIso), E.flatMap(placed))),
  orThrow,
)

const free = pipe(
  Interval.fromIso(LocalDate.fromIso)('2024-03-26/P1W'),
  E.flatMap(Interval.steps({ days: 1 })),
  E.map((days) => [...days].filter(BusinessDays.includes(calendar))),
  E.flatMap(E.traverseArray((day) => pipe(opening, TimeWindow.on(day), E.flatMap(placed)))),
  E.map(Interval.subtract(bookings)),
  orThrow,
)

const show = (value: DateTime) =>
  orThrow(DateTime.format(Pattern.joda('EEE d MMM HH:mm ZZ'))(value))
for (const { start, end } of free)
  console.log(`${show(start)} to ${show(end)}: ${Duration.toIso(DateTime.diff(end)(start))}`)
