// What real programs export, and what iCalendar cannot say.
import { DateTime, LocalDate, Recurrence } from 'civil-ts'
import * as C from 'civil-ts/codecs'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { ICAL_READERS } from '../support/ical-readers.js'
import { take } from '../support/naive-recurrence.js'
import { isEndpoint } from '../support/readers.js'
import { bad, date, instant, law, ok, shown } from '../support/values.js'

const listed = (recurrence, count = 6) => take(Recurrence.occurrences(recurrence), count).map(shown)
const read = (text, options?) => Recurrence.fromICal(isEndpoint, options)(text)
const DAYS = 'DTSTART;VALUE=DATE:20240506\nRRULE:FREQ=DAILY'

test.each([
  ...[
    ';TZID=Europe/Berlin:20240507T000000',
    ';TZID=W. Europe Standard Time:20240507T000000',
    ':20240507T000000',
    ':20240507T000000Z',
    ':20240507,',
    ':,20240507',
  ].map((rest) => [`;COUNT=3\nEXDATE${rest}`, [6, 8]]),
  [';COUNT=1\nRDATE;TZID=Asia/Tokyo:20240509T000000', [6, 9]],
  [';UNTIL=20240507T000000Z', [6, 7]],
  [';COUNT=2\nEXDATE:\nRDATE;VALUE=DATE:', [6, 7]],
  [';UNTIL=20240505', []],
])('an all-day series with %j has the days %j of May', (rest, days) => {
  for (const zone of [undefined, 'America/Los_Angeles'])
    expect(
      Array.from(
        Recurrence.occurrences(ok(read(DAYS + rest, { zone, keepStart: true }))),
        ({ day }) => day,
      ),
    ).toEqual(days)
})

test('a start that was kept is not counted again', () => {
  const first = ok(
    read('DTSTART:20240101T090000Z\nRRULE:FREQ=WEEKLY;BYDAY=TU;COUNT=4', { keepStart: true }),
  )
  expect(listed(first).map((text) => text.slice(8, 10))).toEqual(['01', '02', '09', '16'])
  for (const keepStart of [true, false])
    expect(listed(ok(read(ok(Recurrence.toICal(first)), { keepStart })))).toEqual(listed(first))
})

describe.each([
  ['FREQ=WEEKLY;BYDAY=MO;COUNT=3', ['01-03', '01-08', '01-15']],
  ['FREQ=WEEKLY;BYDAY=MO;COUNT=2', ['01-03', '01-08']],
  ['FREQ=WEEKLY;BYDAY=MO;COUNT=1', ['01-03']],
  ['FREQ=WEEKLY;BYDAY=WE;COUNT=2', ['01-03', '01-10']],
  ['FREQ=MONTHLY;BYMONTHDAY=-1;COUNT=3', ['01-03', '01-31', '02-29']],
  ['FREQ=WEEKLY;BYDAY=MO;UNTIL=20240116T000000Z', ['01-03', '01-08', '01-15']],
  ['FREQ=WEEKLY;BYDAY=MO;COUNT=4\nEXDATE:20240108T090000Z', ['01-03', '01-15', '01-22']],
])('%j from a Wednesday that was kept', (rule, days) => {
  const kept = ok(read(`DTSTART:20240103T090000Z\nRRULE:${rule}`, { keepStart: true }))
  const text = ok(Recurrence.toICal(kept))
  const expected = days.map((day) => Date.parse(`2024-${day}T09:00Z`))

  test('is exported with no parameter of ours', () => expect(text).not.toContain('X-'))

  test.each(Object.entries(ICAL_READERS))('has the same days in %s', (_, readWith) => {
    expect(readWith(text)).toEqual(expected)
  })
})

test('text that 1.1 wrote for a kept start still reads', () => {
  const text =
    'DTSTART;X-CIVIL-START=PLAIN:20240103T090000Z\r\nRRULE:FREQ=WEEKLY;COUNT=2;BYDAY=MO\r\nRDATE:20240103T090000Z'
  for (const keepStart of [true, false])
    expect(listed(ok(read(text, { keepStart }))).map((each) => each.slice(8, 10))).toEqual([
      '03',
      '08',
      '15',
    ])
})

test.each([
  ['tzone://Microsoft/Utc', 0],
  ['/usr/share/zoneinfo/Singapore', 8],
  ['/usr/share/zoneinfo/posix/Japan', 9],
  ['/usr/share/zoneinfo/UTC', 0],
  ['Custom/Iceland', 0],
])('the TZID %s is %i hours ahead of UTC', (tzid, hours) => {
  expect(ok(read(`DTSTART;TZID="${tzid}":20240506T090000`)).start.offsetSeconds).toBe(hours * 3600)
})

test('a day of the month beside a weekday is looked for in every month', () => {
  expect(
    listed(ok(Recurrence.fromRRule(date('2024-09-13'))('FREQ=YEARLY;BYMONTHDAY=13;BYDAY=FR')), 4),
  ).toEqual(['2024-09-13', '2024-12-13', '2025-06-13', '2026-02-13'])
})

test('the parts of a rule that moves days forward are the whole', () => {
  const whole = ok(
    Recurrence.fromRRule(date('2023-02-01'))(
      'FREQ=YEARLY;BYMONTHDAY=1,30;BYDAY=WE,5SU;RSCALE=GREGORIAN;SKIP=FORWARD',
    ),
  )
  const { before, after } = Recurrence.splitAt(date('2023-02-02'))(whole)
  expect([...listed(before.value), ...listed(after.value, 39)]).toEqual(listed(whole, 40))
  expect(listed(whole, 40)).toContain('2026-02-01')
})

