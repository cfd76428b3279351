import { floorMod } from '../math.js'
import { epochDayOf, weekdayOf } from './gregorian.js'

// Easter Sunday is the first Sunday after the church's full moon on or after 21 March. That moon
// repeats every 19 years.

/** Days from 21 March to the full moon, in the Julian calendar. */
const julianMoon = (year: number): number => (19 * (year % 19) + 15) % 30

/** The days by which the Gregorian calendar is ahead of the Julian: 13 from 1900 to 2099. */
const droppedLeapDays = (year: number): number =>
  Math.floor(year / 100) - Math.floor(year / 400) - 2

const sundayAfter = (epochDay: number): number => epochDay + 7 - (weekdayOf(epochDay) % 7)

export const orthodoxEaster = (year: number): number =>
  sundayAfter(epochDayOf(year, 3, 21) + julianMoon(year) + droppedLeapDays(year))

export const westernEaster = (year: number): number => {
  // The 19-year cycle falls behind the real moon by eight days in 2,500 years.
  const moonDrift = Math.floor((8 * Math.floor(year / 100) + 13) / 25) - 2
  const moon = floorMod(julianMoon(year) + droppedLeapDays(year) - moonDrift, 30) // [0, 29]
  // It is never after 18 April, and falls on that day only once in a cycle.
  const isTooLate = moon === 29 || (moon === 28 && year % 19 > 10)
  return sundayAfter(epochDayOf(year, 3, 21) + moon - Number(isTooLate))
}
