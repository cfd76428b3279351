import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import * as civil from 'civil-ts'
import * as C from 'civil-ts/codecs'
import * as direct from 'civil-ts/direct'
import { expect, test } from 'vitest'
import { deadLinksIn } from '../../scripts/links.js'
import { EXPORTS, FALLIBLE, OVERRIDES } from '../../scripts/public-api.js'
import { firstExampleOf } from '../../scripts/readme.js'
import { CATEGORIES, REFERENCE } from '../../scripts/reference/pages.js'
import { FOREIGN } from '../../scripts/reference/types.js'
import { needsTools, PAGES, programsOf, runExamples, textOf, withPrelude } from '../support/docs.js'

test.each([
  ...PAGES.flatMap(programsOf).filter(([, code]) => !needsTools(code)),
  ...EXPORTS.filter(({ examples }) => examples.length > 0).map(({ module, name, examples }) => [
    `${module}.${name}`,
    withPrelude(examples.join('\n')),
  ]),
])('the examples of %s give what they show', (_, code) => runExamples(code))

test.each(PAGES)('the links and the names in %s exist', (page) => {
  expect(deadLinksIn(page)).toEqual([])
  // The first column of the migration page has the names of other libraries.
  const own = page.includes('migration') ? textOf(page).replace(/^\|.*?\|/gm, '') : textOf(page)
  const names = [...own.matchAll(/(?<![.\w])([A-Z]\w+)\.(?!ts\b)([a-zA-Z]\w*)/g)].filter(
    ([, module]) => module in civil,
  )
  expect(
    names
      .filter(([, module, name]) => name !== module && !(name in direct[module]))
      .map(([name]) => name),
  ).toEqual([])
})

test("the README's first example runs as it stands, under plain Node", () => {
  const { code, prints } = firstExampleOf('README.md')
  mkdirSync('.cache', { recursive: true })
  writeFileSync('.cache/readme.mjs', code)
  expect(execFileSync(process.execPath, ['.cache/readme.mjs'], { encoding: 'utf8' }).trim()).toBe(
    prints,
  )
})

test('the README leads to every page', () => {
  expect(PAGES.slice(1).filter((page) => !textOf('README.md').includes(`](${page})`))).toEqual([])
})

test('the reference is what `npm run docs` would write, and its links lead somewhere', () => {
  const names = readdirSync('docs/api')
  expect(names.sort()).toEqual(Object.keys(REFERENCE).sort())
  expect(names.filter((name) => textOf(`docs/api/${name}`) !== REFERENCE[name])).toEqual([])
  expect(names.flatMap((name) => deadLinksIn(`docs/api/${name}`))).toEqual([])
})

const BUILT_IN =
  'Array Date Error Exclude Extract Intl Iterable NoInfer NonNullable Omit Partial Pick PromiseLike Readonly Record Required Symbol WeakSet'

