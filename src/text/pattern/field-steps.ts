import { ISO } from '../../data/calendar/calendars.js'
import { FIELDS, maxOf, type FieldName } from '../../data/calendar/fields.js'
import { eat, expected, refuse, sees, verify, type Cursor } from '../../data/characters/cursor.js'
import {
  scanDigits,
  scanFractionDigits,
  scanSign,
  seesDigit,
} from '../../data/characters/digits.js'
import { pad, signed } from '../../data/characters/print.js'
import { checkInteger } from '../../data/checks.js'
import { describe } from '../../data/errors.js'
import { FRACTIONS } from '../../ops/shared/field-bags.js'
import {
  fold,
  scanName,
  type NamedField,
  type NameWidth,
  type Vocabulary,
} from '../locale/names.js'
import { fullYear } from '../shared/short-year.js'
import { note, type Step } from './step.js'

// The steps for literals and for the fields of a date and a time.

export const literalStep = (text: string): Step => ({
  ...(/^\d/.test(text) && { kind: 'digits' }),
  literal: text,
  print: () => text,
  read: (c) => {
    const same = text.length === 1 ? c.text[c.at] === text : c.text.startsWith(text, c.at)
    if (same || fold(c.text.slice(c.at, c.at + text.length)) === fold(text)) c.at += text.length
    else expected(c, describe(text))
  },
})

interface Spelling {
  /** The fewest digits that it reads. */
  readonly fewest?: number
  /** From the field's value to the number written, and back. */
  readonly written?: (value: number) => number
  readonly meant?: (written: number) => number
}

/** A number of at least `width` digits. Beside other digits, it must have that many. */
export const numberStep = (
  field: FieldName,
  width: number,
  { fewest = 1, written, meant }: Spelling = {},
): Step => {
  const [min, max] = [FIELDS[field].min, maxOf(field, {}, ISO)]
  const most = Math.max(width, `${max}`.length)
  const mayBePadded = field === 'day' || FIELDS[field].unit === 'hour'
  return {
    field,
    kind: 'digits',
    width,
    print: (value) => pad(written ? written(value) : value, width),
    read: (c, found, { digitsBefore, digitsAfter }) => {
      // As in system logs, a space may pad a day or an hour.
      if (mayBePadded && sees(c, ' ') && seesDigit(c, 1) && !seesDigit(c, 2)) c.at++
      const at = c.at
      const read = scanDigits(
        c,
        digitsBefore || digitsAfter ? width : fewest,
        digitsAfter && most > 3 ? Math.max(width, 2) : most,
      )
      const value = meant ? meant(read) : read
      if (value < min || value > max) verify(c, at, checkInteger(field, value, min, max))
      note(c, found, field, value, at)
    },
  }
}

/** A year in full, with a plus sign from `plusFrom` on. It reads no fewer digits than `fewest`. */
export const yearStep = (
  field: FieldName,
  width: number,
  fewest = width,
  plusFrom = Infinity,
): Step => {
  const { min, max } = FIELDS[field]
  return {
    field,
    kind: 'digits',
    width: plusFrom > 0 ? width : 0,
    print: (value) => (value >= plusFrom ? '+' : '') + signed(value, width),
    read: (c, found, { digitsAfter }) => {
      const at = c.at
      const value =
        ((min < 0 && scanSign(c)) || 1) *
          scanDigits(c, fewest, Math.max(width, digitsAfter ? 4 : 9)) +
        0
      verify(c, at, checkInteger(field, value, min, max))
      note(c, found, field, value, at)
    },
  }
}

/** The last two digits of a year. One that is `lenient` reads a full year too. */
export const shortYearStep = (
  field: FieldName,
  lastTwo: (year: number) => number,
  lenient: boolean,
): Step => ({
  field,
  kind: 'digits',
  print: (value) => pad(lastTwo(value), 2),
  read: (c, found, setting) => {
    const at = c.at
    const full = yearStep(field, 4).read
    if (
      lenient &&
      !setting.digitsAfter &&
      seesDigit(c, 2) &&
      seesDigit(c, 1) &&
      typeof full !== 'string'
    )
      return full(c, found, setting)
    const two = scanDigits(c, 2)
    const inCentury = field === 'year' && setting.fields.has('centuryOfEra')
    note(
      c,
      found,
      inCentury ? 'yearOfCentury' : field,
      inCentury ? two : fullYear(two, setting.firstYear),
      at,
    )
  },
})

/** The first `count` digits of the fraction of the second. */
export const fractionStep = (count: number): Step => {
  const index = Math.min(Math.ceil(count / 3), 3)
  const field = FRACTIONS[index - 1] as FieldName
  return {
    field,
    kind: 'digits',
    width: count,
    print: (value) =>
      pad(value, index * 3)
        .slice(0, count)
        .padEnd(count, '0'),
    read: (c, found, { digitsAfter }) => {
      const at = c.at
      note(
        c,
        found,
        field,
        scanFractionDigits(c, digitsAfter ? count : 1, count) / 1000 ** (3 - index),
        at,
      )
    },
  }
}

/** A name is read with or without its dot, and leaves one for a step that needs it. */
const settleDot = (c: Cursor, next: Step | undefined): void => {
  const tookDot = c.text[c.at - 1] === '.'
  if (next?.literal === '.') {
    if (tookDot && !sees(c, '.')) c.at--
  } else if (!tookDot && (!next || next.literal || next.field)) eat(c, '.')
}

/** A name in the pattern's locale, or in `fixed`. Either width is read. */
export const nameStep = (field: NamedField, width: NameWidth, fixed?: Vocabulary): Step => ({
  field,
  kind: 'name',
  print: (value, _, { vocabulary, fields }) =>
    (fixed ?? vocabulary).names(field).of(value, width, fields.has('day')),
  read: (c, found, { vocabulary, next }) => {
    const at = c.at
    note(c, found, field, scanName(c, (fixed ?? vocabulary).names(field), field), at)
    settleDot(c, next)
  },
})

const suffixOf = (day: number): string =>
  day % 10 > 3 || (day > 10 && day < 14) ? 'th' : (['th', 'st', 'nd', 'rd'][day % 10] as string)

/** The English ending of the day: `st`, `nd`, `rd` or `th`. */
export const ordinalSuffix: Step = {
  field: 'day',
  print: suffixOf,
  read: (c, { day }) => {
    if (day === undefined) return refuse(c, 'an ending such as th must follow its day')
    if (fold(c.text.slice(c.at, c.at + 2)) === suffixOf(day)) c.at += 2
    else expected(c, `"${suffixOf(day)}"`)
  },
}
