import fc from 'fast-check'
import * as DateTimes from '../DateTime.js'
import * as Durations from '../Duration.js'
import * as Dates from '../LocalDate.js'
import * as LocalDateTimes from '../LocalDateTime.js'
import * as Times from '../LocalTime.js'
import * as Offsets from '../Offset.js'
import * as Periods from '../Period.js'
import * as Windows from '../TimeWindow.js'
import * as Zones from '../TimeZone.js'
import { ISO } from '../data/calendar/calendars.js'
import { nanoOfDay, SECOND } from '../data/calendar/clock.js'
import { FIELD_NAMES, FIELDS, type FieldName } from '../data/calendar/fields.js'
import { lastDayOf } from '../data/calendar/gregorian.js'
import { pad, printDate, printYear } from '../data/characters/print.js'
import { MAX_SAFE } from '../data/checks.js'
import { checkOptions, copyOf } from '../data/keys.js'
import type { BusinessDays } from '../data/records/business-days.js'
import type { BusinessHours } from '../data/records/business-hours.js'
import { epochSeconds, wallSeconds, type DateTime } from '../data/records/date-time.js'
import { durationOfNanos, totalNanos, type Duration } from '../data/records/duration.js'
import { makeInterval, type Endpoint, type Interval } from '../data/records/interval.js'
import {
  dayNumber,
  localDateAt,
  localTimeAt,
  makeLocalDateTime,
  type LocalDate,
  type LocalDateTime,
  type LocalTime,
} from '../data/records/local.js'
import { makePartial, type PartialDateTime } from '../data/records/partial.js'
import { makePeriod, PERIOD_FIELDS, type Period } from '../data/records/period.js'
import type { Recurrence } from '../data/records/recurrence.js'
import type { TimeWindow } from '../data/records/time-window.js'
import {
  makeOffset,
  MAX_OFFSET,
  type Offset,
  type TimeZone,
  type Zone,
} from '../data/records/zone.js'
import { insist, orThrow } from '../data/result.js'
import { isEarlier } from '../ops/shared/endpoint.js'
import { readZone } from '../ops/zone/lookup.js'
import { atInstant } from '../ops/zone/resolve.js'
import { readBounds, type Bounds, type ZonedBounds } from './bounds.js'
import { calendarsOver } from './business-days.js'
import { hoursAround, yearlyHoursAround, type HoursBounds } from './business-hours.js'
import { around, clampTo, epochDays, leaning, nanosOfDay, transitionsNear } from './edges.js'
import { recurrencesOver } from './recurrences.js'

/**
 * Dates that favour month ends, leap days and week-year edges, and shrink toward 2000-01-01.
 *
 * @category Generate values
 * @example
 * fc.sample(arbitrary.localDate({ min: '2024-01-01', max: '2024-12-31' })).every(({ year }) => year === 2024)
 * // => true
 */
export const localDate = (bounds?: Bounds<LocalDate>): fc.Arbitrary<LocalDate> => {
  const [min, max] = readBounds(Dates, bounds)
  return epochDays(dayNumber(min), dayNumber(max)).map((day) => orThrow(localDateAt(day)))
}

/**
 * Times that favour midnight, noon and round numbers, and shrink toward midnight.
 *
 * @category Generate values
 */
export const localTime = (bounds?: Bounds<LocalTime>): fc.Arbitrary<LocalTime> => {
  const [min, max] = readBounds(Times, bounds)
  return nanosOfDay(nanoOfDay(min), nanoOfDay(max)).map(localTimeAt)
}

/**
 * Dates as `localDate` gives them, at times as `localTime` gives them.
 *
 * @category Generate values
 */
export const localDateTime = (bounds?: Bounds<LocalDateTime>): fc.Arbitrary<LocalDateTime> => {
  const [min, max] = readBounds(LocalDateTimes, bounds)
  const [first, last] = [LocalDateTimes.date(min), LocalDateTimes.date(max)]
  const times = localTime(
    Dates.equals(first)(last)
      ? { min: LocalDateTimes.time(min), max: LocalDateTimes.time(max) }
      : {},
  )
  return fc
    .tuple(localDate({ min: first, max: last }), times)
    .map(([date, time]) => LocalDateTimes.clamp(min, max)(makeLocalDateTime(date, time)))
}

