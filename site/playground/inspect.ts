// A value as text, in the manual's notation.
import * as civil from 'civil-ts'

const MAX_DEPTH = 6
const MAX_ITEMS = 100
const LAZY_ITEMS = 5
const WIDTH = 72

const WRAPPERS = new Map<unknown, readonly [name: string, key: string]>([
  ['Right', ['E.right', 'right']],
  ['Left', ['E.left', 'left']],
  ['Some', ['O.some', 'value']],
])

interface RecordType {
  readonly is?: (value: unknown) => boolean
  readonly Show?: { readonly show: (value: unknown) => string }
}
const RECORDS = new Map(Object.entries(civil) as [unknown, RecordType][])

const listed = <A>(open: string, close: string, items: readonly A[], show: (item: A) => string) => {
  const texts = items.slice(0, MAX_ITEMS).map(show)
  if (items.length > MAX_ITEMS) texts.push(`… ${items.length - MAX_ITEMS} more`)
  const line = `${open}${texts.join(', ')}${close}`
  return line.length <= WIDTH
    ? line
    : `${open.trim()}\n${texts.join(',\n').replace(/^/gm, '  ')}\n${close.trim()}`
}

/** It may have no end. */
const firstOf = (values: Iterable<unknown>, show: (item: unknown) => string): string[] => {
  const texts: string[] = []
  for (const value of values) {
    if (texts.length === LAZY_ITEMS) return [...texts, '…']
    texts.push(show(value))
  }
  return texts
}

export const inspect = (value: unknown, outer: readonly unknown[] = []): string => {
  if (typeof value === 'string') return `'${value}'`
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'function') return '[function]'
  if (typeof value !== 'object' || !value || value instanceof Error || value instanceof RegExp)
    return String(value)
  if (value instanceof Date) return `Date ${value.toJSON()}`
  if (outer.length >= MAX_DEPTH || outer.includes(value)) return '…'

  const inner = (item: unknown): string => inspect(item, [...outer, value])
  if (Array.isArray(value) || value instanceof Set || value instanceof Map)
    return listed('[', ']', [...value], inner)
  // To show the items of an iterator would use them up.
  if (Symbol.iterator in value)
    return 'next' in value
      ? '[iterator]'
      : listed('Iterable [', ']', firstOf(value as Iterable<unknown>, inner), String)

  const fields = value as Readonly<Record<string, unknown>>
  const [wrapper, record] = [WRAPPERS.get(fields._tag), RECORDS.get(fields._tag)]
  if (wrapper) return `${wrapper[0]}(${inner(fields[wrapper[1]])})`
  if (fields._tag === 'None') return 'O.none'
  if (record?.Show && record.is?.(value)) return `${String(fields._tag)} ${record.Show.show(value)}`
  return listed('{ ', ' }', Object.entries(fields), ([key, item]) => `${key}: ${inner(item)}`)
}
