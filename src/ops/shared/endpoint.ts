import { invalidArgument } from '../../data/errors.js'
import type { Endpoint } from '../../data/records/interval.js'
import type { LocalDateTime } from '../../data/records/local.js'
import { insist, type Result } from '../../data/result.js'
import type { DateTime } from '../../data/records/zoned.js'
import type { Span } from '../arithmetic/amount.js'
import { isLocalDate, isLocalDateTime } from './wall.js'
import { moveDate, moveDateTime } from '../arithmetic/move.js'
import { is as isDateTime } from '../date-time.js'
import { compareDates, compareWalls, type Compare } from './order.js'
import { compareInstants, moveInstant } from '../zone/arithmetic.js'

// One rule for the three types that an interval can run over.

export const isEndpoint = (value: unknown): value is Endpoint =>
  isLocalDate(value) || isLocalDateTime(value) || isDateTime(value)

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

export const moveEnd = <A extends Endpoint>(value: A, span: Span): Result<A> =>
  (value._tag === 'LocalDate'
    ? moveDate(value, span)
    : value._tag === 'DateTime'
      ? moveInstant(value, span)
      : moveDateTime(value, span)) as Result<A>
