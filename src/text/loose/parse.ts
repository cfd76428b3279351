import type { Hms } from '../../data/calendar/clock.js'
import type { Ymd } from '../../data/calendar/gregorian.js'
import { readAll, type Cursor } from '../../data/characters/cursor.js'
import type { Failure } from '../../data/errors.js'
import { checkOptions, type Keys } from '../../data/keys.js'
import { flatMap, map, right, type Result } from '../../data/result.js'
import { fold } from '../locale/names.js'
import { withAsciiDigits } from '../shared/any-digits.js'
import { placedAt } from '../shared/readers.js'
import { checkFirstYear, FIRST_YEAR } from '../shared/short-year.js'
import { dateFromTokens, ORDERS, type DateOrder } from './date.js'
import { readLanguage, type Language } from './learn.js'
import { normalized } from './lexicon.js'
import { checkNoBareCount, inOrdinaryForm, withColon } from './notations.js'
import { eraAmong, faultOf } from './parts.js'
import { readPlain } from './plain.js'
import { checkNoRange } from './ranges.js'
import { findTimeOfDay, withShortPeriods } from './time.js'
import {
  isNumber,
  isTight,
  isUnknown,
  MAX_TOKENS,
  onlyJoins,
  tokensOf,
  unreadable,
  type Lexeme,
} from './tokens.js'
import { cutZone, type ZoneWords } from './zone.js'

/** Options of `parseLoose`. */
export interface LooseOptions {
  /** The order of day, month and year. Without it, ambiguous text is refused. */
  readonly order?: DateOrder | undefined
  /** The language of the text, with its digits and its calendar. English is read too. */
  readonly locale?: string | undefined
  /** Two-digit years fall in the hundred years from this one. Default 1970, but then 40 to 69 are refused. */
  readonly firstYear?: number | undefined
}

export interface LooseRules {
  readonly order: DateOrder | undefined
  readonly firstYear: number
  readonly doubtsCentury: boolean
  readonly language: Language
  /** Whether no locale and no abbreviation can give a text another meaning. */
  readonly isPlain: boolean
  /** In capitals. Each names a zone, even where it is also a word. */
  readonly abbreviations?: ReadonlyMap<string, unknown>
}

export const LOOSE_OPTIONS: Keys = { order: ORDERS, locale: true, firstYear: true }

export const readLooseOptions = (
  options: LooseOptions | undefined,
  keys: Keys,
): Result<LooseRules> => {
  const { order, locale, firstYear = FIRST_YEAR } = options ?? {}
  return (
    checkOptions(options, keys) ??
    checkFirstYear(firstYear) ??
    map(readLanguage(locale), (language) => ({
      order,
      firstYear,
      doubtsCentury: options?.firstYear === undefined,
      language,
      isPlain: locale === undefined,
    }))
  )
}

/** A text taken apart. */
export interface Pieces {
  /** What is neither time nor zone. */
  readonly date: readonly Lexeme[]
  /** The date, where the short route has read it. */
  readonly day?: Ymd | undefined
  readonly time?: Hms | undefined
  readonly zone: ZoneWords
  /** Whether it has digits of a script that is not the locale's. */
  readonly hasForeignDigits: boolean
}

const strayDash = (): Failure =>
  unreadable('it has a sign or a dash beside its time that is not part of an offset')

/** A dash between a time and a word only joins them, as in Malayalam `5:30 PM-ന്`. */
const hasDashAt = (edge: 0 | -1, tokens: readonly Lexeme[]): boolean =>
  tokens.filter(({ kind, text }) => kind === 'word' || text === '-').at(edge)?.text === '-'

/** The tokens before a time, less the words and marks that lead up to it. */
const beforeTime = (tokens: readonly Lexeme[]): Result<readonly Lexeme[]> => {
  // Azerbaijani has a slash between the year, or the weekday, and the time.
  const isLink = ({ kind, meaning, text }: Lexeme, at: number): boolean =>
    kind === 'mark'
      ? ',.-:'.includes(text) || (text === '/' && !isNumber(tokens[at - 1], 1, 2) && at > 0)
      : meaning.joins === 'time' && meaning.dayOfWeek === undefined && meaning.month === undefined
  const end = tokens.map(isLink).lastIndexOf(false) + 1
  const [last, link] = [tokens[end - 1], tokens[end]]
  // In `Feb 17, 10-11am` the 10 is an hour.
  const mayBeHour = isNumber(last, 1, 2) && !isTight(tokens[end - 2], '/.-')
  if (!last && hasDashAt(0, tokens)) return strayDash()
  const isRange = link?.text === '-' && (mayBeHour || (link.gap === '' && isNumber(last, 1, 2)))
  if (isRange || (link?.text === ':' && isNumber(last, 1, 3)))
    return unreadable('it has a range of times, or a time with too many parts')
  return right(tokens.slice(0, end))
}

