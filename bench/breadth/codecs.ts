// Codecs, on 10,000 rows at a time, and the arbitraries.
import * as joda from '@js-joda/core'
import fc from 'fast-check'
import * as t from 'io-ts'
import * as luxon from 'luxon'
import { z } from 'zod'
import { anyMillis, C, civil, HOUR, isoOf, job, many, orThrow, testing, type Job } from './setup.js'

const ROWS = 10_000

/** As a body from outside would be. */
const parsed = <A>(value: A): A => JSON.parse(JSON.stringify(value)) as A
const millis = many(ROWS, anyMillis)
const rowsOf = <A>(make: (iso: string, millis: number) => A): A[] =>
  parsed(millis.map((each) => make(isoOf(each), each)))

const toDate = (text: string) => new Date(text)
const [zodStamp, zodDate] = [
  z.iso.datetime({ offset: true }).transform(toDate),
  z.iso.date().transform(toDate),
]
const valuesOf = <A>(codec: t.Type<A, unknown>, rows: unknown[]): A[] =>
  rows.map((row) => (codec.decode(row) as { right: A }).right)

const decoding = <I>(
  title: string,
  codec: t.Mixed,
  rows: I[],
  peers: Record<string, (rows: I[]) => unknown>,
): Job => {
  const list = t.array(codec)
  const ways = Object.entries(peers).map(([name, way]) => [name, () => way(rows)] as const)
  return job(`decode ${title}`, () => list.decode(rows), Object.fromEntries(ways), 1)
}

const encoding = <I, P>(
  title: string,
  codec: t.Mixed,
  rows: I[],
  peer: string,
  read: (row: I) => P,
  write: (value: P) => unknown,
): Job => {
  const [list, values, theirs] = [t.array(codec), valuesOf(codec, rows), rows.map(read)]
  return job(`encode ${title}`, () => list.encode(values), { [peer]: () => theirs.map(write) }, 1)
}

const byZod = (schema: z.ZodType) => {
  const list = z.array(schema)
  return { zod: (rows: unknown[]) => list.safeParse(rows) }
}

const [stamps, dates, months] = [
  rowsOf((iso) => iso.replace('.000', '')),
  rowsOf((iso) => iso.slice(0, 10)),
  rowsOf((iso) => iso.slice(0, 7)),
]
const lengths = rowsOf((_, each) => `PT${1 + (each % 23)}H${1 + (each % 59)}M`)
const spans = rowsOf((iso, each) => `${iso}/${isoOf(each + HOUR)}`.replaceAll('.000', ''))
const ends = rowsOf((iso, each) => ({ start: iso, end: isoOf(each + HOUR) }))
const records = parsed(valuesOf(C.LocalDateFromISOString, dates))
const badStamps = rowsOf((iso) => iso.replace(/-\d\d-/, '-13-'))
const badDates = rowsOf((iso) => iso.slice(0, 10).split('-').reverse().join('/'))
const toIso = (value: Date) => value.toISOString().replace('.000', '')

const spanCodec = C.interval(C.DateTimeFromRFC3339)
const zodEnds = z
  .object({ start: zodStamp, end: zodStamp })
  .refine(({ start, end }) => start <= end)
const zodRecord = z.strictObject({
  _tag: z.literal('LocalDate'),
  year: z.int(),
  month: z.int().min(1).max(12),
  day: z.int().min(1).max(31),
})
const [from, to] = ['1990-01-01', '2040-01-01'] as const
const bounded = C.within({ min: civil.LocalDate.literal(from), max: civil.LocalDate.literal(to) })(
  C.LocalDateFromISOString,
)
const [earliest, latest] = [new Date(from), new Date(to)]

const body = C.toStandardSchema(
  t.type({ at: C.DateTimeFromRFC3339, on: C.LocalDateFromISOString }),
)['~standard']
const zodBody = z.object({ at: zodStamp, on: zodDate })['~standard']
const BAD_BODY = { at: '2024-02-30T10:00:00Z', on: 20_240_101 }
const issuesIn = (result: unknown) => (result as { issues: unknown[] }).issues.length

