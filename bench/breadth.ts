// Nanoseconds for a call of each job, ours and each peer's, all in one process: breadth.ts [PATTERN]
// A key is a job, a tab, and who does it.
import assert from 'node:assert/strict'
import { AMOUNTS } from './breadth/amounts.js'
import { answerOf } from './breadth/answers.js'
import { CODECS } from './breadth/codecs.js'
import { LOCAL } from './breadth/local.js'
import { SCHEDULES } from './breadth/schedules.js'
import { many } from './breadth/setup.js'
import { TEXT } from './breadth/text.js'
import { ZONES } from './breadth/zones.js'
import type * as loop from './loop.js'
import { time } from './timing.js'

const JOBS = [...LOCAL, ...ZONES, ...AMOUNTS, ...TEXT, ...SCHEDULES, ...CODECS]
const only = new RegExp(process.argv[2] ?? '')

// Every job runs before any is timed, so that shared code has met every type, as in an application.
for (const { title, ours, peers, calls } of JOBS) {
  const answers = many(calls, (at) => answerOf(ours(at)))
  assert.equal(answers.includes('refused'), /refuse|bad time|wrong/.test(title), title)
  for (const [name, way] of Object.entries(peers))
    assert.deepEqual(
      answers,
      many(calls, (at) => answerOf(way(at))),
      `${title}: ${name}`,
    )
}

const costs: Record<string, number> = {}
for (const { title, ours, peers, calls } of JOBS.filter((job) => only.test(job.title)))
  for (const [name, way] of Object.entries({ 'civil-ts': ours, ...peers })) {
    const key = `${title}\t${name}`
    // A fresh copy of the loop, so that no job inherits another's call site.
    const { each } = (await import(`./loop.js?${encodeURIComponent(key)}`)) as typeof loop
    const [places, output] = [many(calls, (at) => at), many<unknown>(calls, () => null)]
    costs[key] =
      time(() => each(way as loop.Operation, places, places, output), undefined, 50) / calls
  }
console.log(JSON.stringify(costs))
