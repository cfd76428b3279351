import { PGlite } from '@electric-sql/pglite'
import { BusinessDays, BusinessHours, DateTime, Interval, LocalDate, LocalDateTime } from 'civil-ts'
import { arbitrary } from 'civil-ts/testing'
import fc from 'fast-check'
import * as TE from 'fp-ts/lib/TaskEither.js'
import { Temporal } from 'temporal-polyfill'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { recipeNamed } from '../scripts/recipes.js'
import { programsOf, textOf } from '../test/support/docs.js'
import { countedLaw, date, duration, law, ok, period } from '../test/support/values.js'
import { runExamples } from './support/docs.js'
import { bookings } from './temporal/bookings.js'
import { deadline } from './temporal/deadline.js'
import { freeSlots } from './temporal/free-slots.js'
import { countBy } from './temporal/counts.js'
import { paymentDates } from './temporal/loan.js'
import { payroll } from './temporal/payroll.js'
import { picker } from './temporal/picker.js'
import { callsLeft } from './temporal/quota.js'
import { reminders } from './temporal/reminders.js'
import { rota } from './temporal/rota.js'
import { upgrade } from './temporal/upgrade.js'
import { sharedSlots } from './temporal/shared-slots.js'
import { invoices } from './temporal/invoices.js'

// The Temporal versions know only one window a day, which does not cross midnight or a change of the clocks.

const PAGES = ['docs/recipes.md', 'docs/working-days.md']
const ours = {}
for (const page of PAGES) Object.assign(ours, await runExamples(programsOf(page)[0][1]))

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

const theirText = ({ start, end }) => `${start}/${end}`
const days = fc.nat(800).map((count) => Date.UTC(2023, 0, 31, 1) + count * 43_200_000)

law('reminders', days, zones, fc.constantFrom([6, 7], [5]), (issued, zone, weekend) => {
  const holidays = ['2023-12-25', '2023-12-26', '2024-01-01', '2023-04-07', '2023-04-10']
  const calendar = ok(BusinessDays.of({ weekend, holidays: holidays.map(date) }))
  expect(ours.reminders(at(issued), zone, calendar).map(DateTime.toIso)).toEqual(
    reminders(theirAt(issued).toInstant(), zone, { weekend, holidays: new Set(holidays) }).map(
      String,
    ),
  )
})

countedLaw(
  'an upgrade',
  0.4,
  days,
  zones,
  fc.constantFrom('P1M', 'P3M', 'P1Y', 'P2W', 'P1M15D', 'PT1H', 'P0D', '-P1M'),
  quarters,
  (started, zone, every, now) => {
    const plan = {
      started: `${theirAt(Math.min(started, now)).withTimeZone(zone)}`,
      every,
      cents: 4999,
    }
    const [own, their] = [ours.upgrade(at(now))(plan), upgrade(theirAt(now).toInstant())(plan)]
    expect(own._tag).toBe(their._tag)
    if (own.right)
      expect([Interval.toIso(own.right.period), own.right.credit]).toEqual([
        theirText(their.right.period),
        their.right.credit,
      ])
    return own.right
  },
)

law('a rota', quarters, zones, fc.array(spans(900), { maxLength: 4 }), (first, zone, covers) => {
  const overrides = (make) => covers.map((ends, index) => ({ person: index, during: make(ends) }))
  const own = ours.rota(ok(DateTime.inZone(zone)(at(first))), 5, ['A', 'B'], overrides(interval))
  const their = rota(theirAt(first).withTimeZone(zone), 5, ['A', 'B'], overrides(theirInterval))
  expect(
    own.map(({ person, during }) => [
      person,
      ...[during.start, during.end].map(DateTime.toEpochMilliseconds),
    ]),
  ).toEqual(
    their.map(({ person, during }) => [
      person,
      during.start.epochMilliseconds,
      during.end.epochMilliseconds,
    ]),
  )
})

