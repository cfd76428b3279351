import { isLeapYear, lastDayOf } from '../../data/calendar/gregorian.js'
import type { Wall } from '../../data/calendar/wall.js'
import { expected, match } from '../../data/characters/cursor.js'
import { seesDigit } from '../../data/characters/digits.js'
import { pad, printOffset } from '../../data/characters/print.js'
import { floorMod } from '../../data/math.js'
import { type DateTime, epochSeconds } from '../../data/records/date-time.js'
import { ENGLISH } from '../locale/names.js'
import { abbreviationOf } from '../locale/zone-names.js'
import {
  fractionStep,
  literalStep,
  nameStep,
  numberStep,
  ordinalSuffix,
  shortYearStep,
  yearStep,
} from './field-steps.js'
import type { Letters, Step, Token } from './step.js'
import {
  isSummerTime,
  offsetInSeconds,
  offsetStep,
  readZoneText,
  secondsSinceEpoch,
  zonedStep,
} from './zone-steps.js'

// The letters of PHP's `DateTime::format` and `DateTime::createFromFormat`.

const writeOnly = (what: string): string => `${what} can be written but not read`

const aboutDate = (what: string, get: (date: Wall) => number): Step => ({
  needs: 'date',
  print: (_, date) => `${get(date)}`,
  read: writeOnly(what),
})

/** A sign that steers reading. As in PHP, it prints as itself. */
const steering = (char: string, skips: RegExp, what?: string): Step => ({
  print: () => char,
  read: (c) => {
    if (!match(c, skips) && what) expected(c, what)
  },
})

const spaces: Step = {
  literal: ' ',
  print: () => ' ',
  // PHP takes any number of spaces, but none at all must not split a number.
  read: (c) => {
    if (!match(c, /[ \t\u00a0\u202f]+/y) && c.at > 0 && seesDigit(c) && seesDigit(c, -1))
      expected(c, 'a space')
  },
}

const lowerCase = (step: Step): Step => ({
  ...step,
  print: (value, wall, setting) =>
    step.print(value, wall, setting).toLocaleLowerCase(setting.vocabulary.locale),
})

const shortOffset = ({ offsetSeconds, zone }: DateTime): string =>
  zone === null
    ? `GMT${printOffset(offsetSeconds, '')}`
    : printOffset(offsetSeconds, '').replace(/00$/, '')

const steps = (letters: string): Step[] => (phpLetters(letters) as Token[]).map(([step]) => step)

// prettier-ignore
const LETTERS: Readonly<Record<string, () => Step | Step[]>> = {
  d: () => numberStep('day', 2),
  j: () => numberStep('day', 1),
  S: () => ordinalSuffix,
  D: () => nameStep('dayOfWeek', 'short'),
  l: () => nameStep('dayOfWeek', 'long'),
  N: () => numberStep('dayOfWeek', 1),
  w: () => numberStep('dayOfWeek', 1, { written: (day) => day % 7, meant: (day) => day || 7 }),
  z: () => numberStep('dayOfYear', 1, { written: (day) => day - 1, meant: (day) => day + 1 }),
  W: () => numberStep('week', 2),
  F: () => nameStep('month', 'long'),
  M: () => nameStep('month', 'short'),
  m: () => numberStep('month', 2),
  n: () => numberStep('month', 1),
  t: () => aboutDate('the length of the month', (date) => lastDayOf(date.year, date.month)),
  L: () => aboutDate('the leap year flag', (date) => Number(isLeapYear(date.year))),
  o: () => yearStep('weekYear', 1),
  X: () => yearStep('year', 4, 4, 0),
  x: () => yearStep('year', 4, 4, 10_000),
  Y: () => yearStep('year', 4),
  y: () => shortYearStep('year', (value) => value % 100, false),
  a: () => lowerCase(nameStep('halfday', 'short')),
  A: () => nameStep('halfday', 'short'),
  B: () => zonedStep((value) => pad(Math.floor(floorMod(epochSeconds(value) + 3600, 86_400) * 10 / 864), 3), writeOnly('Swatch time')),
  g: () => numberStep('clockHourOfHalfday', 1),
  h: () => numberStep('clockHourOfHalfday', 2),
  G: () => numberStep('hour', 1),
  H: () => numberStep('hour', 2),
  i: () => numberStep('minute', 2, { fewest: 2 }),
  s: () => numberStep('second', 2, { fewest: 2 }),
  v: () => fractionStep(3),
  u: () => fractionStep(6),
  e: () => zonedStep((value) => value.zone ?? printOffset(value.offsetSeconds), readZoneText(true)),
  I: () => zonedStep((value) => `${Number(isSummerTime(value))}`, writeOnly('the daylight saving time flag')),
  O: () => offsetStep('', readZoneText(false)),
  P: () => offsetStep(':', readZoneText(false)),
  p: () => offsetStep(':', readZoneText(false), true),
  T: () => zonedStep((value) => abbreviationOf(value) ?? shortOffset(value), readZoneText(false)),
  Z: offsetInSeconds,
  U: secondsSinceEpoch,
  c: () => steps('Y-m-d\\TH:i:sP'),
  r: () => [nameStep('dayOfWeek', 'short', ENGLISH), ...steps(', d '), nameStep('month', 'short', ENGLISH), ...steps(' Y H:i:s O')],
  ' ': () => spaces,
  '#': () => steering('#', /[;:/.,()-]/y, 'one of ;:/.,-()'),
  '?': () => steering('?', /./suy, 'a character'),
  '*': () => steering('*', /.[^ \t.,:;/\d-]*/suy),
  '+': () => steering('+', /.*/sy),
  // Omitted fields always take their minimum here, which is all that these two ask for.
  '!': () => steering('!', /(?:)/y),
  '|': () => steering('|', /(?:)/y),
}

export const phpLetters: Letters = (source) => {
  const tokens: Token[] = []
  for (let at = 0; at < source.length; at++) {
    const char = source.charAt(at)
    if (char === '\\') {
      if (++at === source.length)
        return { why: 'it ends in a backslash that escapes nothing', at: at - 1 }
      tokens.push([literalStep(source.charAt(at)), at - 1])
      continue
    }
    const make = LETTERS[char]
    if (make && /[a-z]/i.test(char) && source[at + 1] === char)
      return { why: "PHP's letters are not repeated", at }
    const resets = char === '!' && tokens.some(([step]) => step.field ?? step.needs)
    const made = resets
      ? { ...literalStep(char), read: '! would discard the fields before it' }
      : (make?.() ?? literalStep(char))
    for (const step of [made].flat()) tokens.push([step, at])
  }
  return tokens
}
