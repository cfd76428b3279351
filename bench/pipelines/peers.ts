// Each in its fastest ordinary idiom. A process loads only the library that it times.
import { PATTERN, ZONE } from '../library.js'
import type { Pipelines } from './jobs.js'

export const PEERS: Record<string, () => Promise<Pipelines>> = {
  'js-joda': async () => {
    const { DateTimeFormatter, Instant, LocalDate, LocalDateTime, ZonedDateTime, ZoneId } =
      await import('@js-joda/core')
    await import('@js-joda/timezone')
    const [zone, pattern] = [ZoneId.of(ZONE), DateTimeFormatter.ofPattern(PATTERN)]
    const dateIn = (text: string) =>
      ZonedDateTime.parse(text).withZoneSameInstant(zone).toLocalDate()
    return {
      monthEnd: (text, months) => {
        const date = LocalDate.parse(text).plusMonths(months)
        return date.withDayOfMonth(date.lengthOfMonth()).toString()
      },
      dayStart: (text, days) =>
        dateIn(text).plusDays(days).atStartOfDay(zone).toEpochSecond() * 1000,
      weekKey: (millis) => {
        const date = LocalDate.ofInstant(Instant.ofEpochMilli(millis), zone)
        return date.minusDays(date.dayOfWeek().ordinal()).toString()
      },
      reminder: (text, days) =>
        LocalDateTime.parse(text).plusDays(days).withHour(9).atZone(zone).toEpochSecond() * 1000,
      nights: (from, to) => dateIn(to).toEpochDay() - dateIn(from).toEpochDay(),
      invoice: (text, days) => LocalDate.parse(text, pattern).plusDays(days).toString(),
    }
  },
  'temporal-polyfill': async () => {
    const { Instant, PlainDate, PlainDateTime } = (await import('temporal-polyfill/implementation'))
      .Temporal
    const dateIn = (text: string) => Instant.from(text).toZonedDateTimeISO(ZONE).toPlainDate()
    return {
      monthEnd: (text, months) => PlainDate.from(text).add({ months }).with({ day: 31 }).toString(),
      dayStart: (text, days) => dateIn(text).add({ days }).toZonedDateTime(ZONE).epochMilliseconds,
      weekKey: (millis) => {
        const date = Instant.fromEpochMilliseconds(millis).toZonedDateTimeISO(ZONE).toPlainDate()
        return date.subtract({ days: date.dayOfWeek - 1 }).toString()
      },
      reminder: (text, days) =>
        PlainDateTime.from(text).add({ days }).with({ hour: 9 }).toZonedDateTime(ZONE)
          .epochMilliseconds,
      nights: (from, to) => dateIn(from).until(dateIn(to)).days,
    }
  },
  // The process runs in UTC, so a `Date` moved by the zone's offset shows that zone's clock.
  'date-fns': async () => {
    const {
      addDays,
      addMonths,
      differenceInCalendarDays,
      endOfMonth,
      formatISO,
      parse,
      parseISO,
      parseJSON,
      setHours,
      startOfDay,
      startOfISOWeek,
    } = await import('date-fns')
    const { tzOffset } = await import('@date-fns/tz')
    const print = (date: Date) => formatISO(date, { representation: 'date' })
    const wallOf = (date: Date) => new Date(+date + tzOffset(ZONE, date) * 60_000)
    const instantOf = (wall: Date) =>
      +wall - tzOffset(ZONE, new Date(+wall - tzOffset(ZONE, wall) * 60_000)) * 60_000
    const reference = new Date(0)
    return {
      monthEnd: (text, months) => print(endOfMonth(addMonths(parseISO(text), months))),
      dayStart: (text, days) => instantOf(startOfDay(addDays(wallOf(parseJSON(text)), days))),
      weekKey: (millis) => print(startOfISOWeek(wallOf(new Date(millis)))),
      reminder: (text, days) => instantOf(setHours(addDays(parseISO(text), days), 9)),
      nights: (from, to) =>
        differenceInCalendarDays(wallOf(parseJSON(to)), wallOf(parseJSON(from))),
      invoice: (text, days) => print(addDays(parse(text, PATTERN, reference), days)),
    }
  },
  luxon: async () => {
    const { DateTime } = await import('luxon')
    const [utc, zoned, parser] = [
      { zone: 'utc' },
      { zone: ZONE },
      DateTime.buildFormatParser(PATTERN),
    ]
    const dayIn = (text: string) => {
      const { year, month, day } = DateTime.fromISO(text, zoned)
      return Date.UTC(year, month - 1, day) / 86_400_000
    }
    return {
      monthEnd: (text, months) =>
        DateTime.fromISO(text, utc).plus({ months }).endOf('month').toISODate(),
      dayStart: (text, days) =>
        DateTime.fromISO(text, zoned).plus({ days }).startOf('day').toMillis(),
      weekKey: (millis) => DateTime.fromMillis(millis, zoned).startOf('week').toISODate(),
      reminder: (text, days) =>
        DateTime.fromISO(text, utc)
          .plus({ days })
          .set({ hour: 9 })
          .setZone(ZONE, { keepLocalTime: true })
          .toMillis(),
      nights: (from, to) => dayIn(to) - dayIn(from),
      invoice: (text, days) =>
        DateTime.fromFormatParser(text, parser, utc).plus({ days }).toISODate(),
    }
  },
  internationalized: async () => {
    const {
      endOfMonth,
      fromAbsolute,
      parseAbsolute,
      parseDate,
      parseDateTime,
      startOfWeek,
      toCalendarDate,
    } = await import('@internationalized/date')
    const dateIn = (text: string) => toCalendarDate(parseAbsolute(text, ZONE))
    return {
      monthEnd: (text, months) => endOfMonth(parseDate(text).add({ months })).toString(),
      dayStart: (text, days) => +dateIn(text).add({ days }).toDate(ZONE),
      weekKey: (millis) =>
        startOfWeek(toCalendarDate(fromAbsolute(millis, ZONE)), 'en', 'mon').toString(),
      reminder: (text, days) => +parseDateTime(text).add({ days }).set({ hour: 9 }).toDate(ZONE),
      nights: (from, to) => dateIn(to).compare(dateIn(from)),
    }
  },
}
