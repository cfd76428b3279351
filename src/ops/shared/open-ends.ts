// An interval that starts at the least value of its type, or ends at the greatest, is open there.
import type { Bounded } from 'fp-ts/lib/Bounded.js'
import { forOpenEnd } from '../../data/advice.js'
import { LAST_MOMENT, MIDNIGHT } from '../../data/calendar/clock.js'
import { MAX_YEAR, type Ymd } from '../../data/calendar/gregorian.js'
import { invalidArgument, mustBe, withAdvice } from '../../data/errors.js'
import { checkOptions } from '../../data/keys.js'
import { asInterval } from '../../data/records/arguments.js'
import { makeDateTime, MAX_EPOCH_SECONDS, wallOfSeconds } from '../../data/records/date-time.js'
import type { Endpoint, Interval } from '../../data/records/interval.js'
import { makeLocalDate, makeLocalDateTime } from '../../data/records/local.js'
import { right, type Result } from '../../data/result.js'
import { checkedInterval, compareEnds, isEndpoint } from './endpoint.js'

export type EndSide = 'start' | 'end'

const FIRST_DAY: Ymd = { year: -MAX_YEAR, month: 1, day: 1 }
const LAST_DAY: Ymd = { year: MAX_YEAR, month: 12, day: 31 }

/** What stands for an open start or end, among the values of a type. */
export const openEnd = <A extends Endpoint>(tag: A['_tag'], side: EndSide): A => {
  const [date, time, sign] =
    side === 'start' ? [FIRST_DAY, MIDNIGHT, -1] : [LAST_DAY, LAST_MOMENT, 1]
  if (tag === 'DateTime')
    return makeDateTime(wallOfSeconds(sign * MAX_EPOCH_SECONDS, 0), 0, null) as A
  return (tag === 'LocalDate' ? makeLocalDate(date) : makeLocalDateTime(date, time)) as A
}

export const isOpenEnd = (value: Endpoint, side: EndSide): boolean =>
  Math.abs(value.year) > 270_000 && compareEnds(value, openEnd(value._tag, side)) === 0

/** Options of the readers and codecs of intervals. */
export interface OpenOptions<A extends Endpoint = Endpoint> {
  /** The `Bounded` of the ends' type, such as `LocalDate.Bounded`. With it, an end may be open. */
  readonly open?: Bounded<A> | undefined
}

/** The type whose open ends are allowed, if any. */
export const readOpen = <A extends Endpoint>(
  options: OpenOptions<A> | undefined,
): Result<A['_tag'] | undefined> => {
  const failure = checkOptions(options, { open: true })
  const open = options?.open
  if (failure || open === undefined) return failure ?? right(undefined)
  const isBound = (value: unknown, side: EndSide): boolean =>
    isEndpoint(value) && isOpenEnd(value, side)
  return isBound(open?.bottom, 'start') &&
    isBound(open.top, 'end') &&
    open.bottom._tag === open.top._tag
    ? right(open.top._tag)
    : mustBe('open', 'the Bounded of LocalDate, LocalDateTime or DateTime', open)
}

/** An interval from ends of which `undefined` ones are open. That is refused unless `open` has a type. */
export const checkedOpenInterval = <A extends Endpoint>(
  start: A | undefined,
  end: A | undefined,
  open: A['_tag'] | undefined,
): Result<Interval<A>> => {
  if (start && end) return checkedInterval(start, end)
  return open
    ? checkedInterval(start ?? openEnd<A>(open, 'start'), end ?? openEnd<A>(open, 'end'))
    : withAdvice(
        invalidArgument('open', `its ${start ? 'end' : 'start'} is unbounded`),
        forOpenEnd(),
      )
}

/** Each end as `write` gives it, or as `ifOpen`. */
export const writeEnds = <A extends Endpoint, O>(
  interval: Interval<A>,
  write: (value: A, side: EndSide) => O,
  ifOpen: O | undefined,
): readonly [O, O] => {
  const one = (value: A, side: EndSide): O =>
    ifOpen !== undefined && isOpenEnd(value, side) ? ifOpen : write(value, side)
  return [one(asInterval(interval).start, 'start'), one(interval.end, 'end')]
}
