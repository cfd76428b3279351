// Cases where two pieces meet.
import {
  DateTime,
  Interval,
  LocalDate,
  LocalDateTime,
  LocalTime,
  PartialDateTime,
  Recurrence,
} from 'civil-ts'
import { oracle } from 'civil-ts/testing'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { take } from '../support/naive-recurrence.js'
import { bad, date, instant, ok, shown, wall } from '../support/values.js'

test.each([
  ['2010-11-06T12:00[America/St_Johns]', 'day', 'P1D'],
  ['2010-11-07T12:00[America/St_Johns]', 'day', 'P1DT1H'],
  ['2010-11-06T23:30-03:30[America/St_Johns]', 'day', 'P1DT1H'],
  ['2024-04-07T01:15[Australia/Lord_Howe]', 'hour', 'PT1H30M'],
  ['2024-11-03T01:15-05:00[America/New_York]', 'hour', 'PT1H'],
  ['2024-11-03T01:15:00.0015Z', 'millisecond', 'PT0.001S'],
])('around %s, the %s lasts %s', (text, unit, length) => {
  const around = ok(Interval.containing(unit)(instant(text)))
  expect([shown(Interval.duration(around)), Interval.contains(instant(text))(around)]).toEqual([
    length,
    true,
  ])
})

test.each(['+01:00', '-03:30'])('a range shows the offset %s once', (offset) => {
  const range = ok(Interval.fromIso(DateTime.fromIso)(`2024-02-03T10:00${offset}/PT2H`))
  for (const options of [
    undefined,
    { timeStyle: 'long' },
    { dateStyle: 'full', timeStyle: 'full' },
  ])
    expect(new Set(ok(Interval.toLocaleString('en', options)(range)).match(/GMT\S*/g))).toEqual(
      new Set([`GMT${offset}`]),
    )
})

test.each([
  ['2024-02-01T01:00', 'days', 'tomorrow'],
  ['2024-01-30T23:00', 'days', 'yesterday'],
  ['2024-01-31T23:00', 'days', 'today'],
  ['2024-02-01T01:00', 'months', 'next month'],
])('from 17:00 on 31 January, %s in %s is %s', (text, unit, words) => {
  const write = LocalDateTime.toRelativeString(wall('2024-01-31T17:00'), 'en', {
    units: [unit],
    numeric: 'auto',
  })
  expect(ok(write(wall(text)))).toBe(words)
})

test.each([
  ['030000', 'FREQ=MINUTELY;INTERVAL=45', '03:00 03:45 04:30'],
  ['030000', 'FREQ=MINUTELY;INTERVAL=45;BYSECOND=30', '03:00 03:45 04:30'],
  ['031000', 'FREQ=SECONDLY;INTERVAL=1500', '03:10 03:35 04:00'],
  ['023000', 'FREQ=MINUTELY;INTERVAL=15', '03:30 03:45 04:00'],
  ['023000', 'FREQ=DAILY;BYMINUTE=30,45', '03:30 03:45 02:30'],
])('from %s on the day of a gap, %s gives %s', (time, rule, times) => {
  const read = Recurrence.fromICal(DateTime.is)
  const recurrence = ok(read(`DTSTART;TZID=America/New_York:20240310T${time}\nRRULE:${rule}`))
  const found = take(Recurrence.occurrences(recurrence), 3)
  expect(found.map((value) => shown(value).slice(11, 16)).join(' ')).toBe(times)
})

test.each([
  [LocalDate, '2024-01-01[U-CA=hebrew]', 'ParseError'],
  [DateTime, '2024-01-01T00:00Z[U-Ca=hebrew]', 'ParseError'],
  [LocalDate, '2024-01-01[u-ca=ISO8601]', '2024-01-01'],
  [LocalTime, '12:34:56[u-ca=iso8601]', '12:34:56'],
  [LocalTime, '12:34:56[!other=tag]', 'ParseError'],
  [PartialDateTime, '12-15', '--12-15'],
  [PartialDateTime, '2024-12[u-ca=iso8601]', '2024-12'],
  [PartialDateTime, '12-15[u-ca=hebrew]', 'ParseError'],
  [PartialDateTime, '13-15', 'ParseError'],
])('standard text %#', (Type, text, answer) => expect(shown(Type.fromIso(text))).toBe(answer))

test.each([
  [-1, 1904, '0 to 2957003 in its whole part, got -1'],
  [0.5, 1900, '1 to 2958465 in its whole part, got 0.5'],
])('serial %d in the %d system is refused for its true cause', (serial, system, cause) => {
  expect(bad(LocalDateTime.fromSpreadsheet({ system })(serial)).message).toContain(cause)
  expect(bad(LocalDate.toSpreadsheet({ system })(date('1899-01-01')))._tag).toBe('ArithmeticError')
})

test.each([
  ['repeated', { gap: 'later', overlap: 'later' }],
  ['skipped', { gap: 'earlier' }],
])('oracle.toInstant reports timestamps, and that the time is %s', (word, options) => {
  const wrong = (text, zone) =>
    DateTime.toEpochMilliseconds(ok(LocalDateTime.atZone(zone, options)(wall(text))))
  const { errorInstance } = fc.check(oracle.toInstant(wrong, { zone: 'Europe/Paris' }))
  expect(errorInstance.message).toMatch(
    new RegExp(`gave \\d+ \\(\\d{4}-.*answer is \\d+ \\(\\d{4}-.* is ${word}`),
  )
})
