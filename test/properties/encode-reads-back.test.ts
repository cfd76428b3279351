// For every codec and every well-typed value, `encode` throws, or writes what `decode` reads back.
import * as civil from 'civil-ts'
import * as C from 'civil-ts/codecs'
import { arbitrary } from 'civil-ts/testing'
import fc from 'fast-check'
import { expect } from 'vitest'
import { codecsOf } from '../../scripts/fixtures/stored-codecs.js'
import { RECORDS } from '../support/readers.js'
import { countedLaw, date, ok, partial } from '../support/values.js'

const { DateTime, LocalDate, LocalDateTime, Offset, Pattern, Period } = civil

const endsOf = (kind) => {
  const { min, max } = civil[kind]
  const values = arbitrary[kind[0].toLowerCase() + kind.slice(1)]
  const year = (number) =>
    `${number}-01-01${{ LocalDate: '', LocalDateTime: 'T00:00', DateTime: 'T00:00Z' }[kind]}`
  const near = [
    ['1940', '2080'],
    ['-000001', '0002'],
    ['9999', '+010002'],
  ].map(([from, to]) => values({ min: year(from), max: year(to) }))
  return fc.oneof(values(), near[0], ...near, fc.constantFrom(min, max))
}

const ENDS = Object.fromEntries(
  ['LocalDate', 'LocalDateTime', 'DateTime'].map((kind) => [kind, endsOf(kind)]),
)

const VALUES = {
  ...RECORDS,
  ...ENDS,
  DateTime: fc.oneof(
    { weight: 20, arbitrary: ENDS.DateTime },
    fc.constant(LocalDateTime.atOffset(Offset.zero)(LocalDateTime.max)),
  ),
  DateStep: fc.constantFrom(...['P1M', 'P999Y999M'].map(Period.literal)),
  Partial: fc.oneof(
    RECORDS.PartialDateTime,
    ENDS.LocalDate.chain(({ year, month, day }) =>
      fc.constantFrom(partial({ year, month }), partial({ month, day })),
    ),
  ),
  Date: ENDS.DateTime.map((value) => ok(DateTime.toDate(value))),
  Locale: fc.constantFrom('en-GB', 'fr'),
}

const valuesFor = (name) => {
  const [, kind] = / of (\w+)$/.exec(name) ?? []
  if (/^(open )?interval/.test(name)) return arbitrary.interval(ENDS[kind])
  if (name.startsWith('recurrence')) return arbitrary.recurrence(ENDS[kind])
  const type = kind ?? name[0].toUpperCase() + name.slice(1, name.indexOf('From'))
  return VALUES[
    type.replace(/^(YearMonth|MonthDay|PartialDateTime)$/, 'Partial').replace('Zoned', '')
  ]
}

/** The nanoseconds that the manual says a format keeps. */
const grainOf = (name) => {
  if (/RFC2822|HTTP|EpochSeconds|(Time|localDateTime)FromPattern (h|y)/.test(name)) return 1e9
  if (/Millis|DateTimeFromDate|dateTimeFromPattern|3 digits/.test(name)) return 1e6
  return /SQL|orInfinity/.test(name) ? 1e3 : 1
}

const KEEPS_ZONE = /ISOString|Record|Loose|ICal|^(open )?interval(FromEnds)? /

const cut = (name, value) => {
  if (value._tag === 'Interval') return [value.start, value.end].map((end) => cut(name, end))
  const less = (key) => ({ ...value, [key]: value[key] - (value[key] % grainOf(name)) })
  if (value._tag === 'DateTime') {
    const kept = less('nanosecond')
    // An open end has no zone of its own.
    return KEEPS_ZONE.test(name) && Math.abs(value.year) < 270_000
      ? kept
      : DateTime.toEpochNanoseconds(kept)
  }
  if (name.startsWith('partialDateTimeFromPattern')) return [value.values.year, value.values.month]
  const key = ['nanosecond', 'nanoseconds'].find((each) => each in Object(value))
  return key ? less(key) : value
}

const short = ok(C.localDateFromPattern(Pattern.joda('dd.MM.yy')))
const CODECS = {
  ...codecsOf({ ...civil, codecs: C }),
  'dateTimeFromRFC3339, 3 digits': ok(C.dateTimeFromRFC3339({ fractionDigits: 3, utc: true })),
  zonedDateTimeFromISOString: ok(C.zonedDateTimeFromISOString({ mismatch: 'keepWall' })),
  'within of LocalDate': C.within({ min: date('1960-01-01'), max: LocalDate.max })(
    C.LocalDateFromRFC3339,
  ),
  'interval in a pattern of LocalDate': C.interval(short),
  'intervalFromEnds, inclusive of LocalDate': C.intervalFromEnds(C.LocalDateFromRFC3339, {
    inclusive: true,
  }),
}

for (const [name, codec] of Object.entries(CODECS))
  countedLaw(name, 0.01, valuesFor(name), (value) => {
    let written
    try {
      written = codec.encode(value)
    } catch ({ message, cause }) {
      expect([civil.CivilError.is(cause), codec.is(value)], message).toEqual([true, false])
      return false
    }
    expect(cut(name, ok(codec.decode(written)))).toEqual(cut(name, value))
    return true
  })
