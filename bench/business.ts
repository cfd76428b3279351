// Microseconds for the jobs of business hours and billing periods, with the zone already known.
import assert from 'node:assert/strict'
import { BusinessHours, DateTime, Duration, Interval, LocalDate, orThrow } from 'civil-ts'
import { Temporal } from 'temporal-polyfill/implementation'
import { seeded } from './inputs.js'
import { time } from './timing.js'

const ZONE = 'Europe/Berlin'
const HOLIDAYS = [
  '2024-01-01',
  '2024-03-29',
  '2024-04-01',
  '2024-05-01',
  '2024-12-25',
  '2024-12-26',
]
const hoursOf = (text: string) => orThrow(BusinessHours.fromList(`${text} [${ZONE}]`))
const desk = hoursOf(`Mo-Fr 09:00-17:00; ${HOLIDAYS.map((day) => `${day} off`).join('; ')}`)

const random = seeded(23)
const instants = Array.from({ length: 50 }, () => Date.UTC(2024, 0) + random(525_600) * 60_000)
const at = (millis: number) => orThrow(DateTime.fromEpochMilliseconds(ZONE)(millis))
const YEAR = 365 * 86_400_000

const closed = new Set(HOLIDAYS)
const [opens, closes] = [new Temporal.PlainTime(9), new Temporal.PlainTime(17)]

/** The loop that a user of Temporal writes. It visits each day's window, in milliseconds, until told to stop. */
const walk = (from: number, visit: (start: number, end: number) => boolean): void => {
  const first = Temporal.Instant.fromEpochMilliseconds(from).toZonedDateTimeISO(ZONE).toPlainDate()
  for (let day = first; ; day = day.add({ days: 1 })) {
    if (day.dayOfWeek > 5 || closed.has(day.toString())) continue
    const place = (plainTime: Temporal.PlainTime) =>
      day.toZonedDateTime({ timeZone: ZONE, plainTime }).epochMilliseconds
    const [start, end] = [Math.max(from, place(opens)), place(closes)]
    if (end > start && visit(start, end)) return
  }
}

type Job = (millis: number) => number

const RACES: Record<string, readonly [own: Job, loop: Job]> = {
  'a deadline 40 open hours away': [
    (from) =>
      DateTime.toEpochMilliseconds(orThrow(BusinessHours.plus(desk, { hours: 40 })(at(from)))),
    (from) => {
      let [left, due] = [40 * 3_600_000, 0]
      walk(from, (start, end) => {
        due = start + left
        left -= end - start
        return left <= 0
      })
      return due
    },
  ],
  'the open time in a year': [
    (from) =>
      Duration.total('milliseconds')(orThrow(BusinessHours.until(desk, at(from + YEAR))(at(from)))),
    (from) => {
      let total = 0
      walk(from, (start, end) => {
        total += Math.max(0, Math.min(end, from + YEAR) - start)
        return end >= from + YEAR
      })
      return total
    },
  ],
}

const results: Record<string, number> = {}
const micros = (job: Job, inputs = instants): number =>
  time(() => inputs.map(job)) / inputs.length / 1000

for (const [title, [own, loop]] of Object.entries(RACES)) {
  assert.deepEqual(instants.map(own), instants.map(loop), title)
  results[title] = micros(own)
  results[`${title}, by a loop`] = micros(loop)
}

const anchor = at(Date.UTC(2024, 0, 31, 8))
for (const [unit, steps] of ['minutes', 'days', 'months'].flatMap((each) =>
  [1, 1e6].map((count) => [each, count] as const),
)) {
  const value = orThrow(DateTime.plus({ [unit]: steps })(anchor))
  const containing = Interval.stepContaining(anchor, { [unit]: 1 })
  results[`stepContaining, ${steps.toLocaleString('en')} ${unit} on`] = micros(
    () => orThrow(containing(value)).end.day,
  )
}

const days = Array.from({ length: 10_000 }, (_, index) =>
  orThrow(LocalDate.fromEpochDay(19_723 + index)),
)
const [always, rarely] = [hoursOf('24/7'), hoursOf('Mo 09:00-09:01')]
const WORST: Record<string, () => unknown> = {
  'the next closing of hours that never close': () => BusinessHours.nextClosing(always)(anchor),
  '80 hours at a minute a week': () => orThrow(BusinessHours.plus(rarely, { hours: 80 })(anchor)),
  'a billion hours, which is refused': () => BusinessHours.plus(desk, { hours: 1e9 })(anchor),
  '10,000 holidays in a row, made and passed': () =>
    BusinessHours.nextOpening(
      orThrow(BusinessHours.of({ zone: ZONE, week: desk.week, holidays: days })),
    )(anchor),
}
for (const [title, run] of Object.entries(WORST)) results[title] = time(run) / 1000
console.log(JSON.stringify(results))
