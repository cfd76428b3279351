import { DateTime, Interval, LocalDate, Pattern } from 'civil-ts'
import * as C from 'civil-ts/codecs'
import fc from 'fast-check'
import * as t from 'io-ts'
import { withMessage } from 'io-ts-types/lib/withMessage.js'
import { intervalsOf, isEndpoint, RECORDS } from './readers.js'
import { ok, partial, period } from './values.js'

// Codecs with values for them, and io-ts's ways to combine them.

const dates = RECORDS.LocalDate
const usualDates = dates.filter(C.LocalDateFromRFC3339.is)
const valuesFor = (name, codec) =>
  ({
    YearMonth: dates.map(({ year, month }) => partial({ year, month })),
    ZonedDateTime: RECORDS.DateTime.filter(DateTime.isZoned),
    DateStep: fc.constantFrom('P1D', 'P1Y2M3D', 'P1000Y').map(period),
    Locale: fc.constantFrom('en', 'fr-CA', 'zh-Hant-TW', 'th-u-ca-buddhist'),
    Date: fc.date({
      min: new Date('0000-01-01'),
      max: new Date('9999-12-31'),
      noInvalidDate: true,
    }),
    MonthDay: dates.map(({ month, day }) => partial({ month, day })),
  })[name.replace(/From.*/, '')] ?? RECORDS[name.replace(/From.*/, '')].filter(codec.is)

const mayBeOpen = fc.oneof(
  intervalsOf(dates, LocalDate),
  dates.map(Interval.from),
  dates.map(Interval.upTo),
  fc.constant(Interval.from(LocalDate.min)),
)

const SORTABLE = ok(C.dateTimeFromRFC3339({ fractionDigits: 3, utc: true }))

/** Every codec of the package, and one from each factory. */
export const EVERY = [
  ...Object.entries(C).flatMap(([name, codec]) =>
    codec.decode ? [[codec, valuesFor(name, codec)]] : [],
  ),
  ...[C.interval, C.intervalFromSQL, C.intervalFromEnds].flatMap((make) => [
    [make(C.LocalDateFromSQL), intervalsOf(dates, LocalDate)],
    [make(C.LocalDateFromISOString, { open: LocalDate.Bounded }), mayBeOpen],
  ]),
  [
    C.intervalFromEnds(C.DateTimeFromEpochMilliseconds, { open: DateTime.Bounded }),
    RECORDS.DateTime.map(Interval.from),
  ],
  [
    C.orInfinity(LocalDate.Bounded)(C.LocalDateFromSQL),
    fc.oneof(dates, fc.constant(LocalDate.max)),
  ],
  [
    C.orInfinity(DateTime.Bounded)(C.DateTimeFromEpochSeconds),
    fc.oneof(RECORDS.DateTime.filter(C.DateTimeFromEpochSeconds.is), fc.constant(DateTime.min)),
  ],
  [ok(C.localDateFromPattern(Pattern.php('d/m/Y'))), usualDates],
  [C.localDateFromLoose(), dates],
  [SORTABLE, RECORDS.DateTime.filter(SORTABLE.is)],
  ...[C.recurrenceFromICal, C.recurrenceFromRecord].map((make) => [
    make(isEndpoint),
    RECORDS.Recurrence,
  ]),
  [C.within({ min: LocalDate.min })(withMessage(C.LocalDateFromRFC3339, () => 'no')), usualDates],
]

/** Those that read JSON, which has no `Date`. */
export const OWN = EVERY.filter(
  ([codec]) => ![C.DateTimeFromDate, C.LocalDateFromDate].includes(codec),
)

export const PLAIN = [
  [t.string, fc.oneof(fc.string(), fc.constantFrom('', '7', 'true', 'null'))],
  [t.Int, fc.oneof(fc.integer(), fc.nat(1))],
  [t.number, fc.constantFrom(0, 1, 2.5)],
  [t.boolean, fc.boolean()],
  [t.null, fc.constant(null)],
  [t.literal(7), fc.constant(7)],
  [t.keyof({ a: 0, b: 0 }), fc.constantFrom('a', 'b')],
  [C.LocalDateFromRFC3339, usualDates],
]

const recursive = ([codec, values]) => {
  const List = t.recursion('List', () => t.type({ head: codec, tail: t.union([List, t.null]) }))
  return [
    List,
    fc
      .array(values, { minLength: 1, maxLength: 3 })
      .map((heads) => heads.reduce((tail, head) => ({ head, tail }), null)),
  ]
}

const plain = (fields, options?) => fc.record(fields, { noNullPrototype: true, ...options })

export const COMBINATORS = {
  array: ([a, x]) => [t.readonlyArray(a), fc.array(x, { maxLength: 2 })],
  strict: ([a, x], [b, y]) => [t.strict({ a, b }), plain({ a: x, b: y })],
  intersection: ([a, x], [b, y]) => [
    t.intersection([t.type({ a }), t.partial({ b })]),
    plain({ a: x, b: y }, { requiredKeys: ['a'] }),
  ],
  union: ([a, x], [b, y]) => [t.union([a, b]), fc.oneof(x, y)],
  nullable: ([a, x]) => [
    t.type({ a: t.union([a, t.undefined, t.null]) }),
    plain({ a: fc.option(x, { freq: 2 }) }, { requiredKeys: [] }),
  ],
  tagged: ([a, x], [b, y]) => [
    t.intersection([
      t.type({ id: t.Int }),
      t.union([t.type({ a, kind: t.literal('p') }), t.type({ a: b, kind: t.literal('q') })]),
    ]),
    fc.oneof(
      plain({ id: fc.nat(), a: x, kind: fc.constant('p') }),
      plain({ id: fc.nat(), a: y, kind: fc.constant('q') }),
    ),
  ],
  dictionary: ([a, x]) => [
    t.record(t.string, a),
    fc.dictionary(fc.constantFrom('p', 'q'), x, { noNullPrototype: true }),
  ],
  record: ([a, x]) => [
    t.record(t.union([t.literal('p'), t.keyof({ q: 0 })]), a),
    plain({ p: x, q: x }),
  ],
  tuple: ([a, x], [b, y]) => [t.readonly(t.tuple([a, b])), fc.tuple(x, y)],
  recursive,
}

export const combined = (leaves, depth) =>
  depth === 0
    ? fc.constantFrom(...leaves)
    : fc
        .tuple(
          fc.constantFrom(...Object.values(COMBINATORS)),
          combined(leaves, depth - 1),
          combined(leaves, depth - 1),
        )
        .map(([combine, a, b]) => combine(a, b))

export const viaJson = (value) => JSON.parse(JSON.stringify(value))
