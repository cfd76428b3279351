// What the readers and writers do when nobody has set an option, beside the good input that must still pass.
import {
  BusinessDays,
  BusinessHours,
  DateTime,
  Duration,
  Interval,
  LocalDate,
  LocalDateTime,
  LocalTime,
  Pattern,
  Period,
  Recurrence,
} from 'civil-ts'
import * as C from 'civil-ts/codecs'
import { arbitrary } from 'civil-ts/testing'
import fc from 'fast-check'
import ICAL from 'ical.js'
import OpeningHours from 'opening_hours'
import { describe, expect, test } from 'vitest'
import { Temporal } from '../support/temporal.js'
import { bad, date, duration, instant, law, ok, period, shown, wall } from '../support/values.js'

const inZone = DateTime.parseLoose({ zone: 'Europe/Paris' })

test.each([
  [Duration.parseLoose(), '1h30', 'PT1H30M'],
  [Duration.parseLoose(), '2h05', 'PT2H5M'],
  [Duration.parseLoose(), '-1d 2 h 05 ', '-PT26H5M'],
  [Period.parseLoose(), '1h30', 'PT1H30M'],
  [Duration.parseLoose(), '7,5h', 'PT7H30M'],
  [Duration.parseLoose(), '0,500 s', 'PT0.5S'],
  [Duration.parseLoose(), '1h,5m', 'PT1H5M'],
  [Period.parseLoose(), '1y6m', 'P1YT6M'],
  [Period.parseLoose(), '1y-6m', 'P1YT-6M'],
  [Period.parseLoose(), '1y 6min', 'P1YT6M'],
  [Period.parseLoose(), '1y 2h 6m', 'P1YT2H6M'],
  [LocalTime.parseLoose(), '1230', '12:30:00'],
  [LocalTime.parseLoose(), '830p', '20:30:00'],
  [LocalTime.parseLoose(), '0830 AM', '08:30:00'],
  [inZone, '5 March 2024 22:00:00-06:00', '2024-03-05T22:00:00-06:00'],
  [inZone, '5 March 2024 22:00 -06:00', '2024-03-05T22:00:00-06:00'],
  [inZone, '2024-03-05 22:00-06:00', '2024-03-05T22:00:00-06:00'],
  [inZone, '5 March 2024 22:00-0600', '2024-03-05T22:00:00-06:00'],
  [LocalDate.parseLoose(), '5 Mar 39', '2039-03-05'],
  [LocalDate.parseLoose(), '5 Mar 70', '1970-03-05'],
  [LocalDate.parseLoose({ firstYear: 1930 }), '5 Mar 50', '1950-03-05'],
  [LocalDate.parseLoose({ locale: 'th-u-ca-buddhist', order: 'dmy' }), '5/3/66', '2023-03-05'],
  [LocalDate.parse(Pattern.php('d/m/y')), '05/03/50', '2050-03-05'],
])('case %# is read', (read, text, expected) => expect(shown(read(text))).toBe(expected))

test.each([
  [Duration.parseLoose(), '1h5', 'needs its unit'],
  [Duration.parseLoose(), '1h75', 'needs its unit'],
  [Duration.parseLoose(), '1.5h30', 'needs its unit'],
  [Duration.parseLoose(), '1,500 ms', 'a fraction or thousands'],
  [Period.parseLoose(), '1y 6m', 'write mo or min'],
  [Period.parseLoose(), '1 year, 6m', 'write mo or min'],
  [LocalTime.parseLoose(), '2530', 'hour must be'],
  [inZone, '5 March 2024 22:00-06:00', 'range of times'],
  [inZone, '5.3.2024 23:30-07:00', 'range of times'],
  [LocalDate.parseLoose(), '5 Mar 40', '1940 or 2040: set firstYear'],
  [LocalDateTime.parseLoose({ order: 'mdy' }), '3/5/69 10:00', 'set firstYear'],
  [DateTime.fromRfc3339, '2024-04-05T18:50:00 05:30', '%2B'],
  [DateTime.fromIso, '2024-04-05T18:50 0530[Asia/Kolkata]', '%2B'],
  [LocalDate.fromIso, 'a\u2028b\u2029', '"a\\u2028b\\u2029"'],
])('case %# is refused', (read, text, cause) => expect(bad(read(text)).message).toContain(cause))

test('a cell of a doubtful century still shows its order', () => {
  expect(ok(LocalDate.inferOrder()(['25/03/50', '01/02/2024']))).toBe('dmy')
})

