import { isText } from '../../data/checks.js'
import { describe, invalidArgument, mustBe, type Failure } from '../../data/errors.js'
import { dayNumber } from '../../data/records/local.js'
import { prepared, right, type Result } from '../../data/result.js'
import { ORDERS, type DateOrder } from './date.js'
import {
  dateIn,
  readLoosely,
  readLooseOptions,
  type LooseOptions,
  type LooseRules,
} from './parse.js'

/** Options of `LocalDate.inferOrder`: those of `parseLoose`, except `order`. */
export type InferOrderOptions = Omit<LooseOptions, 'order'>

/** A cell's date under each order that reads it. */
const readingsOfCell = (text: string, rules: LooseRules): ReadonlyMap<DateOrder, number> => {
  const days = new Map<DateOrder, number>()
  readLoosely('a date and time', text, rules, (c, pieces) => {
    for (const order of ORDERS) {
      const date = dateIn(c, pieces, { ...rules, order })
      if (date._tag === 'Right') days.set(order, dayNumber(date.right))
    }
    return right(days)
  })
  return days
}

const dayWithNoOrder = (text: string, rules: LooseRules): number | undefined => {
  const date = readLoosely('a date and time', text, rules, (c, pieces) => dateIn(c, pieces, rules))
  return date._tag === 'Right' ? dayNumber(date.right) : undefined
}

/** The order by which `parseLoose` reads every cell when it is given none, as it does `04-Jun-18`. */
const usualOrder = (rules: LooseRules, texts: readonly string[], among: readonly DateOrder[]) =>
  among.find((order) =>
    texts.every((text) => readingsOfCell(text, rules).get(order) === dayWithNoOrder(text, rules)),
  )

/** A cell, and the orders that read it. */
type Witness = readonly [text: string, orders: readonly DateOrder[]]

const conflictAmong = (witnesses: readonly Witness[]): Failure => {
  const [pair] = witnesses.flatMap((first, at) =>
    witnesses
      .slice(at + 1)
      .filter(([, orders]) => !orders.some((order) => first[1].includes(order)))
      .map((second) => [first, second]),
  )
  const needs = (pair ?? witnesses).map(
    ([text, orders]) => `${describe(text)} needs ${orders.join(' or ')}`,
  )
  return invalidArgument('texts', `no single order fits the column: ${needs.join(', but ')}`)
}

const orderOf = (rules: LooseRules, texts: readonly string[]): Result<DateOrder> => {
  if (!Array.isArray(texts)) return mustBe('texts', 'an array', texts)
  // The first cell for each set of orders, and the first on which each two orders differ.
  const witnesses = new Map<string, Witness>()
  const splits = new Map<string, Witness>()
  for (const text of new Set(texts as readonly string[])) {
    const days = readingsOfCell(text, rules)
    const orders = [...days.keys()]
    if (days.size > 0 && !witnesses.has(orders.join())) witnesses.set(orders.join(), [text, orders])
    for (const [a, day] of days)
      for (const [b, other] of days)
        if (day !== other && !splits.has(a + b)) splits.set(a + b, [text, [a, b]])
  }
  if (witnesses.size === 0) return invalidArgument('texts', 'no cell is a date in any order')
  const known = [...witnesses.values()]
  const fitting = ORDERS.filter((order) => known.every(([, orders]) => orders.includes(order)))
  const [order] = fitting
  if (!order) return conflictAmong(known)
  const [doubtful] =
    [...splits.values()].find(([, orders]) => orders.every((each) => fitting.includes(each))) ?? []
  const chosen = doubtful === undefined ? order : usualOrder(rules, texts, fitting)
  return chosen
    ? right(chosen)
    : invalidArgument(
        'texts',
        `the column could be in the order ${fitting.join(' or ')}: no cell shows how to read ${describe(doubtful)}`,
      )
}

const ISO_CELL = /^\s*\d{4}-\d\d-\d\d(?!\d)/

export const orderOfColumn = (
  options?: InferOrderOptions,
): ((texts: readonly string[]) => Result<DateOrder>) =>
  prepared(readLooseOptions(options, { locale: true, firstYear: true }), (given, texts) => {
    // A cell shows its order whichever century it is in. The short route reads only one order.
    const rules = { ...given, doubtsCentury: false, isPlain: false }
    const order = orderOf(rules, texts)
    if (order._tag === 'Right' || !Array.isArray(texts)) return order
    // ISO text needs no order, so it may stand beside cells in any.
    const others = (texts as readonly string[]).filter(
      (text) => !(isText(text) && ISO_CELL.test(text)),
    )
    return others.some((text) => readingsOfCell(text, rules).size > 0)
      ? orderOf(rules, others)
      : order
  })
