import { invalidArgument } from './errors.js'
import { asIterable } from './records/arguments.js'
import { insist } from './result.js'

const MOST_ITEMS = 1_000_000

/**
 * A new array of an iterable's items. Unlike `Array.from`, it keeps their type in `pipe` and `flow`.
 * It throws past a million items, since a series may be endless.
 *
 * @category Chain and unwrap
 * @example
 * const week = orThrow(Interval.containing('week')(LocalDate.epoch))
 * Result.pipe(week, Interval.steps({ days: 3 }), toArray, RA.map(LocalDate.toIso))
 * // => E.right(['1969-12-29', '1970-01-01', '1970-01-04'])
 */
export const toArray = <A>(values: Iterable<A>): A[] => {
  const items: A[] = []
  for (const value of asIterable('values', values))
    if (items.push(value) > MOST_ITEMS)
      insist(
        invalidArgument(
          'values',
          `values has over ${MOST_ITEMS} items: limit a series with Recurrence.within`,
        ),
      )
  return items
}
