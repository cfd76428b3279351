import { DateTime } from 'civil-ts'
import * as C from 'civil-ts/codecs'
import { arbitrary } from 'civil-ts/testing'
import fc from 'fast-check'
import * as t from 'io-ts'
import { DateFromISOString } from 'io-ts-types/lib/DateFromISOString.js'
import { expect, test } from 'vitest'
import { complaintsAbout } from '../support/compile.js'
import { bad, instant, law, ok } from '../support/values.js'

const instants = arbitrary.dateTime({ min: '0000-01-02T00:00Z', max: '9999-12-30T00:00Z' })
const millisOf = (value) => DateTime.toEpochMilliseconds(value)

law('DateFromRFC3339 can be swapped for DateFromISOString', instants, (value) => {
  const body = { at: DateTime.toRfc3339(value) }
  const [ours, theirs] = [C.DateFromRFC3339, DateFromISOString].map((at) => {
    const Body = t.type({ at })
    const decoded = ok(Body.decode(body))
    return [decoded, Body.is(decoded), Body.encode(decoded)]
  })
  expect(ours).toEqual(theirs)
})

test('the two have the same static type', () => {
  const swap = `import { DateFromRFC3339 } from 'civil-ts/codecs'
    import { DateFromISOString } from 'io-ts-types/lib/DateFromISOString.js'
    export const both: [typeof DateFromISOString, typeof DateFromRFC3339] = [DateFromRFC3339, DateFromISOString]`
  expect(complaintsAbout({ swap })).toEqual([])
})

test.each(['2024-02-30T00:00:00Z', '2024-02-29', '1', '9999-12-31T23:30:00-01:00'])(
  'it refuses %s, which Date takes',
  (text) =>
    expect([DateFromISOString, C.DateFromRFC3339].map((codec) => codec.decode(text)._tag)).toEqual([
      'Right',
      'Left',
    ]),
)

law('DateTimeFromDate reads what it writes', fc.date({ noInvalidDate: true }), (date) => {
  const value = ok(C.DateTimeFromDate.decode(date))
  expect([millisOf(value), value.offsetSeconds, value.zone]).toEqual([date.getTime(), 0, null])
  expect([C.DateTimeFromDate.is(value), C.DateTimeFromDate.encode(value)]).toEqual([true, date])
})

test('only a valid Date is one', () => {
  expect(() => C.DateFromRFC3339.encode(instant('2024-02-29T00:00Z'))).toThrow(
    'must be a valid Date, got a DateTime',
  )
  for (const input of [new Date(NaN), '2024-02-29T00:00:00Z', 0, null, {}])
    expect([C.DateTimeFromDate.decode(input)._tag, C.DateFromRFC3339.is(input)]).toEqual([
      'Left',
      false,
    ])
})

const neighbours = instants.chain((value) =>
  fc.tuple(
    fc.constant(value),
    fc.oneof(
      instants,
      fc.integer().map((nanoseconds) => ok(DateTime.plus({ nanoseconds })(value))),
    ),
  ),
)

law(
  'with fixed digits and utc, the text sorts as the instants do',
  fc.nat(9),
  neighbours,
  (fractionDigits, pair) => {
    const codec = ok(C.dateTimeFromRFC3339({ fractionDigits, utc: true }))
    const [early, late] = pair.toSorted(DateTime.Ord.compare)
    expect(codec.encode(early) <= codec.encode(late)).toBe(true)
    const grain = 10n ** BigInt(9 - fractionDigits)
    const lost =
      DateTime.toEpochNanoseconds(early) -
      DateTime.toEpochNanoseconds(ok(codec.decode(codec.encode(early))))
    expect(lost >= 0n && lost < grain).toBe(true)
  },
)

law('with three digits it is what toISOString writes', instants, (value) => {
  const codec = ok(C.dateTimeFromRFC3339({ fractionDigits: 3, utc: true }))
  expect(codec.encode(value)).toBe(new Date(millisOf(value)).toISOString())
})

test('each option works alone, and a wrong one is named', () => {
  const written = (options) =>
    ok(C.dateTimeFromRFC3339(options)).encode(instant('2024-02-29T13:00:00.5+01:00'))
  expect([{}, { utc: true }, { fractionDigits: 0 }].map(written)).toEqual([
    '2024-02-29T13:00:00.5+01:00',
    '2024-02-29T12:00:00.5Z',
    '2024-02-29T13:00:00+01:00',
  ])
  expect(
    [{ fractionDigits: 10 }, { utc: 'yes' }, { digits: 3 }].map(
      (options) => bad(C.dateTimeFromRFC3339(options)).message,
    ),
  ).toEqual(['fractionDigits', 'utc', 'digits'].map((name) => expect.stringContaining(name)))
})
