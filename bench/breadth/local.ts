// Local dates and times, fields, partials and calendars.
import {
  CalendarDate,
  GregorianCalendar,
  CopticCalendar,
  toCalendar,
} from '@internationalized/date'
import * as joda from '@js-joda/core'
import * as fns from 'date-fns'
import { pipe } from 'fp-ts/lib/function.js'
import {
  civil,
  date,
  dateText,
  direct,
  job,
  jodaDate,
  jodaTime,
  jodaWall,
  jsDay,
  listOf,
  many,
  orThrow,
  small,
  textsOf,
  time,
  timeText,
  wall,
} from './setup.js'

const { Chronology, Field, LocalDate, LocalDateTime, LocalTime, PartialDateTime, Result } = civil
const { ChronoField, ChronoUnit, DayOfWeek, TemporalAdjusters } = joda

const month = listOf((at) =>
  orThrow(PartialDateTime.of({ year: date(at).year, month: date(at).month })),
)
const jodaMonth = listOf((at) => joda.YearMonth.from(jodaDate(at)))
const birthday = listOf((at) =>
  orThrow(PartialDateTime.of({ month: date(at).month, day: small(at) })),
)
const jodaBirthday = listOf((at) => joda.MonthDay.of(date(at).month, small(at)))
const monthText = textsOf((at) => dateText(at).slice(0, 7))
const calendarDate = listOf((at) => new CalendarDate(date(at).year, date(at).month, date(at).day))
const [coptic, gregorian] = [new CopticCalendar(), new GregorianCalendar()]
const [dates, jodaDates] = [many(500, date), many(500, jodaDate)]
const texts = many(10_000, (at) => dateText(at % 500))

