import { namesIn, type FieldName, type FieldValues } from '../../data/calendar/fields.js'
import { match, readAll, refuse, type Cursor } from '../../data/characters/cursor.js'
import { pad, printYear } from '../../data/characters/print.js'
import type { PartialDateTime } from '../../data/records/partial.js'
import type { Result } from '../../data/result.js'
import { checkedPartial } from '../../ops/partial/checked.js'
import { FRACTIONS } from '../../ops/shared/field-bags.js'
import { skipTags } from './date.js'

// ISO 8601's reduced and truncated forms. One list of templates both prints and reads them.

const SLOTS: Readonly<Record<string, readonly [FieldName, number]>> = {
  y: ['year', 4],
  x: ['weekYear', 4],
  o: ['month', 2],
  d: ['day', 2],
  j: ['dayOfYear', 3],
  w: ['week', 2],
  e: ['dayOfWeek', 1],
  h: ['hour', 2],
  m: ['minute', 2],
  s: ['second', 2],
  a: ['millisecond', 3],
  b: ['microsecond', 6],
  c: ['nanosecond', 9],
}

const templates = (): readonly string[] => {
  const dates = 'y-o-d y-o y--d y --o-d --o ---d y-j -j x-Ww-e x-Ww x-W-e -Ww-e -Ww -W-e'.split(' ')
  const withSeconds = ['h:m:s', '-m:s', '--s']
  const fractions = [...withSeconds, '---'].flatMap((start) =>
    ['a', 'b', 'c'].map((slot) => `${start}.${slot}`),
  )
  const times = ['h', 'h:m', '-m', 'h--s', ...withSeconds, ...fractions]
  return [
    ...dates,
    // A second alone would look like a month, so it keeps its T.
    ...times.filter((time) => time !== '--s'),
    ...['', ...dates].flatMap((date) => times.map((time) => `${date}T${time}`)),
  ]
}

type Slot = readonly [name: FieldName, width: number]

/** A template, as slots and the marks between them. */
type Form = readonly (Slot | string)[]

const isSlot = (piece: Slot | string): piece is Slot => typeof piece !== 'string'

/** The first form for each list of fields, and for each shape of text, in which every digit is 0. */
const indexForms = (): ReadonlyMap<string, Form> => {
  const index = new Map<string, Form>()
  for (const template of [...templates()].reverse()) {
    const form = Array.from(template, (letter) => SLOTS[letter] ?? letter)
    index.set(
      form
        .filter(isSlot)
        .map(([name]) => name)
        .join(),
      form,
    )
    index.set(form.map((piece) => (isSlot(piece) ? '0'.repeat(piece[1]) : piece)).join(''), form)
  }
  return index
}

let built: ReadonlyMap<string, Form> | undefined
const formFor = (key: string): Form | undefined => (built ??= indexForms()).get(key)

export const printPartial = ({ values, chronology }: PartialDateTime): string | undefined =>
  (chronology === 'iso' ? formFor(namesIn(values).join()) : undefined)?.reduce<string>(
    (text, piece) => {
      if (!isSlot(piece)) return text + piece
      const value = values[piece[0]] as number
      return text + (piece[1] === 4 ? printYear(value) : pad(value, piece[1]))
    },
    '',
  )

/** The fields of text that is exactly in one of the forms. */
const fieldsIn = (text: string): FieldValues | undefined => {
  // A year with a sign has six digits, and so three characters more.
  let extra = /^(?!-0{6})[+-]\d{6}/.test(text) ? 3 : 0
  const form = /\d/.test(text) ? formFor(text.slice(extra).replace(/\d/g, '0')) : undefined
  if (!form || (extra && form[0]?.[1] !== 4)) return undefined
  const values: Partial<Record<FieldName, number>> = {}
  let at = 0
  for (const piece of form) {
    const end = at + (isSlot(piece) ? piece[1] : 1) + extra
    if (isSlot(piece)) values[piece[0]] = Number(text.slice(at, end))
    at = end
    extra = 0
  }
  return values
}

/** ISO's basic forms, which leave the separators out. `202402` is none: it could be a short date. */
const BASIC_FORMS: readonly (readonly [RegExp, string])[] = [
  [/^(\d{4})(W\d\d)(\d)(?=T|$)/, '$1-$2-$3'],
  [/^(\d{4})(W\d\d|\d{3})(?=T|$)/, '$1-$2'],
  [/^(\d{4})(\d\d)(\d\d)(?=T|$)/, '$1-$2-$3'],
  [/^--(\d\d)(\d\d)(?=T|$)/, '--$1-$2'],
  [/T(\d\d)(\d\d)(\d\d)(?=[.,]|$)/, 'T$1:$2:$3'],
  [/T(\d\d)(\d\d)$/, 'T$1:$2'],
]

const inExtendedForm = (text: string): string =>
  BASIC_FORMS.reduce((now, [basic, extended]) => now.replace(basic, extended), text)

const scanPartial = (c: Cursor): FieldValues => {
  const given = match(c, /[^[]*/y)
  skipTags(c)
  const exact = fieldsIn(given)
  if (exact) return exact
  // Temporal writes a month and a day without the two hyphens in front.
  const written = inExtendedForm(given.replace(/^(?=\d\d-\d\d$)/, '--'))
  // A fraction is filled out to the next of 3, 6 or 9 digits, which says what field it is.
  const text = written.replace(
    /[.,](\d+)$/,
    (_, fraction: string) =>
      `.${fraction.padEnd(Math.ceil(fraction.length / 3) * 3, '0').slice(0, FRACTIONS.length * 3)}`,
  )

  const values = fieldsIn(text)
  if (!values)
    refuse(c, 'expected a form such as 2024-02, --02-29, ---13, 2024-W03, 10:20 or -W-5T12:20', 0)
  return values ?? {}
}

export const partialFromIso = (text: string): Result<PartialDateTime> =>
  readAll('a partial date or time', text, scanPartial, (_, values) => checkedPartial(values, 'iso'))
