import { forOrder } from '../../data/advice.js'
import type { Ymd } from '../../data/calendar/gregorian.js'
import { printDate } from '../../data/characters/print.js'
import { checkDate, checkWeekday } from '../../data/records/local.js'
import { flatMap, right, type Result } from '../../data/result.js'
import { fullYear } from '../shared/short-year.js'
import type { Role } from './lexicon.js'
import { lookOf, waysToRead, type DateLayout, type DateWords, type Part } from './parts.js'
import { unreadable, type Lexeme } from './tokens.js'
import { doubtAbout, yearOf, type YearRules } from './year.js'

/** The order of day, month and year. */
export type DateOrder = 'dmy' | 'mdy' | 'ymd'

export const ORDERS: readonly DateOrder[] = ['dmy', 'mdy', 'ymd']

export interface DateRules extends YearRules {
  readonly order: DateOrder | undefined
  readonly layouts: readonly DateLayout[]
}

/** The parts taken in one order. */
interface Reading {
  readonly order: string
  readonly parts: readonly Part[]
  readonly year: string
  readonly month: number
  readonly day: number
}

const isRun = (parts: readonly Part[]): boolean =>
  parts.length === 1 && parts[0]?.digits.length === 8 && !parts[0].role

/** Eight digits on their own are cut where the order would cut them. */
const partsIn = (parts: readonly Part[], order: string): readonly Part[] => {
  if (!isRun(parts)) return parts
  const pieces =
    (order.startsWith('y') ? /(....)(..)(..)/ : /(..)(..)(....)/).exec(parts[0]?.digits ?? '') ?? []
  return pieces.slice(1).map((digits) => ({ digits, separator: '-' }))
}

/** The reading in one order, if the parts have the shape for it. */
const readingIn = (all: readonly Part[], order: string): Reading | undefined => {
  const parts = partsIn(all, order)
  const take = (role: Role, short: number, long: number): string | undefined => {
    const { digits, role: own = role, separator } = parts[order.indexOf(role.charAt(0))] as Part
    const fits = own === role && (digits.length === short || digits.length === long)
    return fits && (role === 'year' || !separator.endsWith("'")) ? digits : undefined
  }
  const year = parts.length === 3 && take('year', 2, 4)
  const month = year && take('month', 1, 2)
  const day = month && take('day', 1, 2)
  return day ? { order, parts, year, month: Number(month), day: Number(day) } : undefined
}

const readingsIn = (parts: readonly Part[], orders: readonly string[]): Reading[] =>
  orders.map((order) => readingIn(parts, order)).filter((reading) => reading !== undefined)

// Judged before the month's length is, so that a mistyped 31/02/23 does not turn into 2031-02-23.
const isPlausible = ({ month, day }: Reading): boolean =>
  month >= 1 && month <= 12 && day >= 1 && day <= 31

const dateOf = (
  { order, parts, year, month, day }: Reading,
  weekday: number | undefined,
  rules: DateRules,
): Result<Ymd> => {
  const doubt = doubtAbout(parts, order.indexOf('y'))
  if (doubt) return unreadable(doubt)
  return flatMap(
    yearOf(
      year,
      parts.some(({ named }) => named),
      rules,
    ),
    (full) => {
      const date = { year: full, month, day }
      return checkDate(date) ?? checkWeekday(date, weekday) ?? right(date)
    },
  )
}

const differ = (a: Reading, b: Reading): boolean =>
  a.year !== b.year || a.month !== b.month || a.day !== b.day

const listed = (readings: readonly Reading[], { firstYear }: DateRules): string =>
  readings
    .map(
      ({ year, month, day, order }) =>
        `${printDate({ year: year.length === 2 ? fullYear(Number(year), firstYear) : Number(year), month, day })} (${order})`,
    )
    .join(' or ')

/** Some locales write dates in two orders, or in one that `order` has no name for. */
const rivalOf = (reading: Reading, { layouts, era }: DateRules): Reading | undefined => {
  const { parts, order } = reading
  // An order that is not the locale's first was chosen against it, on purpose.
  if (![order, 'ydm'].includes(layouts[0]?.order ?? '')) return undefined
  const own = lookOf(parts, era)
  const others = layouts
    .filter((layout) => layout.look === own && layout.order !== order)
    .map((layout) => layout.order)
  return readingsIn(parts, others).find((other) => isPlausible(other) && differ(other, reading))
}

/** `17 Feb 23` has its day first, unless the locale writes its year before a month's name. */
const isDayFirst = ([, month]: readonly Part[], layouts: readonly DateLayout[]): boolean =>
  month?.named === true &&
  (month.separator === '-' ||
    !layouts.some(({ order, look }) => order === 'ymd' && look.startsWith('name')))

/** The readings that the text itself leaves open. */
const readingsOf = (parts: readonly Part[], { order, layouts }: DateRules): Reading[] => {
  const shaped = readingsIn(parts, ORDERS)
  if (!isRun(parts)) return !order && isDayFirst(parts, layouts) ? shaped.slice(0, 1) : shaped
  // Under the wrong order, 20110312 would be a day of the year 312.
  const recent = shaped.filter((each) => isPlausible(each) && /^(19|20)/.test(each.year))
  if (recent.length > 0) return recent
  // Nor is 12111002 a day of the year 1002: its last four digits are a month and a day.
  const endsInDay =
    order !== undefined && shaped.some((each) => each.order === 'ymd' && isPlausible(each))
  return shaped.filter((each) => each.order === 'ymd' || !(endsInDay || each.year.startsWith('0')))
}

/** With a name for the month and a year in full, no order is needed. */
const settledReading = (parts: readonly Part[]): Reading | undefined =>
  parts.some(({ role }) => role === 'month')
    ? readingsIn(parts, [...ORDERS, 'ydm']).find(({ year }) => year.length === 4)
    : undefined

const dateFromWords = ({ parts, weekday }: DateWords, rules: DateRules): Result<Ymd> => {
  const settled = settledReading(parts)
  if (settled) return dateOf(settled, weekday, rules)
  const { order } = rules
  const readings = readingsOf(parts, rules)
  const plausible = readings.filter(isPlausible)
  const asked = readings.filter((reading) => !order || reading.order === order)
  const [first] = plausible
  if (order && first && !asked.some(isPlausible))
    return unreadable(`it is not in the order ${order}, though it would read as ${first.order}`)
  const isSound = (reading: Reading): boolean =>
    dateOf(reading, weekday, rules)._tag === 'Right' && !rivalOf(reading, rules)
  if (!order && first && plausible.some((other) => differ(first, other)) && plausible.some(isSound))
    return unreadable(`it could be ${listed(plausible, rules)}`, forOrder())
  const reading = asked.find(isPlausible) ?? asked[0]
  if (!reading) return unreadable('expected a day, a month and a year of two or four digits')
  const rival = rivalOf(reading, rules)
  return rival
    ? unreadable(`in this locale it could be ${listed([reading, rival], rules)}`)
    : dateOf(reading, weekday, rules)
}

export const dateFromTokens = (tokens: readonly Lexeme[], rules: DateRules): Result<Ymd> => {
  const results = waysToRead(tokens).map((words) => dateFromWords(words, rules))
  if (results.length === 1) return results[0] as Result<Ymd>
  const dates = new Set(
    results.flatMap((result) => (result._tag === 'Right' ? printDate(result.right) : [])),
  )
  if (dates.size > 1) return unreadable(`it could be ${[...dates].join(' or ')}`)
  return results.find((result) => result._tag === 'Right') ?? (results[0] as Result<Ymd>)
}
