// The types of records, under the oldest compiler that is supported and under the newest.
import { spawnSync } from 'node:child_process'
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { afterAll, describe, expect, test } from 'vitest'

const TYPES = [
  ...'LocalDate LocalTime LocalDateTime DateTime ZonedDateTime Duration Period DateStep Offset TimeZone Pattern'.split(
    ' ',
  ),
  ...'PartialDateTime Interval TimeWindow BusinessDays BusinessHours Recurrence'.split(' '),
]

/** Each with the code of its error. `T` is the type, and `a` and `b` are values of it. */
const MISTAKES = [
  ...['<', '<=', '>', '>='].map((operator) => [`a ${operator} b`, 2469]),
  ['`${a}`', 2731],
  ["'due ' + a", 2469],
  ['({ ...a, day: 99 })', 2698],
  ['{ interface X extends T {} }', 2312],
  ["{ const c: T = null as unknown as Omit<Exclude<T, symbol>, ' brand'> }", 2322],
  ['(yes ? a : b) <= b', 2469],
  ['[a, b][0] <= b', 2469],
  ['[a, b].filter((each) => each <= b)', 2469],
  ['(<R extends T>(c: R, d: R) => c <= d)', 2469],
]

const LINES = [
  ...TYPES.flatMap((type) =>
    MISTAKES.map(([code, error]) => [
      `{ type T = civil.${type}; const [a, b] = [any<T>(), any<T>()]; ${code} }`,
      error,
    ]),
  ),
  ['any<civil.Interval<civil.LocalDate>>().end <= any<civil.LocalDate>()', 2469],
  ["civil.LocalDate.toIso({ _tag: 'LocalDate', year: 2024, month: 1, day: 1 })", 2345],
]

const programFor = (entry) =>
  [
    `import * as civil from '${entry}'; declare const any: <A>() => A, yes: boolean;`,
    ...LINES.map(([code]) => `${code};`),
  ].join('\n')

mkdirSync('integration/.cache', { recursive: true })
const folder = mkdtempSync(resolve('integration/.cache/types-'))
afterAll(() => rmSync(folder, { recursive: true }))

describe.each(['typescript-5.4', 'typescript-newest'])('%s', (compiler) => {
  const check = (files, options) => {
    const compilerOptions = {
      strict: true,
      skipLibCheck: true,
      target: 'es2022',
      module: 'node16',
      types: [],
      ...options,
    }
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }))
    const tsc = resolve('integration/node_modules', compiler, 'bin/tsc')
    const { stdout, stderr } = spawnSync(process.execPath, [tsc, '-p', '.', '--pretty', 'false'], {
      cwd: folder,
      encoding: 'utf8',
    })
    return stdout + stderr
  }

  test('each mistake fails to compile, for every record and through both imports', () => {
    const files = { 'root.mts': 'civil-ts', 'direct.mts': 'civil-ts/direct' }
    for (const [file, entry] of Object.entries(files))
      writeFileSync(join(folder, file), programFor(entry))
    const found = check(Object.keys(files), { noEmit: true }).matchAll(
      /^(\w+\.mts)\((\d+),\d+\): error TS(\d+)/gm,
    )
    expect(Array.from(found, (each) => each.slice(1).join(' ')).sort()).toEqual(
      Object.keys(files)
        .flatMap((file) => LINES.map(([, error], at) => `${file} ${at + 2} ${error}`))
        .sort(),
    )
  })

  test('records pass through other tools, and survive declaration emit', () => {
    copyFileSync('integration/types/tools.mts', join(folder, 'tools.mts'))
    expect(check(['tools.mts'], { declaration: true })).toBe('')
    const { stdout, stderr } = spawnSync(process.execPath, ['tools.mjs'], {
      cwd: folder,
      encoding: 'utf8',
    })
    expect(stdout + stderr).toBe(
      `${Array(5).fill('2024-02-29')} 2024-02-28/2024-03-02 PT1H 2024-02-28\n`,
    )
  })
})
