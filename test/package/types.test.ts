import { expect, test } from 'vitest'
import { complaintsAbout } from '../support/compile.js'

const PRELUDE = `
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as RA from 'fp-ts/lib/ReadonlyArray.js'
import { BusinessDays, TimeWindow, TimeZone, Chronology, DateTime, Duration, Field, Interval, Locale, LocalDate, LocalDateTime, LocalTime, PartialDateTime, Period, type CivilError, Result } from 'civil-ts'
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec'
import * as t from 'io-ts'
import * as Dates from 'civil-ts/LocalDate'
import * as C from 'civil-ts/codecs'
declare const date: LocalDate, time: LocalTime, wall: LocalDateTime, instant: DateTime, period: Period, duration: Duration, text: string
`

const SOUND = [
  ...['2024-02-29', '2000-02-29', '0000-02-29', '2023-12-31', '-000004-02-29', '+999999-01-01'].map(
    (text) => `LocalDate.literal('${text}')`,
  ),
  ...['00:00', '23:59:59', '12:30:00.123456789'].map((text) => `LocalTime.literal('${text}')`),
  "LocalDateTime.literal('2024-02-29T23:59:59.5')",
  ...['PT0S', '-P2W3DT4H5M6.7S', 'PT1.5H', 'PT-0.5S'].map((text) => `Duration.literal('${text}')`),
  ...['P1Y2M3DT4M', 'P6M-3D'].map((text) => `Period.literal('${text}')`),
  'const a: E.Either<CivilError, string> = pipe(LocalDate.fromIso(text), E.flatMap(LocalDate.plus({ months: 1 })), E.map(LocalDate.toIso))',
  'const b: Dates.LocalDate = date',
  'const generic = <A extends Interval.Endpoint>(x: A, f: (a: A) => Result<A>): Result<A> => Result.pipe(x, f, (y) => y, f)',
  'const genericStep = <A extends Interval.Endpoint>(x: A): Result<string> => Result.pipe(x, Interval.containing("day"), Interval.toIso)',
  'const c: Result<LocalDateTime> = pipe(wall, Field.set("month", 2))',
  'const h: Result<LocalDate> = pipe(LocalDate.fromIso(text), E.flatMap(Field.add("day", 1)), E.flatMap(Chronology.plus("julian", { months: 1 })))',
  'const d: Result<Interval<LocalDate>> = Interval.of(date, date)',
  'const e: readonly LocalDate[] = RA.sort(LocalDate.Ord)([date])',
  'const f: string[] = [time].map(LocalTime.toIso)',
  'const g: Result<DateTime> = pipe(instant, PartialDateTime.resolve(PartialDateTime.empty))',
  'LocalTime.plus(period), LocalTime.plus(duration), LocalDate.plus(period), LocalDate.plus({ days: undefined })',
  "LocalDate.startOf('week', { weekStart: LocalDate.dayOfWeek(date) })",
  'const i: Result<string> = Result.pipe(text, LocalDate.fromIso, Field.set("month", 2), Chronology.plus("julian", { months: 1 }), Interval.containing("week"), ({ end }) => end, LocalDate.toIso)',
  'const j: E.Either<t.Errors | CivilError | "late", number> = Result.pipe(text, C.LocalDateFromISOString.decode, LocalDate.plus({ days: 1 }), (day) => (day.year > 2000 ? E.left("late" as const) : E.right(day.year)))',
  'const k: Result<LocalDate> = pipe(Result.pipe(LocalDate.fromIso(text), LocalDate.endOf("month")), E.flatMap(LocalDate.plus({ days: 1 })))',
  `const l: E.Either<never, number> = Result.pipe(0, ${Array(12).fill('(n) => n + 1')})`,
  'const m: Result<[LocalDate, LocalTime]> = Result.all([LocalDate.fromIso(text), LocalTime.fromIso(text)])',
  'const n: Result<{ a: LocalDate }> = Result.all({ a: LocalDate.fromIso(text) })',
  'const o: Result<LocalDate[]> = Result.all([text].map(LocalDate.fromIso))',
  ...['2024-02-29T23:59:59Z', '2024-02-29T00:00:00.5-08:00', '2024-02-29T00:00:00+05:45'].map(
    (text) => `DateTime.literal('${text}')`,
  ),
  'LocalDate.weekWith({ weekStart: 7, minimalDays: 1 }), DateTime.weekWith({ weekStart: LocalDate.dayOfWeek(date), minimalDays: 4 })',
  'LocalDate.of({ year: 1 }), LocalDate.of(date), LocalDateTime.of({ year: 1, month: 2 }), LocalDateTime.of({ year: 1, month: 2, day: 3, minute: 4 })',
  'const r: StandardSchemaV1<string, LocalDate> & StandardJSONSchemaV1<string, LocalDate> = C.toStandardSchema(C.LocalDateFromRFC3339)',
  'const s: t.Type<Interval<DateTime>, { start: number; end: number }> = C.intervalFromEnds(C.DateTimeFromEpochSeconds)',
  'const u: t.TypeC<{ a: t.StringC }> = pipe(t.type({ a: t.string }), C.withJsonSchema({ title: "A" }))',
  'LocalDateTime.with(date), LocalDateTime.with(time)',
  "TimeWindow.literal('09:00/17:00'), TimeWindow.literal('22:00-06:00')",
  'const anyValues = <A>(a: A, b: unknown) => Result.all({ a, b, c: LocalDate.fromIso(text) })',
  'const mixed: Result<[LocalDate, number]> = Result.all([LocalDate.fromIso(text), 1])',
  'const ran: Result<string[]> = Result.run((ok) => [LocalDate.fromIso(text)].map(ok).map(LocalDate.toIso))',
  'const inferred = Result.run((ok) => ok(LocalDate.fromIso(text)).day), known: Result<number> = inferred',
  'const other = Result.run<LocalDate, t.Errors | CivilError>((ok) => ok(LocalDate.endOf("month")(ok(C.LocalDateFromISOString.decode(text)))))',
  'const twice = <A>(f: (a: A) => Result<A>, a: A): Result<A> => Result.run((ok) => ok(f(ok(f(a)))))',
  'const pieces = <A extends Interval.Endpoint>(a: A): Result<Interval<A>[]> => Result.run((ok) => [...ok(Interval.splitBy("day")(ok(Interval.lasting(period)(a))))])',
  'const each = <A extends Interval.Endpoint>(all: A[]): Result<Interval<A>[]> => Result.traverse(Interval.containing("day")<A>)(all)',
  'const parsed: Result<{ a: number }> = Result.run(() => JSON.parse(text)), nothing: Result<void> = Result.run((ok) => { ok(LocalDate.fromIso(text)) })',
  'const days: Result<LocalDate[]> = pipe(new Set([text]), Result.traverse(LocalDate.fromIso))',
  'const piped: t.Type<Interval<LocalDate>, { start: string; end: string }> = pipe(C.LocalDateFromISOString, C.intervalFromEnds)',
  'const open: t.Type<Interval<LocalDate>, { start: string | null; end: string | null }> = C.intervalFromEnds(C.LocalDateFromISOString, { open: LocalDate.Bounded })',
  'const explicit: t.Type<Interval<LocalDate>, { start: string; end: string }> = C.intervalFromEnds<LocalDate, string>(C.LocalDateFromISOString)',
  'pipe(C.LocalDateFromISOString, C.within({ min: date }))',
  'const flat: Result<LocalDate> = Result.run(() => LocalDate.fromIso(text))',
  'const left = Result.run((ok) => (ok(LocalDate.fromIso(text)).day > 1 ? E.left("late" as const) : 1)), isLeft: E.Either<CivilError | "late", number> = left',
  'const told = Result.run<number, CivilError | "late">((ok) => (ok(LocalDate.fromIso(text)).day > 1 ? E.left("late" as const) : 1))',
  'const sorted: LocalDate[] = [date].sort(LocalDate.compare), late: readonly LocalDate[] = pipe([date], RA.filter(LocalDate.isAfter(date)))',
  'const both: [number, number, Period, Period, Duration] = [LocalDate.daysUntil(date, date), LocalDate.unitsUntil("years", date, date), LocalDate.until(date, date), pipe(wall, LocalDateTime.until(wall, { largest: "hours" })), DateTime.durationUntil(instant, instant)]',
  'const last: t.Type<Interval<LocalDate>, { start: string; end: string }> = C.intervalFromEnds(C.LocalDateFromISOString, { inclusive: true })',
  'Locale.literal("en-US")',
]