export const LOCAL = [
  job(
    '`LocalDate.with` a month and a day',
    (at) => LocalDate.with({ month: 3, day: small(at) })(date(at)),
    { 'js-joda': (at) => jodaDate(at).withMonth(3).withDayOfMonth(small(at)) },
  ),
  job('`LocalDate.minus` weeks', (at) => LocalDate.minus({ weeks: small(at) })(date(at)), {
    'js-joda': (at) => jodaDate(at).minusWeeks(small(at)),
  }),
  job(
    '`LocalDate.until`',
    (at) =>
      LocalDate.until(orThrow(LocalDate.of({ year: 2040, month: 1, day: 28 })))(
        orThrow(LocalDate.with({ day: small(at) })(date(at))),
      ),
    {
      'js-joda': (at) =>
        jodaDate(at)
          .withDayOfMonth(small(at))
          .until(joda.LocalDate.of(2040, 1, 28)),
    },
  ),
  job('`LocalDate.nextDayOfWeek`', (at) => LocalDate.nextDayOfWeek(5)(date(at)), {
    'js-joda': (at) => jodaDate(at).with(TemporalAdjusters.next(DayOfWeek.FRIDAY)),
    'date-fns': (at) => fns.nextFriday(jsDay(at)),
  }),
  job('`LocalDate.nthWeekdayOfMonth`', (at) => LocalDate.nthWeekdayOfMonth(2, 2)(date(at)), {
    'js-joda': (at) => jodaDate(at).with(TemporalAdjusters.dayOfWeekInMonth(2, DayOfWeek.TUESDAY)),
  }),
  job('`LocalDate.startOf` the quarter', (at) => LocalDate.startOf('quarter')(date(at)), {
    'date-fns': (at) => fns.startOfQuarter(jsDay(at)),
  }),
  job('`LocalDate.dayOfYear`', (at) => LocalDate.dayOfYear(date(at)), {
    'js-joda': (at) => jodaDate(at).dayOfYear(),
  }),
  job(
    '`LocalDate.weekWith`',
    (at) => LocalDate.weekWith({ weekStart: 7, minimalDays: 1 })(date(at)).week,
    { 'date-fns': (at) => fns.getWeek(jsDay(at)) },
  ),
  job(
    '`LocalDate.latest` of 500',
    () => LocalDate.latest(dates),
    { 'js-joda': () => jodaDates.reduce((a, b) => (b.isAfter(a) ? b : a)) },
    5,
  ),
  job('`LocalDate.fromEpochDay`', (at) => LocalDate.fromEpochDay(at * 37), {
    'js-joda': (at) => joda.LocalDate.ofEpochDay(at * 37),
  }),
  job(
    '`Result.traverse` of 10,000 dates',
    () => Result.traverse(LocalDate.fromIso)(texts),
    { Date: () => texts.map((text) => new Date(text)) },
    1,
  ),
  job(
    '`direct`: the end of a later month',
    (at) =>
      pipe(date(at), direct.LocalDate.plus({ months: small(at) }), direct.LocalDate.endOf('month')),
    {
      'js-joda': (at) =>
        jodaDate(at).plusMonths(small(at)).with(TemporalAdjusters.lastDayOfMonth()),
    },
  ),
  job(
    '`direct`: the Monday of a date',
    (at) => pipe(date(at), direct.LocalDate.startOf('week'), direct.LocalDate.toIso),
    { 'js-joda': (at) => jodaDate(at).with(DayOfWeek.MONDAY).toString() },
  ),
  job('`LocalTime.fromIso`', (at) => LocalTime.fromIso(timeText(at)), {
    'js-joda': (at) => joda.LocalTime.parse(timeText(at)),
  }),
  job('`LocalTime.plus`', (at) => LocalTime.plus({ minutes: small(at) })(time(at)), {
    'js-joda': (at) => jodaTime(at).plusMinutes(small(at)),
  }),
  job('`LocalTime.round` down', (at) => LocalTime.round('minute', { mode: 'floor' })(time(at)), {
    'js-joda': (at) => jodaTime(at).truncatedTo(ChronoUnit.MINUTES),
  }),
  job(
    '`LocalDateTime.of`',
    (at) => LocalDateTime.of({ year: 2024, month: 5, day: small(at), hour: 9, minute: 30 }),
    { 'js-joda': (at) => joda.LocalDateTime.of(2024, 5, small(at), 9, 30) },
  ),
  job(
    '`LocalDateTime.unitsUntil` hours',
    (at) => LocalDateTime.unitsUntil('hours', wall(at + 1))(wall(at)),
    { 'js-joda': (at) => jodaWall(at).until(jodaWall(at + 1), ChronoUnit.HOURS) },
  ),
  job(
    '`direct`: a local time, some days later',
    (at) =>
      pipe(
        wall(at),
        direct.LocalDateTime.plus({ days: small(at), hours: 2 }),
        direct.LocalDateTime.startOf('hour'),
      ),
    {
      'js-joda': (at) =>
        jodaWall(at).plusDays(small(at)).plusHours(2).truncatedTo(ChronoUnit.HOURS),
    },
  ),
  job('`Field.get`', (at) => Field.get('dayOfYear')(date(at)), {
    'js-joda': (at) => jodaDate(at).get(ChronoField.DAY_OF_YEAR),
  }),
  job('`Field.set`', (at) => Field.set('dayOfWeek', 3)(date(at)), {
    'js-joda': (at) => jodaDate(at).with(ChronoField.DAY_OF_WEEK, 3),
  }),
  job('`Field.add`', (at) => Field.add('month', small(at))(wall(at)), {
    'js-joda': (at) => jodaWall(at).plus(small(at), ChronoUnit.MONTHS),
  }),
  job('`Field.range`', (at) => orThrow(Field.range('day')(date(at))).max, {
    'js-joda': (at) => jodaDate(at).range(ChronoField.DAY_OF_MONTH).maximum(),
  }),
  job('`PartialDateTime.of`', (at) => PartialDateTime.of({ year: 2000 + small(at), month: 4 }), {
    'js-joda': (at) => joda.YearMonth.of(2000 + small(at), 4),
  }),
  job('`PartialDateTime.plus`', (at) => PartialDateTime.plus({ months: small(at) })(month(at)), {
    'js-joda': (at) => jodaMonth(at).plusMonths(small(at)),
  }),
  job(
    '`PartialDateTime.with`',
    (at) => PartialDateTime.with({ day: small(at + 1) })(birthday(at)),
    { 'js-joda': (at) => jodaBirthday(at).withDayOfMonth(small(at + 1)) },
  ),
  job('`PartialDateTime.matches`', (at) => PartialDateTime.matches(birthday(at))(date(at)), {
    'js-joda': (at) => joda.MonthDay.from(jodaDate(at)).equals(jodaBirthday(at)),
  }),
  job('`PartialDateTime.resolve`', (at) => PartialDateTime.resolve(birthday(at))(date(at + 1)), {
    'js-joda': (at) => jodaBirthday(at).atYear(jodaDate(at + 1).year()),
  }),
  job('`PartialDateTime.compare`', (at) => PartialDateTime.compare(month(at + 1))(month(at)), {
    'js-joda': (at) => Math.sign(jodaMonth(at).compareTo(jodaMonth(at + 1))),
  }),
  job('`PartialDateTime.fromIso`', (at) => PartialDateTime.fromIso(monthText(at)), {
    'js-joda': (at) => joda.YearMonth.parse(monthText(at)),
  }),
  job('`PartialDateTime.toIso`', (at) => PartialDateTime.toIso(month(at)), {
    'js-joda': (at) => jodaMonth(at).toString(),
  }),
  job('`Chronology.toFields`', (at) => orThrow(Chronology.toFields('coptic')(date(at))).day, {
    '@internationalized/date': (at) => toCalendar(calendarDate(at), coptic).day,
  }),
  job('`Chronology.plus`', (at) => orThrow(Chronology.plus('coptic', { years: 1 })(date(at))).day, {
    '@internationalized/date': (at) =>
      toCalendar(toCalendar(calendarDate(at), coptic).add({ years: 1 }), gregorian).day,
  }),
]
