import * as civil from 'civil-ts'
import * as C from 'civil-ts/codecs'
import fc from 'fast-check'
import { expect } from 'vitest'
import { stagesOf } from '../../scripts/compat/arguments.js'
import { checker, FALLIBLE } from '../../scripts/public-api.js'
import { fuzz, mutated, timed } from '../support/fuzzing.js'
import { isEndpoint, READERS, RECORDS } from '../support/readers.js'
import { ok } from '../support/values.js'

const { BusinessDays, DateTime, LocalDate, LocalTime, PartialDateTime, Pattern } = civil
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

fuzz(
  'whatever a reader takes prints and reads back equal, and it never throws',
  0.3,
  30_000,
  fc.property(
    fc.oneof(...READERS.map(({ texts }, index) => fc.tuple(fc.constant(index), mutated(texts)))),
    ([index, text]) => {
      const { name, Type, read } = READERS[index]
      const result = timed(name, text, () => read(text))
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
        const result = timed(`${value._tag}.parse`, [source, text], () => Type.parse(pattern)(text))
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
  frequency daily yearly interval count until byDayOfMonth byDayOfWeek include exclude skip zone clock UTC +01:00 Europe/Paris locale fr order dmy firstYear separator chronology coptic islamic gregorianJulian weekend holidays width style short dateStyle timeStyle full calendar`.split(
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

const CALLS = FALLIBLE.map(({ module, name, type }) =>
  fc.tuple(
    fc.constant(module),
    fc.constant(name),
    fc.tuple(...stagesOf(type).map((parameters) => fc.tuple(...parameters.map(argumentFor)))),
  ),
)

fuzz(
  `none of the ${FALLIBLE.length} functions that give a Result throws, whatever it is passed`,
  0.3,
  60_000,
  fc.property(fc.oneof(...CALLS), ([module, name, calls]) => {
    expect(FALLIBLE.length).toBeGreaterThan(140)
    // A reader of the caller's own can do anything.
    fc.pre(
      module !== 'Interval' ||
        typeof calls[0][0] !== 'function' ||
        calls[0][0] === LocalDate.fromIso,
    )
    const call = () => calls.reduce((next, args) => next(...args), (civil[module] ?? C)[name])
    expectSound(timed(`${module}.${name}`, calls, call))
  }),
)

const withOneFieldSpoiled = fc
  .tuple(fc.oneof(...Object.values(RECORDS)), fc.nat(), junk)
  .map(([record, index, value]) => ({
    ...record,
    [Object.keys(record)[index % Object.keys(record).length]]: value,
  }))

const CODECS = [
  ...Object.values(C).filter(({ decode }) => decode),
  C.recurrenceFromICal(isEndpoint),
  C.recurrenceFromRecord(isEndpoint),
]

fuzz(
  'no codec and no guard throws',
  0.1,
  1500,
  fc.property(fc.oneof(junk, withOneFieldSpoiled), (input) => {
    for (const codec of CODECS) {
      const result = codec.decode(input)
      if (codec.is(input) && codec.name.endsWith('Record')) expect(result._tag).toBe('Right')
      if (result._tag === 'Right') expect(codec.is(result.right)).toBe(true)
      else expectSound({ _tag: 'Left', left: C.report(result.left)[0].error })
    }
  }),
)
