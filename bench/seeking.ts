// Milliseconds for one step of a recurrence at its worst, each from a record that is new.
import { DateTime, orThrow, Recurrence } from 'civil-ts'
import { time } from './timing.js'

const start = orThrow(DateTime.fromIso('2024-01-01T00:00[America/New_York]'))
const later = (years: number): DateTime => orThrow(DateTime.plus({ years })(start))
const days = Array.from({ length: 60_000 }, (_, count) =>
  orThrow(DateTime.plus({ days: count })(start)),
)

type Step = (recurrence: Recurrence<DateTime>) => unknown

const STEPS: Record<
  string,
  readonly [rule: string, step: Step, options?: Recurrence.RecurrenceOptions<DateTime>]
> = {
  'next, a year on': ['FREQ=DAILY', Recurrence.next(later(1))],
  'next, a thousand years on': ['FREQ=DAILY', Recurrence.next(later(1000))],
  'every second of 30 February': ['FREQ=SECONDLY;BYMONTH=2;BYMONTHDAY=30', Recurrence.next(start)],
  'odd seconds at even steps': ['FREQ=SECONDLY;INTERVAL=2;BYSECOND=1', Recurrence.next(start)],
  'always in a gap that is skipped': [
    'FREQ=YEARLY;BYMONTH=3;BYDAY=2SU;BYHOUR=2',
    Recurrence.next(start),
    { gap: 'skip' },
  ],
  'the last of 2.9 million days': ['FREQ=DAILY;COUNT=2900000', Recurrence.previous(DateTime.max)],
  'the last of 250 billion seconds': [
    'FREQ=SECONDLY;COUNT=250000000000',
    Recurrence.previous(DateTime.max),
  ],
  'a count that is never reached': ['FREQ=DAILY;COUNT=1000000000', Recurrence.next(later(7000))],
  'past 60,000 exclusions in a row': ['FREQ=DAILY', Recurrence.next(start), { exclude: days }],
}

const results: Record<string, number> = {}
for (const [title, [text, step, options]] of Object.entries(STEPS)) {
  const { rule } = orThrow(Recurrence.fromRRule(start)(text))
  let recurrence: Recurrence<DateTime>
  results[title] =
    time(
      () => step(recurrence),
      () => (recurrence = orThrow(Recurrence.of(start, rule, options))),
    ) / 1e6
}
console.log(JSON.stringify(results))