const MISUSE = [
  ...[
    '2023-02-29',
    '1900-02-29',
    '2023-04-31',
    '2023-13-01',
    '2023-00-10',
    '2023-1-1',
    '23-01-01',
    '-000000-01-01',
    'abcd-01-01',
  ].map((text) => `LocalDate.literal('${text}')`),
  'LocalDate.literal(text)',
  ...[
    '2023-02-29T00:00:00Z',
    '2024-02-29T00Z',
    '2024-02-29T00:00:00',
    '2024-02-29T00:00:00+24:00',
  ].map((text) => `DateTime.literal('${text}')`),
  ...['09:00', '09:00/25:00', '24:00/09:00', '9:00/17:00'].map(
    (text) => `TimeWindow.literal('${text}')`,
  ),
  'LocalDate.weekWith({ weekStart: 0, minimalDays: 1 })',
  'LocalDate.weekWith({ weekStart: 7 })',
  'LocalDate.of({ month: 2, day: 3 })',
  'LocalDate.of({ year: 1, day: 3 })',
  'LocalDateTime.of({ year: 1, month: 2, hour: 3 })',
  'LocalDate.fromDayOfYear({ day: 3 })',
  'LocalDate.now()',
  'LocalTime.now({})',
  'LocalDateTime.now({ clock: Date.now })',
  "TimeZone.literal('Factory')",
  'Result.pipe(text, LocalDate.fromIso, LocalTime.toIso)',
  'Result.pipe(1, LocalDate.fromIso)',
  'Result.pipe(date, Field.set("hour", 1))',
  'const p: Result<number> = Result.pipe(text, LocalDate.fromIso, LocalDate.toIso)',
  'const q: Result<LocalDate> = Result.pipe(text, C.LocalDateFromISOString.decode)',
  'Result.run(async (ok) => ok(LocalDate.fromIso(text)))',
  'Result.run<number>(async () => 1)',
  'Result.run((ok) => ok(C.LocalDateFromISOString.decode(text)))',
  'Result.run((ok) => ok(date))',

  "LocalTime.toIsoWith({ smallestUnit: 'minute', fractionDigits: 3 })",
  "LocalTime.toRfc3339With({ smallestUnit: 'minute' })",
  "BusinessDays.of({ rules: [{ easter: 'western', month: 4 }] })",
  'BusinessDays.of({ rules: [{ month: 4, n: 1 }] })',
  ...['24:00', '12:60', '12:00:60', '1:00', '12:00:00.', '12:00:00.1234567890'].map(
    (text) => `LocalTime.literal('${text}')`,
  ),
  ...['2023-02-29T10:00', '2024-02-29T10:00Z'].map((text) => `LocalDateTime.literal('${text}')`),
  ...['P1M', 'P1Y', 'P', 'PT', 'P1DT', 'P1.5D', 'PT1.5H1M', 'PT1S1M', 'P99999999999W', '1D'].map(
    (text) => `Duration.literal('${text}')`,
  ),
  "Period.literal('P1D1Y')",
  'LocalDate.plus({ month: 1 })',
  'LocalDate.plus({ days: 1, month: 1 })',
  'LocalTime.plus({ months: 1 })',
  'LocalTime.plus({ hours: 1, months: 1 })',
  'Duration.of({ years: 1 })',
  'LocalDate.toIso({ ...date, day: 99 })',
  "LocalDate.toIso({ _tag: 'LocalDate', year: 2024, month: 1, day: 1 })",
  'pipe(date, LocalDate.isBefore(time))',
  'pipe(time, LocalDate.isBefore(date))',
  'pipe(wall, DateTime.durationUntil(instant))',
  'date.day = 1',
  'LocalDate.until(date, date, { largest: "hours" })',
  'LocalDate.isBefore(date, time)',
  'Locale.literal(text)',
  'C.intervalFromEnds(C.DateTimeFromRFC3339, { inclusive: true })',
  'const noNull: t.Type<Interval<LocalDate>, { start: string; end: string }> = C.intervalFromEnds(C.LocalDateFromISOString, { open: LocalDate.Bounded })',
  'const lost: Result<number> = Result.run(() => (text ? E.left("late" as const) : 1))',
  "LocalDate.startOf('months')",
  "LocalDate.round('hour')",
  "LocalDate.unitsUntil('day', date)",
  "LocalDate.plus({ days: 1 }, { overflow: 'constrain' })",
  'LocalDate.with({ hour: 1 })',
  'LocalTime.toIsoWith({ fractionDigits: 10 })',
  "pipe(date, Field.get('hour'))",
  "pipe(time, Field.set('month', 1))",
  'Interval.of(date, wall)',
  "LocalDate.format('Y-m-d')",
  'pipe(C.LocalDateFromISOString, C.within({ min: time }))',
]

test('sound use compiles, and misuse does not', () => {
  expect(
    complaintsAbout({
      sound: PRELUDE + SOUND.join('\n'),
      misuse: PRELUDE + MISUSE.map((line) => `// @ts-expect-error\n${line}`).join('\n'),
    }),
  ).toEqual([])
})

test('a forgotten ok gives a short error', () => {
  const [complaint] = complaintsAbout({
    forgot: `${PRELUDE}Result.run(() => LocalDate.toIso(LocalDate.fromIso(text)))`,
  })
  expect(complaint).toContain(
    "'Result<LocalDate>' is not assignable to parameter of type 'LocalDate'",
  )
  expect(complaint.length).toBeLessThan(500)
})
