// The events of an .ics file from the day FROM up to, but not on, the day TO:
//   agenda.ts FILE FROM TO [ZONE]
// They are shown in ZONE, or else in the calendar's X-WR-TIMEZONE, or else in UTC.
import { createRequire } from 'node:module'
import {
  DateTime,
  Interval,
  LocalDate,
  Pattern,
  Period,
  Recurrence,
  Result,
  TimeZone,
} from 'civil-ts'
import * as E from 'fp-ts/lib/Either.js'
import { linesOf, readCalendar, textOf, type Component } from './read-calendar.js'
import { orQuit, quit } from './read-text.js'

const [file = '', from = '', to, asked] = process.argv.slice(2)
if (!to) quit('the arguments', 'expected FILE FROM TO [ZONE]')
const { calendar, events: parsed } = readCalendar(file)

const { supplemental } = createRequire(import.meta.url)(
  'cldr-core/supplemental/windowsZones.json',
) as {
  supplemental: {
    windowsZones: { mapTimezones: { mapZone: Record<'_other' | '_type' | '_territory', string> }[] }
  }
}
const zones = Object.fromEntries(
  supplemental.windowsZones.mapTimezones
    .filter(({ mapZone }) => mapZone._territory === '001' && E.isRight(TimeZone.of(mapZone._type)))
    .map(({ mapZone }) => [mapZone._other, mapZone._type]),
)

const named = textOf(calendar, 'x-wr-timezone')
const own = named ? orQuit('X-WR-TIMEZONE', TimeZone.of(zones[named] ?? named)).id : undefined
const zone = asked ?? own ?? 'UTC'
const days = orQuit('the days', Interval.fromIso(LocalDate.fromIso)(`${from}/${to}`))
const span = orQuit('the zone', Interval.atZone(zone)(days))

type Outcome<A> = E.Either<{ readonly message: string }, A>

/** What differs between all-day events and the others. */
interface Kind<A extends LocalDate | DateTime> {
  readonly read: (text: string) => Result<Recurrence<A>>
  readonly span: Interval<A>
  /** The length of an event that gives none. */
  readonly usual: string
  readonly between: (interval: Interval<A>) => Result<Period>
  readonly plus: (amount: Period) => (start: A) => Result<A>
  readonly place: (event: Interval<A>) => Result<Interval<DateTime>>
  readonly show: (event: Interval<DateTime>) => Result<string>
}

const options = { zones, zone: own ?? zone, keepStart: true }
const [day, time] = ['yyyy-MM-dd', 'HH:mm'].map((each) => Pattern.joda(each)) as [Pattern, Pattern]

// Outlook names no zone for its calendar, but defines just one. It writes a day as midnight there.
const defined = calendar.getAllSubcomponents('vtimezone').map((each) => zones[textOf(each, 'tzid')])
const home = own ?? (defined.length === 1 ? defined[0] : undefined) ?? zone
const readDays = Recurrence.fromICal(LocalDate.is, { ...options, zone: home })

const ALL_DAY: Kind<LocalDate> = {
  read: (text) => readDays(text.replace(/;TZID=.*:(\d{8})T000000$/gim, ':$1')),
  span: days,
  usual: 'P1D',
  between: ({ start, end }) => Period.of({ days: LocalDate.daysUntil(end)(start) || 1 }),
  plus: LocalDate.plus,
  place: Interval.atZone(zone),
  show: ({ start, end }) => {
    const count = LocalDate.daysUntil(DateTime.date(end))(DateTime.date(start))
    return Result.pipe(
      start,
      DateTime.format(day),
      (date) => `${date} ${count > 1 ? `${count} days` : 'all day'}`,
    )
  },
}

const TIMED: Kind<DateTime> = {
  read: Recurrence.fromICal(DateTime.is, options),
  span,
  usual: 'PT0S',
  // RFC 5545 gives every occurrence the exact length of the first.
  between: (first) => Period.of({ seconds: Interval.duration(first).seconds }),
  plus: DateTime.plus,
  place: Interval.inZone(zone),
  show: ({ start, end }) =>
    Result.pipe(
      Result.all([day, time].flatMap((each) => [start, end].map(DateTime.format(each)))),
      ([first, last, begins, ends]) =>
        `${first} ${begins}-${first === last ? '' : `${last} `}${ends}`,
    ),
}

