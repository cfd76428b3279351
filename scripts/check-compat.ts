// Runs each release beside this build. With two commits as arguments, it runs the first beside the second.
import { ALLOWED, allowanceFor, type Difference } from './compat/allowed.js'
import { compareCalls } from './compat/calls.js'
import { compareLocales } from './compat/locales.js'
import { isInHistory, load, RELEASES, type Build } from './compat/releases.js'
import { compareStored } from './compat/stored.js'
import { compareTypes } from './compat/types.js'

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

const check = (old: Build, now: Build): boolean => {
  const [calls, locales, stored, types] = [
    compareCalls(old, now),
    compareLocales(old, now),
    compareStored(old, now),
    compareTypes(old, now),
  ]
  const all = [calls, locales, stored, types].flatMap(({ differences }) => differences)
  const breaks = all.filter((difference) => !allowanceFor(old.name, difference))
  console.log(
    `${now.name} against ${old.name}: ${calls.answered + locales.answered} answers, ${stored.opened} stored values, ${types.compiled} typed uses; ${all.length - breaks.length} listed differences, ${breaks.length} breaks`,
  )
  report(breaks)
  const used = new Set(all.map((difference) => allowanceFor(old.name, difference)))
  const idle = ALLOWED.filter((each) => each.releases.includes(old.name) && !used.has(each))
  for (const { reason } of idle) console.log(`  this allowance does not apply to it: ${reason}`)
  return breaks.length + idle.length === 0
}

const [from, to] = process.argv.slice(2)
const commits = from ? [from] : RELEASES
if (commits.every(isInHistory)) {
  const now = await load(to)
  for (const commit of commits) if (!check(await load(commit), now)) process.exitCode = 1
} else console.log('check:compat was skipped: this checkout lacks the git history of the releases')
