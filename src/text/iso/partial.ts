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

interface Form {
  readonly template: string
  readonly names: readonly FieldName[]
  readonly shape: RegExp
}

const slot = (letter: string): readonly [FieldName, number] => SLOTS[letter] as [FieldName, number]

const formOf = (template: string): Form => ({
  template,
  names: (template.match(/[a-z]/g) ?? []).map((letter) => slot(letter)[0]),
  shape: new RegExp(
    `^${template.replace(/[a-z.]/g, (letter) =>
      letter === '.'
        ? '\\.'
        : slot(letter)[1] === 4
          ? '(\\d{4}|(?!-0{6})[+-]\\d{6})'
          : `(\\d{${slot(letter)[1]}})`,
    )}$`,
  ),
})

let built: readonly Form[] | undefined
const forms = (): readonly Form[] => (built ??= templates().map(formOf))

export const printPartial = ({ values, chronology }: PartialDateTime): string | undefined => {
  const names = namesIn(values).join()
  const form =
    chronology === 'iso' ? forms().find((candidate) => candidate.names.join() === names) : undefined
  return form?.template.replace(/[a-z]/g, (letter) => {
    const [name, width] = slot(letter)
    return width === 4 ? printYear(values[name] as number) : pad(values[name] as number, width)
  })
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
  // Temporal writes a month and a day without the two hyphens in front.
  const written = inExtendedForm(match(c, /[^[]*/y).replace(/^(?=\d\d-\d\d$)/, '--'))
  skipTags(c)
  // A fraction is filled out to the next of 3, 6 or 9 digits, which says what field it is.
  const text = written.replace(
    /[.,](\d+)$/,
    (_, fraction: string) =>
      `.${fraction.padEnd(Math.ceil(fraction.length / 3) * 3, '0').slice(0, FRACTIONS.length * 3)}`,
  )

  const form = forms().find(({ shape }) => shape.test(text))
  if (!form)
    refuse(c, 'expected a form such as 2024-02, --02-29, ---13, 2024-W03, 10:20 or -W-5T12:20', 0)
  const found = form?.shape.exec(text) ?? []
  return Object.fromEntries(
    (form?.names ?? []).map((name, index) => [name, Number(found[index + 1])]),
  )
}

export const partialFromIso = (text: string): Result<PartialDateTime> =>
  readAll('a partial date or time', text, scanPartial, (_, values) => checkedPartial(values, 'iso'))
