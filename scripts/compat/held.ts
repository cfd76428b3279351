// Records as programs really hold them.
import { RECORDS } from './inputs.js'

type Fields = Record<string, unknown>

/** The key that a program added. */
export const ADDED_KEY = 'rowId'

/** What an ORM makes of a row. */
export class Row {
  constructor(fields: Fields) {
    Object.assign(this, fields)
  }

  save(): void {}
}

const throughJson = (record: Fields, keepsNull: boolean): unknown =>
  JSON.parse(
    JSON.stringify(record, (_, value: unknown) => value ?? (keepsNull ? value : undefined)),
  )

export const WAYS_TO_HOLD = {
  'after JSON': (record: Fields) => throughJson(record, true),
  'in a class instance': (record: Fields) => new Row(record),
  'with an added key': (record: Fields) => ({ ...record, [ADDED_KEY]: 1 }),
  'with nulls dropped': (record: Fields) => throughJson(record, false),
}

export type WayToHold = keyof typeof WAYS_TO_HOLD

/** An argument, with each record in it held in that way. */
export const held = (way: WayToHold, value: unknown): unknown => {
  if (Array.isArray(value)) return value.map((item) => held(way, item))
  if ((value as object | null | undefined)?.constructor !== Object) return value
  const fields = value as Fields
  if (typeof fields._tag === 'string')
    return fields._tag in RECORDS ? WAYS_TO_HOLD[way](fields) : value
  // Options that hold functions, such as a `Bounded`, are the library's own.
  if (Object.values(fields).some((item) => typeof item === 'function')) return value
  return Object.fromEntries(Object.entries(fields).map(([key, item]) => [key, held(way, item)]))
}
