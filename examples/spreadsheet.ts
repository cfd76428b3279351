// Imports the date column of a CSV file: spreadsheet.ts [FILE] [--column NAME] [--order dmy] [--locale fr]
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { LocalDate } from 'civil-ts'
import * as E from 'fp-ts/lib/Either.js'
import { quit, readText } from './read-text.js'

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    column: { type: 'string', default: 'date' },
    order: { type: 'string' },
    locale: { type: 'string' },
  },
})
const file = positionals[0] ?? fileURLToPath(new URL('spreadsheet.csv', import.meta.url))

const rowsOf = (text: string, separator: string): string[][] => {
  const rows: string[][] = [[]]
  const cells = new RegExp(
    `(?: *"((?:[^"]|"")*)" *|([^${separator}\\r\\n]*))([${separator}]|\\r\\n?|\\n|$)`,
    'g',
  )
  for (const [, quoted, plain, end] of text.matchAll(cells)) {
    rows.at(-1)?.push(quoted?.replaceAll('""', '"') ?? plain ?? '')
    if (end !== separator) rows.push([])
  }
  return rows
}

const isHeading = (cell: string): boolean =>
  cell.trim().toLowerCase() === options.column.toLowerCase()

// The separator is the one that sets the heading apart, which may stand below a title.
const text = readText(file)
const rows =
  [',', ';', '\t', '|']
    .map((separator) => rowsOf(text, separator))
    .find((table) => table.some((row) => row.some(isHeading))) ??
  quit(file, `no column is named "${options.column}": name it with --column`)
const top = rows.findIndex((row) => row.some(isHeading))
const column = rows[top]?.findIndex(isHeading) ?? 0

// A wrong order or locale comes back as a `Left` like any other.
const read = LocalDate.parseLoose({
  order: options.order as 'dmy' | undefined,
  locale: options.locale,
})

const results = rows.flatMap((row, index) =>
  index > top && row.some((cell) => cell.trim())
    ? [{ row: index + 1, date: read(row[column] ?? '') }]
    : [],
)
console.log('Imported')
for (const { date } of results) if (E.isRight(date)) console.log(`  ${LocalDate.toIso(date.right)}`)
if (results.some(({ date }) => E.isLeft(date))) console.log('Refused')
for (const { row, date } of results)
  if (E.isLeft(date)) console.log(`  row ${row}: ${date.left.message}`)
