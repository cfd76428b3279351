import { openapiV3 } from '@apidevtools/openapi-schemas'
import Ajv04 from 'ajv-draft-04'
import addFormats from 'ajv-formats'
import * as C from 'civil-ts/codecs'
import Fastify from 'fastify'
import * as t from 'io-ts'
import { ok } from '../test/support/values.js'
import { PGlite } from '@electric-sql/pglite'
import { PGLiteSocketServer } from '@electric-sql/pglite-socket'
import { afterAll, beforeAll, beforeEach, expect, test, vi } from 'vitest'
import { EXPORTS } from '../scripts/public-api.js'
import { complaintsAbout } from '../test/support/compile.js'
import { needsTools, PAGES, programsOf, withPrelude } from '../test/support/docs.js'
import { runExamples } from './support/docs.js'

const db = new PGlite()
const server = new PGLiteSocketServer({ db, host: '127.0.0.1', port: 0, maxConnections: 8 })

beforeAll(async () => {
  await server.start()
  process.env.DATABASE_URL = `postgres://postgres@${server.getServerConn()}/postgres`
  // A driver that makes a `Date` shows up only where the process is not in UTC.
  vi.stubEnv('TZ', 'America/St_Johns')
  expect(new Date(0).getTimezoneOffset()).toBe(210)
}, 120_000)

beforeEach(() =>
  db.exec(`
    drop schema public cascade;
    create schema public;
    set timezone = 'Europe/Paris';
  `),
)

afterAll(async () => {
  vi.unstubAllEnvs()
  await server.stop()
  await db.close()
})

// The recipes run beside their Temporal versions.
const PROGRAMS = PAGES.filter((page) => page !== 'docs/recipes.md').flatMap(programsOf)

test.each(PROGRAMS.filter(([, code]) => needsTools(code)))(
  'the examples of %s give what they show',
  (_, code) => runExamples(code),
)

test('all examples compile', { timeout: 300_000 }, () => {
  const programs = [
    ...PAGES.flatMap(programsOf),
    ...EXPORTS.map(({ module, name, examples }) => [`${module}.${name}`, examples.join('\n')])
      .filter(([, code]) => code)
      .map(([name, code]) => [name, withPrelude(code)]),
  ]
  expect(
    complaintsAbout(
      Object.fromEntries(programs.map(([name, code], at) => [`${at} ${name}`, code])),
      'integration',
      { types: ['node'] },
    ),
  ).toEqual([])
})

test('the OpenAPI recipe gives a valid document whose references lead somewhere', async () => {
  const { components } = await runExamples(programsOf('docs/servers.md')[0][1])
  const document = { openapi: '3.0.3', info: { title: '', version: '' }, paths: {}, components }
  const ajv = addFormats(new Ajv04({ strict: false }))
  expect(ajv.validate(openapiV3, document)).toBe(true)
  const isPlan = ajv.addSchema(document, 'api').compile({ $ref: 'api#/components/schemas/Plan' })
  const planWith = (due) => [{ due: '2024-02-29', steps: [{ due, steps: [] }] }]
  expect(['2024-03-01', 'soon'].map((due) => isPlan(planWith(due)))).toEqual([true, false])
})

test('with coercion off, Fastify refuses null for a number', async () => {
  const body = ok(
    C.toJsonSchema(t.type({ at: C.DateTimeFromEpochSeconds }), { target: 'draft-07' }),
  )
  const status = async (options?) => {
    const app = Fastify(options).post('/', { schema: { body } }, () => '')
    return (await app.inject({ method: 'POST', url: '/', payload: { at: null } })).statusCode
  }
  expect([
    await status(),
    await status({ ajv: { customOptions: { coerceTypes: false } } }),
  ]).toEqual([200, 400])
})
