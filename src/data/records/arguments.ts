// Quick checks of an argument that should be a record, for callers who bypass the types. They look
// only at the fields that will be read, so a `DateTime` may stand in for a `LocalDate`. They refuse a
// number that is so large that a search would not end. Exact ranges are left to the guards, which cost
// several times as much.
// `checkIs…` is for a function that gives a `Result`. `as…` is for one that does not, and throws.
import { CALENDARS } from '../calendar/calendars.js'
import { SECOND, SECONDS_PER_DAY, type Hms } from '../calendar/clock.js'
import { FIELDS, namesIn, type FieldValues } from '../calendar/fields.js'
import type { Ymd } from '../calendar/gregorian.js'
import type { Wall } from '../calendar/wall.js'
import { isBetween } from '../checks.js'
import { mustBe, wrongRecord } from '../errors.js'
import { countKeys, isBag } from '../keys.js'
import { type Check, insist, raise } from '../result.js'
import type { DateTime } from './date-time.js'
import type { Duration } from './duration.js'
import type { Endpoint, Interval } from './interval.js'
import type { Local } from './local.js'
import type { PartialDateTime } from './partial.js'
import type { Period } from './period.js'
import type { TimeWindow } from './time-window.js'
import type { Offset, TimeZone } from './zone.js'

// Squares cannot cancel out, so one comparison bounds several fields. No sound record comes near.
const MOST_IN_YEAR = 1.1e12
const MOST_IN_FIELDS = 1e6

const hasDate = (value: Ymd): boolean => {
  if (value == null) return false
  const { year, month, day } = value
  return (
    Number.isInteger(year) &&
    Number.isInteger(month) &&
    Number.isInteger(day) &&
    year * year < MOST_IN_YEAR &&
    month * month + day * day < MOST_IN_FIELDS
  )
}

const hasTime = (value: Hms): boolean => {
  if (value == null) return false
  const { hour, minute, second, nanosecond } = value
  return (
    Number.isInteger(hour) &&
    Number.isInteger(minute) &&
    Number.isInteger(second) &&
    Number.isInteger(nanosecond) &&
    hour * hour + minute * minute + second * second < MOST_IN_FIELDS &&
    Math.abs(nanosecond) < SECOND
  )
}

const hasWall = (value: Wall): boolean => hasDate(value) && hasTime(value)

// It reads the fields itself: where one function meets many kinds of record, each read is slower.
const hasInstant = (value: DateTime): boolean => {
  if (value == null) return false
  const { year, month, day, hour, minute, second, nanosecond, offsetSeconds, zone } = value
  return (
    Number.isInteger(year) &&
    Number.isInteger(month) &&
    Number.isInteger(day) &&
    Number.isInteger(hour) &&
    Number.isInteger(minute) &&
    Number.isInteger(second) &&
    Number.isInteger(nanosecond) &&
    Number.isInteger(offsetSeconds) &&
    year * year < MOST_IN_YEAR &&
    month * month + day * day + hour * hour + minute * minute + second * second < MOST_IN_FIELDS &&
    Math.abs(nanosecond) < SECOND &&
    Math.abs(offsetSeconds) < SECONDS_PER_DAY &&
    (zone == null || typeof zone === 'string')
  )
}

/** A `Period` has these two fields as well, but they are not its length. */
const hasLength = (value: Duration): boolean =>
  Number.isSafeInteger(value?.seconds) &&
  Number.isSafeInteger(value.nanoseconds) &&
  (value._tag === 'Duration' || countKeys(value) === 2)

/** Whether a value may be an interval's end, and has the fields that its tag promises. */
const isEnd = (value: Local | DateTime): boolean => {
  if (value?._tag === 'LocalDate') return hasDate(value)
  if (value?._tag === 'LocalDateTime') return hasWall(value)
  return value?._tag === 'DateTime' && hasInstant(value)
}

const isAsTagged = (value: Local | DateTime): boolean =>
  value?._tag === 'LocalTime' ? hasTime(value) : isEnd(value)

export const DATED = 'LocalDate, a LocalDateTime or a DateTime'
export const TIMED = 'LocalTime, a LocalDateTime or a DateTime'

export const checkIsDate = (value: Ymd): Check =>
  hasDate(value) ? undefined : wrongRecord('LocalDate', value)

export const asDate = <A extends Ymd>(value: A, type = 'LocalDate'): A =>
  hasDate(value) ? value : raise(wrongRecord(type, value))

/** For what reads only one or two fields, so that `{ year, month }` is enough for a month's length. */
export const integerIn = <K extends string>(
  value: Readonly<Record<K, number>>,
  name: K,
  type: string,
): number => (Number.isInteger(value?.[name]) ? value[name] : raise(wrongRecord(type, value)))

