// What a new process pays. BASELINE names another built checkout of this package, to time beside it.
import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { buildSync } from 'esbuild'
import type { ColdInput } from './cold/jobs.js'
import { seeded } from './inputs.js'
import { ZONE } from './library.js'
import { inProcess, table, times } from './timing.js'

const RIVALS = ['luxon', 'internationalized', 'date-fns']
const FOLDER = 'bench/.cache/cold'
const YEAR_IN_MINUTES = 525_960

const random = seeded(26)
const ZONES = Intl.supportedValuesOf('timeZone')
const input = (
  job: ColdInput['job'],
  count: number,
  from: number,
  years: number,
  zoneOf: (index: number) => unknown,
): ColdInput => ({
  job,
  zones: Array.from({ length: count }, (_, index) => String(zoneOf(index))),
  instants: Array.from(
    { length: count },
    () => Date.UTC(from, 0) + random(years * YEAR_IN_MINUTES) * 60_000,
  ),
})

const JOBS: Record<string, ColdInput> = {
  'import from the root': input('import', 0, 0, 0, String),
  'one instant in each zone': input('offsets', ZONES.length, 2024, 1, (index) => ZONES[index]),
  '1,000 instants over 57 years in one zone': input('offsets', 1000, 1970, 57, () => ZONE),
  '20,000 instants over 10 years and all zones': input(
    'offsets',
    20_000,
    2015,
    10,
    () => ZONES[random(ZONES.length)],
  ),
  'show 2,000 zoned values, with new options each time': input('table', 2000, 2024, 1, () => ZONE),
}

/** Plain JavaScript, since a loader would warm the process. */
const compiled = (name: string, folder = FOLDER): string => {
  const outfile = resolve(folder, `${name}.js`)
  buildSync({ entryPoints: [`bench/cold/${name}.ts`], outfile, format: 'esm' })
  return outfile
}

const LOADS = {
  '`import` of Luxon': ['', "await import('luxon')"],
  '`import`': ['', "await import('civil-ts')"],
  '`require`': ['', "require('civil-ts')"],
  '`import` of `direct`': ['', "await import('civil-ts/direct')"],
  '`import` of the codecs, after io-ts': [
    "await import('io-ts')",
    "await import('civil-ts/codecs')",
  ],
}

const loads = (rounds: number): string => {
  const files = Object.values(LOADS).map(([before, timed], at) => {
    const file = `${FOLDER}/load-${at}.js`
    const start =
      "import { createRequire } from 'node:module'\nconst require = createRequire(import.meta.url)"
    writeFileSync(
      file,
      [
        start,
        before,
        'const start = performance.now()',
        timed,
        'const cost = performance.now() - start',
        'console.log(cost)',
      ].join('\n'),
    )
    return file
  })
  const runs = Array.from({ length: 3 * rounds }, () =>
    files.map((file) => Number(inProcess(file))),
  )
  const best = files.map((_, at) => Math.min(...runs.map((run) => run[at] ?? NaN)))
  return table(
    ['Loading', 'ms', "Times Luxon's"],
    Object.keys(LOADS).map((title, at) => [
      title,
      (best[at] ?? NaN).toFixed(1),
      times((best[at] ?? NaN) / (best[0] ?? NaN)),
    ]),
  )
}

export const cold = (rounds: number): string[] => {
  const { BASELINE } = process.env
  const files = {
    'civil-ts': compiled('civil-ts'),
    ...(BASELINE && { baseline: compiled('civil-ts', resolve(BASELINE, '.cache/cold')) }),
    ...Object.fromEntries(RIVALS.map((name) => [name, compiled(name)])),
  }
  const [runner, inputFile] = [compiled('jobs'), `${FOLDER}/input.json`]
  const rows = Object.entries(JOBS).map(([title, job]) => {
    writeFileSync(inputFile, JSON.stringify(job))
    const best: Record<string, number> = {}
    let agreed: unknown
    for (let round = 0; round < rounds; round++)
      for (const [name, file] of Object.entries(files)) {
        const { cost, answers } = JSON.parse(
          inProcess('--expose-gc', runner, pathToFileURL(file).href, inputFile),
        ) as { cost: number; answers: unknown }
        assert.deepEqual(answers, (agreed ??= answers), `${name}: ${title}`)
        best[name] = Math.min(best[name] ?? Infinity, cost)
      }
    const lead = Math.min(...RIVALS.map((name) => best[name] ?? NaN)) / (best['civil-ts'] ?? NaN)
    return [title, ...Object.values(best).map((cost) => cost.toFixed(1)), times(lead)]
  })
  return [table(['In a new process, ms', ...Object.keys(files), 'Lead'], rows), loads(rounds)]
}
