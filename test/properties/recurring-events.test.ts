import * as civil from 'civil-ts'
import * as C from 'civil-ts/codecs'
import { arbitrary } from 'civil-ts/testing'
import fc from 'fast-check'
import ICAL from 'ical.js'
import { expect, test } from 'vitest'
import { isEndpoint, RECORDS } from '../support/readers.js'
import { countedLaw, date, instant, law, ok, shown } from '../support/values.js'

const { DateTime, Interval, LocalDate, Recurrence } = civil

const nearChanges = arbitrary.dateTime({ min: '1990-01-01T00:00Z', max: '2035-01-01T00:00Z' })

/** With what iCalendar cannot say: fractions, bare offsets, repeated times and skipped gaps. */
const anyRecurrence = fc.oneof(
  RECORDS.Recurrence,
  fc
    .tuple(
      arbitrary.recurrence(),
      nearChanges,
      fc.array(nearChanges, { maxLength: 3 }),
      fc.constantFrom('later', 'skip'),
      fc.boolean(),
    )
    .map(([{ rule }, start, more, gap, isLocal]) => {
      const own = isLocal ? DateTime.local : (value) => value
      return ok(
        Recurrence.of(
          own(start),
          { ...rule, until: rule.until && own(rule.until) },
          {
            include: [start, ...more].slice(more.length % 2).map(own),
            exclude: more.slice(1).map(own),
            gap,
          },
        ),
      )
    }),
)

law(
  'the iCalendar codec writes any recurrence so that it decodes equal, and ical.js parses it',
  anyRecurrence,
  fc.record({ keepStart: fc.boolean(), gap: fc.constantFrom('later', 'skip') }),
  (value, options) => {
    const codec = C.recurrenceFromICal(isEndpoint, options)
    const text = codec.encode(value)
    expect([codec.is(value), codec.decode(text).right]).toEqual([true, value])
    const event = new ICAL.Component(ICAL.parse(`BEGIN:VEVENT\r\n${text}\r\nEND:VEVENT`))
    expect(event.getFirstPropertyValue('rrule').freq).toBe(value.rule.frequency.toUpperCase())
    if (value.start.offsetSeconds !== undefined && !value.start.zone)
      expect(event.getFirstPropertyValue('dtstart').toUnixTime()).toBe(
        DateTime.toEpochSeconds(value.start),
      )
  },
)

const lengths = fc.constantFrom(
  { minutes: 30 },
  { hours: 25 },
  { days: 1 },
  { days: 9, hours: 2 },
  { months: 1 },
  { months: 1, days: 2 },
)

countedLaw(
  'intervals agrees with a filter',
  0.5,
  nearChanges,
  fc.constantFrom('hourly', 'daily', 'weekly'),
  fc.integer({ min: 1, max: 5 }),
  lengths,
  fc.nat(3000),
  (near, frequency, interval, length, minutes) => {
    const series = ok(
      Recurrence.of(ok(DateTime.minus({ days: 45 })(near)), { frequency, interval }),
    )
    const from = minutes % 2 ? near : ok(DateTime.plus(length)(near))
    const span = ok(Interval.lasting({ minutes })(ok(DateTime.inZone('Z')(from))))
    const all = Array.from(Recurrence.within(Interval.upTo(span.end))(series), (start) =>
      ok(Interval.lasting(length)(start)),
    )
    const expected = all.filter(Interval.overlaps(span))
    expect([...ok(Recurrence.intervals(length, span)(series))]).toEqual(expected)
    return expected.length > 0
  },
)

test('intervals seeks, has events of no length, and refuses a negative one', () => {
  const seconds = ok(
    Recurrence.of(instant('1900-01-01T00:00[Europe/Paris]'), { frequency: 'secondly' }),
  )
  const span = ok(Interval.fromIso(DateTime.fromIso)('9000-01-01T00:00Z/PT2S'))
  expect(
    [{ seconds: 3 }, {}, { seconds: -1 }]
      .map((length) => Recurrence.intervals(length, span)(seconds))
      .map(({ right }) => right && [...right].length),
  ).toEqual([4, 2, undefined])
})

test('a month that began on the 31st is found from the last day that it covers', () => {
  const days = ok(Recurrence.of(date('2023-01-28'), { frequency: 'daily', count: 4 }))
  const found = ok(Recurrence.intervals({ months: 1 }, Interval.from(date('2023-02-27')))(days))
  expect(Array.from(found, ({ start }) => LocalDate.toIso(start).slice(8))).toEqual([
    '28',
    '29',
    '30',
    '31',
  ])
})

countedLaw(
  'away from a gap, atZone agrees with fromICal of the same wall time and TZID',
  0.5,
  nearChanges
    .filter(({ zone }) => zone)
    .chain((near) =>
      fc.tuple(
        fc.constant(near.zone),
        arbitrary.recurrence(
          fc
            .constantFrom(0, -30, 30)
            .map((minutes) => ok(civil.LocalDateTime.plus({ minutes })(DateTime.local(near)))),
        ),
      ),
    ),
  fc.constantFrom('later', 'skip'),
  ([zone, local], gap) => {
    const text = C.recurrenceFromICal(isEndpoint)
      .encode(local)
      .replace(/^(DTSTART|RDATE|EXDATE)/gm, `$1;TZID=${zone}`)
    const { right } = Recurrence.atZone(zone, { gap })(local)
    const isAtGap = (value) =>
      [0, 1, 24].some(
        (hours) =>
          civil.LocalDateTime.atZone(zone)(ok(civil.LocalDateTime.minus({ hours })(value)))._tag ===
          'Left',
      )
    const walls = [
      local.start,
      local.rule.until ?? [],
      local.include,
      local.exclude,
      local.rule.count ? [...Recurrence.occurrences(local)] : [],
    ].flat()
    if (walls.some(isAtGap)) return false
    expect(right).toEqual(Recurrence.fromICal(DateTime.is, { gap, keepStart: false })(text).right)
    return right !== undefined
  },
)

test('atZone takes only local date-times', () => {
  expect(
    shown(Recurrence.atZone('UTC')(ok(Recurrence.of(LocalDate.epoch, { frequency: 'daily' })))),
  ).toBe('InvalidArgument')
})
