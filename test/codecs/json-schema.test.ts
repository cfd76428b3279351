import Ajv07 from 'ajv'
import Ajv04 from 'ajv-draft-04'
import addFormats from 'ajv-formats'
import Ajv2020 from 'ajv/dist/2020.js'
import { openapiV3 } from '@apidevtools/openapi-schemas'
import { LocalDate, Pattern } from 'civil-ts'
import * as C from 'civil-ts/codecs'
import fc from 'fast-check'
import * as t from 'io-ts'
import { NumberFromString } from 'io-ts-types/lib/NumberFromString.js'
import { withMessage } from 'io-ts-types/lib/withMessage.js'
import { describe, expect, test } from 'vitest'
import { intervalsOf, isEndpoint, RECORDS } from '../support/readers.js'
import { bad, ok, partial } from '../support/values.js'

const VALIDATORS = {
  'draft-2020-12': addFormats(new Ajv2020({ strictTuples: false })),
  'draft-07': addFormats(new Ajv07({ strictTuples: false })),
  'openapi-3.0': addFormats(new Ajv04({ strict: false })),
}
const isOpenApiDocument = VALIDATORS['openapi-3.0'].compile(openapiV3)

/** Ajv checks a draft's meta-schema as it compiles. */
const compile = (codec, target) => {
  const schema = ok(C.toJsonSchema(codec, { target }))
  const document = {
    openapi: '3.0.3',
    info: { title: '', version: '' },
    paths: {},
    components: { schemas: { schema } },
  }
  if (target === 'openapi-3.0')
    expect(isOpenApiDocument(document) || isOpenApiDocument.errors).toBe(true)
  return VALIDATORS[target].compile(schema)
}

const inUsualYears = (value) => !/"year":(-|\d{5}|9999|0\b)/.test(JSON.stringify(value))
const dates = RECORDS.LocalDate.filter(inUsualYears)
const valuesFor = (name, codec) =>
  ({
    YearMonth: dates.map(({ year, month }) => partial({ year, month })),
    MonthDay: dates.map(({ month, day }) => partial({ month, day })),
  })[name.replace(/From.*/, '')] ??
  RECORDS[name.replace(/From.*/, '')].filter((value) => inUsualYears(value) && codec.is(value))

const OWN = [
  ...Object.entries(C).flatMap(([name, codec]) =>
    codec.decode ? [[codec, valuesFor(name, codec)]] : [],
  ),
  ...[C.interval, C.intervalFromSQL, C.intervalFromEnds].map((make) => [
    make(C.LocalDateFromSQL),
    intervalsOf(dates, LocalDate),
  ]),
  [ok(C.localDateFromPattern(Pattern.php('d/m/Y'))), dates],
  [C.localDateFromLoose(), dates],
  ...[C.recurrenceFromICal, C.recurrenceFromRecord].map((make) => [
    make(isEndpoint),
    RECORDS.Recurrence,
  ]),
  [C.within({ min: LocalDate.min })(withMessage(C.LocalDateFromRFC3339, () => 'no')), dates],
]

