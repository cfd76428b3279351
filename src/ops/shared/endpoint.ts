import { invalidArgument, mustBe } from '../../data/errors.js'
import { isBag } from '../../data/keys.js'
import { checkIsEnd, DATED } from '../../data/records/arguments.js'
import { epochSeconds, wallSeconds, type DateTime } from '../../data/records/date-time.js'
import { totalNanos } from '../../data/records/duration.js'
import { makeInterval, type Endpoint, type Interval } from '../../data/records/interval.js'
import { LOCAL_DATE, LOCAL_DATE_TIME, type LocalDateTime } from '../../data/records/local.js'
import { checkShape, hasShape, type Shape } from '../../data/records/shape.js'
import { insist, right, type Check, type Result } from '../../data/result.js'
import type { Delta } from '../arithmetic/amount.js'
import { moveLocalDate, moveLocalDateTime } from '../arithmetic/move.js'
import { compareInstants, moveDateTime } from '../zone/arithmetic.js'
import { seenIn } from '../zone/seen-in.js'
import { DATE_TIME } from '../zone/shapes.js'
import { compareDates, compareWalls, type Compare } from './order.js'
import { wallOf } from './wall.js'

// One rule for the three types that an interval can run over.

/** The shape that a value claims by its tag. Any other tag is judged as a date. */
export const shapeOfEnd = (value: unknown, ofDateTime = DATE_TIME): Shape<Endpoint> => {
  const tag = isBag(value) ? value._tag : undefined
  const shape =
    tag === 'DateTime' ? ofDateTime : tag === 'LocalDateTime' ? LOCAL_DATE_TIME : LOCAL_DATE
  return shape as unknown as Shape<Endpoint>
}

export const isEndpoint = (value: unknown): value is Endpoint => hasShape(shapeOfEnd(value), value)

/** As strict as the guards. */
export const checkEndRecord = (argument: string, value: unknown): Check => {
  const shape = shapeOfEnd(value)
  if (!isBag(value) || value._tag !== shape.tag) return mustBe(argument, `a ${DATED}`, value)
  const failure = checkShape(shape, value)
  return failure && invalidArgument(argument, `${argument} is not valid: ${failure.left.message}`)
}

export const checkEndpoint = (argument: string, value: Endpoint): Check => {
  const failure = checkIsEnd(value)
  return failure && invalidArgument(argument, `${argument} is not valid: ${failure.left.message}`)
}

/** `Interval` with no type argument lets ends of two types meet, which have no order. */
export const compareEnds: Compare<Endpoint> = (a, b) => {
  if (a._tag !== b._tag)
    insist(
      invalidArgument(
        'intervals',
        `intervals must have ends of one type, got a ${a._tag} and a ${b._tag}`,
      ),
    )
  if (a._tag === 'LocalDate') return compareDates(a, b)
  return a._tag === 'DateTime'
    ? compareInstants(a, b as DateTime)
    : compareWalls(a, b as LocalDateTime)
}

/** A value that is taken from elsewhere, in the zone of the one whose result it becomes. */
export const endSeenIn = <A extends Endpoint>(like: A, value: A): A =>
  like._tag === 'DateTime' ? (seenIn(like, value as DateTime) as A) : value

export const moveEnd = <A extends Endpoint>(value: A, delta: Delta): Result<A> =>
  (value._tag === 'LocalDate'
    ? moveLocalDate(value, delta)
    : value._tag === 'DateTime'
      ? moveDateTime(value, delta)
      : moveLocalDateTime(value, delta)) as Result<A>

export const checkEndsAgree = (start: Endpoint, end: Endpoint): Check => {
  if (end._tag !== start._tag) return mustBe('end', `a ${start._tag}, as start is`, end)
  return compareEnds(end, start) < 0
    ? invalidArgument('end', 'an interval cannot end before it starts')
    : undefined
}

/** The shape of a stored interval, whose ends that are `DateTime`s have a given shape. */
export const intervalShape = (ofDateTime: Shape<DateTime>): Shape<Interval> => {
  const checkEnd = (end: unknown): Check => checkShape(shapeOfEnd(end, ofDateTime), end)
  const opened = (end: Endpoint): Endpoint => shapeOfEnd(end, ofDateTime).remake(end)
  // A changed offset may change the order of the ends.
  const placed = (end: unknown): Endpoint =>
    ofDateTime === DATE_TIME ? (end as Endpoint) : opened(end as Endpoint)
  return {
    tag: 'Interval',
    fields: ['start', 'end'],
    check: ({ start, end }) =>
      checkEnd(start) ?? checkEnd(end) ?? checkEndsAgree(placed(start), placed(end)),
    remake: ({ start, end }) => makeInterval(opened(start), opened(end)),
  }
}

export const INTERVAL = /* @__PURE__ */ intervalShape(DATE_TIME)

export const isEarlier = (a: Endpoint, b: Endpoint): boolean => compareEnds(a, b) < 0

export const checkedInterval = <A extends Endpoint>(start: A, end: A): Result<Interval<A>> =>
  checkEndpoint('start', start) ??
  checkEndpoint('end', end) ??
  checkEndsAgree(start, end) ??
  right(makeInterval<A>(start, end))

/** The whole seconds of a value on its own time line: from 1970 on the wall clock, or in UTC. */
export const secondOfEnd = (value: Endpoint): number =>
  value._tag === 'DateTime' ? epochSeconds(value) : wallSeconds(wallOf(value))

export const nanoOfEnd = (value: Endpoint): number =>
  value._tag === 'LocalDate' ? 0 : value.nanosecond

/** The exact time from one value to another of its type. */
export const nanosBetween = (start: Endpoint, end: Endpoint): bigint =>
  totalNanos({
    seconds: secondOfEnd(end) - secondOfEnd(start),
    nanoseconds: nanoOfEnd(end) - nanoOfEnd(start),
  })
