/** What a clock shows. */
export interface Hms {
  readonly hour: number
  readonly minute: number
  readonly second: number
  readonly nanosecond: number
}

export const SECOND = 1e9
export const MINUTE = 60e9
export const HOUR = 3600e9
export const DAY = 86_400e9

export const SECONDS_PER_DAY = 86_400

export const secondOfDay = (time: Hms): number => time.hour * 3600 + time.minute * 60 + time.second

export const nanoOfDay = ({ hour, minute, second, nanosecond }: Hms): number =>
  (hour * 3600 + minute * 60 + second) * SECOND + nanosecond

export const hmsOfSecond = (second: number, nanosecond: number): Hms => ({
  hour: (second / 3600) | 0,
  minute: ((second / 60) | 0) % 60,
  second: second % 60,
  nanosecond,
})

/** The clock's reading `nanos` after midnight, for less than a day. */
export const hmsOf = (nanos: number): Hms => {
  const second = Math.floor(nanos / SECOND)
  return hmsOfSecond(second | 0, (nanos - second * SECOND) | 0)
}

export const MIDNIGHT: Hms = { hour: 0, minute: 0, second: 0, nanosecond: 0 }

export const LAST_MOMENT: Hms = { hour: 23, minute: 59, second: 59, nanosecond: 999_999_999 }
