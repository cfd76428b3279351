import * as t from 'io-ts'
import { checkBag, isBag } from '../../data/checks.js'
import type { Duration } from '../../data/duration.js'
import { invalidArgument, mustBe } from '../../data/errors.js'
import type { Endpoint } from '../../data/interval.js'
import type { LocalTime } from '../../data/local.js'
import { printOffset, printTime } from '../../data/print.js'
import type { Check } from '../../data/result.js'
import type { Offset } from '../../data/zoned.js'
import { Ord as durations } from '../../ops/duration.js'
import { compareEnds } from '../../ops/endpoint.js'
import { compareTimes } from '../../ops/order.js'
import { toIso as printDuration } from '../duration.js'
import { printEnd } from '../interval.js'
import { narrowed } from './codec.js'
import { refusal } from './errors.js'

/** The types that have an order. */
export type Ordered = Endpoint | LocalTime | Duration | Offset

const compare = (a: Ordered, b: Ordered): number => {
  if (a._tag === 'Duration') return durations.compare(a, b as Duration)
  if (a._tag === 'Offset') return a.totalSeconds - (b as Offset).totalSeconds
  return a._tag === 'LocalTime' ? compareTimes(a, b as LocalTime) : compareEnds(a, b as Endpoint)
}

const print = (value: Ordered): string => {
  if (value._tag === 'Duration') return printDuration(value)
  if (value._tag === 'Offset') return printOffset(value.totalSeconds)
  return value._tag === 'LocalTime' ? printTime(value) : printEnd(value)
}

const checkBound = (name: 'min' | 'max', bound: Ordered | undefined, value: Ordered): Check => {
  if (bound === undefined) return undefined
  if (!isBag(bound) || bound._tag !== value._tag) return mustBe(name, `a ${value._tag}`, bound)
  return compare(value, bound) * (name === 'min' ? -1 : 1) > 0
    ? invalidArgument(
        'value',
        `must be ${print(bound)} at the ${name === 'min' ? 'least' : 'most'}, got ${print(value)}`,
      )
    : undefined
}

/**
 * Narrows a codec to the values from `min` to `max`, both included.
 *
 * @example
 * const Recent = pipe(C.LocalDateFromISOString, C.within({ min: LocalDate.literal('2020-01-01') }))
 * pipe(Recent.decode('2019-12-31'), E.mapLeft((errors) => errors[0]?.message))
 * // => E.left('must be 2020-01-01 at the least, got 2019-12-31')
 */
export const within =
  <A extends Ordered>(bounds: { readonly min?: A | undefined; readonly max?: A | undefined }) =>
  <B extends A, O, I>(codec: t.Type<B, O, I>): t.Type<B, O, I> => {
    const failure = checkBag('bounds', bounds, { min: true, max: true })
    const { min, max } = { ...bounds }
    const check = (value: B): Check =>
      failure ?? checkBound('min', min, value) ?? checkBound('max', max, value)
    return new t.Type<B, O, I>(
      `within(${codec.name})`,
      narrowed(codec.is, (value) => !check(value)),
      (input, context) => {
        const result = codec.validate(input, context)
        const outside = result._tag === 'Right' && check(result.right)
        return outside ? refusal(input, context, outside.left) : result
      },
      codec.encode,
    )
  }
