// Imports the date column of a CSV file:
//   spreadsheet.ts [FILE] [--column NAME] [--order dmy] [--locale fr] [--encoding windows-1252]
//   spreadsheet.ts FILE --serial [--system 1904]     where the dates are serial numbers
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
    encoding: { type: 'string' },
    serial: { type: 'boolean' },
    system: { type: 'string', default: '1900' },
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
const text = readText(file, {
  encoding: options.encoding,
  advice: 'name its code page with --encoding, as in --encoding windows-1252',
})
const rows =
  [',', ';', '\t', '|']
    .map((separator) => rowsOf(text, separator))
    .find((table) => table.some((row) => row.some(isHeading))) ??
  quit(file, `no column is named "${options.column}": name it with --column`)
const top = rows.findIndex((row) => row.some(isHeading))
const column = rows[top]?.findIndex(isHeading) ?? 0

// A wrong order, locale or system comes back as a `Left` like any other.
const readSerial = LocalDate.fromSpreadsheet({ system: Number(options.system) as 1900 })
const readTyped = LocalDate.parseLoose({
  order: options.order as 'dmy' | undefined,
  locale: options.locale,
})

/** A column of serial numbers may have cells that the spreadsheet kept as text. */
const read = (cell: string): E.Either<{ readonly message: string }, LocalDate> => {
  const serial = /^\s*\d{1,7}([.,]\d+)?\s*$/.test(cell) ? Number(cell.replace(',', '.')) : undefined
  if (serial === undefined) return readTyped(cell)
  return options.serial
    ? readSerial(serial)
    : E.left({
        message: `"${cell.trim()}" looks like a serial number: pass --serial to read it as one`,
      })
}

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
