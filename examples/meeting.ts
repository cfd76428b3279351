// The next dates of a New York meeting as Berlin sees them. The two change their clocks weeks apart.
import { DateTime, Interval, orThrow, Pattern, Recurrence, TimeZone } from 'civil-ts/direct'

const meeting = Recurrence.fromICal(DateTime.isZoned)(
  [
    'DTSTART;TZID=America/New_York:20230103T100000',
    'RRULE:FREQ=WEEKLY;BYDAY=TU',
    'EXDATE;TZID=America/New_York:20240319T100000',
  ].join('\n'),
)

const weeksAhead = Interval.fromIso(DateTime.fromIso)('2024-03-01T00:00Z/P5W')

const show = DateTime.format(Pattern.joda('EEE d MMM HH:mm'))
const inBerlin = DateTime.inZone(TimeZone.literal('Europe/Berlin'))

for (const start of Recurrence.within(orThrow(weeksAhead))(orThrow(meeting)))
  console.log(`${show(start)} in New York is ${show(inBerlin(start))} in Berlin`)
