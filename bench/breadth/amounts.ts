// Durations, periods, intervals and windows.
import * as joda from '@js-joda/core'
import type { DateStep } from 'civil-ts/direct'
import * as fns from 'date-fns'
import { pipe } from 'fp-ts/lib/function.js'
import * as luxon from 'luxon'
import { Temporal } from 'temporal-polyfill'
import {
  anyMillis,
  civil,
  date,
  dateText,
  DAY,
  direct,
  HOUR,
  isoOf,
  job,
  jodaDate,
  jodaTime,
  jsDate,
  jsDay,
  listOf,
  many,
  millis,
  orThrow,
  random,
  small,
  stamp,
  textsOf,
  time,
  zoned,
  jodaZoned,
  jodaZone,
} from './setup.js'

const { DateTime, Duration, Interval, LocalTime, Period, TimeWindow } = civil

const seconds = listOf(() => 1 + random(80_000))
const duration = listOf((at) => orThrow(Duration.of({ seconds: seconds(at) })))
const jodaDuration = listOf((at) => joda.Duration.ofSeconds(seconds(at)))
const luxonDuration = listOf((at) => luxon.Duration.fromMillis(seconds(at) * 1000))
const periodText = textsOf((at) => `P${1 + (at % 5)}Y${small(at)}M${small(at % 400)}D`)
const period = listOf((at) => orThrow(Period.fromIso(periodText(at))))
const jodaPeriod = listOf((at) => joda.Period.parse(periodText(at)))
const temporalPeriod = listOf((at) => Temporal.Duration.from(periodText(at)))
const temporalDate = listOf((at) => Temporal.PlainDate.from(dateText(at)))

const at0 = (millis: number) => orThrow(DateTime.fromEpochMilliseconds('Z')(millis))
const spanOf = (start: number, length: number) => ({
  ours: orThrow(Interval.of(at0(start), at0(start + length))),
  plain: { start: new Date(start), end: new Date(start + length) },
  luxon: luxon.Interval.fromDateTimes(new Date(start), new Date(start + length)),
})
const span = listOf((at) => spanOf(millis(at), 4000 * DAY))
const spanText = textsOf((at) => `${isoOf(millis(at))}/${isoOf(millis(at) + HOUR)}`)
const bookings = many(10_000, () => spanOf(anyMillis(), 5 * HOUR))
const [ownBookings, luxonBookings] = [
  bookings.map((each) => each.ours),
  bookings.map((each) => each.luxon),
]
const month = listOf((at) => orThrow(Interval.lasting({ days: 30 })(date(at))))

const endOf = (at: number) => orThrow(LocalTime.plus({ hours: 3 })(time(at)))
const window = listOf((at) => TimeWindow.of(time(at), endOf(at)))
const jodaEnd = listOf((at) => jodaTime(at).plusHours(3))