/**
 * Offsets that favour whole and quarter hours, and shrink toward zero.
 *
 * @category Generate values
 */
export const offset = (bounds?: Bounds<Offset>): fc.Arbitrary<Offset> => {
  const [min, max] = readBounds(
    { ...Offsets, min: makeOffset(-MAX_OFFSET), max: makeOffset(MAX_OFFSET) },
    bounds,
  )
  return fc
    .tuple(
      around(min.totalSeconds, max.totalSeconds, 0, 14 * 3600),
      fc.constantFrom(3600, 900, 60, 1),
    )
    .map(([seconds, size]) =>
      makeOffset(clampTo(min.totalSeconds, max.totalSeconds, seconds - (seconds % size))),
    )
}

/** Half-hour shifts, skipped days, transitions at midnight and the like. */
const ODD_ZONES = [
  'America/New_York',
  'Europe/London',
  'America/Sao_Paulo',
  'Australia/Lord_Howe',
  'Pacific/Apia',
  'America/St_Johns',
  'Asia/Kathmandu',
  'Africa/Casablanca',
  'Pacific/Chatham',
  'Pacific/Kiritimati',
]

/**
 * Zones that `Intl` lists, favouring those with odd rules, and shrinking toward UTC.
 *
 * @category Generate values
 */
export const timeZone = (): fc.Arbitrary<TimeZone> =>
  leaning(
    [1, fc.constant('UTC')],
    [5, fc.constantFrom(...ODD_ZONES)],
    [4, fc.constantFrom(...(Intl.supportedValuesOf?.('timeZone') ?? ODD_ZONES))],
  ).map((id) => orThrow(Zones.of(id)))

/**
 * Instants in zones and at offsets, or all in `zone`, favouring transitions. The bounds are
 * instants.
 *
 * @category Generate values
 * @example
 * fc.sample(arbitrary.dateTime({ zone: 'Europe/Paris' })).every(({ zone }) => zone === 'Europe/Paris')
 * // => true
 */
export const dateTime = (options?: ZonedBounds): fc.Arbitrary<DateTime> => {
  const [min, max] = readBounds(DateTimes, options, { zone: true })
  const inUtc = (value: DateTime): LocalDateTime =>
    DateTimes.local(orThrow(DateTimes.inZone('Z')(value)))
  const zones =
    options?.zone === undefined
      ? leaning<Zone>([1, offset()], [3, timeZone()]).map((zone) => orThrow(readZone(zone)))
      : fc.constant(orThrow(readZone(options.zone)))
  const nearTransition = fc.option(fc.constantFrom(0, -1, 1, -1800, 1800, -3600, 3600, -86_400), {
    nil: undefined,
    freq: 2,
  })
  return fc
    .tuple(localDateTime({ min: inUtc(min), max: inUtc(max) }), zones, nearTransition)
    .map(([wall, rules, distance]) => {
      const seconds = wallSeconds(wall)
      const inBounds = (at: number): boolean => at > epochSeconds(min) && at < epochSeconds(max)
      // A zone that was asked for is searched to its ends, since its transitions may be few and old.
      const near = (
        distance === undefined ? [] : transitionsNear(rules, seconds, options?.zone !== undefined)
      )
        .map((transition) => transition + (distance as number))
        .find(inBounds)
      return orThrow(atInstant(rules, near ?? seconds, wall.nanosecond))
    })
}

/**
 * Durations that favour round numbers under a few days, and shrink toward zero.
 *
 * @category Generate values
 */
export const duration = (bounds?: Bounds<Duration>): fc.Arbitrary<Duration> => {
  const [min, max] = readBounds(Durations, bounds).map(totalNanos) as [bigint, bigint]
  const seconds = around(Number(min / BigInt(SECOND)), Number(max / BigInt(SECOND)), 0, 4 * 86_400)
  const fraction = leaning([2, fc.constant(0)], [2, around(1 - SECOND, SECOND - 1, 0, SECOND)])
  return fc
    .tuple(seconds, fc.constantFrom(1, 1, 60, 3600, 86_400), fraction)
    .map(([whole, size, nanoseconds]) => {
      const nanos = totalNanos({ seconds: whole - (whole % size), nanoseconds })
      return durationOfNanos(nanos < min ? min : nanos > max ? max : nanos)
    })
}

