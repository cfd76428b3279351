import { invalidArgument } from '../../data/errors.js'
import { makeInterval, type Endpoint, type Interval } from '../../data/records/interval.js'
import { right, type Result } from '../../data/result.js'
import { readAmount, type Delta } from '../arithmetic/amount.js'
import { monthsOf } from '../arithmetic/move.js'
import { partsOfStep } from '../arithmetic/steps.js'
import { endSeenIn, isEarlier, moveEnd } from '../shared/endpoint.js'
import { openEnd } from '../shared/open-ends.js'
import { iterableOf, type Seek } from './occurrences.js'

// Occurrences that last.

/** An amount of no length is allowed, for an event that is one moment. */
export const readLength = (amount: unknown): Result<Delta> => {
  const length = readAmount(amount, 1)
  if (length._tag === 'Left') return length
  return Math.min(...partsOfStep(length)) < 0
    ? invalidArgument('amount', 'the length of an occurrence must not be negative')
    : right(length)
}

/** Going back by an amount can miss where it began: by three days at a month's end, and by a day in a zone. */
const slackFor = (from: Endpoint, length: Delta): number =>
  (monthsOf(length) > 0 ? 3 : 0) +
  (from._tag === 'DateTime' && (monthsOf(length) || length.days) ? 2 : 0)

/** No occurrence that starts before this reaches `from`. */
const earliestReaching = <A extends Endpoint>(from: A, length: Delta): A => {
  const { years, months, days, clockDays, nanos } = length
  const back = moveEnd(from, {
    ...length,
    years: -years,
    months: -months,
    days: -days - slackFor(from, length),
    clockDays: -clockDays,
    nanos: -nanos,
  })
  return back._tag === 'Right' ? back.right : openEnd<A>(from._tag, 'start')
}

export function* walkLasting<A extends Endpoint>(
  seek: Seek<A>,
  like: A,
  length: Delta,
  { start, end }: Interval<A>,
): Generator<Interval<A>, void> {
  if (!isEarlier(start, end)) return
  for (const first of iterableOf(seek, earliestReaching(endSeenIn(like, start), length), end)) {
    const moved = moveEnd(first, length)
    const last = moved._tag === 'Right' ? moved.right : openEnd<A>(first._tag, 'end')
    if (isEarlier(start, last) || !isEarlier(first, start)) yield makeInterval(first, last)
  }
}
