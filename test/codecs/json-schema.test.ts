import Ajv07 from 'ajv'
import Ajv04 from 'ajv-draft-04'
import addFormats from 'ajv-formats'
import Ajv2020 from 'ajv/dist/2020.js'
import { openapiV3 } from '@apidevtools/openapi-schemas'
import { LocalDate } from 'civil-ts'
import * as C from 'civil-ts/codecs'
import fc from 'fast-check'
import * as t from 'io-ts'
import { fromNullable } from 'io-ts-types/lib/fromNullable.js'
import { NumberFromString } from 'io-ts-types/lib/NumberFromString.js'
import { RE2JS } from 're2js'
import { describe, expect, test } from 'vitest'
import { combined, EVERY, OWN, PLAIN, viaJson } from '../support/schemas.js'
import { bad, ok } from '../support/values.js'

const VALIDATORS = {
  'draft-2020-12': addFormats(new Ajv2020({ strict: true })),
  'draft-07': addFormats(new Ajv07({ strict: true, allowUnionTypes: true })),
  'openapi-3.0': addFormats(new Ajv04({ strict: false })),
}
const WITH_UNIONS = addFormats(new Ajv2020({ strict: true, allowUnionTypes: true }))
const isOpenApiDocument = VALIDATORS['openapi-3.0'].compile(openapiV3)

/** Ajv checks a draft's meta-schema as it compiles. */
const compile = (codec, target, validator = VALIDATORS[target]) => {
  const schema = ok(C.toJsonSchema(codec, { target }))
  const document = {
    openapi: '3.0.3',
    info: { title: '', version: '' },
    paths: {},
    components: { schemas: { schema } },
  }
  if (target === 'openapi-3.0')
    expect(isOpenApiDocument(document) || isOpenApiDocument.errors).toBe(true)
  return validator.compile(schema)
}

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
  test.each(EVERY.map(([codec, values]) => [codec.name, codec, values]))(
    '%s',
    (_, codec, values) => {
      const isValid = compile(codec, target)
      expect(
        fc
          .sample(values.filter(codec.is), 25)
          .map(codec.encode)
          .map(viaJson)
          .filter((body) => !isValid(body)),
      ).toEqual([])
      const wrong = [null, true, [], '', { _tag: 'LocalDate', start: true }]
      expect(wrong.filter((body) => isValid(body))).toEqual([])
    },
  )

  test('a generated schema takes what its codec reads, and little else', () => {
    const [taken, refused] = [[], []]
    for (const [codec, values] of fc.sample(fc.oneof(combined(PLAIN, 1), combined(PLAIN, 2)), 40)) {
      // A union such as `string | number` needs leave from a strict Ajv.
      const isValid = compile(codec, target, target === 'draft-2020-12' ? WITH_UNIONS : undefined)
      const bodies = fc.sample(values, 3).map((value) => viaJson(codec.encode(value)))
      for (const body of viaJson([...bodies, ...bodies.flatMap(spoiled)])) {
        if (codec.decode(body)._tag === 'Right') expect(isValid(body), codec.name).toBe(true)
        else if (isValid(body)) taken.push(body)
        else refused.push(body)
      }
    }
    // Members of a union that could be coerced into each other are merged, so it takes some more.
    expect(taken.length / refused.length).toBeLessThan(0.05)
  })
})

test.each(OWN.map(([codec]) => [codec.name, codec]))(
  'RE2 compiles the patterns of %s',
  (_, codec) => {
    const patterns = []
    JSON.stringify(
      ok(C.toJsonSchema(codec)),
      (key, value) => (key === 'pattern' && patterns.push(value), value),
    )
    const examples = ok(C.toJsonSchema(codec)).examples ?? []
    const compiled = patterns.map((pattern) => RE2JS.compile(pattern))
    expect(examples.filter((text) => !compiled[0].matches(text))).toEqual([])
    expect(examples.map((text) => codec.encode(ok(codec.decode(text))))).toEqual(examples)
    expect(compiled.filter((pattern) => pattern.matches(''))).toEqual([])
  },
)

const [a, b] = [{ type: 'string' }, { type: 'number' }]
const Text = (name) => t.brand(t.string, () => true, name)

test.each([
  [t.union([t.number, t.null]), { type: ['number', 'null'] }],
  [
    t.union([t.literal('p'), t.literal('q'), t.null]),
    { type: ['string', 'null'], enum: ['p', 'q', null] },
  ],
  [t.union([t.string, t.number]), { type: ['string', 'number'] }],
  [t.union([C.LocalDateFromRFC3339, t.number]), { anyOf: [b, { ...a, format: 'date' }] }],
  [
    t.intersection([t.type({ a: t.string }), t.partial({ b: t.number })]),
    { type: 'object', properties: { a, b }, required: ['a'] },
  ],
  [
    t.union([t.type({ a: t.string }), t.type({ b: t.number })]),
    {
      type: 'object',
      anyOf: [
        { type: 'object', properties: { a }, required: ['a'] },
        { type: 'object', properties: { b }, required: ['b'] },
      ],
    },
  ],
  [t.tuple([t.string, t.number]), { type: 'array', prefixItems: [a, b], minItems: 2, maxItems: 2 }],
  [Text('Int'), a],
  [Text('FromRecord'), a],
  [t.brand(t.number, (n) => n > 0, 'Int'), b],
  [fromNullable(t.string, ''), { type: ['string', 'null'] }],
  [
    fromNullable(C.LocalDateFromRFC3339, LocalDate.epoch),
    { type: ['string', 'null'], format: 'date' },
  ],
])('%# has its schema', (codec, schema) => {
  expect(ok(C.toJsonSchema(codec))).toEqual(schema)
  VALIDATORS['draft-07'].compile(ok(C.toJsonSchema(codec, { target: 'draft-07' })))
})

test.each(['FromRecord', 'LocalDateFromISOString', 'Int'])(
  'a codec is not described by the name %s',
  (name) => {
    const named = new t.Type(name, t.string.is, t.string.validate, String)
    const { output } = C.toStandardSchema(named)['~standard'].jsonSchema
    expect(bad(C.toJsonSchema(named)).message).toContain('no schema is known')
    expect(() => output({ target: 'draft-07' })).toThrow('no schema is known')
  },
)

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
  ).toThrow('no schema is known')
})
