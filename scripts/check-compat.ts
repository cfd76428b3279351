// Makes the same well-typed calls to the latest release and to this build.
import { readFileSync } from 'node:fs'
import { ALLOWED, allowanceFor, type Difference } from './compat/allowed.js'
import { compareCalls } from './compat/calls.js'
import { isInHistory, load, RELEASE } from './compat/releases.js'

const SHOWN_PER_EXPORT = Number(process.env.SHOW ?? 2)

const report = (differences: readonly Difference[]): void => {
  const shown = new Map<string, number>()
  for (const { subject, input, was, is } of differences) {
    shown.set(subject, (shown.get(subject) ?? 0) + 1)
    if ((shown.get(subject) ?? 0) <= SHOWN_PER_EXPORT)
      console.log(
        `  ${subject}: ${input.slice(0, 240)}\n    was ${was.slice(0, 200)}\n    is  ${is.slice(0, 200)}`,
      )
  }
}

const check = async (): Promise<boolean> => {
  const { differences, answered } = compareCalls(await load(RELEASE), await load())
  const breaks = differences.filter((difference) => !allowanceFor(difference))
  console.log(
    `${answered} answers of ${RELEASE}; ${differences.length - breaks.length} listed differences, ${breaks.length} breaks`,
  )
  report(breaks)
  const [used, changelog] = [
    new Set(differences.map(allowanceFor)),
    readFileSync('CHANGELOG.md', 'utf8'),
  ]
  const faults = ALLOWED.flatMap((allowance) => [
    ...(used.has(allowance) ? [] : [`no difference needs the entry "${allowance.step}"`]),
    ...(changelog.includes(`**${allowance.step}`)
      ? []
      : [`CHANGELOG.md has no step "${allowance.step}"`]),
  ])
  for (const fault of faults) console.log(`  ${fault}`)
  return breaks.length + faults.length === 0
}

if (isInHistory(RELEASE)) process.exitCode = Number(!(await check()))
else {
  console.log(
    `check:compat ${process.env.CI ? 'failed' : 'was skipped'}: this checkout's history lacks ${RELEASE}`,
  )
  process.exitCode = Number(Boolean(process.env.CI))
}
