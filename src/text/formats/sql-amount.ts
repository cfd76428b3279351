import {
  eat,
  eatText,
  expected,
  overrule,
  sees,
  type Cursor,
} from '../../data/characters/cursor.js'
import { scanDigits, scanSign } from '../../data/characters/digits.js'
import { pad, printFraction, printPair } from '../../data/characters/print.js'
import { integer } from '../../data/math.js'
import { sizeOf, type Duration } from '../../data/records/duration.js'
import { clockUnits, type Period, type PeriodCounts } from '../../data/records/period.js'
import { printCounts, scanAmount } from '../iso/amount.js'
import { scanStopwatch } from './clock.js'

// PostgreSQL's `interval` in its styles `postgres` and `iso_8601`. MySQL's `TIME` is a case of the first.

const WORDS = [
  [' year', 'years'],
  [' mon', 'months'],
  [' day', 'days'],
] as const

/** Each count has its own sign, and the time has one for all its parts. */
const scanPostgresStyle = (c: Cursor): PeriodCounts => {
  const counts = { years: 0, months: 0, days: 0, hours: 0, minutes: 0, seconds: 0, nanoseconds: 0 }
  let next = 0
  do {
    const direction = scanSign(c) || 1
    const at = c.at
    const count = integer(direction * scanDigits(c, 1, 15))
    if (sees(c, ':')) {
      c.at = at
      return Object.assign(scanStopwatch(c, direction), {
        years: counts.years,
        months: counts.months,
        days: counts.days,
      })
    }
    const index = WORDS.findIndex(([word], place) => place >= next && eatText(c, word))
    const [, field] = WORDS[index] ?? []
    if (field) counts[field] = count
    else expected(c, 'years, mons, days or a time, in that order')
    eat(c, 's')
    next = index + 1
  } while (!c.fault && eat(c, ' '))
  return counts
}

export const scanSqlAmount = (c: Cursor): PeriodCounts => {
  const counts = sees(c, 'P') ? scanAmount(c) : scanPostgresStyle(c)
  if (!c.fault) return counts
  if (/^[+-]?infinity$/i.test(c.text)) overrule(c, 'infinity has no length', 0)
  else if (/^(@ |[+-]?\d+(-\d+| [+-]?\d+:)|0$)/.test(c.text))
    overrule(c, "PostgreSQL's IntervalStyle must be postgres or iso_8601", 0)
  return counts
}

/** Cut toward zero, since a database would round. */
const inMicroseconds = (nanoseconds: number): number => nanoseconds - (nanoseconds % 1000)

/** ISO text with a sign on each count. PostgreSQL takes none in front. */
export const printSqlPeriod = ({
  years,
  months,
  days,
  hours,
  minutes,
  seconds,
  nanoseconds,
}: Period): string =>
  printCounts(
    { years, months, days, hours, minutes, seconds, nanoseconds: inMicroseconds(nanoseconds) },
    1,
  )

/** With no days, which PostgreSQL would count on the calendar. */
export const printSqlDuration = ({ seconds, nanoseconds }: Duration): string => {
  const nanos = inMicroseconds(nanoseconds)
  const units = clockUnits(sizeOf({ seconds, nanoseconds: nanos }))
  const sign = seconds < 0 || nanos < 0 ? '-' : ''
  return `${sign}${pad(units.hours, 2)}:${printPair(units.minutes)}:${printPair(units.seconds)}${printFraction(units.nanoseconds)}`
}
