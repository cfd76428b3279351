// What a job adds to a bundle, minified and gzipped. Each bundle is run, and ours are held to the
// figures of docs/performance.md.
import { readFileSync } from 'node:fs'
import { recipeNamed } from '../scripts/recipes.js'
import { gzipped, withEsbuild, withRollup } from '../scripts/bundle.js'
import { table, times } from './timing.js'

/** Imports, and an expression in `text`. */
type Way = readonly [imports: string, expression: string]

interface Job {
  readonly title: string
  readonly input: string
  readonly answer: string
  /** The same job from the subpaths of `direct`. */
  readonly direct?: Way
  readonly ways: Record<string, Way>
}

const own = (...names: string[]): string =>
  names
    .map((name) => `import * as ${name.replace('direct/', '')} from 'civil-ts/${name}'`)
    .join(';')

const ADD_MONTH =
  'Result.pipe(text, LocalDate.fromIso, LocalDate.plus({ months: 1 }), LocalDate.toIso).right'

const JOBS: Job[] = [
  {
    title: 'read a date, add a month, print it',
    input: '2024-01-31',
    answer: '2024-02-29',
    direct: [own('direct/LocalDate', 'direct/Result'), ADD_MONTH],
    ways: {
      'civil-ts': [own('LocalDate', 'Result'), ADD_MONTH],
      'the root, with Rollup': [`import { LocalDate, Result } from 'civil-ts'`, ADD_MONTH],
      'the root, with esbuild': [`import { LocalDate, Result } from 'civil-ts'`, ADD_MONTH],
      'date-fns': [
        `import { addMonths, formatISO, parseISO } from 'date-fns'`,
        `formatISO(addMonths(parseISO(text), 1), { representation: 'date' })`,
      ],
      '@internationalized/date': [
        `import { parseDate } from '@internationalized/date'`,
        `parseDate(text).add({ months: 1 }).toString()`,
      ],
      'temporal-polyfill/fns': [
        `import * as D from 'temporal-polyfill/fns/PlainDate'; import { getISO } from 'temporal-polyfill/fns/Calendar'`,
        `D.toString(D.addMonths(D.fromString(text, getISO), 1))`,
      ],
      Luxon: [
        `import { DateTime } from 'luxon'`,
        `DateTime.fromISO(text).plus({ months: 1 }).toISODate()`,
      ],
      'js-joda': [
        `import { LocalDate } from '@js-joda/core'`,
        `LocalDate.parse(text).plusMonths(1).toString()`,
      ],
    },
  },
  {
    title: 'read a timestamp, move it to a zone, add a day, print it',
    input: '2024-03-30T11:00:00Z',
    answer: '2024-03-31T12:00:00+02:00',
    direct: [
      own('direct/DateTime', 'direct/TimeZone', 'direct/Result'),
      `Result.pipe(text, DateTime.fromRfc3339, DateTime.inZone(TimeZone.literal('Europe/Paris')), DateTime.plus({ days: 1 }), DateTime.toRfc3339).right`,
    ],
    ways: {
      'civil-ts': [
        own('DateTime', 'Result'),
        `Result.pipe(text, DateTime.fromRfc3339, DateTime.inZone('Europe/Paris'), DateTime.plus({ days: 1 }), DateTime.toRfc3339).right`,
      ],
      'date-fns': [
        `import { addDays, formatISO, parseISO } from 'date-fns'; import { tz } from '@date-fns/tz'`,
        `formatISO(addDays(parseISO(text), 1, { in: tz('Europe/Paris') }))`,
      ],
      '@internationalized/date': [
        `import { parseAbsolute } from '@internationalized/date'`,
        `parseAbsolute(text, 'Europe/Paris').add({ days: 1 }).toString()`,
      ],
      'temporal-polyfill/fns': [
        `import * as I from 'temporal-polyfill/fns/Instant'; import * as Z from 'temporal-polyfill/fns/ZonedDateTime'`,
        `Z.toString(Z.addDays(I.toZonedDateTimeISO(I.fromString(text), 'Europe/Paris'), 1))`,
      ],
    },
  },
  {
    title: 'read an RRULE and list its occurrences in a zone',
    input: 'DTSTART;TZID=Europe/Paris:20240330T120000\nRRULE:FREQ=DAILY;COUNT=2',
    answer: '1711796400000,1711879200000',
    ways: {
      'civil-ts': [
        own('DateTime', 'Recurrence'),
        `Array.from(Recurrence.occurrences(Recurrence.fromICal(DateTime.is)(text).right), DateTime.toEpochMilliseconds)`,
      ],
      // It gives the wall time of the process's zone as if that were UTC.
      rrule: [
        `import { rrulestr } from 'rrule'`,
        `rrulestr(text).all().map((date) => +date + date.getTimezoneOffset() * 60000)`,
      ],
      'rrule-temporal': [
        `import { RRuleTemporal } from 'rrule-temporal'`,
        `new RRuleTemporal({ rruleString: text }).all().map((value) => value.epochMilliseconds)`,
      ],
    },
  },
  {
    title: 'date picker',
    input: '2021-01-01T09:30',
    answer: '2020-W53',
    ways: {
      'civil-ts': [
        `${own('direct/Interval', 'direct/LocalDate', 'direct/LocalDateTime', 'direct/LocalTime', 'Result')};${recipeNamed('picker')}`,
        "picker(text, 'en-US').right.inputs.week",
      ],
      'temporal-polyfill': [
        readFileSync('integration/temporal/picker.ts', 'utf8'),
        "picker(text, 'en-US').inputs.week",
      ],
    },
  },
  {
    title: 'one date codec, without io-ts',
    input: '2024-02-29',
    answer: '2024-02-29',
    ways: {
      'civil-ts': [
        `import { LocalDateFromISOString as C } from 'civil-ts/codecs'`,
        'C.encode(C.decode(text).right)',
      ],
    },
  },
]