const sampling = (arbitrary: fc.Arbitrary<unknown>) => () =>
  fc.sample(arbitrary, { seed: 1, numRuns: 1000 }).length
const anyDate = fc.date({ noInvalidDate: true })

export const CODECS = [
  decoding('timestamps', C.DateTimeFromRFC3339, stamps, byZod(zodStamp)),
  decoding('dates', C.LocalDateFromISOString, dates, byZod(zodDate)),
  decoding(
    'dates within bounds',
    bounded,
    dates,
    byZod(zodDate.refine((each) => each >= earliest && each <= latest)),
  ),
  decoding(
    'epoch milliseconds',
    C.DateTimeFromEpochMilliseconds,
    millis,
    byZod(z.int().transform((each) => new Date(each))),
  ),
  decoding('durations', C.DurationFromISOString, lengths, {
    'js-joda': (rows) => rows.map((row) => joda.Duration.parse(row)),
  }),
  decoding('years and months', C.YearMonthFromISOString, months, {
    'js-joda': (rows) => rows.map((row) => joda.YearMonth.parse(row)),
  }),
  decoding('intervals', spanCodec, spans, {
    Date: (rows) => rows.map((row) => row.split('/').map(toDate)),
  }),
  decoding(
    'the ends of intervals',
    C.intervalFromEnds(C.DateTimeFromRFC3339),
    ends,
    byZod(zodEnds),
  ),
  decoding('stored dates', C.LocalDateFromRecord, records, byZod(zodRecord)),
  decoding(
    'dates by a pattern',
    orThrow(C.localDateFromPattern(civil.Pattern.php('d/m/Y'))),
    badDates,
    byZod(
      z
        .string()
        .transform((row) => row.split('/').reverse().join('-'))
        .pipe(zodDate),
    ),
  ),
  decoding('bad timestamps', C.DateTimeFromRFC3339, badStamps, byZod(zodStamp)),
  decoding('dates in the wrong format', C.LocalDateFromISOString, badDates, byZod(zodDate)),
  encoding('timestamps', C.DateTimeFromRFC3339, stamps, 'Date', toDate, toIso),
  encoding(
    'dates',
    C.LocalDateFromISOString,
    dates,
    'js-joda',
    (row) => joda.LocalDate.parse(row),
    String,
  ),
  encoding(
    'durations',
    C.DurationFromISOString,
    lengths,
    'js-joda',
    (row) => joda.Duration.parse(row),
    String,
  ),
  encoding(
    'years and months',
    C.YearMonthFromISOString,
    months,
    'js-joda',
    (row) => joda.YearMonth.parse(row),
    String,
  ),
  encoding(
    'intervals',
    spanCodec,
    spans,
    'Date',
    (row) => row.split('/').map(toDate),
    (pair) => pair.map(toIso).join('/'),
  ),
  job(
    'the issues of a bad body',
    () => issuesIn(body.validate(BAD_BODY)),
    { zod: () => issuesIn(zodBody.validate(BAD_BODY)) },
    100,
  ),
  job(
    'draw 1,000 dates',
    sampling(testing.arbitrary.localDate()),
    { 'fast-check': sampling(anyDate) },
    1,
  ),
  job(
    'draw 1,000 timestamps',
    sampling(testing.arbitrary.dateTime()),
    {
      'fast-check and Luxon': sampling(
        fc
          .tuple(anyDate, fc.constantFrom(...Intl.supportedValuesOf('timeZone')))
          .map(([at, zone]) => luxon.DateTime.fromJSDate(at, { zone })),
      ),
    },
    1,
  ),
  job(
    'draw 1,000 intervals',
    sampling(testing.arbitrary.interval(testing.arbitrary.localDate())),
    {
      'fast-check': sampling(
        fc.tuple(anyDate, anyDate).map((pair) => pair.sort((a, b) => a.getTime() - b.getTime())),
      ),
    },
    1,
  ),
]
