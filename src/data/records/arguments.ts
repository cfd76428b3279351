// Functions trust typed records. Each checks the tag, so that a `Date`, text or a record of another
// type is named at once: that is `as…`, which throws. A function that gives a `Result`, or that could
// loop, also bounds the fields: that is `checkIs…`. Exact checks are for guards and codecs, in shape.ts.
import { CALENDARS } from '../calendar/calendars.js'
import { SECOND, type Hms } from '../calendar/clock.js'
import { FIELDS, type FieldName, type FieldRule } from '../calendar/fields.js'
import { MAX_YEAR, type Ymd } from '../calendar/gregorian.js'
import { isBetween } from '../checks.js'
import { mustBe, wrongRecord } from '../errors.js'
import { isBag, type Bag } from '../keys.js'
import { insist, raise, type Check } from '../result.js'
import type { DateTime } from './date-time.js'
import type { Duration } from './duration.js'
import type { Endpoint, Interval } from './interval.js'
import type { Local, LocalDate, LocalDateTime, LocalTime } from './local.js'
import type { PartialDateTime } from './partial.js'
import type { Period } from './period.js'
import type { TimeWindow } from './time-window.js'
import { MAX_OFFSET, type Offset, type TimeZone } from './zone.js'

export const DATED = 'LocalDate, a LocalDateTime or a DateTime'
const TIMED = 'LocalTime, a LocalDateTime or a DateTime'

const refused = (type: string, value: unknown): never => raise(wrongRecord(type, value))

// Each reads the tag itself: one function for all would meet every kind of record, and be slower.
export const asDate = (value: LocalDate): LocalDate =>
  value?._tag === 'LocalDate' ? value : refused('LocalDate', value)

export const asTime = (value: LocalTime): LocalTime =>
  value?._tag === 'LocalTime' ? value : refused('LocalTime', value)

export const asWall = (value: LocalDateTime): LocalDateTime =>
  value?._tag === 'LocalDateTime' ? value : refused('LocalDateTime', value)

/** One that has lost its `zone` key would pass for one at a fixed offset. */
export const asDateTime = (value: DateTime): DateTime =>
  value?._tag === 'DateTime' && value.zone !== undefined ? value : refused('DateTime', value)

export const asDuration = (value: Duration): Duration =>
  value?._tag === 'Duration' ? value : refused('Duration', value)

export const asPeriod = (value: Period): Period =>
  value?._tag === 'Period' ? value : refused('Period', value)

export const asOffset = (value: Offset): Offset =>
  value?._tag === 'Offset' ? value : refused('Offset', value)

export const asTimeZone = (value: TimeZone): TimeZone =>
  value?._tag === 'TimeZone' ? value : refused('TimeZone', value)

export const asPartial = (value: PartialDateTime): PartialDateTime =>
  value?._tag === 'PartialDateTime' ? value : refused('PartialDateTime', value)

export const asTimeWindow = (value: TimeWindow): TimeWindow =>
  value?._tag === 'TimeWindow' ? value : refused('TimeWindow', value)

const isTaggedWall = (value: Local | DateTime): boolean =>
  value?._tag === 'LocalDateTime' || (value?._tag === 'DateTime' && value.zone !== undefined)

const isTaggedEnd = (value: Endpoint): boolean => value?._tag === 'LocalDate' || isTaggedWall(value)

export const asEnd = <A extends Endpoint>(value: A): A =>
  isTaggedEnd(value) ? value : refused(DATED, value)

export const asTimed = <A extends LocalTime | LocalDateTime | DateTime>(value: A): A =>
  value?._tag === 'LocalTime' || isTaggedWall(value) ? value : refused(TIMED, value)

export const asInterval = <A extends Endpoint>(value: Interval<A>): Interval<A> =>
  value?._tag === 'Interval' && isTaggedEnd(value.start) && isTaggedEnd(value.end)
    ? value
    : refused('Interval', value)

/** `Array.from` would take a single record for an empty list. */
export const asIterable = <A>(argument: string, values: Iterable<A>): Iterable<A> =>
  typeof values?.[Symbol.iterator] === 'function'
    ? values
    : raise(mustBe(argument, 'an array or another iterable', values))

/** An offset can take a wall clock a day past the last year. */
const MOST_YEARS = MAX_YEAR + 1

const hasDate = ({ year, month, day }: Ymd): boolean =>
  Number.isInteger(year) &&
  Number.isInteger(month) &&
  Number.isInteger(day) &&
  Math.abs(year) <= MOST_YEARS &&
  month >= 1 &&
  month <= 12 &&
  day >= 1 &&
  day <= 31

const hasTime = ({ hour, minute, second, nanosecond }: Hms): boolean =>
  Number.isInteger(hour) &&
  Number.isInteger(minute) &&
  Number.isInteger(second) &&
  Number.isInteger(nanosecond) &&
  Math.min(hour, minute, second, nanosecond) >= 0 &&
  hour < 24 &&
  minute < 60 &&
  second < 60 &&
  nanosecond < SECOND

