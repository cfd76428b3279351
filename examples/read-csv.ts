import { parse } from 'csv-parse/sync'
import { quit, readText } from './read-text.js'

/** A row's number, as a spreadsheet counts it, and its cells in the columns that were asked for. */
export interface Row {
  readonly number: number
  readonly cells: readonly string[]
}

const rowsIn = (text: string, delimiter: string): string[][] | Error => {
  try {
    const options = {
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
      ltrim: delimiter !== '\t',
    }
    return parse(text, options).map((row) => row.map((cell) => cell.trim()))
  } catch (error) {
    return error as Error
  }
}

/** The named columns of a CSV file, whose heading may stand below a title. */
export const readCsv = (file: string, names: readonly string[], encoding?: string): Row[] => {
  const advice = 'name its code page with --encoding, as in --encoding windows-1252'
  const text = readText(file, { encoding, advice })
  const columnsIn = (row: readonly string[]): number[] =>
    names.map((name) => row.findIndex((cell) => cell.toLowerCase() === name.toLowerCase()))
  // The separator is the one that cuts the heading finest. A file of one column has none.
  const attempts = ['\0', ',', ';', '\t', '|'].map((delimiter) => rowsIn(text, delimiter))
  const [table] = attempts
    .flatMap((rows) => (rows instanceof Error ? [] : [rows]))
    .map((rows) => ({ rows, top: rows.findIndex((row) => !columnsIn(row).includes(-1)) }))
    .map(({ rows, top }) => ({ rows, top, heading: rows[top] ?? [] }))
    .sort((a, b) => b.heading.length - a.heading.length)
  if (!table || table.top < 0) {
    const broken = attempts.find((rows) => rows instanceof Error)
    return quit(file, broken?.message ?? `no row has the headings ${names.join(', ')}`)
  }
  const { rows, top, heading } = table
  const long = rows.findIndex(
    (row, index) => index > top && row.slice(heading.length).some(Boolean),
  )
  if (long >= 0) quit(file, `row ${long + 1} has more cells than there are headings`)
  const columns = columnsIn(heading)
  return rows.flatMap((row, index) =>
    index > top && row.some(Boolean)
      ? [{ number: index + 1, cells: columns.map((column) => row[column] ?? '') }]
      : [],
  )
}

/** A cell in ISO's form needs no order, so it may stand in a column that has another. */
export const orderFor = <Order>(cell: string, order: Order): Order | 'ymd' =>
  /^\d{4}-\d\d-\d\d(?!\d)/.test(cell) ? 'ymd' : order
