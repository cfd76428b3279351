// The free slots of a room that opens overnight, in the week when the clocks go forward in Paris.
import {
  BusinessDays,
  DateTime,
  Duration,
  Interval,
  LocalDate,
  LocalDateTime,
  orThrow,
  Pattern,
  Result,
  TimeWindow,
} from 'civil-ts'

const inParis = Interval.atZone('Europe/Paris')
const opening = orThrow(TimeWindow.fromIso('22:00/06:00'))
const calendar = orThrow(
  BusinessDays.of({
    weekend: [2, 3],
    holidays: [LocalDate.literal('2024-03-29'), LocalDate.literal('2024-04-01')],
  }),
)

const bookings = Result.all(
  [
    '2024-03-28T22:00/PT3H',
    '2024-03-29T00:30/2024-03-29T04:00',
    '2024-03-30T23:00/2024-03-31T01:00',
  ].map((text) => Result.pipe(text, Interval.fromIso(LocalDateTime.fromIso), inParis)),
)

const open = Result.pipe(
  Interval.containing('week', { weekStart: 2 })(LocalDate.literal('2024-03-31')),
  Interval.steps({ days: 1 }),
  (days) => [...days].filter(BusinessDays.includes(calendar)),
  (days) => Result.all(days.map((day) => Result.pipe(opening, TimeWindow.on(day), inParis))),
)

const show = DateTime.format(Pattern.joda('EEE d MMM HH:mm ZZ'))
const describe = (slot: Interval<DateTime>) =>
  Result.pipe(
    Result.all([show(slot.start), show(slot.end)]),
    ([from, to]) => `${from} to ${to}: ${Duration.toIso(Interval.duration(slot))}`,
  )

const lines = Result.pipe(
  Result.all({ open, bookings }),
  ({ open, bookings }) => Interval.subtract(bookings)(open),
  (free) => Result.all(free.map(describe)),
)
console.log(orThrow(lines).join('\n'))
