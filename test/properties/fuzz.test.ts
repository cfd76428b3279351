import * as civil from 'civil-ts'
import * as C from 'civil-ts/codecs'
import { arbitrary } from 'civil-ts/testing'
import fc from 'fast-check'
import { expect } from 'vitest'
import { checker, EXPORTS } from '../../scripts/public-api.js'
import { fuzz, mutated } from '../support/fuzzing.js'
import { ok } from '../support/values.js'

const {
  BusinessDays,
  DateTime,
  Duration,
  Interval,
  LocalDate,
  LocalDateTime,
  LocalTime,
  PartialDateTime,
  Pattern,
  TimeWindow,
} = civil
const ERRORS = [
  'OutOfRange',
  'ParseError',
  'FormatError',
  'ArithmeticError',
  'TimeZoneError',
  'InvalidArgument',
]

const expectSound = (result) => {
  if (result._tag === 'Left') {
    const { left } = result
    if (
      !ERRORS.includes(left._tag) ||
      !Object.isFrozen(left) ||
      /[\p{Cc}\p{Cs}]|NaN-|-NaN/u.test(left.message) ||
      left.message.length > 2000 ||
      left.input?.length > 64
    )
      expect.fail(`unsound error ${JSON.stringify(left)}`)
  } else {
    const { right } = result
    if (
      result._tag !== 'Right' ||
      right === undefined ||
      Number.isNaN(right) ||
      civil[right._tag]?.is?.(right) === false
    )
      expect.fail(`unsound result ${fc.stringify(result)}`)
  }
}

const interval = (ends, Type) =>
  fc.tuple(ends, ends).map((pair) => ok(Interval.of(...pair.sort(Type.Ord.compare))))
const RECORDS = {
  ...Object.fromEntries(
    Object.entries(arbitrary).map(([name, make]) => [
      name[0].toUpperCase() + name.slice(1),
      make(),
    ]),
  ),
  Interval: fc.oneof(
    interval(arbitrary.localDate(), LocalDate),
    interval(arbitrary.dateTime(), DateTime),
  ),
  TimeWindow: fc
    .tuple(arbitrary.localTime(), arbitrary.localTime())
    .map((ends) => TimeWindow.of(...ends)),
}

const writing = (Type, values, write = Type.toIso) => values.map(write)
const READERS = [
  ...['LocalDate', 'LocalTime', 'LocalDateTime', 'DateTime'].flatMap((name) =>
    ['Iso', 'Rfc3339', 'Rfc2822', 'Sql'].map((format) => [
      civil[name],
      civil[name][`from${format}`],
      RECORDS[name].map(civil[name][`to${format}`]),
    ]),
  ),
  ...['Duration', 'Period', 'Offset'].map((name) => [
    civil[name],
    civil[name].fromIso,
    RECORDS[name].map(civil[name].toIso),
  ]),
  [
    LocalDate,
    LocalDate.fromIso,
    fc.constantFrom('2020-W53-7', '2020W537', '2024-366', '2024366', '20240229', '+999999-W52-5'),
  ],
  [
    DateTime,
    DateTime.fromIso,
    fc.constantFrom(
      '2016-12-31T23:59:60Z',
      '20240229T2400+01',
      '2024-03-31[!Europe/Paris][u-ca=iso8601]',
    ),
  ],
  [Duration, Duration.fromClock, writing(Duration, RECORDS.Duration, Duration.toClock)],
  [LocalTime, LocalTime.fromClock(), writing(LocalTime, RECORDS.LocalTime, LocalTime.toClock())],
  [
    { ...PartialDateTime, toIso: PartialDateTime.Show.show },
    PartialDateTime.fromIso,
    RECORDS.PartialDateTime.map(PartialDateTime.Show.show),
  ],
  [
    { toIso: (zone) => zone.id, fromIso: civil.TimeZone.of },
    civil.TimeZone.of,
    RECORDS.TimeZone.map(({ id }) => id),
  ],
  ...[LocalDate, DateTime].map((End) => [
    { ...Interval, fromIso: Interval.fromIso(End.fromIso) },
    Interval.fromIso(End.fromIso),
    RECORDS.Interval.map(Interval.toIso),
  ]),
  ...[LocalDate, LocalTime, LocalDateTime].map((Type) => [
    Type,
    Type.parseLoose({ locale: 'fr' }),
    fc.constantFrom(
      '17/02/2023',
      'ven. 17 févr. 2023 à 17h30',
      '17th February 2023',
      '2023年2月17日 17時30分',
      '5:30:09.5 p.m.',
      '17.30',
      '20230217',
    ),
  ]),
]

