import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { EXPORTS, typesUsedBy } from '../../scripts/public-api.js'
import { complaintsAbout } from '../support/compile.js'

// The compiler holds a package to its `exports` only where it is installed, so it is copied.
const folder = mkdtempSync(join(tmpdir(), 'civil-ts-'))
afterAll(() => rmSync(folder, { recursive: true }))
mkdirSync(join(folder, 'node_modules'))
for (const name of ['dist', 'package.json'])
  cpSync(name, join(folder, 'node_modules/civil-ts', name), { recursive: true })
for (const peer of ['fp-ts', 'io-ts', 'fast-check'])
  symlinkSync(resolve('node_modules', peer), join(folder, 'node_modules', peer))
writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')

const VALUES = EXPORTS.filter(({ isValue }) => isValue)
const entryOf = ({ module }) => module.split('.')[0]
const ENTRIES = [...new Set(VALUES.map(entryOf))]
const specifier = (entry) => (entry === 'index' ? 'civil-ts' : `civil-ts/${entry}`)
const isInRoot = (entry) => !['codecs', 'testing'].includes(entry)

const aliases = (from, paths) =>
  [
    `import * as M from '${from}'`,
    ...paths.map((path, index) => `export const a${index} = M.${path}`),
  ].join('\n')

const declare = (sources) =>
  complaintsAbout(sources, folder, { declaration: true, noEmit: false, preserveSymlinks: true })

test('an alias of every export can be declared, from the root alone', () => {
  const paths = VALUES.filter((each) => isInRoot(entryOf(each))).map(({ module, name }) =>
    module === 'index' ? name : `${module}.${name}`,
  )
  expect(declare({ root: aliases('civil-ts', paths) })).toEqual([])
})

test('an alias of every export can be declared, from its own entry point', () => {
  const sources = ENTRIES.map((entry) => [
    entry,
    aliases(
      specifier(entry),
      VALUES.filter((each) => entryOf(each) === entry).map(({ module, name }) =>
        [...module.split('.').slice(1), name].join('.'),
      ),
    ),
  ])
  expect(declare(Object.fromEntries(sources))).toEqual([])
})

test('every type in a signature can be imported from its entry point, and from the root', () => {
  const sources = ENTRIES.flatMap((entry) => {
    const names = [...new Set(typesUsedBy(entry).map(({ name }) => name.text))]
    return [entry, ...(isInRoot(entry) ? ['index'] : [])].map((from) => [
      `${entry} from ${from}`,
      `import type { ${names} } from '${specifier(from)}'`,
    ])
  })
  expect(sources.join()).toContain('PlusOptions')
  expect(complaintsAbout(Object.fromEntries(sources), folder)).toEqual([])
})
