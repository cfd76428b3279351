// Times one library, or the floor, on its workloads: measure.ts LIBRARY COUNT [WORKLOAD…]
import assert from 'node:assert/strict'
import { makeInputs } from './inputs.js'
import type { Library } from './library.js'
import type * as loop from './loop.js'
import { time } from './timing.js'
import { KEYS, WORKLOADS } from './workloads.js'

const [name, count, ...only] = process.argv.slice(2)
const { inputs, answers } = makeInputs(Number(count))
const { default: library } = (await import(
  name === 'floor' ? './floor.js' : `./libraries/${name}.js`
)) as { default: Library }

const heap = (): number => {
  globalThis.gc?.()
  return process.memoryUsage().heapUsed
}

const results: Record<string, number> = {}
for (const key of KEYS.filter(
  (each) => each in library && (only.length === 0 || only.includes(each)),
)) {
  const { args, show, fresh } = WORKLOADS[key]
  const operation = library[key] as loop.Operation
  // A fresh copy of the loop for each workload, so that none inherits another's call sites.
  const { each, KEPT } = (await import(`./loop.js?${key}`)) as typeof loop
  let given = args(library, inputs)
  let output = new Array<unknown>(KEPT).fill(null)
  const run = () =>
    (output = key.startsWith('sort')
      ? (operation(given[0], undefined) as unknown[])
      : each(operation, given[0], given[1] ?? given[0], output))
  heap()
  results[key] = time(run, () => fresh && (given = args(library, inputs))) / Number(count)
  if (name === 'floor') continue
  // The results of the last timed block are the ones checked.
  const shown = output.map((value) => (show ? show(library, value) : value))
  assert.deepEqual(shown, answers[key]().slice(-shown.length), `${name}: ${key}`)
}

const before = heap()
const kept = inputs.dates.map((text) => library.readDate(text))
// Less the array's own slot.
results.bytes = (heap() - before) / kept.length - 8
console.log(JSON.stringify(results))
