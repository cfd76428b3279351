import { describe } from '../../data/errors.js'
import type { Meaning, Role } from './lexicon.js'
import { isNumber, onlyJoins, type Lexeme } from './tokens.js'

// From the tokens of a date to its three parts and its weekday.

/** One of the three parts of a date. A name or a marker settles its role. */
export interface Part {
  readonly digits: string
  readonly role?: Role | undefined
  readonly named?: boolean
  /** The marks between it and the part before, where a space or nothing is `''`. */
  readonly separator: string
}

export interface DateWords {
  readonly parts: readonly Part[]
  readonly weekday: number | undefined
}

const isName = ({ meaning }: Lexeme): boolean => (meaning.month ?? meaning.dayOfWeek) !== undefined

const roleGivenBy = (token: Lexeme | undefined): Role | undefined => {
  const marks = token?.gap === '(' ? undefined : token?.meaning.marks
  return marks === 'year' || marks === 'month' || marks === 'day' ? marks : undefined
}

const isMarker = (tokens: readonly Lexeme[], at: number): boolean =>
  isNumber(tokens[at - 1]) && roleGivenBy(tokens[at]) !== undefined

/** A hyphen after a space or another mark would be the sign of a year. */
const isSoundMark = (tokens: readonly Lexeme[], at: number): boolean => {
  const [before, { text, gap }, after] = [tokens[at - 1], tokens[at] as Lexeme, tokens[at + 1]]
  const followsWord =
    before?.kind === 'word' || (before?.text === '.' && tokens[at - 2]?.kind === 'word')
  if (text === "'") return isNumber(after, 2, 2)
  if (text === ',') return before !== undefined
  if (text === '-' && gap !== '' && after?.gap === '') return false
  return (
    '/.-'.includes(text) &&
    after?.text !== text &&
    (followsWord || isNumber(before)) &&
    (text === '.' || after !== undefined)
  )
}

/** Why a token is neither part of a date nor safe to ignore. */
export const faultOf = (
  tokens: readonly Lexeme[],
  at: number,
  locale: string,
): string | undefined => {
  const token = tokens[at] as Lexeme
  const { joins, era } = token.meaning
  if (token.kind === 'mark')
    return isSoundMark(tokens, at)
      ? undefined
      : `at position ${token.at}, expected a number or a name`
  // After a year it is Polish for "year". In front, it is the Japanese era Reiwa.
  if (token.text === 'r' && onlyJoins(token) && !tokens.slice(0, at).some((each) => isNumber(each)))
    return 'R marks a year of the Japanese calendar'
  if (token.kind === 'number' || isName(token) || isMarker(tokens, at) || joins === 'anything')
    return undefined
  if (era)
    return era === 'before' ? 'a year before the common era needs a pattern or ISO text' : undefined
  if (joins) return `expected a time after ${describe(token.text)}`
  return `${describe(token.text)} is not a month or weekday in the locale ${locale}`
}

/** The dot of `Feb.`, or of the day in `17. Februar`, separates nothing. */
const separatorOf = (marks: string, token: Lexeme, previous: Part | undefined): string =>
  (previous?.named || isName(token)) &&
  marks.startsWith('.') &&
  (marks.length > 1 || token.gap !== '')
    ? marks.slice(1)
    : marks

const wordsWith = (tokens: readonly Lexeme[], weekday: Lexeme | undefined): DateWords => {
  const parts: Part[] = []
  let marks = ''
  for (const [at, token] of tokens.entries()) {
    const separator = separatorOf(marks, token, parts.at(-1))
    if (token.kind === 'mark') marks += token.text
    else if (token.kind === 'number')
      parts.push({ digits: token.text, role: roleGivenBy(tokens[at + 1]), separator })
    else if (token !== weekday && isName(token) && !isMarker(tokens, at))
      parts.push({ digits: `${token.meaning.month ?? ''}`, role: 'month', named: true, separator })
    else continue
    if (token.kind !== 'mark') marks = ''
  }
  return { parts, weekday: weekday?.meaning.dayOfWeek }
}

/** Each way to take the names: Spanish `mar` is March and Tuesday. Those with three parts come first. */
export const waysToRead = (tokens: readonly Lexeme[]): DateWords[] => {
  const weekdays = tokens.filter(
    (token, at) => token.meaning.dayOfWeek !== undefined && !isMarker(tokens, at),
  )
  const ways = [...weekdays.slice(0, 2), undefined].map((weekday) => wordsWith(tokens, weekday))
  const whole = ways.filter(
    ({ parts }) => parts.length === 3 && parts.every(({ digits }) => digits),
  )
  return whole.length > 0 ? whole : ways.slice(0, 1)
}

export const eraAmong = (tokens: readonly Lexeme[]): Meaning['era'] =>
  tokens.find((token) => token.meaning.era && !isName(token) && !token.meaning.joins)?.meaning.era

/** One way in which a locale writes a date. */
export interface DateLayout {
  readonly order: string
  readonly look: string
}

/** What tells one layout from another in a text: its separators, a name, an era. */
export const lookOf = (parts: readonly Part[], era: Meaning['era']): string =>
  `${parts[1]?.named ? 'name' : parts[1]?.separator}${era ? ' era' : ''}`
