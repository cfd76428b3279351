import { fold } from '../locale/names.js'
import { withAsciiDigits } from '../shared/any-digits.js'

export type Role = 'year' | 'month' | 'day'

/** All that a word can mean. Its place in a text settles which it does. */
export interface Meaning {
  readonly month?: number
  readonly dayOfWeek?: number
  /** The hours of a part of the day, a bit for each. */
  readonly hours?: number
  /** What it makes of the number before it. */
  readonly marks?: Role | 'hour' | 'minute' | 'second'
  /** Whether it may be ignored anywhere, or only in front of a time. */
  readonly joins?: 'anything' | 'time'
  readonly era?: 'common' | 'before' | 'buddhist'
}

export type Entry = readonly [word: string, meaning: Meaning]

export interface Lexicon {
  /** The longest word at a place in a normalised text. */
  readonly wordAt: (text: string, at: number) => Entry | undefined
  /** The names that begin with three letters or more, as `Sept` and `Thurs` do. */
  readonly completing: (word: string) => Meaning | undefined
}

/** One spelling for what is typed in several, and no invisible marks. Letter case is kept. */
export const normalized = (text: string): string =>
  !/[^ -~]|^ | $| {2}/.test(text)
    ? text
    : text
        .normalize('NFKC')
        .replace(/\p{Cf}/gu, '')
        .replace(/[\p{Pd}−]/gu, '-')
        .replace(/[‘’ʼ]/g, "'")
        .replace(/(?![!-~])\p{Po}/gu, ',')
        .replace(/\s+/g, ' ')
        .trim()

/** As it is matched. Digits count too, since Tibetan has them in the names of its months. */
export const folded = (text: string): string => fold(withAsciiDigits(normalized(text)))

export const keyOf = (word: string): string => folded(word).replace(/[.,]$/, '')

const withoutAccents = (word: string): string =>
  word
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize()

/** Each word with all that the entries say of it. A name that could be two months is neither. */
const gathered = (entries: readonly Entry[]): Map<string, Meaning> => {
  const all = new Map<string, Meaning[]>()
  for (const [word, meaning] of entries)
    if (word) all.set(word, [...(all.get(word) ?? []), meaning])
  return new Map([...all].map(([word, meanings]) => [word, merged(meanings)]))
}

const merged = (meanings: readonly Meaning[]): Meaning => {
  const agreed = (field: 'month' | 'dayOfWeek'): Meaning => {
    const [value, other] = new Set(meanings.flatMap((meaning) => meaning[field] ?? []))
    return value !== undefined && other === undefined ? { [field]: value } : {}
  }
  const hours = meanings.reduce((mask, meaning) => mask | (meaning.hours ?? 0), 0)
  const rest = [...meanings].reverse().map(({ marks, joins, era }) => ({
    ...(marks && { marks }),
    ...(joins && { joins }),
    ...(era && { era }),
  }))
  return Object.assign(
    {},
    ...rest,
    agreed('month'),
    agreed('dayOfWeek'),
    hours ? { hours } : {},
  ) as Meaning
}

/** A word that is cut off by a letter or digit of the same kind is the start of another. */
const endsAt = (text: string, end: number): boolean =>
  !/^([a-z]{2}|\d\d|.\p{M})/u.test(text.slice(end - 1, end + 1))

/** From layers of entries. Where two give a word the same field, the earlier counts. */
export const lexiconOf = (...layers: readonly (readonly Entry[])[]): Lexicon => {
  const exact = layers.map((entries) =>
    entries.map(([word, meaning]): Entry => [keyOf(word), meaning]),
  )
  const plainer = exact.map((entries) =>
    entries.map(([word, meaning]): Entry => [withoutAccents(word).replaceAll('.', ''), meaning]),
  )
  const tables = exact.map(gathered)
  const words = new Map<string, Meaning>()
  for (const table of [...tables, ...plainer.map(gathered)])
    for (const [word, meaning] of table) {
      const isSpelledSo = tables.some((each) => each.has(word))
      if (tables.includes(table) || !isSpelledSo)
        words.set(word, { ...meaning, ...words.get(word) })
    }
  const byInitial = new Map<string, Entry[]>()
  for (const entry of [...words].sort(([a], [b]) => b.length - a.length)) {
    const initial = entry[0].charAt(0)
    byInitial.set(initial, [...(byInitial.get(initial) ?? []), entry])
  }
  const names = [...exact, ...plainer].map((entries) =>
    entries.filter(([, { month, dayOfWeek }]) => month ?? dayOfWeek),
  )
  const starts = new Set(names.flat().map(([word]) => word.slice(0, 3)))
  return {
    wordAt: (text, at) =>
      byInitial
        .get(text.charAt(at))
        ?.find(([word]) => text.startsWith(word, at) && endsAt(text, at + word.length)),
    completing: (start) => {
      if (start.length < 3 || !starts.has(start.slice(0, 3))) return undefined
      const found = names
        .map((entries) => entries.filter(([word]) => word.startsWith(start)))
        .find((entries) => entries.length > 0)
      return found && merged(found.map(([, meaning]) => meaning))
    },
  }
}