const PLAIN = [
  [t.string, fc.string()],
  [t.Int, fc.integer()],
  [t.boolean, fc.boolean()],
  [t.null, fc.constant(null)],
  [t.literal(7), fc.constant(7)],
  [t.keyof({ a: 0, b: 0 }), fc.constantFrom('a', 'b')],
  [C.LocalDateFromRFC3339, dates],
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

const COMBINATORS = [
  ([a, x]) => [t.readonlyArray(a), fc.array(x, { maxLength: 2 })],
  ([a, x], [b, y]) => [t.strict({ a, b }), fc.record({ a: x, b: y })],
  ([a, x], [b, y]) => [
    t.intersection([t.type({ a }), t.partial({ b })]),
    fc.record({ a: x, b: y }, { requiredKeys: ['a'] }),
  ],
  ([a, x], [b, y]) => [t.union([a, b]), fc.oneof(x, y)],
  ([a, x]) => [
    t.type({ a: t.union([a, t.undefined, t.null]) }),
    fc.record({ a: fc.option(x) }, { requiredKeys: [] }),
  ],
  ([a, x]) => [t.record(t.string, a), fc.dictionary(fc.constantFrom('p', 'q'), x)],
  ([a, x]) => [
    t.record(t.union([t.literal('p'), t.keyof({ q: 0 })]), a),
    fc.record({ p: x, q: x }),
  ],
  ([a, x], [b, y]) => [t.readonly(t.tuple([a, b])), fc.tuple(x, y)],
  recursive,
]

const codecs = (depth) =>
  depth === 0
    ? fc.constantFrom(...PLAIN)
    : fc
        .tuple(fc.constantFrom(...COMBINATORS), codecs(depth - 1), codecs(depth - 1))
        .map(([combine, a, b]) => combine(a, b))

/** The body with each of its parts in turn removed, or replaced by a value of another kind. */
const spoiled = (body) => [
  ...[null, 7, 1.5, 'x', [], {}],
  ...Object.entries(typeof body === 'object' ? (body ?? {}) : {}).flatMap(([key, part]) =>
    [undefined, ...spoiled(part)].map((other) =>
      Object.assign(structuredClone(body), { [key]: other }),
    ),
  ),
]

describe.each(Object.keys(VALIDATORS))('%s', (target) => {
  test.each(OWN.map(([codec, values]) => [codec.name, codec, values]))('%s', (_, codec, values) => {
    const isValid = compile(codec, target)
    expect(
      fc
        .sample(values, 25)
        .map(codec.encode)
        .filter((body) => !isValid(body)),
    ).toEqual([])
    expect([null, true, [], {}, '', { _tag: 'LocalDate' }].filter((body) => isValid(body))).toEqual(
      [],
    )
  })

  test('Ajv and a generated codec agree', () => {
    for (const [codec, values] of fc.sample(fc.oneof(codecs(1), codecs(2)), 40)) {
      const isValid = compile(codec, target)
      const bodies = fc
        .sample(values, 3)
        .map((value) => JSON.parse(JSON.stringify(codec.encode(value))))
      expect(bodies.filter((body) => !isValid(body))).toEqual([])
      // OpenAPI 3.0 cannot say which item of a tuple is which.
      if (
        target === 'openapi-3.0' &&
        /(^|[ <(])\[(?!K in)/.test(codec.name + JSON.stringify(codec.type?.props?.head?.name))
      )
        continue
      const wrong = JSON.parse(JSON.stringify(bodies.flatMap(spoiled)))
      expect(
        wrong.filter((body) => isValid(body) !== (codec.decode(body)._tag === 'Right')),
        codec.name,
      ).toEqual([])
    }
  })
})

test('a codec that cannot be seen into is named with its path, until it is described', () => {
  const Order = (count) => t.type({ lines: t.array(t.type({ count })) })
  for (const count of [
    NumberFromString,
    C.withJsonSchema({ description: 'How many' })(NumberFromString),
  ])
    expect(bad(C.toJsonSchema(Order(count))).message).toContain(
      '"NumberFromString" at "lines.*.count"',
    )
  const count = C.withJsonSchema({ type: 'string', examples: ['1'] })(NumberFromString)
  expect(
    ok(C.toJsonSchema(Order(count), { target: 'openapi-3.0' })).properties.lines.items.properties
      .count,
  ).toEqual({ type: 'string', example: '1' })
  expect([count.decode('2').right, C.toJsonSchema(NumberFromString)._tag]).toEqual([2, 'Left'])
})

test('Standard JSON Schema describes both sides, and throws where it cannot', () => {
  const { jsonSchema } = C.toStandardSchema(t.type({ on: C.LocalDateFromRFC3339 }))['~standard']
  const target = 'draft-07'
  expect(jsonSchema.input({ target }).properties.on).toEqual({ type: 'string', format: 'date' })
  const isOutput = VALIDATORS[target].compile(jsonSchema.output({ target }))
  expect([isOutput({ on: LocalDate.epoch }), isOutput({ on: '1970-01-01' })]).toEqual([true, false])
  expect(() => jsonSchema.input({ target: 'draft-04' })).toThrow('target must be')
  expect(() =>
    C.toStandardSchema(NumberFromString)['~standard'].jsonSchema.input({ target }),
  ).toThrow('cannot see into')
})
