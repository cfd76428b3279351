import { quit, readText } from './read-text.js'

/** A row's number, as a spreadsheet counts it, and its cells in the columns that were asked for. */
export interface Row {
  readonly number: number
  readonly cells: readonly string[]
}

const split = (text: string, separator: string): string[][] => {
  const rows: string[][] = [[]]
  const cells = new RegExp(
    `(?: *"((?:[^"]|"")*)" *|([^${separator}\\r\\n]*))([${separator}]|\\r\\n?|\\n|$)`,
    'g',
  )
  for (const [, quoted, plain, end] of text.matchAll(cells)) {
    rows.at(-1)?.push((quoted?.replaceAll('""', '"') ?? plain ?? '').trim())
    if (end !== separator) rows.push([])
  }
  return rows
}

/** The named columns of a CSV file, whose heading may stand below a title. */
export const readCsv = (file: string, names: readonly string[], encoding?: string): Row[] => {
  const advice = 'name its code page with --encoding, as in --encoding windows-1252'
  const text = readText(file, { encoding, advice })
  const columnsIn = (row: readonly string[]): number[] =>
    names.map((name) => row.findIndex((cell) => cell.toLowerCase() === name.toLowerCase()))

  // The separator is the one that cuts the heading finest. A file of one column has none.
  const [table] = ['', ',', ';', '\t', '|']
    .map((separator) => split(text, separator || '\0'))
    .map((rows) => ({ rows, top: rows.findIndex((row) => !columnsIn(row).includes(-1)) }))
    .map(({ rows, top }) => ({ rows, top, heading: rows[top] ?? [] }))
    .sort((a, b) => b.heading.length - a.heading.length)
  if (!table || table.top < 0) return quit(file, `no row has the headings ${names.join(', ')}`)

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
