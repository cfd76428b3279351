import type { Endpoint } from '../data/interval.js'
import type { LocalDateTime } from '../data/local.js'
import type { Result } from '../data/result.js'
import type { DateTime } from '../data/zoned.js'
import type { Span } from './amount.js'
import { isLocalDate, isLocalDateTime } from './any-local.js'
import { moveDate, moveDateTime } from './arithmetic.js'
import { is as isDateTime } from './date-time.js'
import { compareDates, compareWalls, type Compare } from './order.js'
import { compareInstants, moveInstant } from './zone/arithmetic.js'

// One rule for the three types that an interval can run over.

export const isEndpoint = (value: unknown): value is Endpoint =>
  isLocalDate(value) || isLocalDateTime(value) || isDateTime(value)

export const compareEnds: Compare<Endpoint> = (a, b) =>
  a._tag === 'LocalDate'
    ? compareDates(a, b)
    : a._tag === 'DateTime'
      ? compareInstants(a, b as DateTime)
      : compareWalls(a, b as LocalDateTime)

export const moveEnd = <A extends Endpoint>(value: A, span: Span): Result<A> =>
  (value._tag === 'LocalDate'
    ? moveDate(value, span)
    : value._tag === 'DateTime'
      ? moveInstant(value, span)
      : moveDateTime(value, span)) as Result<A>
