import { execFile } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { textOf } from '../test/support/docs.js'

const FOLDER = 'integration/.cache/traps'
const COMPARES = 'sonarjs/values-not-convertible-to-numbers'
const SORTS = '@typescript-eslint/require-array-sort-compare'

const LINES = [
  ...['<', '<=', '>', '>='].map((operator) => [`a ${operator} b`, COMPARES]),
  ['now <= now', COMPARES],
  ['[a, b].sort()', SORTS],
  ['[a, b].toSorted()', SORTS],
  ['`${a}`', '@typescript-eslint/restrict-template-expressions'],
  ['PartialDateTime.isBefore(part)(part) ? 1 : 0', '@typescript-eslint/no-unnecessary-condition'],
  // The page says that these get through.
  ['a === b'],
  ['[a].includes(b)'],
  ['new Map([[a, 1]]).get(b)'],
  // The right ways.
  ['LocalDate.isBeforeOrEqual(b)(a)'],
  ['[a, b].sort(LocalDate.Ord.compare)'],
  ['a.year <= b.year'],
]

test("the page's ESLint settings catch what it says, and no more", async () => {
  const source = [
    "import { LocalDate, PartialDateTime, type DateTime } from 'civil-ts'",
    'declare const a: LocalDate, b: LocalDate, now: DateTime, part: PartialDateTime',
    ...LINES.map(([line], index) => `export const case${index} = ${line}`),
  ]
  const compilerOptions = { strict: true, target: 'es2023', module: 'nodenext', types: [] }
  mkdirSync(FOLDER, { recursive: true })
  writeFileSync(
    `${FOLDER}/eslint.config.js`,
    /^```js\n(.*?)^```/ms.exec(textOf('docs/traps.md'))[1],
  )
  writeFileSync(`${FOLDER}/tsconfig.json`, JSON.stringify({ compilerOptions }))
  writeFileSync(`${FOLDER}/sample.ts`, source.join('\n'))

  const eslint = ['../../../node_modules/eslint/bin/eslint.js', '--format', 'json', 'sample.ts']
  const { stdout } = await promisify(execFile)(process.execPath, eslint, { cwd: FOLDER }).catch(
    (failure) => failure,
  )
  const [{ messages }] = JSON.parse(stdout)
  const rulesAt = (index) =>
    messages.filter(({ line }) => line === index + 3).map(({ ruleId }) => ruleId)
  expect(LINES.map(([line], index) => [line, rulesAt(index)])).toEqual(
    LINES.map(([line, rule]) => [line, rule ? expect.arrayContaining([rule]) : []]),
  )
})
