// Any library's result as plain data, so that two can be compared. It calls none of our functions.
import * as joda from '@js-joda/core'
import * as luxon from 'luxon'

type Fields = Record<string, number>

const millisOf = (v: Fields): number =>
  Date.UTC(
    v.year ?? 1970,
    (v.month ?? 1) - 1,
    v.day ?? 1,
    v.hour ?? 0,
    v.minute ?? 0,
    v.second ?? 0,
  ) +
  (v.nanosecond ?? 0) / 1e6 -
  (v.offsetSeconds ?? 0) * 1000

const ownAnswer = (value: Record<string, unknown>): unknown => {
  const v = value as Fields
  switch (value._tag) {
    case 'Left':
      return 'refused'
    case 'None':
      return null
    case 'Right':
      return answerOf(value.right)
    case 'Some':
      return answerOf(value.value)
    case 'Duration':
      return Number(v.seconds) * 1000 + Number(v.nanoseconds) / 1e6
    case 'Period':
      return [v.years, v.months, v.days]
    case 'Offset':
      return v.totalSeconds
    case 'TimeZone':
      return value.id
    case 'PartialDateTime':
      return millisOf(value.values as Fields)
    case 'Interval':
    case 'TimeWindow':
      return answerOf([value.start, value.end])
    default:
      return millisOf(v)
  }
}

const jodaAnswer = (value: unknown): unknown => {
  if (value instanceof joda.LocalDate) return value.toEpochDay() * 86_400_000
  if (value instanceof joda.LocalTime) return value.toNanoOfDay() / 1e6
  if (value instanceof joda.LocalDateTime)
    return value.toInstant(joda.ZoneOffset.UTC).toEpochMilli()
  if (value instanceof joda.ZonedDateTime) return value.toInstant().toEpochMilli()
  if (value instanceof joda.Duration) return value.toMillis()
  if (value instanceof joda.Period) return [value.years(), value.months(), value.days()]
  if (value instanceof joda.ZoneOffset) return value.totalSeconds()
  if (value instanceof joda.ZoneId) return value.id()
  if (value instanceof joda.YearMonth) return jodaAnswer(value.atDay(1))
  if (value instanceof joda.MonthDay) return jodaAnswer(value.atYear(1970))
  return undefined
}

export const answerOf = (value: unknown): unknown => {
  if (typeof value === 'number')
    return Number.isNaN(value) ? 'refused' : Number(value.toPrecision(14)) + 0
  if (typeof value === 'string') return value.replace(/\s/g, ' ')
  if (typeof value !== 'object' || !value) return value
  if (value instanceof Error) return 'refused'
  if (value instanceof Date) return answerOf(value.getTime())
  if (value instanceof luxon.DateTime || value instanceof luxon.Duration)
    return answerOf(value.toMillis())
  if (value instanceof luxon.Interval)
    return value.isValid ? answerOf([value.start, value.end]) : 'refused'
  if (Symbol.iterator in value) return Array.from(value as Iterable<unknown>, answerOf)
  const bag = value as Record<string, unknown>
  if ('_tag' in bag) return ownAnswer(bag)
  if ('success' in bag) return bag.success ? answerOf(bag.data) : 'refused'
  if ('epochMilliseconds' in bag) return bag.epochMilliseconds
  return jodaAnswer(value) ?? Object.values(value).map(answerOf)
}
