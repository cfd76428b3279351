// Times one library on the pipelines: pipelines.ts PEER, `direct`, or the path of a build of this package
import assert from 'node:assert/strict'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import type * as Civil from 'civil-ts'
import { makeInputs } from './inputs.js'
import type * as loop from './loop.js'
import { pipelinesOf } from './pipelines/civil-ts.js'
import type { Pipelines } from './pipelines/jobs.js'
import { PEERS } from './pipelines/peers.js'
import { time } from './timing.js'

const [name = '.'] = process.argv.slice(2)
const pipelines =
  (name === 'direct' ? (await import('./pipelines/direct.js')).default : await PEERS[name]?.()) ??
  pipelinesOf(
    (await import(pathToFileURL(resolve(name, 'dist/node/index.js')).href)) as typeof Civil,
  )

const COUNT = 2000
const { inputs } = makeInputs(COUNT)
const ARGUMENTS: Record<keyof Pipelines, readonly [unknown[], unknown[]]> = {
  monthEnd: [inputs.dates, inputs.months],
  dayStart: [inputs.timestamps, inputs.days],
  weekKey: [inputs.millis, inputs.millis],
  reminder: [inputs.walls, inputs.days],
  nights: [inputs.timestamps, inputs.otherTimestamps],
  invoice: [inputs.european, inputs.days],
}

const [results, outputs]: [Record<string, number>, Record<string, unknown[]>] = [{}, {}]
for (const [key, [first, second]] of Object.entries(ARGUMENTS)) {
  const operation = pipelines[key as keyof Pipelines] as loop.Operation
  const { each } = (await import(`./loop.js?${key}`)) as typeof loop
  const output = (outputs[key] = new Array<unknown>(COUNT).fill(null))
  results[key] = time(() => each(operation, first, second, output), undefined, 250) / COUNT
}

// Afterward, so that a second library disturbs no timing.
const judge = (await PEERS[name === 'luxon' ? 'js-joda' : 'luxon']?.()) as Pipelines
for (const [key, output] of Object.entries(outputs)) {
  const [first, second] = ARGUMENTS[key as keyof Pipelines]
  const answer = judge[key as keyof Pipelines] as loop.Operation
  assert.deepEqual(
    output.slice(0, 300),
    first.slice(0, 300).map((value, at) => answer(value, second[at])),
    `${name}: ${key}`,
  )
}
console.log(JSON.stringify(results))
