import { integer } from '../../data/math.js'
import { MAX_OFFSET } from '../../data/records/zone.js'
import { type Result, right } from '../../data/result.js'
import { unreadable } from './tokens.js'

/** What a text says of where its time holds. */
export interface ZoneWords {
  readonly offset?: number | undefined
  readonly name?: string | undefined
  readonly abbreviation?: string | undefined
}

const ZONE_NAME = /(?<![\w/])[a-z]{2,}(?:\/[a-z][\w+-]*)+/i
const OFFSET =
  /(?:(?<![a-z])(?:GMT|UTC?)(?:(?: (?=[+-]\d))?([+-])(\d\d?)(?::?(\d\d)(?::(\d\d))?)?)?|(?:^ ?| |(?<= [a-z]{3,5})(?=\+\d\d:?\d\d|-\d{4}))([+-])(\d\d|\d(?=:\d\d))(?::?(\d\d)(?::(\d\d))?)?|(?:^| )Z)(?![\p{L}\d:+-])/giu
/** A zone with no abbreviation goes by its offset, as in `+0300 (03)` and `+0545 (0545)`. */
const OFFSET_AS_NAME = /(?<=[+-]0?(\d\d?)(\d\d) ?)\(0?\1\2?\)$/
const ABBREVIATION = /(?<![\p{L}\d])(?:[A-Z]{1,5}|ChST)(?![\p{L}\d])/gu

const blank = (text: string): string => ' '.repeat(text.length)

const secondsOfOffset = (found: RegExpMatchArray): number => {
  const [sign = '+', hour = '0', minute = '0', second = '0'] = found.slice(1).filter(Boolean)
  const size = Number(hour) * 3600 + Number(minute) * 60 + Number(second)
  return Number(minute) > 59 || Number(second) > 59 || size > MAX_OFFSET
    ? NaN
    : integer(sign === '+' ? size : -size)
}

/** Takes the zone out of the text after a time, and gives the rest with its length kept. */
export const cutZone = (
  after: string,
  isWord: (text: string, isLast: boolean) => boolean,
): Result<readonly [ZoneWords, string]> => {
  if (!after) return right([{}, ''])
  const name = ZONE_NAME.exec(after)?.[0]
  // JavaScript names the zone in brackets after its offset, and Go adds a reading of another clock.
  const unnamed = after
    .replace(ZONE_NAME, blank)
    .replace(/(?<=[+-]\d{4} ?)\((?!\d+\))[^()]*(\([^()]*\))?\)$| m=[+-][\d.]+$/, blank)
    .replace(OFFSET_AS_NAME, blank)
  const offsets = Array.from(unnamed.matchAll(OFFSET), secondsOfOffset)
  if (offsets.some(Number.isNaN)) return unreadable('its offset is out of range')
  if (new Set(offsets).size > 1) return unreadable('it has two different offsets')
  const rest = unnamed.replace(OFFSET, blank)
  const found = [...rest.matchAll(ABBREVIATION)].find(
    ({ 0: word, index }) => !isWord(word, !/\d/.test(rest.slice(index))),
  )
  const cut = found
    ? rest.slice(0, found.index) + blank(found[0]) + rest.slice(found.index + found[0].length)
    : rest
  return right([{ offset: offsets[0], name, abbreviation: found?.[0] }, cut])
}