const load = async (code: string) =>
  (await import(`data:text/javascript,${encodeURIComponent(code)}`)) as {
    job: (text?: string) => unknown
  }

const MOST_GROWTH = 1.05
const LINES = readFileSync('docs/performance.md', 'utf8').split('\n')
const problems: string[] = []
const rows: string[][] = []

const sizeOf = async (
  { title, input, answer }: Job,
  [imports, expression]: Way,
  bundle = withEsbuild,
) => {
  const source = `${imports}; export const job = (text) => ${expression}`
  const { job } = await load(await bundle(source))
  if (!String(job(input)).startsWith(answer))
    problems.push(`a wrong answer from: ${title}, ${imports}`)
  return gzipped(await bundle(source, ['io-ts']))
}

const hold = (what: string, bytes: number, base: number): void => {
  if (!(bytes <= base * MOST_GROWTH))
    problems.push(`${what} takes ${bytes} bytes, over 5% more than ${base}`)
}

/** The first figure in the row of the table of sizes that has a title. */
const published = (title: string): number => {
  const row = LINES.slice(LINES.indexOf('## Size')).find((line) =>
    line.split('|')[1]?.includes(title),
  )
  return Number(row?.split('|')[2]?.replaceAll(',', ''))
}

for (const job of JOBS) {
  for (const [name, way] of Object.entries(job.ways)) {
    const bytes = await sizeOf(job, way, name.includes('Rollup') ? withRollup : withEsbuild)
    if (name === 'civil-ts') hold(job.title, bytes, published(job.title))
    if (name.startsWith('the root')) hold(name, bytes, published(name))
    rows.push([job.title, name, bytes.toLocaleString('en')])
  }
  for (const [name, bundle] of Object.entries(
    job.direct ? { esbuild: withEsbuild, Rollup: withRollup } : {},
  )) {
    const [direct = NaN, root = NaN] = await Promise.all(
      [job.direct, job.ways['civil-ts']].map((way) => sizeOf(job, way as Way, bundle)),
    )
    hold(`${job.title}, from direct with ${name},`, direct, root)
    rows.push([
      job.title,
      `direct, with ${name}`,
      `${direct.toLocaleString('en')} (${times(direct / root)})`,
    ])
  }
}

const whole = gzipped(await withEsbuild("export * from 'civil-ts'"))
hold('the whole library', whole, published('the whole library'))
rows.push(['the whole library', 'civil-ts', whole.toLocaleString('en')])

console.log([table(['Job', 'Library', 'Bytes'], rows), ...problems].join('\n'))
if (problems.length > 0) process.exitCode = 1
