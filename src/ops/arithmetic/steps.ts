import { DAY, SECOND } from '../../data/calendar/clock.js'
import { invalidArgument } from '../../data/errors.js'
import { integer, quotient } from '../../data/math.js'
import { epochSeconds, isInstant } from '../../data/records/date-time.js'
import { makeInterval, type Endpoint, type Interval } from '../../data/records/interval.js'
import { failureOf, right, type Check, type Result } from '../../data/result.js'
import { isEarlier, moveEnd, nanosBetween } from '../shared/endpoint.js'
import { outsideInstants } from '../zone/resolve.js'
import { readAmount, type Delta } from './amount.js'
import { checkWholeDays, monthsOf } from './move.js'

const added = (a: Delta, b: Delta): Delta => ({
  _tag: 'Delta',
  years: a.years + b.years,
  months: a.months + b.months,
  days: a.days + b.days,
  clockDays: a.clockDays + b.clockDays + quotient(a.nanos + b.nanos, DAY),
  nanos: (a.nanos + b.nanos) % DAY,
})

/** Its months, its days, and the sign of its time. */
export const partsOfStep = (step: Delta): number[] => [
  monthsOf(step),
  step.days,
  step.clockDays || step.nanos,
]

/** An amount that leads forward. */
export const readStep = (amount: unknown): Result<Delta> => {
  const step = readAmount(amount, 1)
  if (step._tag === 'Left') return step
  const parts = partsOfStep(step)
  return Math.min(...parts) < 0 || Math.max(...parts) === 0
    ? invalidArgument(
        'amount',
        'a step must be positive, and its months, days and time must not be negative',
      )
    : right(step)
}

export const checkStepFits = (value: Endpoint, step: Delta): Check =>
  value._tag === 'LocalDate' ? checkWholeDays(step) : undefined

/** Each use walks afresh. */
export const reusable = <A>(walk: () => Iterator<A>): Iterable<A> =>
  Object.freeze({ [Symbol.iterator]: walk })

/** `reusable`, over a copy of an interval: the caller's own may have changed by the time it is walked. */
export const walking = <A extends Endpoint, B>(
  { start, end }: Interval<A>,
  walk: (interval: Interval<A>) => Iterator<B>,
): Iterable<B> => {
  const own = makeInterval(start, end)
  return reusable(() => walk(own))
}

/** The start plus 1, 2, 3… times a step, as far as its type goes. */
function* stepsAfter<A extends Endpoint>(start: A, step: Delta): Generator<A, void> {
  let last = start
  for (let total = step; ; total = added(total, step)) {
    const next = moveEnd(start, total)
    if (next._tag === 'Left') return
    // A zone that skips a whole day would give the day after it twice.
    if (isEarlier(last, next.right)) yield (last = next.right)
  }
}

export function* walkSteps<A extends Endpoint>(
  { start, end }: Interval<A>,
  step: Delta,
): Generator<A, void> {
  if (!isEarlier(start, end)) return
  yield start
  for (const next of stepsAfter(start, step)) {
    if (!isEarlier(next, end)) return
    yield next
  }
}

export function* walkPieces<A extends Endpoint>(
  { start, end }: Interval<A>,
  step: Delta,
  keepsRemainder: boolean,
): Generator<Interval<A>, void> {
  let from = start
  for (const next of stepsAfter(start, step)) {
    if (isEarlier(end, next)) break
    yield makeInterval(from, isEarlier(next, end) ? next : end)
    from = next
  }
  if (keepsRemainder && isEarlier(from, end)) yield makeInterval(from, end)
}

/** 146,097 days in 4,800 months. */
const MEAN_MONTH_SECONDS = 2_629_746n

/** A step by its number. Either end may lie outside the range of its type. */
export interface NumberedStep<A> {
  readonly count: bigint
  readonly start: Result<A>
  readonly end: Result<A>
}

/** Guesses the number of steps from their mean length, which is never off by more than a few. */
export const stepAround = <A extends Endpoint>(
  anchor: A,
  step: Delta,
  value: A,
): Result<NumberedStep<A>> => {
  // `atOffset` can make an anchor beyond the range, from which the search would never come back.
  if (anchor._tag === 'DateTime' && !isInstant(epochSeconds(anchor), anchor.nanosecond))
    return outsideInstants()
  const day = BigInt(DAY)
  const clock = BigInt(step.clockDays) * day + BigInt(step.nanos)
  const mean =
    BigInt(monthsOf(step)) * MEAN_MONTH_SECONDS * BigInt(SECOND) + BigInt(step.days) * day + clock
  const moved = (months: number, days: number, nanos: bigint): Result<A> =>
    moveEnd(anchor, {
      _tag: 'Delta',
      years: 0,
      months: integer(months),
      days: integer(days),
      clockDays: Number(nanos / day),
      nanos: Number(nanos % day),
    })
  const at = (count: bigint): Result<A> =>
    moved(Number(count) * monthsOf(step), Number(count) * step.days, count * clock)
  // A step that leaves the range of the type lies beyond every value on its side.
  const isAfterValue = (count: bigint, found: Result<A>): boolean =>
    found._tag === 'Left' ? count > 0n : isEarlier(value, found.right)
  const distance = nanosBetween(anchor, value)
  let count = distance / mean
  let [start, end] = [at(count), at(count + 1n)]
  // A value at another offset may lie past all that the anchor can reach, by any number of steps.
  const outOfReach = start._tag === 'Left' && failureOf(moved(0, 0, distance))
  if (outOfReach) return outOfReach
  while (isAfterValue(count, start)) [start, end] = [at(--count), start]
  while (!isAfterValue(count + 1n, end)) [start, end] = [end, at(++count + 1n)]
  return right({ count, start, end })
}