fuzz(
  'whatever a reader takes prints and reads back equal, and it never throws',
  0.3,
  30_000,
  fc.property(
    fc.oneof(...READERS.map(([, , texts], index) => fc.tuple(fc.constant(index), mutated(texts)))),
    ([index, text]) => {
      const [Type, read] = READERS[index]
      const result = read(text)
      expectSound(result)
      if (result._tag === 'Right') expect(Type.fromIso(Type.toIso(result.right))).toEqual(result)
    },
  ),
)

const SOURCES = {
  php: [
    'Y-m-d',
    'D, jS F Y g:i:s.u a',
    'c',
    'r e',
    'U.v T',
    'o-\\WW-N H#i|',
    'y z ?*+ B I t L Z p',
  ],
  joda: [
    'yyyy-MM-dd',
    "EEEE d MMMM YYYY G 'at' h:mm a",
    'yyyyMMddHHmmssSSSZ ZZZ',
    'xx-ww-e kk:mm z',
    'CCyy-DDD K a zzzz',
    'HH:mm:ss.SSSSSS',
  ],
}
const patterns = fc.tuple(
  fc.oneof(
    ...Object.entries(SOURCES).map(([letters, sources]) =>
      fc.tuple(fc.constant(letters), mutated(fc.constantFrom(...sources))),
    ),
  ),
  fc.constantFrom(undefined, 'ru', 'ja'),
)
const FORMATTED = fc.oneof(
  ...['LocalDate', 'LocalTime', 'LocalDateTime', 'DateTime', 'PartialDateTime'].map(
    (name) => RECORDS[name],
  ),
)

fuzz(
  'no pattern throws, on its own text or on a spoiled one',
  0.3,
  5000,
  fc.property(
    patterns,
    FORMATTED,
    RECORDS.DateTime,
    mutated(fc.constant('%%%')),
    fc.nat(),
    ([[letters, source], locale], value, full, spoil, at) => {
      const [Type, pattern] = [civil[value._tag], Pattern[letters](source, { locale })]
      const written = [Type.format(pattern)(value), DateTime.format(pattern)(full)]
      written.forEach(expectSound)
      for (const text of written.flatMap(({ right = '' }) => [
        right,
        right.slice(0, at % 30) + spoil.replaceAll('%', '') + right.slice((at % 30) + 1),
      ])) {
        const result = Type.parse(pattern)(text)
        expectSound(result)
        if (result._tag === 'Right')
          expect(C[`${value._tag}FromRecord`].decode(result.right)).toEqual(result)
        if (result._tag === 'Right' && Type !== PartialDateTime)
          expect(Type.fromIso(Type.toIso(result.right))).toEqual(result)
      }
    },
  ),
)

// Words of the API, so that bags and options are often nearly right.
const WORDS =
  `__proto__ constructor toString _tag year month day hour minute second millisecond nanosecond weekYear week dayOfWeek dayOfYear era clockHour quarter century
  millennia years months weeks days hours minutes seconds microseconds nanoseconds overflow clamp roll reject increment mode halfEven weekStart gap overlap later
  zone clock UTC +01:00 Europe/Paris locale fr order dmy firstYear separator chronology coptic islamic gregorianJulian weekend holidays width style short dateStyle timeStyle full calendar`.split(
    /\s+/,
  )
