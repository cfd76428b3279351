import { readAll, refuse, type Cursor } from '../../data/characters/cursor.js'
import { printDate, printWall } from '../../data/characters/print.js'
import { invalidArgument, whyOf, withAdvice } from '../../data/errors.js'
import type { Endpoint, Interval } from '../../data/records/interval.js'
import { flatMap, right, type Result } from '../../data/result.js'
import { readAmount } from '../../ops/arithmetic/amount.js'
import { checkedInterval, moveEnd } from '../../ops/shared/endpoint.js'
import { checkedOpenInterval } from '../../ops/shared/open-ends.js'
import { placedAt, readUnlessOpen, type Reader } from '../shared/readers.js'
import { scanAmount } from './amount.js'
import { printIsoDateTime } from './time.js'

const scanSides = (c: Cursor): readonly [string, string] => {
  // The slash in a bracketed zone is not the one between the ends.
  const [found, start = '', end = ''] = /^((?:[^/[]|\[[^\]]*\])*)\/(.*)$/s.exec(c.text) ?? []
  if (!found) refuse(c, 'expected a start and an end with a slash between them')
  c.at = c.text.length
  return [start, end]
}

const isPeriod = (text: string): boolean => /^P/i.test(text)

const moved = <A extends Endpoint>(from: A, text: string, sign: number): Result<A> =>
  flatMap(
    readAll('a period', text, scanAmount, (_, amount) => right(readAmount(amount, sign))),
    (delta) => (delta._tag === 'Left' ? delta : moveEnd(from, delta)),
  )

const FULL = /^([+-]?\d{4,6}-)(\d\d-)(\d\d)(T[\d:.,]+)?(?:[^[]*(\[.*)|(.*))$/
const SHORT = /^(?:([+-]?\d{4,6}-)?(\d\d-)?(\d\d)(?:T|$)|T?(?=\d\d:))([\d:.,]*)(.*)$/

/** An end may leave out its larger fields, and its zone or offset, where they are the start's. */
const completed = (start: string, end: string): string | undefined => {
  const [, year, month, day, time, zone, offset] = FULL.exec(start) ?? []
  const [found, ownYear = year, ownMonth = month, ownDay = day, ownTime, place] =
    SHORT.exec(end) ?? []
  // After a time, a bare number could be a day or an hour.
  if (!year || found === undefined || !time !== !ownTime) return undefined
  return `${ownYear}${ownMonth}${ownDay}${ownTime ? `T${ownTime}` : ''}${place || zone || offset || ''}`
}

const readSecond = <A extends Endpoint>(
  readEnd: Reader<A>,
  start: A,
  first: string,
  second: string,
): Result<A> => {
  if (isPeriod(second)) return moved(start, second, 1)
  const end = readEnd(second)
  const whole = end._tag === 'Left' ? completed(first, second) : undefined
  if (whole === undefined || whole === second) return end
  const result = readEnd(whole)
  // A position in the completed text would mean nothing in the one that was given.
  return result._tag === 'Left' && result.left._tag === 'ParseError'
    ? withAdvice(invalidArgument('end', whyOf(result.left)), result.left.advice)
    : result
}

export const readIsoInterval = <A extends Endpoint>(
  readEnd: Reader<A>,
  text: string,
  open: A['_tag'] | undefined,
): Result<Interval<A>> =>
  readAll('an interval', text, scanSides, (c, [first, second]) => {
    const secondAt = first.length + 1
    if (isPeriod(first))
      return flatMap(placedAt(c, secondAt, readEnd(second)), (end) =>
        flatMap(placedAt(c, 0, moved(end, first, -1)), (start) => checkedInterval(start, end)),
      )
    const read = (side: string, at: number, reader = readEnd): Result<A | undefined> =>
      readUnlessOpen(c, at, side, reader, side === '' || side === '..', open)
    return flatMap(read(first, 0), (start) =>
      flatMap(
        read(second, secondAt, start && ((side) => readSecond(readEnd, start, first, side))),
        (end) => checkedOpenInterval(start, end, open),
      ),
    )
  })

export const printIsoEnd = (end: Endpoint): string => {
  if (end._tag === 'LocalDate') return printDate(end)
  return end._tag === 'DateTime' ? printIsoDateTime(end) : printWall(end)
}
