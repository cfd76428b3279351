// The events of an .ics file from the day FROM up to, but not including, the day TO:
//   agenda.ts FILE FROM TO [ZONE]
// They are shown in ZONE, or else in the calendar's X-WR-TIMEZONE, or else in UTC.
// It needs: npm install ical.js cldr-core
import { DateTime, Interval, LocalDate, LocalTime } from 'civil-ts'
import * as E from 'fp-ts/lib/Either.js'
import { isTimed, readerOf } from './calendar-events.js'
import { isCancelled, sequenceOf, seriesIn } from './calendar-series.js'
import { zoneNamed } from './calendar-zones.js'
import { linesOf, readCalendar, textOf, type Component } from './read-calendar.js'
import { asOneLine, orQuit, quit } from './read-text.js'

const [file = '', from = '', to, asked] = process.argv.slice(2)
if (!to) quit('the arguments', 'expected FILE FROM TO [ZONE]')
const { calendar, events } = readCalendar(file)

const named = textOf(calendar, 'x-wr-timezone')
const own = named ? orQuit('X-WR-TIMEZONE', zoneNamed(named)).id : undefined
const viewer = asked ?? own ?? 'UTC'
const days = orQuit('the days', Interval.fromIso(LocalDate.fromIso)(`${from}/${to}`))
orQuit('the zone', Interval.atZone(viewer)(days))

// Outlook names no zone for its calendar, but defines just one, and ends an all-day series at midnight there.
const defined = calendar
  .getAllSubcomponents('vtimezone')
  .map((each) => zoneNamed(textOf(each, 'tzid')))
const only = defined.length === 1 && defined[0]?._tag === 'Right' ? defined[0].right : undefined
const timed = readerOf(calendar, own ?? viewer, days, viewer)
const allDay = readerOf(calendar, own ?? only ?? viewer, days, viewer)
const readerFor = (event: Component) => (isTimed(event) ? timed : allDay)

const show = (event: Component, { start, end }: Interval<DateTime>): string => {
  const [first, last] = [start, end].map(DateTime.date).map(LocalDate.toIso)
  const [begins, ends] = [start, end]
    .map(DateTime.time)
    .map(LocalTime.toIsoWith({ smallestUnit: 'minute' }))
  const count = LocalDate.daysUntil(DateTime.date(end))(DateTime.date(start))
  const when = isTimed(event)
    ? `${begins}-${count > 0 ? `${last} ` : ''}${ends}`
    : count > 1
      ? `${count} days`
      : 'all day'
  return `${first} ${when}  ${textOf(event, 'summary').replace(/\s+/g, ' ')}`
}

const entries: { readonly start: DateTime; readonly line: string }[] = []
const problems = events.flatMap((each, index) =>
  each instanceof Error ? `event ${index + 1}: ${each.message}` : [],
)
const complain = (event: Component, why: string) =>
  problems.push(`"${textOf(event, 'summary')}": ${why}`)

const add = (event: Component, lines: readonly string[]): void => {
  const found = readerFor(event).occurrences(event, lines)
  if (E.isLeft(found)) complain(event, found.left.message)
  else for (const when of found.right) entries.push({ start: when.start, line: show(event, when) })
}

for (const { main, changed } of seriesIn(
  events.flatMap((each) => (each instanceof Error ? [] : each)),
)) {
  const ranged = changed.find((event) => /;RANGE=/i.test(linesOf(event, 'recurrence-id').join()))
  if (ranged) {
    complain(main ?? ranged, 'its series is changed with RANGE=THISANDFUTURE, which is not read')
    continue
  }
  const lines = main
    ? ['dtstart', 'rrule', 'rdate', 'exdate', 'exrule'].flatMap((name) => linesOf(main, name))
    : []
  // The first place of a changed occurrence is taken out of the series.
  if (main)
    add(main, [...lines, ...changed.flatMap((event) => linesOf(event, 'recurrence-id', 'exdate'))])
  const has = main && changed.length > 0 && readerFor(main).stillHas(main, lines)
  for (const event of changed) {
    const isDeleted =
      main && has && sequenceOf(main) > sequenceOf(event) && E.isRight(has) && !has.right(event)
    if (!isDeleted && !isCancelled(event)) add(event, linesOf(event, 'dtstart'))
  }
}

for (const { line } of entries.sort((a, b) => DateTime.Ord.compare(a.start, b.start)))
  console.log(asOneLine(line))
for (const problem of problems) console.error(`cannot read ${problem}`)
process.exitCode = problems.length > 0 ? 1 : 0