const words = fc.constantFrom(...WORDS)
const scalars = fc.oneof(
  words,
  fc.integer({ min: -3, max: 32 }),
  fc.constantFrom(
    undefined,
    null,
    NaN,
    -0,
    1.5,
    Infinity,
    2 ** 31,
    2 ** 53 - 1,
    1 - 2 ** 53,
    1e308,
    10n,
    10n ** 400n,
    Symbol('x'),
    true,
    '',
    '1',
    () => 0,
    () => NaN,
    Object.create(null),
    new Date(0),
    new Date(NaN),
    [],
    new Array(2),
  ),
)
const junk = fc.oneof(
  { weight: 6, arbitrary: scalars },
  {
    weight: 6,
    arbitrary: fc.array(fc.tuple(words, scalars), { maxLength: 2 }).map(Object.fromEntries),
  },
  {
    weight: 1,
    arbitrary: fc.anything({
      withBigInt: true,
      withDate: true,
      withMap: true,
      withNullPrototype: true,
      withBoxedValues: true,
      maxDepth: 2,
    }),
  },
  { weight: 1, arbitrary: fc.oneof(...Object.values(RECORDS)) },
  {
    weight: 1,
    arbitrary: fc.constantFrom(
      LocalDate.ISO8601,
      [LocalTime.ISO8601],
      ok(BusinessDays.of({})),
      LocalDate.fromIso,
      { _tag: 'Pattern' },
      { _tag: 'TimeZone' },
      { [Symbol.toStringTag]: 'Temporal.PlainDate' },
    ),
  },
)

/** Records of its type for a parameter that takes only records, which the types vouch for; else junk. */
const argumentFor = (parameter) => {
  const declared = checker.getTypeOfSymbol(parameter)
  const type = checker.getBaseConstraintOfType(declared) ?? declared
  const tags = (type.isUnion() ? type.types : [type]).map(
    (member) =>
      member.getProperty('_tag') && checker.getTypeOfSymbol(member.getProperty('_tag')).value,
  )
  return tags.every((tag) => tag in RECORDS) ? fc.oneof(...tags.map((tag) => RECORDS[tag])) : junk
}

/** The parameters of each call in turn, if the last call gives a `Result`. */
const callsOf = (type) => {
  const [signature] = type.getCallSignatures()
  if (!signature) return /^(Result|Either)</.test(checker.typeToString(type)) ? [] : undefined
  const later = callsOf(signature.getReturnType())
  return later && [signature.parameters, ...later]
}

const FALLIBLE = EXPORTS.filter(
  ({ module, isValue, type }) => isValue && module !== 'index' && callsOf(type),
).map(({ module, name, type }) =>
  fc.tuple(
    fc.constant(module),
    fc.constant(name),
    fc.tuple(...callsOf(type).map((parameters) => fc.tuple(...parameters.map(argumentFor)))),
  ),
)

fuzz(
  `none of the ${FALLIBLE.length} functions that give a Result throws, whatever it is passed`,
  0.3,
  60_000,
  fc.property(fc.oneof(...FALLIBLE), ([module, name, calls]) => {
    expect(FALLIBLE.length).toBeGreaterThan(140)
    // A reader of the caller's own can do anything.
    fc.pre(
      module !== 'Interval' ||
        typeof calls[0][0] !== 'function' ||
        calls[0][0] === LocalDate.fromIso,
    )
    expectSound(calls.reduce((next, args) => next(...args), (civil[module] ?? C)[name]))
  }),
)

const withOneFieldSpoiled = fc
  .tuple(fc.oneof(...Object.values(RECORDS)), fc.nat(), junk)
  .map(([record, index, value]) =>
    typeof record === 'string'
      ? record
      : { ...record, [Object.keys(record)[index % Object.keys(record).length]]: value },
  )

fuzz(
  'no codec and no guard throws',
  0.1,
  1500,
  fc.property(fc.oneof(junk, withOneFieldSpoiled), (input) => {
    for (const codec of Object.values(C).filter(({ decode }) => decode)) {
      const result = codec.decode(input)
      if (codec.is(input) && codec.name.endsWith('Record')) expect(result._tag).toBe('Right')
      if (result._tag === 'Right') expect(codec.is(result.right)).toBe(true)
      else expectSound({ _tag: 'Left', left: C.report(result.left)[0].error })
    }
  }),
)
