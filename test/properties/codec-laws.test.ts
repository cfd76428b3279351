import { DateTime, LocalDate, LocalDateTime, Pattern } from 'civil-ts'
import * as C from 'civil-ts/codecs'
import { arbitrary } from 'civil-ts/testing'
import fc from 'fast-check'
import * as t from 'io-ts'
import { describe, expect } from 'vitest'
import { mutated } from '../support/fuzzing.js'
import { intervalsOf } from '../support/readers.js'
import { countedLaw, date, instant, ok, partial, time } from '../support/values.js'

// The codecs that factories make, and their combinations. Each row has values, the text that
// other programs would write for them, and what the codec cuts off.

const YEARS = { min: '1900-01-01', max: '2100-01-01' }
const dates = arbitrary.localDate(YEARS)
const walls = arbitrary.localDateTime(YEARS)
const times = arbitrary.localTime()
const instants = arbitrary.dateTime({ min: '1972-02-01T00:00Z', max: '2037-01-01T00:00Z' })
const partials = dates.chain(({ year, month, day }) =>
  fc.constantFrom(partial({ year, month }), partial({ year, month, day }), partial({ month })),
)
const joda = (make, ...sources) => ok(make(sources.map((source) => Pattern.joda(source))))
const toMinute = (value) => ({ ...value, second: 0, nanosecond: 0 })
const iso = (value) => ({ LocalDate, LocalDateTime, DateTime })[value._tag].toIso(value)
const shortDate = joda(C.localDateFromPattern, 'dd.MM.yy')
const upTo2024 = C.within({ max: date('2024-12-31') })
const periods = (starts) =>
  fc.tuple(starts, fc.nat(120)).map(([start, years]) => `${iso(start)}/P${years}Y`)

const CODECS = {
  'a short year': [shortDate, dates],
  'a short year, then ISO': [
    joda(C.localDateFromPattern, 'dd/MM/yy', 'yyyy-MM-dd'),
    dates,
    dates.map(iso),
  ],
  'a short year, then a year alone': [joda(C.localDateFromPattern, 'dd/MM/yy', "'in' yyyy"), dates],
  'two orders': [joda(C.localDateFromPattern, 'd/M/yyyy', 'M/d/yyyy'), dates],
  'numbers that run together': [joda(C.localDateFromPattern, 'yyyyMd'), dates],
  'a clock that runs together': [joda(C.localTimeFromPattern, 'Hm'), times, undefined, toMinute],
  'a week date': [joda(C.localDateTimeFromPattern, 'xx-ww-e HH:mm'), walls, undefined, toMinute],
  'a zone with no offset': [
    joda(C.dateTimeFromPattern, 'yyyy-MM-dd HH:mm ZZZ'),
    instants.filter(({ zone }) => zone),
    undefined,
    toMinute,
  ],
  'partials of two sizes': [joda(C.partialDateTimeFromPattern, 'yyyy-MM-dd', 'yyyy-MM'), partials],
  'typed dates': [C.localDateFromLoose({ order: 'dmy', locale: 'th' }), arbitrary.localDate()],
  'typed date-times': [C.localDateTimeFromLoose({ order: 'mdy' }), walls],
  'typed timestamps': [C.dateTimeFromLoose({ order: 'dmy' }), instants],
  recurrences: [C.recurrenceFromICal(DateTime.is), arbitrary.recurrence()],
  'a union': [t.union([t.null, shortDate, C.LocalDateFromISOString]), dates, dates.map(iso)],
  'a bounded pattern': [upTo2024(shortDate), dates],
  'a bound finer than its format': [
    C.within({ min: time('00:00:00.000000001') })(C.LocalTimeFromRFC2822),
    times,
    undefined,
    (value) => ({ ...value, nanosecond: 0 }),
  ],
  'a bounded interval': [
    C.interval(upTo2024(C.LocalDateFromISOString)),
    intervalsOf(dates, LocalDate),
    periods(dates),
  ],
  'a range': [
    C.intervalFromSQL(upTo2024(C.LocalDateFromSQL)),
    intervalsOf(dates, LocalDate),
    dates.map((day) => `[${iso(day)},2024-12-31]`),
  ],
  'an interval in a pattern': [C.interval(shortDate), intervalsOf(dates, LocalDate)],
  'an interval of timestamps': [
    C.interval(C.within({ max: instant('2030-01-01T00:00Z') })(C.DateTimeFromISOString)),
    intervalsOf(instants, DateTime),
    periods(instants),
  ],
}

describe.each(Object.entries(CODECS))(
  '%s',
  (_, [codec, values, others, cut = (value) => value]) => {
    const expectReadBack = (value) =>
      expect(ok(codec.decode(codec.encode(value)))).toEqual(cut(value))

    countedLaw('what is accepts reads back', 0.1, values, (value) => {
      if (codec.is(value)) expectReadBack(value)
      return codec.is(value)
    })

    const own = values.filter(codec.is).map(codec.encode)
    countedLaw(
      'what decode gives, is accepts',
      0.1,
      mutated(fc.oneof(own, others ?? own)),
      (text) => {
        const { right } = codec.decode(text)
        if (!right) return false
        expect(codec.is(right)).toBe(true)
        expectReadBack(right)
        return true
      },
    )
  },
)