export const checkIsTime = (value: Hms): Check =>
  hasTime(value) ? undefined : wrongRecord('LocalTime', value)

export const asTime = <A extends Hms>(value: A, type = 'LocalTime'): A =>
  hasTime(value) ? value : raise(wrongRecord(type, value))

export const checkIsWall = (value: Wall): Check =>
  hasWall(value) ? undefined : wrongRecord('LocalDateTime', value)

export const asWall = <A extends Wall>(value: A, type = 'LocalDateTime'): A =>
  hasWall(value) ? value : raise(wrongRecord(type, value))

export const checkIsDateTime = (value: DateTime): Check =>
  hasInstant(value) ? undefined : wrongRecord('DateTime', value)

export const asDateTime = (value: DateTime): DateTime =>
  hasInstant(value) ? value : raise(wrongRecord('DateTime', value))

export const checkIsDuration = (value: Duration): Check =>
  hasLength(value) ? undefined : wrongRecord('Duration', value)

export const asDuration = (value: Duration): Duration =>
  hasLength(value) ? value : raise(wrongRecord('Duration', value))

export const checkIsPeriod = (value: Period): Check =>
  Number.isSafeInteger(value?.years) &&
  Number.isSafeInteger(value.months) &&
  Number.isSafeInteger(value.days) &&
  Number.isSafeInteger(value.hours) &&
  Number.isSafeInteger(value.minutes) &&
  Number.isSafeInteger(value.seconds) &&
  Number.isSafeInteger(value.nanoseconds)
    ? undefined
    : wrongRecord('Period', value)

export const checkIsOffset = (value: Offset): Check =>
  Number.isInteger(value?.totalSeconds) ? undefined : wrongRecord('Offset', value)

export const checkIsTimeZone = (value: TimeZone): Check =>
  typeof value?.id === 'string' ? undefined : wrongRecord('TimeZone', value)

const areInBounds = (values: FieldValues): boolean =>
  namesIn(values).every((name) => isBetween(values[name], FIELDS[name].min, FIELDS[name].max))

export const checkIsPartial = (value: PartialDateTime): Check =>
  Object.hasOwn(CALENDARS, value?.chronology) && isBag(value.values) && areInBounds(value.values)
    ? undefined
    : wrongRecord('PartialDateTime', value)

export const checkIsTimeWindow = (value: TimeWindow): Check =>
  hasTime(value?.start) && hasTime(value.end) && typeof value.allDay === 'boolean'
    ? undefined
    : wrongRecord('TimeWindow', value)

export const checkIsEnd = (value: Endpoint): Check =>
  isEnd(value) ? undefined : wrongRecord(DATED, value)

export const checkIsInterval = (value: Interval): Check =>
  isEnd(value?.start) && isEnd(value.end) ? undefined : wrongRecord('Interval', value)

export const checkIsDateOrTime = (value: Local | DateTime): Check =>
  isAsTagged(value) ? undefined : wrongRecord('date or time record', value)

/** A date, a time, both, or a partial. */
export const checkHasFields = (value: Local | DateTime | PartialDateTime): Check =>
  value?._tag === 'PartialDateTime' ? checkIsPartial(value) : checkIsDateOrTime(value)

/** For code that serves several types, and is told which by its tag. */
export const checkIsA = (tag: (Local | DateTime)['_tag'], value: Local | DateTime): Check => {
  if (tag === 'LocalDate') return checkIsDate(value as Ymd)
  if (tag === 'LocalTime') return checkIsTime(value as Hms)
  return tag === 'DateTime' ? checkIsDateTime(value as DateTime) : checkIsWall(value as Wall)
}

const asserting =
  <B>(check: (value: B) => Check) =>
  <A extends B>(value: A): A => {
    insist(check(value))
    return value
  }

export const asPeriod = /* @__PURE__ */ asserting(checkIsPeriod)
export const asOffset = /* @__PURE__ */ asserting(checkIsOffset)
export const asTimeZone = /* @__PURE__ */ asserting(checkIsTimeZone)
export const asPartial = /* @__PURE__ */ asserting(checkIsPartial)
export const asTimeWindow = /* @__PURE__ */ asserting(checkIsTimeWindow)
export const asEnd = /* @__PURE__ */ asserting(checkIsEnd)
export const asInterval = /* @__PURE__ */ asserting(checkIsInterval)

/** `Array.from` would take a single record for an empty list. */
export const asIterable = <A>(argument: string, values: Iterable<A>): Iterable<A> =>
  typeof values?.[Symbol.iterator] === 'function'
    ? values
    : raise(mustBe(argument, 'an array or another iterable', values))
