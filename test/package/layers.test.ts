import { ESLint } from 'eslint'
import { expect, test } from 'vitest'

const eslint = new ESLint()

test.each([
  ['data/records/x', '../../ops/zone/rules.js', false],
  ['ops/x', '../text/iso/date.js', false],
  ['ops/zone/x', '../date-time.js', false],
  ['text/iso/x', '../../ops/duration.js', false],
  ['text/x', '../LocalDate.js', false],
  ['text/x', 'io-ts', false],
  ['codecs/x', 'fast-check', false],
  ['testing/x', '../codecs/text.js', false],
  ['ops/x', '../direct/shared/types.js', false],
  ['direct/x', 'io-ts', false],
  ['text/iso/x', '../../ops/zone/rules.js', true],
  ['text/x', '../ops/duration.js', true],
])('may %s import %s? %s', async (file, imported, allowed) => {
  const [{ errorCount }] = await eslint.lintText(`export { x } from '${imported}'`, {
    filePath: `src/${file}.ts`,
  })
  expect(errorCount === 0).toBe(allowed)
})