const isDate = (value: LocalDate): boolean => value?._tag === 'LocalDate' && hasDate(value)

const isTime = (value: LocalTime): boolean => value?._tag === 'LocalTime' && hasTime(value)

const isWall = (value: LocalDateTime): boolean =>
  value?._tag === 'LocalDateTime' && hasDate(value) && hasTime(value)

// It reads the fields itself: where one function meets many kinds of record, each read is slower.
const isDateTime = (value: DateTime): boolean => {
  if (value?._tag !== 'DateTime') return false
  const { year, month, day, hour, minute, second, nanosecond, offsetSeconds, zone } = value
  return (
    hasDate({ year, month, day }) &&
    hasTime({ hour, minute, second, nanosecond }) &&
    isBetween(offsetSeconds, -MAX_OFFSET, MAX_OFFSET) &&
    (zone === null || typeof zone === 'string')
  )
}

const isEnd = (value: Endpoint): boolean => {
  if (value?._tag === 'LocalDate') return isDate(value)
  return value?._tag === 'DateTime' ? isDateTime(value) : isWall(value)
}

export const checkIsDate = (value: LocalDate): Check =>
  isDate(value) ? undefined : wrongRecord('LocalDate', value)

export const checkIsTime = (value: LocalTime): Check =>
  isTime(value) ? undefined : wrongRecord('LocalTime', value)

export const checkIsWall = (value: LocalDateTime): Check =>
  isWall(value) ? undefined : wrongRecord('LocalDateTime', value)

export const checkIsDateTime = (value: DateTime): Check =>
  isDateTime(value) ? undefined : wrongRecord('DateTime', value)

export const checkIsDuration = (value: Duration): Check =>
  value?._tag === 'Duration' &&
  Number.isSafeInteger(value.seconds) &&
  isBetween(value.nanoseconds, -SECOND, SECOND)
    ? undefined
    : wrongRecord('Duration', value)

export const checkIsPeriod = (value: Period): Check =>
  value?._tag === 'Period' &&
  Number.isSafeInteger(value.years) &&
  Number.isSafeInteger(value.months) &&
  Number.isSafeInteger(value.days) &&
  Number.isSafeInteger(value.hours) &&
  Number.isSafeInteger(value.minutes) &&
  Number.isSafeInteger(value.seconds) &&
  Number.isSafeInteger(value.nanoseconds)
    ? undefined
    : wrongRecord('Period', value)

export const checkIsTimeZone = (value: TimeZone): Check =>
  value?._tag === 'TimeZone' ? undefined : wrongRecord('TimeZone', value)

const areInBounds = (values: Bag): boolean => {
  for (const key in values) {
    const rule = FIELDS[key as FieldName] as FieldRule | undefined
    if (rule && values[key] !== undefined && !isBetween(values[key], rule.min, rule.max))
      return false
  }
  return true
}

export const checkIsPartial = (value: PartialDateTime): Check =>
  value?._tag === 'PartialDateTime' &&
  (value.chronology === 'iso' || Object.hasOwn(CALENDARS, value.chronology)) &&
  isBag(value.values) &&
  areInBounds(value.values)
    ? undefined
    : wrongRecord('PartialDateTime', value)

export const checkIsTimeWindow = (value: TimeWindow): Check =>
  value?._tag === 'TimeWindow' && isTime(value.start) && isTime(value.end)
    ? undefined
    : wrongRecord('TimeWindow', value)

export const checkIsEnd = (value: Endpoint): Check =>
  isEnd(value) ? undefined : wrongRecord(DATED, value)

export const checkIsInterval = (value: Interval): Check =>
  value?._tag === 'Interval' &&
  isEnd(value.start) &&
  isEnd(value.end) &&
  value.start._tag === value.end._tag
    ? undefined
    : wrongRecord('Interval', value)

export const checkIsDateOrTime = (value: Local | DateTime): Check =>
  (value?._tag === 'LocalTime' ? isTime(value) : isEnd(value))
    ? undefined
    : wrongRecord('date or time record', value)

/** A `DateTime` has the same fields, but would lose its zone. */
export const checkIsLocal = (value: Local): Check =>
  (value as Local | DateTime)?._tag === 'DateTime'
    ? wrongRecord('local date or time', value)
    : checkIsDateOrTime(value)

export const checkIsLocalDated = (value: LocalDate | LocalDateTime): Check =>
  value?._tag === 'LocalDateTime' ? checkIsWall(value) : checkIsDate(value)

/** A local value, or a partial. */
export const checkHasFields = (value: Local | PartialDateTime): Check =>
  value?._tag === 'PartialDateTime' ? checkIsPartial(value) : checkIsLocal(value)

/** For code that serves several types, and is told which by its tag. */
export const checkIsA = (tag: (Local | DateTime)['_tag'], value: Local | DateTime): Check =>
  value?._tag === tag && !checkIsDateOrTime(value) ? undefined : wrongRecord(tag, value)

/** For a function that could loop, and has no `Left` to give. */
export const passing = <A>(check: (value: A) => Check, value: A): A => {
  insist(check(value))
  return value
}
