import * as civil from 'civil-ts'
import * as C from 'civil-ts/codecs'
import { arbitrary } from 'civil-ts/testing'
import fc from 'fast-check'
import { ok } from './values.js'

const { DateTime, Interval, LocalDate, LocalTime, PartialDateTime, Recurrence, TimeZone } = civil

export const isEndpoint = (value) =>
  [LocalDate, civil.LocalDateTime, DateTime].some((Type) => Type.is(value))

/** The codec of a type's record. */
export const recordCodecOf = (name) =>
  name === 'Recurrence' ? C.recurrenceFromRecord(isEndpoint) : C[`${name}FromRecord`]

export const intervalsOf = (ends, Type) =>
  fc.tuple(ends, ends).map((pair) => ok(Interval.of(...pair.sort(Type.Ord.compare))))

/** An arbitrary for each record, by its tag. */
export const RECORDS = {
  ...Object.fromEntries(
    Object.entries(arbitrary)
      .map(([name, make]) => [name[0].toUpperCase() + name.slice(1), make])
      .filter(([name]) => name in civil)
      .map(([name, make]) => [name, make()]),
  ),
  Interval: fc.oneof(
    intervalsOf(arbitrary.localDate(), LocalDate),
    intervalsOf(arbitrary.dateTime(), DateTime),
  ),
  Recurrence: fc.oneof(
    arbitrary.recurrence(),
    arbitrary.recurrence(arbitrary.localDate()),
    arbitrary.recurrence(arbitrary.localDateTime()),
  ),
  BusinessDays: fc.oneof(arbitrary.businessDays(), arbitrary.businessDays({})),
  BusinessHours: fc.oneof(
    arbitrary.businessHours(),
    arbitrary.businessHours({ seasons: true, calendar: true }),
  ),
}

/** A reader, text that it may take, and a lossless way to print and read what it gives. */
const reader = (
  name,
  texts,
  read = civil[name.split('.')[0]][name.split('.')[1]],
  Type = civil[name.split('.')[0]],
) => ({ name, texts, read, Type })

const written = (type, format) =>
  reader(`${type}.from${format}`, RECORDS[type].map(civil[type][`to${format}`]))

export const TYPED = [
  'Tue Mar 7 17:30:09 2023 +0100',
  '7/3/2023 17:30 CET',
  '7 Mar 2023 17:30 Europe/Paris',
  'Mar 07 2023 17:30:09 GMT+0100 (Central European Time)',
  '17/02/2023',
  'ven. 17 févr. 2023 à 17h30',
  '17th February 2023',
  '2023年2月17日 17時30分',
  '5:30:09.5 p.m.',
  '17.30',
  '20230217',
  '03/04/05 10:00',
  '20230217T173009.5Z',
  '2008:07:31 10:38:11',
  '/Date(1676655009000+0100)/',
  '17-FEB-23 05.30.09.000000 PM +01:00',
  'Tue Mar 7 17:30:09 2023 +0100',
]

