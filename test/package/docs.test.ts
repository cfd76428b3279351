import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { runInThisContext } from 'node:vm'
import * as civil from 'civil-ts'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { EXPORTS } from '../../scripts/public-api.js'
import { complaintsAbout } from '../support/compile.js'

// A page's `ts` blocks run as one program. A `// => value` comment is checked against the
// expression before it. The names in PRELUDE need no import.

const PRELUDE = [
  ...Object.keys(civil).map((name) => [name, `import { ${name} } from 'civil-ts'`]),
  ['C', "import * as C from 'civil-ts/codecs'"],
  ['oracle', "import { oracle } from 'civil-ts/testing'"],
  ['arbitrary', "import { arbitrary } from 'civil-ts/testing'"],
  ['fc', "import fc from 'fast-check'"],
  ['t', "import * as t from 'io-ts'"],
  ['E', "import * as E from 'fp-ts/lib/Either.js'"],
  ['O', "import * as O from 'fp-ts/lib/Option.js'"],
  ['pipe', "import { pipe } from 'fp-ts/lib/function.js'"],
]

const withPrelude = (code) =>
  [
    ...PRELUDE.filter(
      ([name]) => !new RegExp(`^import .*\\b${name}\\b.* from `, 'm').test(code),
    ).map(([, line]) => line),
    code,
  ].join('\n')

const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]
const textOf = (page) => readFileSync(page, 'utf8')

const PROGRAMS = Object.fromEntries(
  [
    ...pages.map((page) => [
      page,
      [...textOf(page).matchAll(/^```ts\n(.*?)^```/gms)].map(([, code]) => code).join('\n'),
    ]),
    ...EXPORTS.map(({ module, name, examples }) => [`${module}.${name}`, examples.join('\n')]),
  ]
    .filter(([, code]) => code)
    // The README's short paths to fp-ts are for bundlers, and `npm run size` runs them through one.
    .map(([name, code]) => [
      name,
      withPrelude(code.replace(/'fp-ts\/(\w+)'/g, "'fp-ts/lib/$1.js'")),
    ]),
)

const withChecks = (code) =>
  ts
    .createSourceFile('example.ts', code, ts.ScriptTarget.Latest)
    .statements.reduceRight((text, { pos, end, expression }) => {
      const shown = /^\s*\/\/ => (.*(?:\n\/\/ {2,}.*)*)/
        .exec(code.slice(end))?.[1]
        .replaceAll('\n//', '')
      return shown && expression
        ? `${text.slice(0, pos)}\n;check(${code.slice(pos, end)}, ${shown});${text.slice(end)}`
        : text
    }, code)

test.each(Object.entries(PROGRAMS))('the examples of %s give what they show', async (_, code) => {
  const { outputText } = ts.transpileModule(withChecks(code), {
    compilerOptions: {
      module: ts.ModuleKind.CommonJS,
      target: ts.ScriptTarget.ES2022,
      esModuleInterop: true,
    },
  })
  const modules = {}
  for (const [, name] of outputText.matchAll(/require\("(.*?)"\)/g))
    modules[name] = { ...(await import(name)), __esModule: true }
  let checks = 0
  const check = (actual, shown) => (checks++, expect(actual).toEqual(shown))
  runInThisContext(`(require, exports, check) => {${outputText}\n}`)(
    (name) => modules[name],
    {},
    check,
  )
  expect(checks).toBeGreaterThan(0)
  expect(checks).toBe(code.split('// =>').length - 1)
})

test('the examples compile', () => {
  expect(complaintsAbout(PROGRAMS)).toEqual([])
})

test.each(pages)('the links and the names in %s exist', (page) => {
  const links = [...textOf(page).matchAll(/\]\(([^)#:]+)[)#]/g)].map(([, link]) =>
    join(dirname(page), link),
  )
  expect(links.filter((link) => !existsSync(link))).toEqual([])
  // The first column of the migration page has the names of other libraries.
  const own = page.includes('migration') ? textOf(page).replace(/^\|.*?\|/gm, '') : textOf(page)
  const names = [...own.matchAll(/(?<![.\w])([A-Z]\w+)\.(?!ts\b)([a-zA-Z]\w*)/g)].filter(
    ([, module]) => module in civil,
  )
  expect(
    names.filter(([, module, name]) => !(name in civil[module])).map(([name]) => name),
  ).toEqual([])
})
