import { resolve } from 'node:path'
import { expect, test } from 'vitest'
import { withEsbuild, withRollup } from '../../scripts/bundle.js'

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

test('relative text, ranges and compact amounts are bundled only for those who use them', async () => {
  const phrases = ['RelativeTimeFormat', 'formatRange', 'not a unit of time', 'set abbreviations']
  const found = async (names) => {
    const code = await withRollup(
      `import { DateTime, Duration, Interval } from 'civil-ts'; export default [${names}]`,
    )
    return phrases.filter((phrase) => code.includes(phrase))
  }
  expect(
    await found('DateTime.toLocaleString, Duration.fromIso, Duration.toCompact, Interval.toIso'),
  ).toEqual([])
  expect(
    await found(
      'DateTime.toRelativeString, Interval.toLocaleString, Duration.parseLoose, DateTime.parseLoose',
    ),
  ).toEqual(phrases)
})

test.each([
  ['esbuild', withEsbuild],
  ['Rollup', withRollup],
])('with %s, an import that is not used bundles to nothing', async (_, bundle) => {
  const files = ['core', 'direct/core'].map(
    (name) => `import ${JSON.stringify(resolve(`dist/esm/${name}.js`))}`,
  )
  const entries = ['civil-ts', 'civil-ts/direct', 'civil-ts/DateTime', 'civil-ts/direct/DateTime']
  const unused = entries.map((entry, at) => `import * as unused${at} from '${entry}'`)
  expect((await bundle([...files, ...unused].join(';'))).trim()).toBe('')
})

test('a codec brings no other codec', async () => {
  const code = await withEsbuild("export { LocalDateFromISOString } from 'civil-ts/codecs'")
  expect([...new Set(code.match(/"\w+From[A-Z]\w+"/g))]).toEqual(['"LocalDateFromISOString"'])
})
