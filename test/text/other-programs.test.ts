import { DateTime, LocalDate, LocalDateTime, LocalTime, Period } from 'civil-ts'
import { expect, test } from 'vitest'
import { bad, ok, period, shown } from '../support/values.js'

test.each([
  ['2014-06-09+02:00', '2014-06-09T00:00:00+02:00'],
  ['2014-06-09Z', '2014-06-09T00:00:00Z'],
  ['2014-06-09-06:00', 'ParseError'],
  ['2021-03-04 05:06:07:000123 +01:00', '2021-03-04T05:06:07.000123+01:00'],
  ['2021-03-04 05:06:07:000000123Z', '2021-03-04T05:06:07.000000123Z'],
  ['2021-03-04 05:06:07:12Z', 'ParseError'],
  ['Monday, January 15, 2024 at 12:00:00 AM Coordinated Universal Time', '2024-01-15T00:00:00Z'],
  ['15 January 2024 at 09:30:00 Greenwich Mean Time', '2024-01-15T09:30:00Z'],
  ['Mon Jan 15 2024 10:30:00 GMT+0000 (Coordinated Universal Time)', '2024-01-15T10:30:00Z'],
])('parseLoose of %s is %s', (text, expected) =>
  expect(shown(DateTime.parseLoose()(text))).toBe(expected),
)

test.each(['2014-06-09+02:00', '2014-06-09Z'])('%s is no date, since it has an offset', (text) =>
  expect(bad(LocalDate.parseLoose()(text)).message).toMatch(
    /has an offset.*use DateTime.parseLoose$/,
  ),
)

test("fromSql reads SQLite's times with no seconds", () => {
  expect(
    [
      DateTime.fromSql('2010-05-06 15:04-07:00'),
      DateTime.fromSql('2010-05-06T15:04Z'),
      LocalDateTime.fromSql('2010-05-06 15:04'),
      LocalTime.fromSql('15:04'),
      LocalTime.fromSql('15:04.5'),
    ].map(shown),
  ).toEqual([
    '2010-05-06T15:04:00-07:00',
    '2010-05-06T15:04:00Z',
    '2010-05-06T15:04:00',
    '15:04:00',
    'ParseError',
  ])
})

test.each([
  [['04-Jun-18', '21-Nov-18'], 'dmy'],
  [['4 Jun 18', '', '21 Nov 18'], 'dmy'],
  [['04-Jun-18', '99-Nov-18'], 'ymd'],
  [['04-Jun-18', '04/06/18'], undefined],
])('the order of %j is %s', (cells, order) =>
  expect(LocalDate.inferOrder()(cells).right).toBe(order),
)

test.each([
  [LocalDate.fromIso, '20245-02-03'],
  [LocalDate.fromRfc3339, '202456-02-03'],
  [LocalDate.fromIsoMonth, '20245-02'],
  [LocalDate.fromIsoWeek, '20245-W02'],
  [LocalDateTime.fromIso, '20245-02-03T10:00'],
])('a year with too many digits is named, by reader %#', (read, text) =>
  expect(bad(read(text)).message).toContain('its year'),
)

test.each([
  ['P400D', ['years', 'months'], undefined],
  ['-P1MT744H', ['months'], undefined],
  ['P1M30D', ['years', 'months'], '1 month'],
  ['P1Y40D', ['years'], '1 year'],
  ['P366D', ['years'], undefined],
  ['P11M31D', ['years'], undefined],
])('%s in %j is %s, since days never become months', (text, units, expected) => {
  expect(Period.toLocaleString('en', { units })(period(text)).right).toBe(expected)
  expect(
    ok(
      Period.toLocaleString('en', { units: [...new Set([...units, 'months', 'days'])] })(
        period(text),
      ),
    ),
  ).toContain('day')
})