test('toCompact spells out minutes after years', () => {
  expect(['P1YT6M', 'P1YT1H6M'].map((text) => Period.toCompact(period(text)))).toEqual([
    '1y6min',
    '1y1h6m',
  ])
})

law(
  'Temporal adds the text of a duration as exact time',
  arbitrary.duration({ min: '-PT9000H', max: 'PT9000H' }),
  (value) => {
    const start = Temporal.ZonedDateTime.from('2024-03-30T12:00[Europe/Paris]')
    expect(start.add(Duration.toIso(value)).epochNanoseconds - start.epochNanoseconds).toBe(
      Duration.toNanoseconds(value),
    )
  },
)

test.each([
  [Duration.toIsoWith({ largest: 'days' })(duration('PT25H5S')), 'P1DT1H5S'],
  [DateTime.toSql(instant('2024-01-01T00:30+01:00')), '2023-12-31 23:30:00+00:00'],
  [
    DateTime.toSqlWith({ fractionDigits: 1 })(instant('2024-01-01T00:30+01:00')),
    '2023-12-31 23:30:00.0+00:00',
  ],
  [
    DateTime.toSqlWith({ utc: false })(instant('2024-01-01T00:30+01:00')),
    '2024-01-01 00:30:00+01:00',
  ],
  [DateTime.toSql(instant('9999-12-31T23:30-01:00')), '9999-12-31 23:30:00-01:00'],
  [DateTime.toSql(instant('0001-01-01T00:30+01:00')), '0001-01-01 00:30:00+01:00'],
  [DateTime.toRfc3339(instant('+010000-01-01T00:30+01:00')), '9999-12-31T23:30:00Z'],
  [DateTime.toRfc3339(instant('-000001-12-31T23:30-01:00')), '0000-01-01T00:30:00Z'],
  [
    Interval.toSql(Interval.from(instant('2024-01-01T01:00+01:00'))),
    '["2024-01-01 00:00:00+00:00",)',
  ],
  [Interval.toIso(Interval.from(LocalDate.epoch)), '1970-01-01/+999999-12-31'],
])('%s is written', (text, expected) => expect(text).toBe(expected))

describe('a pattern', () => {
  const evening = instant('2024-03-05T17:30+01:00')

  test.each([
    ["yyyy-MM-dd'T'HH:mm:ss'Z'", '2024-03-05T16:30:00Z'],
    ["EEE, dd MMM yyyy HH:mm 'GMT'", 'Tue, 05 Mar 2024 16:30 GMT'],
    ["d/M/yyyy h:mm a ('UTC')", '5/3/2024 4:30 PM (UTC)'],
    ["MMM d HH:mm 'UTC' yyyy", 'Mar 5 16:30 UTC 2024'],
  ])('that is labelled as UTC is in UTC: %s', (source, text) => {
    const pattern = Pattern.joda(source)
    const codec = ok(C.dateTimeFromPattern(pattern))
    expect([
      ok(DateTime.format(pattern)(evening)),
      codec.encode(evening),
      shown(codec.decode(text)),
    ]).toEqual([text, text, '2024-03-05T16:30:00Z'])
  })

  test.each([
    "HH:mm 'GMT+1'",
    "HH:mm 'UTC +01:00'",
    "HH:mm 'UTC'ZZ",
    "'UTC' HH:mm",
    "HH:mm 'Zurich'",
    "HH:mm 'at gate Z'",
    "HH:mm 'Z1'",
  ])('that is not keeps the wall clock: %s', (source) =>
    expect(ok(DateTime.format(Pattern.joda(source))(evening))).toContain('17:30'),
  )

  test.each([
    Pattern.joda('yyyy-MM-dd hh:mm:ss'),
    Pattern.joda("yyyyMMdd'T'hhmm'Z'"),
    Pattern.php('Y-m-d h:i:s'),
  ])('for a machine needs 24 hours, case %#', (pattern) => {
    expect(bad(DateTime.format(pattern)(evening))).toMatchObject({
      _tag: 'FormatError',
      message: expect.stringContaining('the 24-hour clock is H'),
    })
  })

  test.each([
    'h:mm',
    'd/M/yyyy h:mm',
    'yyyy-MM-dd hh:mm a',
    'yyyy MMM d h:mm',
    "yyyy-MM-dd h:mm 'in the evening'",
  ])('for people does not: %s', (source) => {
    expect(ok(DateTime.format(Pattern.joda(source))(evening))).toContain('5:30')
  })
})

