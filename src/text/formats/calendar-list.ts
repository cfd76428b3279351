import {
  eat,
  eatText,
  expected,
  match,
  refuse,
  scanAll,
  sees,
  verify,
  type Cursor,
} from '../../data/characters/cursor.js'
import { MONTH_NAMES, WEEKDAY_NAMES } from '../../data/characters/english.js'
import { printDate } from '../../data/characters/print.js'
import { mustBe } from '../../data/errors.js'
import { countKeys } from '../../data/keys.js'
import {
  BUSINESS_DAYS,
  makeBusinessDays,
  type BusinessDays,
} from '../../data/records/business-days.js'
import { checkHolidayRule, type HolidayRule } from '../../data/records/holiday-rule.js'
import { localDateInRange, type LocalDate } from '../../data/records/local.js'
import { right, type Result } from '../../data/result.js'
import { scanIsoDate } from '../iso/date.js'

// The text of a `BusinessDays`: its weekend, its holidays, and then each rule and each workday.
//   6,7;2025-01-09; Easter -2 days; 4th Thu of Nov; Dec 25 observed next; work 2025-02-08

const shortName = (names: readonly string[], number: number): string =>
  (names[number - 1] as string).slice(0, 3)

const numberIn = (names: readonly string[], short: string | undefined): number | undefined =>
  short === undefined ? undefined : names.findIndex((name) => name.startsWith(short)) + 1

const ORDINALS = ['1st', '2nd', '3rd', '4th', '5th']

const printRuleDay = (rule: HolidayRule): string => {
  if (rule.easter) return rule.easter === 'western' ? 'Easter' : 'Orthodox Easter'
  const month = shortName(MONTH_NAMES, rule.month)
  const weekday = rule.dayOfWeek && shortName(WEEKDAY_NAMES, rule.dayOfWeek)
  if (rule.n === undefined) return `${weekday ? `${weekday} on or after ` : ''}${month} ${rule.day}`
  const place =
    rule.n === -1 ? 'last' : `${ORDINALS[Math.abs(rule.n) - 1]}${rule.n < 0 ? ' last' : ''}`
  return `${place} ${weekday} of ${month}`
}

const printDays = (count: number): string =>
  `${count > 0 ? '+' : ''}${count} day${Math.abs(count) > 1 ? 's' : ''}`

const printRule = (rule: HolidayRule): string => {
  const { plusDays, moves = {}, firstYear, lastYear, observed } = rule
  return [
    printRuleDay(rule),
    plusDays && printDays(plusDays),
    ...Object.entries(moves).map(
      ([day, move]) =>
        `if ${shortName(WEEKDAY_NAMES, Number(day))} ${move ? printDays(move) : 'none'}`,
    ),
    observed && `observed ${observed}`,
    firstYear && `from ${firstYear}`,
    lastYear && `to ${lastYear}`,
  ]
    .filter(Boolean)
    .join(' ')
}

export const printCalendar = ({
  weekend,
  holidays,
  rules = [],
  workdays = [],
}: BusinessDays): string =>
  [
    `${weekend.join()};${holidays.map(printDate).join()}`,
    ...rules.map(printRule),
    ...workdays.map((date) => `work ${printDate(date)}`),
  ].join('; ')

const RULE_DAYS = [
  /^(?<orthodox>Orthodox )?(?<easter>Easter)/,
  /^(?:(?<weekday>[A-Z][a-z]{2}) on or after )?(?<month>[A-Z][a-z]{2}) (?<day>\d\d?)/,
  /^(?=\d|last)(?:(?<n>\d)(?:st|nd|rd|th) )?(?<last>last )?(?<weekday>[A-Z][a-z]{2}) of (?<month>[A-Z][a-z]{2})/,
]

const RULE_OPTIONS =
  /^(?: ([+-]\d{1,3}) days?)?((?: if [A-Z][a-z]{2} (?:none|[+-]\d days?)){0,7})(?: observed (\w+))?(?: from (\d{4}))?(?: to (\d{4}))?$/

const readMoves = (text: string): Result<HolidayRule['moves']> => {
  const pairs = Array.from(text.matchAll(/if (\w+) (\S+)/g), ([, day, move]) => [
    numberIn(WEEKDAY_NAMES, day),
    move === 'none' ? null : Number(move),
  ])
  const moves = Object.fromEntries(pairs) as object
  return countKeys(moves) === pairs.length && !(0 in moves)
    ? right(moves)
    : mustBe('moves', 'for weekdays such as Sun, each named once', text.trim())
}

const readRule = (text: string): Result<HolidayRule> => {
  const found = RULE_DAYS.map((form) => form.exec(text)).find(Boolean)
  const options = found && RULE_OPTIONS.exec(text.slice(found[0].length))
  if (!options)
    return mustBe(
      'a rule',
      'one such as "Dec 25 observed next", "last Mon of May" or "Easter +1 day"',
      text,
    )
  const { orthodox, easter, weekday, month, day, n, last } = found.groups ?? {}
  const [, plusDays, ifs = '', observed, firstYear, lastYear] = options
  const moves = readMoves(ifs)
  if (moves._tag === 'Left') return moves
  const number = (digits: string | undefined) => (digits === undefined ? undefined : Number(digits))
  const rule = {
    easter: easter && (orthodox ? 'orthodox' : 'western'),
    month: numberIn(MONTH_NAMES, month),
    day: number(day),
    n: last ? -(number(n) ?? 1) : number(n),
    dayOfWeek: numberIn(WEEKDAY_NAMES, weekday),
    plusDays: number(plusDays),
    moves: moves.right,
    firstYear: number(firstYear),
    lastYear: number(lastYear),
    observed,
  }
  return checkHolidayRule(rule) ?? right(rule as HolidayRule)
}

export const scanCalendar = (c: Cursor, end = c.text.length): BusinessDays | undefined => {
  const head = match(c, /(?:[1-7](?:,[1-7]){0,6})?;/y)
  if (!head) refuse(c, 'expected the weekdays off and a semicolon, as in 6,7;2024-12-25')
  const fields = {
    weekend: (head.match(/\d/g) ?? []).map(Number),
    holidays: [] as LocalDate[],
    rules: [] as HolidayRule[],
    workdays: [] as LocalDate[],
  }
  const scanInto = <A>(list: A[], item: RegExp, read: (text: string) => Result<A>): void => {
    const at = c.at
    const result = read(match(c, item))
    if (result._tag === 'Left') verify(c, at, result)
    else list.push(result.right)
  }
  const readDate = (text: string) => scanAll('a date', text, scanIsoDate, localDateInRange)
  if (c.at < end && !sees(c, ';'))
    do scanInto(fields.holidays, /[^,;\]]*/y, readDate)
    while (!c.fault && eat(c, ','))
  while (!c.fault && match(c, /; */y))
    if (eatText(c, 'work ')) scanInto(fields.workdays, /[^;\]]*/y, readDate)
    else scanInto(fields.rules, /[^;\]]*/y, readRule)
  if (c.at < end) expected(c, 'the end')
  verify(c, 0, BUSINESS_DAYS.check(fields))
  return c.fault ? undefined : makeBusinessDays(fields)
}
