// The expected dates were worked out by hand, or are RFC 7529's own example.
import { DateTime, LocalDate, LocalDateTime, Recurrence } from 'civil-ts'
import * as C from 'civil-ts/codecs'
import ICAL from 'ical.js'
import rrule from 'rrule'
import { describe, expect, test } from 'vitest'
import { take } from '../support/naive-recurrence.js'
import { isEndpoint } from '../support/readers.js'
import { bad, date, instant, ok, shown } from '../support/values.js'

const brief = (value) => shown(value).replace(/^\d{4}-|:00(?=[+Z-]|$)|\[.*/g, '')
const listed = (recurrence, most = 8) =>
  take(Recurrence.occurrences(recurrence), most).map(brief).join(' ')
const zone = 'Europe/Berlin'
const zones = { 'W. Europe Standard Time': zone }
const BERLIN = `DTSTART;TZID=${zone}:20260221T090000`

const READ = [
  [
    'DTSTART;VALUE=DATE:20260221|RRULE:FREQ=DAILY;UNTIL=20260222T230000Z',
    { zone },
    '02-21 02-22 02-23',
  ],
  ['DTSTART;VALUE=DATE:20260221|RRULE:FREQ=DAILY;UNTIL=20260222T230000Z', {}, '02-21 02-22'],
  [
    'DTSTART;VALUE=DATE:20260221|RRULE:FREQ=DAILY;COUNT=3|EXDATE:20260221T230000Z',
    { zone },
    '02-21 02-23',
  ],
  ['DTSTART;TZID=W. Europe Standard Time:20260221T090000', { zones }, '02-21T09:00+01:00'],
  ['DTSTART;TZID="W. Europe Standard Time":20260721T090000', { zones }, '07-21T09:00+02:00'],
  ['DTSTART;TZID=/mozilla.org/20050126_1/Europe/Berlin:20260221T090000', {}, '02-21T09:00+01:00'],
  ['DTSTART;TZID=/x.org/America/Argentina/Buenos_Aires:20260221T090000', {}, '02-21T09:00-03:00'],
  ['DTSTART:20260221|RRULE;X-BUSYMAC-REGENERATE=TRASH:FREQ=DAILY;COUNT=2', {}, '02-21 02-22'],
  ['DTSTART;X-A="a:b;c","d";X-B=:20260221', {}, '02-21'],
  ['DTSTART:20260221|RRULE:FREQ=WEEKLY;BYDAY=MO;COUNT=2', {}, '02-23 03-02'],
  ['DTSTART:20260221|RRULE:FREQ=WEEKLY;BYDAY=MO;COUNT=2', { keepStart: true }, '02-21 02-23'],
  ['DTSTART:20260221|RRULE:FREQ=WEEKLY;BYDAY=MO;COUNT=1', { keepStart: true }, '02-21'],
  ['DTSTART:20260221|RRULE:FREQ=WEEKLY;BYDAY=SA;COUNT=2', { keepStart: true }, '02-21 02-28'],
  ['DTSTART:20260221|RRULE:FREQ=DAILY;UNTIL=20260101', { keepStart: true }, ''],
  [
    'DTSTART:20260221|RRULE:FREQ=WEEKLY;BYDAY=MO;COUNT=2|EXDATE:20260221',
    { keepStart: true },
    '02-23',
  ],
  [
    `${BERLIN}|RRULE:FREQ=DAILY;BYHOUR=0,9;COUNT=4|EXDATE;VALUE=DATE:20260222`,
    {},
    '02-21T09:00+01:00 02-23T00:00+01:00',
  ],
  [`${BERLIN}|RDATE:20260222T090000Z|EXDATE:20260222`, {}, '02-21T09:00+01:00'],
  [
    'DTSTART:20260221T100000|RRULE:FREQ=DAILY;COUNT=3|EXDATE:20260222T090000Z',
    { zone },
    '02-21T10:00 02-23T10:00',
  ],
  [
    'DTSTART:20260221T100000|RRULE:FREQ=DAILY;UNTIL=20260222T090000Z',
    { zone },
    '02-21T10:00 02-22T10:00',
  ],
  [
    'DTSTART:20260221T100000|RDATE;TZID=Asia/Tokyo:20260222T200000',
    { zone },
    '02-21T10:00 02-22T12:00',
  ],
  ['DTSTART;TZID=Europe/Berlin;VALUE=DATE:20260221', {}, '02-21'],
  ['DTSTART;TZID=Nowhere;VALUE=DATE:20260221|RRULE:', {}, '02-21'],
  ['DTSTART:20260221|RRULE:FREQ=DAILY;COUNT=2|RRULE:count=2;freq=daily', {}, '02-21 02-22'],
  [
    `DTSTART;TZID=${zone}:20260328T023000|RRULE:FREQ=DAILY;COUNT=2`,
    { gap: 'skip' },
    '03-28T02:30+01:00 03-30T02:30+02:00',
  ],
  [
    'DTSTART:20260131|RRULE:FREQ=MONTHLY;COUNT=3;RSCALE=GREGORIAN;SKIP=BACKWARD',
    {},
    '01-31 02-28 03-31',
  ],
  [
    'DTSTART:20260131|RRULE:FREQ=MONTHLY;COUNT=4;RSCALE=GREGORIAN;SKIP=FORWARD',
    {},
    '01-31 03-01 03-31 05-01',
  ],
  ['DTSTART:20260131|RRULE:FREQ=MONTHLY;COUNT=2;RSCALE=GREGORIAN;SKIP=OMIT', {}, '01-31 03-31'],
  [
    'DTSTART:20260201|RRULE:FREQ=MONTHLY;BYMONTHDAY=30,31;COUNT=2;RSCALE=GREGORIAN;SKIP=BACKWARD',
    {},
    '02-28 03-30',
  ],
  [
    'DTSTART:20260202|RRULE:FREQ=MONTHLY;BYMONTHDAY=1,31;COUNT=2;RSCALE=GREGORIAN;SKIP=FORWARD',
    {},
    '03-01 03-31',
  ],
].map(([text, ...rest]) => [text.replaceAll('|', '\r\n'), ...rest])

test.each(READ)('%j with %j', (text, options, occurrences) => {
  const recurrence = ok(Recurrence.fromICal(isEndpoint, { keepStart: false, ...options })(text))
  expect(listed(recurrence)).toBe(occurrences)
  const codec = C.recurrenceFromICal(isEndpoint, options)
  expect([ok(codec.decode(text)), ok(codec.decode(codec.encode(recurrence)))]).toEqual([
    recurrence,
    recurrence,
  ])
})

test("RFC 7529's anniversary on a leap day", () => {
  const text = 'DTSTART;VALUE=DATE:20120229\nRRULE:RSCALE=GREGORIAN;FREQ=YEARLY;SKIP=FORWARD'
  const found = take(Recurrence.occurrences(ok(Recurrence.fromICal(LocalDate.is)(text))), 6)
  expect(found.map(shown).join(' ')).toBe(
    '2012-02-29 2013-03-01 2014-03-01 2015-03-01 2016-02-29 2017-03-01',
  )
})

test('a yearly rule with a day but no month keeps to the month of its start, as in ical.js but not rrule', () => {
  const rule = 'FREQ=YEARLY;BYMONTHDAY=15;COUNT=2'
  const walk = ICAL.Recur.fromString(rule).iterator(ICAL.Time.fromDateString('2026-02-15'))
  const [, second] = rrule.rrulestr(`DTSTART:20260215T000000Z\nRRULE:${rule}`).all()
  walk.next()
  expect([`${walk.next()}`, second.toISOString().slice(0, 10)]).toEqual([
    '2027-02-15',
    '2026-03-15',
  ])
  expect(shown(Recurrence.last(ok(Recurrence.fromRRule(date('2026-02-15'))(rule))).value)).toBe(
    '2027-02-15',
  )
})

test('a local start is placed in the zone only where the guard needs it', () => {
  const text = 'DTSTART:20260328T023000\nRRULE:FREQ=DAILY;COUNT=3\nEXDATE:20260328T023000'
  expect(listed(ok(Recurrence.fromICal(DateTime.is, { zone })(text)))).toBe(
    '03-29T03:30+02:00 03-30T02:30+02:00',
  )
  expect(listed(ok(Recurrence.fromICal(LocalDateTime.is, { zone })(text)))).toBe(
    '03-29T02:30 03-30T02:30',
  )
})

test.each([
  ['DTSTART;TZID=W. Europe Standard Time:20260221T090000', {}, 'set zones'],
  ['DTSTART;TZID=constructor:20260221T090000', { zones }, 'set zones'],
  ['DTSTART:20260221T100000\nEXDATE:20260222T090000Z', {}, 'set zone'],
  ['DTSTART:20260221\nRRULE:FREQ=DAILY\nRRULE:FREQ=WEEKLY', {}, 'two different RRULEs'],
  ['DTSTART:20260221\nRRULE:FREQ=MONTHLY;SKIP=FORWARD', {}, 'SKIP needs RSCALE'],
  ['DTSTART:20260221\nRRULE:FREQ=MONTHLY;RSCALE=CHINESE', {}, 'RSCALE must be GREGORIAN'],
  [`${BERLIN}\nRRULE:FREQ=SECONDLY\nEXDATE:20260222,20260223`, {}, 'over 100000'],
  [BERLIN, { zones: { a: 'Nowhere' } }, 'Nowhere'],
  [BERLIN, { keepStart: 'yes' }, 'keepStart'],
  [BERLIN, null, 'options'],
])('%j with %j is refused', (text, options, cause) => {
  expect(bad(Recurrence.fromICal(isEndpoint, options)(text)).message).toContain(cause)
})

describe('splitAt', () => {
  const inNewYork = (text) => instant(`${text}[America/New_York]`)

  test.each([
    [
      'a count',
      date('2026-01-01'),
      'FREQ=WEEKLY;COUNT=4',
      date('2026-01-10'),
      '01-01 01-08',
      '01-15 01-22',
    ],
    [
      'byPosition',
      date('2026-01-01'),
      'FREQ=MONTHLY;BYDAY=MO,FR;BYSETPOS=1,-1;COUNT=4',
      date('2026-01-15'),
      '01-02',
      '01-30 02-02 02-27',
    ],
    [
      'an interval above one',
      date('2026-01-05'),
      'FREQ=WEEKLY;INTERVAL=3;BYDAY=MO,TH;COUNT=5',
      date('2026-01-08'),
      '01-05',
      '01-08 01-26 01-29 02-16',
    ],
    [
      'a day moved back',
      date('2026-01-31'),
      'FREQ=MONTHLY;COUNT=3;RSCALE=GREGORIAN;SKIP=BACKWARD',
      date('2026-02-10'),
      '01-31',
      '02-28 03-31',
    ],
    [
      'a day moved forward',
      date('2025-12-31'),
      'FREQ=MONTHLY;INTERVAL=2;COUNT=4;RSCALE=GREGORIAN;SKIP=FORWARD',
      date('2026-03-01'),
      '12-31',
      '03-01 05-01 07-01',
    ],
    [
      'a cut on the day of a clock change',
      inNewYork('2024-03-09T02:30'),
      'FREQ=DAILY;COUNT=3',
      inNewYork('2024-03-10T00:00'),
      '03-09T02:30-05:00',
      '03-10T03:30-04:00 03-11T02:30-04:00',
    ],
    [
      'a cut among times that a gap has moved',
      inNewYork('2024-03-10T01:30'),
      'FREQ=MINUTELY;INTERVAL=45;COUNT=4',
      inNewYork('2024-03-10T03:10'),
      '03-10T01:30-05:00 03-10T03:00-04:00',
      '03-10T03:15-04:00 03-10T03:45-04:00',
    ],
  ])('%s', (_, start, rule, cut, before, after) => {
    const parts = Recurrence.splitAt(cut)(ok(Recurrence.fromRRule(start)(rule)))
    expect([listed(parts.before.value), listed(parts.after.value)]).toEqual([before, after])
  })

  test('billions of occurrences are counted, not listed', () => {
    const start = instant('2000-01-01T00:00Z')
    const seconds = ok(Recurrence.of(start, { frequency: 'secondly', count: 4e9 }))
    const { before, after } = Recurrence.splitAt(ok(DateTime.plus({ seconds: 3e9 })(start)))(
      seconds,
    )
    expect([before.value.rule.count, after.value.rule.count]).toEqual([3e9, 1e9])
    expect(Recurrence.last(after.value).value).toEqual(
      ok(DateTime.plus({ seconds: 4e9 - 1 })(start)),
    )
  })
})

test('a rule with no end, or with nothing left, has no last', () => {
  const start = date('2026-01-01')
  const lastOf = (rule, options?) =>
    Recurrence.last(ok(Recurrence.of(start, { frequency: 'daily', ...rule }, options))).value
  expect([lastOf({}), lastOf({ count: 1 }, { exclude: [start] })]).toEqual([undefined, undefined])
  expect(lastOf({ count: 1 }, { include: [date('2030-01-01')] })).toEqual(date('2030-01-01'))
})
