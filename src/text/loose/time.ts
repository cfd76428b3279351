import type { Hms } from '../../data/calendar/clock.js'
import { invalidArgument, outOfRange } from '../../data/errors.js'
import { checkTime } from '../../data/records/local.js'
import { right, type Result } from '../../data/result.js'
import type { Vocabulary } from '../locale/names.js'

/** A time of day found in a text, and the text on either side of it. */
export interface TimeInText {
  readonly time: Result<Hms>
  readonly at: number
  readonly before: string
  readonly after: string
}

const quote = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&')

// Each spelling has the groups hour, minute, second and fraction, in that order.
const COLONS = /(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?: ?(?:h|uhr)(?![a-z]))?/
const LETTERS = /(\d\d?) ?(?:h|uhr)(?![a-z])(?:(\d\d)| (\d\d)$)?/
const MARKERS = /(\d\d?) ?[時时点시](?: ?(\d\d?) ?[分분](?: ?(\d\d?) ?[秒초])?)?/
const POINTS = /(\d\d?)(?:\.(\d\d)(?:\.(\d\d))?)?/

/** `alone` says that the text is a time and nothing else, so that `17.30` is no date. */
export const timeFinder = (
  vocabulary: Vocabulary,
  alone: boolean,
): ((text: string) => TimeInText | undefined) => {
  const halves = new Map([
    ['a.m.', 0],
    ['p.m.', 1],
    ['a.m', 0],
    ['p.m', 1],
    ['am', 0],
    ['pm', 1],
    ...vocabulary.names('halfday').forms,
  ])
  const half = `(${[...halves.keys()]
    .sort((a, b) => b.length - a.length)
    .map(quote)
    .join('|')})`
  // Only a locale's own word may come first: German "am" before a date is no half day.
  const leading = `(?:(?<![a-z])(?!am|pm)${half} ?)?`
  const shape = (clock: RegExp, needsHalf: boolean): RegExp =>
    new RegExp(
      `${leading}(?<![\\d:.])${clock.source}(?![\\d:])(?: ?${half}(?![a-z]))${needsHalf ? '' : '?'}`,
      'u',
    )
  const shapes = [COLONS, LETTERS, MARKERS].map((clock) => shape(clock, false))
  shapes.push(shape(POINTS, true))
  if (alone) shapes.push(/^ *()(\d\d?)\.(\d\d)(?:\.(\d\d))?()$/)

  return (text) => {
    const found = shapes.reduce<RegExpExecArray | null>(
      (first, next) => first ?? next.exec(text),
      null,
    )
    if (!found) return undefined
    const [hour = '', minute = '0', second = '0', fraction = ''] = found
      .slice(2, -1)
      .filter(Boolean)
    const named = [found[1], found.at(-1)].filter(Boolean)
    const halfday = halves.get(named[0] ?? '')
    const time = {
      hour: halfday === undefined ? Number(hour) : (Number(hour) % 12) + 12 * halfday,
      minute: Number(minute),
      second: Number(second),
      nanosecond: Number(fraction.padEnd(9, '0').slice(0, 9)),
    }
    // Japanese counts its half days from 0, and English from 12.
    const lowest = found[1] ? 0 : 1
    const failure =
      named.length > 1
        ? invalidArgument('text', 'it names the half of the day twice')
        : halfday !== undefined && (Number(hour) > 12 || Number(hour) < lowest)
          ? outOfRange('hour', Number(hour), lowest, 12, ' beside AM or PM')
          : checkTime(time)
    return {
      time: failure ?? right(time),
      at: found.index,
      before: text.slice(0, found.index),
      after: text.slice(found.index + found[0].length),
    }
  }
}
