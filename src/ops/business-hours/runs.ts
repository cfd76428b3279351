// Finding the end of a run of days that have the same open time, without walking all of it.
import { countBelow } from '../business-days/numbering.js'

/**
 * Gives the first day from one to another whose total differs, or else the last. `special` has the
 * listed days in order, and the others repeat after `period`.
 */
export const runFinder = (
  totalOn: (epochDay: number) => number,
  special: Int32Array,
  period: number,
) => {
  // A special day bears on the next as well, through a window that crosses midnight.
  const nextTouched = (day: number, step: number): number | undefined => {
    if (step > 0) {
      const found = special[countBelow(special, day)]
      return found === undefined ? found : Math.max(found, day + 1)
    }
    const found = special[countBelow(special, day) - 1]
    return found === undefined ? found : Math.min(found + 1, day - 1)
  }
  const isTouched = (day: number): boolean =>
    countBelow(special, day + 1) > countBelow(special, day - 1)

  /** The last whole period of usual days that were found alike. The next question need not walk it again. */
  let alike = { first: 0, last: -1 }
  const daysKnownFrom = (day: number, step: number): number =>
    day < alike.first || day > alike.last
      ? 1
      : 1 + (step > 0 ? alike.last - day : day - alike.first)

  return (from: number, last: number): number => {
    const [total, step] = [totalOn(from), last < from ? -1 : 1]
    const isAhead = (day: number): boolean => (last - day) * step > 0
    let day = from
    for (let usual = 0; isAhead(day) && totalOn(day) === total;) {
      // After a whole period of usual days that are all alike, only a special day can differ.
      if (usual === period) {
        day = nextTouched(day, step) ?? last
        continue
      }
      const count = Math.min(daysKnownFrom(day, step), period - usual)
      usual = isTouched(day) ? 0 : usual + count
      if (usual === period) {
        const ends = [day + step * (count - 1), day + step * (count - period)]
        alike = { first: Math.min(...ends), last: Math.max(...ends) }
      }
      day += step * count
    }
    return isAhead(day) ? day : last
  }
}
