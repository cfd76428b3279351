import type { Advice } from '../../data/advice.js'
import { cursorOn, match, sees, type Cursor } from '../../data/characters/cursor.js'
import { seesDigit } from '../../data/characters/digits.js'
import { invalidArgument, withAdvice, type Failure } from '../../data/errors.js'
import type { Lexicon, Meaning } from './lexicon.js'

export interface Lexeme {
  /** A `mark` is one character that is no letter, digit or bracket. */
  readonly kind: 'number' | 'word' | 'mark'
  readonly text: string
  readonly at: number
  /** What sets it off from the token before. */
  readonly gap: '' | ' ' | '('
  /** Empty for a word that is not known. */
  readonly meaning: Meaning
}

/** No date has this many, and each word costs a search of the lexicon. */
export const MAX_TOKENS = 64

const LETTERS = /[\p{L}\p{M}]+/uy

const NUMBER = ['number', {}] as const
const MARK = ['mark', {}] as const

const scanToken = (c: Cursor, lexicon: Lexicon): readonly [Lexeme['kind'], Meaning] => {
  const { text, at } = c
  const entry = lexicon.wordAt(text, at)
  // No letter comes before `A`.
  if (!entry && text.charCodeAt(at) < 65) {
    while (seesDigit(c)) c.at++
    if (c.at > at) return NUMBER
    c.at++
    return MARK
  }
  const [word, meaning] = entry ?? ['', {}]
  const letters = match(c, LETTERS)
  // In some scripts a word runs straight into the next. In others, `mär` is the start of one.
  const isCut = word.length < letters.length && !lexicon.wordAt(text, at + word.length)
  const completed =
    (isCut || meaning.month === undefined) && word.length <= letters.length
      ? lexicon.completing(letters)
      : undefined
  if (word && !isCut) {
    c.at = at + word.length
    return ['word', word === letters && meaning.dayOfWeek ? { ...completed, ...meaning } : meaning]
  }
  if (letters) return ['word', completed ?? {}]
  match(c, /./suy)
  return MARK
}

/** Splits a text that is normalised and folded. */
export const tokensOf = (text: string, lexicon: Lexicon): Lexeme[] => {
  const c = cursorOn(text)
  const tokens: Lexeme[] = []

  while (tokens.length < MAX_TOKENS) {
    let gap: Lexeme['gap'] = ''
    for (; c.at < text.length && ' ()[]'.includes(text.charAt(c.at)); c.at++)
      gap = gap === '(' || sees(c, '(') ? '(' : ' '
    if (c.at === text.length) break
    const at = c.at
    const [kind, meaning] = scanToken(c, lexicon)

    tokens.push({ kind, text: text.slice(at, c.at), at, gap, meaning })
  }
  return tokens
}

export const isNumber = (token: Lexeme | undefined, fewest = 1, most = Infinity): boolean =>
  token?.kind === 'number' && token.text.length >= fewest && token.text.length <= most

/** Whether a token is one of some marks, with no space before it. */
export const isTight = (token: Lexeme | undefined, marks: string): boolean =>
  token?.kind === 'mark' && token.gap === '' && marks.includes(token.text)

export const isUnknown = ({ kind, meaning }: Lexeme): boolean =>
  kind === 'word' && Object.keys(meaning).length === 0

export const unreadable = (why: string, advice?: Advice): Failure =>
  withAdvice(invalidArgument('text', why), advice)

export const onlyJoins = ({ meaning }: Lexeme): boolean => Object.keys(meaning).join() === 'joins'
