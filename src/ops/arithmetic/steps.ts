import { DAY } from '../../data/calendar/clock.js'
import { quotient } from '../../data/math.js'
import type { Endpoint, Interval } from '../../data/records/interval.js'
import { isEarlier, moveEnd } from '../shared/endpoint.js'
import type { Delta } from './amount.js'

const added = (a: Delta, b: Delta): Delta => ({
  _tag: 'Delta',
  years: a.years + b.years,
  months: a.months + b.months,
  days: a.days + b.days,
  clockDays: a.clockDays + b.clockDays + quotient(a.nanos + b.nanos, DAY),
  nanos: (a.nanos + b.nanos) % DAY,
})

/** The start plus 0, 1, 2… times a step, while inside. */
export function* walkSteps<A extends Endpoint>(
  { start, end }: Interval<A>,
  step: Delta,
): Generator<A, void> {
  let last = start
  if (isEarlier(start, end)) yield start
  for (let total = step; ; total = added(total, step)) {
    const next = moveEnd(start, total)
    if (next._tag === 'Left' || !isEarlier(next.right, end)) return
    // A zone that skips a whole day would give the day after it twice.
    if (!isEarlier(last, next.right)) continue
    last = next.right
    yield last
  }
}
