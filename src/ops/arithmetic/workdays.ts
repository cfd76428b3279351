import { oncePerShape } from '../../data/cache.js'
import { bisect, floorMod } from '../../data/math.js'
import { BUSINESS_DAYS, type BusinessDays } from '../../data/records/business-days.js'
import { dayNumber } from '../../data/records/local.js'

/** Working days are numbered in order, so that counting and moving are subtraction and addition. */
export interface Numbering {
  /** The number of the first working day on or after an epoch day. */
  readonly numberOf: (epochDay: number) => number
  readonly dayOf: (number: number) => number
}

/** 1969-12-29, a Monday. */
const MONDAY = -3

const WEEK = [0, 1, 2, 3, 4, 5, 6]

const number = ({ weekend, holidays }: BusinessDays): Numbering => {
  const workdays = WEEK.filter((day) => !weekend.includes(day + 1))
  const earlier = WEEK.map((day) => workdays.filter((workday) => workday < day).length)
  // The numbering with weekends left out, but holidays still in.
  const inWeeks = (day: number): number =>
    Math.floor((day - MONDAY) / 7) * workdays.length +
    (earlier[floorMod(day - MONDAY, 7)] as number)
  const onWorkdays = holidays.map(dayNumber).filter((day) => inWeeks(day + 1) > inWeeks(day))
  const lost = Int32Array.from(new Set(onWorkdays.map(inWeeks))).sort()
  const countLost = (isPast: (number: number, index: number) => boolean): number =>
    bisect(-1, lost.length, (index) => isPast(lost[index] as number, index))
  return {
    numberOf: (day) => {
      const own = inWeeks(day)
      return own - countLost((number) => number >= own)
    },
    dayOf: (wanted) => {
      const own = wanted + countLost((number, index) => number - index > wanted)
      return (
        MONDAY +
        Math.floor(own / workdays.length) * 7 +
        (workdays[floorMod(own, workdays.length)] as number)
      )
    },
  }
}

/** A calendar is checked and numbered once, for as long as it lives. */
export const numberingOf = /* @__PURE__ */ oncePerShape(BUSINESS_DAYS, number)
