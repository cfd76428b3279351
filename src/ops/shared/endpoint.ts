import { invalidArgument } from '../../data/errors.js'
import type { Endpoint } from '../../data/records/interval.js'
import type { LocalDateTime } from '../../data/records/local.js'
import type { DateTime } from '../../data/records/zoned.js'
import { insist, type Result } from '../../data/result.js'
import type { Span } from '../arithmetic/amount.js'
import { moveLocalDate, moveLocalDateTime } from '../arithmetic/move.js'
import { is as isDateTime } from '../date-time.js'
import { compareInstants, moveDateTime } from '../zone/arithmetic.js'
import { compareDates, compareWalls, type Compare } from './order.js'
import { isLocalDate, isLocalDateTime } from './wall.js'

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
    ? moveLocalDate(value, span)
    : value._tag === 'DateTime'
      ? moveDateTime(value, span)
      : moveLocalDateTime(value, span)) as Result<A>
