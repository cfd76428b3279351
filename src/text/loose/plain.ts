// A short route for the commonest English and ISO texts, which need no judgement. Anything else, and
// every refusal, takes the general route. A test holds the two to the same answers.
import type { Hms } from '../../data/calendar/clock.js'
import type { Ymd } from '../../data/calendar/gregorian.js'
import { cursorOn, eat, type Cursor } from '../../data/characters/cursor.js'
import { isBetween } from '../../data/checks.js'
import { integer } from '../../data/math.js'
import { isRealDate, isRealTime } from '../iso/extended-form.js'
import type { DateOrder } from './date.js'
import type { Lexicon } from './lexicon.js'
import type { ZoneWords } from './zone.js'

const ISO_DATE = /([1-9]\d{3})-(\d\d)-(\d\d)/y
const NUMERIC = /(\d\d?)([/.-])(\d\d?)\2([1-9]\d{3})/y
const MONTH_FIRST = /([A-Za-z]{3,9}) (\d\d?),? ([1-9]\d{3})/y
const DAY_FIRST = /(\d\d?) ([A-Za-z]{3,9}) ([1-9]\d{3})/y
const TIME =
  /(\d\d?):(\d\d)(?::(\d\d)(?:\.(\d{1,9}))?)?(?: ?([AaPp])[Mm]|(Z|[+-](?:0\d|1[0-4]):[0-5]\d))?$/y

type Found = readonly (string | undefined)[] | null

const take = (c: Cursor, shape: RegExp): Found => {
  shape.lastIndex = c.at
  const found = shape.exec(c.text)
  if (found) c.at = shape.lastIndex
  return found
}

const dateOf = (year: unknown, month: unknown, day: unknown): Ymd | undefined => {
  const date = { year: Number(year), month: Number(month), day: Number(day) }
  return isRealDate(date) ? date : undefined
}

const monthOf = (name = '', lexicon: Lexicon): number | undefined => {
  const [word, meaning] = lexicon.wordAt(name.toLowerCase(), 0) ?? []
  return word?.length === name.length ? meaning?.month : undefined
}

const takeDate = (c: Cursor, order: DateOrder | undefined, lexicon: Lexicon): Ymd | undefined => {
  let found
  if ((!order || order === 'ymd') && (found = take(c, ISO_DATE)))
    return dateOf(found[1], found[2], found[3])
  if (order === 'dmy' && (found = take(c, NUMERIC))) return dateOf(found[4], found[3], found[1])
  if (order === 'mdy' && (found = take(c, NUMERIC))) return dateOf(found[4], found[1], found[3])
  if ((found = take(c, MONTH_FIRST))) return dateOf(found[3], monthOf(found[1], lexicon), found[2])
  found = take(c, DAY_FIRST)
  return found ? dateOf(found[3], monthOf(found[2], lexicon), found[1]) : undefined
}

const timeOf = ([, hours, minutes, seconds = '0', fraction, half]: NonNullable<Found>):
  Hms | undefined => {
  const written = Number(hours)
  if (half && !isBetween(written, 1, 12)) return undefined
  const time = {
    hour: half ? (written % 12) + (half === 'p' || half === 'P' ? 12 : 0) : written,
    minute: Number(minutes),
    second: Number(seconds),
    nanosecond: fraction ? Number(fraction.padEnd(9, '0')) : 0,
  }
  return isRealTime(time) ? time : undefined
}

const secondsOf = (offset: string): number =>
  offset === 'Z'
    ? 0
    : integer(
        (offset[0] === '-' ? -60 : 60) *
          (Number(offset.slice(1, 3)) * 60 + Number(offset.slice(4))),
      )

export interface PlainText {
  readonly day: Ymd | undefined
  readonly time: Hms | undefined
  readonly zone: ZoneWords
}

export const readPlain = (
  text: string,
  hasDate: boolean,
  order: DateOrder | undefined,
  lexicon: Lexicon,
): PlainText | undefined => {
  const c = cursorOn(text)
  const day = hasDate ? takeDate(c, order, lexicon) : undefined
  if (hasDate && !day) return undefined
  if (day && c.at === text.length) return { day, time: undefined, zone: {} }
  const isIso = hasDate && text[4] === '-' && text[7] === '-' && eat(c, 'T')
  if (hasDate && !isIso && !eat(c, ' ')) return undefined
  const found = take(c, TIME)
  const [time, offset] = [found && timeOf(found), found?.[6]]
  // Elsewhere, a dash may start a range.
  if (!time || (offset && !isIso)) return undefined
  return { day, time, zone: offset ? { offset: secondsOf(offset) } : {} }
}
