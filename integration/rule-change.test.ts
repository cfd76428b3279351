// Node 20 and the newest Node have different rules for Vancouver and Casablanca from late 2026 on.
import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'

const PROGRAM = 'integration/support/stored-zones.js'
const run = (command, words, input?) =>
  execFileSync(command, words, { input, encoding: 'utf8', maxBuffer: 2 ** 28 })
    .trim()
    .split('\n')
    .at(-1)

test.runIf(process.version.startsWith('v20.'))(
  'what Node 20 stored opens under the newest Node',
  () => {
    const stored = run(process.execPath, [PROGRAM, 'store'])
    const [before, after] = [
      stored,
      run('sh', ['scripts/newest-node.sh', 'node', PROGRAM, 'open'], stored),
    ].map((text) => JSON.parse(text))
    for (const zone of ['Vancouver', 'Casablanca'])
      expect(
        before.filter((each, at) => after[at].isStale && JSON.stringify(each.stored).includes(zone))
          .length,
        `the rules of ${zone} differ`,
      ).toBeGreaterThan(5)
    expect(before.length).toBeGreaterThan(1500)
    const changed = before.filter(({ meaning }, at) => `${meaning}` !== `${after[at].meaning}`)
    expect(changed.slice(0, 3).map(({ stored }) => JSON.stringify(stored))).toEqual([])
  },
)
