import { readdirSync, readFileSync } from 'node:fs'
import * as civil from 'civil-ts'
import * as C from 'civil-ts/codecs'
import { arbitrary } from 'civil-ts/testing'
import { expect, test } from 'vitest'
import { splitEntry, TYPES_HEADING } from '../../scripts/entry-types.js'
import { DIRECT_ENTRY_POINTS, ENTRY_POINTS, subpathOf } from '../../scripts/entry-points.js'
import { EXPORTS, OVERRIDES, supportingTypes } from '../../scripts/public-api.js'
import { RECORDS } from '../support/readers.js'

test('the public API is the one listed: after adding to it, run `npm run api`', async () => {
  const lines = [...EXPORTS, ...OVERRIDES].map(
    ({ module, name, text }) => `${module}.${name}: ${text}`,
  )
  await expect(`${[...lines, '', ...supportingTypes()].join('\n')}\n`).toMatchFileSnapshot(
    '../fixtures/public-api.txt',
  )
})

test('every export has a doc comment', () => {
  expect(EXPORTS.length).toBeGreaterThan(400)
  expect(
    [...EXPORTS, ...OVERRIDES]
      .filter(({ summary }) => !summary)
      .map(({ module, name }) => `${module}.${name}`),
  ).toEqual([])
})

test('the entry points are those of package.json and of src', () => {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))
  const entries = [...ENTRY_POINTS, ...DIRECT_ENTRY_POINTS]
  expect(Object.keys(exports).sort()).toEqual([...entries.map(subpathOf), './package.json'].sort())
  expect(
    readdirSync('src', { recursive: true })
      .filter((name) => /^(direct\/)?\w+\.ts$/.test(name))
      .sort(),
  ).toEqual(entries.map((name) => `${name}.ts`).sort())
})

const NO_RECORDS = ['Locale', 'CivilError']

test.each(Object.keys(civil).filter((name) => civil[name].is && !NO_RECORDS.includes(name)))(
  'the record %s has all its parts',
  (name) => {
    const small = name[0].toLowerCase() + name.slice(1)
    const codecs = Object.keys(C).filter((each) => new RegExp(`^${name}(From|$)`, 'i').test(each))
    const parts = {
      equals: civil[name].equals,
      Eq: civil[name].Eq,
      Show: civil[name].Show,
      'a codec for its record': codecs.some((each) => each.endsWith('Record')),
      'a codec for its text': codecs.some((each) => !each.includes('Record')),
      'an arbitrary': arbitrary[small],
      'a line in RECORDS of test/support/readers.ts': RECORDS[name],
    }
    expect(Object.keys(parts).filter((part) => !parts[part])).toEqual([])
  },
)

test.each(['esm', 'node', 'cjs'])(
  'the %s build has source maps, and the zone cache once',
  (format) => {
    const maps = readdirSync(`dist/${format}`, { recursive: true }).filter((name) =>
      name.endsWith('.js.map'),
    )
    const holdsCache = (name) =>
      JSON.parse(readFileSync(`dist/${format}/${name}`, 'utf8')).sources.some((file) =>
        file.endsWith('zone/rules.ts'),
      )
    expect([maps.length, maps.filter(holdsCache)]).toEqual([5, ['core.js.map']])
  },
)

test('`npm run api` keeps code that was added below the list of types', () => {
  const added = 'export const added = 1\n'
  const source = `export * from './a.js'\n${TYPES_HEADING}export type {\n  B,\n  C,\n} from './b.js'\n${added}`
  expect(splitEntry(source)).toEqual({
    own: `export * from './a.js'\n${added}`,
    present: [
      ['./b.js', 'B'],
      ['./b.js', 'C'],
    ],
  })
})
