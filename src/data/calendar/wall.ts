import type { Hms } from './clock.js'
import type { Ymd } from './gregorian.js'

/** What a calendar and a clock on the wall show. */
export type Wall = Ymd & Hms

export const joinWall = (
  { year, month, day }: Ymd,
  { hour, minute, second, nanosecond }: Hms,
): Wall => ({
  year,
  month,
  day,
  hour,
  minute,
  second,
  nanosecond,
})