test('the reference spells out each signature, and defines every type that it names', () => {
  const headings = [...REFERENCE['types.md'].matchAll(/^### (\w+)/gm)].map(([, name]) => name)
  expect(new Set(headings).size).toBe(headings.length)
  const known = new Set([...headings, ...Object.values(FOREIGN).flat(), ...BUILT_IN.split(' ')])
  // The first block under each name is its signature or its definition.
  const blocks = Object.values(REFERENCE).flatMap((page) =>
    [...page.matchAll(/^### (.*)\n[^]*?^```ts\n([^]*?)^```/gm)].map(([, name, code]) => ({
      name,
      code: code.replace(/\/\*[^]*?\*\/|\/\/.*|'[^'\n]*'/g, ''),
    })),
  )
  expect(blocks.length).toBeGreaterThan(700)
  const undefinedIn = ({ name, code }) => {
    const parameters =
      code.match(/(?<=infer |\[)[A-Z]\w*|(?<=[<,]\s*)[A-Z]\w*(?= extends| =)/g) ?? []
    return (
      code
        .replace(/`[^`]*`/g, (text) => text.match(/\$\{[^}]*\}/g)?.join() ?? '')
        .match(/(?<![.\w])[A-Z]\w+/g) ?? []
    )
      .filter((type) => !known.has(type) && !parameters.includes(type))
      .filter((type) => !new RegExp(`^(type|interface) \\w+<[^>]*\\b${type}\\b`).test(code))
      .map((type) => `${name}: ${type}`)
  }
  expect(blocks.flatMap(undefinedIn)).toEqual([])
  expect(
    blocks.filter(({ code }) =>
      /^(?!type|interface)[^]*\b(Reader|Relation|\w*Update|Plus)\b/.test(code),
    ),
  ).toEqual([])
})

test(`every export has a @category: ${CATEGORIES.join(', ')}`, () => {
  const values = [...EXPORTS, ...OVERRIDES].filter(
    ({ isValue, module }) => isValue && module !== 'index',
  )
  expect(
    values
      .filter(({ category }) => !CATEGORIES.includes(category))
      .map(({ module, name }) => `${module}.${name}`),
  ).toEqual([])
})

test('just the functions that can fail have an @error', () => {
  const names = (exports) => exports.map(({ module, name }) => `${module}.${name}`)
  expect(
    names(EXPORTS.filter((each) => each.errors.length > 0 !== FALLIBLE.includes(each))),
  ).toEqual([])
})

// What its name and its one line say in full, or what is used as a sibling with an example is.
const OBVIOUS = [
  /^[A-Z]/,
  /^(is\w*|equals|min|max|epoch|zero|midnight|noon|empty|utc|system|allDay|negate|abs|size)$/,
  /^(dayOfYear|daysIn\w+|inLeapYear|quarter|m(illi|icro)second|date|time|local|offset)$/,
  /^(to(Iso|Rfc\d+|Sql)(With)?|toDate|toNanoseconds|fromRfc\d+|fromSql|fromTemporal)$/,
  /^(from|to)(Epoch\w+|\w+OfDay)$/,
  /^(duration|localDateTime|localTime|partialDateTime|period|timeZone)$/,
]

test('every export has an example, but for the obvious', () => {
  const bare = EXPORTS.filter(({ isValue, examples }) => isValue && examples.length === 0)
  expect(
    bare
      .filter(({ name }) => !OBVIOUS.some((names) => names.test(name)))
      .map(({ module, name }) => `${module}.${name}`),
  ).toEqual([])
})

test("the README's figures are those of the page on performance", () => {
  const [readme, page] = ['README.md', 'docs/performance.md'].map(textOf)
  const cellsOf = (title) =>
    page
      .split('\n')
      .find((line) => line.split('|')[1]?.includes(title))
      .split('|')
      .slice(2)
  const numberIn = (text) => Number(/\d[\d,.]*/.exec(text)[0].replaceAll(',', ''))
  const kB = (cell) => Math.round(numberIn(cell) / 1000)
  const [pipelines, breadth, operations] = Array.from(
    page.matchAll(/mean of the lead is \*\*(.*?)\*\*/g),
    ([, lead]) => lead,
  )
  const [ours, luxon] = cellsOf('import from the root')
    .slice(0, 2)
    .map((cell) => Math.round(numberIn(cell)))
  const [picker, rival] = cellsOf('date picker').slice(0, 2).map(kB)
  const claims = [
    `run ${pipelines} as fast as the fastest`,
    `the least is ${/least lead is (\S+×)/.exec(page)[1]}`,
    `${breadth} as fast over ${/has (\d+) jobs/.exec(page)[1]} jobs, and loses ${/loses (\d+) of the jobs/.exec(page)[1]}`,
    `run ${operations} as fast, over 30 jobs. It loses ${/loses (\d+) of them/.exec(page)[1]} of them`,
    `with patterns, the lead is ${/with patterns, the mean is (\S+×)/.exec(page)[1]}`,
    `${ours} ms, against Luxon's ${luxon}`,
    `${picker} kB gzipped to a bundle, against ${rival} kB`,
    `${kB(cellsOf('add a month')[0])} kB to read`,
    `${kB(cellsOf('the whole library')[0])} kB for the whole`,
    `ships ${kB(cellsOf('the root, with esbuild')[0])} kB`,
  ]
  expect(claims.filter((claim) => !readme.includes(claim))).toEqual([])
})

test('the traps that have no example are real', () => {
  const { DateTime, Interval, LocalDate, orThrow } = civil
  const zoned = orThrow(DateTime.fromIso('2024-03-25T09:00[Europe/Paris]'))
  const stored = orThrow(C.DateTimeFromRFC3339.decode(C.DateTimeFromRFC3339.encode(zoned)))
  const [exact, drifted] = [zoned, stored].map((value) =>
    orThrow(DateTime.plus({ weeks: 1 })(value)),
  )
  const [born, today] = [LocalDate.literal('2020-02-29'), LocalDate.literal('2021-02-28')]
  const texts = ['00', '00.5', '00.55'].map((second) =>
    C.DateTimeFromRFC3339.encode(DateTime.literal(`2024-01-01T00:00:${second}Z`)),
  )
  expect([
    DateTime.unitsUntil('hours', drifted)(exact),
    Date.parse(C.DateTimeFromISOString.encode(orThrow(DateTime.inZone('UTC')(zoned)))),
    texts.toSorted(),
    LocalDate.unitsUntil('years', born, today),
    Interval.stepIndex(born, { years: 1 })(today).right,
  ]).toEqual([1, NaN, texts.toReversed(), 0, 1])
})
