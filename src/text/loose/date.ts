import type { Ymd } from '../../data/calendar/gregorian.js'
import { printDate } from '../../data/characters/print.js'
import { invalidArgument } from '../../data/errors.js'
import { checkDate, checkWeekday } from '../../data/records/local.js'
import { flatMap, right, type Failure, type Result } from '../../data/result.js'
import { fullYear } from '../shared/short-year.js'
import type { DateWords, Part, Role } from './words.js'

/** The order of day, month and year. */
export type DateOrder = 'dmy' | 'mdy' | 'ymd'

export const ORDERS: readonly DateOrder[] = ['dmy', 'mdy', 'ymd']

interface Reading extends Ymd {
  readonly order: DateOrder
}

const unreadable = (why: string): Failure => invalidArgument('text', why)

/** Eight digits on their own are cut where each order would cut them. */
const partsIn = (parts: readonly Part[], order: DateOrder): readonly Part[] => {
  const [{ digits, role } = { digits: '' }] = parts
  if (parts.length !== 1 || digits.length !== 8 || role) return parts
  const [first, second] = order === 'ymd' ? [4, 6] : [2, 4]
  return [digits.slice(0, first), digits.slice(first, second), digits.slice(second)].map(
    (piece) => ({ digits: piece }),
  )
}

/** The reading in one order, if the parts have the shape for it. */
const readingIn = (all: readonly Part[], order: DateOrder, firstYear: number): Reading[] => {
  const parts = partsIn(all, order)
  const take = (role: Role, shape: RegExp): string | undefined => {
    const part = parts[order.indexOf(role.charAt(0))]
    return part && (part.role ?? role) === role && shape.test(part.digits) ? part.digits : undefined
  }
  const [year, month, day] = [
    take('year', /^(?:\d\d|\d{4})$/),
    take('month', /^\d\d?$/),
    take('day', /^\d\d?$/),
  ]
  return parts.length === 3 && year && month && day
    ? [
        {
          order,
          year: year.length === 2 ? fullYear(Number(year), firstYear) : Number(year),
          month: Number(month),
          day: Number(day),
        },
      ]
    : []
}

// Judged before the month's length is, so that a mistyped 31/02/23 does not turn into 2031-02-23.
const isPlausible = ({ month, day }: Ymd): boolean =>
  month >= 1 && month <= 12 && day >= 1 && day <= 31

const choose = (
  parts: readonly Part[],
  order: DateOrder | undefined,
  firstYear: number,
): Result<Ymd> => {
  let shaped = ORDERS.flatMap((each) => readingIn(parts, each, firstYear))
  // 17-FEB-23 is a convention of its own, with the day first.
  if (!order && parts[1]?.named) shaped = shaped.slice(0, 1)
  const plausible = shaped.filter(isPlausible)
  const asked = shaped.filter((reading) => !order || reading.order === order)
  const [first] = plausible
  if (order && first && !asked.some(isPlausible))
    return unreadable(`it is not in the order ${order}, though it would read as ${first.order}`)
  if (!order && new Set(plausible.map(printDate)).size > 1)
    return unreadable(
      `it could be ${plausible.map((reading) => `${printDate(reading)} (${reading.order})`).join(' or ')}: set order`,
    )
  const reading = asked.find(isPlausible) ?? asked[0]
  if (!reading) return unreadable('expected a day, a month and a year of two or four digits')
  return checkDate(reading) ?? right(reading)
}

export const dateFromWords = (
  { parts, weekday }: DateWords,
  order: DateOrder | undefined,
  firstYear: number,
): Result<Ymd> =>
  flatMap(choose(parts, order, firstYear), (date) => checkWeekday(date, weekday) ?? right(date))