/**
 * Periods with mixed signs and mostly small fields. Having no order, they are bounded field by
 * field.
 *
 * @category Generate values
 */
export const period = (bounds?: Bounds<Period>): fc.Arbitrary<Period> => {
  const widest = makePeriod({
    ...Object.fromEntries(PERIOD_FIELDS.map((field) => [field, MAX_SAFE])),
    nanoseconds: SECOND - 1,
  })
  const counts = ['years', 'months', 'days', 'hours', 'minutes'] as const
  const secondsOf = (value: Period): Duration => durationOfNanos(totalNanos(value))
  const exceeds = (a: Period, b: Period): boolean =>
    counts.some((field) => a[field] > b[field]) || totalNanos(a) > totalNanos(b)
  const [min, max] = readBounds(
    {
      ...Periods,
      min: Periods.negate(widest),
      max: widest,
      Ord: { compare: (a, b) => Number(exceeds(a, b)) },
    },
    bounds,
  )
  const count = (field: (typeof counts)[number]) =>
    leaning(
      [1, fc.constant(clampTo(min[field], max[field], 0))],
      [1, around(min[field], max[field], 0, 70)],
    )
  return fc
    .tuple(
      fc.record(Object.fromEntries(counts.map((field) => [field, count(field)]))),
      duration({ min: secondsOf(min), max: secondsOf(max) }),
    )
    .map(([fields, { seconds, nanoseconds }]) => makePeriod({ ...fields, seconds, nanoseconds }))
}

const USUAL_FIELDS: readonly (readonly FieldName[])[] = [
  ['year', 'month'],
  ['month', 'day'],
  ['hour', 'minute'],
  ['weekYear', 'week'],
  ['day', 'dayOfWeek'],
  ['dayOfWeek', 'hour', 'minute'],
  ['year', 'month', 'day'],
]

/**
 * ISO partials, each holding some fields of a date and time within the bounds.
 *
 * @category Generate values
 */
export const partialDateTime = (bounds?: Bounds<LocalDateTime>): fc.Arbitrary<PartialDateTime> =>
  fc
    .tuple(
      localDateTime(bounds),
      leaning(
        [1, fc.constantFrom(...USUAL_FIELDS)],
        [1, fc.subarray([...FIELD_NAMES], { maxLength: 5 })],
      ),
    )
    .map(([wall, names]) => {
      // A partial holds one fraction at most.
      const kept = names.filter(
        (name, index) => FIELDS[name].within !== 'second' || index === names.length - 1,
      )
      return makePartial(
        Object.fromEntries(kept.map((name) => [name, FIELDS[name].get(wall, ISO)])),
        'iso',
      )
    })

/**
 * Text that is almost a date, and that an ISO 8601 parser should refuse, such as 31 April or 29
 * February 2100.
 *
 * @category Generate values
 * @example
 * fc.sample(arbitrary.invalidIsoDate()).map(LocalDate.fromRfc3339).every(E.isLeft)
 * // => true
 */
export const invalidIsoDate = (bounds?: Bounds<LocalDate>): fc.Arbitrary<string> => {
  const text = (year: number, month: number, day: number): string =>
    `${printYear(year)}-${pad(month, 2)}-${pad(day, 2)}`
  const spoil = (weight: number, how: (date: LocalDate) => string) =>
    [weight, fc.constant(how)] as const
  const spoilers = leaning(
    spoil(6, ({ year, month }) => text(year, month, lastDayOf(year, month) + 1)),
    spoil(6, ({ year }) => text(year, 2, lastDayOf(year, 2) + 1)),
    spoil(1, ({ year, month }) => text(year, month, 0)),
    spoil(1, ({ year, day }) => text(year, 13, day)),
    spoil(1, ({ year, day }) => text(year, 0, day)),
    spoil(1, ({ year, month, day }) => `${printYear(year)}-${pad(month, 2)}-${(day % 9) + 1}`),
    spoil(1, (date) => printDate(date).replace(/(?<=\d)-/g, '/')),
    spoil(1, (date) => `${printDate(date)}x`),
  )
  return fc.tuple(localDate(bounds), fc.noBias(spoilers)).map(([date, how]) => how(date))
}

