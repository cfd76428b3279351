import { cached } from '../../data/cache.js'
import type { Calendar } from '../../data/calendar/calendars.js'
import { expected, type Cursor } from '../../data/characters/cursor.js'
import { MONTH_NAMES, WEEKDAY_NAMES } from '../../data/characters/english.js'
import { mustBe } from '../../data/errors.js'
import { map, right, type Result } from '../../data/result.js'
import { partAt, partsAt, type PartOptions } from './intl.js'
import { readLocales } from './locales.js'
import { GREGORIAN, reckoningOf, type Reckoning } from './numerals.js'

// The words for months, weekdays, eras and half days, in any locale.

export type NamedField = 'month' | 'dayOfWeek' | 'era' | 'halfday'

/** The length of a name: `February` or `Feb`. */
export type NameWidth = 'long' | 'short'

type Form = readonly [folded: string, value: number]

export interface Names {
  /** The name of a value. Some languages inflect a month that stands beside its day. */
  readonly of: (value: number, width: NameWidth, besideDay?: boolean) => string
  /** Every form that names one value only, longest first. */
  readonly forms: readonly Form[]
  /** The same, by the low five bits of their first character, which ASCII's two cases share. */
  readonly byInitial: readonly (readonly Form[])[]
}

export interface Vocabulary {
  readonly locale: string
  readonly names: (field: NamedField) => Names
  readonly reckoning: () => Reckoning
}

export const isNamed = (field: string, calendar: Calendar): field is NamedField =>
  field === 'dayOfWeek' ||
  field === 'halfday' ||
  (field === 'month' && calendar.roman) ||
  (field === 'era' && calendar.christian)

/** Drops letter case, and keeps the length. All four Turkish i's become one, as do Greek's sigmas. */
export const fold = (text: string): string =>
  /[^ -~]/.test(text)
    ? text
        .replace(/[İı]/g, 'i')
        .toLowerCase()
        .replace(/ς/g, 'σ')
        .replace(/[\u00a0\u202f]/g, ' ')
    : text.toLowerCase()

/** ASCII, as most names are, is compared in place: folding a copy doubles the cost of a pattern. */
const spells = (text: string, at: number, form: string): boolean => {
  if (at + form.length > text.length) return false
  for (let index = 0; index < form.length; index++) {
    const code = text.charCodeAt(at + index)
    if (code > 126) return fold(text.slice(at, at + form.length)) === form
    if ((code > 64 && code < 91 ? code + 32 : code) !== form.charCodeAt(index)) return false
  }
  return true
}

export const scanName = (c: Cursor, names: Names, field: string): number => {
  const code = c.at < c.text.length ? c.text.charCodeAt(c.at) : 0
  const initial = code > 126 ? fold(c.text.slice(c.at, c.at + 2)).charCodeAt(0) : code
  for (const form of names.byInitial[initial & 31] ?? [])
    if (spells(c.text, c.at, form[0])) {
      c.at += form[0].length
      return form[1]
    }
  expected(c, `a name for ${field}, such as ${names.of(1, 'long')}`)
  return 1
}

type Lister = (field: NamedField, width: NameWidth, besideDay: boolean) => readonly string[]

const english: Lister = (field, width) => {
  if (field === 'era') return ['BC', 'AD']
  if (field === 'halfday') return ['AM', 'PM']
  return (field === 'month' ? MONTH_NAMES : WEEKDAY_NAMES).map((name) =>
    width === 'long' ? name : name.slice(0, 3),
  )
}