export const AMOUNTS = [
  job('`Duration.of`', (at) => Duration.of({ hours: small(at), minutes: 30 }), {
    'js-joda': (at) => joda.Duration.ofHours(small(at)).plusMinutes(30),
  }),
  job('`Duration.plus`', (at) => Duration.plus(duration(at + 1))(duration(at)), {
    'js-joda': (at) => jodaDuration(at).plus(jodaDuration(at + 1)),
  }),
  job('`Duration.times`', (at) => Duration.times(small(at))(duration(at)), {
    'js-joda': (at) => jodaDuration(at).multipliedBy(small(at)),
  }),
  job('`Duration.total`', (at) => Duration.total('hours')(duration(at)), {
    'js-joda': (at) => jodaDuration(at).toMillis() / HOUR,
  }),
  job('`Duration.round` down', (at) => Duration.round('minutes', { mode: 'floor' })(duration(at)), {
    'js-joda': (at) => joda.Duration.ofMinutes(jodaDuration(at).toMinutes()),
  }),
  job('`Duration.toIso`', (at) => Duration.toIso(duration(at)), {
    'js-joda': (at) => jodaDuration(at).toString(),
  }),
  job('`Duration.toClock`', (at) => Duration.toClock(duration(at)), {
    Luxon: (at) => luxonDuration(at).toFormat('h:mm:ss'),
  }),
  job('`Period.of`', (at) => Period.of({ years: 1, months: small(at), days: 3 }), {
    'js-joda': (at) => joda.Period.of(1, small(at), 3),
  }),
  job('`Period.fromIso`', (at) => Period.fromIso(periodText(at)), {
    'js-joda': (at) => joda.Period.parse(periodText(at)),
  }),
  job('`Period.toIso`', (at) => Period.toIso(period(at)), {
    'js-joda': (at) => jodaPeriod(at).toString(),
  }),
  job('`Period.plus`', (at) => Period.plus(period(at + 1))(period(at)), {
    'js-joda': (at) => jodaPeriod(at).plus(jodaPeriod(at + 1)),
  }),
  job('`Period.total`', (at) => Period.total('days', date(at))(period(at)), {
    'temporal-polyfill': (at) =>
      temporalPeriod(at).total({ unit: 'days', relativeTo: temporalDate(at) }),
  }),
  job(
    '`direct`: add a `Period`',
    (at) => pipe(date(at), direct.LocalDate.plus(period(at) as DateStep)),
    { 'js-joda': (at) => jodaDate(at).plus(jodaPeriod(at)) },
  ),
  job('`Interval.of`', (at) => Interval.of(stamp(at), span(at).ours.end), {
    Luxon: (at) =>
      luxon.Interval.fromDateTimes(
        span(at).luxon.start ?? jsDate(at),
        span(at).luxon.end ?? jsDate(at),
      ),
  }),
  job('`Interval.contains`', (at) => Interval.contains(stamp(at + 1))(span(at).ours), {
    'date-fns': (at) => fns.isWithinInterval(jsDate(at + 1), span(at).plain),
  }),
  job('`Interval.overlaps`', (at) => Interval.overlaps(span(at + 1).ours)(span(at).ours), {
    Luxon: (at) => span(at).luxon.overlaps(span(at + 1).luxon),
  }),
  job('`Interval.intersection`', (at) => Interval.intersection(span(at + 1).ours)(span(at).ours), {
    Luxon: (at) => span(at).luxon.intersection(span(at + 1).luxon),
  }),
  job('`Interval.containing` a day', (at) => Interval.containing('day')(zoned(at)), {
    'js-joda': (at) =>
      [0, 1].map((days) => jodaZoned(at).toLocalDate().plusDays(days).atStartOfDay(jodaZone)),
  }),
  job(
    '`Interval.steps`, 30 days',
    (at) => [...orThrow(Interval.steps({ days: 1 })(month(at)))],
    {
      'date-fns': (at) =>
        fns.eachDayOfInterval({ start: jsDay(at), end: fns.addDays(jsDay(at), 29) }),
      'js-joda': (at) => many(30, (days) => jodaDate(at).plusDays(days)),
    },
    50,
  ),
  job(
    '`Interval.merge` of 10,000',
    () => Interval.merge(ownBookings),
    { Luxon: () => luxon.Interval.merge([...luxonBookings]) },
    1,
  ),
  job('`Interval.fromIso`', (at) => Interval.fromIso(DateTime.fromIso)(spanText(at)), {
    Date: (at) =>
      spanText(at)
        .split('/')
        .map((text) => new Date(text)),
  }),
  job('`TimeWindow.contains`', (at) => TimeWindow.contains(time(at + 1))(window(at)), {
    'js-joda': (at) =>
      !jodaTime(at + 1).isBefore(jodaTime(at)) && jodaTime(at + 1).isBefore(jodaEnd(at)),
  }),
  job('`TimeWindow.overlaps`', (at) => TimeWindow.overlaps(window(at + 1))(window(at)), {
    'js-joda': (at) =>
      jodaTime(at).isBefore(jodaEnd(at + 1)) && jodaTime(at + 1).isBefore(jodaEnd(at)),
  }),
]
