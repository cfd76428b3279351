// Imports one column of a CSV file:
//   spreadsheet.ts [FILE] [--column NAME] [--as date|time|duration] [--order dmy] [--locale fr]
//                  [--first-year 1930] [--encoding windows-1252] [--serial [--system 1904]]
// It needs: npm install csv-parse
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { DateTime, Duration, LocalDate, LocalDateTime, LocalTime, Result } from 'civil-ts'
import * as E from 'fp-ts/lib/Either.js'
import { orderFor, readCsv } from './read-csv.js'
import { quit } from './read-text.js'

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    column: { type: 'string' },
    as: { type: 'string', default: 'date' },
    order: { type: 'string' },
    locale: { type: 'string' },
    encoding: { type: 'string' },
    'first-year': { type: 'string' },
    serial: { type: 'boolean' },
    system: { type: 'string', default: '1900' },
  },
})
const file = positionals[0] ?? fileURLToPath(new URL('spreadsheet.csv', import.meta.url))
const rows = readCsv(file, [options.column ?? options.as], options.encoding)
const cells = rows.map(({ cells: [cell = ''] }) => cell)

// A wrong order, locale or system comes back as a `Left` like any other.
const { locale } = options
const firstYear = options['first-year'] === undefined ? undefined : Number(options['first-year'])
const system = { system: Number(options.system) as 1900 }

const ORDERS = ['dmy', 'mdy', 'ymd'] as const
type Order = (typeof ORDERS)[number] | undefined
type Shown = E.Either<{ readonly message: string }, string>

/** A date, or else a date with its time, and perhaps with an offset. */
const readDate = (order: Order) => (cell: string) => {
  const rules = { order: orderFor(cell, order), locale, firstYear }
  const date = Result.pipe(cell, LocalDate.parseLoose(rules), LocalDate.toIso)
  if (E.isRight(date) || !cell.includes(':')) return date
  const instant = Result.pipe(cell, DateTime.parseLoose(rules), DateTime.toIso)
  return E.isRight(instant)
    ? instant
    : Result.pipe(cell, LocalDateTime.parseLoose(rules), LocalDateTime.toIso)
}

/** Finds the column's order, and says how. */
const inferredOrder = (): Order => {
  const found = LocalDate.inferOrder({ locale, firstYear })(cells)
  if (E.isLeft(found)) return void console.log(`No order: ${found.left.message}`)
  const order = found.right
  const rulesOut = (others: readonly Order[]) => (cell: string) =>
    E.isRight(readDate(order)(cell)) && others.every((other) => E.isLeft(readDate(other)(cell)))
  const others = ORDERS.filter((other) => other !== order)
  // One cell that rules out both other orders, or else one for each.
  const alone = cells.findIndex(rulesOut(others))
  const settling = alone >= 0 ? [alone] : others.map((other) => cells.findIndex(rulesOut([other])))
  const named = rows
    .filter((_, index) => settling.includes(index))
    .map(({ number, cells: [cell] }) => `row ${number} ("${cell}")`)
  console.log(
    named.length > 0
      ? `Order ${order}, decided by ${named.join(' and ')}`
      : 'No cell needs an order',
  )
  return order
}

/** How to read a cell's text, and a cell's serial number. */
const KINDS: Record<string, () => readonly [(cell: string) => Shown, (serial: number) => Shown]> = {
  date: () => {
    const order = (options.order as Order) ?? inferredOrder()

    return [
      readDate(order),
      (serial) =>
        Number.isInteger(serial)
          ? Result.pipe(serial, LocalDate.fromSpreadsheet(system), LocalDate.toIso)
          : Result.pipe(serial, LocalDateTime.fromSpreadsheet(system), LocalDateTime.toIso),
    ]
  },
  time: () => [
    (cell) => Result.pipe(cell, LocalTime.parseLoose({ locale }), LocalTime.toIso),
    (serial) => Result.pipe(serial, LocalTime.fromSpreadsheet(system), LocalTime.toIso),
  ],
  duration: () => [
    (cell) => Result.pipe(cell, Duration.parseLoose(), Duration.toIso),
    (serial) => Result.pipe(serial, Duration.fromSpreadsheet(system), Duration.toIso),
  ],
}
const [readText, readSerial] =
  KINDS[options.as]?.() ?? quit('--as', 'it takes date, time or duration')

/** A column of serial numbers may have cells that the spreadsheet kept as text. */
const read = (cell: string): Shown => {
  const refusal = (why: string): Shown => E.left({ message: `"${cell}" ${why}` })
  if (!/^-?\d{1,7}([.,]\d+)?(E-\d+)?$/i.test(cell)) return readText(cell)
  if (!options.serial) return refusal('looks like a serial number: pass --serial to read it as one')
  if (options.as === 'date' && /^\d{1,3}[.,]\d{3}$/.test(cell))
    return refusal('may have a thousands separator or a fraction')
  return readSerial(Number(cell.replace(',', '.')))
}

const results = cells.map(read)
console.log('Imported')
for (const result of results) if (E.isRight(result)) console.log(`  ${result.right}`)
if (results.some(E.isLeft)) console.log('Refused')
for (const [index, result] of results.entries())
  if (E.isLeft(result)) console.log(`  row ${rows[index]?.number}: ${result.left.message}`)
if (results.some((result) => E.isLeft(result) && result.left.message.includes('firstYear')))
  console.log('Give firstYear with --first-year')
if (results.length > 0 && results.every(E.isLeft)) process.exitCode = 1
