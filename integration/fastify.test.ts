import Ajv from 'ajv'
import addFormats from 'ajv-formats'
import * as C from 'civil-ts/codecs'
import fc from 'fast-check'
import Fastify from 'fastify'
import * as t from 'io-ts'
import { fromNullable } from 'io-ts-types/lib/fromNullable.js'
import { expect, test, vi } from 'vitest'
import { RECORDS } from '../test/support/readers.js'
import { combined, COMBINATORS, OWN, PLAIN, viaJson } from '../test/support/schemas.js'
import { instant, ok } from '../test/support/values.js'

// Fastify's defaults coerce and strip a body, and write a response from its schema alone.

// Its Ajv warns of a list of types, which only a union such as `string | number` has.
vi.spyOn(console, 'warn').mockImplementation(() => {})

const strict = addFormats(new Ajv({ strict: true, allowUnionTypes: true }))

const expectToPass = async ([inner, values], count = 12) => {
  const codec = t.type({ value: inner })
  const schema = ok(C.toJsonSchema(codec, { target: 'draft-07' }))
  strict.compile(schema)
  const app = Fastify()
  let sent, received
  app.post('/', { schema: { body: schema, response: { 200: schema } } }, ({ body }) => {
    received = body
    return structuredClone(sent)
  })
  for (const value of fc.sample(values, count)) {
    sent = viaJson(codec.encode({ value }))
    const response = await app.inject({ method: 'POST', url: '/', payload: sent })
    expect([response.json(), received], inner.name).toEqual([sent, sent])
    expect(codec.decode(received)._tag, inner.name).toBe('Right')
  }
}

test.each(OWN.map((each) => [each[0].name, each]))('%s, alone and combined', async (_, own) => {
  await expectToPass(own, 30)
  const others = fc.sample(fc.constantFrom(...OWN, ...PLAIN), 10)
  for (const [index, combine] of Object.values(COMBINATORS).entries())
    await expectToPass(combine(own, others[index]), 6)
})

test('every union of two plain codecs, bare, in objects and in lists', async () => {
  const { union, array, strict: object } = COMBINATORS
  for (const a of PLAIN)
    for (const b of PLAIN) {
      await expectToPass(union(union(a, b), [t.null, fc.constant(null)]))
      await expectToPass(union(object(a, a), object(b, a)))
      await expectToPass(union(array(a), union(b, array(b))))
    }
})

test('generated combinations', async () => {
  for (const each of fc.sample(combined([...PLAIN, ...PLAIN, ...PLAIN, ...OWN], 2), 300))
    await expectToPass(each, 5)
})

test.each([
  [t.union([C.DateTimeFromEpochMilliseconds, t.null]), [null, instant('1970-01-01T00:00Z')]],
  [t.union([C.DateTimeFromUnixTime, t.null]), [null, instant('1970-01-01T00:00Z')]],
  [
    t.union([C.LocalDateFromRecord, C.DateTimeFromRecord, t.null]),
    [null, ...fc.sample(RECORDS.DateTime, 3)],
  ],
  [t.union([t.type({ a: t.Int }), t.type({ a: t.Int, b: t.Int })]), [{ a: 1 }, { a: 1, b: 2 }]],
  [t.union([t.partial({ a: t.Int }), t.partial({ b: t.Int })]), [{ a: 1 }, { b: 2 }]],
  [
    t.tuple([t.Int, t.union([t.string, t.undefined, t.null])]),
    [
      [1, 'a'],
      [1, null],
    ],
  ],
  [t.UnknownRecord, [{ a: { b: [1] } }]],
  [fromNullable(t.number, 5), [0]],
])('%# keeps its value', (codec, values) => expectToPass([codec, fc.constantFrom(...values)]))
