// The free two-hour slots of a room that opens overnight, in the week when the clocks go forward in Paris.
import { BusinessHours, DateTime, Interval, orThrow, Pattern, TimeZone } from 'civil-ts/direct'

const zone = TimeZone.literal('Europe/Paris')
const inParis = (text: string) => orThrow(Interval.fromIso(DateTime.fromIsoWith({ zone }))(text))
const show = DateTime.format(Pattern.joda('EEE d MMM HH:mm ZZ'))

const hours = orThrow(
  BusinessHours.fromListWith({ zone })('Th-Mo 22:00-06:00; 2024-03-29 off; 2024-04-01 off'),
)
const open = BusinessHours.within(inParis('2024-03-26T12:00/P1W'))(hours)
const bookings = ['2024-03-28T22:00/PT3H', '2024-03-29T00:30/PT3H30M', '2024-03-30T23:00/PT2H']

const slots = Interval.subtract(bookings.map(inParis))(open)
  .flatMap((free) => [...Interval.split({ hours: 2 }, { remainder: 'drop' })(free)])
  .map(Interval.inZone(zone))

for (const { start, end } of slots) console.log(`${show(start)} to ${show(end)}`)
