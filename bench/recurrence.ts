// Times one library on recurrence rules, each read afresh from its text: recurrence.ts LIBRARY
import assert from 'node:assert/strict'
import { DateTime, orThrow, Recurrence } from 'civil-ts'
import rrule from 'rrule'
import { RRuleTemporal } from 'rrule-temporal'
import { time } from './timing.js'

interface Rules {
  list(text: string): number[]
  after(text: string, millis: number): number | undefined
}

const read = (text: string) => orThrow(Recurrence.fromICal(DateTime.is, { keepStart: false })(text))

const LIBRARIES: Record<string, Rules> = {
  'civil-ts': {
    list: (text) => Array.from(Recurrence.occurrences(read(text)), DateTime.toEpochMilliseconds),
    after: (text, millis) => {
      const found = Recurrence.next(orThrow(DateTime.fromEpochMilliseconds('Z')(millis)))(
        read(text),
      )
      return found._tag === 'Some' ? DateTime.toEpochMilliseconds(found.value) : undefined
    },
  },
  rrule: {
    list: (text) => rrule.rrulestr(text).all().map(Number),
    after: (text, millis) => rrule.rrulestr(text).after(new Date(millis))?.getTime(),
  },
  'rrule-temporal': {
    list: (rruleString) =>
      new RRuleTemporal({ rruleString }).all().map((value) => value.epochMilliseconds),
    after: (rruleString, millis) =>
      new RRuleTemporal({ rruleString }).next(new Date(millis))?.epochMilliseconds,
  },
}

const library = LIBRARIES[process.argv[2] ?? ''] as Rules
const since = (year: number, rule: string): string =>
  `DTSTART;TZID=America/New_York:${year}0101T090000\nRRULE:${rule}`
const NEW_YEAR = Date.UTC(2026, 0, 1)

/** Each job gives one instant, which was worked out by hand. */
const JOBS: Record<string, readonly [run: () => number | undefined, answer: string]> = {
  'list 1,000 daily occurrences': [
    () => library.list(since(2024, 'FREQ=DAILY;COUNT=1000'))[999],
    '2026-09-26T13:00Z',
  ],
  'list 120 last Fridays': [
    () => library.list(since(2024, 'FREQ=MONTHLY;BYDAY=-1FR;COUNT=120'))[119],
    '2033-12-30T14:00Z',
  ],
  'first of 2026, daily since 1990': [
    () => library.after(since(1990, 'FREQ=DAILY'), NEW_YEAR),
    '2026-01-01T14:00Z',
  ],
  'first of 2026, two days a week since 1990': [
    () => library.after(since(1990, 'FREQ=WEEKLY;BYDAY=MO,FR'), NEW_YEAR),
    '2026-01-02T14:00Z',
  ],
}

const results: Record<string, number> = {}
for (const [title, [run, answer]] of Object.entries(JOBS)) {
  assert.equal(run(), Date.parse(answer), title)
  results[title] = time(run, undefined, 300)
}
console.log(JSON.stringify(results))