test.each(['Custom/EST', 'America/Typo/UTC', '/Custom/EST', 'GMT+25:00'])(
  'the TZID %s is refused',
  (tzid) => {
    expect(bad(read(`DTSTART;TZID="${tzid}":20240506T090000`)).message).toContain('set zones')
  },
)

test.each([
  ['DTSTART;TZID="GMT+03:00":20240506T090000', '2024-05-06T09:00:00+03:00'],
  ['DTSTART;TZID=GMT+03:00:20240506T090000', '2024-05-06T09:00:00+03:00'],
  ['DTSTART;TZID=UTC-0330:20240506T090000', '2024-05-06T09:00:00-03:30'],
  ['DTSTART;TZID=/example.org/2005_1/UTC:20240506T090000', '2024-05-06T09:00:00+00:00[UTC]'],
  ['FREQ=DAILY;DTSTART=20240506T090000Z;COUNT=1', '2024-05-06T09:00:00Z'],
  [
    'RRULE:DTSTART=20240506T090000;TZID=Asia/Tokyo;FREQ=DAILY;COUNT=1',
    '2024-05-06T09:00:00+09:00[Asia/Tokyo]',
  ],
])('%s is read', (text, only) => expect(listed(ok(read(text)))).toEqual([only]))

test('a rule with a start of its own is read only for that start', () => {
  const [same, other] = ['2024-05-06T09:00Z', '2024-05-07T09:00Z'].map((start) =>
    Recurrence.fromRRule(instant(start))('FREQ=DAILY;DTSTART=20240506T090000Z;COUNT=2'),
  )
  expect([listed(ok(same)).length, bad(other).message]).toEqual([
    2,
    expect.stringContaining('fromICal'),
  ])
})

test('"daily from now" is stored with its milliseconds', () => {
  const series = ok(Recurrence.of(instant('2024-05-06T09:00:00.123+05:30'), { frequency: 'daily' }))
  expect(C.recurrenceFromICal(DateTime.is).encode(series)).toBe(
    'DTSTART;X-CIVIL-FRACTION=123;X-CIVIL-OFFSET=+0530:20240506T033000Z\r\nRRULE:FREQ=DAILY',
  )
  expect([
    shown(Recurrence.toICal(series)),
    shown(read('DTSTART;X-CIVIL-FRACTION=x:20240506T033000Z')),
  ]).toEqual(['InvalidArgument', 'ParseError'])
})

describe('a series that was stored under other rules of its zone', () => {
  // As if Paris had been going to stay at +01:00.
  const storedFrom = (start) => {
    const at = (day) => instant(`2024-${day}T09:00+01:00`)
    const series = ok(
      Recurrence.of(
        at(start),
        { frequency: 'daily', until: at('04-03') },
        { exclude: [at('04-02')] },
      ),
    )
    return JSON.parse(JSON.stringify(series).replaceAll('"zone":null', '"zone":"Europe/Paris"'))
  }
  const open = (mismatch, start) =>
    C.recurrenceFromRecord(DateTime.is, { mismatch }).decode(storedFrom(start))

  test.each([
    ['keepWall', '04-01', ['04-01T09', '04-03T09']],
    ['keepInstant', '04-01', ['04-01T10', '04-03T10']],
    ['keepInstant', '03-30', ['03-30T09', '03-31T09', '04-01T09', '04-03T09']],
  ])('opens with %s from %s, and keeps its exclusion', (mismatch, start, expected) => {
    expect(listed(ok(open(mismatch, start))).map((text) => text.slice(5, 13))).toEqual(expected)
  })

  test('is refused on request, as are a bad option and a spoiled record', () => {
    const spoiled = C.recurrenceFromRecord(LocalDate.is, { mismatch: 'keepWall' }).decode({
      ...storedFrom('04-01'),
      include: [7],
    })
    expect(
      [open('reject', '04-01'), open('keep', '04-01'), spoiled].map(({ _tag }) => _tag),
    ).toEqual(['Left', 'Left', 'Left'])
  })
})

law(
  "every reader gives the record's occurrences",
  fc.constantFrom('2024-01-03T09:00Z', '2024-01-31T23:30Z', '2024-01-08T09:00Z'),
  fc.constantFrom(
    { frequency: 'weekly', byDayOfWeek: [1] },
    { frequency: 'weekly', interval: 2, byDayOfWeek: [1, 5] },
    { frequency: 'monthly', byDayOfMonth: [1, 15] },
    { frequency: 'monthly', byDayOfWeek: [{ n: -1, dayOfWeek: 5 }] },
    { frequency: 'daily', interval: 3 },
  ),
  fc.constantFrom(
    {},
    { count: 1 },
    { count: 4 },
    { until: instant('2024-03-01T00:00Z') },
    { until: instant('2024-01-01T00:00Z') },
  ),
  fc.subarray([0, 1, 3]),
  fc.boolean(),
  (text, rule, end, cancelled, keepsStart) => {
    const start = instant(text)
    const own = take(Recurrence.occurrences(ok(Recurrence.of(start, { ...rule, ...end }))), 4)
    const lists = {
      exclude: own.filter((_, at) => cancelled.includes(at)),
      include: keepsStart ? [start] : [],
    }
    const series = ok(Recurrence.of(start, { ...rule, ...end }, lists))
    const written = ok(Recurrence.toICal(series))
    const expected = take(Recurrence.occurrences(series), 12).map(DateTime.toEpochMilliseconds)
    for (const [name, read] of Object.entries(ICAL_READERS))
      expect(read(written), `${name} ${written}`).toEqual(expected)
  },
)
