import { expected, match, refuse, type Cursor } from '../../data/characters/cursor.js'
import { describe } from '../../data/errors.js'
import { ENGLISH, type Vocabulary } from '../locale/names.js'

export type Role = 'year' | 'month' | 'day'

/** One of the three parts of a date. A name or a marker settles its role. */
export interface Part {
  readonly digits: string
  readonly role?: Role | undefined
  readonly named?: boolean
}

export interface DateWords {
  readonly parts: readonly Part[]
  readonly weekday: number | undefined
}

interface Meaning {
  readonly month?: number | undefined
  readonly dayOfWeek?: number | undefined
}

const FILLER = /(?:of|the|del?|den|le|года|г\.?|r\.)(?!\p{L})/uy

// A hyphen after another separator is left out: it would be the sign of a year.
const SEPARATOR = /\s+[-–]\s+|\.?\s*,\s*|\s*[/.]\s*|[-–]|\s+/y

const lookUp = (c: Cursor, vocabulary: Vocabulary): Meaning | undefined => {
  const rest = c.text.slice(c.at)
  const word = /^[\p{L}\p{M}]*/u.exec(rest)?.[0] ?? ''
  const candidates = (['month', 'dayOfWeek'] as const).flatMap((field) => {
    const { forms } = vocabulary.names(field)
    const whole = forms
      .map(([form, value]) => [form.replace(/\.$/, ''), value] as const)
      .find(
        ([form]) =>
          form.length >= word.length &&
          rest.startsWith(form) &&
          !/^(?:\p{L}\p{L}|\d\d)/u.test(rest.slice(form.length - 1)),
      )
    // Three letters or more of just one name will do, as in Sept or Thurs.
    const [value, other] = new Set(
      forms
        .filter(([form]) => word.length > 2 && form.startsWith(word))
        .map(([, number]) => number),
    )
    if (whole) return [{ field, length: whole[0].length, value: whole[1], whole: true }]
    return value && !other ? [{ field, length: word.length, value, whole: false }] : []
  })
  const longest = Math.max(...candidates.map(({ length }) => length))
  if (candidates.length === 0) return undefined
  const kept = candidates.filter(({ length }) => length === longest)
  c.at += longest
  match(c, /\./y)
  return Object.fromEntries(
    (kept.some(({ whole }) => whole) ? kept.filter(({ whole }) => whole) : kept).map(
      ({ field, value }) => [field, value],
    ),
  )
}

const scanNumber = (c: Cursor, digits: string): Part => {
  const marker = match(c, /\s*[年년月월日일]/y).trim()
  if (marker)
    return {
      digits,
      role: '年년'.includes(marker) ? 'year' : '月월'.includes(marker) ? 'month' : 'day',
    }
  return { digits, role: match(c, /(?:st|nd|rd|th|er|[º°])(?![a-z])/y) ? 'day' : undefined }
}

/** Splits the date in a folded text into its numbers, its month and its weekday. */
export const scanDateWords = (c: Cursor, vocabulary: Vocabulary): DateWords => {
  const items: (Part | Meaning)[] = []
  match(c, /\s*/y)
  while (c.at < c.text.length && c.fault === '') {
    const digits = match(c, /\d+/y)
    const item = digits ? scanNumber(c, digits) : (lookUp(c, vocabulary) ?? lookUp(c, ENGLISH))
    if (item) items.push(item)
    else if (!match(c, FILLER)) {
      const word = /^\p{L}+/u.exec(c.text.slice(c.at))?.[0]
      if (word)
        refuse(c, `${describe(word)} is no month or weekday in the locale ${vocabulary.locale}`)
      else expected(c, 'a number or a name')
    }
    match(c, SEPARATOR)
  }
  // Spanish "mar" is March and Tuesday: it is the weekday only in front of a whole date.
  const isPart = (item: Part | Meaning): item is Part => 'digits' in item
  const weekday = items.find(
    (item): item is Meaning =>
      !isPart(item) && item.dayOfWeek !== undefined && (!item.month || items.length > 3),
  )
  return {
    parts: items
      .filter((item) => item !== weekday)
      .map((item) =>
        isPart(item) ? item : { digits: `${item.month ?? ''}`, role: 'month', named: true },
      ),
    weekday: weekday?.dayOfWeek,
  }
}