test('a series that starts in a gap is exported from its own time', () => {
  const local = ok(Recurrence.of(wall('2024-03-31T02:30'), { frequency: 'daily', count: 3 }))
  const series = ok(Recurrence.atZone('Europe/Paris')(local))
  const text = ok(Recurrence.toICal(series))
  const rule = ICAL.Recur.fromString(/RRULE:(.*)/.exec(text)[1]).iterator(
    ICAL.Time.fromDateTimeString(
      /DTSTART.*:(.*)/.exec(text)[1].replace(/(....)(..)(..T..)(..)/, '$1-$2-$3:$4:'),
    ),
  )
  expect(Array.from({ length: 4 }, () => rule.next()?.toString())).toEqual([
    '2024-03-31T02:30:00',
    '2024-04-01T02:30:00',
    '2024-04-02T02:30:00',
    undefined,
  ])
  expect(ok(Recurrence.fromICal(DateTime.is)(text))).toEqual(series)
})

describe('opening hours', () => {
  const calendar = ok(BusinessDays.of({ rules: [{ month: 12, day: 25 }] }))
  const read = (text, holidays?) =>
    BusinessHours.fromListWith({ zone: 'UTC', calendar, holidays })(text)
  const isOpenAtChristmas = (hours) =>
    BusinessHours.includes(ok(hours))(instant('2024-12-25T10:00Z'))

  test('with a calendar and no PH need the option holidays', () => {
    expect(bad(read('24/7')).message).toContain('set holidays')
    expect(
      [
        read('24/7', 'closed'),
        read('24/7', 'open'),
        read('24/7; PH 09:00-12:00', 'closed'),
        read('24/7; PH off', 'open'),
      ].map(isOpenAtChristmas),
    ).toEqual([false, true, true, false])
    const written = BusinessHours.toList(ok(read('24/7', 'open')))
    expect([read(written), read(written, 'closed')].map(isOpenAtChristmas)).toEqual([true, true])
  })

  // It reads the machine's clock, so these keep clear of every zone's changes, and of the ends of seasons.
  const WEEKS = ['2030-01-14', '2030-07-15'].map(date)
  const quarters = Array.from({ length: 7 * 32 }, (_, at) => at * 45)

  law(
    'mean the same in the package opening_hours',
    arbitrary.businessHours({ zone: 'UTC', seasons: false, calendar: false }),
    fc.array(arbitrary.businessHours({ seasons: false }), { maxLength: 1 }),
    ({ week }, summer) => {
      const seasons = summer.map((other) => ({
        from: { month: 4, day: 1 },
        to: { month: 9, day: 30 },
        week: other.week,
      }))
      const hours = ok(
        BusinessHours.of({ zone: 'UTC', week, seasons, holidays: [date('2030-12-23')] }),
      )
      const text = BusinessHours.toList(hours)
      const [peer, isOpen] = [
        new OpeningHours(text.replace(' [UTC]', '')),
        BusinessHours.includes(hours),
      ]
      const moments = [
        ...WEEKS.flatMap(({ month, day }) => quarters.map((minutes) => [month, day, minutes])),
        [12, 23, 23 * 60 + 59],
      ]
      expect(
        moments.filter(
          ([month, day, minutes]) =>
            peer.getState(new Date(2030, month - 1, day, 0, minutes)) !==
            isOpen(
              ok(DateTime.fromEpochMilliseconds('Z')(Date.UTC(2030, month - 1, day, 0, minutes))),
            ),
        ),
        text,
      ).toEqual([])
    },
  )

  const dayAfter = (days) => ok(LocalDate.plus({ days })(date('2025-01-06')))

  test('of 5,000 separate weeks are read', () => {
    const rules = Array.from(
      { length: 5000 },
      (_, week) =>
        `${shown(dayAfter(week * 7))} - ${shown(dayAfter(week * 7 + 6))} ${10 + (week % 2)}:00-12:00`,
    )
    expect(ok(BusinessHours.fromList(`${rules.join('; ')} [UTC]`)).exceptions).toHaveLength(35_000)
  })

  test('of a rota of 60,000 days read back', () => {
    const shifts = ['06:00-14:00', '14:00-22:00', '22:00-06:00'].map((window) => [window])
    const rota = ok(
      BusinessHours.of({
        zone: 'UTC',
        week: {},
        exceptions: Array.from({ length: 60_000 }, (_, day) => ({
          date: dayAfter(day),
          windows: shifts[Math.floor(day / 7) % 3],
        })),
      }),
    )
    expect(
      BusinessHours.equals(
        ok(C.BusinessHoursFromList.decode(C.BusinessHoursFromList.encode(rota))),
        rota,
      ),
    ).toBe(true)
  })
})