test('a quota', () =>
  fc.assert(
    fc.asyncProperty(
      days,
      zones,
      fc.constantFrom(TE.right(3), TE.right(10), TE.left('StoreDown')),
      async (now, zone, count) => {
        const outcome = async (recipe, show) => {
          const asked = []
          const countCalls = ({ start, end }) => (asked.push(show(start), show(end)), count)
          const { left, right } = await recipe(zone, 10)({ clock: () => now, countCalls })()
          return [asked, right, left?.resets ? show(left.resets) : left]
        }
        expect(await outcome(ours.callsLeft, DateTime.toIso)).toEqual(
          await outcome(callsLeft, String),
        )
      },
    ),
  ))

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
      ours.freeSlots(own, interval(when), booked.map(interval), zone).map(Interval.toIso),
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
    expect(ours.invoices(ok(Interval.of(date(started), ended)), period(every), 999)).toEqual(
      invoices(from, to, Temporal.Duration.from(every), 999),
    )
  },
)

law('payroll', fc.array(spans(150), { maxLength: 5 }), zones, (shifts, zone) => {
  expect(ok(ours.payroll(shifts.map(interval), zone))).toEqual(
    payroll(shifts.map(theirInterval), zone),
  )
})

law(
  'counts',
  fc.constantFrom('day', 'week', 'month'),
  fc.constantFrom('2024-02-20', '2024-03-11', '2024-03-31'),
  zones,
  fc.array(quarters, { maxLength: 30 }),
  (unit, first, zone, events) => {
    const ends = [first, '2024-04-09']
    const [start, end] = ends.map((text) => Temporal.PlainDate.from(text))
    expect([
      ...ours.countBy(unit, ok(Interval.of(...ends.map(date))), zone, events.map(at)),
    ]).toEqual([...countBy(unit, { start, end }, zone, events.map(theirAt))])
  },
)

countedLaw(
  'shared slots',
  0.3,
  fc.array(fc.tuple(schedules, fc.array(spans(30), { maxLength: 5 })), {
    minLength: 1,
    maxLength: 3,
  }),
  spans(1500),
  fc.constantFrom(30, 45),
  (people, when, minutes) => {
    const expected = sharedSlots(
      people.map(([[, hours], busy]) => ({ hours, busy: busy.map(theirInterval) })),
      theirInterval(when),
      minutes,
    )
    const own = ours.sharedSlots(
      people.map(([[hours], busy]) => ({ hours, busy: busy.map(interval) })),
      interval(when),
      minutes,
    )
    expect(own.map(Interval.toIso)).toEqual(expected.map(({ start, end }) => `${start}/${end}`))
    return expected.length > 0
  },
)

law(
  'a date picker',
  arbitrary
    .localDateTime({ min: '1900-01-01T00:00', max: '2100-01-01T00:00' })
    .map(LocalDateTime.toIso),
  fc.constantFrom('en-US', 'de', 'ar-EG'),
  (value, locale) => {
    expect(ok(ours.picker(value, locale))).toEqual(picker(value, locale))
  },
)

law(
  'a loan',
  arbitrary.localDate({ min: '2000-01-01', max: '2090-01-01' }),
  fc.constantFrom(1, 3, 6),
  (start, every) => {
    expect(ours.paymentDates(start, every, 6)).toEqual(
      paymentDates(Temporal.PlainDate.from(LocalDate.toIso(start)), every, 6),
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
  [{ reminders: 'reminders', upgrade: 'upgrade', rota: 'rota', callsLeft: 'quota' }, 0.75],
  [{ deadline: 'deadline' }, 0.99],
  [{ freeSlots: 'free-slots' }, 0.99],
  [{ invoices: 'invoices' }, 0.99],
  [{ bookings: 'bookings' }, 0.99],
  [{ payroll: 'payroll', countBy: 'counts', sharedSlots: 'shared-slots', picker: 'picker' }, 0.8],
  [{ paymentDates: 'loan' }, 0.65],
])('%j takes at most %d of the tokens of Temporal, with no orThrow', (files, share) => {
  const own = Object.keys(files).map(recipeNamed)
  const theirs = Object.values(files).map((file) => textOf(`integration/temporal/${file}.ts`))
  const [ownTokens, theirTokens] = [own, theirs].map((codes) =>
    codes.reduce((sum, code) => sum + tokensOf(code), 0),
  )
  expect(ownTokens / theirTokens).toBeLessThanOrEqual(share)
  // The loan's calendar is a constant, and the only exception.
  expect(own.join().replace('orThrow(Days.fromList(TARGET))', '')).not.toContain('orThrow')
})