const afterTime = (tokens: readonly Lexeme[]): Result<readonly Lexeme[]> => {
  const start = tokens.findIndex(
    ({ kind, text, meaning }) =>
      !(kind === 'mark'
        ? ',.-'.includes(text)
        : meaning.joins && !meaning.dayOfWeek && !meaning.month),
  )
  const isRange = isTight(tokens[0], '-') && tokens[1]?.gap === ''
  if (isRange || start >= 0) return right(isRange ? tokens : tokens.slice(start))
  return hasDashAt(-1, tokens) ? strayDash() : right([])
}

const piecesOf = (given: string, rules: LooseRules, hasDate: boolean): Result<Pieces> => {
  const { language, abbreviations } = rules
  const { lexicon } = language
  const plain = rules.isPlain && readPlain(given, hasDate, rules.order, lexicon)
  if (plain)
    return right({
      date: [],
      day: plain.day,
      time: plain.time,
      zone: plain.zone,
      hasForeignDigits: false,
    })
  const inOwnDigits = normalized(language.toAscii(given))
  const written = withAsciiDigits(inOwnDigits)
  const hasForeignDigits = written !== inOwnDigits
  const text = inOrdinaryForm(hasDate ? written : withColon(written))
  const isZoneLetter = ({ at }: Lexeme): boolean => abbreviations?.has(text.charAt(at)) === true
  const tokens = withShortPeriods(tokensOf(fold(text), lexicon), isZoneLetter)
  if (tokens.length === MAX_TOKENS) return unreadable('it has too many words and numbers')
  const found = findTimeOfDay(tokens, language, hasDate)
  if (!found) return checkNoBareCount(text) ?? right({ date: tokens, zone: {}, hasForeignDigits })
  if (found.time._tag === 'Left') return found.time
  const time = found.time.right
  const [first, last] = [tokens[found.start] as Lexeme, tokens[found.end - 1] as Lexeme]
  const end = last.at + last.text.length
  // `AT` after a time is a zone, unless it leads on to something.
  const isWord = (word: string, isLast: boolean): boolean =>
    !abbreviations?.has(word.toUpperCase()) &&
    (word.length === 1 ||
      !tokensOf(fold(word), lexicon).some(
        (token) => isUnknown(token) || (isLast && onlyJoins(token)),
      ))
  return (
    checkNoRange({
      before: text.slice(0, first.at),
      time: text.slice(first.at, end),
      after: text.slice(end),
      hasLongDash: /(?!-)\p{Pd}\s*\d+(?:[:.]|\s*$)/u.test(given),
      isFileName: /^(?:\d{8}|\d{4}-\d\d-\d\d)[_-]\d/.test(written),
    }) ??
    flatMap(cutZone(text.slice(end), isWord), ([zone, rest]) =>
      flatMap(beforeTime(tokens.slice(0, found.start)), (before) =>
        map(afterTime(rest ? tokensOf(' '.repeat(end) + fold(rest), lexicon) : []), (after) => ({
          date: [...before, ...after],
          time,
          zone,
          hasForeignDigits,
        })),
      ),
    )
  )
}

export const dateIn = (
  c: Cursor,
  { date: tokens, day, hasForeignDigits }: Pieces,
  { order, firstYear, doubtsCentury, language }: LooseRules,
): Result<Ymd> => {
  if (day) return right(day)
  for (const [index, token] of tokens.entries()) {
    const fault = faultOf(tokens, index, language.locale)
    if (fault) return placedAt(c, Math.min(token.at, c.text.length), unreadable(fault))
  }

  return dateFromTokens(tokens, {
    order,
    firstYear,
    doubtsCentury,
    era: eraAmong(tokens),
    hasForeignDigits,
    reckoning: language,
    layouts: language.layouts,
  })
}

const skipAll = (c: Cursor): void => {
  c.at = c.text.length
}

export type LooseKind = 'a date' | 'a time' | 'a date and time' | 'a timestamp'

export const readLoosely = <A>(
  what: LooseKind,
  text: string,
  rules: LooseRules,
  build: (c: Cursor, pieces: Pieces) => Result<A>,
): Result<A> =>
  readAll(what, text, skipAll, (c) =>
    flatMap(piecesOf(text, rules, what !== 'a time'), (pieces) => build(c, pieces)),
  )
