// The next dates of a New York meeting as Berlin sees them. The two change their clocks weeks apart.
import { DateTime, Interval, orThrow, Pattern, Recurrence, Result } from 'civil-ts'

const meeting = Recurrence.fromICal(DateTime.is)(
  [
    'DTSTART;TZID=America/New_York:20230103T100000',
    'RRULE:FREQ=WEEKLY;BYDAY=TU',
    'EXDATE;TZID=America/New_York:20240319T100000',
  ].join('\n'),
)

const weeksAhead = Interval.fromIso(DateTime.fromIso)('2024-03-01T00:00Z/P5W')

const show = DateTime.format(Pattern.joda('EEE d MMM HH:mm'))
const lines = Result.run((ok) =>
  Array.from(Recurrence.within(ok(weeksAhead))(ok(meeting)), (start) => {
    const there = ok(DateTime.inZone('Europe/Berlin')(start))
    return `${ok(show(start))} in New York is ${ok(show(there))} in Berlin`
  }),
)
console.log(orThrow(lines).join('\n'))