export const READERS = [
  ...['LocalDate', 'LocalTime', 'LocalDateTime', 'DateTime'].flatMap((type) =>
    ['Iso', 'Rfc3339', 'Rfc2822', 'Sql'].map((format) => written(type, format)),
  ),
  ...['Duration', 'Period', 'Offset', 'TimeWindow'].map((type) => written(type, 'Iso')),
  written('Duration', 'Clock'),
  written('LocalDate', 'IsoMonth'),
  written('LocalDate', 'IsoWeek'),
  written('Duration', 'Sql'),
  written('Period', 'Sql'),
  written('DateTime', 'Http'),
  reader(
    'DateTime.fromHttp',
    fc.constantFrom('Sunday, 06-Nov-94 08:49:37 GMT', 'Sun Nov  6 08:49:37 1994'),
  ),
  reader('Period.fromSql', fc.constantFrom('-1 years -2 mons +3 days -04:05:06.5', '1 mon')),
  reader(
    'DateTime.fromUnixTime',
    RECORDS.DateTime.map(DateTime.toUnixTime),
    DateTime.fromUnixTime('Z'),
  ),
  reader('BusinessDays.fromList', RECORDS.BusinessDays.map(civil.BusinessDays.toList), undefined, {
    toIso: civil.BusinessDays.toList,
    fromIso: civil.BusinessDays.fromList,
  }),
  reader(
    'BusinessHours.fromList',
    fc.oneof(
      RECORDS.BusinessHours.map(civil.BusinessHours.toList),
      fc.constant('24/7; Fr-Mo,We 9:00-24:00; 2024-12-25 off [UTC]'),
      fc.constant(
        'Apr-Sep: Sat 7:00-13:00, Tu 20:00-26:00; Dec 24,31 off; 2025 Aug 04-22 Mo; We 12:00-13:00 off; PH Su off [UTC] [PH 7;; Easter]',
      ),
    ),
    undefined,
    { toIso: civil.BusinessHours.toList, fromIso: civil.BusinessHours.fromList },
  ),
  reader(
    'LocalDate.fromIso',
    fc.constantFrom('2020-W53-7', '2020W537', '2024-366', '2024366', '20240229', '+999999-W52-5'),
  ),
  reader(
    'DateTime.fromIso',
    fc.constantFrom(
      '2016-12-31T23:59:60Z',
      '20240229T2400+01',
      '2024-03-31[!Europe/Paris][u-ca=iso8601]',
      '2024-03-31T02:30[Europe/Paris]',
      '2024-03-31T02:30+03:00[Europe/Paris]',
    ),
  ),
  reader('LocalTime.fromClock', RECORDS.LocalTime.map(LocalTime.toClock()), LocalTime.fromClock()),
  reader(
    'PartialDateTime.fromIso',
    RECORDS.PartialDateTime.map(PartialDateTime.Show.show),
    undefined,
    { ...PartialDateTime, toIso: PartialDateTime.Show.show },
  ),
  reader(
    'TimeZone.of',
    RECORDS.TimeZone.map(({ id }) => id),
    undefined,
    { toIso: (zone) => zone.id, fromIso: TimeZone.of },
  ),
  ...[LocalDate, DateTime].map((End) =>
    reader(
      'Interval.fromSql',
      RECORDS.Interval.map(Interval.toSql),
      Interval.fromSql(End.fromSql),
      { ...Interval, fromIso: Interval.fromIso(End.fromIso) },
    ),
  ),
  ...[LocalDate, DateTime].map((End) =>
    reader(
      'Interval.fromIso',
      fc.oneof(
        RECORDS.Interval.map(Interval.toIso),
        fc.constantFrom('2018-01-15/02-20', '2007-12-14T13:30Z/15T15:30'),
      ),
      Interval.fromIso(End.fromIso),
      { ...Interval, fromIso: Interval.fromIso(End.fromIso) },
    ),
  ),
  reader(
    'Recurrence.fromICal',
    RECORDS.Recurrence.map((value) => ok(Recurrence.toICal(value))),
    Recurrence.fromICal(isEndpoint),
    {
      toIso: C.recurrenceFromICal(isEndpoint).encode,
      fromIso: C.recurrenceFromICal(isEndpoint).decode,
    },
  ),
  ...[LocalDate.epoch, ok(DateTime.fromIso('2024-01-01T09:00[Europe/Paris]'))].map((start) =>
    reader(
      'Recurrence.fromRRule',
      RECORDS.Recurrence.map(Recurrence.toRRule),
      Recurrence.fromRRule(start),
      {
        toIso: Recurrence.toRRule,
        fromIso: Recurrence.fromRRule(start),
      },
    ),
  ),
  ...['Duration', 'Period'].map((type) =>
    reader(
      `${type}.parseLoose`,
      fc.oneof(
        RECORDS[type].map(civil[type].toCompact),
        fc.constantFrom('1.5 hours', '-1 day, 23:00:00', '2.01:30:30', '1 week and 2 days'),
      ),
      civil[type].parseLoose(),
    ),
  ),
  ...['LocalDate', 'LocalTime', 'LocalDateTime', 'DateTime'].map((type) =>
    reader(
      `${type}.parseLoose`,
      fc.constantFrom(...TYPED),
      civil[type].parseLoose({ locale: 'fr' }),
    ),
  ),
]
