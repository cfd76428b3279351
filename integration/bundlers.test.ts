// The README advises one import, and subpaths for esbuild alone.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { promisify } from 'node:util'
import { build } from 'vite'
import { expect, test } from 'vitest'
import webpack from 'webpack'
import { withEsbuild } from '../scripts/bundle.js'

const FOLDER = resolve('integration/.cache/bundlers')
const USE = 'console.log(LocalDate.toIso(LocalDate.plus({ months: 1 })(LocalDate.epoch)))'
const ONE_IMPORT = `import { LocalDate } from 'civil-ts/direct'\n${USE}`
const SUBPATH = `import * as LocalDate from 'civil-ts/direct/LocalDate'\n${USE}`

const saved = (code) => {
  mkdirSync(FOLDER, { recursive: true })
  writeFileSync(`${FOLDER}/entry.js`, code)
  return `${FOLDER}/entry.js`
}

// Each resolves the name through the package's own `exports`.
const withVite = async (code) => {
  const options = { write: false, modulePreload: false, rollupOptions: { input: saved(code) } }
  return (await build({ configFile: false, logLevel: 'silent', build: options })).output[0].code
}

const withWebpack = async (code) => {
  const stats = await promisify(webpack)({
    mode: 'production',
    entry: saved(code),
    output: { path: FOLDER, filename: 'out.js' },
  })
  expect(stats.toJson().errors).toEqual([])
  return readFileSync(`${FOLDER}/out.js`, 'utf8')
}

const printed = (code) => {
  let line
  // eslint-disable-next-line no-new-func -- it runs the bundle
  new Function('console', code)({ log: (text) => (line = text) })
  return line
}

test.each([
  ['Vite', withVite],
  ['webpack', withWebpack],
])('%s ships no more from one import than from a subpath', async (_, bundle) => {
  const [one, subpath] = [await bundle(ONE_IMPORT), await bundle(SUBPATH)]
  expect(printed(one)).toBe('1970-02-01')
  expect(one.length).toBeLessThan(subpath.length * 1.05)
  expect(one).not.toContain('cannot use the pattern')
})

test('esbuild keeps the whole namespace', async () => {
  expect((await withEsbuild(ONE_IMPORT)).length).toBeGreaterThan(
    3 * (await withEsbuild(SUBPATH)).length,
  )
})
