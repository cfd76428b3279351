// Nanoseconds per call for every function in the census, all in one process, as in a program that
// uses them all: census.ts [PATTERN]
import assert from 'node:assert/strict'
import { functionsOf, makerOf } from './census/columns.js'
import { CENSUS } from './census/entries.js'
import floor from './floor.js'
import type * as loop from './loop.js'
import { time } from './timing.js'

const COUNT = 2000
const only = new RegExp(process.argv[2] ?? '')

const runner = async (
  name: string,
  call: unknown,
  [first = [], second = [], values]: unknown[][],
) => {
  const { eachOpened, eachCurried } = (await import(`./loop.js?${name}`)) as typeof loop
  const output = new Array<unknown>(first.length).fill(null)
  return values
    ? () => eachCurried(call as never, first, second, values, output)
    : () => eachOpened(call as never, first, second, output)
}

const runs = new Map<string, { run: () => unknown[]; count: number }>()
for (const [type, entries] of Object.entries(CENSUS))
  for (const [name, [kind, first, second]] of Object.entries(entries)) {
    const count = kind === 'unbounded' ? COUNT / 10 : COUNT
    const column = (key: string | undefined): unknown[] =>
      Array.from({ length: count }, key ? makerOf(type, key) : () => undefined)
    const columns = [column(first[0]), column(first[1]), ...(second ? [column(second[0])] : [])]
    const run = await runner(`${type}.${name}`, functionsOf(type)[name], columns)
    const refused = run().filter((result) => (result as { _tag?: string })._tag === 'Left')
    assert(refused.length < count / 50, `${type}.${name}: ${JSON.stringify(refused[0])}`)
    runs.set(`${type}.${name}`, { run, count })
  }

const floorRun = await runner('floor', floor.readDate, [Array.from({ length: COUNT }, String)])
const results: Record<string, number> = { floor: time(floorRun) / COUNT }
for (const [name, { run, count }] of runs)
  if (only.test(name)) results[name] = time(run, undefined, 30) / count
console.log(JSON.stringify(results))
