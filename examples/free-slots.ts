// The free two-hour slots of a room that opens overnight, in the week when the clocks go forward in Paris.
import { BusinessHours, DateTime, Interval, orThrow, Pattern, Result } from 'civil-ts'

const inParis = (text: string) =>
  Interval.fromIso(DateTime.parseLoose({ zone: 'Europe/Paris' }))(text)
const show = DateTime.format(Pattern.joda('EEE d MMM HH:mm ZZ'))

const lines = Result.pipe(
  Result.all({
    hours: BusinessHours.fromList(
      'Th-Mo 22:00-06:00; 2024-03-29 off; 2024-04-01 off [Europe/Paris]',
    ),
    week: inParis('2024-03-26T12:00/P1W'),
    bookings: Result.all(
      ['2024-03-28T22:00/PT3H', '2024-03-29T00:30/PT3H30M', '2024-03-30T23:00/PT2H'].map(inParis),
    ),
  }),
  ({ hours, week, bookings }) =>
    Interval.subtract(bookings)([...BusinessHours.within(week)(hours)]),
  (free) => Result.all(free.map(Interval.split({ hours: 2 }, { remainder: 'drop' }))),
  (slots) => slots.flatMap((each) => [...each]),
  (slots) => Result.all(slots.map(({ start, end }) => Result.all([show(start), show(end)]))),
)
for (const [start, end] of orThrow(lines)) console.log(`${start} to ${end}`)
