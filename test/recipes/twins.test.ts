import { PGlite } from '@electric-sql/pglite'
import { BusinessHours, DateTime, Interval, LocalDate } from 'civil-ts'
import fc from 'fast-check'
import { Temporal } from 'temporal-polyfill'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { programsOf, runExamples, textOf } from '../support/docs.js'
import { date, duration, law, ok, period } from '../support/values.js'
import { bookings } from './temporal/bookings.js'
import { deadline } from './temporal/deadline.js'
import { freeSlots } from './temporal/free-slots.js'
import { invoices } from './temporal/invoices.js'

// The twins know only one window a day, which does not cross midnight or a change of the clocks.

const PAGE = 'docs/recipes.md'
const ours = await runExamples(programsOf(PAGE)[0][1])

const zones = fc.constantFrom(
  'Europe/Berlin',
  'America/New_York',
  'Australia/Lord_Howe',
  'Asia/Kathmandu',
)
const quarters = fc.nat(40 * 96).map((count) => Date.UTC(2024, 2, 5) + count * 900_000)
const spans = (most) =>
  fc
    .tuple(quarters, fc.integer({ min: 1, max: most }))
    .map(([start, count]) => [start, start + count * 900_000])
const windows = fc.tuple(
  fc.constantFrom('04:00', '09:00', '09:30'),
  fc.constantFrom('12:15', '17:00', '23:00'),
)

const schedules = fc
  .record({
    zone: zones,
    week: fc.record({ 1: windows, 2: windows, 5: windows, 7: windows }, { requiredKeys: ['1'] }),
    holidays: fc.subarray(['2024-03-10', '2024-03-29', '2024-04-01', '2024-04-02']),
  })
  .map(({ zone, week, holidays }) => [
    ok(
      BusinessHours.of({
        zone,
        week: Object.fromEntries(
          Object.entries(week).map(([day, ends]) => [day, [ends.join('/')]]),
        ),
        holidays: holidays.map(date),
      }),
    ),
    { zone, week, holidays: new Set(holidays) },
  ])

const at = (millis) => ok(DateTime.fromEpochMilliseconds('UTC')(millis))
const theirAt = (millis) => Temporal.Instant.fromEpochMilliseconds(millis).toZonedDateTimeISO('UTC')
const interval = (ends) => ok(Interval.of(...ends.map(at)))
const theirInterval = ([start, end]) => ({ start: theirAt(start), end: theirAt(end) })

law(
  'a deadline',
  schedules,
  quarters,
  fc.integer({ min: 1, max: 60 }),
  fc.array(spans(500), { maxLength: 6 }),
  ([own, their], opened, hours, some) => {
    const pauses = some.filter(([start]) => start >= opened)
    expect(
      DateTime.toIso(
        ok(ours.deadline(own, at(opened), duration(`PT${hours}H`), pauses.map(interval))),
      ),
    ).toBe(
      `${deadline(their, theirAt(opened), Temporal.Duration.from({ hours }), pauses.map(theirInterval))}`,
    )
  },
)

law(
  'free slots',
  schedules,
  spans(500),
  fc.array(spans(100), { maxLength: 12 }),
  zones,
  ([own, their], when, booked, zone) => {
    expect(
      ok(ours.freeSlots(own, interval(when), booked.map(interval), zone)).map(Interval.toIso),
    ).toEqual(
      freeSlots(their, theirInterval(when), booked.map(theirInterval), zone).map(
        ({ start, end }) => `${start}/${end}`,
      ),
    )
  },
)

law(
  'invoices',
  fc.constantFrom('2024-01-31', '2024-02-29', '2023-08-30', '2024-03-15'),
  fc.nat(900),
  fc.constantFrom('P1M', 'P3M', 'P1Y', 'P2W', 'P1M15D'),
  (started, days, every) => {
    const ended = ok(LocalDate.plus({ days })(date(started)))
    const [from, to] = [started, LocalDate.toIso(ended)].map((text) =>
      Temporal.PlainDate.from(text),
    )
    expect(ok(ours.invoices(date(started), ended, period(every), 999))).toEqual(
      invoices(from, to, Temporal.Duration.from(every), 999),
    )
  },
)

test('the route', async () => {
  const db = new PGlite()
  await db.exec('create table bookings (during tstzrange)')
  const good = { start: '2024-11-03T05:30:00Z', length: 'PT1H', zone: 'America/New_York' }
  const changes = [
    {},
    { start: '2024-02-29T23:59:59.5+05:45', length: 'PT8H' },
    { start: '2023-02-29T10:00:00Z' },
    { start: '2024-02-29T10:00:00', zone: 'Mars/Olympus' },
    { length: 'PT14M' },
    { length: 'P1M', zone: 7 },
    { start: undefined },
  ]
  const outcomes = async (app) => {
    const answers = []
    for (const change of changes) {
      const headers = { 'content-type': 'application/json' }
      const response = await app.request('/', {
        method: 'POST',
        headers,
        body: JSON.stringify({ ...good, ...change }),
      })
      const { during, error } = await response.json()
      answers.push([response.status, during ?? error.map(({ path }) => path)])
    }
    return { answers, rows: (await db.query('delete from bookings returning during::text')).rows }
  }
  const own = await outcomes(ours.bookings(db))
  expect(own).toEqual(await outcomes(bookings(db)))
  expect(own.rows).toHaveLength(2)
  await db.close()
})

/** Less its imports, types, comments and layout. */
const tokensOf = (code) => {
  const { outputText } = ts.transpileModule(code.replace(/^import .*/gm, ''), {
    compilerOptions: { target: ts.ScriptTarget.ESNext, removeComments: true },
  })
  const count = (node) =>
    node.getChildren().reduce((sum, child) => sum + count(child), Number(ts.isToken(node)))
  return count(ts.createSourceFile('job.js', outputText, ts.ScriptTarget.ESNext, true))
}

test.each([
  ['deadline', 'deadline'],
  ['freeSlots', 'free-slots'],
  ['invoices', 'invoices'],
  ['bookings', 'bookings'],
])('%s is shorter than its twin, with no orThrow', (name, file) => {
  const own = [...textOf(PAGE).matchAll(/^```ts\n(.*?)^```/gms)].find(([, code]) =>
    code.includes(`export const ${name} `),
  )[1]
  expect(tokensOf(own)).toBeLessThan(tokensOf(textOf(`test/recipes/temporal/${file}.ts`)))
  expect(own).not.toContain('orThrow')
})
