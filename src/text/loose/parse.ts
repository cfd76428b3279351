import { MIDNIGHT, type Hms } from '../../data/calendar/clock.js'
import type { Ymd } from '../../data/calendar/gregorian.js'
import { cursorOn, readAll, refuse, verify, type Cursor } from '../../data/characters/cursor.js'
import { checkOptions } from '../../data/checks.js'
import {
  EPOCH,
  makeLocalDate,
  makeLocalDateTime,
  makeLocalTime,
  type LocalDate,
  type LocalDateTime,
  type LocalTime,
} from '../../data/records/local.js'
import { map, prepared, right, type Result } from '../../data/result.js'
import { fold, readVocabulary, type Vocabulary } from '../locale/names.js'
import type { Reader } from '../shared/readers.js'
import { checkFirstYear, FIRST_YEAR } from '../shared/short-year.js'
import { dateFromWords, ORDERS, type DateOrder } from './date.js'
import { timeFinder, type TimeInText } from './time.js'
import { scanDateWords } from './words.js'

/** Options of `parseLoose`. */
export interface LooseOptions {
  /** The order of day, month and year. Without it, text that has two readings is refused. */
  readonly order?: DateOrder | undefined
  /** The language of names, which are read in English too. */
  readonly locale?: string | undefined
  /** Two-digit years fall in the hundred years from this one. Default 1970. */
  readonly firstYear?: number | undefined
}

type Wanted = 'a date' | 'a time' | 'a date and time'

interface Reading {
  readonly order: DateOrder | undefined
  readonly firstYear: number
  readonly vocabulary: Vocabulary
  readonly findTime: (text: string) => TimeInText | undefined
}

const readOptions = (options: LooseOptions | undefined, wanted: Wanted): Result<Reading> => {
  const { order, locale, firstYear = FIRST_YEAR } = options ?? {}
  return (
    checkOptions(options, { order: ORDERS, locale: true, firstYear: true }) ??
    checkFirstYear(firstYear) ??
    map(readVocabulary(locale), (vocabulary) => ({
      order,
      firstYear,
      vocabulary,
      findTime: timeFinder(vocabulary, wanted === 'a time'),
    }))
  )
}

/** Composed, narrow and lower-case. Brackets and direction marks become spaces. */
const normalized = (text: string): string =>
  fold(
    text
      .normalize()
      .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0)),
  ).replace(/[\s()\u200e\u200f]/g, ' ')

const blank = (text: string): string => ' '.repeat(text.length)

/** The text with its time, and the word or sign that joins that to the date, blanked out. */
const withoutTime = (text: string, { before, after }: TimeInText): string => {
  const left = before
    .trimEnd()
    .replace(/(?:(?<=\d)t|(?<= )(?:at|à|um|в|a las?|@))$/, '')
    .trimEnd()
    .replace(/(?:,| -)$/, '')
  return left.padEnd(text.length - after.length) + after.replace(/^ *(?:,|- |on )/, blank)
}

const take = <A>(c: Cursor, at: number, result: Result<A>, otherwise: A): A => {
  if (result._tag === 'Right') return result.right
  verify(c, at, result)
  return otherwise
}

const scan = (c: Cursor, wanted: Wanted, reading: Reading): readonly [Ymd, Hms] => {
  const text = normalized(c.text)
  const found = reading.findTime(text.trimEnd())
  c.at = c.text.length
  if (found && wanted === 'a date')
    refuse(c, 'it has a time: use LocalDateTime.parseLoose', found.at)
  if (found && /^ *(?:[+-]\d|(?:z|utc|gmt)\b)/.test(found.after))
    refuse(
      c,
      'it has an offset or a zone: use DateTime.parse with a pattern',
      text.trimEnd().length - found.after.length,
    )
  const time = found ? take(c, found.at, found.time, MIDNIGHT) : MIDNIGHT
  if (wanted === 'a time') {
    if (!found || (found.before + found.after).trim())
      refuse(c, 'expected only a time, such as 17:30, 5:30 pm or 17h30', 0)
    return [EPOCH, time]
  }
  const inner = cursorOn((found ? withoutTime(text.trimEnd(), found) : text).trimEnd())
  const words = scanDateWords(inner, reading.vocabulary)
  if (inner.fault) refuse(c, inner.fault, inner.faultAt)
  return [take(c, 0, dateFromWords(words, reading.order, reading.firstYear), EPOCH), time]
}

const loosely =
  <A>(wanted: Wanted, make: (date: Ymd, time: Hms) => A) =>
  (options?: LooseOptions): Reader<A> =>
    prepared(readOptions(options, wanted), (reading, text: string) =>
      readAll(
        wanted,
        text,
        (c) => scan(c, wanted, reading),
        (_, [date, time]) => right(make(date, time)),
      ),
    )

export const looseDate = /* @__PURE__ */ loosely<LocalDate>('a date', makeLocalDate)

export const looseTime = /* @__PURE__ */ loosely<LocalTime>('a time', (_, time) =>
  makeLocalTime(time),
)

export const looseLocalDateTime = /* @__PURE__ */ loosely<LocalDateTime>(
  'a date and time',
  makeLocalDateTime,
)
