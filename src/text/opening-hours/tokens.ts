import { expected, match, refuse, sees, type Cursor } from '../../data/characters/cursor.js'
import { describe } from '../../data/errors.js'

/** The rest of OpenStreetMap's grammar: what has no definite hours, and what the record cannot hold. */
const UNSUPPORTED: readonly (readonly [syntax: RegExp, feature: string])[] = [
  [/SH\b/iy, 'school holidays'],
  [/(?:\d{4} +)?easter\b/iy, 'dates that follow Easter'],
  [/\(?(?:sunrise|sunset|dawn|dusk)/iy, 'times that follow the sun'],
  [/week\b/iy, 'numbered weeks'],
  [/\[ *-?\d(?!\d:)/y, 'nth weekdays of a month'],
  [/[+-] *(?:\d+ *days?\b|(?:Mo|Tu|We|Th|Fr|Sa|Su)\b)/y, 'days that are counted from another'],
  [/\+/y, 'times and dates with no end'],
  [/\/ *\d/y, 'times and dates that repeat at an interval'],
  [/\d{4}(?![\d:])/y, 'years with no month'],
  [/\|\|/y, 'fallback rules'],
  [/"/y, 'comments'],
  [/unknown\b/iy, 'unknown hours'],
]

export const refuseFeature = (
  c: Cursor,
  feature: string,
  at: number,
  found = c.text.slice(at, c.at),
): void =>
  refuse(c, `at position ${at}, ${describe(found.trim())}: ${feature} are not supported`, at)

/** Refuses what stands at the cursor, by its name if it has one. */
export const unexpected = (c: Cursor, what: string): void => {
  const at = c.at
  for (const [syntax, feature] of UNSUPPORTED)
    if (match(c, syntax)) return refuseFeature(c, feature, at)
  expected(
    c,
    `${what}, got ${at < c.text.length ? describe(c.text.slice(at, at + 16)) : 'the end'}`,
  )
}

/** Takes what an expression matches, and any blanks after it. */
export const takeToken = (c: Cursor, expression: RegExp): string => {
  const text = match(c, expression)
  if (text) match(c, /\s*/y)
  return text
}

export const DASH = /[-–]/y

/** Takes a comma only where another item of the same list follows. Any other starts a rule. */
export const continuesList = (c: Cursor, item: RegExp): boolean => {
  const at = c.at
  const isMore =
    !c.fault &&
    sees(c, ',') &&
    takeToken(c, /,/y) !== '' &&
    ((item.lastIndex = c.at), item.test(c.text))
  if (!isMore) c.at = at
  return isMore
}

export const anyOf = (...expressions: RegExp[]): RegExp =>
  new RegExp(expressions.map(({ source }) => source).join('|'), 'iy')
