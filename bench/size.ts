// What a job adds to a bundle, minified and gzipped. Each bundle is run, and some have a budget.
import { readFileSync } from 'node:fs'
import { recipeNamed } from '../scripts/recipes.js'
import { gzipped, withEsbuild, withRollup } from './bundle.js'
import { table } from './timing.js'

interface Job {
  readonly title: string
  readonly input: string
  readonly answer: string
  readonly budget: number
  /** Imports, and an expression in `text`. The budget holds for those whose name starts with civil-ts. */
  readonly ways: Record<string, readonly [imports: string, expression: string]>
}

const own = (...names: string[]): string =>
  names.map((name) => `import * as ${name} from 'civil-ts/${name}'`).join(';')

const ADD_MONTH =
  'Result.pipe(text, LocalDate.fromIso, LocalDate.plus({ months: 1 }), LocalDate.toIso).right'

const JOBS: Job[] = [
  {
    title: 'read a date, add a month, print it',
    input: '2024-01-31',
    answer: '2024-02-29',
    budget: 4000,
    ways: {
      'civil-ts': [own('LocalDate', 'Result'), ADD_MONTH],
      'civil-ts, from the root under Rollup': [
        `import { LocalDate, Result } from 'civil-ts'`,
        ADD_MONTH,
      ],
      'from the root of civil-ts under esbuild': [
        `import { LocalDate, Result } from 'civil-ts'`,
        ADD_MONTH,
      ],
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
    budget: 6900,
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
    budget: 15_000,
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
    title: "the recipes' date picker",
    input: '2021-01-01T09:30',
    answer: '2020-W53',
    budget: 12_000,
    ways: {
      'civil-ts': [
        `${own('Interval', 'LocalDate', 'LocalDateTime', 'LocalTime', 'Result')};${recipeNamed('picker')}`,
        "picker(text, 'en-US').right.inputs.week",
      ],
      'temporal-polyfill': [
        readFileSync('test/recipes/temporal/picker.ts', 'utf8'),
        "picker(text, 'en-US').inputs.week",
      ],
    },
  },
  {
    title: 'one date codec, less io-ts',
    input: '2024-02-29',
    answer: '2024-02-29',
    budget: 3500,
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

const problems: string[] = []
const rows: string[][] = []
for (const { title, input, answer, budget, ways } of JOBS)
  for (const [name, [imports, expression]] of Object.entries(ways)) {
    const source = `${imports}; export const job = (text) => ${expression}`
    const bundle = name.includes('Rollup') ? withRollup : withEsbuild
    const { job } = await load(await bundle(source))
    if (!String(job(input)).startsWith(answer))
      problems.push(`${name} gives a wrong answer: ${title}`)
    const bytes = gzipped(await bundle(source, ['io-ts']))
    const isOwn = name.startsWith('civil-ts')
    if (isOwn && bytes > budget) problems.push(`${name} is over its budget: ${title}`)
    rows.push([title, name, bytes.toLocaleString('en'), isOwn ? budget.toLocaleString('en') : '–'])
  }

// The docs must state the size of the whole.
const whole = gzipped(await withEsbuild("export * from 'civil-ts'"))
const figure = `${Math.round(whole / 1000)} kB`
for (const page of ['README.md', 'docs/performance.md'])
  if (!readFileSync(page, 'utf8').includes(figure))
    problems.push(`the whole library is ${figure}, which ${page} must say`)
rows.push(['everything', 'civil-ts', whole.toLocaleString('en'), '–'])

console.log([table(['Job', 'Library', 'Bytes', 'Budget'], rows), ...problems].join('\n'))
if (problems.length > 0) process.exitCode = 1
