// Each gives the first occurrences of iCalendar lines in UTC, as epoch milliseconds.
import { DateTime, Recurrence } from 'civil-ts'
import ICAL from 'ical.js'
import rrule from 'rrule'
import { take } from './naive-recurrence.js'
import { ok } from './values.js'

const MOST = 12

const ours = (keepStart) => (text) =>
  take(Recurrence.occurrences(ok(Recurrence.fromICal(DateTime.is, { keepStart })(text))), MOST).map(
    DateTime.toEpochMilliseconds,
  )

export const ICAL_READERS = {
  fromICal: ours(false),
  'fromICal with keepStart': ours(true),
  'rrule.js': (text) =>
    rrule
      .rrulestr(text, { forceset: true, unfold: true })
      .all((_, index) => index < MOST)
      .map(Number),
  'ical.js': (text) => {
    const event = new ICAL.Component(ICAL.parse(`BEGIN:VEVENT\r\n${text}\r\nEND:VEVENT`))
    const iterator = new ICAL.Event(event).iterator()
    const found = []
    for (let next = iterator.next(); next && found.length < MOST; next = iterator.next())
      found.push(next.toUnixTime() * 1000)
    return found
  },
}