const fromIntl =
  (locale: string): Lister =>
  (field, width, besideDay) => {
    const part = (type: Intl.DateTimeFormatPartTypes, options: PartOptions, instants: number[]) =>
      partAt(type, locale, { ...options, numberingSystem: 'latn' }, instants)
    const whole = (options: PartOptions, instants: number[]): string[] =>
      partsAt(locale, { ...options, numberingSystem: 'latn' }, instants).map((parts) =>
        parts.map(({ value }) => value).join(''),
      )
    const list = (): string[] => {
      if (field === 'era') return part('era', { era: 'short', year: 'numeric' }, [-1e14, 0])
      if (field === 'halfday')
        return part('dayPeriod', { hour: 'numeric', hourCycle: 'h12' }, [0, 54e6])
      // 1 January 2024 was a Monday.
      const week = WEEKDAY_NAMES.map((_, day) => Date.UTC(2024, 0, day + 1))
      if (field === 'dayOfWeek') return whole({ weekday: width }, week)
      const months = MONTH_NAMES.map((_, month) => Date.UTC(2024, month))
      const inDate = besideDay ? part('month', { month: width, day: 'numeric' }, months) : []
      // In a Japanese date the month is a bare number, and its 月 counts as a separator.
      return inDate.some((name) => /\p{L}/u.test(name)) ? inDate : whole({ month: width }, months)
    }
    const names = list()
    return names.every(Boolean) ? names : english(field, width, besideDay)
  }

/** The forms that name one value only. */
const unambiguous = (forms: readonly Form[]): Form[] =>
  [...new Map(forms)].filter(
    ([form, value]) => form && forms.every((other) => other[0] !== form || other[1] === value),
  )

/** What people write for a name: no dot, `Sep` for `Sept`, and the common era. */
const variantsOf = ([form, value]: Form, field: NamedField): Form[] => {
  const variants = [form.replace(/\.$/, '')]
  if (field === 'era' && (form === 'bc' || form === 'ad'))
    variants.push(form === 'bc' ? 'bce' : 'ce')
  // Only where English agrees: the Finnish for November begins with `mar`.
  const inEnglish = fold(MONTH_NAMES[value - 1] ?? '').slice(0, 3)
  if (field === 'month' && form.startsWith(inEnglish)) variants.push(inEnglish)
  return variants.map((variant) => [variant, value])
}

const namesFrom = (list: Lister, field: NamedField): Names => {
  const first = field === 'era' || field === 'halfday' ? 0 : 1
  const lists = [false, true].flatMap((besideDay) => [
    list(field, 'long', besideDay),
    list(field, 'short', besideDay),
  ])
  const written = lists.flatMap((names) =>
    names.map((name, index): Form => [fold(name), index + first]),
  )
  const variants = written
    .flatMap((form) => variantsOf(form, field))
    .filter(([variant]) => written.every(([form]) => form !== variant))
  const forms = [...unambiguous(written), ...unambiguous(variants)].sort(
    ([a], [b]) => b.length - a.length,
  )
  return {
    forms,
    byInitial: Array.from({ length: 32 }, (_, bits) =>
      forms.filter(([form]) => (form.charCodeAt(0) & 31) === bits),
    ),
    of: (value, width, besideDay) =>
      lists[(besideDay ? 2 : 0) + Number(width === 'short')]?.[value - first] as string,
  }
}

const vocabularyFrom = (locale: string, list: Lister): Vocabulary => {
  const known: Partial<Record<NamedField, Names>> = {}
  let reckoning: Reckoning | undefined
  return Object.freeze({
    locale,
    names: (field: NamedField) => (known[field] ??= namesFrom(list, field)),
    reckoning: () => (reckoning ??= list === english ? GREGORIAN : reckoningOf(locale)),
  })
}

/** Fixed, so that the default depends on no version of `Intl`'s data. */
export const ENGLISH = /* @__PURE__ */ vocabularyFrom('en', english)

const vocabularies = /* @__PURE__ */ cached(64, (locale: string): Result<Vocabulary> =>
  map(readLocales(locale), () => vocabularyFrom(locale, fromIntl(locale))),
)

export const readVocabulary = (locale: unknown): Result<Vocabulary> =>
  locale === undefined
    ? right(ENGLISH)
    : typeof locale !== 'string'
      ? mustBe('locale', 'a language tag such as en-GB', locale)
      : vocabularies(locale)
