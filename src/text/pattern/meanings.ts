// What a token of any library's pattern can write, and how our two sets of letters spell it.

/** The part of a date or a time that a token stands for. */
export type PatternPart =
  | 'year'
  | 'weekYear'
  | 'era'
  | 'month'
  | 'week'
  | 'dayOfYear'
  | 'day'
  | 'weekdayName'
  | 'weekday'
  | 'hour'
  | 'hourOf12'
  | 'amPm'
  | 'minute'
  | 'second'
  | 'fraction'
  | 'offset'
  | 'zone'
  | 'epoch'

/** A spelling is missing where none writes exactly the same, for the years 1000 to 9999. */
export interface Spellings {
  readonly part: PatternPart
  readonly joda?: string
  readonly php?: string
}

export const MEANINGS = {
  fullYear: { part: 'year', joda: 'yyyy', php: 'Y' },
  shortYear: { part: 'year', joda: 'yy', php: 'y' },
  year: { part: 'year', joda: 'y', php: 'Y' },
  isoWeekYear: { part: 'weekYear', joda: 'xxxx', php: 'o' },
  localeWeekYear: { part: 'weekYear' },
  era: { part: 'era', joda: 'G' },
  quarter: { part: 'month' },
  monthName: { part: 'month', joda: 'MMMM', php: 'F' },
  shortMonthName: { part: 'month', joda: 'MMM', php: 'M' },
  paddedMonth: { part: 'month', joda: 'MM', php: 'm' },
  month: { part: 'month', joda: 'M', php: 'n' },
  otherMonth: { part: 'month' },
  paddedIsoWeek: { part: 'week', joda: 'ww', php: 'W' },
  isoWeek: { part: 'week', joda: 'w' },
  localeWeek: { part: 'week' },
  paddedDayOfYear: { part: 'dayOfYear', joda: 'DDD' },
  twoDigitDayOfYear: { part: 'dayOfYear', joda: 'DD' },
  dayOfYear: { part: 'dayOfYear', joda: 'D' },
  dayOfYearFromZero: { part: 'dayOfYear', php: 'z' },
  paddedDay: { part: 'day', joda: 'dd', php: 'd' },
  day: { part: 'day', joda: 'd', php: 'j' },
  ordinalDay: { part: 'day', php: 'jS' },
  spacedDay: { part: 'day' },
  weekdayName: { part: 'weekdayName', joda: 'EEEE', php: 'l' },
  shortWeekdayName: { part: 'weekdayName', joda: 'EEE', php: 'D' },
  otherWeekdayName: { part: 'weekdayName' },
  isoWeekday: { part: 'weekday', joda: 'e', php: 'N' },
  weekdayFromSunday: { part: 'weekday', php: 'w' },
  localeWeekday: { part: 'weekday' },
  paddedHour: { part: 'hour', joda: 'HH', php: 'H' },
  hour: { part: 'hour', joda: 'H', php: 'G' },
  paddedHourTo24: { part: 'hour', joda: 'kk' },
  hourTo24: { part: 'hour', joda: 'k' },
  spacedHour: { part: 'hour' },
  paddedHourTo12: { part: 'hourOf12', joda: 'hh', php: 'h' },
  hourTo12: { part: 'hourOf12', joda: 'h', php: 'g' },
  paddedHourTo11: { part: 'hourOf12', joda: 'KK' },
  hourTo11: { part: 'hourOf12', joda: 'K' },
  upperAmPm: { part: 'amPm', joda: 'a', php: 'A' },
  lowerAmPm: { part: 'amPm', php: 'a' },
  paddedMinute: { part: 'minute', joda: 'mm', php: 'i' },
  minute: { part: 'minute', joda: 'm' },
  paddedSecond: { part: 'second', joda: 'ss', php: 's' },
  second: { part: 'second', joda: 's' },
  tenths: { part: 'fraction', joda: 'S' },
  hundredths: { part: 'fraction', joda: 'SS' },
  milliseconds: { part: 'fraction', joda: 'SSS', php: 'v' },
  microseconds: { part: 'fraction', joda: 'SSSSSS', php: 'u' },
  nanoseconds: { part: 'fraction', joda: 'SSSSSSSSS' },
  offset: { part: 'offset', joda: 'Z', php: 'O' },
  offsetWithColon: { part: 'offset', joda: 'ZZ', php: 'P' },
  otherOffset: { part: 'offset' },
  jodaZoneId: { part: 'zone', joda: 'ZZZ' },
  phpZoneId: { part: 'zone', php: 'e' },
  phpZoneName: { part: 'zone', php: 'T' },
  phpOffsetOrZ: { part: 'offset', php: 'p' },
  otherZone: { part: 'zone' },
  epochSeconds: { part: 'epoch', php: 'U' },
  epochMilliseconds: { part: 'epoch' },
} as const satisfies Record<string, Spellings>

export type TokenMeaning = keyof typeof MEANINGS
