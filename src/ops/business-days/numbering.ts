import { bisect, floorMod } from '../../data/math.js'

/** Working days are numbered in order, so that counting and moving are subtraction and addition. */
export interface Numbering {
  /** The number of the first working day on or after an epoch day. */
  readonly numberOf: (epochDay: number) => number
  readonly dayOf: (number: number) => number
}

/** How many of a rising list are less than a value. */
export const countBelow = (list: ArrayLike<number>, value: number): number =>
  bisect(-1, list.length, (at) => (list[at] as number) >= value)

/** `filter`, which on a typed array takes several times the time and the memory. */
export const keptDays = (
  days: Int32Array,
  keeps: (day: number, at: number) => boolean,
): Int32Array => {
  const kept = new Int32Array(days.length)
  let count = 0
  for (let at = 0; at < days.length; at++)
    if (keeps(days[at] as number, at)) kept[count++] = days[at] as number
  return kept.subarray(0, count)
}

/** 1969-12-29, a Monday. */
const MONDAY = -3

const WEEK = [0, 1, 2, 3, 4, 5, 6]

/** Every day but those of the weekend. */
const byWeeks = (weekend: readonly number[]): Numbering => {
  const worked = WEEK.filter((day) => !weekend.includes(day + 1))
  const earlier = WEEK.map((day) => worked.filter((other) => other < day).length)
  return {
    numberOf: (day) =>
      Math.floor((day - MONDAY) / 7) * worked.length +
      (earlier[floorMod(day - MONDAY, 7)] as number),
    dayOf: (number) =>
      MONDAY +
      Math.floor(number / worked.length) * 7 +
      (worked[floorMod(number, worked.length)] as number),
  }
}

export const isWorked = ({ numberOf }: Numbering, epochDay: number): boolean =>
  numberOf(epochDay + 1) > numberOf(epochDay)

const without = (all: Numbering, holidays: Int32Array): Numbering => {
  const lost = keptDays(holidays, (day) => isWorked(all, day)).map(all.numberOf)
  return {
    numberOf: (day) => {
      const own = all.numberOf(day)
      return own - countBelow(lost, own)
    },
    dayOf: (number) =>
      all.dayOf(number + bisect(-1, lost.length, (at) => (lost[at] as number) - at > number)),
  }
}

const including = (usual: Numbering, workdays: Int32Array): Numbering => {
  const added = workdays.filter((day) => !isWorked(usual, day))
  const numbers = added.map((day, at) => usual.numberOf(day) + at)
  if (added.length === 0) return usual
  return {
    numberOf: (day) => usual.numberOf(day) + countBelow(added, day),
    dayOf: (number) => {
      const before = countBelow(numbers, number)
      return numbers[before] === number ? (added[before] as number) : usual.dayOf(number - before)
    },
  }
}

/** Both lists are rising epoch days. */
export const numberDays = (
  weekend: readonly number[],
  holidays: Int32Array,
  workdays: Int32Array,
): Numbering => including(without(byWeeks(weekend), holidays), workdays)
