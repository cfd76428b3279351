// Each in the fastest way that gives the same answers, with `Date.parse` where that helps, although it
// checks less. A process runs in UTC, and loads only the library that it times.
import type { Temporal as T } from 'temporal-polyfill'
import { ZONE } from '../library.js'
import type { Pipelines } from './jobs.js'

const DAY = 86_400_000

/** The year, month and day of `dd/MM/yyyy`, cut out by hand, which beats every peer's patterns. */
const fieldsOf = (text: string) =>
  [+text.slice(6, 10), +text.slice(3, 5), +text.slice(0, 2)] as const

const inTemporal = (
  { Instant, PlainDate, PlainDateTime }: typeof T,
  read: (text: string) => T.Instant,
): Pipelines => {
  const dateIn = (text: string) => read(text).toZonedDateTimeISO(ZONE).toPlainDate()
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
    invoice: (text, days) => new PlainDate(...fieldsOf(text)).add({ days }).toString(),
    nights: (from, to) => dateIn(from).until(dateIn(to)).days,
  }
}

export const PEERS: Record<string, () => Promise<Pipelines>> = {
  'js-joda': async () => {
    const { Instant, LocalDate, LocalDateTime, ZoneId, ZoneOffset } = await import('@js-joda/core')
    await import('@js-joda/timezone')
    const zone = ZoneId.of(ZONE)
    const dateIn = (text: string) =>
      LocalDate.ofInstant(Instant.ofEpochMilli(Date.parse(text)), zone)
    return {
      monthEnd: (text, months) => {
        const date = LocalDate.ofEpochDay(Date.parse(text) / DAY).plusMonths(months)
        return date.withDayOfMonth(date.lengthOfMonth()).toString()
      },
      dayStart: (text, days) =>
        dateIn(text).plusDays(days).atStartOfDay(zone).toEpochSecond() * 1000,
      weekKey: (millis) => {
        const date = LocalDate.ofInstant(Instant.ofEpochMilli(millis), zone)
        return date.minusDays(date.dayOfWeek().ordinal()).toString()
      },
      reminder: (text, days) =>
        LocalDateTime.ofInstant(Instant.ofEpochMilli(Date.parse(`${text}Z`)), ZoneOffset.UTC)
          .plusDays(days)
          .withHour(9)
          .atZone(zone)
          .toInstant()
          .toEpochMilli(),
      nights: (from, to) => dateIn(to).toEpochDay() - dateIn(from).toEpochDay(),
      invoice: (text, days) =>
        LocalDate.of(...fieldsOf(text))
          .plusDays(days)
          .toString(),
    }
  },
  'temporal-polyfill': async () => {
    const { Temporal } = await import('temporal-polyfill/implementation')
    return inTemporal(Temporal, (text) => Temporal.Instant.fromEpochMilliseconds(Date.parse(text)))
  },
  ...('Temporal' in globalThis && {
    temporal: async () => {
      const Temporal = Reflect.get(globalThis, 'Temporal') as typeof T
      return inTemporal(Temporal, (text) => Temporal.Instant.from(text))
    },
  }),
  // The process runs in UTC, so a `Date` moved by the zone's offset shows that zone's clock.
  'date-fns': async () => {
    const {
      addDays,
      addMonths,
      differenceInCalendarDays,
      endOfMonth,
      formatISO,
      setHours,
      startOfDay,
      startOfISOWeek,
    } = await import('date-fns')
    const { tzOffset } = await import('@date-fns/tz')
    const print = (date: Date) => formatISO(date, { representation: 'date' })
    const wallOf = (date: Date) => new Date(+date + tzOffset(ZONE, date) * 60_000)
    const instantOf = (wall: Date) =>
      +wall - tzOffset(ZONE, new Date(+wall - tzOffset(ZONE, wall) * 60_000)) * 60_000
    return {
      monthEnd: (text, months) => print(endOfMonth(addMonths(new Date(text), months))),
      dayStart: (text, days) => instantOf(startOfDay(addDays(wallOf(new Date(text)), days))),
      weekKey: (millis) => print(startOfISOWeek(wallOf(new Date(millis)))),
      reminder: (text, days) => instantOf(setHours(addDays(new Date(text), days), 9)),
      nights: (from, to) => differenceInCalendarDays(wallOf(new Date(to)), wallOf(new Date(from))),
      invoice: (text, days) => {
        const [year, month, day] = fieldsOf(text)
        return print(addDays(new Date(year, month - 1, day), days))
      },
    }
  },
  luxon: async () => {
    const { DateTime } = await import('luxon')
    const [utc, zoned] = [{ zone: 'utc' }, { zone: ZONE }]
    const read = (text: string, options: object) => DateTime.fromMillis(Date.parse(text), options)
    const dayIn = (text: string) => {
      const { year, month, day } = read(text, zoned)
      return Date.UTC(year, month - 1, day) / DAY
    }
    return {
      monthEnd: (text, months) => read(text, utc).plus({ months }).endOf('month').toISODate(),
      dayStart: (text, days) => read(text, zoned).plus({ days }).startOf('day').toMillis(),
      weekKey: (millis) => DateTime.fromMillis(millis, zoned).startOf('week').toISODate(),
      reminder: (text, days) =>
        read(text, utc)
          .plus({ days })
          .set({ hour: 9 })
          .setZone(ZONE, { keepLocalTime: true })
          .toMillis(),
      nights: (from, to) => dayIn(to) - dayIn(from),
      invoice: (text, days) =>
        DateTime.utc(...fieldsOf(text))
          .plus({ days })
          .toISODate(),
    }
  },
  internationalized: async () => {
    const {
      endOfMonth,
      fromAbsolute,
      CalendarDate,
      parseDate,
      parseDateTime,
      startOfWeek,
      toCalendarDate,
    } = await import('@internationalized/date')
    const dateIn = (text: string) => toCalendarDate(fromAbsolute(Date.parse(text), ZONE))
    return {
      monthEnd: (text, months) => endOfMonth(parseDate(text).add({ months })).toString(),
      dayStart: (text, days) => +dateIn(text).add({ days }).toDate(ZONE),
      weekKey: (millis) =>
        startOfWeek(toCalendarDate(fromAbsolute(millis, ZONE)), 'en', 'mon').toString(),
      reminder: (text, days) => +parseDateTime(text).add({ days }).set({ hour: 9 }).toDate(ZONE),
      nights: (from, to) => dateIn(to).compare(dateIn(from)),
      invoice: (text, days) => new CalendarDate(...fieldsOf(text)).add({ days }).toString(),
    }
  },
}
