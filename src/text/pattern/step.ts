import type { FieldName } from '../../data/calendar/fields.js'
import type { Wall } from '../../data/calendar/wall.js'
import { refuse, type Cursor } from '../../data/characters/cursor.js'
import type { Vocabulary } from '../locale/names.js'
import type { Placing } from '../shared/placing.js'

/** What reading a text has found so far. */
export interface Found extends Placing, Partial<Record<FieldName, number>> {
  epochSeconds?: number
  /** Why the pattern cannot read this text, where the fault is the pattern's. */
  unreadable?: string
}

/** What a step may need to know about its pattern and its neighbours. */
export interface Setting {
  readonly vocabulary: Vocabulary
  readonly firstYear: number
  readonly fields: ReadonlySet<FieldName>
  /** Whether digits come straight before the step, and straight after it. */
  readonly digitsBefore: boolean
  readonly digitsAfter: boolean
  readonly next: Step | undefined
}

/** One letter or literal of a pattern. Both sets of letters compile to these. */
export interface Step {
  /** The field whose number `print` is given. */
  readonly field?: FieldName
  /** Whether `print` looks at a whole date, or at an offset, besides. */
  readonly needs?: 'date' | 'offset'
  /** Its text: `digits` first, a `name`, or an offset in whole `minutes`. */
  readonly kind?: 'digits' | 'name' | 'minutes'
  /** The digits that it pads a field's own value to. */
  readonly width?: number
  /** Whether it names an instant all by itself. */
  readonly instant?: boolean
  /** Its text, where that never changes. */
  readonly literal?: string
  readonly print: (number: number, value: Wall, setting: Setting) => string
  /** How it reads, or why it cannot. */
  readonly read: ((c: Cursor, found: Found, setting: Setting) => void) | string
}

/** A step, and where in the pattern it stands. */
export type Token = readonly [step: Step, at: number]

export const fieldsOfTokens = (tokens: readonly Token[]): ReadonlySet<FieldName> =>
  new Set(tokens.flatMap(([step]) => step.field ?? []))

/** What is wrong with a pattern, and where. */
export interface Fault {
  /** For a letter that is unknown, which `why` then names: what to do, unless it is another library's. */
  readonly hint?: string
  readonly why: string
  readonly at: number
}

export type Letters = (source: string) => Token[] | Fault

/** Records something read at `at`. Read twice, it must be the same both times. */
export const note = <K extends keyof Found>(
  c: Cursor,
  found: Found,
  key: K,
  value: Found[K],
  at: number,
): void => {
  if (found[key] !== undefined && found[key] !== value)
    refuse(c, `it gives two different values for ${key}`, at)
  found[key] = value
}

export type LetterSet = 'joda' | 'php'
