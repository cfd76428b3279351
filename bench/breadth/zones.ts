// Timestamps, zones and offsets.
import * as joda from '@js-joda/core'
import * as fns from 'date-fns'
import { pipe } from 'fp-ts/lib/function.js'
import * as luxon from 'luxon'
import {
  civil,
  date,
  direct,
  job,
  jodaDate,
  jodaZone,
  jodaZoned,
  jsDate,
  many,
  millis,
  small,
  stamp,
  textsOf,
  zone,
  ZONE,
  zoned,
} from './setup.js'

const { DateTime, LocalDate, Offset, TimeZone } = civil
const { ChronoUnit } = joda

const NAMES = ['Asia/Tokyo', 'America/New_York', 'Europe/Paris', 'Australia/Sydney']
const name = textsOf((at) => NAMES[at % NAMES.length] ?? '')
const offset = textsOf((at) => `+0${small(at) % 10}:30`)
const [stamps, dates] = [many(500, stamp), many(500, jsDate)]

export const ZONES = [
  job('`DateTime.isBefore`', (at) => DateTime.isBefore(stamp(at + 1))(stamp(at)), {
    Date: (at) => jsDate(at).getTime() < jsDate(at + 1).getTime(),
  }),
  job(
    '`DateTime.unitsUntil` minutes',
    (at) => DateTime.unitsUntil('minutes', stamp(at + 1))(stamp(at)),
    { 'date-fns': (at) => fns.differenceInMinutes(jsDate(at + 1), jsDate(at)) },
  ),
  job(
    'sort 500 timestamps',
    () => stamps.toSorted(DateTime.Ord.compare),
    { Date: () => dates.toSorted((a, b) => a.getTime() - b.getTime()) },
    2,
  ),
  job('`DateTime.toDate`', (at) => DateTime.toDate(zoned(at)), {
    'js-joda': (at) => joda.convert(jodaZoned(at)).toDate(),
  }),
  job('`DateTime.fromDate`', (at) => DateTime.fromDate(ZONE)(jsDate(at)), {
    'js-joda': (at) => joda.Instant.ofEpochMilli(jsDate(at).getTime()).atZone(jodaZone),
  }),
  job('`DateTime.inZone`, by name', (at) => DateTime.inZone(name(at))(stamp(at)), {
    'js-joda': (at) => jodaZoned(at).withZoneSameInstant(joda.ZoneId.of(name(at))),
  }),
  job('`DateTime.with` an hour', (at) => DateTime.with({ hour: 9 })(zoned(at)), {
    'js-joda': (at) => jodaZoned(at).withHour(9),
  }),
  job('`DateTime.round` down', (at) => DateTime.round('hour', { mode: 'floor' })(zoned(at)), {
    'js-joda': (at) => jodaZoned(at).truncatedTo(ChronoUnit.HOURS),
  }),
  job('`DateTime.unitsUntil` days', (at) => DateTime.unitsUntil('days', zoned(at + 1))(zoned(at)), {
    'js-joda': (at) => jodaZoned(at).until(jodaZoned(at + 1), ChronoUnit.DAYS),
  }),
  job(
    '`direct`: a month later, in a zone',
    (at) =>
      pipe(
        stamp(at),
        direct.DateTime.inZone(zone),
        direct.DateTime.plus({ months: 1 }),
        direct.DateTime.toEpochMilliseconds,
      ),
    {
      'js-joda': (at) =>
        joda.Instant.ofEpochMilli(millis(at))
          .atZone(jodaZone)
          .plusMonths(1)
          .toInstant()
          .toEpochMilli(),
    },
  ),
  job('`LocalDate.atStartOfDay`', (at) => LocalDate.atStartOfDay(zone)(date(at)), {
    'js-joda': (at) => jodaDate(at).atStartOfDay(jodaZone),
  }),
  job('`TimeZone.of`', (at) => TimeZone.of(name(at)), {
    'js-joda': (at) => joda.ZoneId.of(name(at)),
    Luxon: (at) => luxon.IANAZone.create(name(at)).name,
  }),
  job('refuse an unknown zone', () => TimeZone.of('Mars/Olympus'), {
    Luxon: () => luxon.IANAZone.create('Mars/Olympus').isValid || 'refused',
  }),
  job('`TimeZone.offsetAt`', (at) => TimeZone.offsetAt(millis(at))(zone), {
    'js-joda': (at) => jodaZone.rules().offset(joda.Instant.ofEpochMilli(millis(at))),
  }),
  job('`Offset.fromIso`', (at) => Offset.fromIso(offset(at)), {
    'js-joda': (at) => joda.ZoneOffset.of(offset(at)),
  }),
]
