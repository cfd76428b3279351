import { expect, test } from 'vitest'
import { withEsbuild, withRollup } from '../../bench/bundle.js'
import { EXPORTS, supportingTypes } from '../../scripts/public-api.js'

test('the public API is the one listed: after adding to it, run `npm run api`', async () => {
  const lines = EXPORTS.map(({ module, name, text }) => `${module}.${name}: ${text}`)
  await expect(`${[...lines, '', ...supportingTypes()].join('\n')}\n`).toMatchFileSnapshot(
    '../fixtures/public-api.txt',
  )
})

test('every export has a doc comment', () => {
  expect(EXPORTS.length).toBeGreaterThan(400)
  expect(
    EXPORTS.filter(({ summary }) => !summary).map(({ module, name }) => `${module}.${name}`),
  ).toEqual([])
})

test.each([
  ['esbuild', withEsbuild, "import * as LocalDateTime from 'civil-ts/LocalDateTime'"],
  ['Rollup', withRollup, "import { LocalDateTime } from 'civil-ts'"],
])('%s bundles patterns and parseLoose only for those who use them', async (_, bundle, imports) => {
  const found = async (...names) => {
    const code = await bundle(
      `${imports}; export default [${names.map((name) => `LocalDateTime.${name}`)}]`,
    )
    return ['cannot use the pattern', 'set order'].map((phrase) => code.includes(phrase))
  }
  expect(
    await found('fromIso', 'fromSql', 'plus', 'atZone', 'round', 'toLocaleString', 'toIso'),
  ).toEqual([false, false])
  expect(await found('parse')).toEqual([true, false])
  expect(await found('parseLoose')).toEqual([false, true])
})
