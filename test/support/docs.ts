import { readdirSync, readFileSync } from 'node:fs'
import { runInThisContext } from 'node:vm'
import * as civil from 'civil-ts'
import ts from 'typescript'
import { expect } from 'vitest'
import { blocksIn, withPackage } from '../../scripts/blocks.js'
import { withResults } from '../../scripts/results.js'

// A page's `ts` blocks run as one program. A block after `<!-- run with a b -->` is a program of its
// own, once with each of those packages: `effect-3` stands in for `effect`. A `// => value` comment
// is checked against the expression before it. The names in PRELUDE need no import.

const PRELUDE = [
  ...Object.keys(civil).map((name) => [name, `import { ${name} } from 'civil-ts'`]),
  ['C', "import * as C from 'civil-ts/codecs'"],
  ['oracle', "import { oracle } from 'civil-ts/testing'"],
  ['arbitrary', "import { arbitrary } from 'civil-ts/testing'"],
  ['fc', "import fc from 'fast-check'"],
  ['t', "import * as t from 'io-ts'"],
  ['E', "import * as E from 'fp-ts/lib/Either.js'"],
  ['O', "import * as O from 'fp-ts/lib/Option.js'"],
  ['RA', "import * as RA from 'fp-ts/lib/ReadonlyArray.js'"],
  ['flow', "import { flow } from 'fp-ts/lib/function.js'"],
  ['pipe', "import { pipe } from 'fp-ts/lib/function.js'"],
]

export const withPrelude = (code) =>
  [
    ...PRELUDE.filter(
      ([name]) => !new RegExp(`^import [^']*\\b${name}\\b[^']* from `, 'm').test(code),
    ).map(([, line]) => line),
    code,
  ].join('\n')

/** The pages that people write. The reference is made from comments, whose examples run by themselves. */
export const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]

const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'))

/** Whether a program imports a package that only `integration` installs. */
export const needsTools = (code) =>
  Array.from(code.matchAll(/ from '((?:@[\w-]+\/)?[^'/]+)/g), ([, name]) => name).some(
    (name) => !(name in devDependencies) && !/^(civil-ts|node:)/.test(name),
  )

export const textOf = (page) => readFileSync(page, 'utf8')

export const programsOf = (page) => {
  const blocks = blocksIn(textOf(page)).filter(({ language }) => language === 'ts')
  const shared = blocks
    .flatMap(({ packages, code }) => (packages.length > 0 ? [] : code))
    .join('\n')
  const own = blocks.flatMap(({ packages, code }, index) =>
    packages.map((name) => [`${page}, block ${index + 1}, with ${name}`, withPackage(code, name)]),
  )
  return [[page, shared], ...own]
    .filter(([, code]) => code)
    .map(([name, code]) => [name, withPrelude(code)])
}

const withChecks = (code) => withResults(code, (actual, shown) => `check(${actual}, ${shown})`)

/** Runs a program, and gives what it exports. */
export const runExamples = async (code, load = (name) => import(name)) => {
  const { outputText } = ts.transpileModule(withChecks(code), {
    compilerOptions: {
      module: ts.ModuleKind.CommonJS,
      target: ts.ScriptTarget.ES2022,
      esModuleInterop: true,
    },
  })
  const [modules, exports] = [{}, {}]
  for (const [, name] of outputText.matchAll(/require\("(.*?)"\)/g))
    modules[name] = { ...(await load(name)), __esModule: true }
  let checks = 0
  const check = (actual, shown) => (checks++, expect(actual).toEqual(shown))
  await runInThisContext(`async (require, exports, check) => {${outputText}\n}`)(
    (name) => modules[name],
    exports,
    check,
  )
  expect(checks).toBeGreaterThan(0)
  expect(checks).toBe(code.split('// =>').length - 1)
  return exports
}
