import { gzipped, withEsbuild, withRollup } from './bundle.js'
import { table } from './timing.js'

const JOB = `export const job = (text) => {
  const date = LocalDate.fromIso(text)
  const next = date._tag === 'Left' ? date : LocalDate.plus({ months: 1 })(date.right)
  return next._tag === 'Left' ? next.left.message : LocalDate.toIso(next.right)
}`

const peer = (imports: string, job: string): string =>
  `import ${imports}; export const job = (text) => ${job}`

const BUNDLES: [title: string, bundle: typeof withEsbuild, source: string, budget?: number][] = [
  [
    'The job, from civil-ts/LocalDate',
    withEsbuild,
    `import * as LocalDate from 'civil-ts/LocalDate'; ${JOB}`,
    3000,
  ],
  [
    'The job, from civil-ts, under Rollup',
    withRollup,
    `import { LocalDate } from 'civil-ts'; ${JOB}`,
    3000,
  ],
  [
    'The job, from civil-ts, under esbuild',
    withEsbuild,
    `import { LocalDate } from 'civil-ts'; ${JOB}`,
  ],
  // The aim is 30,000. Until it is met, this keeps the whole from growing.
  ['All of civil-ts', withEsbuild, `export * from 'civil-ts'`, 37_000],
  [
    'The job in date-fns',
    withEsbuild,
    peer(
      `{ addMonths, formatISO, parseISO } from 'date-fns'`,
      `formatISO(addMonths(parseISO(text), 1), { representation: 'date' })`,
    ),
  ],
  [
    'The job in @internationalized/date',
    withEsbuild,
    peer(
      `{ parseDate } from '@internationalized/date'`,
      `parseDate(text).add({ months: 1 }).toString()`,
    ),
  ],
  [
    'The job in temporal-polyfill',
    withEsbuild,
    peer(
      `{ Temporal } from 'temporal-polyfill'`,
      `Temporal.PlainDate.from(text).add({ months: 1 }).toString()`,
    ),
  ],
  [
    'The job in Luxon',
    withEsbuild,
    peer(`{ DateTime } from 'luxon'`, `DateTime.fromISO(text).plus({ months: 1 }).toISODate()`),
  ],
  [
    'The job in js-joda',
    withEsbuild,
    peer(`{ LocalDate } from '@js-joda/core'`, `LocalDate.parse(text).plusMonths(1).toString()`),
  ],
]

const rows: string[][] = []
for (const [title, bundle, source, budget] of BUNDLES) {
  const code = await bundle(source)
  const { job } = (await import(`data:text/javascript,${encodeURIComponent(code)}`)) as {
    job?: (text: string) => string
  }
  if (job && job('2024-01-31') !== '2024-02-29') throw new Error(`${title} gives a wrong answer`)
  const bytes = gzipped(code)
  if (budget && bytes > budget) process.exitCode = 1
  rows.push([
    title,
    bytes.toLocaleString('en'),
    budget ? `${budget.toLocaleString('en')}${bytes > budget ? ', EXCEEDED' : ''}` : '–',
  ])
}
console.log(table(['Bundle', 'Bytes, minified and gzipped', 'Budget'], rows))
