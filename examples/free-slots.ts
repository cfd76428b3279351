// The free two-hour slots of a room that opens overnight, in the week when the clocks go forward in Paris.
import { BusinessHours, DateTime, Interval, orThrow, Pattern, Result } from 'civil-ts'

const inParis = Interval.fromIso(DateTime.fromIsoWith({ zone: 'Europe/Paris' }))
const show = DateTime.format(Pattern.joda('EEE d MMM HH:mm ZZ'))

const lines = Result.run((ok) => {
  const hours = ok(
    BusinessHours.fromList('Th-Mo 22:00-06:00; 2024-03-29 off; 2024-04-01 off [Europe/Paris]'),
  )
  const week = ok(inParis('2024-03-26T12:00/P1W'))
  const bookings = ['2024-03-28T22:00/PT3H', '2024-03-29T00:30/PT3H30M', '2024-03-30T23:00/PT2H']
    .map(inParis)
    .map(ok)
  return Interval.subtract(bookings)(BusinessHours.within(week)(hours))
    .flatMap((free) => [...ok(Interval.split({ hours: 2 }, { remainder: 'drop' })(free))])
    .map(({ start, end }) => `${ok(show(start))} to ${ok(show(end))}`)
})
console.log(orThrow(lines).join('\n'))
