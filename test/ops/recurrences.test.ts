// The expected dates were worked out by hand, or are RFC 5545's own examples.
import { execFileSync } from 'node:child_process'
import { DateTime, Interval, LocalDate, LocalDateTime, Recurrence } from 'civil-ts'
import * as C from 'civil-ts/codecs'
import * as O from 'fp-ts/lib/Option.js'
import { describe, expect, test } from 'vitest'
import { take } from '../support/naive-recurrence.js'
import { bad, date, instant, ok, shown, wall } from '../support/values.js'

const repeating = (start, rule, options?) =>
  ok(Recurrence.of(start, ok(Recurrence.fromRRule(start)(rule)).rule, options))
const short = (value) => shown(value).replace(/\[.*/, '')
const first = (recurrence, count = 10) => take(Recurrence.occurrences(recurrence), count).map(short)
const found = (option) => (O.isSome(option) ? short(option.value) : undefined)
const newYork = (text) => instant(`${text}[America/New_York]`)

describe('changes of the clocks', () => {
  test.each([
    [
      'a gap moves a time later',
      newYork('2024-03-09T02:30'),
      'FREQ=DAILY;COUNT=3',
      'later',
      '09T02:30:00-05:00 10T03:30:00-04:00 11T02:30:00-04:00',
    ],
    [
      'a skipped time is not counted',
      newYork('2024-03-09T02:30'),
      'FREQ=DAILY;COUNT=2',
      'skip',
      '09T02:30:00-05:00 11T02:30:00-04:00',
    ],
    [
      'a time that moves onto another counts once',
      newYork('2024-03-10T01:00'),
      'FREQ=HOURLY;COUNT=3',
      'later',
      '10T01:00:00-05:00 10T03:00:00-04:00 10T04:00:00-04:00',
    ],
    [
      'a time that moves past another keeps the order',
      newYork('2024-03-10T01:50'),
      'FREQ=MINUTELY;INTERVAL=40;COUNT=4',
      'later',
      '10T01:50:00-05:00 10T03:10:00-04:00 10T03:30:00-04:00 10T03:50:00-04:00',
    ],
    [
      'an overlap gives the earlier time, once',
      newYork('2024-11-03T00:30'),
      'FREQ=HOURLY;COUNT=3',
      'later',
      '03T00:30:00-04:00 03T01:30:00-04:00 03T02:30:00-05:00',
    ],
    [
      "Lord Howe's half hour",
      instant('2024-10-05T02:15[Australia/Lord_Howe]'),
      'FREQ=DAILY;COUNT=3',
      'later',
      '05T02:15:00+10:30 06T02:45:00+11:00 07T02:15:00+11:00',
    ],
    [
      "Apia's missing day",
      instant('2011-12-29T09:00[Pacific/Apia]'),
      'FREQ=DAILY;COUNT=3',
      'later',
      '29T09:00:00-10:00 31T09:00:00+14:00 01T09:00:00+14:00',
    ],
    [
      "Apia's missing Friday",
      instant('2011-12-23T09:00[Pacific/Apia]'),
      'FREQ=WEEKLY;COUNT=2',
      'skip',
      '23T09:00:00-10:00 06T09:00:00+14:00',
    ],
  ])('%s', (_, start, rule, gap, days) =>
    expect(
      first(repeating(start, rule, { gap }))
        .map((text) => text.slice(8))
        .join(' '),
    ).toBe(days),
  )

  test('a DTSTART that its zone skips keeps its written time on later days', () =>
    expect(
      first(
        ok(
          Recurrence.fromICal(DateTime.is)(
            'DTSTART;TZID=America/New_York:20240310T023000\nRRULE:FREQ=DAILY',
          ),
        ),
        2,
      ),
    ).toEqual(['2024-03-10T03:30:00-04:00', '2024-03-11T02:30:00-04:00']))

  test.each(['UTC', 'Pacific/Kiritimati', 'America/Los_Angeles'])(
    'the zone of the process, %s, plays no part',
    (TZ) => {
      const script = `const { DateTime, Recurrence: R } = require('civil-ts')
      Array.from(R.occurrences(R.fromICal(DateTime.is)('DTSTART;TZID=Europe/Paris:20240330T023000\\nRRULE:FREQ=DAILY;UNTIL=20240331').right), DateTime.toRfc3339).join()`
      expect(
        execFileSync(process.execPath, ['-p', script], { env: { TZ }, encoding: 'utf8' }),
      ).toBe('2024-03-30T02:30:00+01:00,2024-03-31T03:30:00+02:00\n')
    },
  )
})

test.each([
  [
    'a start that does not fit',
    '2024-01-01',
    'FREQ=WEEKLY;BYDAY=TU;COUNT=2',
    '2024-01-02 2024-01-09',
  ],
  [
    'days that do not exist',
    '2024-01-31',
    'FREQ=MONTHLY;COUNT=3',
    '2024-01-31 2024-03-31 2024-05-31',
  ],
  ['the end of time', '9999-12-30', 'FREQ=DAILY', '9999-12-30 9999-12-31'],
  ['a week that runs past the end of time', '9999-12-27', 'FREQ=WEEKLY;BYDAY=FR,SA', '9999-12-31'],
  [
    'the weekday of a numbered week',
    '2013-01-01',
    'FREQ=YEARLY;BYWEEKNO=1;COUNT=2',
    '2013-01-01 2013-12-31',
  ],
  [
    'a week-year as a period',
    '2024-12-31',
    'FREQ=YEARLY;INTERVAL=3;BYWEEKNO=1;BYDAY=TU;COUNT=2',
    '2024-12-31 2028-01-04',
  ],
  [
    'the month of a yearly day',
    '2024-02-29',
    'FREQ=YEARLY;BYMONTHDAY=29;COUNT=2',
    '2024-02-29 2028-02-29',
  ],
  [
    'positions in the whole first week',
    '2024-10-23',
    'FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=1,3;COUNT=2',
    '2024-10-23 2024-10-28',
  ],
  [
    'weekdays with and without a number',
    '2024-01-01',
    'FREQ=MONTHLY;BYDAY=1MO,FR;COUNT=3',
    '2024-01-01 2024-01-05 2024-01-12',
  ],
  ['times beside a date', '2024-01-01', 'FREQ=DAILY;BYHOUR=9,10;COUNT=2', '2024-01-01 2024-01-02'],
  ['an end before the start', '2024-01-01', 'FREQ=DAILY;UNTIL=20231231', ''],
  [
    'an end in UTC beside a date',
    '2024-01-01',
    'FREQ=DAILY;UNTIL=20240102T000000Z',
    '2024-01-01 2024-01-02',
  ],
])('%s', (_, start, rule, days) => expect(first(repeating(date(start), rule)).join(' ')).toBe(days))

test.each([
  [wall('2024-01-01T23:00'), '20240102', 2],
  [wall('2024-01-01T23:00'), '20240102T225959Z', 1],
  [newYork('2024-01-01T23:00'), '20240102', 2],
  [newYork('2024-01-01T23:00'), '20240103T035959Z', 1],
  [newYork('2024-01-01T23:00'), '20240102T230000', 2],
  [newYork('2024-01-01T23:59:59.5'), '20240102', 2],
  [newYork('9999-12-29T23:00'), '99991230', 2],
  [newYork('9999-12-29T23:00'), '99991231', 3],
  [instant('9999-12-29T23:00[Asia/Tokyo]'), '99991231T235959Z', 3],
])('UNTIL, case %#', (start, until, count) => {
  const recurrence = repeating(start, `FREQ=DAILY;UNTIL=${until}`)
  expect(first(recurrence)).toHaveLength(count)
  expect(repeating(start, Recurrence.toRRule(recurrence))).toEqual(recurrence)
})

test('a fraction of a second is kept, and counts', () => {
  const at = (time) => wall(`2024-01-01T00:00:${time}`)
  const until = (time) =>
    first(ok(Recurrence.of(at('00.5'), { frequency: 'secondly', until: at(time) }))).length
  const recurrence = repeating(at('00.5'), 'FREQ=SECONDLY', { exclude: [at('01.5'), at('02')] })
  expect([until('01.4'), until('01.5')]).toEqual([1, 2])
  expect(
    [
      Recurrence.next(at('00.6')),
      Recurrence.previous(at('02.6')),
      Recurrence.previous(at('02.4')),
    ].map((seek) => found(seek(recurrence)).slice(17)),
  ).toEqual(['02.5', '02.5', '00.5'])
})

test('an exclusion beats an inclusion, and uses up its count', () => {
  const [include, exclude] = [
    ['2023-06-01', '2024-01-02', '2024-06-01', '2024-07-01'].map(date),
    ['2024-01-01', '2024-06-01'].map(date),
  ]
  const recurrence = repeating(date('2024-01-01'), 'FREQ=DAILY;COUNT=3', { include, exclude })
  const all = Recurrence.occurrences(recurrence)
  expect([...all].map(short)).toEqual(['2023-06-01', '2024-01-02', '2024-01-03', '2024-07-01'])
  expect([...all]).toHaveLength(4)
  expect(Recurrence.Show.show(recurrence)).toBe(
    '2024-01-01 FREQ=DAILY;COUNT=3 +2023-06-01 +2024-01-02 +2024-06-01 +2024-07-01 -2024-01-01 -2024-06-01',
  )
})

describe('seeking', () => {
  test.each([
    ['FREQ=SECONDLY;BYMONTH=2;BYMONTHDAY=30', 'later'],
    ['FREQ=SECONDLY;INTERVAL=2;BYSECOND=1;COUNT=5', 'later'],
    ['FREQ=DAILY;INTERVAL=7;BYDAY=TU', 'later'],
    ['FREQ=MINUTELY;BYSECOND=60', 'later'],
    ['FREQ=MONTHLY;BYDAY=MO;BYSETPOS=6', 'later'],
    ['FREQ=YEARLY;BYMONTH=3;BYDAY=2SU;BYHOUR=2', 'skip'],
  ])('%s gives nothing', (rule, gap) => {
    const recurrence = repeating(newYork('2024-01-01T00:00'), rule, { gap })
    expect([first(recurrence), Recurrence.previous(DateTime.max)(recurrence)]).toEqual([[], O.none])
  })

  test('far from the start', () => {
    const daily = repeating(newYork('1990-01-01T09:00'), 'FREQ=DAILY')
    expect(found(Recurrence.next(instant('2990-07-01T13:00Z'))(daily))).toBe(
      '2990-07-02T09:00:00-04:00',
    )
    expect(found(Recurrence.previous(DateTime.max)(daily))).toBe('9999-12-31T09:00:00-05:00')
    expect(found(Recurrence.next(DateTime.min)(daily))).toBe('1990-01-01T09:00:00-05:00')
  })

  // 400 years hold 146,097 days, and New York skips an hour in each year.
  test.each([
    [`FREQ=DAILY;COUNT=${146_097 * 10}`, '6023-12-31T00:00:00-05:00'],
    [`FREQ=SECONDLY;COUNT=${(146_097 * 24 - 400) * 3600}`, '2423-12-31T23:59:59-05:00'],
    [`FREQ=SECONDLY;COUNT=${2 ** 53 - 1}`, '9999-12-31T23:59:59-05:00'],
    [`FREQ=SECONDLY;INTERVAL=${2 ** 53 - 1}`, '2024-01-01T00:00:00-05:00'],
  ])('%s ends at %s', (rule, last) =>
    expect(
      found(Recurrence.previous(DateTime.max)(repeating(newYork('2024-01-01T00:00'), rule))),
    ).toBe(last),
  )

  test('a value of another type is a bug in the caller', () => {
    const recurrence = repeating(date('2024-01-01'), 'FREQ=DAILY')
    const interval = ok(Interval.of(LocalDateTime.epoch, LocalDateTime.epoch))
    expect(() => Recurrence.next(LocalDateTime.epoch)(recurrence)).toThrow(
      'value must be a LocalDate',
    )
    expect(() => Recurrence.within(interval)(recurrence)).toThrow('interval must be a LocalDate')
    expect(() => Recurrence.occurrences({ ...recurrence, rule: {} })).toThrow('frequency')
  })
})

test.each([
  [{ frequency: 'fortnightly' }, {}, 'frequency must be one of'],
  [{ frequency: 'daily', byday: [1] }, {}, 'unknown key "byday"'],
  [{ frequency: 'daily', interval: 0 }, {}, 'interval must be 1 to'],
  [{ frequency: 'daily', byDayOfMonth: [] }, {}, 'byDayOfMonth is empty'],
  [{ frequency: 'daily', byDayOfMonth: 1 }, {}, 'byDayOfMonth must be an array'],
  [{ frequency: 'monthly', byDayOfWeek: [{ n: 0, dayOfWeek: 1 }] }, {}, 'counts from 1 or from -1'],
  [{ frequency: 'hourly' }, {}, 'needs a start with a time'],
  [{ frequency: 'daily', byHour: [9] }, {}, 'byHour needs a start with a time'],
  [{ frequency: 'daily', until: LocalDateTime.epoch }, {}, 'until must be a LocalDate'],
  [{ frequency: 'daily', until: LocalDate.min }, {}, 'until must be 0 to 9999'],
  [{ frequency: 'daily' }, { exclude: [LocalDateTime.epoch] }, 'exclude must be a LocalDate'],
  [{ frequency: 'daily' }, { include: [LocalDate.max] }, 'include must be 0 to 9999'],
  [{ frequency: 'daily' }, { gap: 'earlier' }, 'gap must be one of later, skip'],
])('of refuses %j with %j', (rule, options, cause) =>
  expect(bad(Recurrence.of(LocalDate.epoch, rule, options)).message).toContain(cause),
)

describe('iCalendar', () => {
  const read = Recurrence.fromICal(DateTime.is)
  const START = 'DTSTART;TZID=Europe/Paris:20241020T023000'

  // A caret marks where the fault is.
  const expectFault = (reader, marked, cause) =>
    expect(bad(reader(marked.replace('^', '')))).toMatchObject({
      _tag: 'ParseError',
      position: marked.indexOf('^'),
      message: expect.stringContaining(cause),
    })

  test.each([
    ['FREQ=DAILY;^BYFOO=1', '"BYFOO" is not a part'],
    ['RRULE:FREQ=DAILY;COUNT=2;^UNTIL=20250101', 'UNTIL cannot be used with COUNT'],
    ['FREQ=WEEKLY;^BYMONTHDAY=1', 'BYMONTHDAY cannot be in a weekly rule'],
    ['FREQ=HOURLY;^BYWEEKNO=1', 'BYWEEKNO cannot be in an hourly rule'],
    ['FREQ=DAILY;^BYYEARDAY=1', 'cannot be in a daily rule'],
    ['FREQ=WEEKLY;^BYDAY=1MO', 'with a number cannot be'],
    ['FREQ=YEARLY;BYWEEKNO=1;^BYDAY=1MO', 'with BYWEEKNO'],
    ['FREQ=DAILY;^BYSETPOS=1', 'needs another list'],
    ['FREQ=DAILY;^BYMONTH=13', 'BYMONTH must be 1 to 12'],
    ['FREQ=DAILY;^COUNT=0', 'COUNT must be 1 to'],
    ['FREQ=DAILY;COUNT=^', 'a whole number'],
    ['FREQ=DAILY;COUNT=1^.5', 'or the end'],
    ['FREQ=DAILY;^FREQ=DAILY', 'FREQ twice'],
    ['FREQ=DAILY;BYDAY=MO,^XX', 'one of MO'],
    ['FREQ=DAILY;UNTIL=^20230230', 'day must be 1 to 28'],
    ['FREQ=^OFTEN', 'one of YEARLY'],
    ['^COUNT=1', 'no FREQ'],
    ['^', 'a part such as'],
    ['^RSCALE=HEBREW;FREQ=YEARLY', 'RSCALE must be GREGORIAN'],
    ['^EXRULE:FREQ=DAILY', 'EXRULE is not supported'],
  ])('the rule %s', (marked, cause) =>
    expectFault(Recurrence.fromRRule(LocalDateTime.epoch), marked, cause),
  )

  test.each([
    ['DTSTART;TZID=^Eastern Standard Time:20240101T090000\nRRULE:FREQ=DAILY', 'IANA'],
    [`${START}\r\nRRULE:FREQ=DA\r\n ILY;\r\n\t^BYMONTH=0`, 'BYMONTH must be'],
    [`${START}\n^EXRULE:FREQ=DAILY`, 'EXRULE is not supported'],
    [`^BEGIN:VEVENT\n${START}`, 'expected a line'],
    [`${START}\nRRULE:FREQ=DAILY\n^RRULE:FREQ=WEEKLY`, 'RRULE'],
    ['^RRULE:FREQ=DAILY', 'no DTSTART'],
    [`${START} ^RRULE:FREQ=DAILY`, 'the end of the line'],
    [`${START}\nRDATE;VALUE=^PERIOD:20240101T090000Z/PT1H`, 'PERIOD'],
    [`${START}\nRRULE:FREQ=DAILY\nRDATE;VALUE=DATE:^20241021`, 'as DTSTART is'],
    ['DTSTART;VALUE=DATE:^20240101T090000Z', 'VALUE says'],
    ['DTSTART;TZID=UTC:^20240101T090000Z', 'TZID cannot'],

    [
      'DTSTART;TZID=America/New_York:^20240310T023000\nRRULE:FREQ=HOURLY;INTERVAL=2',
      'skips the start',
    ],
    ['^DTSTART:20240101\nRRULE:FREQ=DAILY', 'use LocalDate.is'],
  ])('the lines %j', (marked, cause) => expectFault(read, marked, cause))

  test('reads lines in any order, case and zone, and writes them in one way', () =>
    expect(
      ok(
        Recurrence.toICal(
          ok(
            read(
              `\ufeffexdate:20241027T003000Z\n\nrrule:freq=weekly;interval=1;until=20241104;\nRDATE;TZID="Asia/Tokyo":20241027T103000,20241021T090000\n${START}\n`,
            ),
          ),
        ),
      ).split('\r\n'),
    ).toEqual([
      START,
      'RRULE:FREQ=WEEKLY;UNTIL=20241104T225959Z',
      'RDATE;TZID=Europe/Paris:20241021T020000',
      'RDATE:20241027T013000Z',
      'EXDATE;TZID=Europe/Paris:20241027T023000',
    ]))

  test('with no rule, the start occurs once', () =>
    expect(first(ok(read('DTSTART:20240101T090000Z\nRDATE:20240301T090000Z')))).toEqual([
      '2024-01-01T09:00:00Z',
      '2024-03-01T09:00:00Z',
    ]))

  test.each([
    [instant('2024-01-01T09:00+01:00'), {}, 'an offset with no zone'],
    [wall('2024-01-01T09:00:00.5'), {}, 'a fraction'],
    [
      newYork('2024-11-03T01:30-05:00'),
      { include: [newYork('2024-11-03T01:30-05:00')], exclude: [newYork('2024-11-04T01:30')] },
      'second occurrence',
      ';COUNT=1',
    ],
    [newYork('2024-01-01T09:00'), { gap: 'skip' }, 'skip'],
  ])('does not write what it cannot say, case %#', (start, options, cause, end = '') => {
    const recurrence = repeating(start, `FREQ=DAILY${end}`, options)
    expect(bad(Recurrence.toICal(recurrence)).message).toContain(cause)
    expect(C.recurrenceFromICal((value) => value === start).is(recurrence)).toBe(false)
  })

  test('reads and writes up to 1 MB', () => {
    const withDays = (length) =>
      repeating(LocalDate.epoch, 'FREQ=DAILY', {
        exclude: Array.from({ length }, (_, day) => ok(LocalDate.fromEpochDay(day + 1))),
      })
    const text = ok(Recurrence.toICal(withDays(110_000)))
    expect(
      take(Recurrence.occurrences(ok(Recurrence.fromICal(LocalDate.is)(text))), 2).map(
        LocalDate.toEpochDay,
      ),
    ).toEqual([0, 110_001])
    expect(bad(Recurrence.toICal(withDays(115_000))).message).toContain('1 MB')
    expect(bad(read(text + text)).message).toContain('1 MB')
  })

  test('a record codec takes only the type of its guard', () =>
    expect(
      C.recurrenceFromRecord(DateTime.is).decode(repeating(LocalDate.epoch, 'FREQ=DAILY'))._tag,
    ).toBe('Left'))
})

describe('a record that only passed the guard', () => {
  const made = ok(
    Recurrence.of(
      date('2024-01-01'),
      { frequency: 'yearly', count: 1 },
      { include: [date('2024-02-01'), date('2024-03-01')] },
    ),
  )

  test.each(['include', 'exclude', 'gap'])('cannot lack its %s', (key) => {
    const { [key]: value, ...rest } = made
    for (const spoiled of [
      { ...rest, [key]: undefined },
      { ...rest, other: value },
    ]) {
      expect(Recurrence.is(spoiled)).toBe(false)
      expect(C.recurrenceFromICal(LocalDate.is).is(spoiled)).toBe(false)
      expect(C.recurrenceFromRecord(LocalDate.is).decode(spoiled)._tag).toBe('Left')
    }
  })

  test('may be frozen with its lists out of order', () => {
    const shuffled = Object.freeze({
      ...made,
      rule: { frequency: 'yearly', count: 1, byHour: undefined },
      include: made.include.toReversed(),
    })
    expect(Recurrence.is(shuffled)).toBe(true)
    expect(first(shuffled)).toEqual(['2024-01-01', '2024-02-01', '2024-03-01'])
    expect(ok(Recurrence.toICal(shuffled))).toBe(
      'DTSTART;VALUE=DATE:20240101\r\nRRULE:FREQ=YEARLY;COUNT=1\r\nRDATE;VALUE=DATE:20240201,20240301',
    )
  })
})

test.each([
  ['030000', 'FREQ=MINUTELY;INTERVAL=45', '03:00 03:45 04:30'],
  ['030000', 'FREQ=MINUTELY;INTERVAL=45;BYSECOND=30', '03:00 03:45 04:30'],
  ['031000', 'FREQ=SECONDLY;INTERVAL=1500', '03:10 03:35 04:00'],
  ['023000', 'FREQ=MINUTELY;INTERVAL=15', '03:30 03:45 04:00'],
  ['023000', 'FREQ=DAILY;BYMINUTE=30,45', '03:30 03:45 02:30'],
])('from %s on the day of a gap, %s gives %s', (time, rule, times) => {
  const read = Recurrence.fromICal(DateTime.is, { keepStart: false })
  const recurrence = ok(read(`DTSTART;TZID=America/New_York:20240310T${time}\nRRULE:${rule}`))
  const found = take(Recurrence.occurrences(recurrence), 3)
  expect(found.map((value) => shown(value).slice(11, 16)).join(' ')).toBe(times)
})
