import { epochDayOf, lastDayOf } from '../../data/calendar/gregorian.js'
import { refuse, scanAll, type Cursor } from '../../data/characters/cursor.js'
import { MONTH_NAMES } from '../../data/characters/english.js'
import { EPOCH, checkDay, localDateInRange } from '../../data/records/local.js'
import { placeInYear } from '../../ops/business-hours/seasons.js'
import { scanIsoDate } from '../iso/date.js'
import { anyOf, continuesList, refuseFeature, takeToken, unexpected } from './tokens.js'

// The dates that a rule is for: `Apr-Sep`, `Dec 24-Jan 02`, `Dec 24,31`, `2025 Aug 04-22`, `2025-12-24`.

/** Both ends are included. They are epoch days if it has a year, and else places in any year. */
export interface DateRange {
  readonly hasYear: boolean
  readonly hasDay: boolean
  readonly first: number
  readonly last: number
}

interface WrittenDate {
  readonly year: number | undefined
  readonly month: number
  readonly day: number | undefined
}

const MONTH =
  /(?:Jan(?:uary)?|Feb(?:ruary)?|Mar(?:ch)?|Apr(?:il)?|May|June?|July?|Aug(?:ust)?|Sep(?:t|tember)?|Oct(?:ober)?|(?:Nov|Dec)(?:ember)?)(?![a-z])/iy

const YEAR = /\d{4}(?=\s*[JFMASOND][aepuco][nbrylgptvc])/iy

/** A number that is no hour, and does not start `24/7`. A colon may follow a day too. */
const DAY_NUMBER = /\d\d?(?![\d/]|[:.]\d\d(?!:\d\d\s*[-–]))/y

const ISO_DATE = /(?:\d{4}|[+-]\d{6})-\d\d-\d\d/y

const STARTS_DATE = /* @__PURE__ */ anyOf(MONTH, YEAR, ISO_DATE)

const CONTINUES_DATES = /* @__PURE__ */ anyOf(STARTS_DATE, DAY_NUMBER)

/** It takes from `before` the month, if it has only a day, and the year, if it has none. */
const scanDate = (c: Cursor, before?: WrittenDate): WrittenDate => {
  const at = c.at
  const iso = takeToken(c, ISO_DATE)
  if (iso) {
    const date = scanAll('a date', iso, scanIsoDate, localDateInRange)
    if (date._tag === 'Left') refuse(c, `at position ${at}, ${date.left.message}`, at)
    return date._tag === 'Left' ? EPOCH : date.right
  }
  const [year, name, day] = [takeToken(c, YEAR), takeToken(c, MONTH), takeToken(c, DAY_NUMBER)]
  if (!name && !(day && before?.day)) unexpected(c, 'a month such as Dec')
  const short = name.slice(0, 3).toLowerCase()
  const date = {
    year: year ? Number(year) : before?.year,
    month: name
      ? MONTH_NAMES.findIndex((each) => each.toLowerCase().startsWith(short)) + 1
      : (before?.month ?? 1),
    day: day ? Number(day) : undefined,
  }
  const failure = checkDay(date.year ?? 2000, date.month, date.day ?? 1)
  if (failure)
    refuse(
      c,
      `at position ${at}, ${date.year ? failure.left.message : `${MONTH_NAMES[date.month - 1]} has no day ${day}`}`,
      at,
    )
  return date
}

const rangeBetween = (from: WrittenDate, to: WrittenDate): DateRange => {
  const place = ({ year, month, day }: WrittenDate, isLast: boolean): number => {
    const own = day ?? (isLast ? lastDayOf(year ?? 2000, month) : 1)
    return year === undefined ? placeInYear({ month, day: own }) : epochDayOf(year, month, own)
  }
  return {
    hasYear: from.year !== undefined,
    hasDay: from.day !== undefined,
    first: place(from, false),
    last: place(to, true),
  }
}

export const scanDates = (c: Cursor): DateRange[] => {
  const ranges: DateRange[] = []
  STARTS_DATE.lastIndex = c.at
  if (!STARTS_DATE.test(c.text)) return ranges
  let latest: WrittenDate | undefined
  do {
    const at = c.at
    // A year before whole months holds for the rest of the list. After a day, only a day shares it.
    const isDayNext = /^\d\d?\b/.test(c.text.slice(at, at + 3))
    const from = scanDate(c, isDayNext || latest?.day === undefined ? latest : undefined)
    latest = takeToken(c, /[-–](?!\s*(?:\d+\s*days?|Mo|Tu|We|Th|Fr|Sa|Su)\b)/y)
      ? scanDate(c, from)
      : from
    const range = rangeBetween(from, latest)
    const isDayAlone = /[-–]\s*\d\d?\s*$/.test(c.text.slice(at, c.at))
    if ((from.year === undefined) !== (latest.year === undefined))
      refuseFeature(c, 'ranges with a year at only their end', at)
    else if (range.last < range.first && (range.hasYear || isDayAlone))
      refuseFeature(c, 'ranges that end before they start', at)
    ranges.push(range)
  } while (continuesList(c, CONTINUES_DATES))
  return ranges
}

/** Each date of a range with a year becomes an entry of the record. */
export const MAX_DATES = 100_000