const events = parsed.filter((each): each is Component => !(each instanceof Error))
const isMoved = (event: Component): boolean => event.hasProperty('recurrence-id')
const isCancelled = (event: Component): boolean => /^cancelled$/i.test(textOf(event, 'status'))

const series = new Map<string, Component[]>()
for (const event of events)
  series.set(textOf(event, 'uid'), [...(series.get(textOf(event, 'uid')) ?? []), event])
const seriesOf = (event: Component): Component[] =>
  (textOf(event, 'uid') && series.get(textOf(event, 'uid'))) || [event]

/** Whether the event, or its whole series, is cancelled, or the file also holds a later version of it. */
const isWithdrawn = (event: Component): boolean =>
  isCancelled(event) ||
  seriesOf(event).some((other) =>
    textOf(other, 'recurrence-id') === textOf(event, 'recurrence-id')
      ? Number(textOf(other, 'sequence')) > Number(textOf(event, 'sequence'))
      : !isMoved(other) && isCancelled(other),
  )

/** A moved or cancelled occurrence is an event of its own, and its first place is taken out of the series. */
const ruleLines = (event: Component): string[] =>
  isMoved(event)
    ? linesOf(event, 'dtstart')
    : [
        ...['dtstart', 'rrule', 'rdate', 'exdate', 'exrule'].flatMap((name) =>
          linesOf(event, name),
        ),
        ...seriesOf(event).flatMap((other) => linesOf(other, 'recurrence-id', 'exdate')),
      ]

const listed = <A extends LocalDate | DateTime>(
  kind: Kind<A>,
  event: Component,
): Outcome<Entry[]> =>
  Result.pipe(kind.read(ruleLines(event).join('\n')), (recurrence) => {
    const [last] = linesOf(event, 'dtend', 'dtstart')
    const length = last
      ? Result.pipe(
          kind.read(last),
          ({ start }) => Interval.of(recurrence.start, start),
          kind.between,
        )
      : Period.fromIso(textOf(event, 'duration') || kind.usual)
    return Result.pipe(length, (period): Outcome<Entry[]> => {
      // An event that began before the span may reach into it.
      const earliest = kind.plus(Period.negate(period))(kind.span.start)
      const starts = Result.pipe(
        earliest,
        (start) => Interval.of(start, kind.span.end),
        (wider) => [...Recurrence.within(wider)(recurrence)],
      )
      return Result.pipe(
        starts,
        (all) => Result.all(all.map((start) => entryOf(kind, event, start, period))),
        (all) => all.filter(isInSpan),
      )
    })
  })

interface Entry {
  readonly when: Interval<DateTime>
  readonly line: string
}

const entryOf = <A extends LocalDate | DateTime>(
  kind: Kind<A>,
  event: Component,
  start: A,
  length: Period,
): Result<Entry> => {
  const when = Result.pipe(kind.plus(length)(start), (end) => Interval.of(start, end), kind.place)
  const title = textOf(event, 'summary').replace(/\s+/g, ' ')
  return Result.pipe(when, (each) =>
    Result.pipe(kind.show(each), (text) => ({ when: each, line: `${text}  ${title}` })),
  )
}

const isInSpan = ({ when }: Entry): boolean =>
  Interval.overlaps(span)(when) || Interval.contains(when.start)(span)

const entriesOf = (event: Component): Outcome<Entry[]> => {
  if (seriesOf(event).some((each) => /;RANGE=/i.test(linesOf(each, 'recurrence-id').join())))
    return E.left({ message: 'its series is changed with RANGE=THISANDFUTURE, which is not read' })
  return /T/i.test(textOf(event, 'dtstart')) ? listed(TIMED, event) : listed(ALL_DAY, event)
}

const entries: Entry[] = []
const problems = parsed.flatMap((each, index) =>
  each instanceof Error ? `event ${index + 1}: ${each.message}` : [],
)
for (const event of events.filter((each) => !isWithdrawn(each))) {
  const result = entriesOf(event)
  if (E.isRight(result)) for (const entry of result.right) entries.push(entry)
  else problems.push(`"${textOf(event, 'summary')}": ${result.left.message}`)
}

entries.sort((a, b) => DateTime.Ord.compare(a.when.start, b.when.start))
for (const { line } of entries) console.log(line)
for (const problem of problems) console.error(`cannot read ${problem}`)
process.exitCode = problems.length > 0 ? 1 : 0