const usualStarts = (options?: ZonedBounds): fc.Arbitrary<DateTime> => {
  const [min, max] = readBounds(DateTimes, options, { zone: true })
  const [first, last] = [
    DateTimes.literal('1970-01-01T00:00Z'),
    DateTimes.literal('2040-01-01T00:00Z'),
  ]
  return dateTime({
    min: options?.min === undefined && DateTimes.isAfter(first)(max) ? first : min,
    max: options?.max === undefined && DateTimes.isBefore(last)(min) ? last : max,
    zone: options?.zone,
  })
}

/**
 * Hours whose windows lie on quarter hours, and often overlap or cross midnight. Their holidays and
 * exceptions lie near transitions, within three days of the bounds: by default 1970 to 2040.
 * Some have `seasons` and a `calendar`, unless you set those to `false`.
 *
 * @category Generate values
 * @example
 * fc.sample(arbitrary.businessHours({ zone: 'Europe/Berlin' }), 20).every(BusinessHours.is)
 * // => true
 */
export const businessHours = (options?: HoursBounds): fc.Arbitrary<BusinessHours> => {
  insist(
    checkOptions(options, {
      min: true,
      max: true,
      zone: true,
      seasons: [true, false],
      calendar: [true, false],
    }),
  )
  const { seasons = true, calendar = true, ...bounds } = copyOf(options)
  return seasons || calendar
    ? yearlyHoursAround(usualStarts(bounds), { seasons, calendar })
    : hoursAround(usualStarts(bounds))
}

/**
 * Recurrences of every frequency that `toICal` can write, over what `starts` gives, by default
 * timestamps of 1970 to 2040. Many have no end, and some have no occurrence. Some have `skip`,
 * unless you set that to `false`.
 *
 * @category Generate values
 * @example
 * fc.sample(arbitrary.recurrence(arbitrary.localDate()), 5).every(({ start }) => LocalDate.is(start))
 * // => true
 */
export const recurrence = <A extends Endpoint = DateTime>(
  starts?: fc.Arbitrary<A>,
  options?: { readonly skip?: boolean | undefined },
): fc.Arbitrary<Recurrence<A>> => {
  insist(checkOptions(options, { skip: [true, false] }))
  return recurrencesOver(starts ?? (usualStarts() as fc.Arbitrary<A>), options?.skip !== false)
}

/**
 * Intervals between two of what `ends` gives, by default timestamps of 1970 to 2040. Some are
 * empty.
 *
 * @category Generate values
 * @example
 * fc.sample(arbitrary.interval(arbitrary.localDate())).every(Interval.is)
 * // => true
 */
export const interval = <A extends Endpoint = DateTime>(
  ends?: fc.Arbitrary<A>,
): fc.Arbitrary<Interval<A>> => {
  const values = ends ?? (usualStarts() as fc.Arbitrary<A>)
  return leaning<[A, A]>(
    [1, values.map((value) => [value, value])],
    [15, fc.tuple(values, values)],
  ).map(([a, b]) => (isEarlier(b, a) ? makeInterval(b, a) : makeInterval(a, b)))
}

/**
 * Ranges of times of day. Many cross midnight, and some are empty or the whole day.
 *
 * @category Generate values
 * @example
 * fc.sample(arbitrary.timeWindow()).every(TimeWindow.is)
 * // => true
 */
export const timeWindow = (): fc.Arbitrary<TimeWindow> =>
  leaning(
    [15, fc.tuple(localTime(), localTime()).map((ends) => Windows.of(...ends))],
    [1, fc.constant(Windows.allDay)],
  )

/**
 * Calendars with any weekend, with holidays by rule and by date, and with workdays. The bounds are
 * those of the listed dates, by default 2020 to 2030.
 *
 * @category Generate values
 * @example
 * fc.sample(arbitrary.businessDays(), 20).every(BusinessDays.is)
 * // => true
 */
export const businessDays = (bounds?: Bounds<LocalDate>): fc.Arbitrary<BusinessDays> =>
  calendarsOver(localDate(bounds ?? { min: '2020-01-01', max: '2030-12-31' }))
