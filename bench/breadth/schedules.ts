// Working days, opening hours and recurrence.
import * as fns from 'date-fns'
import OpeningHours from 'opening_hours'
import { RRuleTemporal } from 'rrule-temporal'
import { civil, date, job, jsDate, jsDay, listOf, orThrow, small, stamp } from './setup.js'

const { BusinessDays, BusinessHours, DateTime, LocalDate, Recurrence } = civil

const calendar = orThrow(BusinessDays.of({}))
const later = listOf((at) => orThrow(LocalDate.plus({ weeks: small(at) })(date(at))))
const jsLater = listOf((at) => fns.addWeeks(jsDay(at), small(at)))

const HOURS = 'Mo-Fr 09:00-12:00,13:00-17:30; Sa 09:00-13:00'
const [hours, peerHours] = [
  orThrow(BusinessHours.fromList(`${HOURS} [UTC]`)),
  new OpeningHours(HOURS),
]

const SERIES = 'DTSTART;TZID=Europe/Berlin:19970106T093000\nRRULE:FREQ=WEEKLY;BYDAY=MO,TH'
const SHORT = `${SERIES};COUNT=10`
const read = Recurrence.fromICal(DateTime.is)
const [series, peerSeries] = [orThrow(read(SERIES)), new RRuleTemporal({ rruleString: SERIES })]

export const SCHEDULES = [
  job('`BusinessDays.includes`', (at) => BusinessDays.includes(calendar)(date(at)), {
    'date-fns': (at) => !fns.isWeekend(jsDay(at)),
  }),
  job('`BusinessDays.plus`', (at) => BusinessDays.plus(calendar, 1 + 5 * small(at))(date(at)), {
    'date-fns': (at) => fns.addBusinessDays(jsDay(at), 1 + 5 * small(at)),
  }),
  job('`BusinessDays.until`', (at) => BusinessDays.until(calendar, later(at))(date(at)), {
    'date-fns': (at) => fns.differenceInBusinessDays(jsLater(at), jsDay(at)),
  }),
  job('`BusinessHours.includes`', (at) => BusinessHours.includes(hours)(stamp(at)), {
    opening_hours: (at) => peerHours.getState(jsDate(at)),
  }),
  job(
    '`BusinessHours`: the next change',
    (at) =>
      (BusinessHours.includes(hours)(stamp(at))
        ? BusinessHours.nextClosing
        : BusinessHours.nextOpening)(hours)(stamp(at)),
    { opening_hours: (at) => peerHours.getNextChange(jsDate(at)) },
    100,
  ),
  job(
    '`Recurrence.next`',
    (at) => Recurrence.next(stamp(at))(series),
    { 'rrule-temporal': (at) => peerSeries.next(jsDate(at)) },
    50,
  ),
  job(
    'read a rule, and list ten',
    () => [...Recurrence.occurrences(orThrow(read(SHORT)))],
    { 'rrule-temporal': () => new RRuleTemporal({ rruleString: SHORT }).all() },
    20,
  ),
]
