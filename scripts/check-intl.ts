// Sweeps every language that `Intl` has, or every Nth, in child processes: an abort cannot be caught.
import { spawnSync } from 'node:child_process'
import { LANGUAGES } from './intl/languages.js'
import { MOST_USED, readBack } from './intl/read-back.js'

/** Their patterns hold fields that V8 has no name for. */
const AWKWARD = ['gd', 'gl', 'ksh', 'my']
const BATCH = 10

const every = Number(process.argv[2] ?? 1)
const languages = LANGUAGES.filter((tag, index) => index % every === 0 || AWKWARD.includes(tag))
const faults: string[] = []
let written = 0
for (let start = 0; start < languages.length; start += BATCH) {
  const batch = languages.slice(start, start + BATCH)
  const { status, signal, stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', 'tsx', 'scripts/intl/sweep.ts', ...batch],
    { encoding: 'utf8', maxBuffer: 2 ** 28 },
  )
  const lines = stdout.trim().split('\n')
  if (status === 0) written += Number(lines.pop())
  else lines.push(`${batch.join()} ended with ${signal ?? status}: ${stderr.slice(0, 500)}`)
  faults.push(...lines)
}

// Persian dates are in a calendar that is refused.
const tallies = MOST_USED.filter((tag) => tag !== 'fa').map(readBack)
const read = tallies.reduce((sum, tally) => sum + tally.read, 0)
const share = read / tallies.reduce((sum, tally) => sum + tally.refused.length, read)
console.log(`parseLoose reads back ${(share * 100).toFixed(1)}% in the most used languages`)
if (!(share >= 0.97)) faults.push('that is less than 97%')
faults.push(...tallies.flatMap((tally) => tally.misread))

for (const fault of faults) console.log(fault)
console.log(`${languages.length} languages, ${written} texts, ${faults.length} faults`)
if (faults.length > 0 || !(written > 0)) process.exitCode = 1
