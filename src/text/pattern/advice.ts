import { printable } from '../../data/errors.js'
import { looksLikeStrftime, OPTIONAL_PART } from './doubts.js'
import {
  FOREIGN_DIALECTS,
  JAVA_TIME,
  OWN_DIALECTS,
  STRFTIME,
  STRFTIME_SHORTHANDS,
  type ForeignDialect,
} from './foreign.js'
import { MEANINGS, type PatternPart, type Spellings, type TokenMeaning } from './meanings.js'
import type { LetterSet } from './step.js'

// Advice on a refused pattern that is in another library's letters. A pattern is advised only if
// every library in which the original makes sense writes the same for it.

type Piece =
  { readonly literal: string } | { readonly token: string; readonly meaning: TokenMeaning }

interface Translation {
  readonly owner: string
  readonly pieces: readonly Piece[]
}

/** The pattern as a library reads it, unless it has a token that the library lacks. */
const translate = (source: string, { owner, syntax, tokens }: ForeignDialect): Translation[] => {
  const pieces: Piece[] = []
  for (const { 0: whole, groups: { quoted, token } = {} } of source.matchAll(syntax)) {
    if (token) {
      const meaning = tokens.find((table) => Object.hasOwn(table, token))?.[token]
      if (!meaning) return []
      pieces.push({ token, meaning })
      continue
    }
    const literal =
      whole.startsWith("'") && quoted ? quoted.replaceAll("''", "'") : (quoted ?? whole)
    const last = pieces.at(-1)
    if (last && 'literal' in last) pieces[pieces.length - 1] = { literal: last.literal + literal }
    else pieces.push({ literal })
  }
  return [{ owner, pieces }]
}

const partsIn = ({ pieces }: Translation): PatternPart[] =>
  pieces.flatMap((piece) => ('meaning' in piece ? MEANINGS[piece.meaning].part : []))

const DATE_PARTS: readonly PatternPart[] = [
  'year',
  'weekYear',
  'month',
  'week',
  'dayOfYear',
  'day',
  'weekday',
]
const TIME_PARTS: readonly PatternPart[] = [
  'hour',
  'hourOf12',
  'minute',
  'second',
  'fraction',
  'amPm',
]

/** The parts that people write together, in the order of the two lists above. */
const USUAL_DAYS = /^(((year )?month )?day|year dayOfYear|weekYear week weekday|)$/
const USUAL_SPANS = /^(year|(year )?month|(weekYear )?week)$/
const USUAL_TIMES =
  /^((hour|hourOf12)( minute( second( fraction)?)?)?|hourOf12.* amPm|minute second( fraction)?|)$/

/** Whether its parts add up to a date, a time or both, with no hole and nothing twice. */
const makesSense = (translation: Translation): boolean => {
  const parts = partsIn(translation)
  const among = (kind: readonly PatternPart[]): string =>
    kind.filter((part) => parts.includes(part)).join(' ')
  const [date, time] = [among(DATE_PARTS), among(TIME_PARTS)]
  if (parts.includes('epoch')) return parts.length === 1
  if (parts.some((part, at) => part !== 'year' && parts.indexOf(part) < at)) return false
  // Nobody puts a date inside a time, or leaves the day of the year unpadded.
  const kinds = parts.map((part) => (TIME_PARTS.includes(part) ? 't' : 'd')).join('')
  if (/td+t/.test(kinds) || /"(dayOfYear|twoDigitDayOfYear)"/.test(outlineOf(translation)))
    return false
  return USUAL_SPANS.test(date)
    ? parts.every((part) => part === 'era' || DATE_PARTS.includes(part))
    : USUAL_DAYS.test(date) && USUAL_TIMES.test(time)
}

/** Each library's reading that could be the one that was meant. */
const readingsOf = (letters: LetterSet, source: string): Translation[] => {
  if (looksLikeStrftime(source))
    return translate(
      source.replace(/%./g, (directive) => STRFTIME_SHORTHANDS[directive] ?? directive),
      STRFTIME,
    )
  const all = OPTIONAL_PART.test(source)
    ? translate(source.replace(/('[^']*')|[[\]]/g, '$1'), JAVA_TIME)
    : [...FOREIGN_DIALECTS, OWN_DIALECTS[letters === 'php' ? 'joda' : 'php']]
        // Elsewhere in java.time, square brackets are no literal text.
        .filter((dialect) => dialect !== JAVA_TIME || !/[[\]]/.test(source))
        .flatMap((dialect) => translate(source, dialect))
  // A single token says too little to rule a library out.
  const isSingle = all.every((each) => partsIn(each).length === 1)
  return all.some(makesSense) ? all.filter((each) => isSingle || makesSense(each)) : []
}

const QUOTERS: Readonly<Record<LetterSet, (literal: string) => string>> = {
  joda: (literal) => literal.replaceAll("'", "''").replace(/[a-z%](?:.*[a-z%])?/is, "'$&'"),
  php: (literal) => literal.replace(/[a-z\\#?*+!|%]/gi, '\\$&'),
}

const spell = (letters: LetterSet, pieces: readonly Piece[]): string | undefined => {
  let text = ''
  for (const piece of pieces) {
    const next =
      'literal' in piece
        ? QUOTERS[letters](piece.literal)
        : (MEANINGS[piece.meaning] as Spellings)[letters]
    // Two tokens of one letter would run together.
    if (!next || ('meaning' in piece && letters === 'joda' && text.endsWith(next.charAt(0))))
      return undefined
    text += next
  }
  return text
}

const outlineOf = ({ pieces }: Translation): string =>
  JSON.stringify(pieces.map((piece) => ('literal' in piece ? [piece.literal] : piece.meaning)))

const FOLLOWS_LOCALE = /^(?:LTS?|L{1,4}|l{1,4}|P{1,4}p*|p{1,4}|%[cxX])$/

/** A message is short, and holds nothing unprintable. */
const isPrintable = (text: string): boolean => text.length <= 128 && printable(text) === text

export const adviceOnForeign = (
  letters: LetterSet,
  source: string,
  isSound: (letters: LetterSet, source: string) => boolean,
): string | undefined => {
  if (FOLLOWS_LOCALE.test(source)) return 'for a format that follows the locale, use toLocaleString'
  const readings = readingsOf(letters, source)
  const [first] = readings
  if (!first) return undefined
  const owners = readings
    .map(({ owner }) => owner)
    .join(', ')
    .replace(/, (?!.*,)/, ' or ')
  if (readings.some((each) => outlineOf(each) !== outlineOf(first)))
    return `these letters could be those of ${owners}, which differ`
  const spellings = (['joda', 'php'] as const).flatMap((each) => {
    const text = spell(each, first.pieces)
    return text && isPrintable(text) && isSound(each, text)
      ? `Pattern.${each}(${JSON.stringify(text)})`
      : []
  })
  if (spellings.length > 0) return `for these letters of ${owners}, write ${spellings.join(' or ')}`
  const lacking = first.pieces.find((piece) => !spell('joda', [piece]) && !spell('php', [piece]))
  return lacking && 'token' in lacking
    ? `no pattern here writes exactly what ${lacking.token} does in ${owners}`
    : undefined
}
