import { readdirSync, readFileSync } from 'node:fs'
import Ajv from 'ajv'
import addFormats from 'ajv-formats'
import * as C from 'civil-ts/codecs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { mutated } from '../support/fuzzing.js'
import { OWN } from '../support/schemas.js'
import { ok } from '../support/values.js'

// A codec reads more than it writes. The other tests quote its rarer forms, so their texts are the seeds.

const QUOTED = ['text', 'ops', 'support'].flatMap((folder) =>
  readdirSync(`test/${folder}`).flatMap((file) =>
    [...readFileSync(`test/${folder}/${file}`, 'utf8').matchAll(/'([^'\n]*\d[^'\n]*)'/g)].map(
      ([, text]) => text.replaceAll('\\r', '\r').replaceAll('\\n', '\n'),
    ),
  ),
)

const ajv = addFormats(new Ajv({ strict: true }))

test.each(OWN.map(([codec, values]) => [codec.name, codec, values]))(
  'the schema of %s takes whatever text it reads',
  (_, codec, values) => {
    const isValid = ajv.compile(ok(C.toJsonSchema(codec, { target: 'draft-07' })))
    const isRead = (input) => codec.decode(input)._tag === 'Right'
    const written = fc.sample(values, 100).map(codec.encode)
    const seeds = [...written, ...QUOTED.filter(isRead)].filter((each) => typeof each === 'string')
    const texts = seeds.length > 0 ? fc.sample(mutated(fc.constantFrom(...seeds)), 20_000) : []
    const cased = seeds.flatMap((text) => [text.toLowerCase(), text.toUpperCase(), ` ${text} `])
    const read = [...written, ...seeds, ...cased, ...texts].filter(isRead)
    expect(read.length).toBeGreaterThanOrEqual(100)
    // Ajv's `date-time` reads the seconds as a number, which fifteen nines round up to 60.
    const refused = read.filter((input) => !isValid(input) && !/:59\.9{14}/.test(input))
    expect(refused.slice(0, 5)).toEqual([])
  },
)
