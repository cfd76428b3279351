import { FIELDS, type FieldName } from '../../data/calendar/fields.js'
import { DAY_OF_YEAR_BESIDE_MONTH, fieldBefore, isHour, MONTH_FOR_MINUTES } from './slips.js'
import type { Fault, LetterSet, Token } from './step.js'

// Patterns that are legal, but would write nonsense for nearly every value. They do not write. They
// still read text that fits them, since someone may have stored such text.

type Signs = readonly (readonly [sign: RegExp, why: string])[]

const BRACKETS = 'square brackets are literal here, and do not quote text'

/** Moment's `HH[h]mm`. */
const BRACKETED_LETTER = /(?<=[a-z])\[[a-z]\](?=[a-z])/i

/** The optional part of java.time's `HH:mm[:ss]`. */
export const OPTIONAL_PART = /(?<=[a-z])\[(?:[:.,_ -]+[a-z]|'T')/i

const SIGNS: Readonly<Record<LetterSet, Signs>> = {
  joda: [
    [/([dehHkKmsw])\1\1/, 'it pads a number of one or two digits to three or more'],
    [/(?<=s[.,])s/, 'it has seconds where their fraction belongs: the fraction is S'],
    [
      /(?<=\bddd?\b[,_ ]+MMM+ )DD?(?!D)|(?<=\bddd?\b[,_ ]+)DD?(?=\.? MMM)/,
      DAY_OF_YEAR_BESIDE_MONTH,
    ],
    [/(?<=^[^w]*[msSd] ?)x{1,3}(?![^w]*w|x)/, 'it has the week-year where an offset belongs'],
    [BRACKETED_LETTER, BRACKETS],
    [OPTIONAL_PART, BRACKETS],
    // A word, such as `[de]`, but no time, such as `[hmm]`.
    [/\[(?![hH]m*a?\])[A-Z]?([a-z])(?!\1)[a-z][a-z ]*\]/, BRACKETS],
  ],
  php: [
    [/([EKkQqRV])\1/, "PHP's letters are not repeated"],
    [
      /^(?:LTS?|Pp)$|(?<![a-zA-Z])(?:[Dd]o|of)(?![a-zA-Z])/,
      'it has two unrelated letters with nothing between them',
    ],
    [BRACKETED_LETTER, BRACKETS],
  ],
}

const QUOTED: Readonly<Record<LetterSet, RegExp>> = { joda: /'[^']*'/g, php: /\\./gs }

/** A `%` that starts no directive, as in SQL's `LIKE '%2024-03%'`, shows that it is a literal. */
export const looksLikeStrftime = (source: string): boolean => {
  const directive = /%[-:]?([a-zA-Z])(?!\1|[a-gi-zA-SU-Y])/g
  const count = source.replaceAll('%%', '').match(directive)?.length ?? 0
  const rest = source.replaceAll('%%', '').replace(directive, '')
  // So does a lone letter among the directives, unless it is ISO's T or Z, or the h of 17h30.
  return (
    !/%|(?<![a-zA-Z])[a-gi-zA-SU-Y](?![a-zA-Z])/.test(rest) &&
    count >= (/[a-z]/i.test(rest) ? 2 : 1)
  )
}

/** `HHMMss`, or the second month of `yyyyMMdd_HHMM`. */
const findMonthInTime = (tokens: readonly Token[]): Fault | undefined => {
  const count = (field: FieldName): number => tokens.filter(([step]) => step.field === field).length
  const month = tokens.find(
    ([step], index) =>
      step.field === 'month' &&
      step.kind === 'digits' &&
      isHour(fieldBefore(tokens, index, '.-_h')),
  )
  return month && count('minute') === 0 && count('month') + count('second') > 1
    ? { why: MONTH_FOR_MINUTES, at: month[1] }
    : undefined
}

/** `yyyy-MM-dd hh:mm:ss` is for a machine, which cannot tell 17:30 from 05:30. Literal words may say which it is. */
const findHalfClock = (letters: LetterSet, tokens: readonly Token[]): Fault | undefined => {
  const steps = tokens.map(([step]) => step)
  const first = steps.find(({ field }) => field)
  const hour = tokens.find(([{ field }]) => field && FIELDS[field].within === 'halfday')
  const isNumeric =
    steps.every(({ kind }) => kind !== 'name') &&
    !/\p{L}/u.test(
      steps
        .map(({ literal = ' ' }) => literal)
        .join('')
        .replace(/\b(T|Z|UTC|GMT)\b/g, ''),
    )
  const startsWithYear =
    (first?.field === 'year' || first?.field === 'yearOfEra') && first.width === 4
  return hour && isNumeric && startsWithYear
    ? {
        why: `it has a 12-hour clock with no AM or PM: the 24-hour clock is ${letters === 'php' ? 'H' : 'HH'}`,
        at: hour[1],
      }
    : undefined
}

export const findDoubt = (
  letters: LetterSet,
  source: string,
  tokens: readonly Token[],
): Fault | undefined => {
  const plain = source.replace(QUOTED[letters], (quoted) => '_'.repeat(quoted.length))
  if (looksLikeStrftime(plain))
    return { why: '% has no special meaning here', at: plain.indexOf('%') }
  const faults = SIGNS[letters].map(([sign, why]) => ({ why, at: plain.search(sign) }))
  return (
    faults.find(({ at }) => at >= 0) ?? findMonthInTime(tokens) ?? findHalfClock(letters, tokens)
  )
}
