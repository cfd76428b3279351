import { MAX_YEAR } from '../../data/calendar/gregorian.js'
import { checkInteger } from '../../data/checks.js'
import { floorMod } from '../../data/math.js'
import type { Check } from '../../data/result.js'

export const FIRST_YEAR = 1970

export const checkFirstYear = (firstYear: unknown): Check =>
  checkInteger('firstYear', firstYear, 0, MAX_YEAR - 99)

/** The year that ends in two digits, among the hundred from `firstYear`. */
export const fullYear = (twoDigits: number, firstYear: number): number =>
  firstYear + floorMod(twoDigits - firstYear, 100)
