// The built package in other people's tools, each in the real one.
import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { transformSync } from '@babel/core'
import { Interval, orThrow, TimeWindow } from 'civil-ts'
import { produce } from 'immer'
import { build } from 'vite'
import { expect, test } from 'vitest'
import { date, time } from '../test/support/values.js'

const node = (...args) => spawnSync(process.execPath, args, { encoding: 'utf8' })

test("Vitest's mocks, spies and fake timers work on the installed package", () => {
  const root = resolve('.cache/tools', `${process.pid}`)
  cpSync('test/fixtures/tools', root, { recursive: true })
  for (const name of ['dist', 'package.json'])
    cpSync(name, `${root}/node_modules/civil-ts/${name}`, { recursive: true })
  writeFileSync(`${root}/package.json`, '{ "type": "module" }')
  writeFileSync(`${root}/vitest.config.js`, 'export default {}')
  const { stdout, stderr } = node(
    'node_modules/vitest/vitest.mjs',
    'run',
    '--root',
    root,
    '--no-color',
  )
  rmSync(root, { recursive: true })
  expect(stdout + stderr).toMatch(/Tests +3 passed \(3\)/)
})

test('a record made in an Immer reducer outlives its draft', () => {
  // What came through JSON is not frozen, and a draft never is.
  const state = JSON.parse(JSON.stringify({ start: date('2024-01-01'), opens: time('09:00') }))
  const next = produce(state, (draft) => {
    draft.stay = orThrow(Interval.of(draft.start, date('2024-01-05')))
    draft.open = Interval.from(draft.start)
    draft.window = TimeWindow.of(draft.opens, time('17:00'))
  })
  expect([Interval.toIso(next.stay), next.open.start.year, TimeWindow.toIso(next.window)]).toEqual([
    '2024-01-01/2024-01-05',
    2024,
    '09:00:00/17:00:00',
  ])
})

test("React Native's Babel preset compiles the package, and the result runs", () => {
  const folder = resolve('.cache/native', `${process.pid}`)
  mkdirSync(`${folder}/direct`, { recursive: true })
  writeFileSync(`${folder}/package.json`, '{}')
  const options = {
    presets: [['module:@react-native/babel-preset', { enableBabelRuntime: false }]],
    cwd: resolve('integration'),
    babelrc: false,
    configFile: false,
    compact: true,
  }
  for (const filename of readdirSync('dist/esm', { recursive: true }).filter((name) =>
    name.endsWith('.js'),
  ))
    writeFileSync(
      `${folder}/${filename}`,
      transformSync(readFileSync(`dist/esm/${filename}`, 'utf8'), { ...options, filename }).code,
    )
  const { stdout, stderr } = node(
    '-p',
    `const { DateTime, Result } = require('${folder}/index.js'); require('${folder}/testing.js'); require('${folder}/direct/index.js')
    Result.pipe('2024-03-30T12:00[Europe/Paris]', DateTime.fromIso, DateTime.plus({ days: 1 }), DateTime.toRfc3339).right`,
  )
  rmSync(folder, { recursive: true })
  expect(stdout + stderr).toBe('2024-03-31T12:00:00+02:00\n')
})

test.each([
  ['module', "import { LocalDate, orThrow } from 'civil-ts'"],
  ['commonjs', "const { LocalDate, orThrow } = require('civil-ts')"],
])('an uncaught orThrow is short, and has real names, as %s', (type, head) => {
  const { stderr } = node(
    `--input-type=${type}`,
    '-e',
    `${head}; orThrow(LocalDate.fromIso('2023-02-29'))`,
  )
  expect(stderr.length).toBeLessThan(3000)
  expect(stderr).toMatch(/day must be 1 to 28[^]*at (\w+\.)?orThrow/)
})

const hasFlag = node('--v8-options').stdout.includes('--harmony-temporal')

test.runIf(hasFlag)("V8's unfinished Temporal is left alone", () => {
  const { stdout, stderr } = node(
    '--harmony-temporal',
    '-p',
    `const { DateTime } = require('civil-ts')
    new Set(Array.from({ length: 40 }, (_, hour) => DateTime.fromEpochSeconds('Europe/Paris')(1.72e9 + hour * 3600).right.offsetSeconds))`,
  )
  expect(stdout + stderr).toBe('Set(1) { 7200 }\n')
})

test('a zone that Intl has and Temporal lacks is read', () => {
  const { stdout, stderr } = node(
    '-p',
    `require('temporal-polyfill/global'); const { DateTime } = require('civil-ts')
    Array.from({ length: 40 }, () => DateTime.fromIso('2024-07-01T12:00[US/Pacific-New]').right.offsetSeconds).at(-1)`,
  )
  expect(stdout + stderr).toBe('-25200\n')
})

test.each([
  ['fp-ts/lib/Either.js', /^true\n$/],
  ['fp-ts/Either', /ERR_UNSUPPORTED_DIR_IMPORT/],
])('a Vite server build with %s prints %s', async (specifier, output) => {
  const root = resolve('integration/.cache/vite', `${process.pid}`)
  mkdirSync(root, { recursive: true })
  writeFileSync(
    `${root}/main.js`,
    `import * as E from '${specifier}'; console.log(E.isRight(E.right(1)))`,
  )
  await build({ root, configFile: false, logLevel: 'silent', build: { ssr: 'main.js' } })
  const { stdout, stderr } = node(`${root}/dist/main.js`)
  rmSync(root, { recursive: true })
  expect(stdout + stderr).toMatch(output)
})
